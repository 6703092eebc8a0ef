import {
  allocate,
  callMethod,
  classMethod,
  constructor,
  emptyTuple,
  forEach,
  getIterator,
  getter,
  guardedRepr,
  index,
  indexError,
  infoOf,
  int,
  isSmallInt,
  linked,
  type Members,
  method,
  newError,
  NotImplemented,
  type PyType,
  repr,
  runtimeError,
  special,
  toArray,
  toSize,
  tuple,
  typeError,
  typeName,
  type TypeSpec,
  type Value,
  valueError,
} from "../../core/index.ts";
import { indexErrorType, memoryErrorType, runtimeErrorType } from "../../exceptions/types.ts";
import { genericAlias } from "../../types/generic-alias.ts";
import { statePosition } from "../../types/iterators.ts";
import { compareArrays, comparisons, sameItem } from "../../types/sequence/comparison.ts";
import { repeatCount, repeatItems, sizeArgument } from "../../types/sequence/items.ts";
import { searchBound } from "../../types/sequence/search.ts";
import { DequeIterator, ReverseDequeIterator } from "./deque-iterators.ts";
import { Deque, removeItem, rotate } from "./ring.ts";

function extend(self: Deque, iterable: Value): Deque {
  forEach(iterable === self ? self.items() : iterable, (item) => self.push(item));
  return self;
}

function initialize(self: Deque, iterable?: Value, maxlen: Value = null): void {
  const limit = maxlen === null ? -1 : statePosition(maxlen);
  if (maxlen !== null && limit < 0) throw valueError("maxlen must be non-negative");
  self.limit = limit;
  self.clear();
  if (iterable !== undefined) extend(self, iterable);
}

function construct(iterable?: Value, maxlen?: Value, extra?: Value): Deque | undefined {
  if (extra !== undefined) return undefined;
  const deque = new Deque();
  initialize(deque, iterable, maxlen);
  return deque;
}

function maxLength({ limit }: Deque): Value {
  return limit < 0 ? null : int(BigInt(limit));
}

function copy(self: Deque): Deque {
  const result = self.limit < 0 ? self.cls(self) : self.cls(self, maxLength(self));
  if (result instanceof Deque) return result;
  throw typeError(`${typeName(self)}() must return a deque, not ${typeName(result)}`);
}

function positionFor(self: Deque, key: Value): number {
  if (!isSmallInt(key) && special(key, "__index__") === undefined)
    throw typeError(`sequence index must be integer, not '${typeName(key)}'`);
  const given = toSize(key, indexErrorType);
  const position = given < 0 ? given + self.size : given;
  if (position < 0 || position >= self.size) throw indexError("deque index out of range");
  return position;
}

/** The first position from `start` that holds the item, or -1. */
function search(self: Deque, item: Value, start = 0, stop = self.size, errorType = runtimeErrorType): number {
  const { version } = self;
  for (let position = start, end = Math.min(stop, self.size); position < end; position++) {
    const found = sameItem(self.at(position), item);
    if (self.version !== version && !(found && errorType === runtimeErrorType))
      throw newError(errorType, "deque mutated during iteration");
    if (found) return position;
  }
  return -1;
}

function count(self: Deque, item: Value): number {
  const { version } = self;
  let total = 0;
  for (let position = -1; (position = search(self, item, position + 1)) >= 0; total++)
    if (self.version !== version) throw runtimeError("deque mutated during iteration");
  return total;
}

function insert(self: Deque, where: Value, item: Value): void {
  const given = sizeArgument(where);
  if (self.size === self.limit) throw indexError("deque already at its maximum size");
  const position = given < 0 ? Math.max(0, given + self.size) : Math.min(given, self.size);
  rotate(self, -position);
  self.unshift(item);
  rotate(self, position);
}

function replaceItems(self: Deque, items: Value[]): Deque {
  self.clear();
  return extend(self, items);
}

function repeatInPlace(self: Deque, times: Value): Deque {
  const wanted = repeatCount(times);
  if (self.size > 1 && self.size * wanted >= 2 ** 63) throw newError(memoryErrorType);
  const needed = self.limit < 0 || self.size === 0 ? wanted : Math.min(wanted, Math.ceil(self.limit / self.size));
  return replaceItems(self, repeatItems(self.items(), needed));
}

function repeat(self: Deque, times: Value): Deque {
  return repeatInPlace(copy(self), times);
}

function describeDeque(self: Deque): string {
  const limit = self.limit < 0 ? "" : `, maxlen=${repr(maxLength(self))}`;
  return guardedRepr(self, "[...]", () => `${infoOf(self.cls).name}(${repr(toArray(self))}${limit})`);
}

function reduce(self: Deque): Value {
  const args = tuple(self.limit < 0 ? [] : [emptyTuple(), maxLength(self)]);
  return tuple([self.cls, args, callMethod(self, "__getstate__"), getIterator(self)]);
}

function protocols(): Members {
  return linked({
    __new__: constructor("*args, **kwargs", (cls: PyType) => allocate(cls, Deque)),
    __init__: method("iterable?, maxlen?", initialize),
    __repr__: method("", describeDeque),
    __hash__: null,
    __len__: method("", (self: Deque) => self.size),
    __iter__: method("", (self: Deque) => new DequeIterator(self, true)),
    __reversed__: method("", (self: Deque) => new ReverseDequeIterator(self, false)),
    __contains__: method("key, /", (self: Deque, item: Value) => search(self, item) >= 0),
    __getitem__: method("key, /", (self: Deque, key: Value) => self.at(positionFor(self, key))),
    __setitem__: method("key, value, /", (self: Deque, key: Value, item: Value) => {
      const slot = self.slot(positionFor(self, key));
      self.buffer[slot] = item;
    }),
    __delitem__: method("key, /", (self: Deque, key: Value) => removeItem(self, positionFor(self, key))),
    __add__: method("value, /", (self: Deque, other: Value) => {
      if (other instanceof Deque) return extend(copy(self), other);
      throw typeError(`can only concatenate deque (not "${typeName(other)}") to deque`);
    }),
    __iadd__: method("value, /", extend),
    __mul__: method("value, /", repeat),
    __rmul__: method("value, /", repeat),
    __imul__: method("value, /", repeatInPlace),
    __copy__: method("", copy),
    __reduce__: method("", reduce),
    __sizeof__: method("", (self: Deque) => 72 + 8 * self.buffer.length),
    __class_getitem__: classMethod("item, /", genericAlias),
  });
}

function methods(): Members {
  return linked({
    maxlen: getter(maxLength),
    append: method("item, /", (self: Deque, item: Value) => self.push(item)),
    appendleft: method("item, /", (self: Deque, item: Value) => self.unshift(item)),
    pop: method("", (self: Deque) => self.pop()),
    popleft: method("", (self: Deque) => self.shift()),
    extend: method("iterable, /", (self: Deque, iterable: Value) => void extend(self, iterable)),
    extendleft: method("iterable, /", (self: Deque, iterable: Value) =>
      forEach(iterable === self ? self.items() : iterable, (item) => self.unshift(item)),
    ),
    clear: method("", (self: Deque) => self.clear()),
    copy: method("", copy),
    count: method("value, /", count),
    index: method("value, start?, stop?, /", (self: Deque, item: Value, start?: Value, stop?: Value) => {
      const position = search(self, item, searchBound(start, self.size), searchBound(stop, self.size));
      if (position < 0) throw valueError("deque.index(x): x not in deque");
      return position;
    }),
    insert: method("index, value, /", insert),
    remove: method("value, /", (self: Deque, item: Value) => {
      const position = search(self, item, 0, self.size, indexErrorType);
      if (position < 0) throw valueError("deque.remove(x): x not in deque");
      removeItem(self, position);
    }),
    reverse: method("", (self: Deque) => {
      // Iterators do not count this as a mutation.
      const items = self.items();
      for (const [position, item] of items.reverse().entries()) self.buffer[self.slot(position)] = item;
    }),
    rotate: method("n?, /", (self: Deque, steps: Value = 1) => {
      const given = sizeArgument(steps);
      rotate(self, isSmallInt(given) ? given : Number(BigInt(index(steps)) % BigInt(self.size || 1)));
    }),
  });
}

export function describeDequeType(): TypeSpec {
  return {
    members: [
      protocols(),
      comparisons((self: Deque, other, holds) =>
        other instanceof Deque ? compareArrays(self.items(), other.items(), holds) : NotImplemented,
      ),
      methods(),
    ],
    construct,
    concatenates: true,
    weakrefable: true,
    collection: "sequence",
  };
}
