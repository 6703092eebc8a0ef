// Exceptions at the border. One that crosses and comes back is the same object again.
import {
  builtinType,
  defineData,
  genericRead,
  getter,
  infoOf,
  linked,
  newError,
  PyException,
  type PyType,
  str,
  toException,
  type Value,
  withContext,
} from "../core/index.ts";
import { isLinked } from "../core/linking.ts";
import { formatException, safely } from "../exceptions/display.ts";
import { exceptionType } from "../exceptions/types.ts";
import { flushConsole, writeConsole } from "../host/console.ts";
import { readProperty } from "./js-proxy.ts";
import { isObject } from "./records.ts";
import { referTo } from "./to-python.ts";
import { originals, wrapperOf } from "./wrappers.ts";

/** What was thrown, for each JsError that JavaScript is behind. */
const thrownValues = new WeakMap<PyException, unknown>();

function readErrorAttribute(self: PyException, name: string): Value | undefined {
  const value = genericRead(self, name);
  const thrown = thrownValues.get(self);
  return value === undefined && isObject(thrown) ? readProperty(thrown, name) : value;
}

export const jsErrorType: PyType = builtinType("py2js.JsError", () => ({
  doc: "What JavaScript threw. Its properties, such as `name`, `message` and `stack`, are attributes.",
  bases: [exceptionType],
  readAttribute: readErrorAttribute,
  members: linked({
    js_error: getter((self: PyException) => {
      const thrown = thrownValues.get(self);
      return thrown instanceof Error ? self : referTo(thrown);
    }),
  }),
}));

export function exceptionOf(thrown: unknown): PyException {
  const original = isObject(thrown) ? originals.get(thrown) : undefined;
  if (original instanceof PyException) return withContext(original);
  const error = newError(
    jsErrorType,
    safely(() => String(thrown), "String()"),
  );
  thrownValues.set(error, thrown);
  return error;
}

function describeException(exception: PyException): Error {
  const message = safely(() => str(exception), "exception str()");
  const error = new Error(message);
  const { name } = infoOf(exception.cls);
  const traceback = formatException(exception);
  const callers = error.stack?.replace(`Error${message && ": "}${message}\n`, "") ?? "";
  const stack = `${name}: ${message}\n${traceback}${callers}`;
  for (const [key, value] of Object.entries({ name, traceback, stack, exception: wrapperOf(exception) })) {
    defineData(error, key, value, false);
  }
  originals.set(error, exception);
  return error;
}

/** What JavaScript catches for this exception. */
export function errorOf(exception: PyException): unknown {
  if (thrownValues.has(exception)) return thrownValues.get(exception);
  const error = describeException(exception);
  const { cause } = exception;
  if (cause !== null) {
    // On demand, since causes may form a cycle.
    Object.defineProperty(error, "cause", { get: () => errorOf(cause), configurable: true });
  }
  return error;
}

/** `print` may be gathering its output, which must come before whatever JavaScript logs next. */
function flushPrinted(): void {
  if (isLinked(writeConsole)) flushConsole();
}

/** Runs Python code for a JavaScript caller. */
export function inPython<Result>(action: () => Result): Result {
  try {
    const result = action();
    flushPrinted();
    return result;
  } catch (thrown) {
    flushPrinted();
    throw errorOf(toException(thrown));
  }
}

/** Runs JavaScript code for a Python caller. */
export function inJavaScript<Result>(action: () => Result): Result {
  flushPrinted();
  try {
    return action();
  } catch (thrown) {
    throw thrown instanceof PyException ? thrown : exceptionOf(thrown);
  }
}
