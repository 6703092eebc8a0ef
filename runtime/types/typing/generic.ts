// `typing.Generic`.
import {
  builtinType,
  call,
  callWith,
  classMethod,
  findattr,
  getattr,
  infoOf,
  isIn,
  type Keywords,
  linked,
  type PyType,
  repr,
  setattr,
  str,
  toArray,
  tuple,
  typeError,
  type Value,
} from "../../core/index.ts";
import { setOf } from "../set/set.ts";
import { superOf } from "../super.ts";
import { cached } from "./cache.ts";
import { asItems } from "./special-form.ts";
import { isSubscripted, subscripted } from "./subscripted-alias.ts";
import { collectParameters } from "./substitution.ts";
import { declaresParameters, toType } from "./type-check.ts";
import { isUnpackedVariadic } from "./unpack.ts";
import { TypeVariable, TypeVarTuple } from "./variables.ts";

export function checkDefaultOrder(parameters: readonly Value[]): void {
  let [defaulted, variadic] = [false, false];
  for (const parameter of parameters) {
    variadic ||= isUnpackedVariadic(parameter);
    if (!(parameter instanceof TypeVariable)) continue;
    if (parameter.fallback && variadic) throw typeError("Type parameter with a default follows TypeVarTuple");
    if (defaulted && !parameter.fallback) {
      throw typeError(`Type parameter ${repr(parameter)} without a default follows type parameter with a default`);
    }
    defaulted = parameter.fallback !== undefined;
  }
}

function checkDeclaration(type: PyType, args: Value[]): Value[] {
  const title = `${infoOf(type).name}[...]`;
  if (args.length === 0) throw typeError(`Parameter list to ${title} cannot be empty`);
  if (
    !args.every((arg) => (arg instanceof TypeVariable && !(arg instanceof TypeVarTuple)) || isUnpackedVariadic(arg))
  ) {
    throw typeError(`Parameters to ${title} must all be type variables or parameter specification variables.`);
  }
  if (setOf(args).size < args.length) throw typeError(`Parameters to ${title} must all be unique`);
  return args;
}

function fillParameters(type: PyType, given: Value[]): Value[] {
  const parameters = toArray(getattr(type, "__parameters__"));
  if (parameters.length === 0) throw typeError(`${repr(type)} is not a generic class`);
  let args = given;
  for (const parameter of parameters) {
    const prepare = findattr(parameter, "__typing_prepare_subst__") ?? null;
    if (prepare !== null) args = toArray(call(prepare, type, tuple(args)));
  }
  if (args.length !== parameters.length) {
    const [amount, bound] = args.length > parameters.length ? ["many", ""] : ["few", "at least "];
    throw typeError(
      `Too ${amount} arguments for ${repr(type)}; actual ${args.length}, expected ${bound}${parameters.length}`,
    );
  }
  return args.flatMap((arg, index) => (parameters[index] instanceof TypeVarTuple ? toArray(arg) : [arg]));
}

export function subscriptClass(type: PyType, key: Value): Value {
  return cached([type, key], () => {
    const args = asItems(key).map((item) => toType(item));
    return subscripted(type, declaresParameters(type) ? checkDeclaration(type, args) : fillParameters(type, args));
  });
}

/** In the order of `Generic[...]` if that is among the bases, or else of first appearance. */
function parametersOfBases(bases: Value[]): Value {
  const used = collectParameters(bases);
  const declarations = bases.filter(isSubscripted).filter((base) => base.origin === genericType);
  if (declarations.length === 0) return used;
  if (declarations.length > 1) throw typeError("Cannot inherit from Generic[...] multiple times.");
  const declared = declarations[0].parameters;
  const stray = used.filter((parameter) => !declared.includes(parameter));
  const list = (parameters: Value[]): string => parameters.map((parameter) => str(parameter)).join(", ");
  if (stray.length > 0)
    throw typeError(`Some type variables (${list(stray)}) are not listed in Generic[${list(declared)}]`);
  return declared;
}

function initializeSubclass(type: PyType, args: Value[], keywords: Keywords): void {
  callWith(getattr(superOf(genericType, type), "__init_subclass__"), args, keywords);
  const { dict, bases } = infoOf(type);
  const written = dict.get("__orig_bases__");
  const madeByTyping =
    declaresParameters(type) || (type.cls !== undefined && infoOf(type.cls).name === "_TypedDictMeta");
  if (written === undefined ? bases.includes(genericType) && !madeByTyping : isIn(genericType, written)) {
    throw typeError("Cannot inherit from plain Generic");
  }
  setattr(type, "__parameters__", written === undefined ? tuple([]) : parametersOfBases(toArray(written)));
}

export const genericType: PyType = builtinType("typing.Generic", () => ({
  heap: true,
  members: linked({
    __class_getitem__: classMethod("params", subscriptClass),
    __init_subclass__: classMethod("*args, **kwargs", initializeSubclass),
  }),
}));
