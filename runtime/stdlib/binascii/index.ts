// `binascii`: bytes as ASCII text, and checksums.
import {
  func,
  index,
  linked,
  type Member,
  nativeModule,
  strValue,
  truth,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { bufferText, isBuffer, PyBytes, requireBuffer } from "../../types/bytes/bytes.ts";
import { hexValue, toHex } from "../../types/bytes/hex.ts";
import { isAscii } from "../../types/str/code-points.ts";
import { decodeBase64, decodeUu, encodeBase64, encodeUu } from "./base64.ts";
import { conversionError, errorType, incompleteType } from "./errors.ts";
import { decodeQuoted, encodeQuoted } from "./quoted-printable.ts";

/** The decoders take a str too. */
function encodedText(value: Value): string {
  const text = strValue(value);
  if (text !== undefined && !isAscii(text)) throw valueError("string argument should contain only ASCII characters");
  if (text !== undefined || isBuffer(value)) return text ?? bufferText(value);
  throw typeError(`argument should be bytes, buffer or ASCII string, not '${typeName(value)}'`);
}

function hexEncoder(): Member {
  return func(
    "data, sep?, bytes_per_sep?",
    (data: Value, sep?: Value, group?: Value) => new PyBytes(toHex(requireBuffer(data), sep, group, 255)),
  );
}

function hexDecoder(): Member {
  return func("hexstr, /", (source: Value) => {
    const text = encodedText(source);
    if (text.length % 2 === 1) throw conversionError("Odd-length string");
    const data = new Uint8Array(text.length / 2);
    for (let at = 0; at < data.length; at++) {
      const byte = (hexValue(text.charCodeAt(2 * at)) << 4) | hexValue(text.charCodeAt(2 * at + 1));
      if (byte < 0) throw conversionError("Non-hexadecimal digit found");
      data[at] = byte;
    }
    return new PyBytes(data);
  });
}

function lowBits(value: Value): number {
  return Number(BigInt.asUintN(32, BigInt(index(value))));
}

let crcTable: Int32Array | undefined;

function crcOfByte(byte: number): number {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
}

function crc32(source: Value, initial: Value = 0): number {
  const data = requireBuffer(source);
  const table = (crcTable ??= new Int32Array(256).map((_, byte) => crcOfByte(byte)));
  let crc = ~lowBits(initial);
  for (let at = 0; at < data.length; at++) crc = table[(crc ^ data[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

function crcCcitt(source: Value, initial: Value): number {
  const data = requireBuffer(source);
  let crc = lowBits(initial) & 0xffff;
  for (const byte of data) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff;
  }
  return crc;
}

export default nativeModule("binascii", () =>
  linked({
    Error: errorType,
    Incomplete: incompleteType,
    b2a_base64: func(
      "data, /, *, newline?",
      (data: Value, newline: Value = true) =>
        new PyBytes(encodeBase64(requireBuffer(data)) + (truth(newline) ? "\n" : "")),
    ),
    a2b_base64: func(
      "data, /, *, strict_mode?",
      (data: Value, strict: Value = false) => new PyBytes(decodeBase64(encodedText(data), truth(strict))),
    ),
    b2a_uu: func(
      "data, /, *, backtick?",
      (data: Value, backtick: Value = false) => new PyBytes(encodeUu(bufferText(data), truth(backtick))),
    ),
    a2b_uu: func("data, /", (data: Value) => new PyBytes(decodeUu(encodedText(data)))),
    b2a_qp: func(
      "data, quotetabs?, istext?, header?",
      (data: Value, tabs: Value = false, isText: Value = true, header: Value = false) =>
        new PyBytes(encodeQuoted(bufferText(data), truth(tabs), truth(isText), truth(header))),
    ),
    a2b_qp: func(
      "data, header?",
      (data: Value, header: Value = false) => new PyBytes(decodeQuoted(encodedText(data), truth(header))),
    ),
    b2a_hex: hexEncoder(),
    hexlify: hexEncoder(),
    a2b_hex: hexDecoder(),
    unhexlify: hexDecoder(),
    crc32: func("data, crc?, /", crc32),
    crc_hqx: func("data, crc, /", crcCcitt),
  }),
);
