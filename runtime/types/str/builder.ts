// Making a long string from many short pieces. Copying their characters is several times faster than `+` or `join`,
// which leave an object for each piece.
import { latin1Text } from "../bytes/latin1.ts";

/** From this length on, the tree that the engine's `replace` makes outlives a collection, and a builder is quicker. */
export const LONG_TEXT = 50_000;

const CAPACITY = 1 << 18;
/** Longer pieces are left to the engine, which copies them in bulk. */
const LONG_PIECE = 40;

const pending = /* @__PURE__ */ new Uint8Array(CAPACITY);

/** All builders share one buffer, so `flush` before anything that may run Python code or use another builder. */
export class TextBuilder {
  declare private text: string;
  declare private size: number;

  constructor() {
    this.text = "";
    this.size = 0;
  }

  /** Gives all the text so far. */
  flush(): string {
    if (this.size > 0) this.text += latin1Text(pending, 0, this.size);
    this.size = 0;
    return this.text;
  }

  /** For a unit below 256. */
  addUnit(unit: number): void {
    if (this.size === CAPACITY) this.flush();
    pending[this.size++] = unit;
  }

  add(piece: string): void {
    this.addPart(piece, 0, piece.length);
  }

  addPart(text: string, start: number, end: number): void {
    const length = end - start;
    const { size } = this;
    // A few long pieces among short ones cost less to copy than to flush for.
    if (length <= (size === 0 ? LONG_PIECE : LONG_PIECE * 2) && size + length <= CAPACITY) {
      let bits = 0;
      for (let at = 0; at < length; at++) bits |= pending[size + at] = text.charCodeAt(start + at);
      if (bits < 256) return void (this.size = size + length);
    }
    this.text = this.flush() + text.slice(start, end);
  }

  /** Adds the piece between two quotes if it is short, and printable ASCII with no quote or backslash. */
  addQuoted(piece: string, quote: number): boolean {
    const { length } = piece;
    const start = this.size + 1;
    if (length > 200 || start + length >= CAPACITY) return false;
    for (let at = 0; at < length; at++) {
      const unit = piece.charCodeAt(at);
      if (unit < 32 || unit > 126 || unit === quote || unit === 92) return false;
      pending[start + at] = unit;
    }
    pending[start - 1] = pending[start + length] = quote;
    this.size = start + length + 1;
    return true;
  }

  /** For 0 to 2**31 - 1. */
  addDigits(value: number): void {
    if (this.size > CAPACITY - 16) this.flush();
    let count = 1;
    for (let bound = 10; value >= bound; bound *= 10) count++;
    const start = this.size;
    for (let at = (this.size += count), rest = value | 0; at > start; rest = (rest / 10) | 0)
      pending[--at] = 48 + (rest % 10);
  }
}
