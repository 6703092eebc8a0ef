// Bytes and bytearrays as sequences of ints.
import { iter } from "../../builtins/containers.ts";
import {
  emptyTuple,
  findIndex,
  indexError,
  iteratorType,
  linked,
  type Member,
  type Members,
  method,
  newError,
  NotImplemented,
  overflowError,
  type PyType,
  toSize,
  tuple,
  typeError,
  typeName,
  type Value,
} from "../../core/index.ts";
import { PyIterator } from "../../core/values.ts";
import { indexErrorType, memoryErrorType } from "../../exceptions/types.ts";
import { PySlice, resolveSlice } from "../slice.ts";
import { repeatArgument, sizeArgument } from "../str/arguments.ts";
import { bufferOf, type ByteString, copyInto, isByteString, PyByteArray, PyBytes, sameKind } from "./bytes.ts";

/** The position that `key` names, which may be out of range. */
export function positionOf(self: ByteString, key: Value): number {
  const found = findIndex(key);
  if (found === undefined) {
    const kind = self instanceof PyBytes ? "byte" : "bytearray";
    throw typeError(`${kind} indices must be integers or slices, not ${typeName(key)}`);
  }
  const position = typeof found === "number" ? found : toSize(found, indexErrorType);
  return position < 0 ? position + self.size : position;
}

export function checkPosition(self: ByteString, position: number): number {
  if (position >= 0 && position < self.size) return position;
  throw indexError(self instanceof PyBytes ? "index out of range" : "bytearray index out of range");
}

function sliceBytes(self: ByteString, key: PySlice): ByteString {
  const { start, step, count } = resolveSlice(key, self.size);
  if (step === 1) return self.sliceAt(start, start + count);
  if (step === -1 && count > 64) return sameKind(self, self.data.slice(start + 1 - count, start + 1).reverse());
  const data = new Uint8Array(count);
  for (let taken = 0; taken < count; taken++) data[taken] = self.byteAt(start + taken * step);
  return sameKind(self, data);
}

function bytesItem(self: ByteString, key: Value): Value {
  return key instanceof PySlice ? sliceBytes(self, key) : self.byteAt(checkPosition(self, positionOf(self, key)));
}

export function concatenated(self: ByteString, other: Value): Uint8Array {
  const data = bufferOf(other);
  if (data === undefined) throw typeError(`can't concat ${typeName(other)} to ${typeName(self)}`);
  return data;
}

function concatenate(self: ByteString, other: Value): ByteString {
  // The engine joins strings lazily, which makes `+=` in a loop linear.
  if (self instanceof PyBytes && other instanceof PyBytes && self.size + other.size < 2 ** 28) {
    return other.size === 0 && self.constructor === PyBytes ? self : new PyBytes(self.text + other.text);
  }
  const tail = other instanceof PyBytes ? other : new PyBytes(concatenated(self, other));
  const data = new Uint8Array(self.size + tail.size);
  copyInto(self, data, 0);
  copyInto(tail, data, self.size);
  return sameKind(self, data);
}

export function repeated(self: ByteString, count: number): Uint8Array {
  if (self.size * count >= 2 ** 63) {
    throw self instanceof PyBytes ? overflowError("repeated bytes are too long") : newError(memoryErrorType);
  }
  const data = new Uint8Array(self.size * count);
  if (self.size === 1) return self.byteAt(0) === 0 ? data : data.fill(self.byteAt(0));
  if (data.length > 0) data.set(self.data);
  for (let done = self.size; done < data.length; done *= 2) data.copyWithin(done, 0, done);
  return data;
}

function repeat(self: ByteString, times: Value): ByteString {
  const count = repeatArgument(times);
  if (count === 1 && self.constructor === PyBytes) return self;
  const short = self instanceof PyBytes && self.size > 0 && self.size * count <= 1024;
  return sameKind(self, short ? self.text.repeat(count) : repeated(self, count));
}

export function compareBytes(a: Uint8Array, b: Uint8Array): number {
  const shorter = Math.min(a.length, b.length);
  for (let at = 0; at < shorter; at++) if (a[at] !== b[at]) return a[at] - b[at];
  return a.length - b.length;
}

function comparison(accepts: (order: number) => boolean, equality = false): Member {
  return method("value, /", (self: ByteString, other: Value) => {
    if (equality && isByteString(other) && self.size !== other.size) return accepts(1);
    if (self instanceof PyBytes) {
      if (!(other instanceof PyBytes)) return NotImplemented;
      if (self.size <= 16 || self.array === undefined || other.array === undefined) {
        return accepts(self.text === other.text ? 0 : equality || self.text > other.text ? 1 : -1);
      }
    }
    const data = typeName(other) === "memoryview" && equality ? undefined : bufferOf(other);
    return data === undefined ? NotImplemented : accepts(compareBytes(self.data, data));
  });
}

class BytesIterator extends PyIterator {
  /** Dropped at the end, after which a bytearray may grow unseen. */
  declare source: ByteString | undefined;
  declare position: number;

  constructor(source: ByteString) {
    super();
    this.source = source;
    this.position = 0;
  }

  get cls(): PyType {
    return bytesIteratorType;
  }

  next(): number | undefined {
    const { source } = this;
    if (source !== undefined && this.position < source.size) return source.byteAt(this.position++);
    return (this.source = undefined);
  }
}

class ByteArrayIterator extends BytesIterator {
  override get cls(): PyType {
    return bytearrayIteratorType;
  }
}

const iteratorMembers = (): Members =>
  linked({
    __length_hint__: method("", ({ source, position }: BytesIterator) => Math.max(0, (source?.size ?? 0) - position)),
    __reduce__: method("", ({ source, position }: BytesIterator) =>
      tuple(source === undefined ? [iter, tuple([emptyTuple()])] : [iter, tuple([source]), position]),
    ),
    __setstate__: method("state, /", (self: BytesIterator, state: Value) => {
      self.position = Math.max(0, Math.min(sizeArgument(state), self.source?.size ?? 0));
    }),
  });

const bytesIteratorType: PyType = iteratorType("bytes_iterator", BytesIterator, () => ({ members: iteratorMembers() }));
const bytearrayIteratorType: PyType = iteratorType("bytearray_iterator", ByteArrayIterator, () => ({
  members: iteratorMembers(),
}));

export const bytesSequence = (): Members =>
  linked({
    __len__: method("", (self: ByteString) => self.size),
    __getitem__: method("key, /", bytesItem),
    __iter__: method("", (self: ByteString) =>
      self instanceof PyByteArray ? new ByteArrayIterator(self) : new BytesIterator(self),
    ),
    __add__: method("value, /", concatenate),
    __mul__: method("value, /", repeat),
    __rmul__: method("value, /", repeat),
    __eq__: comparison((order) => order === 0, true),
    __ne__: comparison((order) => order !== 0, true),
    __lt__: comparison((order) => order < 0),
    __le__: comparison((order) => order <= 0),
    __gt__: comparison((order) => order > 0),
    __ge__: comparison((order) => order >= 0),
  });
