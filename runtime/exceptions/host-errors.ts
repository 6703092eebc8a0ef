// What JavaScript throws, as Python exceptions.
import { newError, overflowError, type PyException } from "../core/index.ts";
import { isLinked } from "../core/linking.ts";
import { excuseNewest, watchUntilStarted } from "../generators/never-awaited.ts";
import { memoryErrorType, recursionErrorType, systemErrorType } from "./types.ts";

/** In stack slots. */
const HEADROOM = 8192;

/** Layers that know more kinds of error (Ctrl-C, foreign code) add theirs. `undefined` passes it on. */
const hostErrorConverters: ((thrown: unknown) => PyException | undefined)[] = [];

export function fromHostError(thrown: unknown): PyException {
  const message = thrown instanceof Error ? thrown.message : "";
  // No regular expression here: compiling one on a nearly full stack can bring the engine down.
  if (message.includes("call stack") || message.includes("much recursion") || message.includes("Stack overflow")) {
    // With too little stack left, this overflows again and an outer frame takes over. So nothing that is made on
    // first use (a class, a cache) is left half made, and handlers have room to run.
    Reflect.apply(Array.of, undefined, new Array(HEADROOM));
    if (isLinked(watchUntilStarted)) excuseNewest();
    return newError(recursionErrorType, "maximum recursion depth exceeded");
  }
  for (const convert of hostErrorConverters) {
    const error = convert(thrown);
    if (error !== undefined) return error;
  }
  if (thrown instanceof RangeError) {
    if (/BigInt (size|is too)|too big/.test(message)) return overflowError("too many digits in integer");
    if (/length|alloc|size|memory/i.test(message)) return newError(memoryErrorType);
  }
  return newError(systemErrorType, `JavaScript error: ${(thrown instanceof Error && thrown.stack) || String(thrown)}`);
}
