// Finding what `o.f(...)` calls, as a function that takes `o` first.
import { getattr, readsGenerically } from "./attributes.ts";
import { type BoundMethod, callable, callWith, unboundMethod } from "./calls.ts";
import { bindsSteadily } from "./class-attributes.ts";
import { bindDescriptor } from "./descriptors.ts";
import { cacheValue } from "./inline-cache.ts";
import type { Instance } from "./instance-storage.ts";
import { type Resolution, resolve } from "./resolution.ts";
import { infoOf, isType, type PyType, typeOf } from "./type.ts";
import { type Callable, type Keywords, properties, type Value } from "./values.ts";

export function callMethod(self: Value, name: string, ...args: Value[]): Value {
  return getMethod(self, name)(self, ...args);
}

interface Adapter extends Callable {
  target: Value;
}

function callTarget(this: Adapter, args: readonly Value[], keywords: Keywords): Value {
  return callWith(this.target, args.slice(1), keywords);
}

function makeAdapter(value: Value): Callable {
  const target = callable(value);
  const adapter = ((_self, ...args) => target(...args)) as Adapter;
  adapter.target = value;
  adapter.withKeywords = callTarget;
  return adapter;
}

/** A function that calls `value` without its own first argument. */
function withoutSelf(value: Value): Callable {
  return typeof value === "function"
    ? ((value as Callable & { adapter?: Callable }).adapter ??= makeAdapter(value))
    : makeAdapter(value);
}

/** A value that was read from `self`, as a function that takes `self` first. */
export function asMethodOf(self: Value, value: Value): Callable {
  const bound = value as Partial<BoundMethod> | null;
  return typeof bound?.func === "function" && typeof value === "function" && bound.self === self
    ? bound.func
    : withoutSelf(value);
}

/** What a class attribute is as a method of any instance, if that is the same for all. */
function sharedMethod(type: PyType, { attribute, binds }: Resolution): Callable | undefined {
  if (attribute === undefined) return undefined;
  if (typeof attribute === "function") return binds ? unboundMethod(attribute, type) : withoutSelf(attribute);
  return binds && bindsSteadily(attribute) ? withoutSelf(bindDescriptor(attribute, undefined, type)) : undefined;
}

/** `self.name` as a function that takes `self` first, so that a method needs no bound object. */
export function getMethod(self: Value, name: string): Callable {
  const type = typeOf(self);
  const info = infoOf(type);
  const resolution = resolve(type, name);
  if (!info.hasDict || (self as Instance).replacedDict === undefined) {
    if (resolution.method !== undefined) return resolution.method;
    if (resolution.attribute !== undefined && readsGenerically(type) && !info.stored.has(name)) {
      const method = (resolution.method = sharedMethod(type, resolution));
      if (method !== undefined) return (cacheValue(type, `_${name}`, method), method);
    }
  }
  const inline = self === null ? undefined : properties(self as object)[resolution.inlineKey];
  const value = inline === undefined ? getattr(self, name) : inline;
  const method = asMethodOf(self, value);
  if (typeof value === "function" && isType(self) && properties(self)[resolution.inlineKey] === value) {
    properties(self)[`_${name}`] = method;
  }
  return method;
}
