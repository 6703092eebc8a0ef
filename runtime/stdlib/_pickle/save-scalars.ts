// Writing numbers, text and bytes.
import { encodeUtf8 } from "../../codecs/utf8.ts";
import { call, getattr, type Int, truth, tuple } from "../../core/index.ts";
import { importModule } from "../../modules/index.ts";
import { bytesOf, type PyByteArray, type PyBytes } from "../../types/bytes/bytes.ts";
import { bytearrayType, bytesType } from "../../types/bytes/type.ts";
import { floatRepr } from "../../types/float/repr.ts";
import { intSub } from "../../types/int/arithmetic.ts";
import { bitLength } from "../../types/int/bits.ts";
import { intToBytes } from "../../types/int/bytes.ts";
import { intToDecimal } from "../../types/int/text.ts";
import { isAscii } from "../../types/str/code-points.ts";
import { picklingError } from "./errors.ts";
import { Op } from "./opcodes.ts";
import type { PickleBuffer } from "./pickle-buffer.ts";
import { saveCall } from "./save-reductions.ts";
import type { Saver } from "./saver.ts";

/** What a line of protocol 0 cannot hold as it is. */
// oxlint-disable-next-line no-control-regex
const NOT_IN_A_LINE = /[\\\0\n\r\x1a]|[^\0-\xff]/gu;
const floatBytes = /* @__PURE__ */ new Uint8Array(8);
const floatView = /* @__PURE__ */ new DataView(floatBytes.buffer);

export function saveInt({ output, protocol }: Saver, value: Int): void {
  if (typeof value === "number" && (value | 0) === value) {
    if (protocol === 0) output.line(Op.INT, `${value}`);
    else if (value >>> 8 === 0) output.opWith(Op.BININT1, 1, value);
    else if (value >>> 16 === 0) output.opWith(Op.BININT2, 2, value);
    else output.opWith(Op.BININT, 4, value);
  } else if (protocol < 2) {
    output.line(Op.LONG, `${intToDecimal(value)}L`);
  } else {
    const size = (bitLength(value < 0 ? intSub(-1, value) : value) >> 3) + 1;
    output.opWith(size < 256 ? Op.LONG1 : Op.LONG4, size < 256 ? 1 : 4, size);
    output.raw(intToBytes(value, size, true, true));
  }
}

export function saveFloat({ output, protocol }: Saver, value: number): void {
  if (protocol === 0) return output.line(Op.FLOAT, floatRepr(value));
  floatView.setFloat64(0, value);
  output.op(Op.BINFLOAT);
  output.raw(floatBytes);
}

function escapeCharacter(character: string): string {
  const point = character.codePointAt(0)!;
  return point > 0xffff ? `\\U${point.toString(16).padStart(8, "0")}` : `\\u${point.toString(16).padStart(4, "0")}`;
}

export function saveString(saver: Saver, text: string): void {
  const { output, protocol } = saver;
  if (protocol === 0) output.line(Op.UNICODE, text.replaceAll(NOT_IN_A_LINE, escapeCharacter));
  else {
    const content = isAscii(text) ? text : encodeUtf8(text, "surrogatepass").data;
    if (content.length < 256 && protocol >= 4) output.counted(Op.SHORT_BINUNICODE, 1, content);
    else output.counted(Op.BINUNICODE, 4, content);
  }
  saver.remember(text);
}

function writeBytes({ output }: Saver, content: Uint8Array | string): void {
  if (content.length < 256) output.counted(Op.SHORT_BINBYTES, 1, content);
  else output.counted(Op.BINBYTES, 4, content);
}

export function saveBytes(saver: Saver, value: PyBytes): void {
  if (saver.protocol >= 3) {
    writeBytes(saver, value.array ?? value.text);
    saver.remember(value);
  } else if (value.size === 0) saveCall(saver, value, bytesType, tuple([]));
  else saveCall(saver, value, getattr(importModule("_codecs"), "encode"), tuple([value.text, "latin1"]));
}

export function saveByteArray(saver: Saver, value: PyByteArray): void {
  if (saver.protocol < 5) {
    return saveCall(saver, value, bytearrayType, tuple(value.size === 0 ? [] : [bytesOf(value.data.slice())]));
  }
  saver.output.counted(Op.BYTEARRAY8, 8, value.data);
  saver.remember(value);
}

export function savePickleBuffer(saver: Saver, buffer: PickleBuffer): void {
  if (saver.protocol < 5) throw picklingError("PickleBuffer can only be pickled with protocol >= 5");
  const flat = buffer.flat();
  if (flat === undefined)
    throw picklingError("PickleBuffer can not be pickled when pointing to a non-contiguous buffer");
  if (saver.bufferCallback !== undefined && !truth(call(saver.bufferCallback, buffer))) {
    saver.output.op(Op.NEXT_BUFFER);
    if (!flat.writable) saver.output.op(Op.READONLY_BUFFER);
  } else {
    if (flat.writable) saver.output.counted(Op.BYTEARRAY8, 8, flat.exportBytes());
    else writeBytes(saver, flat.exportBytes());
    saver.remember(buffer);
  }
  flat.release();
}
