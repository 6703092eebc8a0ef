// Blocking for I/O. When the caller stands for another thread, as under `asyncio.to_thread`, its loop runs meanwhile,
// on top of the caller's stack: such calls then overlap, and may talk to a server on that loop.
import { handling } from "../core/index.ts";
import { countRings, pollEvents, waitForEvents } from "../host/events.ts";
import { EventLoop, now, running, standingBy } from "./loop.ts";

/** As many as the threads of CPython's default executor, at most. A deeper call only blocks. */
const MOST_NESTED = 32;

let depth = 0;

function runTurn(loop: EventLoop): void {
  const handled = handling.splice(0);
  standingBy.loop = null;
  depth++;
  try {
    loop.interruptTurn();
    loop.activate(() => loop.turn());
  } finally {
    depth--;
    standingBy.loop = loop;
    handling.splice(0, handling.length, ...handled);
  }
}

export function blockMeanwhile(isDone: () => boolean): void {
  const waiting = running.loop === null && depth < MOST_NESTED ? standingBy.loop : null;
  const loop = waiting instanceof EventLoop ? waiting : undefined;
  for (;;) {
    if (loop) runTurn(loop);
    const rings = countRings();
    pollEvents();
    if (isDone()) return;
    if (loop === undefined) waitForEvents(Infinity, rings);
    else if (loop.ready.length === 0) waitForEvents(Math.ceil((loop.timers.nextWake() - now()) * 1000), rings);
  }
}
