// `bytes % x`, as a dialect of `str % x`.
import { findIndex, overflowError, special, strValue, typeError, typeName, type Value } from "../core/index.ts";
import { bufferText, type ByteString, isBuffer, isByteString, PyBytes, sameKind } from "../types/bytes/bytes.ts";
import { convertedByMethod } from "../types/bytes/construct.ts";
import { toDouble } from "../types/float/convert.ts";
import { ascii } from "../types/str/repr.ts";
import { type Dialect, formatInDialect } from "./percent.ts";
import { unlessTypeError } from "../types/str/arguments.ts";

function singleByte(value: Value): string {
  const complaint = "%c requires an integer in range(256) or a single byte, not";
  if (isByteString(value)) {
    if (value.size === 1) return value.text;
    throw typeError(
      `${complaint} a ${value instanceof PyBytes ? "bytes" : "bytearray"} object of length ${value.size}`,
    );
  }
  const byte = findIndex(value);
  if (byte === undefined) throw typeError(`${complaint} ${typeName(value)}`);
  if (byte < 0 || byte > 255) throw overflowError("%c arg not in range(256)");
  return String.fromCharCode(Number(byte));
}

function content(value: Value): string {
  if (isByteString(value)) return value.text;
  if (special(value, "__bytes__") !== undefined) return convertedByMethod(value)!.text;
  if (isBuffer(value)) return bufferText(value);
  throw typeError(`%b requires a bytes-like object, or an object that implements __bytes__, not '${typeName(value)}'`);
}

const BYTES: Dialect = {
  name: "bytes",
  key: (name) => new PyBytes(name),
  isMapping: (value) => strValue(value) === undefined && !isByteString(value),
  text(code, value) {
    if (code === "s" || code === "b") return content(value);
    if (code === "r" || code === "a") return ascii(value);
    return code === "c" ? singleByte(value) : undefined;
  },
  real(value) {
    const real = unlessTypeError(() => toDouble(value));
    if (real === undefined) throw typeError(`float argument required, not ${typeName(value)}`);
    return real;
  },
};

export function percentFormatBytes(template: ByteString, operand: Value): ByteString {
  return sameKind(template, formatInDialect(template.text, operand, BYTES));
}
