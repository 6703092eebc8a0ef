// Parsing JSON into Python values. `JSON.parse` would lose big ints, `1.0`, the order of keys and the errors.
import { call, float, getattr, newError, type PyException, raised, tuple, type Value } from "../../core/index.ts";
import { recursionErrorType } from "../../exceptions/types.ts";
import { importModule } from "../../modules/index.ts";
import { hexValue } from "../../types/bytes/hex.ts";
import { dictOfPairs, PyDict } from "../../types/dict/dict.ts";
import { intType } from "../../types/int/type.ts";
import { indexAtOffset } from "../../types/str/code-points.ts";
import { keyAt } from "./keys.ts";

/** A hook that is `null` leaves the work to the parser. */
export interface ParserOptions {
  readonly strict: boolean;
  readonly objectHook: Value;
  readonly pairsHook: Value;
  readonly parseFloat: Value;
  readonly parseInt: Value;
  readonly parseConstant: Value;
}

/** About where CPython runs out of C stack. */
export const MAX_DEPTH = 20_000;

const QUOTE = 34;
const COMMA = 44;
const BACKSLASH = 92;
const CLOSE_ARRAY = 93;
const CLOSE_OBJECT = 125;

const ESCAPED = '"\\/bfnrt';
const UNESCAPED = '"\\/\b\f\n\r\t';
const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

function isDigit(unit: number): boolean {
  return unit >= 48 && unit <= 57;
}

function dictFrom(pairs: Value[]): PyDict {
  let distinct = pairs.length <= 16;
  for (let at = 2; distinct && at < pairs.length; at += 2)
    for (let before = 0; before < at; before += 2) if (pairs[before] === pairs[at]) distinct = false;
  if (distinct) return dictOfPairs(pairs);
  const map = new Map<Value, Value>();
  for (let at = 0; at < pairs.length; at += 2) map.set(pairs[at], pairs[at + 1]);
  return new PyDict(map);
}

export class Parser {
  declare readonly text: string;
  declare at: number;
  declare protected readonly options: ParserOptions;
  declare private depth: number;
  /** The items of the open containers. Each is cut out when it is complete, and so takes no more room than it needs. */
  declare private readonly stack: Value[];
  declare private top: number;

  constructor(text: string, at: number, options: ParserOptions) {
    this.text = text;
    this.at = at;
    this.options = options;
    this.depth = 0;
    this.stack = [null];
    this.top = 0;
  }

  error(message: string, at = this.at): PyException {
    const type = getattr(importModule("json.decoder"), "JSONDecodeError");
    return raised(call(type, message, this.text, indexAtOffset(this.text, at)));
  }

  /** Reading past the end would make the engine drop its optimised code. */
  private unitAt(at: number): number {
    return at < this.text.length ? this.text.charCodeAt(at) : -1;
  }

  /** Moves to the next character that is not white space, and gives it. */
  skipSpace(): number {
    let { at } = this;
    let unit = this.unitAt(at);
    while (unit <= 32 && (unit === 32 || unit === 10 || unit === 13 || unit === 9)) unit = this.unitAt(++at);
    this.at = at;
    return unit;
  }

  /** Gives `undefined` when no value starts here. */
  value(): Value | undefined {
    switch (this.unitAt(this.at++)) {
      case QUOTE:
        return this.string();
      case 123:
        return this.object();
      case 91:
        return this.array();
      case 110:
        return this.word("null") ? null : undefined;
      case 116:
        return this.word("true") ? true : undefined;
      case 102:
        return this.word("false") ? false : undefined;
      case 78:
        return this.constant("NaN");
      case 73:
        return this.constant("Infinity");
      case 45:
        return isDigit(this.unitAt(this.at)) ? this.number(this.at - 1, this.at) : this.constant("-Infinity");
      default:
        return isDigit(this.unitAt(--this.at)) ? this.number(this.at, this.at) : undefined;
    }
  }

  protected item(): Value {
    const value = this.value();
    if (value === undefined) throw this.error("Expecting value");
    return value;
  }

  private word(word: string): boolean {
    const start = --this.at;
    for (let offset = 1; offset < word.length; offset++)
      if (this.unitAt(start + offset) !== word.charCodeAt(offset)) return false;
    this.at += word.length;
    return true;
  }

  private constant(name: string): Value | undefined {
    if (!this.word(name)) return undefined;
    return this.options.parseConstant === null ? Number(name) : call(this.options.parseConstant, name);
  }

  private number(start: number, digitsStart: number): Value {
    let at = digitsStart;
    let digits = 0;
    let unit: number;
    if (this.unitAt(at) === 48) at++;
    else for (; isDigit((unit = this.unitAt(at))); at++) digits = digits * 10 + (unit - 48);
    const integerEnd = at;
    if (this.unitAt(at) === 46 && isDigit(this.unitAt(at + 1))) {
      for (at++; isDigit((unit = this.unitAt(at))); at++) digits = digits * 10 + (unit - 48);
    }
    const fractionEnd = at;
    if ((this.unitAt(at) | 32) === 101) {
      const first = this.unitAt(at + 1) === 43 || this.unitAt(at + 1) === 45 ? at + 2 : at + 1;
      if (isDigit(this.unitAt(first))) for (at = first; isDigit(this.unitAt(at));) at++;
    }
    this.at = at;
    const hook = at === integerEnd ? this.options.parseInt : this.options.parseFloat;
    if (hook !== null) return call(hook, this.text.slice(start, at));
    // Up to 15 digits are exact in a double, and then one division rounds correctly.
    const exact = at === fractionEnd && at - digitsStart <= 15;
    if (at === integerEnd)
      return exact ? (start < digitsStart ? 0 - digits : digits) : intType(this.text.slice(start, at));
    if (!exact) return float(Number(this.text.slice(start, at)));
    return float((start < digitsStart ? -digits : digits) / POWERS_OF_TEN[at - integerEnd - 1]);
  }

  /** Starts after the opening quote. */
  string(): Value {
    const { text } = this;
    const opening = this.at - 1;
    let result = "";
    let start = this.at;
    for (let at = start; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      if (unit === QUOTE) {
        this.at = at + 1;
        return result + text.slice(start, at);
      }
      if (unit === BACKSLASH) {
        if (at + 1 === text.length) break;
        result += text.slice(start, at) + this.escape(at);
        at += text.charCodeAt(at + 1) === 117 ? 5 : 1;
        start = at + 1;
      } else if (unit < 32 && this.options.strict) throw this.error("Invalid control character at", at);
    }
    throw this.error("Unterminated string starting at", opening);
  }

  private escape(at: number): string {
    const { text } = this;
    if (text.charCodeAt(at + 1) !== 117) {
      const which = ESCAPED.indexOf(text[at + 1]);
      if (which < 0) throw this.error("Invalid \\escape", at);
      return UNESCAPED[which];
    }
    let unit = 0;
    for (let digit = at + 2; digit < at + 6; digit++) unit = (unit << 4) | hexValue(this.unitAt(digit));
    if (unit < 0 || at + 6 >= text.length) throw this.error("Invalid \\uXXXX escape", at + 1);
    return String.fromCharCode(unit);
  }

  private key(): string {
    const { text } = this;
    const start = ++this.at;
    let hash = 0;
    let end = start;
    for (let unit; (unit = this.unitAt(end)) !== QUOTE; end++) {
      if (unit === BACKSLASH || unit < 32) return Parser.prototype.string.call(this) as string;
      hash = (Math.imul(hash, 31) + unit) | 0;
    }
    this.at = end + 1;
    return keyAt(text, start, end, hash);
  }

  private enter(kind: string): void {
    if (++this.depth <= MAX_DEPTH) return;
    throw newError(
      recursionErrorType,
      `maximum recursion depth exceeded while decoding a JSON ${kind} from a unicode string`,
    );
  }

  /** Passes the comma after an item. Gives false at the closing bracket instead. */
  private hasMore(closing: number, kind: string): boolean {
    const unit = this.skipSpace();
    if (unit === closing) return false;
    if (unit !== COMMA) throw this.error("Expecting ',' delimiter");
    const comma = this.at++;
    if (this.skipSpace() === closing) throw this.error(`Illegal trailing comma before end of ${kind}`, comma);
    return true;
  }

  private push(value: Value): void {
    if (this.top === this.stack.length) this.stack.push(value);
    else this.stack[this.top] = value;
    this.top++;
  }

  /** Passes the closing bracket, and gives what was pushed since `base`. */
  private leave(base: number): Value[] {
    const items = this.stack.slice(base, this.top);
    this.top = base;
    this.at++;
    this.depth--;
    return items;
  }

  /** Starts after the opening bracket. */
  array(): Value {
    this.enter("array");
    const base = this.top;
    for (let more = this.skipSpace() !== CLOSE_ARRAY; more; more = this.hasMore(CLOSE_ARRAY, "array"))
      this.push(this.item());
    return this.leave(base);
  }

  /** Starts after the opening brace. */
  object(): Value {
    this.enter("object");
    const { objectHook, pairsHook } = this.options;
    const base = this.top;
    for (let more = this.skipSpace() !== CLOSE_OBJECT; more; more = this.hasMore(CLOSE_OBJECT, "object")) {
      if (this.unitAt(this.at) !== QUOTE) throw this.error("Expecting property name enclosed in double quotes");
      const key = this.key();
      if (this.skipSpace() !== 58) throw this.error("Expecting ':' delimiter");
      this.at++;
      this.skipSpace();
      if (pairsHook === null) this.push(key);
      this.push(pairsHook === null ? this.item() : tuple([key, this.item()]));
    }
    const members = this.leave(base);
    if (pairsHook !== null) return call(pairsHook, members);
    return objectHook === null ? dictFrom(members) : call(objectHook, dictFrom(members));
  }
}
