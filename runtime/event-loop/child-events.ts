// Futures of things that child processes bring about: data in a pipe, or an exit.
import { call, toException, truth, type Value } from "../core/index.ts";
import { nextReport, takeReports } from "../host/processes/helper.ts";
import type { EventSource } from "../host/threads.ts";
import { wait } from "../host/wait.ts";
import { PyFuture } from "./future.ts";
import { type EventLoop, loopSources } from "./loop.ts";

/** A blocking call may take the report that a host-driven loop was waiting for, so that loop also looks this often. */
const RECHECK_MILLISECONDS = 50;

const conditions = new Map<PyFuture, Value>();
let recheck: ReturnType<typeof setInterval> | undefined;

const childEvents: EventSource = {
  poll() {
    if (conditions.size === 0) return false;
    takeReports();
    const [, seen] = nextReport();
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
    // One condition may have taken in a report that an earlier one needs.
    return nextReport()[1] === seen ? conditions.size > 0 : childEvents.poll();
  },
  wait: (milliseconds) => wait(milliseconds, ...nextReport()),
};

async function watchFromHost(): Promise<void> {
  // A pending `waitAsync` does not keep the process alive.
  recheck = setInterval(() => {}, RECHECK_MILLISECONDS);
  do await Atomics.waitAsync(nextReport()[0], 0, nextReport()[1], RECHECK_MILLISECONDS).value;
  while (childEvents.poll());
  clearInterval(recheck);
  recheck = undefined;
}

/** A future that is done once `condition()` is true. A child process must have been started. */
export function futureWhen(loop: EventLoop, condition: Value): PyFuture {
  const future = new PyFuture(loop);
  if (truth(call(condition))) return (future.resolve(null), future);
  conditions.set(future, condition);
  loopSources.add(childEvents);
  if (loop.wake && childEvents.poll() && recheck === undefined) void watchFromHost();
  return future;
}
