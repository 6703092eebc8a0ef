// OrderedDict keeps no order of its own: it rearranges the dict's table.
import {
  allocate,
  builtinType,
  call,
  callMethod,
  classMethod,
  constructor,
  emptyTuple,
  findattr,
  forEach,
  getitem,
  getIterator,
  guardedRepr,
  infoOf,
  isIn,
  iterate,
  keyError,
  type Keywords,
  linked,
  type Members,
  method,
  NotImplemented,
  type PyType,
  runtimeError,
  setitem,
  truth,
  tuple,
  typeError,
  type Value,
  valueError,
} from "../../core/index.ts";
import { PyDict, tableOf } from "../../types/dict/dict.ts";
import { ENTRY, type HashTable } from "../../types/dict/hash-table.ts";
import { dictColumn, ITEMS, KEYS } from "../../types/dict/iterators.ts";
import { describeEntries, dictsEqual, fromKeys, popKey, setDefault } from "../../types/dict/methods.ts";
import { dictType } from "../../types/dict/type.ts";
import { copyDict } from "../../types/dict/update.ts";
import { sameItem } from "../../types/sequence/comparison.ts";
import { some } from "../../types/sequence/search.ts";
import { OrderedItems, OrderedIterator, OrderedKeys, OrderedValues } from "./ordered-views.ts";

export class OrderedDict extends PyDict {
  /** Changes whenever keys come, go or move, which iterators must notice. */
  declare version: number;

  constructor() {
    super();
    this.version = 0;
    tableOf(this);
  }

  override get cls(): PyType {
    return orderedDictType;
  }
}

function touch(self: OrderedDict): HashTable {
  self.version = (self.version + 1) | 0;
  return self.table!;
}

/** Passes on the result of an operation that began at `size`, and may have added or removed keys. */
function changing<Result>(self: OrderedDict, size: number, result: Result): Result {
  if (self.size !== size) touch(self);
  return result;
}

function moveToEnd(self: OrderedDict, key: Value, last: Value = true): void {
  const toBack = truth(last);
  const table = self.table!;
  const position = table.size === 0 ? -1 : table.locate(key);
  if (position < 0) throw keyError(key);
  if (position === (toBack ? table.end - ENTRY : table.start)) return;
  const stored = table.cells[position] as Value;
  const low = table.cells[position + 2] as number;
  const high = table.cells[position + 3] as number;
  const value = touch(self).removeAt(position);
  if (toBack) return table.append(stored, value, low, high);
  if (table.start === 0 || table.room === 0) table.rebuild(table.size * ENTRY);
  table.write((table.start -= ENTRY), stored, value, low, high);
}

function popEnd(self: OrderedDict, last: Value = true): Value {
  const fromBack = truth(last);
  if (self.size === 0) throw keyError("dictionary is empty");
  const table = touch(self);
  const position = fromBack ? table.end - ENTRY : table.start;
  return tuple([table.cells[position] as Value, table.removeAt(position)]);
}

function storePairs(self: Value, pairs: Value): void {
  forEach(pairs, (pair) => {
    const parts = iterate(pair);
    const key = parts.next();
    const value = key === undefined ? undefined : parts.next();
    if (value === undefined)
      throw valueError(key === undefined ? "need more than 0 values to unpack" : "need more than 1 value to unpack");
    if (parts.next() !== undefined) throw valueError("too many values to unpack (expected 2)");
    setitem(self, key as Value, value);
  });
}

/** Through `__setitem__`, which a subclass may override. */
function merge(self: Value, source: Value): Value {
  const keys = findattr(source, "keys");
  if (source?.constructor === PyDict) storePairs(self, dictColumn(source as PyDict, ITEMS));
  else if (keys !== undefined) forEach(call(keys), (key) => setitem(self, key, getitem(source, key)));
  else storePairs(self, findattr(source, "items") === undefined ? source : callMethod(source, "items"));
  return self;
}

function update(self: OrderedDict, args: Value[], keywords: Keywords): void {
  if (args.length > 1) throw typeError(`update() takes at most 1 positional argument (${args.length} given)`);
  if (args.length > 0) merge(self, args[0]);
  for (const [name, value] of keywords) setitem(self, name, value);
}

function copy(self: OrderedDict): Value {
  const result = self.cls();
  forEach(new OrderedIterator(self, KEYS, false), (key) => setitem(result, key, getitem(self, key)));
  return result;
}

function isEqual(self: OrderedDict, other: PyDict): boolean {
  if (!dictsEqual(self, other)) return false;
  if (!(other instanceof OrderedDict)) return true;
  const { version } = self;
  const otherVersion = other.version;
  const theirs = new OrderedIterator(other, KEYS, false);
  const differ = some(new OrderedIterator(self, KEYS, false), (key) => !sameItem(key, theirs.next() ?? null));
  if (self.version !== version || other.version !== otherVersion)
    throw runtimeError("OrderedDict mutated during iteration");
  return !differ && self.size === other.size;
}

function describe(self: OrderedDict): string {
  const { name } = infoOf(self.cls);
  return self.size === 0 ? `${name}()` : guardedRepr(self, "...", () => `${name}(${describeEntries(copyDict(self))})`);
}

function union(self: OrderedDict, left: Value, right: Value): Value {
  return left instanceof PyDict && right instanceof PyDict ? merge(self.cls(left), right) : NotImplemented;
}

function members(): Members {
  return linked({
    __new__: constructor("*args, **kwargs", (cls: PyType) => allocate(cls, OrderedDict)),
    __init__: method("*args, **kwargs", (self: OrderedDict, args: Value[], keywords: Keywords) => {
      if (args.length > 1) throw typeError(`expected at most 1 argument, got ${args.length}`);
      update(self, args, keywords);
    }),
    __repr__: method("", describe),
    __hash__: null,
    __iter__: method("", (self: OrderedDict) => new OrderedIterator(self, KEYS, false)),
    __reversed__: method("", (self: OrderedDict) => new OrderedIterator(self, KEYS, true)),
    __setitem__: method("key, value, /", (self: OrderedDict, key: Value, value: Value) =>
      changing(self, self.size, self.set(key, value)),
    ),
    __delitem__: method("key, /", (self: OrderedDict, key: Value) => {
      if (!changing(self, self.size, self.delete(key))) throw keyError(key);
    }),
    __eq__: method("value, /", (self: OrderedDict, other: Value) =>
      other instanceof PyDict ? isEqual(self, other) : NotImplemented,
    ),
    __ne__: method("value, /", (self: OrderedDict, other: Value) =>
      other instanceof PyDict ? !isEqual(self, other) : NotImplemented,
    ),
    __or__: method("value, /", (self: OrderedDict, other: Value) => union(self, self, other)),
    __ror__: method("value, /", (self: OrderedDict, other: Value) => union(self, other, self)),
    __ior__: method("value, /", merge),
    __reduce__: method("", (self: OrderedDict) =>
      tuple([self.cls, emptyTuple(), callMethod(self, "__getstate__"), null, getIterator(callMethod(self, "items"))]),
    ),
    keys: method("", (self: OrderedDict) => new OrderedKeys(self)),
    values: method("", (self: OrderedDict) => new OrderedValues(self)),
    items: method("", (self: OrderedDict) => new OrderedItems(self)),
    move_to_end: method("key, last?", moveToEnd),
    popitem: method("last?", popEnd),
    pop: method("key, default?", (self: OrderedDict, key: Value, fallback?: Value) =>
      changing(self, self.size, popKey(self, key, fallback)),
    ),
    setdefault: method("key, default?", (self: OrderedDict, key: Value, fallback: Value = null) => {
      if (self.constructor === OrderedDict) return changing(self, self.size, setDefault(self, key, fallback));
      return isIn(key, self) ? getitem(self, key) : (setitem(self, key, fallback), fallback);
    }),
    update: method("*args, **kwargs", update),
    clear: method("", (self: OrderedDict) => touch(self).clear()),
    copy: method("", copy),
    fromkeys: classMethod("iterable, value?", fromKeys),
  });
}

export const orderedDictType: PyType = builtinType(
  "collections.OrderedDict",
  () => ({ bases: [dictType], members: members(), hasDict: true, weakrefable: true }),
  OrderedDict,
);
