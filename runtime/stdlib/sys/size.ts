// `sys.getsizeof`. JavaScript does not tell sizes, so this is what 64-bit CPython would need for the same value.
import {
  floatValue,
  index,
  infoOf,
  intValue,
  isTuple,
  length,
  special,
  strValue,
  typeOf,
  type Value,
} from "../../core/index.ts";
import { PyByteArray, PyBytes } from "../../types/bytes/bytes.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { PySet } from "../../types/set/set.ts";

function stringSize(text: string): number {
  if (!/[^\0-\x7f]/.test(text)) return 41 + text.length;
  const width = length(text) < text.length ? 4 : /[^\0-\xff]/.test(text) ? 2 : 1;
  return 56 + width * (length(text) + 1);
}

function dictSize(dict: PyDict): number {
  if (dict.size === 0) return 64;
  let slots = 8;
  while (Math.floor((slots * 2) / 3) < dict.size) slots *= 2;
  const entry = [...dict.keys()].every((key) => typeof key === "string") ? 16 : 24;
  return 96 + slots * (slots <= 128 ? 1 : slots <= 32768 ? 2 : 4) + entry * Math.floor((slots * 2) / 3);
}

function setSize(count: number): number {
  let slots = 8;
  while (count * 5 >= (slots - 1) * 3) slots *= 4;
  return 216 + (slots > 8 ? slots * 16 : 0);
}

export function sizeOf(value: Value): number {
  const own = infoOf(typeOf(value)).spec ? undefined : special(value, "__sizeof__");
  if (own !== undefined && "code" in own) return Number(index(own(value))) + 32;
  const integer = intValue(value);
  if (integer !== undefined) return 24 + 4 * Math.ceil(integer.toString(2).replace("-", "").length / 30);
  const text = strValue(value);
  if (text !== undefined) return stringSize(text);
  if (floatValue(value) !== undefined) return 24;
  if (value instanceof PyBytes) return 33 + value.size;
  if (value instanceof PyByteArray) return 57 + value.size;
  if (Array.isArray(value)) return (isTuple(value) ? 48 : 56) + 8 * value.length;
  if (value instanceof PyDict) return dictSize(value);
  if (value instanceof PySet) return setSize(value.size);
  return value === null || infoOf(typeOf(value)).base === undefined ? 16 : 48;
}
