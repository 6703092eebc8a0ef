import {
  callable,
  type Callable,
  iterate,
  iteratorType,
  type PyType,
  type Stepper,
  tuple,
  type Value,
} from "../../core/index.ts";
import { PyIterator } from "../../core/values.ts";
import { endOnStop } from "../../types/iterators/sources.ts";
import { sameItem } from "../../types/sequence/comparison.ts";
import { toolType } from "./tool.ts";

class GroupBy extends PyIterator {
  declare readonly source: Stepper;
  declare readonly keyOf: Callable | undefined;
  /** The item that was read ahead, and its key. */
  declare item: Value | undefined;
  declare key: Value | undefined;
  declare group: Grouper | undefined;
  declare groupKey: Value | undefined;

  constructor(iterable: Value, key: Value = null) {
    super();
    this.source = iterate(iterable);
    this.keyOf = key === null ? undefined : callable(key);
    this.item = this.key = this.group = this.groupKey = undefined;
  }

  get cls(): PyType {
    return groupByType;
  }

  advance(): boolean {
    const { keyOf } = this;
    const item = this.source.next();
    if (item === undefined) return false;
    this.key = keyOf ? keyOf(item) : item;
    this.item = item;
    return true;
  }

  next(): Value | undefined {
    try {
      this.group = undefined;
      for (;;) {
        const { key, groupKey } = this;
        if (key !== undefined && (groupKey === undefined || !sameItem(groupKey, key))) {
          this.groupKey = key;
          return tuple([key, (this.group = new Grouper(this, key))]);
        }
        if (!this.advance()) return undefined;
      }
    } catch (error) {
      return endOnStop(error);
    }
  }
}

export const groupByType: PyType = toolType("itertools.groupby", GroupBy, "iterable, key?");

class Grouper extends PyIterator {
  declare readonly parent: GroupBy;
  declare readonly key: Value;

  constructor(parent: GroupBy, key: Value) {
    super();
    this.parent = parent;
    this.key = key;
  }

  get cls(): PyType {
    return grouperType;
  }

  next(): Value | undefined {
    try {
      const { parent } = this;
      if (parent.group !== this || (parent.item === undefined && !parent.advance())) return undefined;
      if (!sameItem(this.key, parent.key as Value)) return undefined;
      const { item } = parent;
      parent.item = parent.key = undefined;
      return item;
    } catch (error) {
      return endOnStop(error);
    }
  }
}

export const grouperType: PyType = iteratorType("itertools._grouper", Grouper);
