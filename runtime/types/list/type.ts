import {
  allocate,
  builtinType,
  classMethod,
  constructor,
  guardedRepr,
  isList,
  type Keywords,
  linked,
  lookupInMro,
  type Members,
  method,
  NotImplemented,
  type PyType,
  truth,
  typeError,
  typeName,
  typeOf,
  type Value,
  valueError,
} from "../../core/index.ts";
import { genericAlias } from "../generic-alias.ts";
import { compareArrays, comparisons } from "../sequence/comparison.ts";
import { checkCount } from "../sequence/construction.ts";
import { describeItems, itemPosition, joinItems, repeatCount, repeatItems, sliceItems } from "../sequence/items.ts";
import { ListIterator, ReverseListIterator } from "../sequence/iterators.ts";
import { countOf, positionOf, searchBound } from "../sequence/search.ts";
import { PySlice } from "../slice.ts";
import { appendAll, assignItem, deleteItem, extendList, insertItem, listFrom, popItem, removeAt } from "./mutation.ts";
import { sortList } from "./sort.ts";

/** The layout of subclasses. An exact list is a plain array. */
class ListLayout extends Array<Value> {}

function repeat(self: Value[], times: Value): Value[] {
  return repeatItems(self, repeatCount(times));
}

function repeatInPlace(self: Value[], times: Value): Value[] {
  const items = repeat(self, times);
  self.length = 0;
  appendAll(self, items);
  return self;
}

function protocols(): Members {
  return linked({
    __new__: constructor("*args, **kwargs", (cls: PyType) => (cls === listType ? [] : allocate(cls, ListLayout))),
    __init__: method("*args, **kwargs", (self: Value[], args: Value[], keywords: Keywords) => {
      if (keywords.size > 0 && lookupInMro(typeOf(self), "__new__") === lookupInMro(listType, "__new__"))
        throw typeError("list() takes no keyword arguments");
      checkCount("list", args.length, 0, 1);
      if (self.length > 0) self.length = 0;
      if (args.length > 0) extendList(self, args[0]);
    }),
    __repr__: method("", (self: Value[]) => guardedRepr(self, "[...]", () => `[${describeItems(self)}]`)),
    __hash__: null,
    __len__: method("", (self: Value[]) => self.length),
    __iter__: method("", (self: Value[]) => new ListIterator(self, 0)),
    __reversed__: method("", (self: Value[]) => new ReverseListIterator(self, self.length - 1)),
    __contains__: method("key, /", (self: Value[], item: Value) => positionOf(self, item) >= 0),
    __getitem__: method("index, /", (self: Value[], key: Value) =>
      key instanceof PySlice ? sliceItems(self, key) : self[itemPosition(self, key, "list", "")],
    ),
    __setitem__: method("key, value, /", assignItem),
    __delitem__: method("key, /", deleteItem),
    __add__: method("value, /", (self: Value[], other: Value) => {
      if (!isList(other)) throw typeError(`can only concatenate list (not "${typeName(other)}") to list`);
      return joinItems(self, other);
    }),
    __iadd__: method("value, /", (self: Value[], other: Value) => (extendList(self, other), self)),
    __mul__: method("value, /", repeat),
    __rmul__: method("value, /", repeat),
    __imul__: method("value, /", repeatInPlace),
    __sizeof__: method("", (self: Value[]) => 40 + 8 * self.length),
    __class_getitem__: classMethod("item, /", genericAlias),
  });
}

function methods(): Members {
  return linked({
    append: method("object, /", (self: Value[], item: Value) => void self.push(item)),
    extend: method("iterable, /", extendList),
    insert: method("index, object, /", insertItem),
    pop: method("index?, /", popItem),
    remove: method("value, /", (self: Value[], item: Value) => {
      const position = positionOf(self, item);
      if (position < 0) throw valueError("list.remove(x): x not in list");
      if (position < self.length) removeAt(self, position);
    }),
    clear: method("", (self: Value[]) => void (self.length = 0)),
    copy: method("", (self: Value[]) => self.slice()),
    index: method("value, start?, stop?, /", (self: Value[], item: Value, start?: Value, stop?: Value) => {
      const position = positionOf(self, item, searchBound(start, self.length), searchBound(stop, self.length));
      if (position < 0) throw valueError("list.index(x): x not in list");
      return position;
    }),
    count: method("value, /", countOf),
    reverse: method("", (self: Value[]) => void self.reverse()),
    sort: method("*, key?, reverse?", (self: Value[], key: Value = null, reverse: Value = false) =>
      sortList(self, key, truth(reverse)),
    ),
  });
}

export const listType: PyType = builtinType(
  "list",
  () => ({
    members: [
      protocols(),
      comparisons((self: Value[], other, holds) =>
        isList(other) ? compareArrays(self, other, holds) : NotImplemented,
      ),
      methods(),
    ],
    construct: (iterable?: Value, extra?: Value) =>
      extra !== undefined ? undefined : iterable === undefined ? [] : listFrom(iterable),
    concatenates: true,
    collection: "sequence",
    matchesSelf: true,
  }),
  ListLayout,
);
