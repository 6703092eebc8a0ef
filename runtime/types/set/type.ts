import {
  allocate,
  callMethod,
  classMethod,
  constructor,
  eq,
  ge,
  gt,
  guardedRepr,
  keyError,
  type Keywords,
  linked,
  lookupInMro,
  type Member,
  type Members,
  method,
  ne,
  NotImplemented,
  type PyType,
  repr,
  toArray,
  truth,
  tuple,
  typeName,
  type TypeSpec,
  type Value,
} from "../../core/index.ts";
import { genericAlias } from "../generic-alias.ts";
import { type Comparison, comparisons } from "../sequence/comparison.ts";
import { checkPositional } from "../sequence/construction.ts";
import {
  clearSet,
  copySet,
  difference,
  differenceUpdate,
  intersection,
  isDisjoint,
  isSubset,
  isSuperset,
  replaceContents,
  setFrom,
  symmetricDifference,
  symmetricDifferenceUpdate,
  updateSet,
} from "./algebra.ts";
import { hashSet } from "./hash.ts";
import { SetIterator } from "./iterator.ts";
import { frozensetType, PyFrozenSet, PySet, PySetBase } from "./set.ts";

export { frozensetType, setType } from "./set.ts";

type Operation = (set: PySetBase, other: Value) => PySetBase;
type Update = (set: PySetBase, other: Value) => void;

function compareSets(self: PySetBase, other: Value, holds: Comparison): Value {
  if (!(other instanceof PySetBase)) return NotImplemented;
  if (holds === ne) return !compareSets(self, other, eq);
  if (!truth(holds(self.size, other.size))) return false;
  return holds === gt || holds === ge ? isSubset(other, self) : isSubset(self, other);
}

function describeSet(self: PySetBase): string {
  const name = typeName(self);
  if (self.size === 0) return `${name}()`;
  const items = (): string => `{${repr(toArray(self)).slice(1, -1)}}`;
  return guardedRepr(self, `${name}(...)`, () => (self.constructor === PySet ? items() : `${name}(${items()})`));
}

function frozensetFrom(iterable?: Value, cls: PyType = frozensetType): Value {
  if (cls === frozensetType && iterable?.constructor === PyFrozenSet) return iterable;
  const set = cls === frozensetType ? new PyFrozenSet() : allocate(cls, PyFrozenSet);
  if (iterable !== undefined) updateSet(set, iterable);
  return set;
}

/** A set is looked for as the frozenset that equals it. */
function asKey(key: Value): Value {
  return typeof key === "object" && key instanceof PySet && lookupInMro(key.cls, "__hash__") === null
    ? frozensetFrom(key)
    : key;
}

function updateFromAll(set: PySetBase, others: Value[], update: Update): PySetBase {
  for (const other of others) update(set, other);
  return set;
}

function union(set: PySetBase, other: Value): PySetBase {
  return updateFromAll(copySet(set), other === set ? [] : [other], updateSet);
}

function intersectAll(set: PySetBase, others: Value[]): PySetBase {
  return others.length === 0 ? copySet(set) : others.reduce<PySetBase>(intersection, set);
}

function operator(operation: Operation): Member {
  return method("value, /", (self: PySetBase, other: Value) =>
    other instanceof PySetBase ? operation(self, other) : NotImplemented,
  );
}

function reflected(operation: Operation): Member {
  return operator((self, other) => operation(other as PySetBase, self));
}

function inPlaceOperator(update: Update): Member {
  return operator((self, other) => (update(self, other), self));
}

function pop(set: PySet): Value {
  if (set.size === 0) throw keyError("pop from an empty set");
  const { slots } = set;
  let slot = set.finger & (slots.length - 1);
  while (slots[slot] === undefined) slot = (slot + 1) & (slots.length - 1);
  const item = slots[slot] as Value;
  set.vacate(slot);
  set.finger = slot + 1;
  return item;
}

function commonMembers(): Members {
  return linked({
    __repr__: method("", describeSet),
    __len__: method("", (self: PySetBase) => self.size),
    __iter__: method("", (self: PySetBase) => new SetIterator(self)),
    __contains__: method("object, /", (self: PySetBase, key: Value) => self.has(asKey(key))),
    __or__: operator(union),
    __ror__: reflected(union),
    __and__: operator(intersection),
    __rand__: reflected(intersection),
    __sub__: operator(difference),
    __rsub__: reflected(difference),
    __xor__: operator(symmetricDifference),
    __rxor__: reflected(symmetricDifference),
    __reduce__: method("", (self: PySetBase) =>
      tuple([self.cls, tuple([toArray(self)]), callMethod(self, "__getstate__")]),
    ),
    __sizeof__: method("", (self: PySetBase) => 72 + 16 * self.slots.length),
    __class_getitem__: classMethod("item, /", genericAlias),
    copy: method("", (self: PySetBase) => (self.constructor === PyFrozenSet ? self : copySet(self))),
    union: method("*others", (self: PySetBase, others: Value[]) =>
      updateFromAll(
        copySet(self),
        others.filter((other) => other !== self),
        updateSet,
      ),
    ),
    intersection: method("*others", intersectAll),
    difference: method("*others", (self: PySetBase, others: Value[]) =>
      others.length === 0
        ? copySet(self)
        : updateFromAll(difference(self, others[0]), others.slice(1), differenceUpdate),
    ),
    symmetric_difference: method("other, /", symmetricDifference),
    issubset: method("other, /", isSubset),
    issuperset: method("other, /", isSuperset),
    isdisjoint: method("other, /", isDisjoint),
  });
}

function mutatingMembers(): Members {
  return linked({
    __new__: constructor("*args, **kwargs", (cls: PyType) => allocate(cls, PySet)),
    __init__: method("iterable?, /", (self: PySet, iterable?: Value) => {
      if (self.filled > 0) clearSet(self);
      if (iterable !== undefined) updateSet(self, iterable);
    }),
    __hash__: null,
    __ior__: inPlaceOperator(updateSet),
    __iand__: inPlaceOperator((self, other) => replaceContents(self, intersection(self, other))),
    __isub__: inPlaceOperator(differenceUpdate),
    __ixor__: inPlaceOperator(symmetricDifferenceUpdate),
    add: method("object, /", (self: PySet, key: Value) => self.add(key)),
    discard: method("object, /", (self: PySet, key: Value) => void self.delete(asKey(key))),
    remove: method("object, /", (self: PySet, key: Value) => {
      if (!self.delete(asKey(key))) throw keyError(key);
    }),
    pop: method("", pop),
    clear: method("", clearSet),
    update: method("*others", (self: PySet, others: Value[]) => void updateFromAll(self, others, updateSet)),
    intersection_update: method("*others", (self: PySet, others: Value[]) =>
      replaceContents(self, intersectAll(self, others)),
    ),
    difference_update: method(
      "*others",
      (self: PySet, others: Value[]) => void updateFromAll(self, others, differenceUpdate),
    ),
    symmetric_difference_update: method("other, /", symmetricDifferenceUpdate),
  });
}

export function describeMutableSet(): TypeSpec {
  return {
    members: [commonMembers(), comparisons(compareSets), mutatingMembers()],
    construct: (iterable?: Value, extra?: Value) =>
      extra !== undefined ? undefined : iterable === undefined ? new PySet() : setFrom(iterable),
    weakrefable: true,
    matchesSelf: true,
  };
}

export function describeFrozenset(): TypeSpec {
  return {
    members: [
      commonMembers(),
      comparisons(compareSets),
      linked({
        __new__: constructor("*args, **kwargs", (cls: PyType, args: Value[], keywords: Keywords) => {
          checkPositional(cls, frozensetType, args, keywords, 0, 1);
          return frozensetFrom(args[0], cls);
        }),
        __hash__: method("", (self: PyFrozenSet) => (self.hash ??= hashSet(self))),
      }),
    ],
    construct: (iterable?: Value, extra?: Value) => (extra === undefined ? frozensetFrom(iterable) : undefined),
    weakrefable: true,
    matchesSelf: true,
  };
}
