// The report of a future whose exception nobody asked for. Without reference counts, that is certain only at exit.
import { infoOf } from "../core/index.ts";
import { onExit } from "../host/exit.ts";
import { reportToLoop } from "./errors.ts";
import type { PyFuture } from "./future.ts";

export const unretrieved = new Set<PyFuture>();

function report(): void {
  for (const future of unretrieved) {
    unretrieved.delete(future);
    const message = `${infoOf(future.cls).name} exception was never retrieved`;
    reportToLoop(future.loop, { message, exception: future.error!, future });
  }
}

export function watchUntilRetrieved(future: PyFuture): void {
  if (unretrieved.size === 0) onExit("futures", report);
  unretrieved.add(future);
}
