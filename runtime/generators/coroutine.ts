// Coroutines, and `await`.
import {
  builtinType,
  getter,
  linked,
  method,
  type PyCode,
  type PyException,
  type PyFunction,
  type PyType,
  runtimeError,
  special,
  typeError,
  typeName,
  type Value,
} from "../core/index.ts";
import { PyObject } from "../core/values.ts";
import type { PyFrame } from "../exceptions/frame.ts";
import {
  type Activation,
  begin,
  type Body,
  closeActivation,
  type Delegate,
  delegateTo,
  type Delegation,
  resume,
  SUSPENDED,
  throwInto,
} from "./activation.ts";
import { ITERABLE_COROUTINE } from "./generator.ts";
import { codeOf, delegateOf, frameOf, isRunning, isSuspended, namingMembers } from "./introspection.ts";
import { watchUntilStarted } from "./never-awaited.ts";
import { delegateMembers, delegateOver, iteratorMembers } from "./protocol.ts";

/** Gives `cr_origin`, while `sys.set_coroutine_origin_tracking_depth` asks for it. */
export const originTracking: { capture?: () => Value } = {};

export class PyCoroutine extends PyObject implements Activation, Delegate {
  declare code: PyCode;
  declare name: Value | undefined;
  declare qualname: Value | undefined;
  declare body: Body | undefined;
  declare state: number;
  declare delegate: Delegate | undefined;
  declare waiter: Activation | undefined;
  declare handled: PyException[] | undefined;
  declare result: Value | undefined;
  declare frame: PyFrame | undefined;
  declare line: number;
  declare origin: Value | undefined;

  constructor(code: PyCode, body: Body, func?: PyFunction) {
    super();
    begin(this, code, body, func);
    watchUntilStarted(this);
    if (originTracking.capture !== undefined) this.origin = originTracking.capture();
  }

  get cls(): PyType {
    return coroutineType;
  }

  get kind(): "coroutine" {
    return "coroutine";
  }

  get object(): Value {
    return this;
  }

  sendValue(value: Value): Value | undefined {
    return resume(this, value);
  }

  throwError(error: PyException, args?: Value[]): Value | undefined {
    return throwInto(this, error, args);
  }

  close(): Value {
    return closeActivation(this);
  }
}

/** What `__await__` gives: the coroutine as an iterator. */
class CoroutineWrapper extends PyObject implements Delegate {
  declare private readonly coroutine: PyCoroutine;

  constructor(wrapped: PyCoroutine) {
    super();
    this.coroutine = wrapped;
  }

  get cls(): PyType {
    return coroutineWrapperType;
  }

  get object(): Value {
    return this;
  }

  get result(): Value | undefined {
    return this.coroutine.result;
  }

  sendValue(value: Value): Value | undefined {
    return this.coroutine.sendValue(value);
  }

  throwError(error: PyException, args?: Value[]): Value | undefined {
    return this.coroutine.throwError(error, args);
  }

  close(): Value {
    return this.coroutine.close();
  }
}

const coroutineWrapperType: PyType = builtinType(
  "coroutine_wrapper",
  () => ({ final: true, members: [iteratorMembers(), delegateMembers()] }),
  CoroutineWrapper,
);

export const coroutineType: PyType = builtinType(
  "coroutine",
  () => ({
    final: true,
    weakrefable: true,
    members: [
      delegateMembers(),
      namingMembers(),
      linked({
        __await__: method("", (self: PyCoroutine) => new CoroutineWrapper(self)),
        cr_code: getter(codeOf),
        cr_frame: getter(frameOf),
        cr_running: getter(isRunning),
        cr_suspended: getter(isSuspended),
        cr_await: getter(delegateOf),
        cr_origin: getter((self: PyCoroutine) => self.origin ?? null),
      }),
    ],
  }),
  PyCoroutine,
);

export function coroutine(func: PyFunction, body: Body): PyCoroutine {
  return new PyCoroutine(func.code, body, func);
}

/** For code that awaits at its top level. */
export function codeCoroutine(code: PyCode, body: Body): PyCoroutine {
  return new PyCoroutine(code, body);
}

/** A coroutine, or a generator that `types.coroutine` has marked. */
export function isCoroutineLike(value: Value): value is Value & Delegate {
  const { kind, code } = (value ?? {}) as Partial<Activation>;
  return kind === "coroutine" || (kind === "generator" && (code!.flags & ITERABLE_COROUTINE) !== 0);
}

/** What awaiting `value` drives, or `undefined` when it has no `__await__`. */
function findAwaitable(value: Value): Delegate | undefined {
  if (isCoroutineLike(value)) return value;
  const iterator = special(value, "__await__")?.(value);
  if (iterator === undefined) return undefined;
  if (isCoroutineLike(iterator)) throw typeError("__await__() returned a coroutine");
  if (!special(iterator, "__next__"))
    throw typeError(`__await__() returned non-iterator of type '${typeName(iterator)}'`);
  return delegateOver(iterator);
}

export function awaitableOf(value: Value): Delegate {
  const delegate = findAwaitable(value);
  if (delegate === undefined) throw typeError(`'${typeName(value)}' object can't be awaited`);
  return delegate;
}

export function awaiting(value: Value, line?: number): Delegation {
  if (!(value instanceof PyCoroutine)) return delegateTo(awaitableOf(value), line);
  if (value.state === SUSPENDED) throw runtimeError("coroutine is being awaited already");
  return delegateTo(value, line);
}

/** Awaits what a method of an asynchronous context manager returned. */
export function awaitingContext(value: Value, name: "__aenter__" | "__aexit__", line?: number): Delegation {
  if (isCoroutineLike(value) || special(value, "__await__")) return awaiting(value, line);
  throw typeError(`'async with' received an object from ${name} that does not implement __await__: ${typeName(value)}`);
}
