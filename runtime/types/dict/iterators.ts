// Iterating over a dict's keys, values or items, in either direction.
import {
  iteratorType,
  linked,
  method,
  type PyType,
  runtimeError,
  tuple,
  type TypeSpec,
  type Value,
} from "../../core/index.ts";
import { PyIterator } from "../../core/values.ts";
import { reduceToIter } from "../iterators.ts";
import { isView, type PyDict } from "./dict.ts";
import { ENTRY, type HashTable } from "./hash-table.ts";

/** Keys, values or items. The first two are also offsets into an entry. */
export type Part = 0 | 1 | 2;
export const KEYS = 0;
export const VALUES = 1;
export const ITEMS = 2;

function mapIterator(map: Map<Value, Value>, part: Part): MapIterator<Value> {
  return part === KEYS ? map.keys() : part === VALUES ? map.values() : map.entries();
}

/** A fresh list of one part of every entry. */
export function dictColumn(dict: PyDict, part: Part): Value[] {
  if (dict.table !== undefined && part !== ITEMS) return dict.table.column(part);
  const items = [...mapIterator(dict.map, part)];
  if (part === ITEMS) for (const item of items) tuple(item as Value[]);
  return items;
}

export abstract class DictIterator extends PyIterator {
  declare dict: PyDict | undefined;
  declare readonly part: Part;
  declare readonly step: number;
  /** The size that the dict must keep. */
  declare size: number;
  declare remaining: number;
  declare position: number;
  declare readonly table: HashTable | undefined;
  /** What is followed when there is no table. */
  declare readonly inner: MapIterator<Value> | undefined;
  /** A view is slow to measure, so that waits until the end. */
  declare readonly lazy: boolean;

  constructor(dict: PyDict, part: Part, reverse: boolean) {
    super();
    const { table, map } = dict;
    this.dict = dict;
    this.part = part;
    this.step = reverse ? -ENTRY : ENTRY;
    this.size = this.remaining = dict.size;
    this.position = table === undefined ? 0 : reverse ? table.end - ENTRY : table.start;
    this.table = table;
    this.inner = table ? undefined : reverse ? [...mapIterator(map, part)].reverse().values() : mapIterator(map, part);
    this.lazy = table === undefined && isView(map);
  }

  next(): Value | undefined {
    const { dict, table, part } = this;
    if (dict === undefined) return undefined;
    if ((!this.lazy || this.remaining === 0) && dict.size !== this.size) {
      this.size = -1;
      throw runtimeError("dictionary changed size during iteration");
    }
    let item: Value | undefined;
    if (table === undefined) item = this.inner!.next().value;
    else {
      const { cells, end } = table;
      let at = this.position;
      while (at >= 0 && at < end && cells[at] === undefined) at += this.step;
      this.position = at + this.step;
      if (at >= 0 && at < end) item = part === ITEMS ? ([cells[at], cells[at + 1]] as Value[]) : cells[at + part];
    }
    if (item === undefined) return (this.dict = undefined);
    if (this.remaining-- === 0 || dict.table !== table) {
      this.dict = undefined;
      throw runtimeError("dictionary keys changed during iteration");
    }
    return part === ITEMS ? tuple(item as Value[]) : item;
  }
}

function remainingItems({ dict, part, step, remaining }: DictIterator): Value[] {
  if (dict === undefined || remaining === 0) return [];
  const items = dictColumn(dict, part);
  return (step < 0 ? items.reverse() : items).slice(-remaining);
}

export function describeDictIterator(): TypeSpec {
  return {
    members: linked({
      __length_hint__: method("", (self: DictIterator) => (self.dict?.size === self.size ? self.remaining : 0)),
      __reduce__: method("", (self: DictIterator) => reduceToIter(remainingItems(self))),
    }),
  };
}

export class KeyIterator extends DictIterator {
  get cls(): PyType {
    return keyIteratorType;
  }
}

const keyIteratorType: PyType = iteratorType("dict_keyiterator", KeyIterator, describeDictIterator);

export class ReverseKeyIterator extends DictIterator {
  get cls(): PyType {
    return reverseKeyIteratorType;
  }
}

const reverseKeyIteratorType: PyType = iteratorType(
  "dict_reversekeyiterator",
  ReverseKeyIterator,
  describeDictIterator,
);

export class ValueIterator extends DictIterator {
  get cls(): PyType {
    return valueIteratorType;
  }
}

const valueIteratorType: PyType = iteratorType("dict_valueiterator", ValueIterator, describeDictIterator);

export class ReverseValueIterator extends DictIterator {
  get cls(): PyType {
    return reverseValueIteratorType;
  }
}

const reverseValueIteratorType: PyType = iteratorType(
  "dict_reversevalueiterator",
  ReverseValueIterator,
  describeDictIterator,
);

export class ItemIterator extends DictIterator {
  get cls(): PyType {
    return itemIteratorType;
  }
}

const itemIteratorType: PyType = iteratorType("dict_itemiterator", ItemIterator, describeDictIterator);

export class ReverseItemIterator extends DictIterator {
  get cls(): PyType {
    return reverseItemIteratorType;
  }
}

const reverseItemIteratorType: PyType = iteratorType(
  "dict_reverseitemiterator",
  ReverseItemIterator,
  describeDictIterator,
);
