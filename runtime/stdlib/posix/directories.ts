// Listing directories.
import type { Dirent } from "node:fs";
import {
  builtinType,
  classMethod,
  findIndex,
  func,
  getattr,
  getter,
  isError,
  iteratorType,
  linked,
  type Members,
  method,
  PyIterator,
  PyObject,
  type PyType,
  repr,
  truth,
  type Value,
} from "../../core/index.ts";
import { fileNotFoundErrorType } from "../../exceptions/types.ts";
import { systemCall } from "../../host/files/os-error.ts";
import { fileSystem, fsEncode, nameLike } from "../../host/files/paths.ts";
import { genericAlias } from "../../types/generic-alias.ts";
import { joinBytes } from "../_io/byte-arrays.ts";
import { type PathArgument, pathArgument, relativeTo } from "./arguments.ts";
import { statPath } from "./status.ts";

/** A path, or a descriptor, in which case it is its own `directory`. */
interface Listed extends PathArgument {
  readonly directory?: Value;
}

function listed(caller: string, value: Value = null): Listed {
  if (findIndex(value) === undefined)
    return pathArgument(caller, value ?? ".", "path", "bytes, os.PathLike, integer or None");
  return { host: relativeTo(value, pathArgument(caller, ".")).host, shown: value, directory: value };
}

/** In the order in which the file system gives them, as CPython lists them. Node's `readdir` would sort them. */
function readEntries({ host, shown }: PathArgument): Dirent[] {
  return systemCall(() => {
    const directory = fileSystem().opendirSync(host, { encoding: "buffer" as BufferEncoding, bufferSize: 256 });
    try {
      const entries: Dirent[] = [];
      for (let entry = directory.readSync(); entry !== null; entry = directory.readSync()) entries.push(entry);
      return entries;
    } finally {
      directory.closeSync();
    }
  }, shown);
}

function nameOf(entry: Dirent): Uint8Array {
  return entry.name as unknown as Uint8Array;
}

class DirectoryEntry extends PyObject {
  declare readonly entry: Dirent;
  declare readonly name: Value;
  declare readonly path: Value;
  declare readonly directory: Value | undefined;
  /** The results of `lstat` and `stat`. */
  private readonly known: Value[] = [];

  constructor({ shown, directory }: Listed, entry: Dirent) {
    super();
    const parent = directory === undefined ? shown : "";
    const start = fsEncode(parent);
    const separator = Uint8Array.from(start.length === 0 || start.at(-1) === 47 ? [] : [47]);
    this.directory = directory;
    this.entry = entry;
    this.name = nameLike(parent, nameOf(entry));
    this.path = nameLike(parent, joinBytes([start, separator, nameOf(entry)]));
  }

  get cls(): PyType {
    return directoryEntryType;
  }

  stat(follows: Value = true): Value {
    const isFollowed = truth(follows) && this.entry.isSymbolicLink();
    return (this.known[+isFollowed] ??= statPath(
      relativeTo(this.directory, pathArgument("stat", this.path)),
      isFollowed,
    ));
  }

  hasKind(kind: number, isOwnKind: boolean, follows: Value = true): boolean {
    if (!truth(follows) || !this.entry.isSymbolicLink()) return isOwnKind;
    try {
      return ((getattr(this.stat(), "st_mode") as number) & 0o170000) === kind;
    } catch (error) {
      if (isError(error, fileNotFoundErrorType)) return false;
      throw error;
    }
  }
}

const directoryEntryType: PyType = builtinType(
  "posix.DirEntry",
  () => ({
    final: true,
    members: linked({
      __repr__: method("", (self: DirectoryEntry) => `<DirEntry ${repr(self.name)}>`),
      __fspath__: method("", (self: DirectoryEntry) => self.path),
      __class_getitem__: classMethod("item, /", genericAlias),
      name: getter((self: DirectoryEntry) => self.name),
      path: getter((self: DirectoryEntry) => self.path),
      stat: method("*, follow_symlinks?", (self: DirectoryEntry, follows?: Value) => self.stat(follows)),
      inode: method("", (self: DirectoryEntry) => getattr(self.stat(false), "st_ino")),
      is_dir: method("*, follow_symlinks?", (self: DirectoryEntry, follows?: Value) =>
        self.hasKind(0o040000, self.entry.isDirectory(), follows),
      ),
      is_file: method("*, follow_symlinks?", (self: DirectoryEntry, follows?: Value) =>
        self.hasKind(0o100000, self.entry.isFile(), follows),
      ),
      is_symlink: method("", (self: DirectoryEntry) => self.entry.isSymbolicLink()),
      is_junction: method("", () => false),
    }),
  }),
  DirectoryEntry,
);

class DirectoryScan extends PyIterator {
  declare readonly parent: Listed;
  /** The next is last. */
  declare entries: Dirent[];

  constructor(path: Listed) {
    super();
    this.parent = path;
    this.entries = readEntries(path).reverse();
  }

  get cls(): PyType {
    return scanType;
  }

  next(): Value | undefined {
    const entry = this.entries.pop();
    return entry && new DirectoryEntry(this.parent, entry);
  }
}

function close(self: DirectoryScan): void {
  self.entries = [];
}

const scanType: PyType = iteratorType("posix.ScandirIterator", DirectoryScan, () => ({
  members: { __enter__: method("", (self: Value) => self), __exit__: method("*args", close), close: method("", close) },
}));

export const directoryMembers = (): Members =>
  linked({
    DirEntry: directoryEntryType,
    scandir: func("path?", (path?: Value) => new DirectoryScan(listed("scandir", path))),
    listdir: func("path?", (value?: Value) => {
      const path = listed("listdir", value);
      return readEntries(path).map((entry) => nameLike(path.directory === undefined ? path.shown : "", nameOf(entry)));
    }),
  });
