// `str.translate` and `str.maketrans`.
import {
  func,
  getitem,
  intValue,
  isError,
  linked,
  type Members,
  method,
  strValue,
  typeError,
  type Value,
  valueError,
} from "../../core/index.ts";
import { lookupErrorType } from "../../exceptions/types.ts";
import { PyDict } from "../dict/dict.ts";
import { stringArgument } from "./arguments.ts";
import { TextBuilder } from "./builder.ts";
import { isAscii, soleCodePoint } from "./code-points.ts";

/** `table[key]`, or `undefined` for a LookupError. */
export function lookUp(table: Value, key: Value): Value | undefined {
  if (table?.constructor === PyDict) return (table as PyDict).get(key);
  try {
    return getitem(table, key);
  } catch (error) {
    if (isError(error, lookupErrorType)) return undefined;
    throw error;
  }
}

function replacementText(mapped: Value): string {
  const text = mapped === null ? "" : strValue(mapped);
  if (text !== undefined) return text;
  const point = intValue(mapped);
  if (point === undefined) throw typeError("character mapping must return integer, None or str");
  if (point < 0 || point > 0x10ffff) throw valueError("character mapping must be in range(0x110000)");
  return String.fromCodePoint(Number(point));
}

/** Long ASCII text is translated as bytes, while each character becomes one other or none. */
function translateAscii(text: string, table: PyDict): string | undefined {
  const occurs = new Uint8Array(128);
  for (let at = 0; at < text.length; at++) occurs[text.charCodeAt(at)] = 1;
  const mapped: number[] = [];
  for (let byte = 0; byte < 128; byte++) {
    const replacement = occurs[byte] ? table.get(byte) : undefined;
    if (replacement === undefined || replacement === null) mapped.push(replacement === null ? -1 : byte);
    else if (typeof replacement === "number" && (replacement & 255) === replacement) mapped.push(replacement);
    else if (typeof replacement !== "string" || replacement.length !== 1 || replacement > "\xff") return undefined;
    else mapped.push(replacement.charCodeAt(0));
  }
  const builder = new TextBuilder();
  for (let at = 0; at < text.length; at++) {
    const byte = mapped[text.charCodeAt(at)];
    if (byte >= 0) builder.addUnit(byte);
  }
  return builder.flush();
}

function translate(text: string, table: Value): string {
  const quick = text.length > 128 && table?.constructor === PyDict && isAscii(text);
  return (quick ? translateAscii(text, table as PyDict) : undefined) ?? translateAny(text, table);
}

function translateAny(text: string, table: Value): string {
  // The replacement of each ASCII character that was seen, where `null` keeps it.
  const known = new Array<string | null | undefined>(text.length > 32 ? 128 : 0);
  let result = "";
  let done = 0;
  for (let offset = 0; offset < text.length;) {
    const start = offset;
    const point = text.codePointAt(offset)!;
    offset += point > 0xffff ? 2 : 1;
    let replacement = point < known.length ? known[point] : undefined;
    if (replacement === undefined) {
      const mapped = lookUp(table, point);
      replacement = mapped === undefined ? null : replacementText(mapped);
      if (point < known.length) known[point] = replacement;
    }
    if (replacement === null) continue;
    result += start > done ? text.slice(done, start) + replacement : replacement;
    done = offset;
  }
  return result + text.slice(done);
}

function tableFromDict(source: Value): PyDict {
  if (source?.constructor !== PyDict) throw typeError("if you give only one argument to maketrans it must be a dict");
  const table = new PyDict();
  for (const [key, value] of (source as PyDict).entries()) {
    const text = strValue(key);
    const point = text === undefined ? key : soleCodePoint(text);
    if (point === undefined) throw valueError("string keys in translate table must be of length 1");
    if (intValue(point) === undefined) throw typeError("keys in translate table must be strings or integers");
    table.set(point, value);
  }
  return table;
}

function pointsOf(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0)!);
}

function makeTable(x: Value, y?: Value, z: Value = ""): PyDict {
  if (y === undefined) return tableFromDict(x);
  const to = pointsOf(stringArgument(y, "maketrans() argument 2"));
  const removed = pointsOf(stringArgument(z, "maketrans() argument 3"));
  const source = strValue(x);
  if (source === undefined) throw typeError("first maketrans argument must be a string if there is a second argument");
  const from = pointsOf(source);
  if (from.length !== to.length) throw valueError("the first two maketrans arguments must have equal length");
  const table = new PyDict();
  from.forEach((point, position) => table.set(point, to[position]));
  for (const point of removed) table.set(point, null);
  return table;
}

export const strTranslate = (): Members =>
  linked({
    translate: method("table, /", translate),
    maketrans: func("x, y?, z?, /", makeTable),
  });
