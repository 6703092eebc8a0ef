// A parsed format, and packing and unpacking by it.
import { int, type Int, strValue, toSize, tuple, typeError, typeName, type Value } from "../../core/index.ts";
import { encode } from "../../codecs/index.ts";
import { indexErrorType } from "../../exceptions/types.ts";
import { bytesOf, copyInto, PyBytes, requireBuffer, writableBuffer } from "../../types/bytes/bytes.ts";
import { isAscii } from "../../types/str/code-points.ts";
import { type Codec, codecFor, stringCodec, structError } from "./codecs.ts";

interface Field {
  readonly codec: Codec;
  readonly offset: number;
  readonly count: number;
}

/** Saves making an array of short bytes that are held as a string. Reading runs no Python code, so one will do. */
const scratch = /* @__PURE__ */ new Uint8Array(256);

export function formatText(format: Value): string {
  const text = format instanceof PyBytes ? format.text : strValue(format);
  if (text === undefined) throw typeError(`Struct() argument 1 must be a str or bytes object, not ${typeName(format)}`);
  // Encoding it raises the error that CPython would.
  if (!(format instanceof PyBytes) && !isAscii(text)) encode(text, "ascii", "strict");
  return text;
}

export class Format {
  readonly text: string;
  readonly size: number;
  /** A format may describe more bytes than a number can count, though nothing that large can be packed. */
  readonly exactSize: Int;
  private readonly fields: Field[] = [];
  private readonly items: number = 0;

  constructor(text: string) {
    if (text.includes("\0")) throw structError("embedded null character");
    const order = /^[@=<>!]?/.exec(text)![0];
    const native = order === "" || order === "@";
    let size = 0n;
    for (const [, digits, code] of text.slice(order.length).matchAll(/(?=[^ \t-\r])(\d*)([^]?)/g)) {
      const count = BigInt(digits || 1);
      if (count >= 1n << 63n) throw structError("total struct size too long");
      if (code === "") throw structError("repeat count given without format specifier");
      const isText = "spx".includes(code);
      const codec = isText ? stringCodec(Number(count), code === "p") : codecFor(code, !/[>!]/.test(order), native);
      if (codec === undefined) throw structError("bad char in struct format");
      if (native) size += -size & BigInt(codec.alignment - 1);
      if (code !== "x") {
        this.fields.push({ codec, offset: Number(size), count: isText ? 1 : Number(count) });
        this.items += this.fields.at(-1)!.count;
      }
      size += isText ? count : count * BigInt(codec.size);
      if (size >= 1n << 63n) throw structError("total struct size too long");
    }
    this.text = text;
    this.size = Number(size);
    this.exactSize = int(size);
  }

  private checkCount(title: string, given: number): void {
    if (given !== this.items) throw structError(`${title} expected ${this.items} items for packing (got ${given})`);
  }

  /** Packs `values` from the one at `first`. */
  private write(bytes: Uint8Array, start: number, values: Value[], first: number): void {
    let next = first;
    for (const { codec, offset, count } of this.fields) {
      for (let turn = 0; turn < count; turn++) codec.write(bytes, start + offset + turn * codec.size, values[next++]);
    }
  }

  read(bytes: Uint8Array, start: number): Value {
    const { fields } = this;
    if (this.items === 1 && fields.length === 1) return tuple([fields[0].codec.read(bytes, start + fields[0].offset)]);
    const values: Value[] = [];
    for (const { codec, offset, count } of fields) {
      for (let turn = 0; turn < count; turn++) values.push(codec.read(bytes, start + offset + turn * codec.size));
    }
    return tuple(values);
  }

  /** Where the fields start, for an offset that may count from the end. */
  private locate(given: Value, length: number, packing: boolean): number {
    const { size } = this;
    const offset = toSize(given, packing ? indexErrorType : undefined);
    if (offset >= 0 ? offset + size <= length : offset + size <= 0 && offset + length >= 0) {
      return offset < 0 ? offset + length : offset;
    }
    const exact = typeof given === "bigint" ? given : BigInt(offset);
    if (offset >= 0) {
      throw structError(
        `${packing ? "pack_into" : "unpack_from"} requires a buffer of at least ${exact + BigInt(size)} bytes for ` +
          `${packing ? "" : "un"}packing ${size} bytes at offset ${exact} (actual buffer size is ${length})`,
      );
    }
    if (offset + size <= 0) throw structError(`offset ${exact} out of range for ${length}-byte buffer`);
    throw structError(`${packing ? "no space to pack" : "not enough data to unpack"} ${size} bytes at offset ${exact}`);
  }

  pack(values: Value[], first: number): Value {
    this.checkCount("pack", values.length - first);
    const bytes = new Uint8Array(this.size);
    this.write(bytes, 0, values, first);
    return bytesOf(bytes);
  }

  /** The buffer is at `first`, and then come the offset and the values. */
  packInto(args: Value[], first: number): void {
    if (args.length < first + 2)
      throw structError(`pack_into expected ${args.length > first ? "offset" : "buffer"} argument`);
    this.checkCount("pack_into", args.length - first - 2);
    const bytes = writableBuffer(args[first]);
    const start = this.locate(args[first + 1], bytes.length, true);
    bytes.fill(0, start, start + this.size);
    this.write(bytes, start, args, first + 2);
  }

  unpack(buffer: Value): Value {
    if (buffer instanceof PyBytes && buffer.size === this.size && buffer.size <= scratch.length) {
      copyInto(buffer, scratch, 0);
      return this.read(scratch, 0);
    }
    const bytes = requireBuffer(buffer);
    if (bytes.length !== this.size) throw structError(`unpack requires a buffer of ${this.exactSize} bytes`);
    return this.read(bytes, 0);
  }

  unpackFrom(buffer: Value, offset: Value = 0): Value {
    const bytes = requireBuffer(buffer);
    return this.read(bytes, this.locate(offset, bytes.length, false));
  }
}
