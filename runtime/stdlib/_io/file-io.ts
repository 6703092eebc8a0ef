// FileIO: unbuffered bytes over a file descriptor.
import {
  allocate,
  builtinType,
  call,
  constructor,
  findattr,
  findIndex,
  getter,
  guardedRepr,
  intValue,
  linked,
  method,
  PyObject,
  type PyType,
  repr,
  runtimeError,
  setattr,
  toSize,
  truth,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { runtimeWarningType } from "../../exceptions/types.ts";
import { warn } from "../../exceptions/warn.ts";
import { closeDescriptor, fileAt, isTerminal, newDescriptor } from "../../host/files/descriptors.ts";
import { DiskFile, O_CLOEXEC } from "../../host/files/disk-file.ts";
import { handleOf, type OpenFile, seekFile } from "../../host/files/open-file.ts";
import { osError, systemCall } from "../../host/files/os-error.ts";
import { fileSystem, fspath, hostPath } from "../../host/files/paths.ts";
import { bytesOf, requireBuffer, writableBuffer } from "../../types/bytes/bytes.ts";
import { closeBase, DEFAULT_BUFFER_SIZE, finishing, rawBaseType } from "./base.ts";
import { withRoom } from "./byte-arrays.ts";
import { cInt, optionalSize, refusePickling, textArgument, unsupported } from "./errors.ts";

export class FileIO extends PyObject {
  /** -1 once it is closed. */
  fd = -1;
  mode = "rb";
  canRead = false;
  canWrite = false;
  closesFd = true;
  wasClosed = false;

  get cls(): PyType {
    return fileIOType;
  }

  descriptor(): number {
    if (this.fd < 0) throw valueError("I/O operation on closed file");
    return this.fd;
  }

  file(): OpenFile {
    return fileAt(this.descriptor());
  }

  reader(): OpenFile {
    const file = this.file();
    if (!this.canRead) throw unsupported("File not open for reading");
    return file;
  }

  writer(): OpenFile {
    const file = this.file();
    if (!this.canWrite) throw unsupported("File not open for writing");
    return file;
  }

  isSeekable(): boolean {
    const file = this.file();
    return file instanceof DiskFile && !file.isStream;
  }

  readAll(): Uint8Array | undefined {
    const file = this.reader();
    const expected = this.isSeekable() ? Number(file.status().size) - seekFile(file, 0, 1) : 8191;
    // One byte more, so that the read which finds the end needs no larger array.
    let data: Uint8Array = new Uint8Array(Math.max(expected, 0) + 1);
    for (let used = 0; ;) {
      if (used === data.length) data = withRoom(data, used, used + 8192);
      const count = file.read(data.subarray(used));
      if (count === undefined && used === 0) return undefined;
      if (!count) return data.length - used > 1 ? data.slice(0, used) : data.subarray(0, used);
      used += count;
    }
  }
}

function openFlags(self: FileIO, kind: string): number {
  const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_TRUNC, O_EXCL, O_APPEND } = fileSystem().constants;
  const access = self.canRead ? (self.canWrite ? O_RDWR : O_RDONLY) : O_WRONLY;
  return kind === "r" ? access : access | O_CREAT | (kind === "w" ? O_TRUNC : kind === "x" ? O_EXCL : O_APPEND);
}

function openPath(name: Value, flags: number, opener: Value): number {
  const path = hostPath(fspath(name));
  if (opener === null) return newDescriptor(new DiskFile(path, flags, 0o666, name));
  const result = call(opener, name, flags | O_CLOEXEC);
  if (intValue(result) === undefined) throw typeError("expected integer from opener");
  const fd = cInt(result);
  if (fd < 0) throw valueError(`opener returned ${fd}`);
  return fd;
}

function initFileIO(
  self: FileIO,
  name: Value,
  modeValue: Value = "r",
  closefd: Value = true,
  opener: Value = null,
): void {
  const mode = textArgument("FileIO() argument 'mode'", modeValue);
  if (self.fd >= 0) release(self);
  if (typeof name === "boolean") warn(runtimeWarningType, "bool is used as a file descriptor");
  const given = findIndex(name);
  const isDescriptor = given !== undefined && given >= -0x80000000 && given <= 0x7fffffff;
  if (!isDescriptor) fspath(name);
  else if (given < 0) throw valueError("negative file descriptor");
  if (mode.includes("\0")) throw valueError("embedded null character");
  if (/[^rwxab+]/.test(mode)) throw valueError(`invalid mode: ${mode}`);
  const [, kind, plus] = /^([rwxa])(\+?)$/.exec(mode.replaceAll("b", "").replace(/^\+(.)/, "$1+")) ?? [];
  if (!kind) throw valueError("Must have exactly one of create/read/write/append mode and at most one plus");
  self.canRead = kind === "r" || plus !== "";
  self.canWrite = kind !== "r" || plus !== "";
  self.mode = `${plus && kind === "w" ? "r" : kind}b${plus}`;
  self.closesFd = truth(closefd);
  if (!isDescriptor && !self.closesFd) throw valueError("Cannot use closefd=False with file name");
  const fd = isDescriptor ? Number(given) : openPath(name, openFlags(self, kind), opener);
  try {
    const file = fileAt(fd);
    if (file instanceof DiskFile && file.isDirectory) throw osError("EISDIR", name);
    setattr(self, "name", name);
    self.fd = fd;
    self.wasClosed = false;
    if (kind === "a" && self.isSeekable()) seekFile(file, 0, 2);
  } catch (error) {
    if (!isDescriptor) closeDescriptor(fd);
    throw error;
  }
}

function release(self: FileIO): void {
  const { fd } = self;
  self.fd = -1;
  if (fd >= 0 && self.closesFd) closeDescriptor(fd);
}

function read(self: FileIO, size?: Value): Value {
  const wanted = optionalSize(size);
  if (wanted < 0) return readAll(self);
  const data = new Uint8Array(wanted);
  const count = self.reader().read(data);
  return count === undefined ? null : bytesOf(count === wanted ? data : data.slice(0, count));
}

function readAll(self: FileIO): Value {
  const data = self.readAll();
  return data === undefined ? null : bytesOf(data);
}

function truncate(self: FileIO, size: Value = null): Value {
  const file = self.writer();
  const length = size === null ? seekFile(file, 0, 1) : toSize(size);
  if (length < 0) throw osError("EINVAL");
  systemCall(() => fileSystem().ftruncateSync(handleOf(file), length));
  return length;
}

function describe(self: FileIO): string {
  if (self.fd < 0) return `<${typeName(self)} [closed]>`;
  const name = findattr(self, "name");
  const which = name === undefined ? `fd=${self.fd}` : `name=${nestedRepr(self, name)}`;
  return `<${typeName(self)} ${which} mode='${self.mode}' closefd=${repr(self.closesFd)}>`;
}

/** The repr of a file's attribute, which must not lead back to the file. */
export function nestedRepr(file: Value, attribute: Value): string {
  const text = guardedRepr(file, "", () => repr(attribute));
  if (text === "") throw runtimeError(`reentrant call inside ${typeName(file)}.__repr__`);
  return text;
}

export const fileIOType: PyType = builtinType(
  "_io.FileIO",
  () => ({
    bases: [rawBaseType],
    members: linked({
      __new__: constructor("*args, **kwargs", (cls: PyType) => allocate(cls, FileIO)),
      __init__: method("file, mode?, closefd?, opener?", initFileIO),
      __repr__: method("", describe),
      __getstate__: method("", refusePickling),
      read: method("size?, /", read),
      readall: method("", readAll),
      readinto: method("buffer, /", (self: FileIO, buffer: Value) => self.reader().read(writableBuffer(buffer))),
      write: method("b, /", (self: FileIO, data: Value) => self.writer().write(requireBuffer(data))),
      seek: method("pos, whence?, /", (self: FileIO, offset: Value, whence: Value = 0) =>
        seekFile(self.file(), toSize(offset), cInt(whence)),
      ),
      tell: method("", (self: FileIO) => seekFile(self.file(), 0, 1)),
      truncate: method("size?, /", truncate),
      close: method("", (self: FileIO) =>
        finishing(
          () => closeBase(self),
          () => release(self),
        ),
      ),
      seekable: method("", (self: FileIO) => self.isSeekable()),
      readable: method("", (self: FileIO) => (self.descriptor(), self.canRead)),
      writable: method("", (self: FileIO) => (self.descriptor(), self.canWrite)),
      fileno: method("", (self: FileIO) => self.descriptor()),
      isatty: method("", (self: FileIO) => isTerminal(self.descriptor())),
      closed: getter((self: FileIO) => self.fd < 0),
      closefd: getter((self: FileIO) => self.closesFd),
      mode: getter((self: FileIO) => self.mode),
      _blksize: getter((self: FileIO) => Number(self.file().status().blksize) || DEFAULT_BUFFER_SIZE),
    }),
  }),
  FileIO,
);
