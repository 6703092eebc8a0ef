// printf-style formatting with `%`. Bytes use it on Latin-1 text, with their own dialect.
import {
  findIndex,
  getitem,
  type Int,
  intValue,
  isTuple,
  overflowError,
  repr,
  special,
  str,
  strValue,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../core/index.ts";
import { toDouble } from "../types/float/convert.ts";
import { intToDecimal, prefixedDigits } from "../types/int/text.ts";
import { intType } from "../types/int/type.ts";
import { intArgument, sizeArgument, unlessTypeError } from "../types/str/arguments.ts";
import { codePointLength, indexAtOffset, sliceCodePoints, soleCodePoint } from "../types/str/code-points.ts";
import { flat } from "../types/str/flat.ts";
import { ascii } from "../types/str/repr.ts";
import { floatText, isNegative } from "./float-text.ts";

/** What differs between `str % x` and `bytes % x`. */
export interface Dialect {
  readonly name: string;
  key(name: string): Value;
  isMapping(value: Value): boolean;
  /** The text for a conversion that is not numeric, or `undefined` for an unknown one. */
  text(code: string, value: Value): string | undefined;
  real(value: Value): number;
}

const FLAGS = "-+ #0";
const LEFT = 1;
const PLUS = 2;
const BLANK = 4;
const ALTERNATE = 8;
const ZERO = 16;

function integerOperand(code: string, value: Value): Int {
  const direct = intValue(value);
  if (direct !== undefined) return direct;
  const truncates = "diu".includes(code);
  const numeric = truncates && (special(value, "__int__") ?? special(value, "__index__"));
  const converted = unlessTypeError(() => (numeric ? intValue(intType(value)) : findIndex(value)));
  if (converted !== undefined) return converted;
  throw typeError(`%${code} format: ${truncates ? "a real number" : "an integer"} is required, not ${typeName(value)}`);
}

function padText(text: string, flags: number, width: number): string {
  const margin = width > 0 ? width - codePointLength(text) : 0;
  if (margin <= 0) return text;
  return flags & LEFT ? text + " ".repeat(margin) : " ".repeat(margin) + text;
}

function padNumber(negative: boolean, base: string, digits: string, flags: number, width: number): string {
  const prefix = (negative ? "-" : flags & PLUS ? "+" : flags & BLANK ? " " : "") + base;
  if ((flags & (ZERO | LEFT)) === ZERO) return prefix + digits.padStart(width - prefix.length, "0");
  return padText(prefix + digits, flags, width);
}

function integerField(code: string, value: Int, flags: number, width: number, precision: number): string {
  if (precision > 2 ** 31 - 4) throw overflowError("precision too large");
  const magnitude = value < 0 ? -value : value;
  const decimal = code !== "x" && code !== "X" && code !== "o";
  let digits = decimal ? intToDecimal(magnitude) : prefixedDigits(magnitude, code === "o" ? 8 : 16, "");
  if (code === "X") digits = digits.toUpperCase();
  if (precision > 0) digits = digits.padStart(precision, "0");
  return padNumber(value < 0, flags & ALTERNATE && !decimal ? `0${code}` : "", digits, flags, width);
}

/** A field that has been read, with the text before it. */
interface Field {
  readonly literal: string;
  readonly code: string;
  readonly flags: number;
  readonly width: number;
  readonly precision: number;
  readonly end: number;
}

/** The leading fields of each template, as far as they have been used and have no key or star. */
const knownFields = new Map<string, Field[]>();

function fieldsOf(template: string): Field[] {
  let fields = knownFields.get(template);
  if (fields === undefined) {
    if (knownFields.size >= 500) knownFields.clear();
    fields = [];
    if (template.length < 1000) knownFields.set(template, fields);
  }
  return fields;
}

/** One run over a template. */
class Formatting {
  declare private readonly template: string;
  declare private readonly dialect: Dialect;
  declare private readonly operand: Value;
  declare private values: readonly Value[];
  declare private used: number;
  declare private at: number;

  constructor(template: string, operand: Value, dialect: Dialect) {
    this.template = template;
    this.dialect = dialect;
    this.operand = operand;
    this.values = isTuple(operand) ? operand : [operand];
    this.used = this.at = 0;
  }

  run(): string {
    const { template } = this;
    const fields = fieldsOf(template);
    let result = "";
    for (let count = 0; count < fields.length; count++) {
      const field = fields[count];
      this.at = field.end;
      result += field.literal + this.convert(field);
    }
    for (let mark; this.at < template.length && (mark = template.indexOf("%", this.at)) >= 0;) {
      const start = this.at;
      const field = this.field(mark);
      if (start === (fields.at(-1)?.end ?? 0) && !/[(*]/.test(template.slice(mark, field.end))) fields.push(field);
      result += field.literal + this.convert(field);
    }
    if (this.used < this.values.length && !this.hasMapping()) {
      throw typeError(`not all arguments converted during ${this.dialect.name} formatting`);
    }
    return flat(result + template.slice(this.at));
  }

  private hasMapping(): boolean {
    const { operand } = this;
    return !isTuple(operand) && special(operand, "__getitem__") !== undefined && this.dialect.isMapping(operand);
  }

  private take(): Value {
    if (this.used >= this.values.length) throw typeError("not enough arguments for format string");
    return this.values[this.used++];
  }

  private selectKey(): void {
    if (!this.hasMapping()) throw typeError("format requires a mapping");
    const { template } = this;
    const start = ++this.at;
    for (let depth = 1; depth > 0; this.at++) {
      if (this.at >= template.length) throw valueError("incomplete format key");
      if (template[this.at] === "(") depth++;
      else if (template[this.at] === ")") depth--;
    }
    this.values = [getitem(this.operand, this.dialect.key(template.slice(start, this.at - 1)))];
    this.used = 0;
  }

  private count(name: string, limit: number, convert: (value: Value) => number): number {
    const { template } = this;
    if (template[this.at] === "*") {
      this.at++;
      const value = this.take();
      if (intValue(value) === undefined) throw typeError("* wants int");
      return convert(value);
    }
    let count = 0;
    for (let digit; (digit = template.charCodeAt(this.at) - 48) >= 0 && digit <= 9; this.at++)
      count = count * 10 + digit;
    if (count >= limit) throw valueError(`${name} too big`);
    return count;
  }

  /** Reads on past the field whose `%` is at `mark`. `%%` has no code. */
  private field(mark: number): Field {
    const { template } = this;
    const literal = template.slice(this.at, mark);
    this.at = mark + 1;
    if (template[this.at] === "%") return { literal, code: "", flags: 0, width: 0, precision: -1, end: ++this.at };
    if (template[this.at] === "(") this.selectKey();
    let flags = 0;
    let width = 0;
    let precision = -1;
    if (template.charCodeAt(this.at) <= 57) {
      for (let flag; (flag = FLAGS.indexOf(template[this.at])) >= 0; this.at++) flags |= 1 << flag;
      width = this.count("width", 2 ** 63, sizeArgument);
      if (width < 0) flags |= LEFT;
      if (template[this.at] === ".") {
        this.at++;
        precision = Math.max(0, this.count("precision", 2 ** 31, intArgument));
      }
    }
    let code = template[this.at++];
    if (code === "l" || code === "h" || code === "L") code = template[this.at++];
    if (this.at > template.length) throw valueError("incomplete format");
    return { literal, code, flags, width: Math.abs(width), precision, end: this.at };
  }

  private convert({ code, flags, width, precision }: Field): string {
    if (code === "") return "%";
    const value = this.take();
    switch (code) {
      case "d":
      case "i":
      case "u":
      case "o":
      case "x":
      case "X":
        return integerField(code, integerOperand(code, value), flags, width, precision);
      case "e":
      case "E":
      case "f":
      case "F":
      case "g":
      case "G": {
        const real = this.dialect.real(value);
        return padNumber(
          isNegative(real),
          "",
          floatText(Math.abs(real), code, precision, (flags & ALTERNATE) !== 0),
          flags,
          width,
        );
      }
    }
    const text = this.dialect.text(code, value);
    if (text === undefined) {
      const point = this.template.codePointAt(this.at - 1)!;
      const shown = point >= 31 && point <= 126 ? code : "?";
      const position = indexAtOffset(this.template, this.at - 1);
      throw valueError(`unsupported format character '${shown}' (0x${point.toString(16)}) at index ${position}`);
    }
    const cut = precision >= 0 && code !== "c" && precision < codePointLength(text);
    return padText(cut ? sliceCodePoints(text, 0, precision) : text, flags, width);
  }
}

function character(value: Value): string {
  const complaint = "%c requires an int or a unicode character, not";
  const text = strValue(value);
  if (text !== undefined) {
    if (soleCodePoint(text) === undefined) throw typeError(`${complaint} a string of length ${codePointLength(text)}`);
    return text;
  }
  const point = unlessTypeError(() => findIndex(value));
  if (point === undefined) throw typeError(`${complaint} ${typeName(value)}`);
  if (point < 0 || point > 0x10ffff) throw overflowError("%c arg not in range(0x110000)");
  return String.fromCodePoint(Number(point));
}

const STRINGS: Dialect = {
  name: "string",
  key: (name) => name,
  isMapping: (value) => strValue(value) === undefined,
  text(code, value) {
    if (code === "s") return str(value);
    if (code === "r") return repr(value);
    if (code === "a") return ascii(value);
    return code === "c" ? character(value) : undefined;
  },
  real: (value) => toDouble(value),
};

export function formatInDialect(template: string, operand: Value, dialect: Dialect): string {
  return new Formatting(template, operand, dialect).run();
}

/** `template % operand`. */
export function percentFormat(template: string, operand: Value): string {
  return formatInDialect(template, operand, STRINGS);
}
