// What the syntax for type parameters and `type` statements compiles to (PEP 695).
import { type PyArray, readGlobal, type Unit, type Value } from "../core/index.ts";
import { Deferred, deferred, type Lazy } from "./typing/lazy.ts";
import { TypeAlias } from "./typing/type-alias.ts";
import { ParamSpec, TypeVar, TypeVarTuple } from "./typing/variables.ts";

export type { Lazy };

export function typeVar(name: string, bound?: Lazy, constraints?: Lazy, fallback?: Lazy): Value {
  const variable = new TypeVar(name, deferred(fallback));
  variable.bound = deferred(bound);
  variable.constraints = deferred(constraints);
  return variable;
}

export function paramSpec(name: string, fallback?: Lazy): Value {
  return new ParamSpec(name, deferred(fallback));
}

export function typeVarTuple(name: string, fallback?: Lazy): Value {
  return new TypeVarTuple(name, deferred(fallback));
}

export function typeAlias(unit: Unit, name: string, typeParams: PyArray, value: Lazy): Value {
  return new TypeAlias(name, readGlobal(unit.globals, "__name__") ?? null, typeParams, new Deferred(value));
}
