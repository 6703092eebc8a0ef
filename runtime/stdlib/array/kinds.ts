// The type codes of `array`: how each stores its items and converts them. Sizes are those of 64-bit Linux.
import {
  float,
  index,
  overflowError,
  strValue,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { toDouble } from "../../types/float/convert.ts";
import { fromBig, toBig } from "../../types/int/words.ts";
import { codePointLength, soleCodePoint } from "../../types/str/code-points.ts";

export type Stored = number | bigint;

/** What the typed arrays have in common. */
export interface Storage {
  [position: number]: Stored;
  readonly length: number;
  readonly buffer: ArrayBufferLike;
  slice(start: number, end: number): Storage;
  set(items: ArrayLike<Stored>, start: number): void;
}

export interface Kind {
  readonly code: string;
  readonly Storage: { new (length: number): Storage; readonly BYTES_PER_ELEMENT: number };
  /** How `_array_reconstructor` names its representation. */
  readonly machineFormat: number;
  fromValue(value: Value): Stored;
  toValue(stored: Stored): Value;
}

export function characterArgument(value: Value, title: string): number {
  const text = strValue(value);
  const code = text === undefined ? undefined : soleCodePoint(text);
  if (code !== undefined) return code;
  const given = text === undefined ? typeName(value) : `a string of length ${codePointLength(text)}`;
  throw typeError(`${title} must be a unicode character, not ${given}`);
}

function toCharacter(stored: Stored): string {
  if (stored > 0x10ffff) throw valueError(`character U+${stored.toString(16)} is not in range [U+0000; U+10ffff]`);
  return String.fromCodePoint(Number(stored));
}

function rangeProblem(code: string, name: string, value: Stored): string {
  if (value < 0 && "ILQ".includes(code))
    return `can't convert negative ${code === "Q" ? "int to unsigned" : "value to unsigned int"}`;
  if ("qQ".includes(code)) return "int too big to convert";
  if (value >= 2 ** 63 || value < -(2 ** 63) || code === "l")
    return `Python int too large to convert to C ${code === "L" ? "unsigned " : ""}long`;
  return `${name} is ${value < 0 ? "less than minimum" : "greater than maximum"}`;
}

/** @param name The C type, as errors name it. */
function integers(code: string, Storage: Kind["Storage"], name = ""): Kind {
  const size = Storage.BYTES_PER_ELEMENT;
  const signed = code >= "a";
  const end = 2 ** (signed ? 8 * size - 1 : 8 * size);
  const min = signed ? -end : 0;
  return {
    code,
    Storage,
    machineFormat: size === 1 ? +signed : 4 * Math.log2(size) - 2 + 2 * +signed,
    fromValue(item) {
      const value = index(item);
      if (value < min || value >= end) throw overflowError(rangeProblem(code, name, value));
      return size === 8 ? toBig(value) : value;
    },
    toValue: (stored) => (typeof stored === "bigint" ? fromBig(stored) : stored),
  };
}

function reals(code: string, Storage: Kind["Storage"], machineFormat: number): Kind {
  return { code, Storage, machineFormat, fromValue: toDouble, toValue: (stored) => float(stored as number) };
}

function characters(code: string): Kind {
  const fromValue = (value: Value): number => characterArgument(value, "array item");
  return { code, Storage: Uint32Array, machineFormat: 20, fromValue, toValue: toCharacter };
}

export const KINDS: readonly Kind[] = [
  integers("b", Int8Array, "signed char"),
  integers("B", Uint8Array, "unsigned byte integer"),
  characters("u"),
  characters("w"),
  integers("h", Int16Array, "signed short integer"),
  integers("H", Uint16Array, "unsigned short"),
  integers("i", Int32Array, "signed integer"),
  integers("I", Uint32Array, "unsigned int"),
  integers("l", BigInt64Array),
  integers("L", BigUint64Array),
  integers("q", BigInt64Array),
  integers("Q", BigUint64Array),
  reals("f", Float32Array, 14),
  reals("d", Float64Array, 16),
];

export function kindOf(code: string): Kind | undefined {
  return KINDS.find((kind) => kind.code === code);
}

export function holdsText(kind: Kind): boolean {
  return kind.machineFormat === 20;
}
