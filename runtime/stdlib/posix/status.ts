// `stat` and its kin.
import {
  computed,
  findIndex,
  float,
  func,
  int,
  linked,
  type Members,
  notImplementedError,
  type PyType,
  truth,
  tuple,
  type Value,
} from "../../core/index.ts";
import { fileAt } from "../../host/files/descriptors.ts";
import type { FileStatus } from "../../host/files/open-file.ts";
import { systemCall } from "../../host/files/os-error.ts";
import { fileSystem } from "../../host/files/paths.ts";
import { flushUnflushed } from "../../host/files/unflushed.ts";
import { structSequenceType } from "../../types/struct-sequence.ts";
import { cInt } from "../_io/errors.ts";
import { descriptorNumber, OR_DESCRIPTOR, type PathArgument, pathArgument, relativeTo } from "./arguments.ts";

let statType: PyType | undefined;
let statvfsType: PyType | undefined;

function statResultType(): PyType {
  const visible = "mode ino dev nlink uid gid size atime mtime ctime";
  const hidden = "atime mtime ctime atime_ns mtime_ns ctime_ns blksize blocks rdev";
  const named = (names: string): string[] => names.split(" ").map((name) => `st_${name}`);
  return (statType ??= structSequenceType("os.stat_result", [...named(visible), ...named(hidden)], 10));
}

function statResult(status: FileStatus): Value {
  const { mode, ino, dev, nlink, uid, gid, size, blksize, blocks, rdev } = status;
  // Node can set only whole microseconds, and a time that is copied to another file must compare equal there.
  const times = [status.atimeNs, status.mtimeNs, status.ctimeNs].map((time) => time - (time % 1000n));
  const seconds = times.map((time) => time / 1000000000n - (time % 1000000000n < 0n ? 1n : 0n));
  return (statType ?? statResultType())(
    tuple([
      ...[mode, ino, dev, nlink, uid, gid, size, ...seconds].map(int),
      ...times.map((time, which) => float(Number(seconds[which]) + 1e-9 * Number(time - seconds[which] * 1000000000n))),
      ...[...times, blksize, blocks, rdev].map(int),
    ]),
  );
}

export function statPath({ host, shown }: PathArgument, followsLinks: boolean): Value {
  flushUnflushed();
  const fs = fileSystem();
  return statResult(systemCall(() => (followsLinks ? fs.statSync : fs.lstatSync)(host, { bigint: true }), shown));
}

function fstat(fd: Value): Value {
  flushUnflushed();
  return statResult(fileAt(cInt(fd)).status());
}

function statvfsResultType(): PyType {
  const names = "bsize frsize blocks bfree bavail files ffree favail flag namemax".split(" ");
  return (statvfsType ??= structSequenceType(
    "os.statvfs_result",
    names.map((name) => `f_${name}`),
  ));
}

function statvfs(path: Value): Value {
  const { host, shown } = pathArgument("statvfs", path);
  const { bsize, blocks, bfree, bavail, files, ffree } = systemCall(
    () => fileSystem().statfsSync(host, { bigint: true }),
    shown,
  );
  return statvfsResultType()(tuple([...[bsize, bsize, blocks, bfree, bavail, files, ffree, ffree].map(int), 0, 255]));
}

function access(path: Value, mode: Value, directory?: Value, effective: Value = false, follows: Value = true): boolean {
  if (truth(effective) || !truth(follows))
    throw notImplementedError(
      `access: ${truth(effective) ? "effective_ids" : "follow_symlinks"} unavailable on this platform`,
    );
  const [{ host }, bits] = [relativeTo(directory, pathArgument("access", path)), cInt(mode)];
  try {
    fileSystem().accessSync(host, bits);
    return true;
  } catch {
    return false;
  }
}

export const statusMembers = (): Members =>
  linked({
    stat_result: computed(statResultType),
    statvfs_result: computed(statvfsResultType),
    stat: func("path, *, dir_fd?, follow_symlinks?", (path: Value, directory?: Value, follows: Value = true) => {
      if (findIndex(path) !== undefined) return fstat(descriptorNumber(path));
      return statPath(relativeTo(directory, pathArgument("stat", path, "path", OR_DESCRIPTOR)), truth(follows));
    }),
    lstat: func("path, *, dir_fd?", (path: Value, directory?: Value) => {
      return statPath(relativeTo(directory, pathArgument("lstat", path)), false);
    }),
    fstat: func("fd", fstat),
    statvfs: func("path", statvfs),
    access: func("path, mode, *, dir_fd?, effective_ids?, follow_symlinks?", access),
    F_OK: 0,
    X_OK: 1,
    W_OK: 2,
    R_OK: 4,
  });
