// What `keys()`, `values()` and `items()` return.
import {
  builtinType,
  equals,
  eq,
  ge,
  getter,
  gt,
  guardedRepr,
  isIn,
  isTuple,
  forEach,
  length,
  linked,
  type Members,
  method,
  ne,
  NotImplemented,
  type PyType,
  repr,
  toArray,
  truth,
  typeError,
  typeName,
  type Value,
} from "../../core/index.ts";
import { PyObject } from "../../core/values.ts";
import { mappingProxyType } from "../mappingproxy.ts";
import { type Comparison, comparisons } from "../sequence/comparison.ts";
import { some } from "../sequence/search.ts";
import { differenceUpdate, intersection, setFrom, symmetricDifferenceUpdate, updateSet } from "../set/algebra.ts";
import { PySet, PySetBase } from "../set/set.ts";
import { PyDict } from "./dict.ts";
import {
  dictColumn,
  ItemIterator,
  ITEMS,
  KeyIterator,
  KEYS,
  ReverseItemIterator,
  ReverseKeyIterator,
  ReverseValueIterator,
  ValueIterator,
  VALUES,
} from "./iterators.ts";

export abstract class DictView extends PyObject {
  declare readonly dict: PyDict;

  constructor(dict: PyDict) {
    super();
    this.dict = dict;
  }
}

export class KeysView extends DictView {
  get cls(): PyType {
    return dictKeysType;
  }

  listed(): Value[] {
    return dictColumn(this.dict, KEYS);
  }
}

export class ValuesView extends DictView {
  get cls(): PyType {
    return dictValuesType;
  }

  listed(): Value[] {
    return dictColumn(this.dict, VALUES);
  }
}

export class ItemsView extends DictView {
  get cls(): PyType {
    return dictItemsType;
  }

  listed(): Value[] {
    return dictColumn(this.dict, ITEMS);
  }
}

function isSetView(value: Value): value is DictView {
  return value instanceof KeysView || value instanceof ItemsView;
}

function allIn(items: Value, container: Value): boolean {
  return !some(items, (item) => !isIn(item, container));
}

function compareViews(self: DictView, other: Value, holds: Comparison): Value {
  if (!(other instanceof PySetBase) && !isSetView(other)) return NotImplemented;
  if (holds === ne) return !compareViews(self, other, eq);
  if (!truth(holds(self.dict.size, length(other)))) return false;
  return holds === gt || holds === ge ? allIn(other, self) : allIn(self, other);
}

function toSet(value: Value): PySet {
  return setFrom(value instanceof KeysView && value.dict.constructor === PyDict ? value.dict : value);
}

function combine(left: Value, right: Value, update: (set: PySet, other: Value) => void): PySet {
  const result = toSet(left);
  update(result, right);
  return result;
}

function intersect(view: DictView, other: Value): Value {
  if (other?.constructor === PySet && view.dict.size <= (other as PySet).size)
    return intersection(other as PySet, view);
  if (isSetView(other) && other.dict.size > view.dict.size) return intersect(other, view);
  const result = new PySet();
  forEach(other, (item) => isIn(item, view) && result.add(item));
  return result;
}

/** Between two views of items, those in both need not be hashable. */
function symmetricDifference(left: Value, right: Value): PySet {
  if (!(left instanceof ItemsView && right instanceof ItemsView))
    return combine(left, right, symmetricDifferenceUpdate);
  const result = new PySet();
  forEach(right, (item) => isIn(item, left) || result.add(item));
  forEach(left, (item) => isIn(item, right) || result.add(item));
  return result;
}

function isDisjoint(self: DictView, other: Value): boolean {
  const swap = (other?.constructor === PySet || isSetView(other)) && length(other) > self.dict.size;
  return swap ? !some(self, (item) => isIn(item, other)) : !some(other, (item) => isIn(item, self));
}

function viewMembers(): Members {
  return linked({
    __len__: method("", (self: DictView) => self.dict.size),
    __repr__: method("", (self: DictView) =>
      guardedRepr(self, "...", () => `${typeName(self)}(${repr(toArray(self))})`),
    ),
    __reduce__: method("", (self: DictView) => {
      throw typeError(`cannot pickle '${typeName(self)}' object`);
    }),
    mapping: getter((self: DictView) => mappingProxyType(self.dict)),
  });
}

function setOperations(): Members {
  return linked({
    __and__: method("value, /", intersect),
    __rand__: method("value, /", intersect),
    __or__: method("value, /", (self: Value, other: Value) => combine(self, other, updateSet)),
    __ror__: method("value, /", (self: Value, other: Value) => combine(other, self, updateSet)),
    __sub__: method("value, /", (self: Value, other: Value) => combine(self, other, differenceUpdate)),
    __rsub__: method("value, /", (self: Value, other: Value) => combine(other, self, differenceUpdate)),
    __xor__: method("value, /", symmetricDifference),
    __rxor__: method("value, /", (self: Value, other: Value) => symmetricDifference(other, self)),
    isdisjoint: method("other, /", isDisjoint),
    __hash__: null,
  });
}

function hasItem(self: DictView, item: Value): boolean {
  if (!isTuple(item) || item.length !== 2) return false;
  const value = self.dict.get(item[0]);
  return value !== undefined && equals(value, item[1]);
}

export const dictKeysType: PyType = builtinType(
  "dict_keys",
  () => ({
    final: true,
    members: [
      viewMembers(),
      setOperations(),
      comparisons(compareViews),
      linked({
        __iter__: method("", (self: DictView) => new KeyIterator(self.dict, KEYS, false)),
        __reversed__: method("", (self: DictView) => new ReverseKeyIterator(self.dict, KEYS, true)),
        __contains__: method("key, /", (self: DictView, key: Value) => self.dict.has(key)),
      }),
    ],
  }),
  KeysView,
);

export const dictValuesType: PyType = builtinType(
  "dict_values",
  () => ({
    final: true,
    members: [
      viewMembers(),
      linked({
        __iter__: method("", (self: DictView) => new ValueIterator(self.dict, VALUES, false)),
        __reversed__: method("", (self: DictView) => new ReverseValueIterator(self.dict, VALUES, true)),
      }),
    ],
  }),
  ValuesView,
);

export const dictItemsType: PyType = builtinType(
  "dict_items",
  () => ({
    final: true,
    members: [
      viewMembers(),
      setOperations(),
      comparisons(compareViews),
      linked({
        __iter__: method("", (self: DictView) => new ItemIterator(self.dict, ITEMS, false)),
        __reversed__: method("", (self: DictView) => new ReverseItemIterator(self.dict, ITEMS, true)),
        __contains__: method("key, /", hasItem),
      }),
    ],
  }),
  ItemsView,
);
