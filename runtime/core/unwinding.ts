// Raising and catching: tracebacks grow as an exception passes through each function's `catch`.
import { fromHostError } from "../exceptions/host-errors.ts";
import { baseExceptionType } from "../exceptions/types.ts";
import { isTuple } from "./arrays.ts";
import { runtimeError, typeError } from "./errors.ts";
import { PyException, PyTraceback } from "./exception.ts";
import type { PyCode } from "./function.ts";
import { repr } from "./text.ts";
import { isSubtype, isType, type PyType, typeOf } from "./type.ts";
import type { Value } from "./values.ts";

/** The exceptions being handled, innermost last. A generator takes its own along when it is suspended. */
export const handling: PyException[] = [];

/** Gives an exception that is about to be thrown its `__context__`, without closing a cycle. */
export function withContext(error: PyException): PyException {
  error.reraised = false;
  if (handling.length === 0) return error;
  const current = handling[handling.length - 1];
  if (current === error) return error;
  let slow = current;
  let step = 0;
  for (let link = current; link.context !== null; link = link.context) {
    if (link.context === error) {
      link.context = null;
      break;
    }
    // The chain may hold a cycle already: the slower pointer meets this one there.
    if (step++ % 2 === 1) slow = slow.context!;
    if (link.context === slow) break;
  }
  error.context = current;
  return error;
}

export function isExceptionClass(value: Value): value is PyType {
  return isType(value) && isSubtype(value, baseExceptionType);
}

function instanceToRaise(value: Value, complaint: string): PyException {
  if (value instanceof PyException) return value;
  if (!isExceptionClass(value)) throw typeError(`${complaint} must derive from BaseException`);
  const made = value();
  if (made instanceof PyException) return made;
  throw typeError(
    `calling ${repr(value)} should have returned an instance of BaseException, not ${repr(typeOf(made))}`,
  );
}

/** What `raise value from cause` throws. */
export function raised(value: Value, cause?: Value): PyException {
  const error = instanceToRaise(value, "exceptions");
  if (cause !== undefined) {
    error.cause = cause === null ? null : instanceToRaise(cause, "exception causes");
    error.suppressContext = true;
  }
  return withContext(error);
}

/** What a bare `raise` throws, and what goes on after a `finally` or an `except` that does not match. */
export function reraised(error: PyException | undefined = handling.at(-1)): PyException {
  if (error === undefined) return runtimeError("No active exception to reraise");
  error.reraised = true;
  return error;
}

/** Anything that a `catch` caught, as a Python exception. */
export function toException(thrown: unknown): PyException {
  return thrown instanceof PyException ? thrown : fromHostError(thrown);
}

/** Adds the catching frame to the traceback. */
export function traced(thrown: unknown, code: PyCode, line: number): PyException {
  const error = toException(thrown);
  if (error.reraised) error.reraised = false;
  else error.traceback = new PyTraceback(error.traceback, code, line);
  return error;
}

export function matches(error: PyException, expected: Value): boolean {
  if (expected === error.cls) return true;
  const classes = isTuple(expected) ? expected : [expected];
  if (!classes.every(isExceptionClass)) {
    throw typeError("catching classes that do not inherit from BaseException is not allowed");
  }
  return classes.some((type) => isSubtype(error.cls, type as PyType));
}
