// Changing the file system.
import {
  computed,
  func,
  index,
  isTuple,
  linked,
  type Member,
  type Members,
  notImplementedError,
  truth,
  typeError,
  type Value,
  valueError,
} from "../../core/index.ts";
import { osError, systemCall } from "../../host/files/os-error.ts";
import {
  changeDirectory,
  currentDirectory,
  fileSystem,
  fsEncode,
  fspath,
  type HostPath,
  nameLike,
  rawPath,
} from "../../host/files/paths.ts";
import { flushUnflushed } from "../../host/files/unflushed.ts";
import { bytesOf } from "../../types/bytes/bytes.ts";
import { toDouble } from "../../types/float/convert.ts";
import { cInt } from "../_io/errors.ts";
import { handleArgument, hasDirectoryDescriptors, pathArgument, relativeTo } from "./arguments.ts";

type FileSystem = ReturnType<typeof fileSystem>;

function onPath(
  caller: string,
  path: Value,
  action: (fs: FileSystem, path: HostPath) => void,
  directory?: Value,
): void {
  const { host, shown } = relativeTo(directory, pathArgument(caller, path));
  systemCall(() => action(fileSystem(), host), shown);
}

function onPathOrHandle(
  caller: string,
  path: Value,
  byPath: (fs: FileSystem, path: HostPath) => void,
  byHandle: (fs: FileSystem, handle: number) => void,
  directory?: Value,
): void {
  flushUnflushed();
  const handle = handleArgument(path);
  if (handle === undefined) onPath(caller, path, byPath, directory);
  else systemCall(() => byHandle(fileSystem(), handle));
}

function removal(name: string, action: "unlinkSync" | "rmdirSync"): Member {
  return func("path, *, dir_fd?", (path: Value, directory?: Value) => {
    onPath(name, path, (fs, host) => fs[action](host), directory);
  });
}

function twoPaths(name: string, action: "renameSync" | "linkSync", others = ""): Member {
  return func(
    `src, dst, *, src_dir_fd?, dst_dir_fd?${others}`,
    (src: Value, dst: Value, first?: Value, second?: Value, follows: Value = false) => {
      const [from, to] = [
        relativeTo(first, pathArgument(name, src, "src")),
        relativeTo(second, pathArgument(name, dst, "dst")),
      ];
      const fs = fileSystem();
      systemCall(
        () => fs[action](truth(follows) ? fs.realpathSync.native(from.host) : from.host, to.host),
        from.shown,
        to.shown,
      );
    },
  );
}

function symlink(src: Value, dst: Value, _isDirectory?: Value, directory?: Value): void {
  const [from, to] = [pathArgument("symlink", src, "src"), relativeTo(directory, pathArgument("symlink", dst, "dst"))];
  systemCall(() => fileSystem().symlinkSync(rawPath(from.shown), to.host), from.shown, to.shown);
}

function readlink(path: Value, directory?: Value): Value {
  const { host, shown } = relativeTo(directory, pathArgument("readlink", path));
  return nameLike(
    shown,
    systemCall(() => fileSystem().readlinkSync(host, "buffer"), shown),
  );
}

function chmod(path: Value, mode: Value, directory?: Value, follows: Value = true): void {
  const bits = cInt(mode) & 0o7777;
  onPathOrHandle(
    "chmod",
    path,
    (fs, host) => {
      if (!truth(follows) && fs.lstatSync(host).isSymbolicLink())
        throw notImplementedError("chmod: follow_symlinks unavailable on this platform");
      fs.chmodSync(host, bits);
    },
    (fs, handle) => fs.fchmodSync(handle, bits),
    directory,
  );
}

function chown(path: Value, uid: Value, gid: Value, directory?: Value, follows: Value = true): void {
  const owner = [Number(index(uid)), Number(index(gid))] as const;
  onPathOrHandle(
    "chown",
    path,
    (fs, host) => (truth(follows) ? fs.chownSync : fs.lchownSync)(host, ...owner),
    (fs, handle) => fs.fchownSync(handle, ...owner),
    directory,
  );
}

/** As strings, since Node takes a negative number for the present. It keeps whole microseconds, rounding down. */
function timesToSet(times: Value, nanoseconds: Value | undefined): string[] {
  if (nanoseconds !== undefined) {
    if (times !== null) throw valueError("utime: you may specify either 'times' or 'ns' but not both");
    if (!isTuple(nanoseconds) || nanoseconds.length !== 2) throw typeError("utime: 'ns' must be a tuple of two ints");
    return nanoseconds.map((time) => `${(Number(BigInt(index(time)) / 1000n) + 0.5) / 1e6}`);
  }
  if (times === null) return [1, 2].map(() => `${Date.now() / 1000}`);
  if (!isTuple(times) || times.length !== 2)
    throw typeError("utime: 'times' must be either a tuple of two ints or None");
  return times.map((time) => `${(Math.round(toDouble(time) * 1e6) + 0.5) / 1e6}`);
}

function utime(path: Value, times: Value = null, nanoseconds?: Value, directory?: Value, follows: Value = true): void {
  const [accessed, modified] = timesToSet(times, nanoseconds);
  onPathOrHandle(
    "utime",
    path,
    (fs, host) => (truth(follows) ? fs.utimesSync : fs.lutimesSync)(host, accessed, modified),
    (fs, handle) => fs.futimesSync(handle, accessed, modified),
    directory,
  );
}

function truncate(path: Value, length: Value): void {
  const size = Number(index(length));
  if (size < 0) throw osError("EINVAL");
  onPathOrHandle(
    "truncate",
    path,
    (fs, host) => fs.truncateSync(host, size),
    (fs, handle) => fs.ftruncateSync(handle, size),
  );
}

/** `os` reads from these which functions take a descriptor. */
function systemCalls(): Value {
  const always = "FCHMOD FCHOWN FTRUNCATE FUTIMES LCHOWN LSTAT LUTIMES";
  const relative = "FCHOWNAT FDOPENDIR FSTATAT FUTIMESAT MKDIRAT OPENAT READLINKAT RENAMEAT SYMLINKAT UNLINKAT";
  return (hasDirectoryDescriptors() ? `${always} ${relative}` : always).split(" ").map((name) => `HAVE_${name}`);
}

export const fileSystemMembers = (): Members =>
  linked({
    fspath: func("path", (path: Value) => fspath(path)),
    getcwd: func("", currentDirectory),
    getcwdb: func("", () => bytesOf(fsEncode(currentDirectory()))),
    chdir: func("path", (path: Value) => {
      const { host, shown } = pathArgument("chdir", path);
      changeDirectory(host, shown);
    }),
    mkdir: func("path, mode?, *, dir_fd?", (path: Value, mode: Value = 0o777, directory?: Value) => {
      onPath("mkdir", path, (fs, host) => fs.mkdirSync(host, cInt(mode) & 0o7777), directory);
    }),
    rmdir: removal("rmdir", "rmdirSync"),
    unlink: removal("unlink", "unlinkSync"),
    remove: removal("remove", "unlinkSync"),
    rename: twoPaths("rename", "renameSync"),
    replace: twoPaths("replace", "renameSync"),
    link: twoPaths("link", "linkSync", ", follow_symlinks?"),
    symlink: func("src, dst, target_is_directory?, *, dir_fd?", symlink),
    readlink: func("path, *, dir_fd?", readlink),
    chmod: func("path, mode, *, dir_fd?, follow_symlinks?", chmod),
    fchmod: func("fd, mode", (fd: Value, mode: Value) => chmod(cInt(fd), mode)),
    chown: func("path, uid, gid, *, dir_fd?, follow_symlinks?", chown),
    fchown: func("fd, uid, gid", (fd: Value, uid: Value, gid: Value) => chown(cInt(fd), uid, gid)),
    lchown: func("path, uid, gid", (path: Value, uid: Value, gid: Value) => chown(path, uid, gid, null, false)),
    utime: func("path, times?, *, ns?, dir_fd?, follow_symlinks?", utime),
    truncate: func("path, length", truncate),
    ftruncate: func("fd, length, /", (fd: Value, length: Value) => truncate(cInt(fd), length)),
    _have_functions: computed(systemCalls),
  });
