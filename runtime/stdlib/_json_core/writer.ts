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
import { floatRepr } from "../../types/float/repr.ts";
import { intToDecimal } from "../../types/int/text.ts";
import { MAX_DEPTH } from "./parser.ts";

const SHORT_ESCAPES = "btn\0fr";

function escapeUnit(unit: number): string {
  if (unit === 34 || unit === 92) return unit === 34 ? '\\"' : "\\\\";
  if (unit >= 8 && unit <= 13 && unit !== 11) return `\\${SHORT_ESCAPES[unit - 8]}`;
  return `\\u${(unit + 0x10000).toString(16).slice(1)}`;
}

/** @param limit The last UTF-16 unit that needs no escape. */
export function quoteString(text: string, limit: number): string {
  let result = '"';
  let done = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit >= 32 && unit <= limit && unit !== 34 && unit !== 92) continue;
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
  readonly quote: (text: string) => string;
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

function entriesOf(dict: PyDict, sortKeys: boolean): Iterable<readonly Value[]> {
  if (dict.constructor === PyDict && !sortKeys) return dict.entries();
  if (dict.constructor === PyDict) {
    const keys = sorted([...dict.keys()]) as Value[];
    if (keys.every((key) => typeof key === "string")) return keys.map((key) => [key, dict.get(key)!]);
  }
  const items = callMethod(dict, "items");
  return (sortKeys ? (sorted(items) as Value[]) : toArray(items)).map((item) => {
    if (!isTuple(item) || item.length !== 2) throw valueError("items must return 2-tuples");
    return item;
  });
}

export class Writer {
  declare output: string;
  declare private readonly options: WriterOptions;
  /** The containers that are being written. */
  declare private readonly open: Value[];
  /** Keys with their quotes and separator, once the output is long enough for keys to repeat. */
  declare private labels: Map<string, string> | undefined;

  constructor(options: WriterOptions) {
    this.output = "";
    this.options = options;
    this.open = [];
    this.labels = undefined;
  }

  /** @param margin The line break and indentation of this level, or "". */
  write(value: Value, margin: string): void {
    const { options, open } = this;
    if (typeof value === "string") {
      this.output += options.quote(value);
      return;
    }
    if (!Array.isArray(value) && !(value instanceof PyDict)) {
      const text = strValue(value);
      const scalar = text === undefined ? scalarText(value, options.allowNan) : options.quote(text);
      if (scalar !== undefined) {
        this.output += scalar;
        return;
      }
    }
    if (options.checkCircular && open.includes(value)) throw valueError("Circular reference detected");
    if (open.push(value) > MAX_DEPTH)
      throw newError(recursionErrorType, "maximum recursion depth exceeded while encoding a JSON object");
    if (Array.isArray(value)) this.writeArray(value, margin);
    else if (value instanceof PyDict) this.writeObject(value, margin);
    else this.writeSubstitute(value, margin);
    open.pop();
  }

  private writeSubstitute(value: Value, margin: string): void {
    const substitute = call(this.options.fallback, value);
    try {
      this.write(substitute, margin);
    } catch (error) {
      throw noted(error, value, "object");
    }
  }

  private writeArray(sequence: Value[], margin: string): void {
    const items = sequence.constructor === Array ? sequence : toArray(sequence);
    const inner = margin + (this.options.indent ?? "");
    const separator = this.options.itemSeparator + inner;
    let position = 0;
    try {
      for (; position < items.length; position++) {
        this.output += position === 0 ? `[${inner}` : separator;
        this.write(items[position], inner);
      }
    } catch (error) {
      throw noted(error, sequence, `item ${position}`);
    }
    this.output += position === 0 ? "[]" : `${margin}]`;
  }

  private labelOf(key: Value): string | undefined {
    const { quote, keySeparator, allowNan, skipKeys } = this.options;
    const name = typeof key === "string" ? key : (strValue(key) ?? scalarText(key, allowNan));
    if (name === undefined) {
      if (skipKeys) return undefined;
      throw typeError(`keys must be str, int, float, bool or None, not ${typeName(key)}`);
    }
    if (this.output.length < 1024) return quote(name) + keySeparator;
    const labels = (this.labels ??= new Map<string, string>());
    let label = labels.get(name);
    if (label === undefined) {
      label = [quote(name), keySeparator].join("");
      if (labels.size < 500) labels.set(name, label);
    }
    return label;
  }

  private writeObject(dict: PyDict, margin: string): void {
    const inner = margin + (this.options.indent ?? "");
    const separator = this.options.itemSeparator + inner;
    let first = true;
    for (const entry of dict.constructor !== PyDict && length(dict) === 0
      ? []
      : entriesOf(dict, this.options.sortKeys)) {
      const label = this.labelOf(entry[0]);
      if (label === undefined) continue;
      this.output += (first ? `{${inner}` : separator) + label;
      first = false;
      try {
        this.write(entry[1], inner);
      } catch (error) {
        throw noted(error, dict, `item ${repr(entry[0])}`);
      }
    }
    this.output += first ? "{}" : `${margin}}`;
  }
}
