// What iterators that draw on other iterators have in common.
import { isStopIteration, iterate, type Stepper, type Value } from "../../core/index.ts";
import { PyIterator } from "../../core/values.ts";

/** The Python iterator that a stepper drives. */
export function iteratorOf(stepper: Stepper): Value {
  return stepper instanceof PyIterator ? stepper : (stepper as Stepper & { iterator: Value }).iterator;
}

export function iterateAll(iterables: readonly Value[]): Stepper[] {
  return iterables.map((iterable) => iterate(iterable));
}

/** For the `catch` around a callback in `next`: a StopIteration from it ends the iterator, as it does in C. */
export function endOnStop(error: unknown): undefined {
  if (isStopIteration(error)) return undefined;
  throw error;
}
