// The classes of `typing` that CPython writes in C, under the name that it has for them.
import { func, linked, nativeModule, type Value } from "../core/index.ts";
import { genericType } from "../types/typing/generic.ts";
import { NoDefault } from "../types/typing/no-default.ts";
import { paramSpecArgsType, paramSpecKwargsType } from "../types/typing/param-spec-parts.ts";
import { typeAliasType } from "../types/typing/type-alias.ts";
import { paramSpecType, typeVarTupleType, typeVarType } from "../types/typing/variables.ts";
import { unionType } from "../types/union.ts";

export default nativeModule("_typing", () =>
  linked({
    _idfunc: func("x, /", (value: Value) => value),
    Generic: genericType,
    NoDefault,
    ParamSpec: paramSpecType,
    ParamSpecArgs: paramSpecArgsType,
    ParamSpecKwargs: paramSpecKwargsType,
    TypeAliasType: typeAliasType,
    TypeVar: typeVarType,
    TypeVarTuple: typeVarTupleType,
    Union: unionType,
  }),
);
