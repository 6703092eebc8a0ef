// Weak references, on the engine's own. It clears them some time after the last strong one has gone.
import {
  allocate,
  builtinType,
  call,
  classMethod,
  constructor,
  eq,
  field,
  findattr,
  infoOf,
  type Int,
  type Keywords,
  type Layout,
  linked,
  lookupInMro,
  method,
  ne,
  NotImplemented,
  type PyType,
  typeError,
  typeName,
  typeOf,
  type Value,
} from "../../core/index.ts";
import { PyObject } from "../../core/values.ts";
import { reportUnraisable } from "../../exceptions/unraisable.ts";
import { lifetimes } from "../../lifetime/finalizers.ts";
import { genericAlias } from "../../types/generic-alias.ts";
import { hash } from "../../types/hash.ts";
import { addressOf } from "../../types/object/address.ts";
import type { Comparison } from "../../types/sequence/comparison.ts";
import { checkCount } from "../../types/sequence/construction.ts";
import { qualifiedName } from "../../types/type/names.ts";
import { firstWeakReference } from "../../types/type/slots.ts";

/** What `ref` and the proxies share. */
export abstract class WeakHolder extends PyObject {
  declare readonly target: WeakRef<Value & object>;
  declare callback: Value;

  constructor(target: Value, callback: Value) {
    super();
    this.target = new WeakRef(target as Value & object);
    this.callback = callback;
  }
}

export class Reference extends WeakHolder {
  /** Kept, so that a dead reference can still be found as a key. */
  declare hash: Int | undefined;

  get cls(): PyType {
    return referenceType;
  }
}

const holders = new WeakMap<object, WeakHolder[]>();
let registry: FinalizationRegistry<WeakRef<WeakHolder>> | undefined;

/** Those with a callback that has not run. */
const waiting = new Set<WeakRef<WeakHolder>>();

/** After a collection that we asked for, there is no waiting for the registry. The newest go first. */
function notifyDead(): number {
  const due = [...waiting].filter((weak) => weak.deref() !== undefined && weak.deref()!.target.deref() === undefined);
  for (const weak of due.reverse()) notify(weak);
  return due.length;
}

function notify(weak: WeakRef<WeakHolder>): void {
  const holder = weak.deref();
  if (!waiting.delete(weak) || holder === undefined) return;
  const { callback } = holder;
  holder.callback = null;
  try {
    call(callback, holder);
  } catch (error) {
    reportUnraisable(error, callback);
  }
}

export function holdersOf(target: Value): readonly WeakHolder[] {
  return holders.get(target as object) ?? [];
}

/** Builtin references and proxies without a callback are shared. They come first among an object's holders. */
export function hold(
  cls: PyType,
  layout: Layout<WeakHolder, [Value, Value]>,
  target: Value,
  callback: Value,
): WeakHolder {
  if (!infoOf(typeOf(target)).weakrefable && typeof target !== "function")
    throw typeError(`cannot create weak reference to '${typeName(target)}' object`);
  let known = holders.get(target as object);
  if (known === undefined) holders.set(target as object, (known = []));
  const shareable = callback === null && infoOf(cls).spec !== undefined;
  const shared = shareable && known.slice(0, 2).find((other) => other.cls === cls && other.callback === null);
  if (shared) return shared;
  const holder = allocate(cls, layout, target, callback);
  if (shareable) known.unshift(holder);
  else known.push(holder);
  firstWeakReference.set(target as object, known[0]);
  lifetimes.notifyWeakReferences = notifyDead;
  if (callback !== null) {
    const weak = new WeakRef(holder);
    waiting.add(weak);
    (registry ??= new FinalizationRegistry(notify)).register(target as object, weak);
  }
  return holder;
}

function describeReference(self: Reference): string {
  const target = self.target.deref();
  if (target === undefined) return `<weakref at ${addressOf(self)}; dead>`;
  const name = lookupInMro(typeOf(target), "__name__") === undefined ? undefined : findattr(target, "__name__");
  const title = typeof name === "string" ? ` (${name})` : "";
  return `<weakref at ${addressOf(self)}; to '${qualifiedName(typeOf(target), true)}' at ${addressOf(target)}${title}>`;
}

function compareReferences(self: Reference, other: Value, holds: Comparison): Value {
  if (!(other instanceof Reference)) return NotImplemented;
  const left = self.target.deref();
  const right = other.target.deref();
  return left === undefined || right === undefined ? (self === other) === (holds === eq) : holds(left, right);
}

function hashReference(self: Reference): Int {
  if (self.hash !== undefined) return self.hash;
  const target = self.target.deref();
  if (target === undefined) throw typeError("weak object has gone away");
  return (self.hash = hash(target));
}

export const referenceType: PyType = builtinType(
  "weakref.ReferenceType",
  () => ({
    members: linked({
      __new__: constructor("*args, **kwargs", (cls: PyType, args: Value[]) => {
        checkCount("__new__", args.length, 1, 2);
        return hold(cls, Reference, args[0], args[1] ?? null);
      }),
      __init__: method("*args, **kwargs", (_self: Reference, args: Value[], keywords: Keywords) => {
        if (keywords.size > 0) throw typeError("ref() takes no keyword arguments");
        checkCount("__init__", args.length, 1, 2);
      }),
      __call__: method("", (self: Reference) => self.target.deref()),
      __repr__: method("", describeReference),
      __hash__: method("", hashReference),
      __eq__: method("value, /", (self: Reference, other: Value) => compareReferences(self, other, eq)),
      __ne__: method("value, /", (self: Reference, other: Value) => compareReferences(self, other, ne)),
      __callback__: field((self: Reference) => self.callback),
      __class_getitem__: classMethod("item, /", genericAlias),
    }),
  }),
  Reference,
);
