// Encoding and decoding by name. The common encodings are here; the others come from the `encodings` package.
import { strValue, typeError, typeName, type Value } from "../core/index.ts";
import { PyByteArray, PyBytes } from "../types/bytes/bytes.ts";
import { isAscii } from "../types/str/code-points.ts";
import { decodeAscii, encodeAscii, encodeLatin1 } from "./narrow.ts";
import { lookupTextCodec, runCodec, withNote } from "./registry.ts";
import { decodeUtf8, encodeUtf8 } from "./utf8.ts";
import { decodeWide, encodeWide } from "./wide.ts";

interface Codec {
  encode(text: string, errors: string): PyBytes;
  decode(bytes: PyBytes, errors: string): string;
}

const UTF8: Codec = {
  encode: (text, errors) => encodeUtf8(text, errors),
  decode: (bytes, errors) =>
    bytes.string !== undefined && isAscii(bytes.string) ? bytes.string : decodeUtf8(bytes.data, errors, true)[0],
};

const MARK = "\xef\xbb\xbf";

function createCodec(name: string): Codec {
  if (name === "utf8") return UTF8;
  if (name === "ascii" || name === "usascii") return { encode: encodeAscii, decode: decodeAscii };
  if (name === "latin1" || name === "iso88591") return { encode: encodeLatin1, decode: (bytes) => bytes.text };
  if (name === "utf8sig") {
    return {
      encode: (text, errors) => new PyBytes(MARK + encodeUtf8(text, errors).text),
      decode: (bytes, errors) =>
        UTF8.decode(bytes.text.startsWith(MARK) ? new PyBytes(bytes.data.subarray(3)) : bytes, errors),
    };
  }
  const unit = name.startsWith("utf16") ? 2 : 4;
  const order = name.endsWith("le") ? -1 : name.endsWith("be") ? 1 : 0;
  return {
    encode: (text, errors) => encodeWide(text, errors, unit, order),
    decode: (bytes, errors) => decodeWide(bytes.data, errors, true, unit, order)[0],
  };
}

/** For an encoding that CPython reaches through its registry. */
function asIfRegistered(codec: Codec, encoding: string): Codec {
  return {
    encode: (text, errors) => withNote("encode", encoding, () => codec.encode(text, errors)),
    decode: (bytes, errors) => withNote("decode", encoding, () => codec.decode(bytes, errors)),
  };
}

const BUILT_IN = /^(utf-?8|utf-8-sig|(us-)?ascii|latin-?1|iso-?8859-1|utf-?(16|32)|utf-(16|32)-?[lb]e)$/;
const bySpelling = new Map<string, Codec>();

function builtInCodec(encoding: string): Codec | undefined {
  if (encoding === "utf-8") return UTF8;
  if (!bySpelling.has(encoding)) {
    const name = encoding.toLowerCase().replace(/[_ ]/g, "-");
    if (!BUILT_IN.test(name)) return undefined;
    const codec = createCodec(name.replaceAll("-", ""));
    bySpelling.set(encoding, /(sig|[lb]e)$/.test(name) ? asIfRegistered(codec, encoding) : codec);
  }
  return bySpelling.get(encoding);
}

export function encodeToBytes(text: string, encoding = "utf-8", errors?: string): PyBytes {
  const codec = builtInCodec(encoding);
  if (codec !== undefined) return codec.encode(text, errors ?? "strict");
  const result = runCodec(lookupTextCodec(encoding, "encode"), "encode", text, encoding, errors);
  if (result instanceof PyBytes) return result;
  if (result instanceof PyByteArray) return new PyBytes(result.data.slice());
  const advice = "use codecs.encode() to encode to arbitrary types";
  throw typeError(`'${encoding}' encoder returned '${typeName(result)}' instead of 'bytes'; ${advice}`);
}

/** The result may be an instance of a subclass of str. */
export function decodeBytes(bytes: PyBytes, encoding = "utf-8", errors?: string): Value {
  if (bytes.size === 0) return "";
  const codec = builtInCodec(encoding);
  if (codec !== undefined) return codec.decode(bytes, errors ?? "strict");
  const result = runCodec(lookupTextCodec(encoding, "decode"), "decode", new PyBytes(bytes.text), encoding, errors);
  if (strValue(result) !== undefined) return result;
  const advice = "use codecs.decode() to decode to arbitrary types";
  throw typeError(`'${encoding}' decoder returned '${typeName(result)}' instead of 'str'; ${advice}`);
}

export function encode(text: string, encoding?: string, errors?: string): Uint8Array {
  return encodeToBytes(text, encoding, errors).data;
}

export function decode(data: Uint8Array, encoding?: string, errors?: string): string {
  return strValue(decodeBytes(new PyBytes(data), encoding, errors))!;
}
