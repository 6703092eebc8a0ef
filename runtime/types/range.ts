import {
  builtinType,
  constructor,
  field,
  findIndex,
  index,
  indexError,
  type Int,
  int,
  isSmallInt,
  iterate,
  linked,
  type Members,
  method,
  NotImplemented,
  overflowError,
  type PyType,
  tuple,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../core/index.ts";
import { PyObject } from "../core/values.ts";
import { joinWords, tupleLow } from "./hash.ts";
import { rangeIterator } from "./iterators/range.ts";
import { arraysEqual, sameItem } from "./sequence/comparison.ts";
import { blankList, describeItems } from "./sequence/items.ts";
import { exactIndices, PySlice } from "./slice.ts";

function countItems(start: Int, stop: Int, step: Int): Int {
  if (step > 0 ? start >= stop : start <= stop) return 0;
  if (typeof start === "number" && typeof stop === "number" && typeof step === "number") {
    // Below 2**52, a quotient that is not whole is never rounded to a whole one.
    if (Math.abs(stop - start) < 2 ** 52) return Math.ceil((stop - start) / step);
  }
  return int((BigInt(stop) - BigInt(start) - (step > 0 ? 1n : -1n)) / BigInt(step) + 1n);
}

export class PyRange extends PyObject {
  declare readonly start: Int;
  declare readonly stop: Int;
  declare readonly step: Int;
  declare readonly count: Int;

  constructor(start: Int, stop: Int, step: Int) {
    super();
    this.start = start;
    this.stop = stop;
    this.step = step;
    this.count = countItems(start, stop, step);
  }

  get cls(): PyType {
    return rangeType;
  }

  listed(): Value[] | undefined {
    const { start, step, count } = this;
    if (typeof start !== "number" || typeof step !== "number" || !isSmallInt(this.stop) || count > 2 ** 24)
      return undefined;
    const items = blankList(count as number);
    for (let at = 0, item = start; at < items.length; at++, item += step) items[at] = item;
    return items;
  }

  /** The shortcut for `in`. */
  holds(item: Value): boolean | undefined {
    return isSmallInt(item) ? positionOfInt(this, item as number) >= 0 : undefined;
  }
}

/** `start + steps * step`. */
export function advanced(start: Int, steps: Int, step: Int): Int {
  if (typeof start === "number" && typeof steps === "number" && typeof step === "number") {
    if (isSmallInt(steps * step) && isSmallInt(start + steps * step)) return start + steps * step;
  }
  return int(BigInt(start) + BigInt(steps) * BigInt(step));
}

function create(first: Value, second?: Value, third: Value = 1): PyRange {
  if (second === undefined) return new PyRange(0, index(first), 1);
  const start = index(first);
  const stop = index(second);
  const step = index(third);
  if (step === 0) throw valueError("range() arg 3 must not be zero");
  return new PyRange(start, stop, step);
}

function subscript({ start, step, count }: PyRange, key: Value): Value {
  if (key instanceof PySlice) {
    const [from, to, stride] = exactIndices(key, BigInt(count));
    return new PyRange(advanced(start, from, step), advanced(start, to, step), advanced(0, stride, step));
  }
  const given = findIndex(key);
  if (given === undefined) throw typeError(`range indices must be integers or slices, not ${typeName(key)}`);
  const position = given < 0 ? advanced(count, given, 1) : given;
  if (position < 0 || position >= count) throw indexError("range object index out of range");
  return advanced(start, position, step);
}

function exactInt(value: Value): Int | undefined {
  return typeof value === "boolean"
    ? +value
    : typeof value === "bigint" || isSmallInt(value)
      ? (value as Int)
      : undefined;
}

/** -1 when it is absent. */
function positionOfInt({ start, stop, step }: PyRange, item: Int): Int {
  if (step > 0 ? item < start || item >= stop : item > start || item <= stop) return -1;
  const position = countItems(start, item, step);
  return advanced(start, position, step) === item ? position : -1;
}

/** The positions of the items that equal any object, up to `limit` of them. */
function matches(self: PyRange, item: Value, limit: number): Int[] {
  const exact = exactInt(item);
  if (exact !== undefined) {
    const position = positionOfInt(self, exact);
    return position < 0 ? [] : [position];
  }
  const found: Int[] = [];
  const stepper = iterate(self);
  for (let position = 0, next; found.length < limit && (next = stepper.next()) !== undefined; position++)
    if (sameItem(next, item)) found.push(position);
  return found;
}

/** What decides the items, and so equality and the hash. */
function essence({ start, step, count }: PyRange): Value[] {
  return [count, count === 0 ? null : start, count > 1 ? step : null];
}

function members(): Members {
  return linked({
    __new__: constructor("start, stop?, step?, /", (_cls: PyType, start: Value, stop?: Value, step?: Value) =>
      create(start, stop, step),
    ),
    __repr__: method(
      "",
      ({ start, stop, step }: PyRange) => `range(${describeItems(step === 1 ? [start, stop] : [start, stop, step])})`,
    ),
    __len__: method("", ({ count }: PyRange) => {
      if (count >= 2 ** 63) throw overflowError("Python int too large to convert to C ssize_t");
      return count;
    }),
    __bool__: method("", (self: PyRange) => self.count !== 0),
    __iter__: method("", ({ start, step, count }: PyRange) => rangeIterator(start, step, count)),
    __reversed__: method("", ({ start, step, count }: PyRange) =>
      rangeIterator(advanced(start, advanced(count, -1, 1), step), -step, count),
    ),
    __getitem__: method("key, /", subscript),
    __contains__: method("key, /", (self: PyRange, item: Value) => matches(self, item, 1).length > 0),
    __eq__: method("value, /", (self: PyRange, other: Value) =>
      other instanceof PyRange ? arraysEqual(essence(self), essence(other)) : NotImplemented,
    ),
    __ne__: method("value, /", (self: PyRange, other: Value) =>
      other instanceof PyRange ? !arraysEqual(essence(self), essence(other)) : NotImplemented,
    ),
    __hash__: method("", (self: PyRange) => joinWords(tupleLow(essence(self)))),
    __reduce__: method("", ({ start, stop, step }: PyRange) => tuple([rangeType, tuple([start, stop, step])])),
    start: field((self: PyRange) => self.start),
    stop: field((self: PyRange) => self.stop),
    step: field((self: PyRange) => self.step),
    count: method("value, /", (self: PyRange, item: Value) => matches(self, item, Infinity).length),
    index: method("value, /", (self: PyRange, item: Value) => {
      const found = matches(self, item, 1);
      if (found.length > 0) return found[0];
      throw valueError(
        exactInt(item) === undefined ? "sequence.index(x): x not in sequence" : "range.index(x): x not in range",
      );
    }),
  });
}

export const rangeType: PyType = builtinType(
  "range",
  () => ({
    final: true,
    members: members(),
    construct: (start?: Value, stop?: Value, step?: Value, extra?: Value) =>
      start === undefined || extra !== undefined ? undefined : create(start, stop, step),
    collection: "sequence",
  }),
  PyRange,
);
