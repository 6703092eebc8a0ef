// Reading XML's smallest parts from text that may break off anywhere.
import { Fault } from "./faults.ts";

const NAME_START = String.raw`:A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd`;
const NAME_REST = String.raw`\u0300-\u036f${NAME_START}\-.0-9\xb7\u203f\u2040`;
export const NAME = /* @__PURE__ */ new RegExp(`[${NAME_START}][${NAME_REST}]*`, "y");
export const NAME_TOKEN = /* @__PURE__ */ new RegExp(`[${NAME_REST}]+`, "y");
export const SPACE = /[ \t\r\n]+/y;
const NO_CHARACTER = /[^\t\n\r -\ufffd]/;

/** Thrown when the text ends inside a token. */
export class Incomplete {}

export class Cursor {
  text: string;
  at = 0;
  /** No more text will follow. */
  isFinal: boolean;

  constructor(text: string, isFinal: boolean) {
    this.text = text;
    this.isFinal = isFinal;
  }

  peek(): string {
    if (this.at >= this.text.length) throw new Incomplete();
    return this.text[this.at];
  }

  /** The token is wrong from here, unless the text has merely ended. */
  invalid(): Fault {
    this.peek();
    return new Fault("INVALID_TOKEN", this.at);
  }

  /** @param pattern Sticky. */
  match(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.at);
    return pattern.test(this.text) ? this.text.slice(start, (this.at = pattern.lastIndex)) : "";
  }

  accept(character: string): boolean {
    const isNext = this.peek() === character;
    if (isNext) this.at++;
    return isNext;
  }

  expect(characters: string): void {
    for (const character of characters) if (!this.accept(character)) throw this.invalid();
  }

  name(): string {
    const name = this.match(NAME);
    if (name === "") throw this.invalid();
    this.peek();
    return name;
  }

  /** The text before `end`, which is passed too. */
  until(end: string): string {
    const found = this.text.indexOf(end, this.at);
    const text = this.text.slice(this.at, found < 0 ? undefined : found);
    const bad = text.search(NO_CHARACTER);
    if (bad >= 0) throw new Fault("INVALID_TOKEN", this.at + bad);
    if (found < 0) throw new Incomplete();
    this.at = found + end.length;
    return text;
  }

  /** After an ampersand: an entity's name, or `#` and a number. */
  reference(): string {
    const start = this.at;
    if (!this.accept("#")) this.name();
    else if (this.match(this.accept("x") ? /[\da-fA-F]+/y : /\d+/y) === "") throw this.invalid();
    this.expect(";");
    return this.text.slice(start, this.at - 1);
  }
}

export function withPlainNewlines(text: string): string {
  return text.includes("\r") ? text.replaceAll(/\r\n?/g, "\n") : text;
}

export const PREDEFINED = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" }));

export function referredCharacter(reference: string, at: number): string {
  const point = reference[1] === "x" ? parseInt(reference.slice(2), 16) : Number(reference.slice(1));
  const isControl = point < 0x20 && point !== 9 && point !== 10 && point !== 13;
  if (isControl || point > 0x10ffff || point >> 11 === 0x1b || point === 0xfffe || point === 0xffff)
    throw new Fault("BAD_CHAR_REF", at);
  return String.fromCodePoint(point);
}
