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
import { isView, type Pairs, type PyDict, tableOf } from "./dict.ts";
import { ENTRY } from "./hash-table.ts";

/** Keys, values or items. The first two are also offsets into an entry. */
export type Part = 0 | 1 | 2;
export const KEYS = 0;
export const VALUES = 1;
export const ITEMS = 2;

/** A fresh list of one part of every entry. */
export function dictColumn(dict: PyDict, part: Part): Value[] {
  if (part === ITEMS) {
    const values = dictColumn(dict, VALUES);
    const items = dictColumn(dict, KEYS);
    for (let position = 0; position < items.length; position++)
      items[position] = tuple([items[position], values[position]]);
    return items;
  }
  const { pairs, strings, table } = dict;
  if (pairs === undefined) return table?.column(part) ?? [...(part === KEYS ? strings!.keys() : strings!.values())];
  const items: Value[] = [];
  for (let at = 0; at < pairs.length; at += 2) if (pairs[at] !== undefined) items.push(pairs[at + part] as Value);
  return items;
}

export abstract class DictIterator extends PyIterator {
  declare dict: PyDict | undefined;
  declare readonly part: Part;
  declare readonly reverse: boolean;
  /** The size that the dict must keep. */
  declare size: number;
  declare remaining: number;
  /** The value of the key that `nextKey` gave. */
  declare second: Value;
  /** What is being followed: the dict's pairs or table's cells, a view's keys, or else its Map's entries. */
  declare cells: Pairs | undefined;
  declare entries: MapIterator<[Value, Value]> | undefined;
  declare position: number;
  declare step: number;

  constructor(dict: PyDict, part: Part, reverse: boolean) {
    super();
    this.dict = dict;
    this.part = part;
    this.reverse = reverse;
    this.size = this.remaining = dict.size;
    this.second = null;
    this.cells = this.entries = undefined;
    this.position = this.step = 0;
    this.attach(dict);
  }

  /** Finds its place in the dict's storage, at the start and whenever that has been replaced. */
  attach(dict: PyDict): void {
    const { reverse } = this;
    const view = isView(dict);
    if (reverse && dict.strings !== undefined && !view) tableOf(dict);
    const { table, strings } = dict;
    let passed = (reverse ? undefined : this.keysBehind(dict)) ?? this.size - this.remaining;
    const cells = (this.cells = view ? [...strings!.keys()] : (table?.cells ?? dict.pairs));
    if (cells === undefined) {
      for (this.entries = strings!.entries(); passed > 0; passed--) this.entries.next();
      return;
    }
    const width = view ? 1 : table ? ENTRY : 2;
    this.step = reverse ? -width : width;
    this.position = reverse ? (table?.end ?? cells.length) - width : (table?.start ?? 0);
    for (; passed > 0; this.position += this.step) if (cells[this.position] !== undefined) passed--;
  }

  /** How many keys now stand before the first that it had not reached. Some that it has given may be gone. */
  keysBehind(dict: PyDict): number | undefined {
    const { cells, position, step } = this;
    if (cells === undefined) return undefined;
    const ahead = new Set(cells.filter((_, at) => at >= position && at % step === 0));
    const first = dictColumn(dict, KEYS).findIndex((key) => ahead.has(key));
    return first < 0 ? undefined : first;
  }

  nextKey(): Value | undefined {
    const { dict } = this;
    if (dict === undefined) return undefined;
    const { table } = dict;
    // A view is slow to measure, so that waits until the end.
    const view = this.step === 1 || this.step === -1;
    if ((!view || this.remaining === 0) && dict.size !== this.size) return this.resized();
    if (!view && this.cells !== (table === undefined ? dict.pairs : table.cells)) this.attach(dict);
    const { cells, step } = this;
    let key: Value | undefined;
    if (cells === undefined) {
      const { done, value } = this.entries!.next();
      if (done) return (this.dict = undefined);
      key = value[0];
      this.second = value[1];
    } else {
      const end = table === undefined ? cells.length : table.end;
      let at = this.position;
      while (at >= 0 && at < end && (key = cells[at]) === undefined) at += step;
      if (key === undefined) return (this.dict = undefined);
      const value = view ? dict.strings!.get(key) : cells[at + 1];
      if (value === undefined) return this.resized();
      this.second = value;
      this.position = at + step;
    }
    if (this.remaining-- > 0) return key;
    this.dict = undefined;
    throw runtimeError("dictionary keys changed during iteration");
  }

  resized(): never {
    this.size = -1;
    throw runtimeError("dictionary changed size during iteration");
  }

  next(): Value | undefined {
    const key = this.nextKey();
    if (key === undefined || this.part === KEYS) return key;
    return this.part === VALUES ? this.second : tuple([key, this.second]);
  }
}

function remainingItems({ dict, part, reverse, remaining }: DictIterator): Value[] {
  if (dict === undefined || remaining === 0) return [];
  const items = dictColumn(dict, part);
  return (reverse ? items.reverse() : items).slice(-remaining);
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

  nextFirst(): Value | undefined {
    return this.nextKey();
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
