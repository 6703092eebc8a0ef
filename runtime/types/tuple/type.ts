import {
  allocate,
  builtinType,
  classMethod,
  constructor,
  emptyTuple,
  guardedRepr,
  instanceClass,
  isTuple,
  type Keywords,
  type Layout,
  linked,
  type Members,
  method,
  NotImplemented,
  type PyArray,
  type PyType,
  tuple,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { genericAlias } from "../generic-alias.ts";
import { joinWords, type RemembersHash, tupleLow } from "../hash.ts";
import { appendAll, listFrom } from "../list/mutation.ts";
import { compareArrays, comparisons } from "../sequence/comparison.ts";
import { checkPositional } from "../sequence/construction.ts";
import { describeItems, itemPosition, joinItems, repeatCount, repeatItems, sliceItems } from "../sequence/items.ts";
import { TupleIterator } from "../sequence/iterators.ts";
import { countOf, positionOf, searchBound } from "../sequence/search.ts";
import { PySlice } from "../slice.ts";

/** The layout of subclasses. An exact tuple is a marked array. */
class TupleLayout extends Array<Value> implements RemembersHash {
  hashLow: number | undefined = undefined;
  hashHigh = 0;
}

/** Marks a fresh array, unless the one empty tuple will do. */
function tupleOf(items: Value[]): PyArray {
  return items.length === 0 ? emptyTuple() : tuple(items);
}

function isExactTuple(value: Value): boolean {
  return Array.isArray(value) && value.cls === tupleType;
}

/** `tuple(iterable)`. */
export function tupleFrom(iterable: Value): PyArray {
  return isExactTuple(iterable) ? (iterable as PyArray) : tupleOf(listFrom(iterable));
}

/** An instance of a subclass of tuple. */
export function allocateTuple(cls: PyType, items: readonly Value[]): PyArray {
  // Given one number, an array's constructor takes it for a length.
  if (items.length > 1 && items.length < 100) return new (instanceClass(cls) as Layout<PyArray, Value[]>)(...items);
  const self = allocate(cls, TupleLayout);
  appendAll(self, items);
  return self;
}

function create(cls: PyType, args: Value[], keywords: Keywords): PyArray {
  if (args.length > 1 || keywords.size > 0) checkPositional(cls, tupleType, args, keywords, 0, 1);
  const items = args.length === 0 ? emptyTuple() : tupleFrom(args[0]);
  return cls === tupleType ? items : allocateTuple(cls, items);
}

function subscript(self: PyArray, key: Value): Value {
  if (!(key instanceof PySlice)) return self[itemPosition(self, key, "tuple", "")];
  const items = sliceItems(self, key);
  return items.length === self.length && (key.step ?? 1) === 1 && isExactTuple(self) ? self : tupleOf(items);
}

function concatenate(self: PyArray, other: Value): Value {
  if (!isTuple(other)) throw typeError(`can only concatenate tuple (not "${typeName(other)}") to tuple`);
  if (self.length === 0 && isExactTuple(other)) return other;
  return other.length === 0 && isExactTuple(self) ? self : tupleOf(joinItems(self, other));
}

function repeat(self: PyArray, times: Value): Value {
  const count = repeatCount(times);
  return count === 1 && isExactTuple(self) ? self : tupleOf(repeatItems(self, count));
}

function members(): Members {
  return linked({
    __new__: constructor("*args, **kwargs", create),
    __repr__: method("", (self: PyArray) =>
      guardedRepr(self, "(...)", () => `(${describeItems(self)}${self.length === 1 ? "," : ""})`),
    ),
    __hash__: method("", (self: PyArray) => joinWords(tupleLow(self))),
    __len__: method("", (self: PyArray) => self.length),
    __iter__: method("", (self: PyArray) => new TupleIterator(self, 0)),
    __contains__: method("key, /", (self: PyArray, item: Value) => positionOf(self, item) >= 0),
    __getitem__: method("key, /", subscript),
    __add__: method("value, /", concatenate),
    __mul__: method("value, /", repeat),
    __rmul__: method("value, /", repeat),
    __getnewargs__: method("", (self: PyArray) => tuple([tupleOf(self.slice())])),
    __sizeof__: method("", (self: PyArray) => 32 + 8 * self.length),
    __class_getitem__: classMethod("item, /", genericAlias),
    index: method("value, start?, stop?, /", (self: PyArray, item: Value, start?: Value, stop?: Value) => {
      const position = positionOf(self, item, searchBound(start, self.length), searchBound(stop, self.length));
      if (position < 0) throw valueError("tuple.index(x): x not in tuple");
      return position;
    }),
    count: method("value, /", countOf),
  });
}

export const tupleType: PyType = builtinType(
  "tuple",
  () => ({
    members: [
      members(),
      comparisons((self: PyArray, other, holds) =>
        isTuple(other) ? compareArrays(self, other, holds) : NotImplemented,
      ),
    ],
    construct: (iterable?: Value, extra?: Value) =>
      extra !== undefined ? undefined : iterable === undefined ? emptyTuple() : tupleFrom(iterable),
    concatenates: true,
    collection: "sequence",
    matchesSelf: true,
  }),
  TupleLayout,
);
