// SQLite's file locks. Node cannot lock a file, so node-sqlite3-wasm makes a folder NAME.lock for every kind of lock.
// That shuts out a second connection of the same program, and makes the journal of a crashed writer look like a live
// one's, so that it is never rolled back. Here the folder stands for the program, whose connections have SQLite's levels.
import { newError } from "../../core/index.ts";
import { importErrorType } from "../../exceptions/types.ts";
import { errorCode, nodeModule, requireProcess } from "../node.ts";
import type { Heap } from "./heap.ts";

const [OK, BUSY, IOERR_LOCK] = [0, 5, 3850];
const [NONE, SHARED, RESERVED] = [0, 1, 2];
/** Where the package's `sqlite3_file` keeps its path. */
const PATH_OFFSET = 12;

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

type HostFunction = (file: number, argument: number) => number;

/** Replaces the package's functions, whose keys are minified, among the imports of its WebAssembly. */
export function replaceLocking(imports: WebAssembly.ModuleImports, heap: Heap): void {
  const pathOf = (file: number): string => heap.text(heap.word(file + PATH_OFFSET));
  const replace = (name: string, make: (original: HostFunction) => HostFunction): void => {
    const key = Object.keys(imports).find((candidate) => (imports[candidate] as HostFunction).name === name);
    if (key === undefined) throw newError(importErrorType, "sqlite3 cannot use this version of node-sqlite3-wasm");
    imports[key] = make(imports[key] as HostFunction);
  };
  replace("_nodejsLock", () => (file, level) => lock(pathOf(file), file, level));
  replace("_nodejsUnlock", () => (file, level) => unlock(pathOf(file), file, level));
  replace("_nodejsClose", (close) => (file) => (unlock(pathOf(file), file, NONE), close(file, 0)));
  replace("_nodejsCheckReservedLock", () => (file, out) => {
    heap.setWord(out, Number(highestOther(pathOf(file), file) >= RESERVED));
    return OK;
  });
  requireProcess("sqlite3").on("exit", () => {
    for (const path of holders.keys()) release(path);
  });
}
