// Calling values, and finding the methods that operators and builtins call.
import { bindDescriptor } from "./descriptors.ts";
import { isAttributeError, typeError } from "./errors.ts";
import { callPythonFunction, isPythonFunction, MOST_ON_STACK } from "./function.ts";
import { isNative } from "./native.ts";
import { NotImplemented } from "./singletons.ts";
import { infoOf, isSubtype, lookupInMro, type PyType, typeName, typeOf } from "./type.ts";
import type { Callable, Keywords, Value } from "./values.ts";

function callMethodOf(callee: Value): Callable {
  const method = special(callee, "__call__");
  if (method === undefined) throw typeError(`'${typeName(callee)}' object is not callable`);
  return method;
}

function throughCallMethod(callee: Value): Callable {
  return (...args) => callMethodOf(callee)(callee, ...args);
}

/** A JavaScript function that calls `callee`. Whether it can be called shows only when it is. */
export function callable(callee: Value): Callable {
  return typeof callee === "function" ? callee : throughCallMethod(callee);
}

export function isCallable(value: Value): boolean {
  return typeof value === "function" || lookupInMro(typeOf(value), "__call__") !== undefined;
}

export function call(callee: Value, ...args: Value[]): Value {
  return typeof callee === "function" ? callee(...args) : callMethodOf(callee)(callee, ...args);
}

export function callWith(callee: Value, args: readonly Value[], keywords: Keywords): Value {
  if (typeof callee !== "function") return callWith(callMethodOf(callee), [callee, ...args], keywords);
  if (keywords.size === 0 && (args.length < MOST_ON_STACK || !("code" in callee || callee.withKeywords)))
    return callee(...args);
  if (isPythonFunction(callee)) return callPythonFunction(callee, args, keywords);
  if (callee.withKeywords === undefined) throw typeError("this function takes no keyword arguments");
  return callee.withKeywords(args, keywords);
}

/** A class attribute as a function that takes the instance first, when binding it would do no more than that. */
export function unboundMethod(attribute: Value, type: PyType): Callable | undefined {
  if (isPythonFunction(attribute)) return attribute;
  return isNative(attribute) && attribute.unchecked && isSubtype(type, attribute.native.owner!)
    ? attribute.unchecked
    : undefined;
}

function resolveSpecial(type: PyType, name: string): Callable | null {
  const attribute = lookupInMro(type, name);
  if (attribute === undefined) return null;
  const direct = unboundMethod(attribute, type);
  if (direct !== undefined) return direct;
  const adapter: Callable = (self, ...args) => {
    let method: Value;
    try {
      method = bindDescriptor(attribute, self, type);
    } catch (error) {
      if (/^__(eq|ne|[lg][te])__$/.test(name) && isAttributeError(error)) return NotImplemented;
      throw error;
    }
    return call(method, ...args);
  };
  adapter.withKeywords = ([self, ...args], keywords) => callWith(bindDescriptor(attribute, self, type), args, keywords);
  return adapter;
}

/** A special method of a class, as a function that takes the instance first. Write `name` as a literal: it links. */
export function specialOf(type: PyType, name: string): Callable | undefined {
  const { methods } = infoOf(type);
  const cached = methods[name];
  return (cached === undefined ? (methods[name] = resolveSpecial(type, name)) : cached) ?? undefined;
}

/** `special(x, "__len__")?.(x)`: looked up on the class, as operators do. */
export function special(value: Value, name: string): Callable | undefined {
  return specialOf(typeOf(value), name);
}

export interface BoundMethod extends Callable {
  func: Value;
  self: Value;
}

/** `type` tells Python's bound methods from those of builtins. */
export function boundMethod(func: Value, self: Value, type: PyType): BoundMethod {
  const bound = callable(func).bind(undefined, self) as BoundMethod;
  bound.cls = type;
  bound.func = func;
  bound.self = self;
  bound.withKeywords = callBound;
  return bound;
}

function callBound(this: BoundMethod, args: readonly Value[], keywords: Keywords): Value {
  return callWith(this.func, [this.self, ...args], keywords);
}

export function isBoundMethod(value: Value): value is BoundMethod {
  return typeof value === "function" && "func" in value;
}
