// A service of the I/O worker as a Python module: `call` blocks for an operation, `start` gives a future of it, and
// `post` does not wait. A failure is an OSError, whose `host_code` is the host's name for it.
import {
  float,
  func,
  linked,
  type Members,
  newError,
  type PyException,
  runtimeError,
  setattr,
  strValue,
  tuple,
  type Value,
} from "../core/index.ts";
import { osErrorType } from "../exceptions/types.ts";
import { ERRNO, type ErrorName } from "../host/files/errno-table.ts";
import { osError } from "../host/files/os-error.ts";
import type { Data, Failure, Service } from "../host/io/worker-main.ts";
import { forget, hold, order } from "../host/io/worker.ts";
import { nodeProcess } from "../host/node.ts";
import { needHostTurns } from "../interop/host-turns.ts";
import { bufferOf, bytesOf } from "../types/bytes/bytes.ts";
import { toDouble } from "../types/float/convert.ts";
import { PyFuture } from "./future.ts";
import { EventLoop } from "./loop.ts";
import { blockMeanwhile } from "./meanwhile.ts";

function toData(value: Value): Data {
  if (value === null || typeof value === "boolean" || typeof value === "number") return value;
  if (Array.isArray(value)) return value.map((item: Value) => toData(item));
  const text = strValue(value);
  if (text !== undefined) return text;
  const bytes = bufferOf(value);
  // A view would cross with all of its buffer.
  if (bytes) return bytes.length === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
  return toDouble(value);
}

function fromData(data: Data | void): Value {
  if (Array.isArray(data)) return tuple(data.map(fromData));
  if (typeof data === "number" && !Number.isInteger(data)) return float(data);
  return data instanceof Uint8Array ? bytesOf(data) : (data ?? null);
}

function toError({ code, message }: Failure): PyException {
  const name = code.slice(code.indexOf(" ") + 1);
  const error = Object.hasOwn(ERRNO, name) ? osError(name as ErrorName) : newError(osErrorType, message);
  setattr(error, "host_code", code);
  return error;
}

function callBlocking(service: Service, operation: string, args: Value[], advice: string): Value {
  if (nodeProcess() === undefined) throw runtimeError(`a browser cannot block for this call: ${advice}`);
  let outcome: [Data | void, Failure?] | undefined;
  const ticket = order(service, operation, args.map(toData), (result, failure) => (outcome = [result, failure]));
  try {
    blockMeanwhile(() => outcome !== undefined);
  } finally {
    forget(ticket);
  }
  const [result, failure] = outcome!;
  if (failure) throw toError(failure);
  return fromData(result);
}

function start(service: Service, loop: Value, operation: string, args: Value[]): PyFuture {
  if (!(loop instanceof EventLoop)) throw runtimeError("py2js does I/O only on its own event loop");
  loop.checkOpen();
  if (loop.wake === undefined && nodeProcess() === undefined) needHostTurns();
  if (loop.wake === undefined && nodeProcess() === undefined) {
    throw runtimeError(
      "a browser cannot do I/O on an event loop that blocks the thread: " +
        "call asyncio.run() at the top level of the main module, or await the coroutine from JavaScript",
    );
  }
  const future = new PyFuture(loop);
  const ticket = order(service, operation, args.map(toData), (result, failure) => {
    if (future.state !== "PENDING") return;
    if (failure) future.reject(toError(failure));
    else future.resolve(fromData(result));
  });
  const release = (): void => (loop.onClose.delete(release), forget(ticket));
  loop.onClose.add(release);
  future.whenDone({ run: release });
  if (loop.wake) hold(ticket);
  return future;
}

let lastHandle = 0;

/** @param advice What to do in a browser instead of a blocking call. */
export function serviceMembers(service: Service, advice = "await it"): Members {
  return linked({
    new_handle: func("", () => ++lastHandle),
    call: func("operation, /, *args", (operation: string, args: Value[]) =>
      callBlocking(service, operation, args, advice),
    ),
    start: func("loop, operation, /, *args", (loop: Value, operation: string, args: Value[]) =>
      start(service, loop, operation, args),
    ),
    post: func("operation, /, *args", (operation: string, args: Value[]) => {
      order(service, operation, args.map(toData));
    }),
  });
}
