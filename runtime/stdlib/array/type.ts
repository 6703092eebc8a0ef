// The type `array.array`: making one, and converting it to and from bytes, text, lists and files.
import {
  allocate,
  builtinType,
  callMethod,
  constructor,
  findattr,
  getattr,
  getter,
  infoOf,
  intValue,
  isList,
  type Keywords,
  linked,
  lookupInMro,
  type Members,
  method,
  newError,
  type PyType,
  repr,
  runtimeError,
  strValue,
  tuple,
  typeError,
  type Value,
  valueError,
} from "../../core/index.ts";
import { deprecationWarningType, eofErrorType } from "../../exceptions/types.ts";
import { warn } from "../../exceptions/warn.ts";
import { importModule } from "../../modules/index.ts";
import { nativeExporter } from "../../types/bytes/buffer.ts";
import { copiedBytes, isByteString, PyBytes, requireBuffer } from "../../types/bytes/bytes.ts";
import { classGetItem } from "../../types/generic-alias.ts";
import { identityOf } from "../../types/hash.ts";
import { textArgument } from "../../types/int/numeral.ts";
import { bufferMembers, releaseMembers } from "../../types/memoryview/export.ts";
import { sizeArgument } from "../../types/sequence/items.ts";
import { PackedArray } from "./array.ts";
import { characterArgument, holdsText, kindOf } from "./kinds.ts";
import { arrayComparisons, arraySequence, extend } from "./sequence.ts";

function create(cls: PyType, args: Value[], keywords: Keywords): PackedArray {
  if (keywords.size > 0 && lookupInMro(cls, "__init__") === lookupInMro(arrayType, "__init__")) {
    throw typeError("array.array() takes no keyword arguments");
  }
  if (args.length === 0 || args.length > 2) {
    throw typeError(
      `array() takes ${args.length === 0 ? "at least 1 argument" : "at most 2 arguments"} (${args.length} given)`,
    );
  }
  const [typecode, initial = []] = args;
  const code = String.fromCodePoint(characterArgument(typecode, "array() argument 1"));
  if (code === "u") warn(deprecationWarningType, "The 'u' type code is deprecated and will be removed in Python 3.16");
  const isText = strValue(initial) !== undefined;
  if (!"uw".includes(code) && (isText || (initial instanceof PackedArray && holdsText(initial.kind)))) {
    throw typeError(`cannot use a ${isText ? "str" : "unicode array"} to initialize an array with typecode '${code}'`);
  }
  const kind = kindOf(code);
  if (kind === undefined) throw valueError("bad typecode (must be b, B, u, w, h, H, i, I, l, L, q, Q, f or d)");
  if (isByteString(initial) && code === "B") return allocate(cls, PackedArray, kind, initial.data.slice());
  const self = allocate(cls, PackedArray, kind);
  if (isByteString(initial)) self.appendBytes(initial.data);
  else extend(self, initial instanceof PackedArray && initial.kind !== kind ? initial.toList() : initial);
  return self;
}

function requireText(self: PackedArray, title: string): PackedArray {
  if (!holdsText(self.kind)) throw valueError(`${title}() may only be called on unicode type arrays ('u' or 'w')`);
  return self;
}

function arrayRepr(self: PackedArray): string {
  const items = self.toList();
  const content = holdsText(self.kind) ? (items as string[]).join("") : items;
  return `${infoOf(self.cls).name}('${self.kind.code}'${self.size === 0 ? "" : `, ${repr(content)}`})`;
}

function toBytes(self: PackedArray): PyBytes {
  const data = self.storage instanceof Uint8Array ? self.storage : self.exportBytes();
  return copiedBytes(data, 0, self.size * self.itemSize);
}

function fromBytes(self: PackedArray, buffer: Value): void {
  const bytes = requireBuffer(buffer);
  if ((nativeExporter(buffer)?.itemSize ?? 1) !== 1) throw typeError("a bytes-like object is required");
  self.appendBytes(bytes);
}

/** Adds all of the items or none. */
function fromList(self: PackedArray, list: Value): void {
  if (!isList(list)) throw typeError("arg must be list");
  const added = new PackedArray(self.kind, new self.kind.Storage(list.length));
  for (let position = 0; position < added.size; position++) {
    added.storage[position] = self.kind.fromValue(list[position]);
    if (list.length !== added.size) throw runtimeError("list changed size during iteration");
  }
  extend(self, added);
}

function fromFile(self: PackedArray, file: Value, count: Value): void {
  const wanted = sizeArgument(count) * self.itemSize;
  if (wanted < 0) throw valueError("negative count");
  const read = callMethod(file, "read", wanted);
  if (!(read instanceof PyBytes)) throw typeError("read() didn't return bytes");
  self.appendBytes(read.data);
  if (read.size !== wanted) throw newError(eofErrorType, "read() didn't return enough bytes");
}

export function swapBytes(bytes: Uint8Array, itemSize: number): void {
  for (let start = 0; start < bytes.length; start += itemSize) {
    for (let low = start, high = start + itemSize - 1; low < high; low++, high--)
      [bytes[low], bytes[high]] = [bytes[high], bytes[low]];
  }
}

function reduce(self: PackedArray, given: Value): Value {
  const protocol = intValue(given);
  if (protocol === undefined) throw typeError("__reduce_ex__ argument should be an integer");
  const { code, machineFormat } = self.kind;
  const state = findattr(self, "__dict__") ?? null;
  if (protocol < 3) return tuple([self.cls, tuple([code, self.toList()]), state]);
  const rebuild = getattr(importModule("array"), "_array_reconstructor");
  return tuple([rebuild, tuple([self.cls, code, machineFormat, toBytes(self)]), state]);
}

const conversions = (): Members =>
  linked({
    __new__: constructor("*args, **kwargs", create),
    __repr__: method("", arrayRepr),
    __hash__: null,
    __copy__: method("", (self: PackedArray) => self.copy()),
    __deepcopy__: method("unused, /", (self: PackedArray) => self.copy()),
    __reduce_ex__: method("value, /", reduce),
    __sizeof__: method("", (self: PackedArray) => 64 + self.storage.length * self.itemSize),
    __class_getitem__: classGetItem(),
    buffer_info: method("", (self: PackedArray) => tuple([self.size === 0 ? 0 : identityOf(self), self.size])),
    byteswap: method("", (self: PackedArray) => swapBytes(self.exportBytes(), self.itemSize)),
    frombytes: method("buffer, /", fromBytes),
    fromfile: method("f, n, /", fromFile),
    fromlist: method("list, /", fromList),
    fromunicode: method("ustr, /", (self: PackedArray, text: Value) => {
      const characters = Array.from(textArgument(text, "fromunicode() argument"));
      extend(requireText(self, "fromunicode"), characters);
    }),
    tobytes: method("", toBytes),
    tofile: method("f, /", (self: PackedArray, file: Value) => {
      if (self.size > 0) callMethod(file, "write", toBytes(self));
    }),
    tolist: method("", (self: PackedArray) => self.toList()),
    tounicode: method("", (self: PackedArray) => (requireText(self, "tounicode").toList() as string[]).join("")),
    typecode: getter((self: PackedArray) => self.kind.code),
    itemsize: getter((self: PackedArray) => self.itemSize),
  });

export const arrayType: PyType = builtinType(
  "array.array",
  () => ({
    doc: "A compact sequence of numbers or characters of one machine type.",
    members: [conversions(), arraySequence(), arrayComparisons(), bufferMembers(), releaseMembers()],
    weakrefable: true,
    concatenates: true,
    collection: "sequence",
  }),
  () => PackedArray,
);
