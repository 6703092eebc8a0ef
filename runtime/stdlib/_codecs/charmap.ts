// The codec behind the single-byte encodings, driven by their tables.
import { Decoding, type Encoder, encodeWith } from "../../codecs/faults.ts";
import { encodeLatin1 } from "../../codecs/narrow.ts";
import { intValue, strValue, typeError, typeName, type Value } from "../../core/index.ts";
import { PyBytes } from "../../types/bytes/bytes.ts";
import { latin1Text } from "../../types/bytes/latin1.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { lookUp } from "../../types/str/translate.ts";

const UNDEFINED = "character maps to <undefined>";

export function buildCharmap(table: string): PyDict {
  if (table === "") throw typeError("bad argument type for built-in operation");
  const map = new PyDict();
  Array.from(table)
    .slice(0, 256)
    .forEach((character, byte) => {
      if (character !== "\ufffe") map.set(character.codePointAt(0)!, byte);
    });
  return map;
}

function decodeByte(mapping: Value, byte: number): string | undefined {
  const mapped = lookUp(mapping, byte) ?? null;
  if (mapped === null) return undefined;
  const point = intValue(mapped);
  if (point !== undefined && (point < 0 || point > 0x10ffff))
    throw typeError("character mapping must be in range(0x110000)");
  const text = point === undefined ? strValue(mapped) : String.fromCodePoint(Number(point));
  if (text === undefined) throw typeError("character mapping must return integer, None or str");
  return text === "\ufffe" ? undefined : text;
}

export function decodeCharmap(input: Uint8Array, errors: string, mapping: Value): string {
  if (mapping === null) return latin1Text(input);
  const decoding = new Decoding(input, "charmap", errors);
  const known = new Array<string | undefined>(256);
  for (let at = 0; at < decoding.data.length;) {
    const byte = decoding.data[at];
    const text = (known[byte] ??= decodeByte(mapping, byte));
    if (text === undefined) at = decoding.fail(at, at + 1, UNDEFINED);
    else {
      decoding.text += text;
      at++;
    }
  }
  return decoding.text;
}

function encodePoint(mapping: Value, point: number): string | undefined {
  const mapped = lookUp(mapping, point) ?? null;
  if (mapped === null) return undefined;
  if (mapped instanceof PyBytes) return mapped.text;
  const byte = intValue(mapped);
  if (byte === undefined)
    throw typeError(`character mapping must return integer, bytes or None, not ${typeName(mapped)}`);
  if (byte < 0 || byte > 255) throw typeError("character mapping must be in range(256)");
  return String.fromCharCode(Number(byte));
}

export function encodeCharmap(source: string, errors: string, mapping: Value): PyBytes {
  if (mapping === null) return encodeLatin1(source, errors);
  const skip = (text: string, from: number, mapped: boolean): number => {
    let at = from;
    while (at < text.length && (encodePoint(mapping, text.codePointAt(at)!) !== undefined) === mapped) {
      at += text.codePointAt(at)! > 0xffff ? 2 : 1;
    }
    return at;
  };
  const encoder: Encoder = {
    name: "charmap",
    reason: UNDEFINED,
    scan(text, from) {
      const start = skip(text, from, true);
      return start < text.length ? [start, skip(text, start, false)] : undefined;
    },
    convert(text) {
      let bytes = "";
      for (const character of text) bytes += encodePoint(mapping, character.codePointAt(0)!)!;
      return bytes;
    },
  };
  return encodeWith(encoder, source, errors);
}
