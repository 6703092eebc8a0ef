// How each kind of type variable takes its share of a subscript, and what it accepts as its value.
import {
  Ellipsis,
  findattr,
  getattr,
  isList,
  isTuple,
  isType,
  repr,
  str,
  toArray,
  tuple,
  typeError,
  type Value,
  valueError,
} from "../../core/index.ts";
import { GenericAlias } from "../generic-alias.ts";
import { isSubscripted } from "./subscripted-alias.ts";
import { spliceUnpacked } from "./substitution.ts";
import { checkType } from "./type-check.ts";
import { ParamSpec, type TypeVariable, TypeVarTuple } from "./variables.ts";

function placeOf(variable: TypeVariable, alias: Value): [position: number, parameters: Value[]] {
  const parameters = toArray(getattr(alias, "__parameters__"));
  if (!parameters.includes(variable)) throw valueError("sequence.index(x): x not in sequence");
  return [parameters.indexOf(variable), parameters];
}

/** Whether it can stand for all the parameters of a callable. */
export function isParameterList(value: Value): boolean {
  return (
    value === Ellipsis ||
    Array.isArray(value) ||
    value instanceof ParamSpec ||
    (isSubscripted(value) && value.isOf(/^Concatenate$/))
  );
}

export function prepareTypeVar(self: TypeVariable, alias: Value, given: Value): Value {
  const [position] = placeOf(self, alias);
  const args = toArray(given);
  if (position < args.length) return given;
  if (position === args.length && self.fallback) return tuple([...args, self.fallback.value]);
  throw typeError(`Too few arguments for ${str(alias)}; actual ${args.length}, expected at least ${position + 1}`);
}

export function substituteTypeVar(_self: TypeVariable, given: Value): Value {
  const arg = checkType(given, "Parameters to generic types must be types.");
  const starred = isSubscripted(arg) ? arg.isOf(/^Unpack$/) : arg instanceof GenericAlias && arg.starred;
  if (starred) throw typeError(`${repr(arg)} is not valid as type argument`);
  return arg;
}

export function prepareParamSpec(self: TypeVariable, alias: Value, given: Value): Value {
  const [position, parameters] = placeOf(self, alias);
  const args = toArray(given);
  if (position === args.length && self.fallback) args.push(self.fallback.value);
  if (position >= args.length) throw typeError(`Too few arguments for ${str(alias)}`);
  // With nothing else to fill, `Handler[int, str]` may stand for `Handler[[int, str]]`.
  if (parameters.length === 1 && !isParameterList(args[0])) return tuple([tuple(args)]);
  if (isList(args[position])) args[position] = tuple(toArray(args[position]));
  return tuple(args);
}

export function substituteParamSpec(_self: TypeVariable, arg: Value): Value {
  if (Array.isArray(arg)) return tuple(arg.map((item) => checkType(item, "Expected a type.")));
  if (isParameterList(arg)) return arg;
  throw typeError(`Expected a list of types, an ellipsis, ParamSpec, or Concatenate. Got ${str(arg)}`);
}

/** The `X` of `*tuple[X, ...]`. */
function repeatedType(arg: Value): Value | undefined {
  const inner = isType(arg) ? null : (findattr(arg, "__typing_unpacked_tuple_args__") ?? null);
  return isTuple(inner) && inner.length === 2 && inner[1] === Ellipsis ? inner[0] : undefined;
}

/** Gathers into one tuple the arguments that the other variables leave over. */
export function prepareTypeVarTuple(self: TypeVariable, alias: Value, given: Value): Value {
  const [before, parameters] = placeOf(self, alias);
  const after = parameters.length - before - 1;
  if (parameters.slice(before + 1).some((other) => other instanceof TypeVarTuple)) {
    throw typeError(`More than one TypeVarTuple parameter in ${str(alias)}`);
  }
  const args = toArray(given);
  const unbounded = args.filter((arg) => repeatedType(arg) !== undefined);
  if (unbounded.length > 1) throw typeError("More than one unpacked arbitrary-length tuple argument");
  if (unbounded.length === 1) {
    // `*tuple[X, ...]` lends an X to each neighbouring variable that would otherwise go without.
    const at = args.indexOf(unbounded[0]);
    const lent = (count: number): Value[] => new Array<Value>(Math.max(count, 0)).fill(repeatedType(unbounded[0])!);
    args.splice(at, 1, ...lent(before - at), unbounded[0], ...lent(after - (args.length - at - 1)));
  } else if (before + after > args.length) {
    throw typeError(`Too few arguments for ${str(alias)}; actual ${args.length}, expected at least ${before + after}`);
  }
  const share = args.splice(before, args.length - before - after);
  args.splice(
    before,
    0,
    share.length === 0 && self.fallback ? spliceUnpacked(tuple([self.fallback.value])) : tuple(share),
  );
  return tuple(args);
}
