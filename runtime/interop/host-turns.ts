// Whether JavaScript needs turns of its own while asyncio waits. It is all that the border knows of the event loop.

export const hostTurns: {
  /** Python holds a JavaScript object, so a promise or a callback may be what it waits for. */
  areNeeded: boolean;
  /** Present while a top-level `asyncio.run` blocks: makes it hand its loop over to the host. */
  handOver?: () => void;
  /** Present while the host drives that loop: runs a callback with it as the running loop. */
  withLoop?: (action: () => unknown) => unknown;
} = { areNeeded: false };

export function needHostTurns(): void {
  hostTurns.areNeeded = true;
  hostTurns.handOver?.();
}
