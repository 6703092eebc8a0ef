// The abstract bases of all files, which Python code subclasses.
import {
  allocate,
  builtinType,
  callMethod,
  constructor,
  findattr,
  forEach,
  getter,
  instanceDict,
  iterate,
  length,
  linked,
  lookupInMro,
  type Member,
  method,
  newError,
  type PyType,
  stopIteration,
  toException,
  toSize,
  truth,
  typeError,
  typeName,
  type Value,
  valueError,
  isPythonFunction,
} from "../../core/index.ts";
import { reportUnraisable } from "../../exceptions/display.ts";
import { notImplementedErrorType } from "../../exceptions/types.ts";
import { onExit } from "../../host/exit.ts";
import { flushAtExit } from "../../host/files/unflushed.ts";
import { bytearrayType } from "../../types/bytes/type.ts";
import { bytesOf, PyBytes, requireBuffer, writableBuffer } from "../../types/bytes/bytes.ts";
import { joinBytes } from "./byte-arrays.ts";
import { closedError, ioError, optionalSize, unsupported } from "./errors.ts";

export const DEFAULT_BUFFER_SIZE = 128 * 1024;

type BaseFile = Value & { wasClosed?: boolean };

/** Files with a `close` written in Python, such as a GzipFile, which may have more to write. */
const unclosed = new Set<Value>();

function closeAtExit(): void {
  flushAtExit();
  for (const file of unclosed) {
    unclosed.delete(file);
    try {
      if (!isClosed(file) && truth(callMethod(file, "writable"))) callMethod(file, "close");
    } catch (thrown) {
      // One whose `__init__` failed is no file at all.
      const error = toException(thrown);
      if (error.fields?.errno) reportUnraisable(error, "Exception ignored while closing a file at exit");
    }
  }
}

function newFile(cls: PyType): Value {
  const file = allocate(cls, Object as never) as Value;
  if (isPythonFunction(lookupInMro(cls, "close")!)) {
    unclosed.add(file);
    onExit("objects", closeAtExit);
  }
  return file;
}

export function isClosed(file: Value): boolean {
  return truth(findattr(file, "closed") ?? false);
}

export function checkOpen(file: Value): void {
  if (isClosed(file)) throw closedError();
}

export function checkAble(file: Value, ability: "readable" | "writable" | "seekable"): true {
  if (callMethod(file, ability) !== true) throw unsupported(`File or stream is not ${ability}.`);
  return true;
}

/** `try: first() finally: second()`. */
export function finishing(first: () => void, second: () => void): void {
  try {
    first();
  } catch (thrown) {
    const earlier = toException(thrown);
    try {
      second();
    } catch (laterThrown) {
      const later = toException(laterThrown);
      if (later !== earlier) later.context = earlier;
      throw later;
    }
    throw earlier;
  }
  second();
}

export function closeBase(self: BaseFile): void {
  unclosed.delete(self);
  if (self.wasClosed) return;
  try {
    callMethod(self, "flush");
  } finally {
    self.wasClosed = true;
  }
}

function bytesFrom(file: Value, name: string, size: number): Uint8Array {
  const result = callMethod(file, name, size);
  if (result instanceof PyBytes) return requireBuffer(result);
  throw ioError(`${name}() should have returned a bytes object, not '${typeName(result)}'`);
}

function readLine(self: Value, size?: Value): Value {
  let remaining = optionalSize(size);
  const canPeek = findattr(self, "peek") !== undefined;
  const parts: Uint8Array[] = [];
  while (remaining !== 0 && parts.at(-1)?.at(-1) !== 10) {
    const ahead = canPeek ? bytesFrom(self, "peek", 1) : undefined;
    const wanted = (ahead && (ahead.indexOf(10) + 1 || ahead.length)) || 1;
    const part = bytesFrom(self, "read", remaining < 0 ? wanted : Math.min(wanted, remaining));
    if (part.length === 0) break;
    parts.push(part);
    if (remaining > 0) remaining = Math.max(0, remaining - part.length);
  }
  return bytesOf(joinBytes(parts));
}

function readLines(self: Value, hint?: Value): Value {
  const limit = optionalSize(hint);
  const lines: Value[] = [];
  const stepper = iterate(self);
  let total = 0;
  for (let line = stepper.next(); line !== undefined; line = stepper.next()) {
    lines.push(line);
    if (limit > 0 && (total += length(line)) > limit) break;
  }
  return lines;
}

function abstract(name: string): Member {
  return method("*args", () => {
    throw unsupported(name);
  });
}

export const ioBaseType: PyType = builtinType("_io._IOBase", () => ({
  doc: "The abstract base class for all I/O classes.",
  hasDict: true,
  weakrefable: true,
  members: linked({
    __new__: constructor("*args, **kwargs", newFile),
    __dict__: getter(instanceDict),
    __enter__: method("", (self: Value) => (checkOpen(self), self)),
    __exit__: method("*args", (self: Value) => callMethod(self, "close")),
    __iter__: method("", (self: Value) => (checkOpen(self), self)),
    __next__: method("", (self: Value) => {
      const line = callMethod(self, "readline");
      if (length(line) === 0) throw stopIteration();
      return line;
    }),
    __del__: method("", (self: Value) => {
      if (findattr(self, "closed") === false) callMethod(self, "close");
    }),
    close: method("", closeBase),
    closed: getter((self: BaseFile) => self.wasClosed === true),
    flush: method("", (self: BaseFile) => {
      if (self.wasClosed) throw closedError();
    }),
    seek: abstract("seek"),
    truncate: abstract("truncate"),
    fileno: abstract("fileno"),
    tell: method("", (self: Value) => callMethod(self, "seek", 0, 1)),
    seekable: method("", () => false),
    readable: method("", () => false),
    writable: method("", () => false),
    isatty: method("", (self: Value) => (checkOpen(self), false)),
    readline: method("size?, /", readLine),
    readlines: method("hint?, /", readLines),
    writelines: method("lines, /", (self: Value, lines: Value) => {
      checkOpen(self);
      forEach(lines, (line) => callMethod(self, "write", line));
    }),
    _checkClosed: method("*args", checkOpen),
    _checkSeekable: method("*args", (self: Value) => checkAble(self, "seekable")),
    _checkReadable: method("*args", (self: Value) => checkAble(self, "readable")),
    _checkWritable: method("*args", (self: Value) => checkAble(self, "writable")),
  }),
}));

function readRaw(self: Value, size: Value = -1): Value {
  const wanted = toSize(size);
  if (wanted < 0) return callMethod(self, "readall");
  const target = bytearrayType(wanted);
  const result = callMethod(self, "readinto", target);
  if (result === null) return null;
  const count = toSize(result);
  if (count < 0 || count > wanted) throw valueError(`readinto returned ${count} outside buffer size ${wanted}`);
  return bytesOf(requireBuffer(target).slice(0, count));
}

function readAll(self: Value): Value {
  const parts: Uint8Array[] = [];
  for (;;) {
    const part = callMethod(self, "read", DEFAULT_BUFFER_SIZE);
    if (part === null && parts.length === 0) return null;
    if (part !== null && !(part instanceof PyBytes)) throw typeError("read() should return bytes");
    if (part === null || length(part) === 0) return bytesOf(joinBytes(parts));
    parts.push(requireBuffer(part));
  }
}

function unimplemented(): never {
  throw newError(notImplementedErrorType);
}

export const rawBaseType: PyType = builtinType("_io._RawIOBase", () => ({
  doc: "Base class for raw binary I/O.",
  bases: [ioBaseType],
  members: linked({
    read: method("size?, /", readRaw),
    readall: method("", readAll),
    readinto: method("*args", unimplemented),
    write: method("*args", unimplemented),
  }),
}));

function readIntoThrough(self: Value, name: string, buffer: Value): number {
  const target = writableBuffer(buffer);
  const result = callMethod(self, name, target.length);
  if (!(result instanceof PyBytes)) throw typeError("read() should return bytes");
  const data = requireBuffer(result);
  if (data.length > target.length)
    throw valueError(`read() returned too much data: ${target.length} bytes requested, ${data.length} returned`);
  target.set(data);
  return data.length;
}

export const bufferedBaseType: PyType = builtinType("_io._BufferedIOBase", () => ({
  doc: "Base class for buffered IO objects.",
  bases: [ioBaseType],
  members: linked({
    detach: abstract("detach"),
    read: abstract("read"),
    read1: abstract("read1"),
    write: abstract("write"),
    readinto: method("buffer, /", (self: Value, buffer: Value) => readIntoThrough(self, "read", buffer)),
    readinto1: method("buffer, /", (self: Value, buffer: Value) => readIntoThrough(self, "read1", buffer)),
  }),
}));

export const textBaseType: PyType = builtinType("_io._TextIOBase", () => ({
  doc: "Base class for text I/O.",
  bases: [ioBaseType],
  members: linked({
    detach: abstract("detach"),
    read: abstract("read"),
    readline: abstract("readline"),
    write: abstract("write"),
    encoding: getter(() => null),
    newlines: getter(() => null),
    errors: getter(() => null),
  }),
}));
