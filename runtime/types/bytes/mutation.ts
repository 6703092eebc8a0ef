// The methods that change a bytearray.
import {
  findIndex,
  floatValue,
  indexError,
  linked,
  type Members,
  method,
  strValue,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { PySlice, resolveSlice } from "../slice.ts";
import { repeatArgument, sizeArgument } from "../str/arguments.ts";
import { beforeResize } from "./buffer.ts";
import { copyInto, isBuffer, PyByteArray, PyBytes } from "./bytes.ts";
import { bytesFromObject, byteValue, collectBytes } from "./construct.ts";
import { checkPosition, concatenated, positionOf, repeated } from "./sequence.ts";

function nothing(): Uint8Array {
  return new Uint8Array(0);
}

function deleteSlice(self: PyByteArray, key: PySlice): void {
  const { start, step, count } = resolveSlice(key, self.size);
  if (count === 0) return;
  if (step === 1) return self.splice(start, start + count, nothing());
  beforeResize(self);
  const first = step > 0 ? start : start + (count - 1) * step;
  const last = first + (count - 1) * Math.abs(step);
  self.array.set(self.data.filter((_, at) => at < first || at > last || (at - first) % step !== 0));
  self.resize(self.size - count);
}

function assignSlice(self: PyByteArray, key: PySlice, value: Value): void {
  if (!isBuffer(value) && (strValue(value) ?? floatValue(value) ?? findIndex(value)) !== undefined) {
    throw typeError("can assign only bytes, buffers, or iterables of ints in range(0, 256)");
  }
  const data = value instanceof PyBytes ? value.data : bytesFromObject(value, "bytearray");
  if (data.length === 0) return deleteSlice(self, key);
  const { start, step, count } = resolveSlice(key, self.size);
  if (step === 1) return self.splice(start, start + count, data);
  if (data.length !== count)
    throw valueError(`attempt to assign bytes of size ${data.length} to extended slice of size ${count}`);
  const { array } = self;
  for (let taken = 0; taken < count; taken++) array[start + taken * step] = data[taken];
}

function assignByte(self: PyByteArray, key: Value, value: Value): void {
  if (key instanceof PySlice) return assignSlice(self, key, value);
  const position = positionOf(self, key);
  const byte = byteValue(value);
  self.array[checkPosition(self, position)] = byte;
}

function removeAt(self: PyByteArray, position: number): void {
  if (position === self.size - 1) self.resize(position);
  else self.splice(position, position + 1, nothing());
}

function append(self: PyByteArray, source: Uint8Array | PyBytes): void {
  const { size } = self;
  if (!(source instanceof PyBytes)) return self.splice(size, size, source);
  self.resize(size + source.size);
  copyInto(source, self.array, size);
}

export function appendByte(self: PyByteArray, item: Value): void {
  const byte = byteValue(item);
  self.resize(self.size + 1);
  self.array[self.size - 1] = byte;
}

function extend(self: PyByteArray, source: Value): void {
  if (strValue(source)) throw typeError("expected iterable of integers; got: 'str'");
  const data = source instanceof PyBytes ? source : collectBytes(source);
  if (data === undefined) throw typeError(`can't extend bytearray with ${typeName(source)}`);
  append(self, data);
}

function pop(self: PyByteArray, index: Value = -1): number {
  const position = positionOf(self, sizeArgument(index));
  if (self.size === 0) throw indexError("pop from empty bytearray");
  if (position < 0 || position >= self.size) throw indexError("pop index out of range");
  const byte = self.array[position];
  removeAt(self, position);
  return byte;
}

export const bytearrayMutation = (): Members =>
  linked({
    __setitem__: method("key, value, /", assignByte),
    __delitem__: method("key, /", (self: PyByteArray, key: Value) =>
      key instanceof PySlice ? deleteSlice(self, key) : removeAt(self, checkPosition(self, positionOf(self, key))),
    ),
    __iadd__: method("value, /", (self: PyByteArray, other: Value) => {
      append(self, other instanceof PyBytes ? other : concatenated(self, other));
      return self;
    }),
    __imul__: method("value, /", (self: PyByteArray, times: Value) => {
      self.splice(0, self.size, repeated(self, repeatArgument(times)));
      return self;
    }),
    __alloc__: method("", (self: PyByteArray) => self.array.length && self.array.length + 1),
    append: method("item, /", appendByte),
    extend: method("iterable_of_ints, /", extend),
    insert: method("index, item, /", (self: PyByteArray, index: Value, item: Value) => {
      const wanted = sizeArgument(index);
      const byte = byteValue(item);
      const position = Math.max(0, Math.min(positionOf(self, wanted), self.size));
      self.splice(position, position, Uint8Array.of(byte));
    }),
    pop: method("index?, /", pop),
    remove: method("value, /", (self: PyByteArray, value: Value) => {
      const byte = byteValue(value);
      const position = self.data.indexOf(byte);
      if (position < 0) throw valueError("value not found in bytearray");
      removeAt(self, position);
    }),
    clear: method("", (self: PyByteArray) => self.resize(0)),
    copy: method("", (self: PyByteArray) => new PyByteArray(self.data.slice())),
    reverse: method("", (self: PyByteArray) => void self.data.reverse()),
    resize: method("size, /", (self: PyByteArray, wanted: Value) => {
      const [before, size] = [self.size, sizeArgument(wanted)];
      if (size < 0) throw valueError(`Can only resize to positive sizes, got ${size}`);
      self.resize(size);
      self.array.fill(0, before, size);
    }),
  });
