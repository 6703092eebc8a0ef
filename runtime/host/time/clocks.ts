// The clocks, in seconds.
import { nodeProcess } from "../node.ts";

let origin: number | undefined;

/** `Date.now` has only milliseconds. The finer clock is set by it again whenever the two drift apart. */
export function wallClock(): number {
  const coarse = Date.now();
  const elapsed = performance.now();
  origin ??= performance.timeOrigin;
  if (Math.abs(origin + elapsed - coarse - 0.5) > 50) origin = coarse - elapsed;
  return (origin + elapsed) / 1000;
}

export function monotonicClock(): number {
  return performance.now() / 1000;
}

/** A browser does not tell its processor time, so there it is the time since the start. */
export function processorClock(): number {
  const usage = nodeProcess()?.cpuUsage();
  return usage ? (usage.user + usage.system) / 1e6 : monotonicClock();
}
