// What iterators that draw on other iterators have in common.
import { isStopIteration, iterate, type Stepper, type Value } from "../../core/index.ts";
import { PyIterator } from "../../core/values.ts";
import { ListIterator } from "../sequence/iterators.ts";

/** The Python iterator that a stepper drives. */
export function iteratorOf(stepper: Stepper): Value {
  return stepper instanceof PyIterator ? stepper : (stepper as Stepper & { iterator: Value }).iterator;
}

/** `stepper.next()`. V8 can inline the step through a list, though the caller meets every kind of iterator. */
export function advance(stepper: Stepper): Value | undefined {
  return stepper instanceof ListIterator ? stepper.next() : stepper.next();
}

export function iterateAll(iterables: readonly Value[]): Stepper[] {
  return iterables.map((iterable) => iterate(iterable));
}

/** For the `catch` around a callback in `next`: a StopIteration from it ends the iterator, as it does in C. */
export function endOnStop(error: unknown): undefined {
  if (isStopIteration(error)) return undefined;
  throw error;
}
