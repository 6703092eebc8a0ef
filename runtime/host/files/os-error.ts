// Failures of the host, as OSError.
import { newError, type PyException, type Value } from "../../core/index.ts";
import { osErrorType } from "../../exceptions/types.ts";
import { errorCode } from "../node.ts";
import { ERRNO, type ErrorName } from "./errno-table.ts";

export function osError(name: ErrorName, filename?: Value, filename2?: Value): PyException {
  const [number, message] = ERRNO[name];
  if (filename === undefined) return newError(osErrorType, number, message);
  return newError(osErrorType, number, message, filename, null, filename2 ?? null);
}

/** What to throw for something that a call into Node threw. */
export function translated(error: unknown, filename?: Value, filename2?: Value): unknown {
  const code = errorCode(error);
  if (code === "ERR_OUT_OF_RANGE") return osError("EINVAL", filename, filename2);
  return code !== undefined && Object.hasOwn(ERRNO, code) ? osError(code as ErrorName, filename, filename2) : error;
}

export function systemCall<Result>(action: () => Result, filename?: Value, filename2?: Value): Result {
  // Node captures a stack for each error, which costs more than the call.
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 0;
  try {
    return action();
  } catch (error) {
    throw translated(error, filename, filename2);
  } finally {
    Error.stackTraceLimit = limit;
  }
}
