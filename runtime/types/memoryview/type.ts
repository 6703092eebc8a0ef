// The type `memoryview`.
import {
  builtinType,
  classMethod,
  constructor,
  emptyTuple,
  eq,
  equals,
  getter,
  iteratorType,
  linked,
  type Member,
  type Members,
  method,
  NotImplemented,
  notImplementedError,
  type PyType,
  truth,
  tuple,
  typeError,
  type Value,
  valueError,
} from "../../core/index.ts";
import { PyIterator } from "../../core/values.ts";
import { isBuffer, PyBytes } from "../bytes/bytes.ts";
import { toHex } from "../bytes/hex.ts";
import { compareBytes } from "../bytes/sequence.ts";
import { genericAlias } from "../generic-alias.ts";
import { hash, identityOf } from "../hash.ts";
import { boundArgument, intArgument, stringArgument } from "../str/arguments.ts";
import { bufferMembers, releaseMembers, viewOf } from "./export.ts";
import { nativeSize, readItem } from "./items.ts";
import { assignViewItem, castView, viewItem } from "./subscripts.ts";
import { PyMemoryView } from "./view.ts";

function toList(view: PyMemoryView, axis = 0, start = view.geometry.offset): Value {
  const { shape, strides } = view.geometry;
  if (axis === shape.length) return readItem(view, start);
  return Array.from({ length: shape[axis] }, (_, at) => toList(view, axis + 1, start + at * strides[axis]));
}

function haveEqualItems(a: PyMemoryView, b: PyMemoryView): boolean {
  const [left, right] = [a.geometry, b.geometry];
  const known = nativeSize(left.format) !== undefined && nativeSize(right.format) !== undefined;
  if (left.shape.join() !== right.shape.join() || !known) return false;
  if (left.format === "B" && right.format === "B") return compareBytes(a.copyBytes(), b.copyBytes()) === 0;
  const others = b.itemOffsets();
  return a.itemOffsets().every((offset, at) => truth(eq(readItem(a, offset), readItem(b, others[at]))));
}

function equality(expected: boolean): Member {
  return method("value, /", (self: PyMemoryView, other: Value) => {
    const released = self.loan === undefined || (other instanceof PyMemoryView && other.loan === undefined);
    if (released) return (self === other) === expected;
    if (!isBuffer(other)) return NotImplemented;
    const view = viewOf(other);
    const equal = haveEqualItems(self, view);
    view.release();
    return equal === expected;
  });
}

function hashView(self: PyMemoryView): Value {
  const { owner } = self.use();
  if (self.writable) throw valueError("cannot hash writable memoryview object");
  if (!/^@?[bBc]$/.test(self.geometry.format))
    throw valueError("memoryview: hashing is restricted to formats 'B', 'b' or 'c'");
  hash(owner);
  return hash(new PyBytes(self.copyBytes()));
}

function toBytes(self: PyMemoryView, order: Value = null): PyBytes {
  const name = order === null ? "C" : stringArgument(order, "tobytes() argument 'order'");
  if (name !== "C" && name !== "F" && name !== "A") throw valueError("order must be 'C', 'F' or 'A'");
  return new PyBytes(self.copyBytes(name === "F" ? "F" : "C"));
}

function itemsOf(self: PyMemoryView, action: string): Value[] {
  self.use();
  const { length } = self.geometry.shape;
  if (length === 0) throw typeError(`invalid ${action} 0-dim memory`);
  if (length > 1) throw notImplementedError("multi-dimensional sub-views are not implemented");
  return toList(self) as Value[];
}

function indexOfItem(self: PyMemoryView, value: Value, start?: Value, stop?: Value): number {
  const items = itemsOf(self, "lookup on");
  const end = Math.min(boundArgument(stop, items.length, items.length), items.length);
  for (let at = boundArgument(start, items.length, 0); at < end; at++) if (equals(items[at], value)) return at;
  throw valueError("memoryview.index(x): x not found");
}

class MemoryIterator extends PyIterator {
  declare private readonly view: PyMemoryView;
  declare private position: number;

  constructor(view: PyMemoryView) {
    super();
    view.use();
    if (view.geometry.shape.length !== 1) itemsOf(view, "indexing of");
    this.view = view;
    this.position = 0;
  }

  get cls(): PyType {
    return memoryIteratorType;
  }

  next(): Value | undefined {
    const { shape, strides, offset } = this.view.geometry;
    return this.position < shape[0] ? readItem(this.view, offset + this.position++ * strides[0]) : undefined;
  }
}

const memoryIteratorType: PyType = iteratorType("memory_iterator", MemoryIterator);

function attribute(read: (self: PyMemoryView) => Value): Member {
  return getter((self: PyMemoryView) => (self.use(), read(self)));
}

const attributes = (): Members =>
  linked({
    obj: attribute((self) => self.use().owner),
    nbytes: attribute((self) => self.byteLength),
    readonly: attribute((self) => !self.writable),
    itemsize: attribute((self) => self.geometry.itemSize),
    format: attribute((self) => self.geometry.format),
    ndim: attribute((self) => self.geometry.shape.length),
    shape: attribute((self) => tuple([...self.geometry.shape])),
    strides: attribute((self) => tuple([...self.geometry.strides])),
    suboffsets: attribute(emptyTuple),
    c_contiguous: attribute((self) => self.isContiguous()),
    f_contiguous: attribute((self) => self.isContiguous("F")),
    contiguous: attribute((self) => self.isContiguous() || self.isContiguous("F")),
  });

const methods = (): Members =>
  linked({
    __new__: constructor("object", (_: PyType, owner: Value) => viewOf(owner)),
    _from_flags: classMethod("object, flags", (_: PyType, owner: Value, flags: Value) =>
      viewOf(owner, intArgument(flags)),
    ),
    __class_getitem__: classMethod("object, /", genericAlias),
    __repr__: method(
      "",
      (self: PyMemoryView) => `<${self.loan ? "" : "released "}memory at 0x${identityOf(self).toString(16)}>`,
    ),
    __len__: method("", (self: PyMemoryView) => {
      self.use();
      if (self.geometry.shape.length === 0) throw typeError("0-dim memory has no length");
      return self.geometry.shape[0];
    }),
    __getitem__: method("key, /", viewItem),
    __setitem__: method("key, value, /", assignViewItem),
    __delitem__: method("key, /", (self: PyMemoryView, key: Value) => assignViewItem(self, key)),
    __iter__: method("", (self: PyMemoryView) => new MemoryIterator(self)),
    __eq__: equality(true),
    __ne__: equality(false),
    __hash__: method("", (self: PyMemoryView) => (self.hash ??= hashView(self))),
    __enter__: method("", (self: PyMemoryView) => (self.use(), self.pin("entered"))),
    __exit__: method("*exc_info", (self: PyMemoryView) => self.release()),
    release: method("", (self: PyMemoryView) => self.release()),
    tobytes: method("order?", toBytes),
    tolist: method("", (self: PyMemoryView) => (self.use(), toList(self))),
    hex: method("sep?, bytes_per_sep?", (self: PyMemoryView, sep?: Value, group?: Value) =>
      toHex(self.copyBytes(), sep, group),
    ),
    cast: method("format, shape?", castView),
    toreadonly: method("", (self: PyMemoryView) => self.derive({ writable: false })),
    count: method(
      "value, /",
      (self: PyMemoryView, value: Value) => itemsOf(self, "indexing of").filter((item) => equals(item, value)).length,
    ),
    index: method("value, start?, stop?, /", indexOfItem),
  });

export const memoryviewType: PyType = builtinType(
  "memoryview",
  () => ({
    members: [methods(), attributes(), bufferMembers(), releaseMembers()],
    final: true,
    weakrefable: true,
    collection: "sequence",
  }),
  () => PyMemoryView,
);
