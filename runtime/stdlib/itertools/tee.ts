import {
  constructor,
  getIterator,
  iteratorType,
  linked,
  method,
  type PyType,
  runtimeError,
  type Stepper,
  stepperOf,
  tuple,
  type Value,
  valueError,
} from "../../core/index.ts";
import { PyIterator } from "../../core/values.ts";
import { checkLength, sizeArgument } from "../../types/sequence/items.ts";

const BLOCK = 64;

/** A stretch of the shared buffer. Once every reader has passed it, nothing refers to it. */
interface Block {
  readonly items: Value[];
  next: Block | undefined;
}

interface Shared {
  readonly source: Stepper;
  running: boolean;
}

class Tee extends PyIterator {
  declare readonly shared: Shared;
  declare block: Block;
  declare position: number;

  constructor(iterable: Value) {
    super();
    const iterator = getIterator(iterable);
    const other = iterator instanceof Tee ? iterator : undefined;
    this.shared = other?.shared ?? { source: stepperOf(iterator), running: false };
    this.block = other?.block ?? { items: [], next: undefined };
    this.position = other?.position ?? 0;
  }

  get cls(): PyType {
    return teeType;
  }

  next(): Value | undefined {
    if (this.position === BLOCK) {
      this.block = this.block.next ??= { items: [], next: undefined };
      this.position = 0;
    }
    const { shared, block } = this;
    if (this.position === block.items.length) {
      if (shared.running) throw runtimeError("cannot re-enter the tee iterator");
      shared.running = true;
      try {
        const item = shared.source.next();
        if (item === undefined) return undefined;
        block.items.push(item);
      } finally {
        shared.running = false;
      }
    }
    return block.items[this.position++];
  }
}

export const teeType: PyType = iteratorType("itertools._tee", Tee, () => ({
  weakrefable: true,
  members: linked({
    __new__: constructor("iterable, /", (_cls: PyType, iterable: Value) => new Tee(iterable)),
    __copy__: method("", (self: Tee) => new Tee(self)),
  }),
}));

export function tee(iterable: Value, n: Value = 2): Value {
  const count = sizeArgument(n);
  if (count < 0) throw valueError("n must be >= 0");
  checkLength(count);
  const copies: Value[] = [];
  while (copies.length < count) copies.push(new Tee(copies[0] ?? iterable));
  return tuple(copies);
}
