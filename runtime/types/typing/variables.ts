// `TypeVar`, `ParamSpec` and `TypeVarTuple`.
import {
  builtinType,
  constructor,
  emptyTuple,
  field,
  getIterator,
  getter,
  linked,
  type Members,
  method,
  type PyArray,
  type PyType,
  strValue,
  truth,
  tuple,
  typeError,
  typeName,
  valueError,
  writeOwn,
} from "../../core/index.ts";
import { PyObject, type Value } from "../../core/values.ts";
import type { TypeParameter } from "../type/build-class.ts";
import { callerModuleName } from "../../host/scripts.ts";
import { checkedUnionOperators } from "../union.ts";
import {
  prepareParamSpec,
  prepareTypeVar,
  prepareTypeVarTuple,
  substituteParamSpec,
  substituteTypeVar,
} from "./binding.ts";
import { genericType } from "./generic.ts";
import { Deferred } from "./lazy.ts";
import { NoDefault } from "./no-default.ts";
import { paramSpecPart } from "./param-spec-parts.ts";
import { subscripted } from "./subscripted-alias.ts";
import { checkType } from "./type-check.ts";
import { unpacked } from "./unpack.ts";

export abstract class TypeVariable extends PyObject implements TypeParameter {
  declare readonly name: string;
  declare bound: Deferred | undefined;
  declare constraints: Deferred | undefined;
  declare fallback: Deferred | undefined;
  /** As `repr` shows it: `+`, `-`, `~`, or nothing when it is inferred. */
  declare variance: string;

  constructor(name: string, fallback: Deferred | undefined) {
    super();
    this.name = name;
    this.bound = this.constraints = undefined;
    this.fallback = fallback;
    this.variance = "";
  }

  genericOver(parameters: PyArray): Value {
    return subscripted(genericType, unpackVariadics(parameters));
  }
}

export class TypeVar extends TypeVariable {
  get cls(): PyType {
    return typeVarType;
  }
}

export class ParamSpec extends TypeVariable {
  get cls(): PyType {
    return paramSpecType;
  }
}

export class TypeVarTuple extends TypeVariable {
  get cls(): PyType {
    return typeVarTupleType;
  }
}

export function unpackVariadics(parameters: readonly Value[]): PyArray {
  return tuple(parameters.map((item) => (item instanceof TypeVarTuple ? unpacked(item) : item)));
}

function declare<Variable extends TypeVariable>(
  Kind: new (name: string, fallback: Deferred | undefined) => Variable,
  title: string,
  name: Value,
  fallback: Value = NoDefault,
): Variable {
  const text = strValue(name);
  if (text === undefined) throw typeError(`${title}() argument 'name' must be str, not ${typeName(name)}`);
  const self = new Kind(text, fallback === NoDefault ? undefined : new Deferred(undefined, fallback));
  writeOwn(self, "__module__", callerModuleName());
  return self;
}

function constrain(
  self: TypeVariable,
  bound: Value = null,
  covariant: Value = false,
  contravariant: Value = false,
  infer: Value = false,
): void {
  const [co, contra] = [truth(covariant), truth(contravariant)];
  if (co && contra) throw valueError("Bivariant types are not supported.");
  if (truth(infer) && (co || contra)) throw valueError("Variance cannot be specified with infer_variance.");
  self.variance = truth(infer) ? "" : co ? "+" : contra ? "-" : "~";
  if (bound !== null) self.bound = new Deferred(undefined, checkType(bound, "Bound must be a type."));
}

function newTypeVar(
  _type: PyType,
  name: Value,
  constraints: Value[],
  bound?: Value,
  fallback?: Value,
  ...variance: (Value | undefined)[]
): Value {
  const self = declare(TypeVar, "typevar", name, fallback);
  constrain(self, bound, ...(variance as Value[]));
  if (constraints.length === 1) throw typeError("A single constraint is not allowed");
  if (constraints.length > 0 && self.bound) throw typeError("Constraints cannot be combined with bound=...");
  if (constraints.length > 0) self.constraints = new Deferred(undefined, tuple(constraints));
  return self;
}

const variableMembers = (title: string): Members =>
  linked({
    __module__: "typing",
    __name__: field((self: TypeVariable) => self.name),
    __repr__: method("", (self: TypeVariable) => self.variance + self.name),
    __reduce__: method("", (self: TypeVariable) => self.name),
    __default__: getter((self: TypeVariable) => (self.fallback ? self.fallback.value : NoDefault)),
    evaluate_default: getter((self: TypeVariable) => self.fallback ?? null),
    has_default: method("", (self: TypeVariable) => self.fallback !== undefined),
    __mro_entries__: method("object, /", () => {
      throw typeError(`Cannot subclass an instance of ${title}`);
    }),
  });

const varianceMembers = (): Members =>
  linked({
    __bound__: getter((self: TypeVariable) => self.bound?.value ?? null),
    __covariant__: field((self: TypeVariable) => self.variance === "+"),
    __contravariant__: field((self: TypeVariable) => self.variance === "-"),
    __infer_variance__: field((self: TypeVariable) => self.variance === ""),
  });

const STORAGE = { final: true, hasDict: true, weakrefable: true };

export const typeVarType: PyType = builtinType(
  "typing.TypeVar",
  () => ({
    ...STORAGE,
    members: [
      variableMembers("TypeVar"),
      varianceMembers(),
      checkedUnionOperators(),
      linked({
        __new__: constructor(
          "name, *constraints, bound?, default?, covariant?, contravariant?, infer_variance?",
          newTypeVar,
        ),
        __constraints__: getter((self: TypeVar) => self.constraints?.value ?? emptyTuple()),
        evaluate_bound: getter((self: TypeVar) => self.bound ?? null),
        evaluate_constraints: getter((self: TypeVar) => self.constraints ?? null),
        __typing_subst__: method("arg, /", substituteTypeVar),
        __typing_prepare_subst__: method("alias, args, /", prepareTypeVar),
      }),
    ],
  }),
  TypeVar,
);

export const paramSpecType: PyType = builtinType(
  "typing.ParamSpec",
  () => ({
    ...STORAGE,
    members: [
      variableMembers("ParamSpec"),
      varianceMembers(),
      checkedUnionOperators(),
      linked({
        __new__: constructor(
          "name, *, bound?, default?, covariant?, contravariant?, infer_variance?",
          (_type: PyType, name: Value, bound?: Value, fallback?: Value, ...variance: Value[]) => {
            const self = declare(ParamSpec, "paramspec", name, fallback);
            constrain(self, bound, ...variance);
            return self;
          },
        ),
        args: getter((self: ParamSpec) => paramSpecPart(self, "args")),
        kwargs: getter((self: ParamSpec) => paramSpecPart(self, "kwargs")),
        __typing_subst__: method("arg, /", substituteParamSpec),
        __typing_prepare_subst__: method("alias, args, /", prepareParamSpec),
      }),
    ],
  }),
  ParamSpec,
);

export const typeVarTupleType: PyType = builtinType(
  "typing.TypeVarTuple",
  () => ({
    ...STORAGE,
    members: [
      variableMembers("TypeVarTuple"),
      linked({
        __new__: constructor("name, *, default?", (_type: PyType, name: Value, fallback?: Value) =>
          declare(TypeVarTuple, "typevartuple", name, fallback),
        ),
        __iter__: method("", (self: TypeVarTuple) => getIterator(unpackVariadics([self]))),
        __typing_subst__: method("arg, /", () => {
          throw typeError("Substitution of bare TypeVarTuple is not supported");
        }),
        __typing_prepare_subst__: method("alias, args, /", prepareTypeVarTuple),
      }),
    ],
  }),
  TypeVarTuple,
);
