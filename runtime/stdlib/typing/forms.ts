// The special forms, and the aliases that `Literal`, `Annotated` and `Concatenate` make.
import {
  builtinType,
  Ellipsis,
  equals,
  field,
  isError,
  linked,
  method,
  NotImplemented,
  type PyType,
  repr,
  toArray,
  tuple,
  typeError,
  typeOf,
  type Value,
} from "../../core/index.ts";
import { typeErrorType } from "../../exceptions/types.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { hash } from "../../types/hash.ts";
import { frozensetOf } from "../../types/set/set.ts";
import { Alias } from "../../types/typing/alias-base.ts";
import { asItems, type SpecialForm, specialForm } from "../../types/typing/special-form.ts";
import {
  aliasType,
  argumentRepr,
  isSubscripted,
  reduceToSubscript,
  subscripted,
  type Subscripted,
} from "../../types/typing/subscripted-alias.ts";
import { checkType } from "../../types/typing/type-check.ts";
import { isUnpackedVariadic } from "../../types/typing/unpack.ts";
import { ParamSpec } from "../../types/typing/variables.ts";
import { unionOf } from "../../types/union.ts";

/** A form that is a type by itself, such as `Never`. */
export function bareForm(name: string): SpecialForm {
  return specialForm(name, () => {
    throw typeError(`typing.${name} is not subscriptable`);
  });
}

/** A form that wraps one type, such as `ClassVar`. */
export function wrapperForm(name: string, allowsQualifiers = false): SpecialForm {
  const complaint = /Required|ReadOnly/.test(name)
    ? `${name} accepts only a single type.`
    : `typing.${name} accepts only single type.`;
  return specialForm(name, (form, key) => subscripted(form, [checkType(key, complaint, { allowsQualifiers })]));
}

export function optionalForm(name: string): SpecialForm {
  return specialForm(name, (_form, key) => unionOf([checkType(key, "typing.Optional requires a single type."), null]));
}

function withTypes(values: Value[]): Value[] {
  return values.map((value) => tuple([value, typeOf(value)]));
}

function distinctLiterals(values: Value[]): Value[] {
  const distinct = new PyDict();
  try {
    for (const pair of withTypes(values)) distinct.set(pair, null);
  } catch (error) {
    if (isError(error, typeErrorType)) return values;
    throw error;
  }
  return [...distinct.keys()].map((pair) => (pair as Value[])[0]);
}

export function literalForm(name: string): SpecialForm {
  return specialForm(name, (form, key) => {
    const values = asItems(key).flatMap((item) => (isSubscripted(item) && item.origin === form ? item.args : [item]));
    return subscripted(form, distinctLiterals(values), literalAliasType);
  });
}

export const literalAliasType: PyType = builtinType("typing._LiteralGenericAlias", () => ({
  bases: [aliasType],
  members: linked({
    __eq__: method("value, /", (self: Subscripted, other: Subscripted) =>
      typeOf(other) === self.cls
        ? equals(frozensetOf(withTypes(self.args)), frozensetOf(withTypes(other.args)))
        : NotImplemented,
    ),
    __hash__: method("", (self: Subscripted) => hash(frozensetOf(withTypes(self.args)))),
  }),
}));

export function concatenateForm(name: string): SpecialForm {
  return specialForm(name, (form, key) => {
    const items = asItems(key);
    const last = items.at(-1);
    if (last === undefined) throw typeError("Cannot take a Concatenate of no types.");
    if (last !== Ellipsis && !(last instanceof ParamSpec)) {
      throw typeError("The last parameter to Concatenate should be a ParamSpec variable or ellipsis.");
    }
    const leading = items
      .slice(0, -1)
      .map((item) => checkType(item, "Concatenate[arg, ...]: each arg must be a type."));
    return subscripted(form, [...leading, last], concatenateAliasType);
  });
}

export const concatenateAliasType: PyType = builtinType("typing._ConcatenateGenericAlias", () => ({
  bases: [aliasType],
  members: linked({
    copy_with: method("params", (self: Alias, given: Value) => {
      const args = toArray(given);
      const last = args.pop() as Value;
      if (Array.isArray(last)) return tuple([...args, ...last]);
      return subscripted(
        self.origin,
        [...args, ...(isSubscripted(last) && last.origin === self.origin ? last.args : [last])],
        self.cls,
      );
    }),
  }),
}));

type Annotated = Subscripted & { metadata: Value[] };

export function isAnnotated(value: Value): value is Annotated {
  return value instanceof Alias && "metadata" in value;
}

function annotated(type: Value, metadata: Value[]): Value {
  if (isAnnotated(type)) return annotated(type.origin, [...type.metadata, ...metadata]);
  return Object.assign(subscripted(type, [type], annotatedAliasType, new Alias(null, "Annotated")), {
    metadata: tuple(metadata),
  });
}

export function annotatedForm(): SpecialForm {
  return specialForm("Annotated", (_form, key) => {
    const [type, ...metadata] = asItems(key);
    if (metadata.length === 0)
      throw typeError("Annotated[...] should be used with at least two arguments (a type and an annotation).");
    if (isUnpackedVariadic(type)) throw typeError("Annotated[...] should not be used with an unpacked TypeVarTuple");
    return annotated(checkType(type, "Annotated[t, ...]: t must be a type.", { allowsQualifiers: true }), metadata);
  });
}

export const annotatedAliasType: PyType = builtinType("typing._AnnotatedAlias", () => ({
  bases: [aliasType],
  members: linked({
    __metadata__: field((self: Annotated) => self.metadata),
    __repr__: method(
      "",
      (self: Annotated) =>
        `typing.Annotated[${[argumentRepr(self.origin), ...self.metadata.map((item) => repr(item))].join(", ")}]`,
    ),
    __eq__: method("value, /", (self: Annotated, other: Value) =>
      isAnnotated(other) ? equals(self.origin, other.origin) && equals(self.metadata, other.metadata) : NotImplemented,
    ),
    __hash__: method("", (self: Annotated) => hash(tuple([self.origin, self.metadata]))),
    __iter__: null,
    __mro_entries__: method("bases", (self: Annotated) => tuple([self.origin])),
    __reduce__: method("", (self: Annotated) => reduceToSubscript(self, tuple([self.origin, ...self.metadata]))),
    copy_with: method("params", (self: Annotated, args: Value) => annotated(toArray(args)[0], self.metadata)),
  }),
}));
