// Writing Python values as JSON, in one piece.
import { sorted } from "../../builtins/containers.ts";
import {
  call,
  callMethod,
  floatValue,
  intValue,
  isSmallInt,
  isTuple,
  length,
  newError,
  repr,
  strValue,
  toArray,
  toException,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { recursionErrorType } from "../../exceptions/types.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { dictColumn, KEYS } from "../../types/dict/iterators.ts";
import { floatRepr } from "../../types/float/repr.ts";
import { intToDecimal } from "../../types/int/text.ts";
import { sortArray } from "../../types/list/sort.ts";
import { TextBuilder } from "../../types/str/builder.ts";
import { MAX_DEPTH } from "./parser.ts";

const SHORT_ESCAPES = "btn\0fr";
const QUOTE = 34;

function escapeUnit(unit: number): string {
  if (unit === 34 || unit === 92) return unit === 34 ? '\\"' : "\\\\";
  if (unit >= 8 && unit <= 13 && unit !== 11) return `\\${SHORT_ESCAPES[unit - 8]}`;
  const digit = (shift: number): number => "0123456789abcdef".charCodeAt((unit >> shift) & 15);
  return String.fromCharCode(92, 117, digit(12), digit(8), digit(4), digit(0));
}

function isPlainUnit(unit: number, limit: number): boolean {
  return unit >= 32 && unit <= limit && unit !== QUOTE && unit !== 92;
}

/** @param limit The last UTF-16 unit that needs no escape. */
export function quoteString(text: string, limit: number): string {
  let result = '"';
  let done = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (isPlainUnit(unit, limit)) continue;
    result += text.slice(done, at) + escapeUnit(unit);
    done = at + 1;
  }
  return done === 0 ? `"${text}"` : `${result}${text.slice(done)}"`;
}

/** `null`, `true`, `false` or a number; `undefined` for any other value. */
export function scalarText(value: Value, allowNan: boolean): string | undefined {
  if (value === null || typeof value === "boolean" || isSmallInt(value)) return `${value as number | boolean | null}`;
  const real = floatValue(value);
  if (real === undefined) {
    const integer = intValue(value);
    return integer === undefined ? undefined : intToDecimal(integer);
  }
  if (Number.isFinite(real)) return floatRepr(real);
  if (allowNan) return `${real}`;
  throw valueError(`Out of range float values are not JSON compliant: ${repr(value)}`);
}

export interface WriterOptions {
  readonly checkCircular: boolean;
  readonly fallback: Value;
  /** The last UTF-16 unit that needs no escape, or a function of the user's that quotes. */
  readonly quoting: number | ((text: string) => string);
  readonly indent: string | undefined;
  readonly keySeparator: string;
  readonly itemSeparator: string;
  readonly sortKeys: boolean;
  readonly skipKeys: boolean;
  readonly allowNan: boolean;
}

function noted(thrown: unknown, container: Value, part: string): unknown {
  const error = toException(thrown);
  callMethod(error, "add_note", `when serializing ${typeName(container)} ${part}`);
  return error;
}

/** Keys and values in turn, where a key may be `undefined`. */
function pairsOf(dict: PyDict, sortKeys: boolean): readonly (Value | undefined)[] {
  const pairs: Value[] = [];
  if (dict.constructor === PyDict) {
    if (!sortKeys) {
      dict.map.forEach((value, key) => pairs.push(key, value));
      return pairs;
    }
    const keys = dictColumn(dict, KEYS);
    if (keys.every((key) => typeof key === "string")) {
      sortArray(keys, null, false);
      for (const key of keys) pairs.push(key, dict.get(key)!);
      return pairs;
    }
  } else if (length(dict) === 0) return pairs;
  const items = callMethod(dict, "items");
  for (const item of sortKeys ? (sorted(items) as Value[]) : toArray(items)) {
    if (!isTuple(item) || item.length !== 2) throw valueError("items must return 2-tuples");
    pairs.push(item[0], item[1]);
  }
  return pairs;
}

export class Writer extends TextBuilder {
  declare private readonly options: WriterOptions;
  /** The containers that are being written. */
  declare private readonly open: Value[];

  constructor(options: WriterOptions) {
    super();
    this.options = options;
    this.open = [];
  }

  /** @param margin The line break and indentation of this level, or "". */
  write(value: Value, margin: string): void {
    if (typeof value === "string") this.writeString(value);
    else if (typeof value === "number" && (value & 0x7fffffff) === value) this.addDigits(value);
    else if (value === null) this.add("null");
    else if (typeof value === "boolean") this.add(value ? "true" : "false");
    else if (Array.isArray(value) || value instanceof PyDict || !this.writeScalar(value))
      this.writeNested(value, margin);
  }

  private writeString(text: string): void {
    const { quoting } = this.options;
    if (typeof quoting !== "number") {
      this.flush();
      this.add(quoting(text));
    } else if (!this.addQuoted(text, QUOTE)) {
      if (text.length > 200 || quoting > 126) return this.add(quoteString(text, quoting));
      this.addUnit(QUOTE);
      for (let at = 0; at < text.length; at++) {
        const unit = text.charCodeAt(at);
        if (isPlainUnit(unit, quoting)) this.addUnit(unit);
        else this.add(escapeUnit(unit));
      }
      this.addUnit(QUOTE);
    }
  }

  private writeScalar(value: Value): boolean {
    const text = strValue(value);
    if (text !== undefined) return (this.writeString(text), true);
    const scalar = scalarText(value, this.options.allowNan);
    if (scalar !== undefined) this.add(scalar);
    return scalar !== undefined;
  }

  private writeNested(value: Value, margin: string): void {
    const { options, open } = this;
    if (options.checkCircular) {
      for (let at = 0; at < open.length; at++) if (open[at] === value) throw valueError("Circular reference detected");
    }
    if (open.push(value) > MAX_DEPTH)
      throw newError(recursionErrorType, "maximum recursion depth exceeded while encoding a JSON object");
    if (Array.isArray(value)) this.writeArray(value, margin);
    else if (value instanceof PyDict) this.writeObject(value, margin);
    else this.writeSubstitute(value, margin);
    open.pop();
  }

  private writeSubstitute(value: Value, margin: string): void {
    this.flush();
    const substitute = call(this.options.fallback, value);
    try {
      this.write(substitute, margin);
    } catch (error) {
      throw noted(error, value, "object");
    }
  }

  private writeArray(sequence: Value[], margin: string): void {
    const { indent, itemSeparator } = this.options;
    const items = sequence.constructor === Array ? sequence : (this.flush(), toArray(sequence));
    const inner = indent === undefined ? "" : margin + indent;
    let position = 0;
    this.addUnit(91);
    try {
      for (; position < items.length; position++) {
        if (position > 0) this.add(itemSeparator);
        if (indent !== undefined) this.add(inner);
        this.write(items[position], inner);
      }
    } catch (error) {
      throw noted(error, sequence, `item ${position}`);
    }
    if (indent !== undefined && position > 0) this.add(margin);
    this.addUnit(93);
  }

  private nameOf(key: Value): string | undefined {
    const name = strValue(key) ?? scalarText(key, this.options.allowNan);
    if (name !== undefined || this.options.skipKeys) return name;
    throw typeError(`keys must be str, int, float, bool or None, not ${typeName(key)}`);
  }

  private writeObject(dict: PyDict, margin: string): void {
    const { indent, itemSeparator, keySeparator, sortKeys } = this.options;
    const plain = dict.constructor === PyDict && !sortKeys;
    if (!plain) this.flush();
    const pairs = (plain ? dict.pairs : undefined) ?? pairsOf(dict, sortKeys);
    const inner = indent === undefined ? "" : margin + indent;
    let first = true;
    this.addUnit(123);
    for (let at = 0, end = pairs.length; at < end; at += 2) {
      const key = pairs[at];
      const value = pairs[at + 1] as Value;
      const name = typeof key === "string" || key === undefined ? key : this.nameOf(key);
      if (name === undefined) continue;
      if (!first) this.add(itemSeparator);
      first = false;
      if (indent !== undefined) this.add(inner);
      this.writeString(name);
      this.add(keySeparator);
      try {
        this.write(value, inner);
      } catch (error) {
        throw noted(error, dict, `item ${repr(key as Value)}`);
      }
    }
    if (indent !== undefined && !first) this.add(margin);
    this.addUnit(125);
  }
}
