import { mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { crc32 } from "node:zlib";
import { readBorrowed } from "./borrowed-read.ts";
import { checksum } from "./checksum.ts";
import { requireDependency } from "./installation.ts";

const CRC_BYTES = 4;
const DAY_MS = 24 * 60 * 60 * 1000;
const KEEP_MS = 30 * DAY_MS;
const ENTRY_NAME = /^[\da-f]{16}\.py2js(\.\w+)?$/;

function defaultFolder(): string {
  const { PY2JS_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  if (PY2JS_CACHE_DIR) return PY2JS_CACHE_DIR;
  const home = (): string => HOME || (requireDependency("node:os") as typeof import("node:os")).homedir();
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(home(), ".cache"), "py2js");
}

/** The cache holds code that we run, so a folder that someone else can write to is not used. */
function openPrivateFolder(): string | null {
  try {
    const folder = defaultFolder();
    if (!statSync(folder, { throwIfNoEntry: false })) mkdirSync(folder, { recursive: true, mode: 0o700 });
    const { uid, mode } = statSync(folder);
    return !process.getuid || (uid === process.getuid() && (mode & 0o022) === 0) ? folder : null;
  } catch {
    return null;
  }
}

/**
 * Bytes kept between runs. An entry holds its key and its `stamp` (what it was made from) in full, so it is never
 * stale, and a checksum, so it is never damaged. Every failure of the disk reads as a miss.
 */
export class Cache {
  readonly #folder = openPrivateFolder();
  #swept = false;

  /** The bytes are good until the next read. */
  get(key: string, stamp: Uint8Array): Buffer | undefined {
    if (this.#folder === null) return undefined;
    let entry: Buffer;
    try {
      entry = readBorrowed(fileFor(this.#folder, key));
    } catch {
      return undefined;
    }
    const header = headerFor(key, stamp);
    const body = entry.subarray(CRC_BYTES);
    if (!header.equals(body.subarray(0, header.length))) return undefined;
    return entry.readUInt32LE() === crc32(body) ? body.subarray(header.length) : undefined;
  }

  set(key: string, stamp: Uint8Array, value: Uint8Array): void {
    if (this.#folder === null) return;
    const file = fileFor(this.#folder, key);
    const draft = `${file}.${process.pid}_${Math.random().toString(36).slice(2)}`;
    const entry = Buffer.concat([Buffer.alloc(CRC_BYTES), headerFor(key, stamp), value]);
    entry.writeUInt32LE(crc32(entry.subarray(CRC_BYTES)));
    try {
      try {
        writeFileSync(draft, entry, { mode: 0o600 });
        renameSync(draft, file);
      } finally {
        rmSync(draft, { force: true });
      }
      if (!this.#swept) sweep(this.#folder);
      this.#swept = true;
    } catch {
      // Read-only or full: the next run does the work again.
    }
  }
}

function fileFor(folder: string, key: string): string {
  return `${folder}${sep}${checksum(Buffer.from(key))}.py2js`;
}

/** It is padded, since V8 copies bytecode that does not start on a word. */
function headerFor(key: string, stamp: Uint8Array): Buffer {
  const label = Buffer.from(`${JSON.stringify(key)}${stamp.length}:`);
  return Buffer.concat([label, stamp, Buffer.alloc(-(CRC_BYTES + label.length + stamp.length) & 7, " ")]);
}

/** Once a day, removes our entries that have not been used for a month. */
function sweep(folder: string): void {
  const marker = join(folder, "last-sweep.py2js");
  const now = Date.now();
  if (now - (statSync(marker, { throwIfNoEntry: false })?.mtimeMs ?? 0) < DAY_MS) return;
  writeFileSync(marker, "");
  for (const name of readdirSync(folder).filter((entry) => ENTRY_NAME.test(entry))) {
    const status = statSync(join(folder, name), { throwIfNoEntry: false });
    if (status && now - Math.max(status.atimeMs, status.mtimeMs) > KEEP_MS) rmSync(join(folder, name), { force: true });
  }
}
