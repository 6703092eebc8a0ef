// The iterators that pass some items on and drop the rest.
import {
  callable,
  findIndex,
  intValue,
  iterate,
  type PyType,
  type Stepper,
  truth,
  type Value,
  valueError,
} from "../../core/index.ts";
import { PyIterator } from "../../core/values.ts";
import { nextMatch } from "../../types/iterators/filter.ts";
import { endOnStop } from "../../types/iterators/sources.ts";
import { toolType } from "./tool.ts";

abstract class Selector extends PyIterator {
  declare readonly predicate: Value;
  declare readonly source: Stepper;
  /** Whether the predicate has failed yet. */
  declare failed: boolean;

  constructor(predicate: Value, iterable: Value) {
    super();
    this.predicate = predicate;
    this.source = iterate(iterable);
    this.failed = false;
  }
}

class FilterFalse extends Selector {
  get cls(): PyType {
    return filterFalseType;
  }

  next(): Value | undefined {
    return nextMatch(this.source, this.predicate, false);
  }
}

export const filterFalseType: PyType = toolType("itertools.filterfalse", FilterFalse, "function, iterable, /");

class DropWhile extends Selector {
  get cls(): PyType {
    return dropWhileType;
  }

  next(): Value | undefined {
    if (this.failed) return this.source.next();
    const item = nextMatch(this.source, callable(this.predicate), false);
    this.failed = item !== undefined;
    return item;
  }
}

export const dropWhileType: PyType = toolType("itertools.dropwhile", DropWhile, "predicate, iterable, /");

class TakeWhile extends Selector {
  get cls(): PyType {
    return takeWhileType;
  }

  next(): Value | undefined {
    try {
      const item = this.failed ? undefined : this.source.next();
      if (item === undefined || truth(callable(this.predicate)(item))) return item;
      this.failed = true;
      return undefined;
    } catch (error) {
      return endOnStop(error);
    }
  }
}

export const takeWhileType: PyType = toolType("itertools.takewhile", TakeWhile, "predicate, iterable, /");

class Compress extends PyIterator {
  declare readonly source: Stepper;
  declare readonly selectors: Stepper;

  constructor(data: Value, selectors: Value) {
    super();
    this.source = iterate(data);
    this.selectors = iterate(selectors);
  }

  get cls(): PyType {
    return compressType;
  }

  next(): Value | undefined {
    for (let item; (item = this.source.next()) !== undefined;) {
      const selector = this.selectors.next();
      if (selector === undefined) break;
      if (truth(selector)) return item;
    }
    return undefined;
  }
}

export const compressType: PyType = toolType("itertools.compress", Compress, "data, selectors");

function sliceBound(value: Value, absent: number, least: number, complaint: string): number {
  const bound = value === null ? absent : findIndex(value);
  if (bound === undefined || bound < least || (value !== null && bound >= 2 ** 63)) throw valueError(complaint);
  return Number(bound);
}

class Islice extends PyIterator {
  declare source: Stepper | undefined;
  declare consumed: number;
  /** The position of the next item to give. */
  declare wanted: number;
  declare readonly stop: number;
  declare readonly step: number;

  constructor(iterable: Value, first: Value, second?: Value, step: Value = null) {
    super();
    const range = "must be None or an integer: 0 <= x <= sys.maxsize.";
    const stop = second === undefined ? first : second;
    const negative = stop !== null && (intValue(stop) ?? 0) < -1;
    this.stop = sliceBound(stop, Infinity, 0, `${negative ? "Indices" : "Stop argument"} for islice() ${range}`);
    this.wanted = sliceBound(second === undefined ? null : first, 0, 0, `Indices for islice() ${range}`);
    this.step = sliceBound(step, 1, 1, "Step for islice() must be a positive integer or None.");
    this.source = iterate(iterable);
    this.consumed = 0;
  }

  get cls(): PyType {
    return isliceType;
  }

  next(): Value | undefined {
    const { source } = this;
    if (source === undefined) return undefined;
    try {
      for (; this.consumed < this.wanted; this.consumed++)
        if (source.next() === undefined) return (this.source = undefined);
      const item = this.consumed < this.stop ? source.next() : undefined;
      if (item === undefined) return (this.source = undefined);
      this.consumed++;
      this.wanted = Math.min(this.wanted + this.step, this.stop);
      return item;
    } catch (error) {
      this.source = undefined;
      throw error;
    }
  }
}

export const isliceType: PyType = toolType("itertools.islice", Islice, "iterable, start, stop?, step?, /");
