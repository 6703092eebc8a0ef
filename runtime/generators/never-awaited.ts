// The warning for a coroutine that was never awaited. Without reference counts, that is certain only at exit.

import { reportUnraisable } from "../exceptions/unraisable.ts";
import { onExit } from "../host/exit.ts";
import { type Activation, CREATED } from "./activation.ts";
import { abandon, qualnameOf } from "./introspection.ts";

/** `null` once it has been excused. */
let newest: Activation | null | undefined;
let waiting: Activation[] = [];
let sweepAt = 64;

function isUnstarted(coroutine: Activation): boolean {
  return coroutine.state === CREATED;
}

function report(): void {
  for (const coroutine of (newest ? [...waiting, newest] : waiting).filter(isUnstarted)) {
    try {
      abandon(coroutine);
    } catch (error) {
      reportUnraisable(error, `Exception ignored while finalizing coroutine '${qualnameOf(coroutine)}'`);
    }
  }
}

/** Most coroutines start before the next is made, and so never reach the list. */
export function watchUntilStarted(coroutine: Activation): void {
  if (newest === undefined) onExit("coroutines", report);
  else if (newest?.state === CREATED && waiting.push(newest) > sweepAt) {
    waiting = waiting.filter(isUnstarted);
    sweepAt = 2 * waiting.length + 64;
  }
  newest = coroutine;
}

/** The stack may overflow between making a coroutine and awaiting it, which is no fault of the program's. */
export function excuseNewest(): void {
  newest &&= null;
}
