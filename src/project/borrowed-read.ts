import { closeSync, fstatSync, openSync, readSync } from "node:fs";

const LEAST_ROOM = 1 << 20;

let room = Buffer.alloc(0);

/**
 * A file's bytes, which the next call overwrites. A start reads megabytes that it needs only for a moment, and fresh
 * memory for each file costs more than reading it does.
 */
export function readBorrowed(file: string): Buffer {
  const descriptor = openSync(file, "r");
  try {
    const { size } = fstatSync(descriptor);
    if (size > room.length) room = Buffer.allocUnsafeSlow(Math.max(size, LEAST_ROOM));
    let filled = 0;
    for (let count = 1; count > 0 && filled < size; filled += count)
      count = readSync(descriptor, room, filled, size - filled, filled);
    return room.subarray(0, filled);
  } finally {
    closeSync(descriptor);
  }
}
