// Reading numbers, text and bytes.
import { decodeBytes } from "../../codecs/index.ts";
import { decodeUtf8 } from "../../codecs/utf8.ts";
import { call, callMethod, float, overflowError, type Value, valueError } from "../../core/index.ts";
import { bytesLiteral, bytesOf, PyByteArray, type PyBytes } from "../../types/bytes/bytes.ts";
import { latin1Bytes, latin1Text } from "../../types/bytes/latin1.ts";
import { parseFloatValue } from "../../types/float/parse.ts";
import { intFromBytes } from "../../types/int/bytes.ts";
import { toInt } from "../../types/int/parse.ts";
import { viewOf } from "../../types/memoryview/export.ts";
import { stringRepr } from "../../types/str/repr.ts";
import { decodeByteEscapes, decodeUnicodeEscapes } from "../_codecs/escapes.ts";
import { readReal } from "../_struct/codecs.ts";
import { unpicklingError } from "./errors.ts";
import type { Input } from "./input.ts";
import type { Loader } from "./loader.ts";
import { Op } from "./opcodes.ts";

function readText(input: Input, width: number): string {
  const size = input.size(width, "BINUNICODE exceeds system's maximum size");
  input.require(size);
  const { data, at } = input;
  let end = at;
  while (end < at + size && data[end] < 0x80) end++;
  if (end === at + size) return latin1Text(data, at, (input.at = end));
  return decodeUtf8(input.take(size), "surrogatepass", true)[0];
}

function readBytes(input: Input, width: number, what: string): Uint8Array {
  return new Uint8Array(input.take(input.size(width, `${what} exceeds system's maximum size`)));
}

function readCounted(input: Input, width: number, what: string): Uint8Array {
  const size = input.unsigned(width) | 0;
  if (size < 0) throw unpicklingError(`${what} pickle has negative byte count`);
  return input.take(size);
}

/** A `str` of Python 2, which the program says how to read. */
function oldString({ encoding, errors }: Loader, bytes: PyBytes): Value {
  return encoding === "bytes" ? bytes : decodeBytes(bytes, encoding, errors);
}

function unquote(line: string): PyBytes {
  if (!/^(["']).*\1$/s.test(line)) throw unpicklingError("the STRING opcode argument must be quoted");
  return bytesLiteral(decodeByteEscapes(line.slice(1, -1), "strict"));
}

function readFloatLine(line: string): Value {
  if (/[\s_]/.test(line)) throw valueError("could not convert string to float");
  const value = parseFloatValue(line);
  if (Math.abs(value) === Infinity && !/inf/i.test(line))
    throw overflowError(`value too large to convert to float: ${stringRepr(`${line}\n`)}`);
  return float(value);
}

function nextBuffer({ buffers }: Loader): Value {
  if (buffers === undefined)
    throw unpicklingError("pickle stream refers to out-of-band data but no *buffers* argument was given");
  const buffer = buffers.next();
  if (buffer === undefined) throw unpicklingError("not enough out-of-band buffers");
  return buffer;
}

function readOnly(buffer: Value): Value {
  const view = viewOf(buffer);
  const result = view.writable ? callMethod(view, "toreadonly") : buffer;
  view.release();
  return result;
}

function persistent({ persistentLoad }: Loader, id: Value): Value {
  if (persistentLoad !== undefined) return call(persistentLoad, id);
  throw noPersistentLoad();
}

export function noPersistentLoad(): Value {
  return unpicklingError(
    "A load persistent id instruction was encountered, but no persistent_load function was specified.",
  );
}

function asciiId(line: string): string {
  if (/[^\0-\x7f]/.test(line)) throw unpicklingError("persistent IDs in protocol 0 must be ASCII strings");
  return line;
}

/** The value that an instruction pushes, if it is one of these. */
export function loadScalar(loader: Loader, code: number): Value | undefined {
  const { input } = loader;
  switch (code) {
    case Op.SHORT_BINUNICODE:
      return readText(input, 1);
    case Op.BININT1:
      return input.unsigned(1);
    case Op.BININT2:
      return input.unsigned(2);
    case Op.BININT:
      return input.unsigned(4) | 0;
    case Op.BINFLOAT:
      input.require(8);
      return float(readReal(input.data, (input.at += 8) - 8, 8, false));
    case Op.NONE:
      return null;
    case Op.NEWTRUE:
    case Op.NEWFALSE:
      return code === Op.NEWTRUE;
    case Op.BINUNICODE:
    case Op.BINUNICODE8:
      return readText(input, code === Op.BINUNICODE ? 4 : 8);
    case Op.LONG1:
    case Op.LONG4:
      return intFromBytes(readCounted(input, code === Op.LONG1 ? 1 : 4, "LONG"), true, true);
    case Op.SHORT_BINBYTES:
    case Op.BINBYTES:
    case Op.BINBYTES8:
      return bytesOf(readBytes(input, code === Op.SHORT_BINBYTES ? 1 : code === Op.BINBYTES ? 4 : 8, "BINBYTES"));
    case Op.BYTEARRAY8:
      return new PyByteArray(readBytes(input, 8, "BYTEARRAY8"));
    case Op.INT: {
      const line = input.filledLine();
      return line === "00" || line === "01" ? line === "01" : toInt(line);
    }
    case Op.LONG:
      return toInt(input.filledLine().replace(/L$/, ""));
    case Op.FLOAT:
      return readFloatLine(input.filledLine());
    case Op.UNICODE:
      return decodeUnicodeEscapes(latin1Bytes(input.line()), "strict", true, true)[0];
    case Op.STRING:
      return oldString(loader, unquote(input.line()));
    case Op.SHORT_BINSTRING:
    case Op.BINSTRING:
      return oldString(loader, bytesOf(new Uint8Array(readCounted(input, code === Op.BINSTRING ? 4 : 1, "BINSTRING"))));
    case Op.NEXT_BUFFER:
      return nextBuffer(loader);
    case Op.READONLY_BUFFER:
      return readOnly(loader.pop());
    case Op.PERSID:
      return persistent(loader, asciiId(input.line()));
    case Op.BINPERSID:
      return persistent(loader, loader.pop());
    default:
      return undefined;
  }
}
