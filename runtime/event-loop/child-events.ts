// Futures of things that child processes bring about: data in a pipe, or an exit.
import { call, toException, truth, type Value } from "../core/index.ts";
import { addEventSource, countRings, doorbell, pollEvents } from "../host/events.ts";
import { PyFuture } from "./future.ts";
import type { EventLoop } from "./loop.ts";

/** How soon a host-driven loop lets the process end, once it waits for nothing. */
const RECHECK_MILLISECONDS = 50;

const conditions = new Map<PyFuture, Value>();
let isWatching = false;
let isChecking = false;

/** A condition may itself poll. If that takes in what an earlier one needs, the bell brings the waiter back here. */
function checkConditions(): boolean {
  if (isChecking) return true;
  isChecking = true;
  for (const [future, condition] of conditions) {
    try {
      if (future.state === "PENDING" && !(future.loop as EventLoop).closed) {
        if (!truth(call(condition))) continue;
        future.resolve(null);
      }
    } catch (error) {
      future.reject(toException(error));
    }
    conditions.delete(future);
  }
  isChecking = false;
  return conditions.size > 0;
}

/** This makes progress only while JavaScript's event loop has control. */
async function watchFromHost(): Promise<void> {
  isWatching = true;
  // A pending `waitAsync` does not keep the process alive.
  const keepAlive = setInterval(() => {}, RECHECK_MILLISECONDS);
  await Promise.resolve();
  while (conditions.size > 0) {
    const rings = countRings();
    pollEvents();
    if (conditions.size > 0) await Atomics.waitAsync(doorbell(), 0, rings, RECHECK_MILLISECONDS).value;
  }
  clearInterval(keepAlive);
  isWatching = false;
}

/** A future that is done once `condition()` is true. */
export function futureWhen(loop: EventLoop, condition: Value): PyFuture {
  const future = new PyFuture(loop);
  if (truth(call(condition))) return (future.resolve(null), future);
  conditions.set(future, condition);
  addEventSource(checkConditions);
  if (loop.wake && !isWatching) void watchFromHost();
  return future;
}
