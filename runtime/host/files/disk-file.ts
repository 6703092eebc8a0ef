// A file that was opened by its path.
//
// Nothing tells us when a program drops a file without closing it. So when too many are open, the oldest give their
// handles back to the host, and open the same file again if they are ever used.
import { newError, type Value } from "../../core/index.ts";
import { osErrorType } from "../../exceptions/types.ts";
import { errorCode } from "../node.ts";
import { ERRNO } from "./errno-table.ts";
import type { FileStatus, OpenFile } from "./open-file.ts";
import { osError, systemCall, translated } from "./os-error.ts";
import { absolute, fileSystem, type HostPath } from "./paths.ts";
import { readStream } from "./standard-file.ts";
import { flushUnflushed } from "./unflushed.ts";

/** Linux's value. It never reaches the host, because Node sets its own on every file. */
export const O_CLOEXEC = 0o2000000;

const MOST_HANDLES = 2048;
/** The most that one call into Node moves. */
const MOST_BYTES = 2 ** 30;

/** The regular files that hold a handle, oldest first. */
const holders = new Set<DiskFile>();

/** Takes the handles of the older half, and gives whether any came free. */
function reclaimHandles(): boolean {
  const before = holders.size;
  for (const file of [...holders].slice(0, Math.ceil(before / 2))) file.park();
  return holders.size < before;
}

function openHandle(path: HostPath, flags: number, mode: number): number {
  if (holders.size >= MOST_HANDLES) reclaimHandles();
  for (;;) {
    try {
      return fileSystem().openSync(path, flags, mode);
    } catch (error) {
      if (errorCode(error) !== "EMFILE" || !reclaimHandles()) throw error;
    }
  }
}

export class DiskFile implements OpenFile {
  declare references: number;
  declare blocking: boolean;
  declare readonly path: HostPath;
  declare readonly isDirectory: boolean;
  declare readonly isStream: boolean;
  declare private readonly flags: number;
  declare private readonly inode: number;
  declare private held: number | undefined;
  /** `undefined` after an append: the end, wherever that is. */
  declare private position: number | undefined;

  constructor(path: HostPath, flags: number, mode: number, shown: Value) {
    flushUnflushed();
    this.references = 0;
    this.blocking = true;
    this.flags = flags;
    this.position = 0;
    this.held = systemCall(() => openHandle(path, flags, mode), shown);
    const status = fileSystem().fstatSync(this.held);
    this.path = absolute(path);
    this.inode = status.ino;
    this.isDirectory = status.isDirectory();
    this.isStream = !status.isFile() && !status.isBlockDevice() && !this.isDirectory && path !== "/dev/null";
    if (status.isFile()) holders.add(this);
  }

  /** Gives the handle back, unless the path no longer leads to this file. */
  park(): void {
    holders.delete(this);
    try {
      if (fileSystem().statSync(this.path).ino !== this.inode) return;
    } catch {
      return;
    }
    this.close();
  }

  handle(): number {
    if (this.held !== undefined) return this.held;
    const fs = fileSystem();
    if (systemCall(() => fs.statSync(this.path, { throwIfNoEntry: false }))?.ino !== this.inode) {
      const why = `py2js had to release this file while over ${MOST_HANDLES} were open, and it has moved since`;
      throw newError(osErrorType, ERRNO.ESTALE[0], why, this.path.toString());
    }
    const { O_CREAT, O_EXCL, O_TRUNC } = fs.constants;
    this.held = systemCall(() => openHandle(this.path, this.flags & ~(O_CREAT | O_EXCL | O_TRUNC), 0));
    holders.add(this);
    return this.held;
  }

  private offset(): number {
    return (this.position ??= Number(this.status().size));
  }

  read(into: Uint8Array): number {
    if (this.isStream) return readStream(this.handle(), into);
    const start = this.offset();
    try {
      const count = fileSystem().readSync(this.handle(), into, 0, Math.min(into.length, MOST_BYTES), start);
      this.position = start + count;
      return count;
    } catch (error) {
      throw translated(error);
    }
  }

  write(data: Uint8Array): number {
    const fs = fileSystem();
    const start = this.isStream || this.flags & fs.constants.O_APPEND ? null : this.offset();
    const count = systemCall(() => fs.writeSync(this.handle(), data, 0, Math.min(data.length, MOST_BYTES), start));
    this.position = start === null ? undefined : start + count;
    return count;
  }

  seek(offset: number, whence: number): number {
    if (this.isStream) throw osError("ESPIPE");
    const target = offset + (whence === 0 ? 0 : whence === 1 ? this.offset() : Number(this.status().size));
    if (target < 0 || whence < 0 || whence > 2 || !Number.isSafeInteger(target)) throw osError("EINVAL");
    return (this.position = target);
  }

  status(): FileStatus {
    return systemCall(() => fileSystem().fstatSync(this.handle(), { bigint: true }));
  }

  close(): void {
    const { held } = this;
    this.held = undefined;
    holders.delete(this);
    if (held !== undefined) systemCall(() => fileSystem().closeSync(held));
  }
}
