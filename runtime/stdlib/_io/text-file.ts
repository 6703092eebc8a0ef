// The reading and writing of a TextIOWrapper.
import {
  callMethod,
  getattr,
  infoOf,
  type Int,
  newError,
  PyIterator,
  type PyType,
  readProperty,
  stopIteration,
  strValue,
  truth,
  typeError,
  typeName,
  typeOf,
  type Value,
  valueError,
} from "../../core/index.ts";
import { blockingIOErrorType } from "../../exceptions/types.ts";
import { writeConsole } from "../../host/console.ts";
import { type Drainable, noteFlushed, noteUnflushed } from "../../host/files/unflushed.ts";
import { bufferOf, bytesOf } from "../../types/bytes/bytes.ts";
import { codePointLength } from "../../types/str/code-points.ts";
import type { Buffered } from "./buffer.ts";
import { joinBytes } from "./byte-arrays.ts";
import type { Decoder, Encoder } from "./decoders.ts";
import { closedError, ioError, unsupported } from "./errors.ts";
import { advance, findLineEnd } from "./newlines.ts";
import { textWrapperType } from "./text-wrapper.ts";

/** A point at which decoding can start again, from which `tell` works. */
export interface Snapshot {
  flags: Int;
  /** The bytes from that point to where the buffer is. */
  input: Uint8Array;
  /** The index in `decoded` of that point's first character. */
  offset: number;
}

export class TextFile extends PyIterator implements Drainable {
  /** `undefined` before `__init__`, and `null` once detached. */
  buffer: Value | undefined = undefined;
  /** The buffer when it is ours and lies over a FileIO. */
  direct: Buffered | undefined = undefined;
  /** Set on the standard output and error, whose UTF-8 goes to the console's own buffer. */
  console: 1 | 2 | undefined = undefined;
  encoding = "";
  errors = "strict";
  newline: string | null = null;
  lineBuffering = false;
  writeThrough = false;
  chunkSize = 8192;
  isUtf8 = false;
  isSeekable = false;
  hasRead1 = false;
  /** False while the file is being iterated. */
  isTelling = false;
  encoder: Encoder | undefined = undefined;
  decoder: Decoder | undefined = undefined;
  /** The last chunk of text, and how much of it is used. */
  decoded: string | undefined = undefined;
  used = 0;
  snapshot: Snapshot | undefined = undefined;
  /** Unwritten: `pendingBytes`, then `pendingText`, which cannot fail to encode. */
  private pendingBytes: Uint8Array[] = [];
  private pendingText = "";
  private pendingLength = 0;

  get cls(): PyType {
    return textWrapperType;
  }

  attached(): Value {
    if (this.buffer === undefined) throw valueError("I/O operation on uninitialized object");
    if (this.buffer === null) throw valueError("underlying buffer has been detached");
    return this.buffer;
  }

  checkOpen(): void {
    if (this.direct ? this.direct.isClosed() : truth(getattr(this.attached(), "closed"))) throw closedError();
  }

  /** Whether `write` and `flush` are ours, and not a subclass's or a mock's. */
  private isUnmodified(): boolean {
    return this.constructor === TextFile && readProperty(this, "$write") === undefined;
  }

  /** For `print`. */
  writeDirectly(text: string): boolean {
    return this.isUnmodified() && (this.write(text), true);
  }

  isPlainStdout(): boolean {
    return this.console !== undefined && this.isUnmodified();
  }

  write(given: string): void {
    this.checkOpen();
    if (this.encoder === undefined) throw unsupported("not writable");
    const text = this.newline?.[0] === "\r" ? given.replaceAll("\n", this.newline) : given;
    const isSafe = this.isUtf8 && text.isWellFormed();
    if (this.console !== undefined && isSafe) {
      this.direct!.drain();
      return writeConsole(this.console, text);
    }
    while (text.length >= this.chunkSize && this.pendingLength > 0) this.drain();
    const before = this.pendingLength;
    if (isSafe) this.pendingText += text;
    else {
      const data = this.encoder.encode(text);
      this.encodePending();
      this.pendingBytes.push(data);
    }
    this.pendingLength += text.length || +!isSafe;
    const endsLine = this.console !== undefined || (this.lineBuffering && /[\r\n]/.test(text));
    if (endsLine || this.writeThrough || this.pendingLength >= this.chunkSize) this.drain();
    else if (before === 0 && text !== "" && !infoOf(typeOf(this.buffer!)).fullName.endsWith("BytesIO"))
      noteUnflushed(this, this.direct !== undefined);
    if (endsLine) callMethod(this.attached(), "flush");
    if (this.snapshot !== undefined) {
      this.forgetDecoded();
      this.decoder?.reset();
    }
  }

  private encodePending(): void {
    if (this.pendingText !== "") this.pendingBytes.push(this.encoder!.encode(this.pendingText));
    this.pendingText = "";
  }

  drain(): void {
    if (this.pendingLength === 0) return;
    this.encodePending();
    const data = this.pendingBytes.length === 1 ? this.pendingBytes[0] : joinBytes(this.pendingBytes);
    this.pendingBytes = [];
    this.pendingLength = 0;
    noteFlushed(this);
    if (this.direct) this.direct.write(data);
    else callMethod(this.attached(), "write", bytesOf(data));
  }

  forgetDecoded(): void {
    this.decoded = this.snapshot = undefined;
    this.used = 0;
  }

  private readBytes(name: "read" | "read1", ...size: number[]): Uint8Array {
    const result = callMethod(this.attached(), name, ...size);
    if (result === null) throw newError(blockingIOErrorType, "Read returned None.");
    const data = bufferOf(result);
    if (data !== undefined) return data;
    throw typeError(`underlying ${name}() should have returned a bytes-like object, not '${typeName(result)}'`);
  }

  /** Replaces `decoded` with the next chunk, and gives false at the end of the file. */
  readChunk(): boolean {
    const { decoder, direct, chunkSize } = this;
    if (decoder === undefined) throw unsupported("not readable");
    const state = this.isTelling ? decoder.getState() : undefined;
    if (direct && direct.start === direct.end) direct.fill();
    const data = direct ? direct.take(chunkSize) : this.readBytes(this.hasRead1 ? "read1" : "read", chunkSize);
    this.decoded = decoder.decode(data, data.length === 0);
    this.used = 0;
    if (state) this.snapshot = { flags: state[1], input: joinBytes([state[0], data]), offset: 0 };
    return data.length > 0 || this.decoded !== "";
  }

  /** Up to `count` code points of what is decoded. */
  take(count: number): string {
    const { decoded = "", used } = this;
    return decoded.slice(used, (this.used = advance(decoded, used, count)));
  }

  read(count: number): string {
    this.checkOpen();
    if (this.decoder === undefined) throw unsupported("not readable");
    this.drain();
    if (count < 0) {
      const rest = this.decoder.decode(this.readBytes("read"), true);
      const text = this.take(Infinity) + rest;
      if (this.snapshot !== undefined) this.forgetDecoded();
      return text;
    }
    let text = "";
    for (let remaining = count; ;) {
      const part = this.take(remaining);
      text += part;
      remaining -= codePointLength(part);
      if (remaining === 0 || !this.readChunk()) return text;
    }
  }

  readLine(limit: number): string {
    this.checkOpen();
    this.drain();
    let line = "";
    let endsInReturn = false;
    for (let remaining = limit < 0 ? Infinity : limit; ;) {
      const { decoded = "", used } = this;
      // The ending may be split between two chunks.
      const found = endsInReturn && decoded[used] === "\n" ? used + 1 : findLineEnd(decoded, used, this.newline);
      const most = limit < 0 ? decoded.length : advance(decoded, used, remaining);
      const part = decoded.slice(used, (this.used = found < 0 ? most : Math.min(found, most)));
      line += part;
      if (found >= 0 || (limit >= 0 && (remaining -= codePointLength(part)) === 0)) return line;
      if (part !== "") endsInReturn = this.newline === "\r\n" && part.endsWith("\r");
      if (!this.readChunk()) {
        this.forgetDecoded();
        return line;
      }
    }
  }

  next(): string | undefined {
    this.isTelling = false;
    const line = this.constructor === TextFile ? this.readLine(-1) : overriddenLine(this);
    if (line !== "") return line;
    this.snapshot = undefined;
    this.isTelling = this.isSeekable;
    return undefined;
  }
}

export function overriddenLine(file: Value): string {
  const line = callMethod(file, "readline");
  const text = strValue(line);
  if (text === undefined) throw ioError(`readline() should have returned a str object, not '${typeName(line)}'`);
  return text;
}

export function nextLine(file: PyIterator): Value {
  const line = file.next();
  if (line === undefined) throw stopIteration();
  return line;
}
