import { iteratorType, linked, method, type PyType, runtimeError, type Value } from "../../core/index.ts";
import { PyIterator } from "../../core/values.ts";
import { reduceToIter } from "../iterators.ts";
import type { PySetBase } from "./set.ts";

export class SetIterator extends PyIterator {
  declare set: PySetBase | undefined;
  /** The size that the set must keep. */
  declare size: number;
  declare remaining: number;
  declare slot: number;

  constructor(set: PySetBase) {
    super();
    this.set = set;
    this.size = this.remaining = set.size;
    this.slot = 0;
  }

  get cls(): PyType {
    return setIteratorType;
  }

  next(): Value | undefined {
    const { set } = this;
    if (set === undefined) return undefined;
    if (set.size !== this.size) {
      this.size = -1;
      throw runtimeError("Set changed size during iteration");
    }
    const { slots } = set;
    for (let slot = this.slot; slot < slots.length; slot++) {
      if (slots[slot] === undefined) continue;
      this.slot = slot + 1;
      this.remaining--;
      return slots[slot];
    }
    return (this.set = undefined);
  }
}

const setIteratorType: PyType = iteratorType("set_iterator", SetIterator, () => ({
  members: linked({
    __length_hint__: method("", (self: SetIterator) => (self.set?.size === self.size ? self.remaining : 0)),
    __reduce__: method("", (self: SetIterator) =>
      reduceToIter(self.set?.slots.slice(self.slot).filter((item) => item !== undefined) ?? []),
    ),
  }),
}));
