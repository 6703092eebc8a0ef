// The caches that generated code reads at each site, kept as properties so that V8's own inline caches serve them.
//
//   o.x        reads `o.$x`: an instance's own attribute, or what its class's prototype has cached
//   o.f(a)     reads `o._f`: a function that takes `o` first
//   o.x = v    reads `o.set$x`: true when a plain store to `o.$x` is right
//
// `undefined` sends the site to the slow path, which fills the cache. Changing a class empties it.
import { SlotDescriptor } from "../types/descriptors/slot.ts";
import { objectType } from "../types/object/type.ts";
import { typeType } from "../types/type/type.ts";
import { hasGetter, isDataDescriptor } from "./descriptors.ts";
import { notImplementedError } from "./errors.ts";
import { keepFast } from "./fast-objects.ts";
import { type Instance, takeAttributes, writeOwn } from "./instance-storage.ts";
import { CACHE_KEY, defineData, maskKey, prototypeOf } from "./layout.ts";
import { resolve } from "./resolution.ts";
import { infoOf, isSubtype, lookupInMro, type PyType, table } from "./type.ts";
import { type Properties, properties, type Value } from "./values.ts";

/** A plain store where that will do: redefining a property makes V8 throw optimised code away. */
function put(holder: object, key: string, value: Value | undefined): void {
  const existing = Object.getOwnPropertyDescriptor(holder, key);
  if (existing?.writable) properties(holder)[key] = value;
  else defineData(holder, key, value);
  if (!existing?.writable && (existing || key[0] === "_")) keepFast(holder);
}

export function cacheValue(type: PyType, key: string, value: Value): void {
  const prototype = prototypeOf(type);
  put(prototype, key, value);
  maskKey(prototype, key);
}

export function cacheAccessor(
  type: PyType,
  key: string,
  get: ((this: Value) => Value) | undefined,
  set?: (this: Value, value: Value) => void,
): void {
  const prototype = prototypeOf(type);
  Object.defineProperty(prototype, key, { get, set, enumerable: true, configurable: true });
  keepFast(prototype);
  maskKey(prototype, key);
}

function forget(holder: object | undefined, keys: readonly string[] | undefined): void {
  if (holder === undefined) return;
  for (const key of keys ?? Object.keys(holder).filter((own) => CACHE_KEY.test(own))) {
    if (Object.hasOwn(holder, key)) put(holder, key, undefined);
  }
}

/** Empties the caches of a class and its subclasses, for one name or for all. */
export function invalidate(type: PyType, name?: string, seen = new Set<PyType>()): void {
  if (seen.has(type)) return;
  seen.add(type);
  const info = infoOf(type);
  const keys = name === undefined ? undefined : [`$${name}`, `_${name}`, `set$${name}`];
  if (name === undefined) {
    info.lookups = table();
    info.methods = table();
    info.resolutions = table();
    info.reader = info.readFallback = info.writeHook = info.construct = info.honest = undefined;
  } else info.lookups[name] = info.methods[name] = info.resolutions[name] = undefined;
  const prototype = info.instanceClass?.prototype as object | undefined;
  forget(prototype, keys);
  if (info.shortcuts !== undefined) forget(prototype, Object.keys(info.shortcuts));
  info.supers = info.classSupers = info.shortcuts = undefined;
  forget(type, keys);
  for (const subclass of info.subclasses) invalidate(subclass, name, seen);
  for (const borrower of info.borrowers ?? []) invalidate(borrower, name, seen);
}

/** An instance attribute may hide a method, so the class no longer answers for it. Says whether it is remembered. */
export function noteStored(type: PyType, name: string, instance?: Value): boolean {
  const info = infoOf(type);
  const holders = info.stored.has(name) ? info.stored.get(name) : [];
  const remembered =
    instance !== undefined &&
    holders !== undefined &&
    holders.push(new WeakRef(instance as Value & object)) <= MOST_REMEMBERED;
  info.stored.set(name, remembered ? holders : undefined);
  const resolution = info.resolutions[name];
  if (resolution?.method !== undefined) {
    resolution.method = undefined;
    forget(info.instanceClass?.prototype as object | undefined, [`_${name}`]);
  }
  return remembered;
}

/** Fewer than V8 runs a function before it starts to profile it, so these slow stores leave no mark on a site. */
const MOST_REMEMBERED = 6;

/**
 * An instance's own property always wins an inline read, so a change that must take precedence has to move it.
 * Collects the instances concerned, or refuses when they were too many to remember.
 */
function findHidden(type: PyType, name: string, value: Value | undefined, found: Value[]): void {
  const { stored, subclasses, name: title } = infoOf(type);
  const current = stored.has(name) ? lookupInMro(type, name) : value;
  const hooks = name === "__getattribute__" && value !== undefined;
  const slot = current !== value && current instanceof SlotDescriptor;
  const covers = current !== value && value !== undefined && isDataDescriptor(value);
  for (const holders of hooks ? stored.values() : slot || covers ? [stored.get(name)] : []) {
    if (holders === undefined) {
      const change = hooks ? `add ${name}` : slot ? `replace the slot '${name}'` : `add the data descriptor '${name}'`;
      throw notImplementedError(`py2js cannot ${change} in class '${title}' after instances have stored values there`);
    }
    for (const holder of holders) if (holder.deref()) found.push(holder.deref()!);
  }
  for (const subclass of subclasses) if (!infoOf(subclass).dict.has(name)) findHidden(subclass, name, value, found);
}

/** A store to a prototype is slow, so instances read a name that changes more often than this by the slow path. */
const MOST_REWRITES = 16;

function isInert(value: Value | undefined): value is Value {
  if (typeof value === "object") return value === null || !(hasGetter(value) || isDataDescriptor(value));
  return value !== undefined && typeof value !== "function";
}

/** `Counter.total += 1` keeps the meaning of the name, so the caches can take the new value in place. */
function refreshValue(type: PyType, name: string, value: Value): void {
  const info = infoOf(type);
  const resolution = resolve(type, name);
  const key = resolution.inlineKey;
  info.lookups[name] = resolution.attribute = value;
  if (properties(type)[key] !== undefined) properties(type)[key] = value;
  if (resolution.rewrites++ <= MOST_REWRITES) {
    const prototype = info.instanceClass?.prototype as Properties | undefined;
    const settled = resolution.rewrites <= MOST_REWRITES;
    if (prototype?.[key] !== undefined) prototype[key] = settled ? value : undefined;
    resolution.readCached ||= !settled;
  }
  if (info.subclasses.size === 0) return;
  for (const subclass of info.subclasses) {
    const { bases, dict } = infoOf(subclass);
    if (bases.length > 1 || subclass.cls !== undefined) invalidate(subclass, name);
    else if (!dict.has(name)) refreshValue(subclass, name, value);
  }
}

/** Sets an entry of a class's dict, or deletes it when `value` is undefined. */
export function setClassAttribute(type: PyType, name: string, value: Value | undefined): void {
  const { dict, borrowers, mro } = infoOf(type);
  if (
    isInert(value) &&
    isInert(dict.get(name)) &&
    !name.startsWith("__") &&
    borrowers === undefined &&
    mro[0] === type
  ) {
    dict.set(name, value);
    return refreshValue(type, name, value);
  }
  const hidden: Value[] = [];
  findHidden(type, name, value, hidden);
  const moved = [...new Set(hidden)].map(
    (instance) => [instance, takeAttributes(instance as Value & Instance)] as const,
  );
  if (value === undefined) dict.delete(name);
  else dict.set(name, value);
  const decisive = /^__(new|init|call|class|getattr|getattribute|setattr)__$/.test(name);
  // A descriptor's class decides how it is read wherever it stands, and a metaclass how its classes are.
  if (
    /^__(get|set|delete)__$/.test(name) ||
    (isSubtype(type, typeType) && (decisive || isDataDescriptor(value ?? null)))
  )
    invalidate(objectType);
  else invalidate(type, decisive ? undefined : name);
  for (const [instance, entries] of moved)
    for (const entry of entries) writeOwn(instance as Value & Instance, ...entry);
}
