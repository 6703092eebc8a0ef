// Gives the engine our locks. node-sqlite3-wasm makes a folder for every kind of lock, which no other SQLite sees, and
// which makes the journal of a crashed writer look like a live one's, so that it is never rolled back.
import { newError } from "../../core/index.ts";
import { importErrorType } from "../../exceptions/types.ts";
import type { Heap } from "./heap.ts";

export const [OK, BUSY, IOERR_LOCK] = [0, 5, 3850];
export const [NONE, SHARED, RESERVED, PENDING, EXCLUSIVE] = [0, 1, 2, 3, 4];

/** Each takes the address of an `sqlite3_file`. `lock` and `unlock` give a result code. */
export interface Locking {
  lock(file: number, level: number): number;
  unlock(file: number, level: number): number;
  /** Whether another connection is writing. */
  isReserved(file: number): boolean;
}

export function descriptorOf(heap: Heap, file: number): number {
  return heap.word(file + 4);
}

export function pathOf(heap: Heap, file: number): string {
  return heap.text(heap.word(file + 12));
}

/** No exception may unwind through the engine. */
export function orCode(failure: number, action: () => number): number {
  try {
    return action();
  } catch {
    return failure;
  }
}

type HostFunction = (file: number, argument: number) => number;

/** Replaces the package's functions, whose keys are minified, among the imports of its WebAssembly. */
export function replaceLocking(imports: WebAssembly.ModuleImports, heap: Heap, locking: Locking): void {
  const replace = (name: string, make: (original: HostFunction) => HostFunction): void => {
    const key = Object.keys(imports).find((candidate) => (imports[candidate] as HostFunction).name === name);
    if (key === undefined) throw newError(importErrorType, "sqlite3 cannot use this version of node-sqlite3-wasm");
    imports[key] = make(imports[key] as HostFunction);
  };
  const unlock: HostFunction = (file, level) => orCode(IOERR_LOCK, () => locking.unlock(file, level));
  replace("_nodejsLock", () => (file, level) => orCode(IOERR_LOCK, () => locking.lock(file, level)));
  replace("_nodejsUnlock", () => unlock);
  replace("_nodejsClose", (close) => (file) => (unlock(file, NONE), close(file, 0)));
  replace(
    "_nodejsCheckReservedLock",
    () => (file, out) => orCode(IOERR_LOCK, () => (heap.setWord(out, Number(locking.isReserved(file))), OK)),
  );
}
