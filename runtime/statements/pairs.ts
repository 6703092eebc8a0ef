// `for a, b in ...` without a tuple for each turn.
import { isPlainArray, iterate, type Stepper, type Value } from "../core/index.ts";
import { unpack } from "./unpacking.ts";

/** `nextFirst` gives the first item of the next pair, or `undefined` at the end, and leaves the other in `second`. */
export interface PairStepper {
  nextFirst(): Value | undefined;
  second: Value | undefined;
}

class UnpackingStepper implements PairStepper {
  declare second: Value | undefined;
  declare private readonly items: Value[] | undefined;
  declare private readonly stepper: Stepper | undefined;
  declare private position: number;

  constructor(items: Value[] | undefined, stepper: Stepper | undefined) {
    this.second = undefined;
    this.items = items;
    this.stepper = stepper;
    this.position = 0;
  }

  nextFirst(): Value | undefined {
    const { items } = this;
    if (items !== undefined && this.position >= items.length) return undefined;
    const item = items === undefined ? this.stepper!.next() : items[this.position++];
    if (item === undefined) return undefined;
    const pair = Array.isArray(item) && item.length === 2 && isPlainArray(item) ? item : unpack(item, 2);
    this.second = pair[1];
    return pair[0];
  }
}

export function pairSource(iterable: Value): PairStepper {
  if (isPlainArray(iterable)) return new UnpackingStepper(iterable, undefined);
  const stepper: Stepper & Partial<PairStepper> = iterate(iterable);
  return stepper.nextFirst === undefined ? new UnpackingStepper(undefined, stepper) : (stepper as PairStepper);
}
