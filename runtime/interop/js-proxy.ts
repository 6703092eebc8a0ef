// JavaScript objects that Python holds by reference.
import {
  allocate,
  attributeError,
  builtinType,
  equals,
  genericRead,
  getter,
  linked,
  method,
  NotImplemented,
  type PyType,
  repr,
  type Value,
} from "../core/index.ts";
import { PyObject } from "../core/values.ts";
import { safely } from "../exceptions/display.ts";
import { identityOf } from "../types/hash.ts";
import { inJavaScript } from "./errors.ts";
import { needHostTurns } from "./host-turns.ts";
import { jsCallableType } from "./js-callable.ts";
import { itemMembers, sizeOf } from "./js-items.ts";
import { jsIterableType } from "./js-iterable.ts";
import { awaitPromise } from "./promises.ts";
import { isObject, isRecord, type JsRecord, store, tagOf } from "./records.ts";
import { toJavaScript } from "./to-javascript.ts";
import { referTo, resultToPython, toPython } from "./to-python.ts";

export class JsProxy extends PyObject {
  /** An object or a function, but for a symbol and `js.undefined`. */
  declare readonly target: JsRecord;
  /** Of a function: its `this`. */
  declare readonly holder: unknown;

  constructor(target: unknown, holder?: unknown) {
    super();
    this.target = target as JsRecord;
    this.holder = holder;
  }

  get cls(): PyType {
    return jsProxyType;
  }
}

const proxies = new WeakMap<object, JsProxy>();

function typeFor(target: JsRecord): PyType {
  if (typeof target === "function") return jsCallableType;
  if (typeof target.then === "function") return jsPromiseType;
  return Symbol.iterator in target || Symbol.asyncIterator in target || isRecord(target) ? jsIterableType : jsProxyType;
}

/** One object always has the same proxy, so `is` works. A method is bound anew each time, as Python's are. */
export function proxyOf(target: unknown, holder?: unknown): JsProxy {
  needHostTurns();
  if (!isObject(target)) return new JsProxy(target);
  if (typeof target === "function" && holder !== undefined) return allocate(jsCallableType, JsProxy, target, holder);
  if (!proxies.has(target)) proxies.set(target, allocate(typeFor(target), JsProxy, target));
  return proxies.get(target)!;
}

/** `Array.from_` is `Array.from`. */
function propertyName(name: string): string {
  return name.replace(
    /^(and|as|assert|async|await|break|class|continue|finally|for|from|global|i[fns]|import|not|or|raise|return|try|with|yield)_$/,
    "$1",
  );
}

/** Nothing if there is no such property. */
export function readProperty(target: JsRecord, name: string): Value | undefined {
  const key = propertyName(name);
  return inJavaScript(() => {
    const value = target[key];
    if (key === "__proto__" ? !Object.hasOwn(target, key) : value === undefined && !(key in target)) return undefined;
    return referTo(value, target === globalThis || tagOf(target) === "Module" ? undefined : target);
  });
}

export function writeProperty(target: JsRecord, name: string, value: Value): void {
  const converted = toJavaScript(value);
  inJavaScript(() => store(target, propertyName(name), converted));
}

export function deleteProperty(target: JsRecord, name: string): void {
  const key = propertyName(name);
  if (!Object.hasOwn(target, key)) throw attributeError(`the JavaScript object has no own property ${repr(key)}`);
  inJavaScript(() => delete target[key]);
}

export function propertyNames(target: unknown): string[] {
  const names = new Set<string>();
  for (let link = target; isObject(link); link = Object.getPrototypeOf(link)) {
    for (const name of Object.getOwnPropertyNames(link)) if (!/^\d/.test(name)) names.add(name);
  }
  return [...names];
}

/** JavaScript's properties come first, but for the special names, which are Python's. */
function readProxyAttribute(self: JsProxy, name: string): Value | undefined {
  const special = name.startsWith("__") ? genericRead(self, name) : undefined;
  const value = special === undefined ? readProperty(Object(self.target) as JsRecord, name) : special;
  return value === undefined ? genericRead(self, name) : value;
}

function isData(target: unknown): boolean {
  return isRecord(target) || /^(Array|Map|Set|Date|Uint8Array|Undefined)$/.test(tagOf(target));
}

/** Two proxies are equal if they stand for one object. Plain data is also equal to its copy. */
function proxyEquals({ target }: JsProxy, other: Value): Value {
  if (other instanceof JsProxy) return target === other.target;
  return isData(target) ? equals(toPython(target), other) : NotImplemented;
}

function describe({ target }: JsProxy): string {
  if (isRecord(target) || Array.isArray(target)) return repr(inJavaScript(() => toPython(target)));
  if (typeof target === "function") return `<JavaScript function ${(target as () => void).name || "(anonymous)"}>`;
  return tagOf(target) === "Module" ? "[object Module]" : safely(() => String(target as unknown), "String()");
}

export const jsProxyType: PyType = builtinType(
  "py2js.JsProxy",
  () => ({
    doc: "A JavaScript object, held by reference.",
    weakrefable: true,
    readAttribute: readProxyAttribute,
    members: [
      linked({
        __repr__: method("", describe),
        __eq__: method("value, /", proxyEquals),
        __hash__: method("", ({ target }: JsProxy) => (isObject(target) ? identityOf(proxyOf(target)) : 0)),
        __bool__: method(
          "",
          ({ target }: JsProxy) => target !== undefined && (!isData(target) || sizeOf(target) !== 0),
        ),
        __setattr__: method("name, value, /", (self: JsProxy, name: string, value: Value) =>
          writeProperty(self.target, name, value),
        ),
        __delattr__: method("name, /", (self: JsProxy, name: string) => deleteProperty(self.target, name)),
        __dir__: method("", (self: JsProxy) => propertyNames(self.target)),
        __iter__: null,
        typeof: getter((self: JsProxy) => typeof self.target),
        to_py: method("", ({ target }: JsProxy) =>
          inJavaScript(() => toPython(tagOf(target) === "ArrayBuffer" ? new Uint8Array(target as never) : target)),
        ),
      }),
      itemMembers(),
    ],
  }),
  JsProxy,
);

const jsPromiseType: PyType = builtinType("py2js.JsPromise", () => ({
  bases: [jsProxyType],
  members: linked({
    __await__: method("", (self: JsProxy) => awaitPromise(self.target as never, resultToPython)),
  }),
}));
