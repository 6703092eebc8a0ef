// `typing.Unpack`, which is also what a star makes of an alias or a `TypeVarTuple`.
import { builtinType, getitem, getter, linked, method, type PyType, typeError, type Value } from "../../core/index.ts";
import { GenericAlias } from "../generic-alias.ts";
import { tupleType } from "../tuple/type.ts";
import { type SpecialForm, specialForm } from "./special-form.ts";
import {
  aliasType,
  argumentRepr,
  isSubscripted,
  specialize,
  subscripted,
  type Subscripted,
} from "./subscripted-alias.ts";
import { checkType } from "./type-check.ts";
import { TypeVarTuple } from "./variables.ts";

export function unpackForm(): SpecialForm {
  return specialForm("Unpack", (form, key) =>
    subscripted(form, [checkType(key, "typing.Unpack accepts only single type.")], unpackAliasType),
  );
}

export function unpacked(value: Value): Value {
  return getitem(unpackForm(), value);
}

export function isUnpackedVariadic(value: Value): boolean {
  return isSubscripted(value) && value.isOf(/^Unpack$/) && value.args[0] instanceof TypeVarTuple;
}

function tupleArguments({ args: [inner] }: Subscripted): Value {
  if (!isSubscripted(inner) && !(inner instanceof GenericAlias)) return null;
  if (inner.origin !== tupleType) throw typeError("Unpack[...] must be used with a tuple type");
  return inner.args;
}

export const unpackAliasType: PyType = builtinType("typing._UnpackGenericAlias", () => ({
  bases: [aliasType],
  members: linked({
    __repr__: method("", (self: Subscripted) => `typing.Unpack[${argumentRepr(self.args[0])}]`),
    __getitem__: method("key, /", (self: Subscripted, key: Value) =>
      isUnpackedVariadic(self) ? key : specialize(self, key),
    ),
    __typing_unpacked_tuple_args__: getter(tupleArguments),
    __typing_is_unpacked_typevartuple__: getter(isUnpackedVariadic),
  }),
}));
