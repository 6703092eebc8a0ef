import {
  builtinType,
  constructor,
  field,
  findIndex,
  index,
  type Int,
  int,
  linked,
  method,
  NotImplemented,
  type PyType,
  tuple,
  typeError,
  type Value,
  valueError,
} from "../core/index.ts";
import { PyObject } from "../core/values.ts";
import { itemsLow, joinWords } from "./hash.ts";
import { compareArrays, comparisons } from "./sequence/comparison.ts";
import { describeItems } from "./sequence/items.ts";

export class PySlice extends PyObject {
  declare readonly start: Value;
  declare readonly stop: Value;
  declare readonly step: Value;

  constructor(start: Value, stop: Value, step: Value) {
    super();
    this.start = start;
    this.stop = stop;
    this.step = step;
  }

  get cls(): PyType {
    return sliceType;
  }
}

export function slice(start: Value, stop: Value, step: Value = null): PySlice {
  return new PySlice(start, stop, step);
}

/** A slice's parts as ints, with `null` for an absent bound. */
export interface SliceBounds {
  readonly start: Int | null;
  readonly stop: Int | null;
  readonly step: Int;
}

export interface ResolvedSlice {
  start: number;
  stop: number;
  step: number;
  count: number;
}

function sliceIndex(value: Value): Int | null {
  const result = value === null ? null : findIndex(value);
  if (result === undefined) throw typeError("slice indices must be integers or None or have an __index__ method");
  return result;
}

/** It may run `__index__`, so the length of a mutable sequence must be read afterwards. */
export function unpackSlice(source: PySlice): SliceBounds {
  const step = sliceIndex(source.step) ?? 1;
  if (step === 0) throw valueError("slice step cannot be zero");
  return { start: sliceIndex(source.start), stop: sliceIndex(source.stop), step };
}

export function clampBound(bound: Int, length: number, lowest: number): number {
  const position = Number(bound);
  return position < 0 ? Math.max(position + length, lowest) : Math.min(position, length + lowest);
}

export function clampSlice(bounds: SliceBounds, length: number): ResolvedSlice {
  const step = typeof bounds.step === "number" ? bounds.step : bounds.step < 0 ? -(2 ** 53) : 2 ** 53;
  const lowest = step < 0 ? -1 : 0;
  const start = bounds.start === null ? (step < 0 ? length - 1 : 0) : clampBound(bounds.start, length, lowest);
  const stop = bounds.stop === null ? (step < 0 ? -1 : length) : clampBound(bounds.stop, length, lowest);
  return { start, stop, step, count: Math.max(0, Math.ceil((stop - start) / step)) };
}

export function resolveSlice(source: PySlice, length: number): ResolvedSlice {
  return clampSlice(unpackSlice(source), length);
}

/** `slice.indices`, for a length of any size. */
export function exactIndices(source: PySlice, length: bigint): [start: bigint, stop: bigint, step: bigint] {
  const { start, stop, step } = unpackSlice(source);
  const lowest = step < 0 ? -1n : 0n;
  const highest = length + lowest;
  const place = (bound: Int | null, absent: bigint): bigint => {
    if (bound === null) return absent;
    const position = BigInt(bound) + (bound < 0 ? length : 0n);
    return position < lowest ? lowest : position > highest ? highest : position;
  };
  return [place(start, step < 0 ? highest : lowest), place(stop, step < 0 ? lowest : highest), BigInt(step)];
}

function partsOf({ start, stop, step }: PySlice): Value[] {
  return [start, stop, step];
}

export const sliceType: PyType = builtinType(
  "slice",
  () => ({
    final: true,
    members: [
      comparisons((self: PySlice, other, holds) =>
        other instanceof PySlice ? compareArrays(partsOf(self), partsOf(other), holds) : NotImplemented,
      ),
      linked({
        __new__: constructor("start, stop?, step?, /", (_cls: PyType, start: Value, stop?: Value, step?: Value) =>
          stop === undefined ? slice(null, start) : slice(start, stop, step),
        ),
        __repr__: method("", (self: PySlice) => `slice(${describeItems(partsOf(self))})`),
        __hash__: method("", (self: PySlice) => joinWords(itemsLow(partsOf(self)))),
        __reduce__: method("", (self: PySlice) => tuple([sliceType, tuple(partsOf(self))])),
        start: field((self: PySlice) => self.start),
        stop: field((self: PySlice) => self.stop),
        step: field((self: PySlice) => self.step),
        indices: method("length, /", (self: PySlice, length: Value) => {
          const size = BigInt(index(length));
          if (size < 0) throw valueError("length should not be negative");
          return tuple(exactIndices(self, size).map(int));
        }),
      }),
    ],
  }),
  PySlice,
);
