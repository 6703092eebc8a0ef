// Python objects that JavaScript holds by reference. One object always has the same wrapper, and both are collected
// together, so nothing needs freeing.
import {
  delattr,
  findattr,
  genericRead,
  hasType,
  infoOf,
  isBoundMethod,
  isCallable,
  isType,
  ownNames,
  repr,
  setattr,
  special,
  str,
  typeOf,
  type Value,
} from "../core/index.ts";
import { callFromJavaScript } from "./arguments.ts";
import { inPython } from "./errors.ts";
import { hostTurns } from "./host-turns.ts";
import { iterationMember } from "./python-iteration.ts";
import { isObject, type JsRecord } from "./records.ts";
import { toJavaScript } from "./to-javascript.ts";
import { toPython } from "./to-python.ts";

type Referent = Value & object;

/** The Python object behind each wrapper, Error and promise that we have made. */
export const originals = new WeakMap<object, Value>();

const wrappers = new WeakMap<object, object>();
/** Each read of a method makes a new bound method. These give them all one wrapper, by `self` and then by function. */
const methodWrappers = new WeakMap<object, WeakMap<object, object>>();
/** The wrappers that crossed as values, and were not just read by name. */
const callbacks = new WeakSet<object>();

function readAttributeFor(self: Referent, name: string): unknown {
  // `await` looks for `then` on everything, which must not reach a `__getattr__` that answers to any name.
  const value = name === "then" ? genericRead(self, name) : findattr(self, name);
  if (value === undefined) return undefined;
  return typeof value === "function" ? wrapperOf(value) : toJavaScript(value);
}

/** What JavaScript expects of any object, where Python has no attribute of that name. */
function standardMember(self: Referent, key: string | symbol): unknown {
  if (key === "toString" || key === Symbol.toPrimitive) return () => inPython(() => str(self));
  if (key === "constructor") return wrapperOf(typeOf(self));
  if (key === Symbol.toStringTag) return infoOf(typeOf(self)).name;
  if (key === "name" && typeof self === "function") return findattr(self, "__name__");
  if (key === "length") return special(self, "__len__")?.(self);
  if (key === "toJSON" && publicNames(self).length === 0) return () => inPython(() => str(self));
  if (key === Symbol.hasInstance && isType(self)) {
    return (candidate: object) => originals.has(candidate) && hasType(originals.get(candidate)!, self);
  }
  return iterationMember(self, key);
}

/** The attributes that `Object.keys`, spreading and JSON see. */
function publicNames(self: Referent): string[] {
  const slots = infoOf(typeOf(self)).mro.flatMap((type) => infoOf(type).slots);
  const names = new Set([...slots, ...ownNames(self)]);
  return [...names].filter((name) => name[0] !== "_" && findattr(self, name) !== undefined);
}

function callWrapped(self: Referent, args: unknown[], isCallback: boolean): unknown {
  const run = (): unknown => toJavaScript(callFromJavaScript(self, args, isCallback));
  return inPython(() => (hostTurns.withLoop ? hostTurns.withLoop(run) : run()));
}

function makeWrapper(self: Referent): object {
  // A bound function can be called and constructed, and has no fixed properties for a Proxy to be held to.
  const target = (isCallable(self) ? function () {}.bind(null) : {}) as JsRecord;
  target[Symbol.for("nodejs.util.inspect.custom")] = () => inPython(() => repr(self));
  const read = (key: string | symbol): unknown =>
    inPython(() => {
      const value = typeof key === "string" ? readAttributeFor(self, key) : undefined;
      if (value !== undefined || key === "__proto__") return value;
      return standardMember(self, key) ?? target[key];
    });
  const write = (key: string | symbol, value: unknown): boolean =>
    typeof key === "string" && (inPython(() => setattr(self, key, toPython(value))), true);

  const wrapper: object = new Proxy(target, {
    get: (_, key) => read(key),
    has: (_, key) => read(key) !== undefined,
    set: (_, key, value) => write(key, value),
    defineProperty: (_, key, property) => "value" in property && write(key, property.value),
    deleteProperty: (_, key) => typeof key === "string" && (inPython(() => delattr(self, key)), true),
    ownKeys: () => inPython(() => publicNames(self)),
    getOwnPropertyDescriptor: (_, key) =>
      inPython(() => publicNames(self)).includes(key as string)
        ? { value: read(key), writable: true, enumerable: true, configurable: true }
        : undefined,
    preventExtensions: () => false,
    setPrototypeOf: () => false,
    apply: (_, _this, args: unknown[]) => callWrapped(self, args, callbacks.has(wrapper)),
    construct: (_, args: unknown[], newTarget) => {
      if (newTarget !== wrapper) throw new TypeError("a JavaScript class cannot extend a Python class");
      return Object(callWrapped(self, args, false)) as object;
    },
  });
  originals.set(wrapper, self);
  return wrapper;
}

export function wrapperOf(value: Referent): object {
  let [table, key]: [WeakMap<object, object>, object] = [wrappers, value];
  if (isBoundMethod(value) && isObject(value.self) && isObject(value.func)) {
    if (!methodWrappers.has(value.self)) methodWrappers.set(value.self, new WeakMap());
    [table, key] = [methodWrappers.get(value.self)!, value.func];
  }
  if (!table.has(key)) table.set(key, makeWrapper(value));
  return table.get(key)!;
}

/** The wrapper of a value that Python hands over, which JavaScript may call with more arguments than it takes. */
export function callbackOf(value: Referent): object {
  const wrapper = wrapperOf(value);
  if (!isType(value)) callbacks.add(wrapper);
  return wrapper;
}
