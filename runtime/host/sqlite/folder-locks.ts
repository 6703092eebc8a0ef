// Locks for where the system's own cannot be had. The folder NAME.lock stands for the program, whose connections have
// SQLite's levels among themselves.
import { errorCode, nodeModule, requireProcess } from "../node.ts";
import type { Heap } from "./heap.ts";
import { BUSY, IOERR_LOCK, type Locking, NONE, OK, pathOf, RESERVED, SHARED } from "./locks.ts";

/** For each database that this program has locked, the level of each open file. */
const holders = new Map<string, Map<number, number>>();

/** The folder that last kept this program out, for the error to name. */
export const contention: { folder?: string } = {};

function claim(path: string): number {
  try {
    nodeModule("fs", "sqlite3").mkdirSync(`${path}.lock`);
  } catch (error) {
    const code = errorCode(error);
    if (code === "EEXIST") contention.folder = `${path}.lock`;
    // Where we cannot make a folder we cannot make a journal either, so we will only read.
    if (code !== "EACCES" && code !== "EROFS") return code === "EEXIST" ? BUSY : IOERR_LOCK;
  }
  contention.folder = undefined;
  holders.set(path, new Map());
  return OK;
}

function release(path: string): void {
  holders.delete(path);
  try {
    nodeModule("fs", "sqlite3").rmdirSync(`${path}.lock`);
  } catch {
    // It was never made, or went with the database's own folder.
  }
}

function highestOther(path: string, file: number): number {
  let highest = NONE;
  for (const [other, level] of holders.get(path) ?? []) if (other !== file) highest = Math.max(highest, level);
  return highest;
}

function lock(path: string, file: number, level: number): number {
  const claimed = holders.has(path) ? OK : claim(path);
  if (claimed !== OK) return claimed;
  const tolerated = level === SHARED ? RESERVED : level === RESERVED ? SHARED : NONE;
  if (highestOther(path, file) > tolerated) return BUSY;
  const levels = holders.get(path)!;
  levels.set(file, Math.max(level, levels.get(file) ?? NONE));
  return OK;
}

function unlock(path: string, file: number, level: number): number {
  const levels = holders.get(path);
  if (!levels?.has(file)) return OK;
  if (level !== NONE) levels.set(file, level);
  else if (levels.delete(file) && levels.size === 0) release(path);
  return OK;
}

export function folderLocking(heap: Heap): Locking {
  requireProcess("sqlite3").on("exit", () => {
    for (const path of holders.keys()) release(path);
  });
  return {
    lock: (file, level) => lock(pathOf(heap, file), file, level),
    unlock: (file, level) => unlock(pathOf(heap, file), file, level),
    isReserved: (file) => highestOther(pathOf(heap, file), file) >= RESERVED,
  };
}
