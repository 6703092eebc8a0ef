// JavaScript's iterables, collections and plain objects in Python's loops.
import {
  builtinType,
  callMethod,
  equals,
  iteratorType,
  linked,
  method,
  newError,
  type PyType,
  stopIteration,
  toArray,
  typeError,
  type Value,
} from "../core/index.ts";
import { PyIterator, PyObject } from "../core/values.ts";
import { stopAsyncIterationType } from "../exceptions/types.ts";
import { PyDict } from "../types/dict/dict.ts";
import { inJavaScript } from "./errors.ts";
import { asMap, sizeOf } from "./js-items.ts";
import { type JsProxy, jsProxyType } from "./js-proxy.ts";
import { awaitPromise } from "./promises.ts";
import { isRecord, type JsRecord, tagOf } from "./records.ts";
import { toJavaScript } from "./to-javascript.ts";
import { referTo, resultToPython } from "./to-python.ts";

type Step = IteratorResult<unknown, unknown>;

function lacks(target: JsRecord, what: string): never {
  throw typeError(`the JavaScript ${tagOf(target)} ${what}`);
}

class JsIterator extends PyIterator {
  declare private readonly source: Iterator<unknown>;
  declare private readonly convert: (item: unknown) => Value;

  constructor(source: Iterator<unknown>, convert: (item: unknown) => Value) {
    super();
    this.source = source;
    this.convert = convert;
  }

  get cls(): PyType {
    return jsIteratorType;
  }

  next(): Value | undefined {
    return inJavaScript(() => {
      const step: Step = this.source.next();
      return step.done ? undefined : this.convert(step.value);
    });
  }
}

const jsIteratorType: PyType = iteratorType("py2js.JsIterator", JsIterator);

/** A Map and a plain object give their keys, as a dict does. An array gives what its subscripts give. */
function iterateProxy({ target }: JsProxy): Value {
  const source = (isRecord(target) ? Object.keys(target) : (asMap(target)?.keys() ?? target)) as Iterable<unknown>;
  if (!(Symbol.iterator in source)) lacks(target, "is not iterable: use 'async for'");
  const convert = Array.isArray(target) || asMap(target) ? referTo : resultToPython;
  return inJavaScript(() => new JsIterator(source[Symbol.iterator](), convert));
}

function advanceProxy({ target }: JsProxy): Value {
  if (typeof target.next !== "function" || !(Symbol.iterator in target)) lacks(target, "is not an iterator");
  const item = new JsIterator(target as unknown as Iterator<unknown>, resultToPython).next();
  if (item === undefined) throw stopIteration();
  return item;
}

function proxyContains(self: JsProxy, item: Value): boolean {
  const { target } = self;
  if (isRecord(target)) return typeof item === "string" && Object.hasOwn(target, item);
  const { has } = target;
  if (typeof has === "function") return Boolean(inJavaScript((): unknown => has.call(target, toJavaScript(item))));
  return toArray(self).some((candidate) => equals(candidate, item));
}

/** The entries as they are now, for the methods that read a dict. */
function snapshot({ target }: JsProxy): PyDict {
  const entries = isRecord(target) ? Object.entries(target) : (asMap(target) ?? lacks(target, "is not a mapping"));
  const dict = new PyDict();
  for (const [key, value] of entries) dict.set(referTo(key), referTo(value));
  return dict;
}

/** An asynchronous iterator, and also the awaitable for its next item. */
class JsAsyncIterator extends PyObject {
  declare private readonly source: AsyncIterator<unknown>;
  /** A request whose wait was cancelled is kept for the next wait, so that its item is not lost. */
  declare private request: Promise<Step> | undefined;

  constructor(source: AsyncIterator<unknown>) {
    super();
    this.source = source;
    this.request = undefined;
  }

  get cls(): PyType {
    return jsAsyncIteratorType;
  }

  awaitNext(): Value {
    if (this.request === undefined) {
      this.request = Promise.resolve(inJavaScript(() => this.source.next()));
      this.request.catch(() => (this.request = undefined));
    }
    return awaitPromise(this.request, (step) => {
      this.request = undefined;
      if ((step as Step).done) throw newError(stopAsyncIterationType);
      return resultToPython((step as Step).value);
    });
  }
}

const jsAsyncIteratorType: PyType = builtinType(
  "py2js.JsAsyncIterator",
  () => ({
    final: true,
    members: linked({
      __aiter__: method("", (self: Value) => self),
      __anext__: method("", (self: Value) => self),
      __await__: method("", (self: JsAsyncIterator) => self.awaitNext()),
    }),
  }),
  JsAsyncIterator,
);

function iterateProxyAsynchronously({ target }: JsProxy): Value {
  if (!(Symbol.asyncIterator in target)) lacks(target, "is not an async iterable: use 'for'");
  return inJavaScript(() => new JsAsyncIterator((target as unknown as AsyncIterable<unknown>)[Symbol.asyncIterator]()));
}

export const jsIterableType: PyType = builtinType("py2js.JsIterable", () => ({
  bases: [jsProxyType],
  members: linked({
    __iter__: method("", iterateProxy),
    __next__: method("", advanceProxy),
    __aiter__: method("", iterateProxyAsynchronously),
    __len__: method("", ({ target }: JsProxy) => sizeOf(target) ?? lacks(target, "has no len()")),
    __contains__: method("key, /", proxyContains),
    keys: method("", (self: JsProxy) => [...snapshot(self).keys()]),
    values: method("", (self: JsProxy) => [...snapshot(self).values()]),
    items: method("", (self: JsProxy) => callMethod(snapshot(self), "items")),
    get: method("key, default?, /", (self: JsProxy, key: Value, fallback: Value = null) => {
      const value = snapshot(self).get(key);
      return value === undefined ? fallback : value;
    }),
    append: method("object, /", (self: JsProxy, item: Value) => void callMethod(self, "push", item)),
  }),
}));
