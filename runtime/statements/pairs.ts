// `for a, b in ...` without a tuple for each turn.
import { iterate, type Stepper, type Value } from "../core/index.ts";
import { unpack } from "./unpacking.ts";

/** `nextFirst` gives the first item of the next pair, or `undefined` at the end, and leaves the other in `second`. */
export interface PairStepper {
  nextFirst(): Value | undefined;
  second: Value | undefined;
}

class UnpackingStepper implements PairStepper {
  declare second: Value | undefined;
  declare private readonly stepper: Stepper;

  constructor(stepper: Stepper) {
    this.second = undefined;
    this.stepper = stepper;
  }

  nextFirst(): Value | undefined {
    const item = this.stepper.next();
    if (item === undefined) return undefined;
    const pair = unpack(item, 2);
    this.second = pair[1];
    return pair[0];
  }
}

export function pairSource(iterable: Value): PairStepper {
  const stepper: Stepper & Partial<PairStepper> = iterate(iterable);
  return stepper.nextFirst === undefined ? new UnpackingStepper(stepper) : (stepper as PairStepper);
}
