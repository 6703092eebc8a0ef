// A module that calls `asyncio.run` at its top level has a body that can be suspended there, so that JavaScript can
// await it rather than block.
import { callWith, type Keywords, NO_KEYWORDS, type PyModule, toException, type Value } from "../core/index.ts";

/** The call that the body is suspended at. It is sent the result, or thrown the exception. */
export type TopLevelCall = readonly [callee: Value, args: Value[], keywords?: Keywords];

export type TopLevelBody = Generator<TopLevelCall, void, Value>;

/** Whoever starts a module may take its body over, by leaving a driver here before running its factory. */
export const topLevelDrivers = new WeakMap<PyModule, (body: TopLevelBody) => void>();

export function runTopLevel(module: PyModule, body: TopLevelBody): void {
  const drive = topLevelDrivers.get(module);
  if (drive) return drive(body);
  for (let step = body.next(); !step.done;) {
    const [callee, args, keywords = NO_KEYWORDS] = step.value;
    let result: Value;
    try {
      result = callWith(callee, args, keywords);
    } catch (thrown) {
      step = body.throw(toException(thrown));
      continue;
    }
    step = body.next(result);
  }
}
