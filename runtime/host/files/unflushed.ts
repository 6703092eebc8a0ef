// Files that hold data which the host has not seen.
//
// CPython flushes a file when its last reference goes. We cannot see that moment, so every buffer is emptied before
// anything could notice the difference: opening a file, asking for a size, starting a process, and exit.
import { toException, type Value } from "../../core/index.ts";
import { reportUnraisable } from "../../exceptions/display.ts";
import { isClosedPipe } from "../console.ts";
import { onExit } from "../exit.ts";

export interface Drainable {
  /** Hands what it holds to the layer below. */
  drain(): void;
}

/** Buffers over real files. */
const overFiles = new Set<Drainable & Value>();
/** Buffers over objects written in Python, whose code we run unasked only at exit. */
const overObjects = new Set<Drainable & Value>();

export function noteUnflushed(buffer: Drainable & Value, isOverFile: boolean): void {
  (isOverFile ? overFiles : overObjects).add(buffer);
  onExit("files", flushAtExit);
}

export function noteFlushed(buffer: Drainable & Value): void {
  if (!overFiles.delete(buffer)) overObjects.delete(buffer);
}

export function flushUnflushed(): void {
  for (const buffer of overFiles) {
    try {
      buffer.drain();
    } catch {
      // The data stays in the buffer, and the file's own `flush` or `close` reports the failure.
    }
  }
}

export function flushAtExit(): void {
  for (const buffers of [overObjects, overFiles]) {
    for (const buffer of buffers) {
      try {
        buffer.drain();
      } catch (error) {
        if (!isClosedPipe(error))
          reportUnraisable(toException(error), "Exception ignored while flushing a file at exit");
      }
      buffers.delete(buffer);
    }
  }
}
