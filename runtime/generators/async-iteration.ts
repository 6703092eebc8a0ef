// `async for`, `aiter` and `anext`.
import {
  builtin,
  builtinType,
  isError,
  type PyException,
  type PyType,
  special,
  toException,
  typeError,
  typeName,
  type Value,
} from "../core/index.ts";
import { PyObject } from "../core/values.ts";
import { stopAsyncIterationType } from "../exceptions/types.ts";
import { type Delegate, delegateTo, type Delegation } from "./activation.ts";
import { LoopStep, PyAsyncGenerator } from "./async-generator.ts";
import { awaitableSpec } from "./protocol.ts";
import { awaitableOf } from "./coroutine.ts";

/** Awaits an iterator's next item, which is `fallback` once the iterator is exhausted. */
class NextOrDefault extends PyObject implements Delegate {
  declare private readonly awaitable: Value;
  declare private inner: Delegate | undefined;
  declare private readonly fallback: Value | undefined;
  declare result: Value | undefined;

  constructor(awaitable: Value, inner: Delegate | undefined, fallback: Value | undefined) {
    super();
    this.awaitable = awaitable;
    this.inner = inner;
    this.fallback = this.result = fallback;
  }

  get cls(): PyType {
    return nextOrDefaultType;
  }

  get object(): Value {
    return this.fallback === undefined ? this.inner!.object : this;
  }

  private step(value: Value, error?: PyException, args?: Value[]): Value | undefined {
    const inner = (this.inner ??= awaitableOf(this.awaitable));
    try {
      const yielded = error === undefined ? inner.sendValue(value) : inner.throwError(error, args);
      this.result = inner.result;
      return yielded;
    } catch (thrown) {
      if (!isError(thrown, stopAsyncIterationType)) throw thrown;
      this.result = this.fallback;
      return undefined;
    }
  }

  sendValue(value: Value): Value | undefined {
    return this.step(value);
  }

  throwError(error: PyException, args?: Value[]): Value | undefined {
    return this.step(null, error, args);
  }

  close(): Value {
    return (this.inner ??= awaitableOf(this.awaitable)).close();
  }
}

const nextOrDefaultType: PyType = builtinType("anext_awaitable", awaitableSpec, NextOrDefault);

export function getAsyncIterator(iterable: Value): Value {
  const start = special(iterable, "__aiter__");
  if (start === undefined)
    throw typeError(`'async for' requires an object with __aiter__ method, got ${typeName(iterable)}`);
  const iterator = start(iterable);
  if (special(iterator, "__anext__")) return iterator;
  throw typeError(
    `'async for' received an object from __aiter__ that does not implement __anext__: ${typeName(iterator)}`,
  );
}

/** Awaits the next item of an `async for`, which is `undefined` at the end. */
export function awaitNext(iterator: Value, line?: number): Delegation {
  if (iterator instanceof PyAsyncGenerator) return delegateTo(new LoopStep(iterator, null), line);
  const advance = special(iterator, "__anext__");
  if (advance === undefined)
    throw typeError(`'async for' requires an iterator with __anext__ method, got ${typeName(iterator)}`);
  let awaitable: Value;
  try {
    awaitable = advance(iterator);
  } catch (error) {
    if (isError(error, stopAsyncIterationType)) return undefined;
    throw error;
  }
  return delegateTo(new NextOrDefault(awaitable, awaitableItem(awaitable), undefined), line);
}

function awaitableItem(awaitable: Value): Delegate {
  try {
    return awaitableOf(awaitable);
  } catch (thrown) {
    const error = typeError(`'async for' received an invalid object from __anext__: ${typeName(awaitable)}`);
    error.cause = error.context = toException(thrown);
    error.suppressContext = true;
    throw error;
  }
}

export const aiter = builtin("aiter", "async_iterable, /", (iterable: Value) => {
  const start = special(iterable, "__aiter__");
  if (start === undefined) throw typeError(`'${typeName(iterable)}' object is not an async iterable`);
  const iterator = start(iterable);
  if (special(iterator, "__anext__")) return iterator;
  throw typeError(`aiter() returned not an async iterator of type '${typeName(iterator)}'`);
});

export const anext = builtin("anext", "aiterator, default?, /", (iterator: Value, fallback?: Value) => {
  const advance = special(iterator, "__anext__");
  if (advance === undefined) throw typeError(`'${typeName(iterator)}' object is not an async iterator`);
  const awaitable = advance(iterator);
  return fallback === undefined ? awaitable : new NextOrDefault(awaitable, undefined, fallback);
});
