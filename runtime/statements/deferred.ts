// The calls that `defer` has put off.
import {
  callWith,
  handling,
  type Keywords,
  NO_KEYWORDS,
  type PyCode,
  type PyException,
  reraised,
  traced,
  type Value,
} from "../core/index.ts";
import { awaiting } from "../generators/index.ts";

interface DeferredCall {
  callee: Value;
  args: Value[];
  keywords?: Keywords;
  line: number;
  awaited?: boolean;
}

/** Makes every call, last first. Exceptions chain as they would through nested `finally` blocks. */
export function* runDeferred(
  calls: DeferredCall[],
  code: PyCode,
  leaving: PyException | undefined,
): Generator<unknown, void, Value> {
  let error = leaving;
  for (const { callee, args, keywords, line, awaited } of calls.reverse()) {
    const current = error;
    if (current) handling.push(current);
    try {
      const result = callWith(callee, args, keywords ?? NO_KEYWORDS);
      if (awaited) yield awaiting(result);
    } catch (thrown) {
      error = traced(thrown, code, line);
    } finally {
      if (current) handling.pop();
    }
  }
  if (error) throw reraised(error);
}
