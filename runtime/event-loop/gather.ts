// `asyncio.gather`.
import {
  allocate,
  builtinType,
  callMethod,
  method,
  type PyException,
  type PyType,
  truth,
  type Value,
  getattr,
} from "../core/index.ts";
import { cancelledErrorType } from "./errors.ts";
import { cancelFuture, futureType, isExactFuture, loopOf, PyFuture } from "./future.ts";
import { getEventLoop, running } from "./loop.ts";
import { ensureFuture } from "./spawn.ts";

interface Gathering extends PyFuture {
  children: Value[];
  cancelRequested: boolean;
}

/** Cancels the children. The future itself ends when they have. */
function cancelChildren(self: Gathering, message: Value = null): boolean {
  if (self.state !== "PENDING") return false;
  const any = self.children.map((child) => cancelFuture(child, message)).includes(true);
  self.cancelRequested ||= any;
  return any;
}

const gatheringType: PyType = builtinType("asyncio.tasks._GatheringFuture", () => ({
  bases: [futureType],
  members: { cancel: method("msg?", cancelChildren) },
}));

function isCancelled(child: Value): boolean {
  return isExactFuture(child) ? child.state === "CANCELLED" : truth(callMethod(child, "cancelled"));
}

function errorOf(child: Value): Value {
  return isExactFuture(child) ? child.exception() : callMethod(child, "exception");
}

function cancelledErrorOf(child: Value): PyException {
  return callMethod(child, "_make_cancelled_error") as PyException;
}

function resultOrError(child: Value): Value {
  if (isCancelled(child)) return cancelledErrorType(getattr(child, "_cancel_message") ?? "");
  return errorOf(child) ?? (isExactFuture(child) ? child.value : callMethod(child, "result"));
}

export function gather(awaitables: Value[], returnExceptions: Value = false): Value {
  const futures = new Map<Value, Value>();
  let { loop } = running;
  const children = awaitables.map((awaitable) => {
    const child = futures.get(awaitable) ?? ensureFuture(awaitable, loop);
    loop ??= loopOf(child);
    futures.set(awaitable, child);
    return child;
  });
  const outer = Object.assign(allocate(gatheringType, PyFuture, loop ?? getEventLoop()), {
    children,
    cancelRequested: false,
  });
  let left = futures.size;
  if (left === 0) outer.resolve([]);
  const collects = truth(returnExceptions);

  const onDone = (child: Value): null => {
    left--;
    const cancelled = isCancelled(child);
    // Asked for even when it is too late to matter, so that it counts as retrieved.
    const error = cancelled ? null : (errorOf(child) as PyException | null);
    if (outer.state !== "PENDING") return null;
    if (!collects && (cancelled || error !== null)) outer.reject(error ?? cancelledErrorOf(child));
    else if (left === 0 && outer.cancelRequested) outer.reject(cancelledErrorOf(children.at(-1)!));
    else if (left === 0) outer.resolve(children.map(resultOrError));
    return null;
  };

  for (const child of futures.values()) {
    if (isExactFuture(child) && child.state === "PENDING") child.whenDone({ run: () => onDone(child) });
    else if (truth(callMethod(child, "done"))) onDone(child);
    else callMethod(child, "add_done_callback", onDone);
  }
  return outer;
}
