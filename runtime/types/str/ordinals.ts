// `chr` and `ord`.
import { index, strValue, typeError, typeName, type Value, valueError } from "../../core/index.ts";
import { bufferOf } from "../bytes/buffer.ts";
import { codePointLength, soleCodePoint } from "./code-points.ts";

export function characterOf(value: Value): string {
  const point = index(value);
  if (point < 0 || point > 0x10ffff) throw valueError("chr() arg not in range(0x110000)");
  return point <= 0xffff ? String.fromCharCode(point as number) : String.fromCodePoint(point as number);
}

export function ordinalOf(value: Value): number {
  if (typeof value === "string" && value.length === 1) return value.charCodeAt(0);
  return (value as { soleByte?(): number | undefined } | null)?.soleByte?.() ?? checkedOrdinal(value);
}

function checkedOrdinal(value: Value): number {
  const text = strValue(value);
  const data = text === undefined && typeName(value) !== "memoryview" ? bufferOf(value) : undefined;
  if (text === undefined && data === undefined) {
    throw typeError(`ord() expected string of length 1, but ${typeName(value)} found`);
  }
  const size = data?.length ?? codePointLength(text!);
  if (size !== 1) throw typeError(`ord() expected a character, but string of length ${size} found`);
  return data?.[0] ?? soleCodePoint(text!)!;
}
