// asyncio's exceptions, and what a loop does with one that nobody catches.
import {
  builtinType,
  call,
  callWith,
  getattr,
  isError,
  type PyType,
  repr,
  str,
  toException,
  truth,
  tuple,
  type Value,
  callMethod,
  PyException,
} from "../core/index.ts";
import { plainException } from "../exceptions/base.ts";
import { formatException } from "../exceptions/display.ts";
import {
  baseExceptionType,
  exceptionType,
  keyboardInterruptType,
  runtimeErrorType,
  systemExitType,
} from "../exceptions/types.ts";
import { writeStderr } from "../host/streams.ts";
import { sysModules } from "../modules/registry.ts";
import { dictFromRecord, type PyDict } from "../types/dict/dict.ts";

export const cancelledErrorType: PyType = builtinType("asyncio.exceptions.CancelledError", () =>
  plainException(cancelledErrorType, baseExceptionType),
);
export const invalidStateErrorType: PyType = builtinType("asyncio.exceptions.InvalidStateError", () => ({
  bases: [exceptionType],
}));
export const brokenBarrierErrorType: PyType = builtinType("asyncio.exceptions.BrokenBarrierError", () => ({
  bases: [runtimeErrorType],
}));

/** These two stop the loop, where any other exception is only reported. */
export function endsProgram(error: unknown): boolean {
  return isError(error, systemExitType) || isError(error, keyboardInterruptType);
}

export function reportToLoop(loop: Value, details: Record<string, Value>): void {
  callMethod(loop, "call_exception_handler", dictFromRecord(details));
}

/** Without `logging`, this prints what that would print when it is not configured. */
export function logLoopError(details: PyDict): void {
  const message = details.get("message") ?? null;
  const error = details.get("exception");
  const keys = Array.from(details.keys(), str).filter((key) => key !== "message" && key !== "exception");
  const lines = keys.sort().map((key) => `\n${key}: ${repr(details.get(key) ?? null)}`);
  const text = (truth(message) ? str(message) : "Unhandled exception in event loop") + lines.join("");
  const logging = sysModules().get("logging");
  const hasError = error instanceof PyException;
  if (!logging) return writeStderr(`${text}\n${hasError ? formatException(error) : ""}`);
  const log = getattr(callMethod(logging, "getLogger", "asyncio"), "error");
  callWith(log, [text], new Map([["exc_info", hasError && tuple([error.cls, error, error.traceback])]]));
}

export function handleLoopError(loop: Value, handler: Value, details: PyDict): void {
  try {
    if (handler === null) return void callMethod(loop, "default_exception_handler", details);
    const source = details.get("task") ?? details.get("future") ?? details.get("handle");
    const context = (source as { context?: Value & { outer?: unknown } } | undefined)?.context;
    if (context && context.outer === undefined) callMethod(context, "run", handler, loop, details);
    else call(handler, loop, details);
  } catch (thrown) {
    if (endsProgram(thrown)) throw thrown;
    const message =
      handler === null ? "Exception in default exception handler" : "Unhandled error in exception handler";
    const failure = dictFromRecord({ message, exception: toException(thrown) });
    if (handler === null) return logLoopError(failure);
    failure.set("context", details);
    handleLoopError(loop, null, failure);
  }
}
