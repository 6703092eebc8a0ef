// `_codecs`: the registry, and each built-in codec as a function that gives its result and the length consumed.
import { encodeToBytes } from "../../codecs/index.ts";
import { decodeAscii, encodeAscii, encodeLatin1 } from "../../codecs/narrow.ts";
import { decodeUtf8, encodeUtf8 } from "../../codecs/utf8.ts";
import { type ByteOrder, decodeWide, encodeWide } from "../../codecs/wide.ts";
import {
  func,
  linked,
  type Member,
  type Members,
  nativeModule,
  strValue,
  truth,
  tuple,
  type Value,
} from "../../core/index.ts";
import { bufferText, PyBytes, requireBuffer } from "../../types/bytes/bytes.ts";
import { badArgument, intArgument, stringArgument } from "../../types/str/arguments.ts";
import { codePointLength } from "../../types/str/code-points.ts";
import { buildCharmap, decodeCharmap, encodeCharmap } from "./charmap.ts";
import { errorHandlerMembers } from "./error-handlers.ts";
import { decodeByteEscapes, decodeUnicodeEscapes, encodeByteEscapes, encodeUnicodeEscapes } from "./escapes.ts";
import { registryMembers } from "./registry.ts";
import { decodeUtf7, encodeUtf7 } from "./utf7.ts";

function errorsOf(errors: Value = null): string {
  const name = errors === null ? "strict" : strValue(errors);
  if (name === undefined) throw badArgument("argument 2", "str or None", errors);
  return name;
}

/** The escape codecs also take a str, as its UTF-8. */
function bytesOrText(data: Value): PyBytes {
  const text = strValue(data);
  return text === undefined ? new PyBytes(bufferText(data)) : encodeToBytes(text);
}

function encoder(
  name: string,
  run: (text: string, errors: string, option: Value) => PyBytes | string,
  option = "",
): Member {
  return func(`str, errors?, ${option}/`, (input: Value, errors?: Value, extra: Value = null) => {
    const text = stringArgument(input, `${name}_encode() argument 1`);
    const bytes = run(text, errorsOf(errors), extra);
    return tuple([typeof bytes === "string" ? new PyBytes(bytes) : bytes, codePointLength(text)]);
  });
}

function wholeDecoder(run: (data: Uint8Array, errors: string, option: Value) => string, option = ""): Member {
  return func(`data, errors?, ${option}/`, (input: Value, errors?: Value, extra: Value = null) => {
    const data = requireBuffer(input);
    return tuple([run(data, errorsOf(errors), extra), data.length]);
  });
}

function decoder(run: (data: Uint8Array, errors: string, final: boolean) => Value[]): Member {
  return func("data, errors?, final?, /", (input: Value, errors?: Value, final: Value = false) =>
    tuple(run(requireBuffer(input), errorsOf(errors), truth(final)).slice(0, 2)),
  );
}

function escapeDecoder(raw: boolean): Member {
  return func("data, errors?, final?, /", (input: Value, errors?: Value, final: Value = true) =>
    tuple(decodeUnicodeEscapes(bytesOrText(input).data, errorsOf(errors), truth(final), raw)),
  );
}

function wideEncoder(name: string, unit: 2 | 4, order?: ByteOrder): Member {
  return encoder(
    name,
    (text, errors, given) => encodeWide(text, errors, unit, order ?? Math.sign(intArgument(given ?? 0))),
    order === undefined ? "byteorder?, " : "",
  );
}

function wideDecoder(unit: 2 | 4, order: ByteOrder): Member {
  return decoder((data, errors, final) => decodeWide(data, errors, final, unit, order));
}

function orderDecoder(unit: 2 | 4): Member {
  return func(
    "data, errors?, byteorder?, final?, /",
    (input: Value, errors?: Value, order: Value = 0, final: Value = false) =>
      tuple(decodeWide(requireBuffer(input), errorsOf(errors), truth(final), unit, intArgument(order))),
  );
}

const codecs = (): Members =>
  linked({
    ascii_encode: encoder("ascii", encodeAscii),
    ascii_decode: wholeDecoder((data, errors) => decodeAscii(new PyBytes(data), errors)),
    latin_1_encode: encoder("latin_1", encodeLatin1),
    latin_1_decode: wholeDecoder((data) => new PyBytes(data).text),
    utf_7_encode: encoder("utf_7", encodeUtf7),
    utf_7_decode: decoder(decodeUtf7),
    utf_8_encode: encoder("utf_8", encodeUtf8),
    utf_8_decode: decoder(decodeUtf8),
    utf_16_encode: wideEncoder("utf_16", 2),
    utf_16_le_encode: wideEncoder("utf_16_le", 2, -1),
    utf_16_be_encode: wideEncoder("utf_16_be", 2, 1),
    utf_16_decode: wideDecoder(2, 0),
    utf_16_le_decode: wideDecoder(2, -1),
    utf_16_be_decode: wideDecoder(2, 1),
    utf_16_ex_decode: orderDecoder(2),
    utf_32_encode: wideEncoder("utf_32", 4),
    utf_32_le_encode: wideEncoder("utf_32_le", 4, -1),
    utf_32_be_encode: wideEncoder("utf_32_be", 4, 1),
    utf_32_decode: wideDecoder(4, 0),
    utf_32_le_decode: wideDecoder(4, -1),
    utf_32_be_decode: wideDecoder(4, 1),
    utf_32_ex_decode: orderDecoder(4),
    charmap_build: func("map, /", (table: Value) => buildCharmap(stringArgument(table, "charmap_build() argument"))),
    charmap_encode: encoder("charmap", encodeCharmap, "mapping?, "),
    charmap_decode: wholeDecoder(decodeCharmap, "mapping?, "),
    unicode_escape_encode: encoder("unicode_escape", (text) => encodeUnicodeEscapes(text, false)),
    unicode_escape_decode: escapeDecoder(false),
    raw_unicode_escape_encode: encoder("raw_unicode_escape", (text) => encodeUnicodeEscapes(text, true)),
    raw_unicode_escape_decode: escapeDecoder(true),
    escape_encode: func("data, errors?, /", (data: Value) => {
      if (!(data instanceof PyBytes)) throw badArgument("escape_encode() argument 1", "bytes", data);
      return tuple([new PyBytes(encodeByteEscapes(data.text)), data.size]);
    }),
    escape_decode: func("data, errors?, /", (data: Value, errors?: Value) => {
      const { text, size } = bytesOrText(data);
      return tuple([new PyBytes(decodeByteEscapes(text, errorsOf(errors))), size]);
    }),
    readbuffer_encode: func("data, errors?, /", (data: Value) => {
      const bytes = bytesOrText(data);
      return tuple([bytes, bytes.size]);
    }),
  });

export default nativeModule("_codecs", () => [...registryMembers(), ...errorHandlerMembers(), codecs()]);
