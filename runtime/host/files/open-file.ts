// What a file descriptor refers to.
import type { BigIntStats } from "node:fs";
import { osError } from "./os-error.ts";

export type FileStatus = Pick<
  BigIntStats,
  "mode" | "ino" | "dev" | "nlink" | "uid" | "gid" | "size" | "blksize" | "blocks" | "rdev" | `${"a" | "m" | "c"}timeNs`
>;

export interface OpenFile {
  /** How many descriptors refer to it. */
  references: number;
  blocking: boolean;
  /** Gives 0 at the end, and `undefined` when it would block and must not. */
  read(into: Uint8Array): number | undefined;
  write(data: Uint8Array): number | undefined;
  status(): FileStatus;
  /** The process's own descriptor, where there is one. */
  handle?(): number;
  seek?(offset: number, whence: number): number;
  /** Whether a read would return at once. Absent when it always would. */
  isReady?(): boolean;
  close?(): void;
}

/** The status of something that is not on a disk. */
export function syntheticStatus(mode: bigint): FileStatus {
  const times = { atimeNs: 0n, mtimeNs: 0n, ctimeNs: 0n };
  return {
    mode,
    ino: 0n,
    dev: 0n,
    nlink: 1n,
    uid: 0n,
    gid: 0n,
    size: 0n,
    blksize: 4096n,
    blocks: 0n,
    rdev: 0n,
    ...times,
  };
}

export function handleOf(file: OpenFile): number {
  if (file.handle === undefined) throw osError("EINVAL");
  return file.handle();
}

export function seekFile(file: OpenFile, offset: number, whence: number): number {
  if (file.seek === undefined) throw osError("ESPIPE");
  return file.seek(offset, whence);
}
