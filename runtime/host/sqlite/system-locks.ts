// The locks that every SQLite on Unix takes, on bytes of the database that hold no data. They belong to the open file,
// so they also hold between the connections of one program, and the system frees them when a program is killed.
import type { Heap } from "./heap.ts";
import { BUSY, descriptorOf, EXCLUSIVE, type Locking, NONE, OK, PENDING, RESERVED, SHARED } from "./locks.ts";

/** The part of the package fs-native-extensions that we use. */
export interface ByteLocks {
  tryLock(descriptor: number, offset: number, length: number, options?: { shared: boolean }): boolean;
  unlock(descriptor: number, offset: number, length: number): void;
}

const PENDING_BYTE = 0x40000000;
const RESERVED_BYTE = PENDING_BYTE + 1;
const READERS_START = PENDING_BYTE + 2;
const READERS_LENGTH = 510;
const FOR_READING = { shared: true };

/** @param onFirstLock Is given the first file that is locked. */
export function systemLocking(heap: Heap, bytes: ByteLocks, onFirstLock: (file: number) => void): Locking {
  const levels = new Map<number, number>();
  let isFirst = true;

  /** A writer that waits for the readers to leave holds the pending byte, which keeps new ones out. */
  function joinReaders(descriptor: number): boolean {
    if (!bytes.tryLock(descriptor, PENDING_BYTE, 1, FOR_READING)) return false;
    const joined = bytes.tryLock(descriptor, READERS_START, READERS_LENGTH, FOR_READING);
    bytes.unlock(descriptor, PENDING_BYTE, 1);
    return joined;
  }

  function take(file: number, level: number): boolean {
    const descriptor = descriptorOf(heap, file);
    if (level === SHARED) return joinReaders(descriptor);
    if (level === RESERVED) return bytes.tryLock(descriptor, RESERVED_BYTE, 1);
    if (levels.get(file) === RESERVED) {
      if (!bytes.tryLock(descriptor, PENDING_BYTE, 1)) return false;
      levels.set(file, PENDING);
    }
    return bytes.tryLock(descriptor, READERS_START, READERS_LENGTH);
  }

  return {
    lock(file, level) {
      if (isFirst) onFirstLock(file);
      isFirst = false;
      if (level <= (levels.get(file) ?? NONE)) return OK;
      if (!take(file, level)) return BUSY;
      levels.set(file, level);
      return OK;
    },

    unlock(file, level) {
      const held = levels.get(file) ?? NONE;
      if (held <= level) return OK;
      const descriptor = descriptorOf(heap, file);
      if (level === NONE) {
        levels.delete(file);
        bytes.unlock(descriptor, PENDING_BYTE, 2 + READERS_LENGTH);
        return OK;
      }
      levels.set(file, SHARED);
      if (held === EXCLUSIVE) bytes.tryLock(descriptor, READERS_START, READERS_LENGTH, FOR_READING);
      bytes.unlock(descriptor, PENDING_BYTE, 2);
      return OK;
    },

    isReserved(file) {
      if ((levels.get(file) ?? NONE) > SHARED) return true;
      const descriptor = descriptorOf(heap, file);
      if (!bytes.tryLock(descriptor, RESERVED_BYTE, 1, FOR_READING)) return true;
      bytes.unlock(descriptor, RESERVED_BYTE, 1);
      return false;
    },
  };
}
