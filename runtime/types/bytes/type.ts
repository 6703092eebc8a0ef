// The types `bytes` and `bytearray`.
import {
  allocate,
  builtinType,
  call,
  callMethod,
  classMethod,
  constructor,
  forEach,
  infoOf,
  linked,
  type Members,
  method,
  NotImplemented,
  PyIterator,
  type PyType,
  tuple,
  typeOf,
  type Value,
} from "../../core/index.ts";
import { isLinked, isSpelled } from "../../core/linking.ts";
import { leftOutConstructor } from "../../modules/left-out.ts";
import { decodeFrom } from "./buffer.ts";
import { percentFormatBytes } from "../../format/percent-bytes.ts";
import { hashString } from "../hash.ts";
import { bufferMembers, releaseMembers } from "../memoryview/export.ts";
import { PyMemoryView } from "../memoryview/view.ts";
import { intArgument } from "../str/arguments.ts";
import { quoted } from "../str/repr.ts";
import { codecArgument } from "../str/type.ts";
import { type ByteString, isByteString, PyByteArray, PyBytes } from "./bytes.ts";
import { contentOf } from "./construct.ts";
import { fromHex, toHex } from "./hex.ts";
import { appendByte, bytearrayMutation } from "./mutation.ts";
import { bytesSearch } from "./search.ts";
import { bytesSequence } from "./sequence.ts";
import { bytesText } from "./text-methods.ts";

function bytesRepr(text: string): string {
  return `b${quoted(text, true)}`;
}

function bytearrayRepr(self: PyByteArray): string {
  const literal = bytesRepr(self.text);
  return `${infoOf(self.cls).name}(${literal[1] === '"' ? literal.replaceAll("'", "\\'") : literal})`;
}

function newBytes(cls: PyType, source?: Value, encoding?: Value, errors?: Value): PyBytes {
  const content = contentOf("bytes", source, encoding, errors);
  if (cls !== bytesType) return allocate(cls, PyBytes, content instanceof PyBytes ? content.data : content);
  return content instanceof PyBytes ? content : new PyBytes(content);
}

function ownContent(source?: Value, encoding?: Value, errors?: Value): Uint8Array {
  const content = contentOf("bytearray", source, encoding, errors);
  return content instanceof PyBytes ? content.data.slice() : content;
}

function reduceBytearray(self: PyByteArray, protocol: Value = 0): Value {
  const content = intArgument(protocol) < 3 ? [self.text, "latin-1"] : [new PyBytes(self.data.slice())];
  return tuple([typeOf(self), tuple(self.size === 0 ? [] : content), callMethod(self, "__getstate__")]);
}

const conversions = (): Members =>
  linked({
    __mod__: method("value, /", percentFormatBytes),
    __rmod__: method("value, /", (self: ByteString, other: Value) =>
      isByteString(other) && other instanceof PyBytes === self instanceof PyBytes
        ? percentFormatBytes(other, self)
        : NotImplemented,
    ),
    decode: method("encoding?, errors?", (self: ByteString, encoding?: Value, errors?: Value) =>
      decodeFrom(self, codecArgument(encoding, "decode", "encoding"), codecArgument(errors, "decode", "errors")),
    ),
    hex: method("sep?, bytes_per_sep?", (self: ByteString, sep?: Value, group?: Value) => toHex(self.data, sep, group)),
    fromhex: classMethod("string, /", (cls: PyType, text: Value) => call(cls, new PyBytes(fromHex(text)))),
  });

function sharedMembers(): Members[] {
  // The runtime reads these without a view, and only tests for `__buffer__`.
  const buffer =
    isLinked(PyMemoryView) || isSpelled("__buffer__") ? bufferMembers() : { __buffer__: leftOutConstructor };
  return [conversions(), bytesSequence(), bytesSearch(), bytesText(), buffer];
}

export const bytesType: PyType = builtinType(
  "bytes",
  () => ({
    members: [
      ...sharedMembers(),
      linked({
        __new__: constructor("source?, encoding?, errors?", newBytes),
        __repr__: method("", (self: PyBytes) => bytesRepr(self.text)),
        __str__: method("", (self: PyBytes) => bytesRepr(self.text)),
        __hash__: method("", (self: PyBytes) => hashString(self.text)),
        __bytes__: method("", (self: PyBytes) => (self.constructor === PyBytes ? self : new PyBytes(self.data))),
        __getnewargs__: method("", (self: PyBytes) => tuple([new PyBytes(self.data)])),
        __sizeof__: method("", (self: PyBytes) => 33 + self.size),
      }),
    ],
    construct: (source?: Value, encoding?: Value) => (encoding === undefined ? newBytes(bytesType, source) : undefined),
    concatenates: true,
    matchesSelf: true,
  }),
  () => PyBytes,
);

export const bytearrayType: PyType = builtinType(
  "bytearray",
  () => ({
    members: [
      ...sharedMembers(),
      bytearrayMutation(),
      releaseMembers(),
      linked({
        __new__: constructor("*args, **kwargs", (cls: PyType) => allocate(cls, PyByteArray)),
        __init__: method(
          "source?, encoding?, errors?",
          (self: PyByteArray, source?: Value, encoding?: Value, errors?: Value) => {
            self.resize(0);
            // A generator can see the bytearray as it fills.
            if (source instanceof PyIterator && encoding === undefined && errors === undefined)
              forEach(source, (item) => appendByte(self, item));
            else self.splice(0, self.size, ownContent(source, encoding, errors));
          },
        ),
        __repr__: method("", bytearrayRepr),
        __str__: method("", bytearrayRepr),
        __hash__: null,
        __reduce__: method("", (self: PyByteArray) => reduceBytearray(self)),
        __reduce_ex__: method("proto?, /", reduceBytearray),
        __sizeof__: method("", (self: PyByteArray) => 56 + self.array.length),
      }),
    ],
    construct: (source?: Value, encoding?: Value) =>
      encoding === undefined ? new PyByteArray(ownContent(source)) : undefined,
    concatenates: true,
    matchesSelf: true,
  }),
  () => PyByteArray,
);
