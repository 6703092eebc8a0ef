// What is being searched: a str or any buffer, between `pos` and `endpos`.
import { strValue, toSize, typeError, typeName, type Value } from "../../core/index.ts";
import { isLinked } from "../../core/linking.ts";
import { bufferText, bytesLiteral, isBuffer, PyBytes } from "../../types/bytes/bytes.ts";
import { codePointLength, indexAtOffset, offsetAtIndex } from "../../types/str/code-points.ts";

const BEYOND_LATIN1 = /[\u0100-\uffff]/;

// A tokenizer asks about the same long text again and again.
let latest = "";
let latestIsWide = false;

function isWide(text: string): boolean {
  if (text.length < 200) return BEYOND_LATIN1.test(text);
  if (text !== latest) latestIsWide = BEYOND_LATIN1.test(text);
  latest = text;
  return latestIsWide;
}

function textOf(string: Value, isBytes: boolean): string {
  const text = strValue(string);
  if (text === undefined && !isBuffer(string)) {
    throw typeError(`expected string or bytes-like object, got '${typeName(string)}'`);
  }
  if (isBytes === (text === undefined)) return text ?? bufferText(string);
  throw typeError(`cannot use a ${isBytes ? "bytes pattern on a string" : "string pattern on a bytes"}-like object`);
}

export class Subject {
  declare readonly string: Value;
  declare readonly isBytes: boolean;
  /** All of it, with bytes as Latin-1. */
  declare readonly whole: string;
  /** Up to `endpos`. */
  declare readonly text: string;
  declare readonly wide: boolean;
  /** `pos`, in UTF-16 units. */
  declare readonly start: number;

  constructor(string: Value, isBytes: boolean, pos?: Value, endpos?: Value) {
    const whole = typeof string === "string" && !isBytes ? string : textOf(string, isBytes);
    this.string = string;
    this.isBytes = isBytes;
    this.whole = whole;
    this.wide = !isBytes && isWide(whole);
    this.start = pos === undefined ? 0 : this.offsetOf(pos);
    this.text = endpos === undefined ? whole : whole.slice(0, this.offsetOf(endpos));
  }

  private offsetOf(position: Value): number {
    const { whole, wide } = this;
    const index = Math.max(0, Math.min(toSize(position), wide ? codePointLength(whole) : whole.length));
    return wide ? offsetAtIndex(whole, index) : index;
  }

  /** A position as Python counts it. */
  indexAt(offset: number): number {
    return this.wide ? indexAtOffset(this.whole, offset) : offset;
  }

  /** A piece of it, as a str or as bytes. */
  wrap(piece: string): Value {
    return isLinked(PyBytes) && this.isBytes ? bytesLiteral(piece) : piece;
  }
}
