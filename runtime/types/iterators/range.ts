import {
  index,
  type Int,
  iteratorType,
  linked,
  method,
  type PyType,
  type TypeSpec,
  type Value,
} from "../../core/index.ts";
import { PyIterator } from "../../core/values.ts";
import { reduceToIter } from "../iterators.ts";
import { advanced, PyRange } from "../range.ts";

abstract class Progression extends PyIterator {
  declare current: Int;
  declare readonly step: Int;
  declare remaining: Int;

  constructor(start: Int, step: Int, count: Int) {
    super();
    this.current = start;
    this.step = step;
    this.remaining = count;
  }

  next(): Value | undefined {
    const { current } = this;
    if (this.remaining === 0) return undefined;
    skip(this, 1);
    return current;
  }
}

function skip(self: Progression, steps: Int): void {
  self.current = advanced(self.current, steps, self.step);
  self.remaining = advanced(self.remaining, steps, -1);
}

class RangeIterator extends Progression {
  /** Whether every value on the way is a safe integer. */
  declare readonly small: boolean;

  constructor(start: Int, step: Int, count: Int, small: boolean) {
    super(start, step, count);
    this.small = small;
  }

  get cls(): PyType {
    return rangeIteratorType;
  }

  override next(): Value | undefined {
    if (!this.small) return super.next();
    if (this.remaining === 0) return undefined;
    const current = this.current as number;
    this.current = current + (this.step as number);
    (this.remaining as number)--;
    return current;
  }
}

class LongRangeIterator extends Progression {
  get cls(): PyType {
    return longRangeIteratorType;
  }
}

export function rangeIterator(start: Int, step: Int, count: Int): PyIterator {
  const end = advanced(start, count, step);
  if (typeof start === "number" && typeof step === "number" && typeof count === "number" && typeof end === "number")
    return new RangeIterator(start, step, count, true);
  const fits = [start, step, count, end].every((value) => value >= -(2 ** 63) && value < 2 ** 63);
  return fits ? new RangeIterator(start, step, count, false) : new LongRangeIterator(start, step, count);
}

function describe(): TypeSpec {
  return {
    members: linked({
      __length_hint__: method("", (self: Progression) => self.remaining),
      __reduce__: method("", ({ current, step, remaining }: Progression) =>
        reduceToIter(new PyRange(current, advanced(current, remaining, step), step), null),
      ),
      __setstate__: method("state, /", (self: Progression, state: Value) => {
        const steps = index(state);
        skip(self, steps < 0 ? 0 : steps > self.remaining ? self.remaining : steps);
      }),
    }),
  };
}

const rangeIteratorType: PyType = iteratorType("range_iterator", RangeIterator, describe);
const longRangeIteratorType: PyType = iteratorType("longrange_iterator", LongRangeIterator, describe);
