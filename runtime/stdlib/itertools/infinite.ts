// The iterators that need not end.
import {
  add,
  infoOf,
  int,
  intValue,
  isSmallInt,
  iterate,
  linked,
  method,
  type PyType,
  repr,
  special,
  type Stepper,
  typeError,
  typeOf,
  type Value,
} from "../../core/index.ts";
import { PyIterator } from "../../core/values.ts";
import { describeItems, sizeArgument } from "../../types/sequence/items.ts";
import { toolType } from "./tool.ts";

function requireNumber(value: Value): Value {
  if (special(value, "__index__") ?? special(value, "__int__") ?? special(value, "__float__")) return value;
  if (infoOf(infoOf(typeOf(value)).solid).name === "complex") return value;
  throw typeError("a number is required");
}

class Count extends PyIterator {
  declare current: Value;
  declare readonly step: Value;

  constructor(start: Value = 0, step: Value = 1) {
    super();
    requireNumber(start);
    this.step = requireNumber(step);
    this.current = intValue(step) === 1 ? (intValue(start) ?? start) : start;
  }

  get cls(): PyType {
    return countType;
  }

  next(): Value | undefined {
    const { current, step } = this;
    this.current =
      step === 1 && isSmallInt(current) && (current as number) < 2 ** 52 ? (current as number) + 1 : add(current, step);
    return current;
  }
}

export const countType: PyType = toolType("itertools.count", Count, "start?, step?", () =>
  linked({
    __repr__: method(
      "",
      ({ cls, current, step }: Count) =>
        `${infoOf(cls).name}(${describeItems(intValue(step) === 1 ? [current] : [current, step])})`,
    ),
  }),
);

class Cycle extends PyIterator {
  declare source: Stepper | undefined;
  declare readonly saved: Value[];
  declare position: number;

  constructor(iterable: Value) {
    super();
    this.source = iterate(iterable);
    this.saved = [];
    this.position = 0;
  }

  get cls(): PyType {
    return cycleType;
  }

  next(): Value | undefined {
    const { saved, source } = this;
    if (source !== undefined) {
      const item = source.next();
      if (item !== undefined) return (saved.push(item), item);
      this.source = undefined;
    }
    if (this.position >= saved.length) this.position = 0;
    return saved.length === 0 ? undefined : saved[this.position++];
  }
}

export const cycleType: PyType = toolType("itertools.cycle", Cycle, "iterable, /");

class Repeat extends PyIterator {
  declare readonly item: Value;
  /** -1 for no end. */
  declare remaining: number;

  constructor(item: Value, times?: Value) {
    super();
    this.item = item;
    this.remaining = times === undefined ? -1 : Math.max(0, sizeArgument(times));
  }

  get cls(): PyType {
    return repeatType;
  }

  next(): Value | undefined {
    if (this.remaining === 0) return undefined;
    if (this.remaining > 0) this.remaining--;
    return this.item;
  }
}

export const repeatType: PyType = toolType("itertools.repeat", Repeat, "object, times?", () =>
  linked({
    __repr__: method(
      "",
      ({ cls, item, remaining }: Repeat) =>
        `${infoOf(cls).name}(${repr(item)}${remaining < 0 ? "" : `, ${BigInt(remaining)}`})`,
    ),
    __length_hint__: method("", ({ remaining }: Repeat) => {
      if (remaining < 0) throw typeError("len() of unsized object");
      return int(BigInt(remaining));
    }),
  }),
);
