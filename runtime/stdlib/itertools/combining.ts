// The iterators that join items, or join iterables.
import {
  add,
  allocate,
  callable,
  type Callable,
  classMethod,
  isPlainArray,
  iterate,
  linked,
  type PyType,
  type Stepper,
  toArray,
  truth,
  tuple,
  type Value,
  valueError,
} from "../../core/index.ts";
import { PyIterator } from "../../core/values.ts";
import { genericAlias } from "../../types/generic-alias.ts";
import { endOnStop, iterateAll } from "../../types/iterators/sources.ts";
import { sizeArgument } from "../../types/sequence/items.ts";
import { toolType } from "./tool.ts";

class Chain extends PyIterator {
  declare sources: Stepper | undefined;
  declare active: Stepper | undefined;

  constructor(iterables: Value) {
    super();
    this.sources = iterate(iterables);
    this.active = undefined;
  }

  get cls(): PyType {
    return chainType;
  }

  next(): Value | undefined {
    for (;;) {
      const item = this.active?.next();
      if (item !== undefined) return item;
      this.active = undefined;
      try {
        const iterable = this.sources?.next();
        if (iterable === undefined) return (this.sources = undefined);
        this.active = iterate(iterable);
      } catch (error) {
        this.sources = undefined;
        throw error;
      }
    }
  }
}

export const chainType: PyType = toolType("itertools.chain", Chain, "*iterables", () =>
  linked({
    from_iterable: classMethod("iterable, /", (cls: PyType, iterables: Value) => allocate(cls, Chain, iterables)),
    __class_getitem__: classMethod("item, /", genericAlias),
  }),
);

class Accumulate extends PyIterator {
  declare readonly source: Stepper;
  declare readonly combine: Callable;
  declare initial: Value;
  declare total: Value | undefined;

  constructor(iterable: Value, combine: Value = null, initial: Value = null) {
    super();
    this.source = iterate(iterable);
    this.combine = combine === null ? add : callable(combine);
    this.initial = initial;
    this.total = undefined;
  }

  get cls(): PyType {
    return accumulateType;
  }

  next(): Value | undefined {
    try {
      const { combine, initial } = this;
      this.initial = null;
      const item = initial === null ? this.source.next() : initial;
      if (item === undefined) return undefined;
      return (this.total = this.total === undefined ? item : combine(this.total, item));
    } catch (error) {
      return endOnStop(error);
    }
  }
}

export const accumulateType: PyType = toolType("itertools.accumulate", Accumulate, "iterable, func?, *, initial?");

class Starmap extends PyIterator {
  declare readonly apply: Callable;
  declare readonly source: Stepper;

  constructor(target: Value, iterable: Value) {
    super();
    this.apply = callable(target);
    this.source = iterate(iterable);
  }

  get cls(): PyType {
    return starmapType;
  }

  next(): Value | undefined {
    try {
      const { apply } = this;
      const args = this.source.next();
      return args === undefined ? undefined : apply(...(isPlainArray(args) ? args : toArray(args)));
    } catch (error) {
      return endOnStop(error);
    }
  }
}

export const starmapType: PyType = toolType("itertools.starmap", Starmap, "function, iterable, /");

class ZipLongest extends PyIterator {
  declare readonly sources: (Stepper | undefined)[];
  declare readonly filler: Value;
  declare active: number;

  constructor(iterables: Value[], filler: Value = null) {
    super();
    this.sources = iterateAll(iterables);
    this.filler = filler;
    this.active = iterables.length;
  }

  get cls(): PyType {
    return zipLongestType;
  }

  next(): Value | undefined {
    const { sources } = this;
    if (this.active === 0) return undefined;
    const row: Value[] = [];
    try {
      for (let position = 0; position < sources.length; position++) {
        const item = sources[position]?.next();
        if (item === undefined && sources[position] !== undefined) {
          sources[position] = undefined;
          if (--this.active <= 0) return undefined;
        }
        row.push(item === undefined ? this.filler : item);
      }
    } catch (error) {
      this.active = 0;
      throw error;
    }
    return tuple(row);
  }
}

export const zipLongestType: PyType = toolType("itertools.zip_longest", ZipLongest, "*iterables, fillvalue?");

class Pairwise extends PyIterator {
  declare source: Stepper | undefined;
  declare previous: Value | undefined;

  constructor(iterable: Value) {
    super();
    this.source = iterate(iterable);
    this.previous = undefined;
  }

  get cls(): PyType {
    return pairwiseType;
  }

  next(): Value | undefined {
    let item: Value | undefined;
    try {
      const previous = this.previous === undefined ? (this.previous = this.source?.next()) : this.previous;
      if (previous !== undefined) item = this.source?.next();
      return item === undefined ? undefined : tuple([previous as Value, item]);
    } finally {
      this.previous = item;
      if (item === undefined) this.source = undefined;
    }
  }
}

export const pairwiseType: PyType = toolType("itertools.pairwise", Pairwise, "iterable, /");

class Batched extends PyIterator {
  declare source: Stepper | undefined;
  declare readonly size: number;
  declare readonly strict: boolean;

  constructor(iterable: Value, size: Value, strict: Value = false) {
    super();
    this.size = sizeArgument(size);
    this.strict = truth(strict);
    if (this.size < 1) throw valueError("n must be at least one");
    this.source = iterate(iterable);
  }

  get cls(): PyType {
    return batchedType;
  }

  next(): Value | undefined {
    const { source, size } = this;
    if (source === undefined) return undefined;
    const batch: Value[] = [];
    try {
      for (let item; batch.length < size && (item = source.next()) !== undefined;) batch.push(item);
      if (batch.length === 0) return (this.source = undefined);
      if (this.strict && batch.length < size) throw valueError("batched(): incomplete batch");
    } catch (error) {
      this.source = undefined;
      throw error;
    }
    return tuple(batch);
  }
}

export const batchedType: PyType = toolType("itertools.batched", Batched, "iterable, n, *, strict?");
