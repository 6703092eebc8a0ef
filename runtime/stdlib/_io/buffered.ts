// BufferedReader, BufferedWriter and BufferedRandom.
import {
  allocate,
  builtinType,
  callMethod,
  constructor,
  findattr,
  getattr,
  getter,
  isError,
  linked,
  type Members,
  method,
  newError,
  type PyType,
  toSize,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { memoryErrorType, valueErrorType } from "../../exceptions/types.ts";
import { copiedBytes, bytesOf, requireBuffer, writableBuffer } from "../../types/bytes/bytes.ts";
import { bufferedBaseType, checkAble, DEFAULT_BUFFER_SIZE, finishing } from "./base.ts";
import { type Buffered, RandomBuffer, ReadBuffer, WriteBuffer } from "./buffer.ts";
import { cInt, optionalSize, refusePickling, unsupported } from "./errors.ts";
import { nestedRepr } from "./file-io.ts";
import { nextLine } from "./text-file.ts";

function init(self: Buffered, raw: Value, size: Value | undefined, canRead: boolean, canWrite: boolean): void {
  const bytes = toSize(size === undefined ? DEFAULT_BUFFER_SIZE : size);
  self.raw = self.direct = undefined;
  if (canRead && canWrite) checkAble(raw, "seekable");
  if (canRead) checkAble(raw, "readable");
  if (canWrite) checkAble(raw, "writable");
  if (bytes <= 0) throw valueError("buffer size must be strictly positive");
  if (bytes > 2 ** 40) throw newError(memoryErrorType);
  self.attach(raw, bytes, canRead, canWrite);
}

function flush(self: Buffered): void {
  self.checkOpen("flush of");
  self.drain();
  self.dropReadAhead();
}

function close(self: Buffered): void {
  if (self.isClosed()) return;
  finishing(
    () => callMethod(self, "flush"),
    () => {
      self.discard();
      callMethod(self.rawFile(), "close");
    },
  );
}

function detach(self: Buffered): Value {
  const raw = self.rawFile();
  callMethod(self, "flush");
  self.raw = null;
  self.direct = undefined;
  self.discard();
  return raw;
}

function seek(self: Buffered, offset: Value, whenceValue: Value = 0): Value {
  const whence = cInt(whenceValue);
  self.rawFile();
  if (whence < 0 || whence > 4) throw valueError(`whence value ${whence} unsupported`);
  self.checkOpen("seek of");
  checkAble(self.rawFile(), "seekable");
  return self.seek(toSize(offset, valueErrorType), whence);
}

function truncate(self: Buffered, size: Value = null): Value {
  self.checkOpen("truncate of");
  if (!self.canWrite) throw unsupported("truncate");
  flush(self);
  return callMethod(self.rawFile(), "truncate", size);
}

/** An attribute for a repr, which a detached file does without. */
export function shownAttribute(file: Value, name: string): string {
  try {
    const value = findattr(file, name);
    return value === undefined ? "" : ` ${name}=${nestedRepr(file, value)}`;
  } catch (error) {
    if (isError(error, valueErrorType)) return "";
    throw error;
  }
}

const common = (): Members =>
  linked({
    __repr__: method("", (self: Buffered) => `<${typeName(self)}${shownAttribute(self, "name")}>`),
    __getstate__: method("", refusePickling),
    close: method("", close),
    detach: method("", detach),
    seek: method("target, whence?, /", seek),
    tell: method("", (self: Buffered) => self.tell()),
    truncate: method("pos?, /", truncate),
    seekable: method("", (self: Buffered) => callMethod(self.rawFile(), "seekable")),
    fileno: method("", (self: Buffered) => callMethod(self.rawFile(), "fileno")),
    isatty: method("", (self: Buffered) => callMethod(self.rawFile(), "isatty")),
    raw: getter((self: Buffered) => self.raw ?? null),
    closed: getter((self: Buffered) => (self.direct ? self.isClosed() : getattr(self.rawFile(), "closed"))),
    name: getter((self: Buffered) => getattr(self.rawFile(), "name")),
    mode: getter((self: Buffered) => getattr(self.rawFile(), "mode")),
  });

function read(self: Buffered, size?: Value): Value {
  const count = optionalSize(size);
  self.rawFile();
  if (count < -1) throw valueError("read length must be non-negative or -1");
  self.checkOpen("read of");
  if (count >= 0 && count <= self.end - self.start) return copiedBytes(self.ahead, self.start, (self.start += count));
  const data = count < 0 ? self.readAll() : self.read(count);
  return data === undefined ? null : bytesOf(data);
}

function readInto(self: Buffered, buffer: Value, once: boolean): Value {
  const target = writableBuffer(buffer);
  self.checkOpen("readinto of");
  return self.readInto(target, once) ?? null;
}

function readLine(self: Buffered, size?: Value): Value {
  const limit = optionalSize(size);
  self.checkOpen("readline of");
  return (limit < 0 ? self.takeLine() : undefined) ?? bytesOf(self.readLine(limit));
}

const reading = (): Members =>
  linked({
    __next__: method("", nextLine),
    readable: method("", (self: Buffered) => callMethod(self.rawFile(), "readable")),
    read: method("size?, /", read),
    read1: method("size?, /", (self: Buffered, size: Value = -1) => {
      const count = toSize(size);
      self.checkOpen("read of");
      return bytesOf(self.read1(count < 0 ? self.size : count));
    }),
    readinto: method("buffer, /", (self: Buffered, buffer: Value) => readInto(self, buffer, false)),
    readinto1: method("buffer, /", (self: Buffered, buffer: Value) => readInto(self, buffer, true)),
    readline: method("size?, /", readLine),
    peek: method("size?, /", (self: Buffered, size: Value = 0) => {
      toSize(size);
      self.checkOpen("peek of");
      if (self.start === self.end) self.fill();
      return bytesOf(self.ahead.slice(self.start, self.end));
    }),
  });

const writing = (): Members =>
  linked({
    writable: method("", (self: Buffered) => callMethod(self.rawFile(), "writable")),
    flush: method("", flush),
    write: method("buffer, /", (self: Buffered, buffer: Value) => {
      const data = requireBuffer(buffer);
      if (self.isClosed()) throw valueError("write to closed file");
      self.write(data);
      return data.length;
    }),
  });

function creation(layout: new () => Buffered, canRead: boolean, canWrite: boolean): Members {
  return {
    __new__: constructor("*args, **kwargs", (cls: PyType) => allocate(cls, layout)),
    __init__: method("raw, buffer_size?", (self: Buffered, raw: Value, size?: Value) =>
      init(self, raw, size, canRead, canWrite),
    ),
  };
}

export const bufferedReaderType: PyType = builtinType(
  "_io.BufferedReader",
  () => ({
    bases: [bufferedBaseType],
    members: [
      creation(ReadBuffer, true, false),
      common(),
      reading(),
      { flush: method("", (self: Buffered) => callMethod(self.rawFile(), "flush")) },
    ],
  }),
  () => ReadBuffer,
);

export const bufferedWriterType: PyType = builtinType(
  "_io.BufferedWriter",
  () => ({ bases: [bufferedBaseType], members: [creation(WriteBuffer, false, true), common(), writing()] }),
  () => WriteBuffer,
);

export const bufferedRandomType: PyType = builtinType(
  "_io.BufferedRandom",
  () => ({ bases: [bufferedBaseType], members: [creation(RandomBuffer, true, true), common(), reading(), writing()] }),
  () => RandomBuffer,
);
