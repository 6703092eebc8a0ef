// An array as a mutable sequence.
import {
  eq,
  findIndex,
  forEach,
  indexError,
  iteratorType,
  linked,
  type Members,
  method,
  ne,
  newError,
  NotImplemented,
  type PyType,
  toSize,
  truth,
  tuple,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { PyIterator } from "../../core/values.ts";
import { indexErrorType, memoryErrorType } from "../../exceptions/types.ts";
import { reduceToIter, statePosition } from "../../types/iterators.ts";
import { type Comparison, comparisons } from "../../types/sequence/comparison.ts";
import { repeatCount, sizeArgument } from "../../types/sequence/items.ts";
import { searchBound } from "../../types/sequence/search.ts";
import { clampSlice, PySlice, type ResolvedSlice, unpackSlice } from "../../types/slice.ts";
import { PackedArray } from "./array.ts";

function positionOf(self: PackedArray, key: Value, action: string): number {
  const found = findIndex(key);
  if (found === undefined) throw typeError("array indices must be integers");
  const given = toSize(found, indexErrorType);
  const position = given < 0 ? given + self.size : given;
  if (position < 0 || position >= self.size) throw indexError(`${action} index out of range`);
  return position;
}

function resolve(self: PackedArray, key: PySlice): ResolvedSlice {
  return clampSlice(unpackSlice(key), self.size);
}

function getItem(self: PackedArray, key: Value): Value {
  if (!(key instanceof PySlice)) return self.item(positionOf(self, key, "array"));
  const { start, step, count } = resolve(self, key);
  if (step === 1) return self.sliceAt(start, start + count);
  const part = new PackedArray(self.kind, new self.kind.Storage(count));
  for (let taken = 0; taken < count; taken++) part.storage[taken] = self.storage[start + taken * step];
  return part;
}

function deleteItem(self: PackedArray, key: Value): void {
  if (!(key instanceof PySlice)) {
    const position = positionOf(self, key, "array assignment");
    return self.splice(position, position + 1);
  }
  const { start, step, count } = resolve(self, key);
  if (step === 1 || count === 0) return count === 0 ? undefined : self.splice(start, start + count);
  const { storage } = self.copy();
  self.resize(self.size - count);
  for (let from = 0, to = 0; to < self.size; from++) {
    const turn = (from - start) / step;
    if (!(Number.isInteger(turn) && turn >= 0 && turn < count)) self.storage[to++] = storage[from];
  }
}

function sameKind(self: PackedArray, other: Value, problem: string): PackedArray {
  if (!(other instanceof PackedArray)) throw typeError(problem.replace("%", () => `(not "${typeName(other)}")`));
  if (other.kind !== self.kind) throw typeError("bad argument type for built-in operation");
  return other;
}

function setItem(self: PackedArray, key: Value, value: Value): void {
  if (!(key instanceof PySlice)) {
    const position = positionOf(self, key, "array assignment");
    const stored = self.kind.fromValue(value);
    self.storage[position] = stored;
    return;
  }
  const { start, step, count } = resolve(self, key);
  const source = sameKind(self, value, "can only assign array % to array slice");
  if (step === 1 && source.size === count) return self.storage.set(source.content(), start);
  if (step === 1) return self.splice(start, start + count, source.exportBytes());
  if (source.size === 0) return deleteItem(self, key);
  if (source.size !== count)
    throw valueError(`attempt to assign array of size ${source.size} to extended slice of size ${count}`);
  const { storage } = source.copy();
  for (let taken = 0; taken < count; taken++) self.storage[start + taken * step] = storage[taken];
}

export function extend(self: PackedArray, items: Value): PackedArray {
  if (!(items instanceof PackedArray)) forEach(items, (item) => self.append(item));
  else if (items.kind === self.kind) {
    const added = items.content();
    self.resize(self.size + added.length);
    self.storage.set(added, self.size - added.length);
  } else throw typeError("can only extend with array of same kind");
  return self;
}

function repeatInPlace(self: PackedArray, times: Value): PackedArray {
  const size = self.size * repeatCount(times);
  const unit = self.size * self.itemSize;
  if (size * self.itemSize > 2 ** 32) throw newError(memoryErrorType);
  self.resize(size);
  const bytes = self.exportBytes();
  for (let filled = unit; filled < bytes.length; filled *= 2) bytes.copyWithin(filled, 0, filled);
  return self;
}

/** Items are made afresh when they are read, so NaN equals nothing here. */
function search(self: PackedArray, value: Value, start = 0, stop = Infinity): number {
  for (let position = start; position < Math.min(stop, self.size); position++) {
    if (truth(eq(self.item(position), value))) return position;
  }
  return -1;
}

function locate(self: PackedArray, value: Value, title: string, start?: Value, stop?: Value): number {
  const position = search(self, value, searchBound(start, self.size), searchBound(stop, self.size));
  if (position < 0) throw valueError(`array.${title}(x): x not in array`);
  return position;
}

function count(self: PackedArray, value: Value): number {
  let found = 0;
  for (let position = search(self, value); position >= 0; position = search(self, value, position + 1)) found++;
  return found;
}

function compare(self: PackedArray, other: Value, holds: Comparison): Value {
  if (!(other instanceof PackedArray)) return NotImplemented;
  if (self.size !== other.size && (holds === eq || holds === ne)) return holds === ne;
  for (let position = 0; position < self.size && position < other.size; position++) {
    const [a, b] = [self.item(position), other.item(position)];
    if (truth(ne(a, b))) return holds(a, b);
  }
  return holds(self.size, other.size);
}

function insert(self: PackedArray, where: Value, value: Value): void {
  const given = sizeArgument(where);
  const single = new PackedArray(self.kind);
  single.append(value);
  const position = given < 0 ? Math.max(0, given + self.size) : Math.min(given, self.size);
  self.splice(position, position, single.exportBytes());
}

function pop(self: PackedArray, where: Value = -1): Value {
  const given = sizeArgument(where);
  if (self.size === 0) throw indexError("pop from empty array");
  const position = positionOf(self, given, "pop");
  const item = self.item(position);
  if (position === self.size - 1) self.resize(position);
  else self.splice(position, position + 1);
  return item;
}

function reverse({ storage, size }: PackedArray): void {
  for (let low = 0, high = size - 1; low < high; low++, high--) {
    const item = storage[low];
    storage[low] = storage[high];
    storage[high] = item;
  }
}

class ArrayIterator extends PyIterator {
  /** Dropped at the end, so that items added later are not seen. */
  declare array: PackedArray | undefined;
  declare position: number;

  constructor(array: PackedArray) {
    super();
    this.array = array;
    this.position = 0;
  }

  get cls(): PyType {
    return arrayIteratorType;
  }

  next(): Value | undefined {
    const { array } = this;
    return array !== undefined && this.position < array.size ? array.item(this.position++) : (this.array = undefined);
  }
}

const arrayIteratorType: PyType = iteratorType("array.arrayiterator", ArrayIterator, () => ({
  members: linked({
    __reduce__: method("", ({ array, position }: ArrayIterator) =>
      array ? reduceToIter(array, position) : reduceToIter(tuple([])),
    ),
    __setstate__: method("state, /", (self: ArrayIterator, state: Value) => {
      self.position = Math.max(0, Math.min(statePosition(state), self.array?.size ?? 0));
    }),
  }),
}));

export const arrayComparisons = (): Members => comparisons(compare);

export const arraySequence = (): Members =>
  linked({
    __len__: method("", (self: PackedArray) => self.size),
    __iter__: method("", (self: PackedArray) => new ArrayIterator(self)),
    __contains__: method("key, /", (self: PackedArray, value: Value) => search(self, value) >= 0),
    __getitem__: method("key, /", getItem),
    __setitem__: method("key, value, /", setItem),
    __delitem__: method("key, /", deleteItem),
    __add__: method("value, /", (self: PackedArray, other: Value) =>
      extend(self.copy(), sameKind(self, other, "can only append array % to array")),
    ),
    __iadd__: method("value, /", (self: PackedArray, other: Value) =>
      extend(self, other instanceof PackedArray ? other : sameKind(self, other, "can only extend array with array %")),
    ),
    __mul__: method("value, /", (self: PackedArray, times: Value) => repeatInPlace(self.copy(), times)),
    __rmul__: method("value, /", (self: PackedArray, times: Value) => repeatInPlace(self.copy(), times)),
    __imul__: method("value, /", repeatInPlace),
    append: method("v, /", (self: PackedArray, value: Value) => self.append(value)),
    extend: method("bb, /", (self: PackedArray, items: Value) => void extend(self, items)),
    insert: method("i, v, /", insert),
    pop: method("i?, /", pop),
    remove: method("v, /", (self: PackedArray, value: Value) => deleteItem(self, locate(self, value, "remove"))),
    clear: method("", (self: PackedArray) => self.resize(0)),
    reverse: method("", reverse),
    count: method("v, /", count),
    index: method("v, start?, stop?, /", (self: PackedArray, value: Value, start?: Value, stop?: Value) =>
      locate(self, value, "index", start, stop),
    ),
  });
