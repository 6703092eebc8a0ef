// The buffering of a raw file. What was read ahead and what waits to be written are kept apart.
import {
  callMethod,
  findattr,
  getattr,
  length,
  newError,
  PyIterator,
  type PyType,
  raised,
  toException,
  toSize,
  truth,
  typeError,
  type Value,
  valueError,
} from "../../core/index.ts";
import { blockingIOErrorType, valueErrorType } from "../../exceptions/types.ts";
import { ERRNO } from "../../host/files/errno-table.ts";
import { seekFile } from "../../host/files/open-file.ts";
import { type Drainable, noteFlushed, noteUnflushed } from "../../host/files/unflushed.ts";
import { bytesOf, PyBytes, requireBuffer } from "../../types/bytes/bytes.ts";
import { latin1Text } from "../../types/bytes/latin1.ts";
import { bytearrayType } from "../../types/bytes/type.ts";
import { memoryview } from "../../builtins/text.ts";
import { bufferedRandomType, bufferedReaderType, bufferedWriterType } from "./buffered.ts";
import { joinBytes, lineEnd, NO_BYTES, withRoom } from "./byte-arrays.ts";
import { ioError } from "./errors.ts";
import { FileIO } from "./file-io.ts";

function wouldBlock(written: number): Value {
  return newError(blockingIOErrorType, ERRNO.EAGAIN[0], "write could not complete without blocking", written);
}

export abstract class Buffered extends PyIterator implements Drainable {
  /** `undefined` before `__init__`, and `null` once detached. */
  raw: Value | undefined = undefined;
  /** The raw file when it is exactly a FileIO, whose methods nobody overrides. */
  direct: FileIO | undefined = undefined;
  size = 0;
  canRead = false;
  canWrite = false;
  ahead = NO_BYTES;
  /** The same as a Latin-1 string, once lines are read from it. */
  aheadText: string | undefined = undefined;
  start = 0;
  end = 0;
  unwritten = NO_BYTES;
  unwrittenLength = 0;

  attach(raw: Value, size: number, canRead: boolean, canWrite: boolean): void {
    this.raw = raw;
    this.direct = raw?.constructor === FileIO ? (raw as FileIO) : undefined;
    this.size = size;
    this.canRead = canRead;
    this.canWrite = canWrite;
    this.start = this.end = this.unwrittenLength = 0;
  }

  rawFile(): Value {
    if (this.raw === undefined) throw valueError("I/O operation on uninitialized object");
    if (this.raw === null) throw valueError("raw stream has been detached");
    return this.raw;
  }

  isClosed(): boolean {
    return this.direct ? this.direct.fd < 0 : truth(getattr(this.rawFile(), "closed"));
  }

  /** @param action Such as `read of`. */
  checkOpen(action: string): void {
    if (this.isClosed() && this.start === this.end) throw valueError(`${action} closed file`);
  }

  private rawRead(into: Uint8Array): number | undefined {
    if (this.direct) return this.direct.reader().read(into);
    const target = bytearrayType(into.length);
    const result = callMethod(this.rawFile(), "readinto", memoryview(target));
    if (result === null) return undefined;
    const count = countFrom(result, "readinto", into.length);
    into.set(requireBuffer(target).subarray(0, count));
    return count;
  }

  private rawWrite(data: Uint8Array): number | undefined {
    if (this.direct) return this.direct.writer().write(data);
    const result = callMethod(this.rawFile(), "write", memoryview(bytesOf(data.slice())));
    return result === null ? undefined : countFrom(result, "write", data.length);
  }

  rawSeek(offset?: number, whence = 1): number {
    if (this.direct) return seekFile(this.direct.file(), offset ?? 0, whence);
    const raw = this.rawFile();
    const result = offset === undefined ? callMethod(raw, "tell") : callMethod(raw, "seek", offset, whence);
    const position = toSize(result, valueErrorType);
    if (position < 0) throw ioError(`Raw stream returned invalid position ${position}`);
    return position;
  }

  /** Reads ahead, when nothing is left of the last time. */
  fill(): number | undefined {
    this.drain();
    // A small file should not cost a large array: the buffer has its full size only from the second read.
    const size = this.direct && this.ahead.length === 0 ? Math.min(this.size, 8192) : this.size;
    if (this.ahead.length !== size) this.ahead = new Uint8Array(size);
    this.start = this.end = 0;
    this.aheadText = undefined;
    const count = this.rawRead(this.ahead);
    this.end = count ?? 0;
    if (count === 0) this.ahead = NO_BYTES;
    return count;
  }

  /** Up to `count` bytes of what was read ahead. They are valid until the next read. */
  take(count: number): Uint8Array {
    return this.ahead.subarray(this.start, (this.start = Math.min(this.end, this.start + count)));
  }

  /** @param once Makes at most one raw read. */
  readInto(target: Uint8Array, once: boolean): number | undefined {
    let filled = 0;
    for (let reads = 0; ; reads++) {
      const part = this.take(target.length - filled);
      target.set(part, filled);
      filled += part.length;
      const missing = target.length - filled;
      if (missing === 0 || (once && (reads > 0 || (filled > 0 && missing <= this.size)))) return filled;
      this.drain();
      const count = missing > this.size ? this.rawRead(target.subarray(filled)) : this.fill();
      if (!count) return filled > 0 ? filled : count;
      if (missing > this.size) {
        filled += count;
        this.start = this.end = 0;
      }
    }
  }

  read(count: number): Uint8Array | undefined {
    if (count <= this.end - this.start) return this.take(count).slice();
    const data = new Uint8Array(count);
    const filled = this.readInto(data, false);
    return filled === undefined ? undefined : filled === count ? data : data.slice(0, filled);
  }

  read1(count: number): Uint8Array {
    if (count === 0 || this.start < this.end) return this.take(count).slice();
    this.drain();
    this.start = this.end = 0;
    const data = new Uint8Array(count);
    const filled = this.rawRead(data) ?? 0;
    return filled === count ? data : data.slice(0, filled);
  }

  readAll(): Uint8Array | undefined {
    const head = this.take(Infinity);
    this.drain();
    this.ahead = NO_BYTES;
    this.start = this.end = 0;
    const rest = this.direct ? this.direct.readAll() : this.rawReadAll();
    return head.length === 0 ? rest : joinBytes([head, rest ?? NO_BYTES]);
  }

  private rawReadAll(): Uint8Array | undefined {
    const raw = this.rawFile();
    const hasReadAll = findattr(raw, "readall") !== undefined;
    const parts: Uint8Array[] = [];
    for (;;) {
      const part = callMethod(raw, hasReadAll ? "readall" : "read");
      if (part === null) return parts.length > 0 ? joinBytes(parts) : undefined;
      if (!(part instanceof PyBytes)) throw typeError(`${hasReadAll ? "readall" : "read"}() should return bytes`);
      parts.push(requireBuffer(part));
      if (hasReadAll || parts.at(-1)!.length === 0) return joinBytes(parts);
    }
  }

  next(): Value | undefined {
    const line = (this.cls === bufferedReaderType ? this.takeLine() : undefined) ?? callMethod(this, "readline");
    return (line instanceof PyBytes ? line.size : length(line)) === 0 ? undefined : line;
  }

  /** The next line, if all of it has been read ahead. */
  takeLine(): PyBytes | undefined {
    const { start } = this;
    if (start === this.end) return undefined;
    const text = (this.aheadText ??= latin1Text(this.ahead.subarray(0, this.end)));
    const found = text.indexOf("\n", start);
    return found < 0 ? undefined : new PyBytes(text.slice(start, (this.start = found + 1)));
  }

  readLine(limit: number): Uint8Array {
    let parts: Uint8Array[] | undefined;
    for (let remaining = limit < 0 ? Infinity : limit; ;) {
      const { ahead, start } = this;
      const stop = Math.min(this.end, start + remaining);
      const found = lineEnd(ahead, start, stop);
      const part = ahead.slice(start, (this.start = found < 0 ? stop : found));
      remaining -= part.length;
      const isWhole = found >= 0 || remaining === 0;
      if (isWhole && parts === undefined) return part;
      (parts ??= []).push(part);
      if (isWhole || !this.fill()) return joinBytes(parts);
    }
  }

  /** Moves the raw file back to where the reader is. */
  dropReadAhead(): void {
    if (this.start < this.end) this.rawSeek(this.start - this.end, 1);
    this.start = this.end = 0;
  }

  private hold(data: Uint8Array): void {
    if (data.length === 0) return;
    if (this.unwrittenLength === 0) noteUnflushed(this, this.direct !== undefined);
    this.unwritten = withRoom(this.unwritten, this.unwrittenLength, this.unwrittenLength + data.length);
    this.unwritten.set(data, this.unwrittenLength);
    this.unwrittenLength += data.length;
  }

  write(data: Uint8Array): void {
    if (this.end > 0) this.dropReadAhead();
    let done = 0;
    if (this.unwrittenLength + data.length > this.size || data.length === this.size) {
      let isBlocked = !this.tryDrain();
      while (!isBlocked && data.length - done >= this.size) {
        const count = this.rawWrite(data.subarray(done));
        isBlocked = count === undefined;
        done += count ?? 0;
      }
      const room = this.size - this.unwrittenLength;
      if (data.length - done > room) {
        this.hold(data.subarray(done, done + room));
        throw wouldBlock(done + room);
      }
    }
    this.hold(done === 0 ? data : data.subarray(done));
  }

  private tryDrain(): boolean {
    while (this.unwrittenLength > 0) {
      const count = this.rawWrite(this.unwritten.subarray(0, this.unwrittenLength));
      if (count === undefined) return false;
      this.unwritten.copyWithin(0, count, this.unwrittenLength);
      this.unwrittenLength -= count;
    }
    noteFlushed(this);
    return true;
  }

  drain(): void {
    if (this.unwrittenLength === 0) return;
    if (this.isClosed()) return this.discard();
    if (!this.tryDrain()) throw wouldBlock(0);
    this.unwritten = NO_BYTES;
  }

  discard(): void {
    this.ahead = this.unwritten = NO_BYTES;
    this.start = this.end = this.unwrittenLength = 0;
    noteFlushed(this);
  }

  tell(): number {
    return Math.max(0, this.rawSeek() - (this.end - this.start) + this.unwrittenLength);
  }

  seek(offset: number, whence: number): number {
    this.drain();
    if (whence < 2 && this.start < this.end) {
      const origin = this.rawSeek() - this.end;
      const within = whence === 0 ? offset - origin : this.start + offset;
      if (origin >= 0 && within >= 0 && within <= this.end) return origin + (this.start = within);
    }
    const position = this.rawSeek(whence === 1 ? offset - (this.end - this.start) : offset, whence);
    this.start = this.end = 0;
    return position;
  }
}

export class ReadBuffer extends Buffered {
  get cls(): PyType {
    return bufferedReaderType;
  }
}

export class WriteBuffer extends Buffered {
  get cls(): PyType {
    return bufferedWriterType;
  }
}

export class RandomBuffer extends Buffered {
  get cls(): PyType {
    return bufferedRandomType;
  }
}

function countFrom(result: Value, name: string, most: number): number {
  let count: number;
  try {
    count = toSize(result, valueErrorType);
  } catch (cause) {
    throw raised(ioError(`raw ${name}() failed`), toException(cause));
  }
  if (count >= 0 && count <= most) return count;
  throw ioError(`raw ${name}() returned invalid length ${count} (should have been between 0 and ${most})`);
}
