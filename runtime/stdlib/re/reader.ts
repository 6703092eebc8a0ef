// A cursor over the source of a pattern or of a replacement. Bytes are read as Latin-1.
import { newError, type PyException, strValue, type Value } from "../../core/index.ts";
import { bufferText } from "../../types/bytes/bytes.ts";
import { isIdentifier } from "../../types/str/classes.ts";
import { indexAtOffset, isAscii } from "../../types/str/code-points.ts";
import { escapeCharacter, stringRepr } from "../../types/str/repr.ts";
import { patternErrorType } from "./error.ts";

export class Reader {
  declare readonly source: Value;
  declare readonly text: string;
  declare readonly isBytes: boolean;
  declare offset: number;

  constructor(source: Value) {
    this.source = source;
    this.isBytes = strValue(source) === undefined;
    this.text = strValue(source) ?? bufferText(source);
    this.offset = 0;
  }

  /** The next UTF-16 unit, or "" at the end. */
  peek(): string {
    return this.text.charAt(this.offset);
  }

  /** Consumes a character, with the backslash before it if there is one. Gives "" at the end. */
  next(): string {
    const start = this.offset;
    if (this.peek() === "\\") {
      if (start === this.text.length - 1) throw this.error("");
      this.offset++;
    }
    if (this.offset < this.text.length) this.offset += this.text.codePointAt(this.offset)! > 0xffff ? 2 : 1;
    return this.text.slice(start, this.offset);
  }

  accept(expected: string): boolean {
    if (!this.text.startsWith(expected, this.offset)) return false;
    this.offset += expected.length;
    return true;
  }

  /** Consumes what a sticky expression matches here. */
  take(expression: RegExp): string {
    expression.lastIndex = this.offset;
    const taken = expression.exec(this.text)?.[0] ?? "";
    this.offset += taken.length;
    return taken;
  }

  /** Consumes a name and the character that ends it. */
  nameUpTo(terminator: string, what: string): string {
    const start = this.offset;
    let token = this.next();
    while (token !== terminator && token !== "") token = this.next();
    const name = this.text.slice(start, this.offset - token.length);
    if (name === "") throw this.error(`missing ${what}`, start);
    if (token === "") throw this.error(`missing ${terminator}, unterminated name`, start);
    return name;
  }

  checkGroupName(name: string, start: number): void {
    if (!isIdentifier(name) || (this.isBytes && !isAscii(name))) {
      throw this.error(`bad character in group name ${stringRepr(name)}`, start);
    }
  }

  /** CPython looks one token ahead, so a final backslash that comes next is what it reports. */
  error(message: string, offset = this.offset): PyException {
    if (this.peek() === "\\" && this.offset === this.text.length - 1) {
      [message, offset] = ["bad escape (end of pattern)", this.offset];
    }
    const shown = this.isBytes ? message.replace(/[\x80-\xff]/g, escapeCharacter) : message;
    return newError(patternErrorType, shown, this.source, indexAtOffset(this.text, offset));
  }
}
