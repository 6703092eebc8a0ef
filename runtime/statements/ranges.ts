// The bounds of a `for` over `range(...)`, which is compiled to a counting loop.
import { call, type Int, isSmallInt, notImplementedError, type Value } from "../core/index.ts";
import { PyRange, rangeType } from "../types/range.ts";

interface Bounds {
  start: Int;
  stop: Int;
  step: Int;
}

function refuseReplacement(): never {
  throw notImplementedError("py2js cannot replace 'range' from outside a module that loops over it");
}

function makeRange(range: Value, first: Value, second?: Value, third?: Value): PyRange {
  const made = call(range, ...([first, second, third].filter((bound) => bound !== undefined) as Value[]));
  return made instanceof PyRange ? made : refuseReplacement();
}

/** For a loop with a step of one, whose start is a small literal. No loop gets as far as an unsafe integer. */
export function rangeStop(range: Value, first: Value, second?: Value): number {
  const stop = second === undefined ? first : second;
  if (range === rangeType && isSmallInt(stop)) return stop as number;
  const made = makeRange(range, first, second);
  if (made.step !== 1 || made.start !== (second === undefined ? 0 : first)) refuseReplacement();
  return Number(made.stop);
}

/** All numbers or all bigints, so that JavaScript's operators apply to them. */
export function rangeBounds(range: Value, first: Value, second?: Value, third?: Value): Bounds {
  const step = third === undefined ? 1 : third;
  if (range === rangeType && isSmallInt(first) && isSmallInt(second) && isSmallInt(step) && step !== 0) {
    return { start: first as number, stop: second as number, step: step as number };
  }
  const made = makeRange(range, first, second, third);
  if ([made.start, made.stop, made.step].every(isSmallInt))
    return { start: made.start, stop: made.stop, step: made.step };
  return { start: BigInt(made.start), stop: BigInt(made.stop), step: BigInt(made.step) };
}
