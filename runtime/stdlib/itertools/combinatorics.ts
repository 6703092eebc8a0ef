// Products, permutations and combinations: each counts through a row of positions in its pools of items.
import {
  intValue,
  overflowError,
  type PyType,
  toArray,
  tuple,
  typeError,
  type Value,
  valueError,
} from "../../core/index.ts";
import { PyIterator } from "../../core/values.ts";
import { reverseRange } from "../../types/list/merge-sort.ts";
import { checkLength, repeatItems, sizeArgument } from "../../types/sequence/items.ts";
import { toolType } from "./tool.ts";

function selectionSize(value: Value): number {
  const size = sizeArgument(value);
  if (size < 0) throw valueError("r must be non-negative");
  checkLength(size);
  return size;
}

abstract class Odometer extends PyIterator {
  declare readonly positions: number[];
  /** The items at those positions, or `undefined` at the end. */
  declare row: Value[] | undefined;
  declare started: boolean;

  constructor(positions: number[], row: Value[] | undefined) {
    super();
    this.positions = positions;
    this.row = row;
    this.started = false;
  }

  /** Moves on, and says whether it could. */
  abstract turn(row: Value[]): boolean;

  next(): Value | undefined {
    const { row } = this;
    if (row === undefined || (this.started && !this.turn(row))) return (this.row = undefined);
    this.started = true;
    return tuple(row.slice());
  }
}

function upTo(count: number): number[] {
  const positions: number[] = [];
  while (positions.length < count) positions.push(positions.length);
  return positions;
}

function productPools(iterables: Value[], repeat: Value): Value[][] {
  const times = sizeArgument(repeat);
  if (times < 0) throw valueError("repeat argument cannot be negative");
  if (times * iterables.length >= 2 ** 60) throw overflowError("repeat argument too large");
  return repeatItems(times === 0 ? [] : iterables.map((iterable) => toArray(iterable)), times) as Value[][];
}

class Product extends Odometer {
  declare readonly pools: Value[][];

  constructor(iterables: Value[], repeat: Value = 1) {
    const pools = productPools(iterables, repeat);
    super(
      pools.map(() => 0),
      pools.every((pool) => pool.length > 0) ? pools.map((pool) => pool[0]) : undefined,
    );
    this.pools = pools;
  }

  get cls(): PyType {
    return productType;
  }

  turn(row: Value[]): boolean {
    const { pools, positions } = this;
    for (let place = row.length - 1; place >= 0; place--) {
      const position = (positions[place] = positions[place] + 1 < pools[place].length ? positions[place] + 1 : 0);
      row[place] = pools[place][position];
      if (position > 0) return true;
    }
    return false;
  }
}

export const productType: PyType = toolType("itertools.product", Product, "*iterables, repeat?");

class Combinations extends Odometer {
  declare readonly pool: Value[];

  constructor(iterable: Value, r: Value) {
    const size = selectionSize(r);
    const pool = toArray(iterable);
    super(upTo(Math.min(size, pool.length)), size > pool.length ? undefined : pool.slice(0, size));
    this.pool = pool;
  }

  get cls(): PyType {
    return combinationsType;
  }

  turn(row: Value[]): boolean {
    const { pool, positions } = this;
    let place = row.length - 1;
    while (place >= 0 && positions[place] === place + pool.length - row.length) place--;
    if (place < 0) return false;
    for (let position = positions[place] + 1; place < row.length; place++)
      row[place] = pool[(positions[place] = position++)];
    return true;
  }
}

export const combinationsType: PyType = toolType("itertools.combinations", Combinations, "iterable, r");

class Multisets extends Odometer {
  declare readonly pool: Value[];

  constructor(iterable: Value, r: Value) {
    const size = selectionSize(r);
    const pool = toArray(iterable);
    super(upTo(size).fill(0), size > 0 && pool.length === 0 ? undefined : repeatItems(pool.slice(0, 1), size));
    this.pool = pool;
  }

  get cls(): PyType {
    return multisetsType;
  }

  turn(row: Value[]): boolean {
    const { pool, positions } = this;
    let place = row.length - 1;
    while (place >= 0 && positions[place] === pool.length - 1) place--;
    if (place < 0) return false;
    for (const position = positions[place] + 1; place < row.length; place++)
      row[place] = pool[(positions[place] = position)];
    return true;
  }
}

export const multisetsType: PyType = toolType("itertools.combinations_with_replacement", Multisets, "iterable, r");

class Permutations extends Odometer {
  declare readonly pool: Value[];

  constructor(iterable: Value, r: Value = null) {
    const pool = toArray(iterable);
    if (r !== null && intValue(r) === undefined) throw typeError("Expected int as r");
    const size = r === null ? pool.length : selectionSize(r);
    super(upTo(pool.length), size > pool.length ? undefined : pool.slice(0, size));
    this.pool = pool;
  }

  get cls(): PyType {
    return permutationsType;
  }

  /** The next permutation of all positions in lexical order, skipping those that differ only beyond the row. */
  turn(row: Value[]): boolean {
    const { pool, positions } = this;
    reverseRange(positions, row.length, pool.length);
    let place = pool.length - 2;
    while (place >= 0 && positions[place] > positions[place + 1]) place--;
    if (place < 0) return false;
    const moved = positions[place];
    let larger = pool.length - 1;
    while (positions[larger] < moved) larger--;
    positions[place] = positions[larger];
    positions[larger] = moved;
    reverseRange(positions, place + 1, pool.length);
    for (; place < row.length; place++) row[place] = pool[positions[place]];
    return true;
  }
}

export const permutationsType: PyType = toolType("itertools.permutations", Permutations, "iterable, r?");
