// The module `_struct`, which is all of `struct`.
import {
  allocate,
  builtinType,
  constructor,
  func,
  getter,
  infoOf,
  iteratorType,
  linked,
  method,
  nativeModule,
  type PyType,
  repr,
  runtimeError,
  typeError,
  typeName,
  type Value,
} from "../../core/index.ts";
import { PyIterator, PyObject } from "../../core/values.ts";
import { requireBuffer } from "../../types/bytes/bytes.ts";
import { structError, structErrorType } from "./codecs.ts";
import { Format, formatText } from "./format.ts";

const formats = new Map<string, Format>();

function formatOf(source: Value | undefined): Format {
  if (source === undefined) throw typeError("missing format argument");
  const known = typeof source === "string" ? formats.get(source) : undefined;
  if (known !== undefined) return known;
  const text = formatText(source);
  const format = formats.get(text) ?? new Format(text);
  if (formats.size >= 100) formats.clear();
  formats.set(text, format);
  return format;
}

class UnpackIterator extends PyIterator {
  declare readonly format: Format;
  declare readonly bytes: Uint8Array;
  declare offset: number;

  constructor(format: Format, buffer: Value) {
    super();
    if (format.size === 0) throw structError("cannot iteratively unpack with a struct of length 0");
    this.format = format;
    this.bytes = requireBuffer(buffer);
    this.offset = 0;
    if (this.bytes.length % format.size !== 0) {
      throw structError(`iterative unpacking requires a buffer of a multiple of ${format.size} bytes`);
    }
  }

  get cls(): PyType {
    return unpackIteratorType;
  }

  next(): Value | undefined {
    if (this.offset === this.bytes.length) return undefined;
    this.offset += this.format.size;
    return this.format.read(this.bytes, this.offset - this.format.size);
  }
}

const unpackIteratorType: PyType = iteratorType("_struct.unpack_iterator", UnpackIterator, () => ({
  members: linked({
    __length_hint__: method("", ({ bytes, offset, format }: UnpackIterator) => (bytes.length - offset) / format.size),
  }),
}));

class Struct extends PyObject {
  declare parsed: Format | undefined;

  constructor() {
    super();
    this.parsed = undefined;
  }

  get cls(): PyType {
    return structType;
  }

  get format(): Format {
    if (this.parsed === undefined) throw runtimeError("Struct object is not initialized");
    return this.parsed;
  }
}

const structType: PyType = builtinType(
  "_struct.Struct",
  () => ({
    doc: "A compiled format, for packing values into bytes and unpacking them.",
    weakrefable: true,
    members: linked({
      __new__: constructor("*args, **kwargs", (cls: PyType) => allocate(cls, Struct)),
      __init__: method("format", (self: Struct, format: Value) => {
        self.parsed = formatOf(format);
      }),
      __repr__: method("", (self: Struct) => `${infoOf(self.cls).name}(${repr(self.format.text)})`),
      __reduce__: method("", (self: Struct) => {
        throw typeError(`cannot pickle '${typeName(self)}' object`);
      }),
      pack: method("*values", (self: Struct, values: Value[]) => self.format.pack(values, 0)),
      pack_into: method("*args", (self: Struct, args: Value[]) => self.format.packInto(args, 0)),
      unpack: method("buffer, /", (self: Struct, buffer: Value) => self.format.unpack(buffer)),
      unpack_from: method("buffer, offset?", (self: Struct, buffer: Value, offset?: Value) =>
        self.format.unpackFrom(buffer, offset),
      ),
      iter_unpack: method("buffer, /", (self: Struct, buffer: Value) => new UnpackIterator(self.format, buffer)),
      format: getter((self: Struct) => self.format.text),
      size: getter((self: Struct) => self.parsed?.exactSize ?? -1),
    }),
  }),
  Struct,
);

export default nativeModule("_struct", () => ({
  __doc__: "Conversion between Python values and packed binary data.",
  Struct: structType,
  error: structErrorType,
  calcsize: func("format, /", (format: Value) => formatOf(format).exactSize),
  pack: func("*args", (args: Value[]) => formatOf(args[0]).pack(args, 1)),
  pack_into: func("*args", (args: Value[]) => formatOf(args[0]).packInto(args, 1)),
  unpack: func("format, buffer, /", (format: Value, buffer: Value) => formatOf(format).unpack(buffer)),
  unpack_from: func("format, /, buffer, offset?", (format: Value, buffer: Value, offset?: Value) =>
    formatOf(format).unpackFrom(buffer, offset),
  ),
  iter_unpack: func(
    "format, buffer, /",
    (format: Value, buffer: Value) => new UnpackIterator(formatOf(format), buffer),
  ),
  _clearcache: func("", () => formats.clear()),
}));
