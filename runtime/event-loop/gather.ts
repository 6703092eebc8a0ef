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
import type { Job } from "./handle.ts";
import { getEventLoop, running } from "./loop.ts";
import { ensureFuture } from "./spawn.ts";

interface Gathering extends PyFuture {
  children: Value[];
  /** How many different children are not done. */
  left: number;
  collectsErrors: boolean;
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

function childDone(outer: Gathering, child: Value): null {
  const left = --outer.left;
  const cancelled = isCancelled(child);
  // Asked for even when it is too late to matter, so that it counts as retrieved.
  const error = cancelled ? null : (errorOf(child) as PyException | null);
  if (outer.state !== "PENDING") return null;
  if (!outer.collectsErrors && (cancelled || error !== null)) outer.reject(error ?? cancelledErrorOf(child));
  else if (left === 0 && outer.cancelRequested) outer.reject(cancelledErrorOf(outer.children.at(-1)!));
  else if (left === 0) outer.resolve(outer.children.map(resultOrError));
  return null;
}

/** A third of the size of a job with a closure. */
class ChildWatcher implements Job {
  declare private readonly outer: Gathering;
  declare private readonly child: Value;

  constructor(outer: Gathering, child: Value) {
    this.outer = outer;
    this.child = child;
  }

  run(): void {
    childDone(this.outer, this.child);
  }
}

export function gather(awaitables: Value[], returnExceptions: Value = false): Value {
  const firstPlaces = awaitables.length > 16 ? new Map<Value, number>() : undefined;
  const children = awaitables.slice();
  const distinct: Value[] = [];
  let { loop } = running;
  for (let at = 0; at < awaitables.length; at++) {
    const awaitable = awaitables[at];
    const first = firstPlaces === undefined ? awaitables.indexOf(awaitable) : (firstPlaces.get(awaitable) ?? at);
    firstPlaces?.set(awaitable, first);
    if (first >= 0 && first < at) children[at] = children[first];
    else distinct.push((children[at] = ensureFuture(awaitable, loop)));
    loop ??= loopOf(children[at]);
  }
  const outer = allocate(gatheringType, PyFuture, loop ?? getEventLoop()) as Gathering;
  outer.children = children;
  outer.left = distinct.length;
  outer.cancelRequested = false;
  if (distinct.length === 0) outer.resolve([]);
  outer.collectsErrors = truth(returnExceptions);
  for (const child of distinct) {
    if (isExactFuture(child) && child.state === "PENDING") child.whenDone(new ChildWatcher(outer, child));
    else if (truth(callMethod(child, "done"))) childDone(outer, child);
    else callMethod(child, "add_done_callback", (done: Value) => childDone(outer, done));
  }
  return outer;
}
