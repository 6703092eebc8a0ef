// The index of a write-ahead log, which SQLite's connections share by mapping the file NAME-shm into memory.
//
// WebAssembly cannot map a file. But SQLite counts on seeing others' writes only across a lock or a barrier. So each
// connection has a copy, and at those points writes the words that it has changed, and reads the file anew.
import { nodeModule } from "../node.ts";
import type { SqliteApi } from "./api.ts";
import type { Heap } from "./heap.ts";
import { BUSY, descriptorOf, OK, orCode, pathOf } from "./locks.ts";
import type { ByteLocks } from "./system-locks.ts";

const [NO_MEMORY, IOERR_SHMMAP, IOERR_SHMLOCK] = [7, 5386, 5130];
const [UNLOCKS, SHARES] = [1, 4];
const FIRST_LOCK_BYTE = 120;
/** Every connection shares this byte, so one that can have it alone knows that the index is left over. */
const IN_USE_BYTE = 128;
/** What describes the rest comes first. It is read before the rest, and written after it. */
const HEADER_WORDS = 34;
const REGION_BYTES = 32768;
/** Where `xShmMap` is in `sqlite3_io_methods`. `xShmLock`, `xShmBarrier` and `xShmUnmap` follow it. */
const METHODS_OFFSET = 52;

interface Region {
  readonly address: number;
  /** As it was last read. */
  readonly known: Int32Array;
}

interface Index {
  readonly descriptor: number;
  readonly regions: Region[];
  /** A barrier cannot report that it failed, so the next lock does. */
  hasFailed: boolean;
}

/** Adds the methods for shared memory to those of the engine's files, of which `anyFile` is one. */
export function addWalIndex(api: SqliteApi, heap: Heap, bytes: ByteLocks, anyFile: number): void {
  const fs = nodeModule("fs", "sqlite3");
  const indexes = new Map<number, Index>();
  const wordsOf = ({ address }: Region): Int32Array => new Int32Array(heap.bytes.buffer, address, REGION_BYTES / 4);

  function open(file: number): Index | undefined {
    const permissions = fs.fstatSync(descriptorOf(heap, file)).mode & 0o777;
    const descriptor = fs.openSync(
      `${pathOf(heap, file)}-shm`,
      fs.constants.O_RDWR | fs.constants.O_CREAT,
      permissions,
    );
    try {
      if (bytes.tryLock(descriptor, IN_USE_BYTE, 1)) fs.ftruncateSync(descriptor, 0);
      if (bytes.tryLock(descriptor, IN_USE_BYTE, 1, { shared: true }))
        indexes.set(file, { descriptor, regions: [], hasFailed: false });
    } finally {
      if (!indexes.has(file)) fs.closeSync(descriptor);
    }
    return indexes.get(file);
  }

  function writeChanges({ descriptor, regions }: Index): void {
    for (let number = regions.length - 1; number >= 0; number--) {
      const { known } = regions[number];
      const words = wordsOf(regions[number]);
      if (Buffer.compare(Buffer.from(known.buffer), Buffer.from(words.buffer, words.byteOffset, REGION_BYTES)) === 0)
        continue;
      for (let end = words.length; end > 0; end--) {
        let start = end;
        while (start > 0 && words[start - 1] !== known[start - 1]) start--;
        if (start === end) continue;
        fs.writeSync(descriptor, words, 4 * start, 4 * (end - start), number * REGION_BYTES + 4 * start);
        known.set(words.subarray(start, end), start);
        end = start + 1;
      }
    }
  }

  function read({ descriptor, regions }: Index, number: number): void {
    const { known } = regions[number];
    const header = number === 0 ? 4 * HEADER_WORDS : 0;
    if (header > 0) fs.readSync(descriptor, known, 0, header, 0);
    fs.readSync(descriptor, known, header, REGION_BYTES - header, number * REGION_BYTES + header);
    wordsOf(regions[number]).set(known);
  }

  function exchange(index: Index): void {
    writeChanges(index);
    for (const number of index.regions.keys()) read(index, number);
  }

  function map(file: number, wanted: number, _size: number, mayGrow: number, out: number): number {
    heap.setWord(out, 0);
    const index = indexes.get(file) ?? open(file);
    if (index === undefined) return BUSY;
    const { descriptor, regions } = index;
    const missing = (wanted + 1) * REGION_BYTES - fs.fstatSync(descriptor).size;
    if (missing > 0 && !mayGrow) return OK;
    if (missing > 0) fs.writeSync(descriptor, new Uint8Array(1), 0, 1, (wanted + 1) * REGION_BYTES - 1);
    while (regions.length <= wanted) {
      const address = api._malloc(REGION_BYTES);
      if (address === 0) return NO_MEMORY;
      read(index, regions.push({ address, known: new Int32Array(REGION_BYTES / 4) }) - 1);
    }
    heap.setWord(out, regions[wanted].address);
    return OK;
  }

  function lock(file: number, first: number, count: number, flags: number): number {
    const index = indexes.get(file)!;
    const offset = FIRST_LOCK_BYTE + first;
    if (flags & UNLOCKS) {
      try {
        writeChanges(index);
      } finally {
        bytes.unlock(index.descriptor, offset, count);
      }
      return OK;
    }
    if (index.hasFailed) return IOERR_SHMLOCK;
    const isTaken = bytes.tryLock(index.descriptor, offset, count, { shared: (flags & SHARES) !== 0 });
    exchange(index);
    return isTaken ? OK : BUSY;
  }

  function barrier(file: number): void {
    const index = indexes.get(file);
    if (index && orCode(IOERR_SHMLOCK, () => (exchange(index), OK)) !== OK) index.hasFailed = true;
  }

  function unmap(file: number, deletes: number): number {
    const index = indexes.get(file);
    if (index === undefined) return OK;
    indexes.delete(file);
    for (const { address } of index.regions) api._free(address);
    fs.closeSync(index.descriptor);
    if (deletes) fs.rmSync(`${pathOf(heap, file)}-shm`, { force: true });
    return OK;
  }

  const pointers = [
    api.addFunction((...args) => orCode(IOERR_SHMMAP, () => map(...(args as Parameters<typeof map>))), "iiiiii"),
    api.addFunction((...args) => orCode(IOERR_SHMLOCK, () => lock(...(args as Parameters<typeof lock>))), "iiiii"),
    api.addFunction(barrier, "vi"),
    api.addFunction((file, deletes) => orCode(IOERR_SHMMAP, () => unmap(file, deletes)), "iii"),
  ];
  const methods = heap.word(anyFile);
  for (const [at, pointer] of pointers.entries()) heap.setWord(methods + METHODS_OFFSET + 4 * at, pointer);
  // The version of the table that has them.
  heap.setWord(methods, 2);
}
