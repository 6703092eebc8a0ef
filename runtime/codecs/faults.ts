// What every codec does with input that it cannot convert: ask the error handler, and go on where it says.
import {
  call,
  findIndex,
  getattr,
  indexError,
  isTuple,
  newError,
  type PyException,
  strValue,
  toSize,
  typeError,
  type Value,
} from "../core/index.ts";
import { unicodeDecodeErrorType, unicodeEncodeErrorType } from "../exceptions/types.ts";
import { PyBytes } from "../types/bytes/bytes.ts";
import { codePointLength, indexAtOffset, isAscii, offsetAtIndex } from "../types/str/code-points.ts";
import { DECODE_HANDLERS, ENCODE_HANDLERS } from "./handlers.ts";
import { lookupHandler } from "./registry.ts";

function callHandler(errors: string, error: PyException, complaint: string): [Value, number] {
  const result = call(lookupHandler(errors), error);
  if (!isTuple(result) || result.length !== 2 || findIndex(result[1]) === undefined) throw typeError(complaint);
  return [result[0], toSize(result[1])];
}

function resumePosition(position: number, length: number): number {
  const at = position < 0 ? position + length : position;
  if (at < 0 || at > length) throw indexError(`position ${at} from error handler out of bounds`);
  return at;
}

/** The input and output of one run of a decoder. */
export class Decoding {
  /** A handler may replace it. */
  declare data: Uint8Array;
  declare text: string;
  declare private object: PyBytes | undefined;
  declare private readonly encoding: string;
  declare private readonly errors: string;

  constructor(data: Uint8Array, encoding: string, errors: string) {
    this.data = data;
    this.text = "";
    this.object = undefined;
    this.encoding = encoding;
    this.errors = errors;
  }

  private error(start: number, end: number, reason: string): PyException {
    this.object ??= new PyBytes(this.data.slice());
    return newError(unicodeDecodeErrorType, this.encoding, this.object, start, end, reason);
  }

  /** Adds the replacement for the bytes from `start` to `end`, and gives the position to go on from. */
  fail(start: number, end: number, reason: string): number {
    if (Object.hasOwn(DECODE_HANDLERS, this.errors)) {
      const result = DECODE_HANDLERS[this.errors](this.data, start, end, this.encoding);
      if (result === undefined) throw this.error(start, end, reason);
      this.text += result[0];
      return start + result[1];
    }
    const complaint = "decoding error handler must return (str, int) tuple";
    const error = this.error(start, end, reason);
    const [replacement, position] = callHandler(this.errors, error, complaint);
    if (strValue(replacement) === undefined) throw typeError(complaint);
    const object = getattr(error, "object");
    if (!(object instanceof PyBytes)) throw typeError("UnicodeError 'object' attribute must be a bytes");
    this.object = object;
    this.data = object.data;
    this.text += strValue(replacement)!;
    return resumePosition(position, object.size);
  }
}

export interface Encoder {
  readonly name: string;
  readonly reason: string;
  /** The UTF-16 offsets of the next run of characters that cannot be encoded. */
  scan(text: string, from: number): [start: number, end: number] | undefined;
  /** Text that has no such run, as Latin-1 bytes. */
  convert(text: string): string;
  /** The Unicode encodings take whole units of this size from a handler, or else ASCII. */
  readonly unit?: number;
}

/** A `scan` for a global pattern. */
export function nextMatch(pattern: RegExp, text: string, from: number): [number, number] | undefined {
  pattern.lastIndex = from;
  const match = pattern.exec(text);
  return match === null ? undefined : [match.index, pattern.lastIndex];
}

function encodeError({ name, reason }: Encoder, text: string, start: number, end: number): PyException {
  return newError(unicodeEncodeErrorType, name, text, indexAtOffset(text, start), indexAtOffset(text, end), reason);
}

function replaceRun(
  encoder: Encoder,
  text: string,
  start: number,
  end: number,
  errors: string,
): [string | PyBytes, number] {
  if (Object.hasOwn(ENCODE_HANDLERS, errors)) {
    // The error starts at the first character that does not stand for a byte.
    const escapes = errors === "surrogateescape" ? /^[\udc80-\udcff]*/.exec(text.slice(start, end))![0].length : 0;
    const stop = escapes > 0 ? start + escapes : end;
    const replacement = ENCODE_HANDLERS[errors](text.slice(start, stop), encoder.name);
    if (replacement === undefined) throw encodeError(encoder, text, start, end);
    return [replacement, stop];
  }
  const complaint = "encoding error handler must return (str/bytes, int) tuple";
  const [result, position] = callHandler(errors, encodeError(encoder, text, start, end), complaint);
  const replacement = result instanceof PyBytes ? result : strValue(result);
  if (replacement === undefined) throw typeError(complaint);
  return [replacement, offsetAtIndex(text, resumePosition(position, codePointLength(text)))];
}

export function encodeWith(encoder: Encoder, text: string, errors: string): PyBytes {
  const { unit } = encoder;
  let output = "";
  let done = 0;
  for (let run = encoder.scan(text, 0); run !== undefined; run = encoder.scan(text, done)) {
    output += encoder.convert(text.slice(done, run[0]));
    const [replacement, resume] = replaceRun(encoder, text, run[0], run[1], errors);
    const fits =
      typeof replacement === "string"
        ? unit === undefined
          ? encoder.scan(replacement, 0) === undefined
          : isAscii(replacement)
        : replacement.size % (unit ?? 1) === 0;
    if (!fits) throw encodeError(encoder, text, run[0], run[1]);
    output += typeof replacement === "string" ? encoder.convert(replacement) : replacement.text;
    done = resume;
  }
  return new PyBytes(output + encoder.convert(text.slice(done)));
}
