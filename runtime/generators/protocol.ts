// The Python face of a delegate (`send`, `throw`, `close`), and a delegate over any object that has that face.
import {
  call,
  callMethod,
  findattr,
  isError,
  isExceptionClass,
  isTuple,
  linked,
  type Members,
  method,
  PyException,
  PyTraceback,
  repr,
  special,
  stopIteration,
  toException,
  typeError,
  typeName,
  type TypeSpec,
  type Value,
  infoOf,
  hasType,
} from "../core/index.ts";
import { PyIterator } from "../core/values.ts";
import { fieldOf } from "../exceptions/base.ts";
import { deprecationWarningType, stopIterationType } from "../exceptions/types.ts";
import { reportUnraisable } from "../exceptions/unraisable.ts";
import { warn } from "../exceptions/warn.ts";
import type { Delegate } from "./activation.ts";

class ProtocolDelegate implements Delegate {
  declare readonly object: Value;
  declare result: Value | undefined;

  constructor(iterator: Value) {
    this.object = iterator;
    this.result = null;
  }

  private end(error: unknown): undefined {
    if (!isError(error, stopIterationType)) throw error;
    this.result = fieldOf(error, "value");
  }

  sendValue(value: Value): Value | undefined {
    const { object } = this;
    try {
      const next = value === null ? special(object, "__next__") : undefined;
      if (next === undefined) return callMethod(object, "send", value);
      return object instanceof PyIterator && infoOf(object.cls).spec ? object.next() : next(object);
    } catch (error) {
      return this.end(error);
    }
  }

  throwError(error: PyException, args: Value[] = [error]): Value | undefined {
    try {
      const forward = findattr(this.object, "throw");
      if (forward === undefined) throw error;
      return call(forward, ...args);
    } catch (thrown) {
      return this.end(thrown);
    }
  }

  close(): Value {
    let close: Value | undefined;
    try {
      close = findattr(this.object, "close");
    } catch (error) {
      reportUnraisable(error, `Exception ignored while closing generator ${repr(this.object)}`);
    }
    return close === undefined ? null : call(close);
  }
}

export function delegateOver(iterator: Value): Delegate {
  return (iterator as Partial<Delegate>).sendValue ? (iterator as Value & Delegate) : new ProtocolDelegate(iterator);
}

/** A step's outcome as Python code sees it. */
export function outcome(self: Delegate, yielded: Value | undefined): Value {
  if (yielded === undefined) throw stopIteration(self.result);
  return yielded;
}

export function checkThrowArguments(args: Value[], title: string): Value[] {
  if (args.length === 0) throw typeError(`${title} expected at least 1 argument, got 0`);
  if (args.length > 3) throw typeError(`${title} expected at most 3 arguments, got ${args.length}`);
  if (args.length > 1) {
    warn(
      deprecationWarningType,
      `the (type, exc, tb) signature of ${title}() is deprecated, use the single-arg signature instead.`,
    );
  }
  return args;
}

/** The exception that `throw(type, value, traceback)` means. */
export function exceptionToThrow([type, value = null, traceback = null]: Value[]): PyException {
  if (traceback !== null && !(traceback instanceof PyTraceback))
    throw typeError("throw() third argument must be a traceback object");
  let error = type;
  if (isExceptionClass(type)) {
    try {
      error = hasType(value, type) ? value : value === null ? type() : isTuple(value) ? type(...value) : type(value);
    } catch (thrown) {
      return toException(thrown);
    }
    if (!(error instanceof PyException)) {
      return typeError(
        `calling ${repr(type)} should have returned an instance of BaseException, not ${typeName(error)}`,
      );
    }
  } else if (!(error instanceof PyException)) {
    throw typeError(`exceptions must be classes or instances deriving from BaseException, not ${typeName(type)}`);
  } else if (value !== null) throw typeError("instance exception may not have a separate value");
  if (traceback !== null) error.traceback = traceback;
  return error;
}

export const delegateMembers = (): Members =>
  linked({
    send: method("value, /", (self: Delegate, value: Value) => outcome(self, self.sendValue(value))),
    throw: method("*args", (self: Delegate, args: Value[]) =>
      outcome(self, self.throwError(exceptionToThrow(checkThrowArguments(args, "throw")), args)),
    ),
    close: method("", (self: Delegate) => self.close()),
  });

export const iteratorMembers = (): Members => ({
  __iter__: method("", (self: Value) => self),
  __next__: method("", (self: Delegate) => outcome(self, self.sendValue(null))),
});

/** A type whose instances are delegates that can be awaited. */
export function awaitableSpec(): TypeSpec {
  return {
    final: true,
    members: [iteratorMembers(), delegateMembers(), { __await__: method("", (self: Value) => self) }],
  };
}
