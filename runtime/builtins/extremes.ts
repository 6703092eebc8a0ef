// `min` and `max`.
import {
  builtin,
  callable,
  gt,
  isPlainArray,
  iterate,
  type NativeFunction,
  truth,
  typeError,
  type Value,
  valueError,
} from "../core/index.ts";
import { advance } from "../types/iterators/sources.ts";
import { isLess } from "../types/sequence/comparison.ts";
import { checkCount } from "../types/sequence/construction.ts";

function beats(candidate: Value, best: Value, greatest: boolean): boolean {
  if (!greatest) return isLess(candidate, best);
  return typeof candidate === "number" && typeof best === "number" ? candidate > best : truth(gt(candidate, best));
}

/** For a list or tuple of bare numbers, which needs no iterator. */
function extremeNumber(items: readonly Value[], greatest: boolean): number | undefined {
  let best = items.length === 0 ? undefined : items[0];
  if (typeof best !== "number") return undefined;
  for (let index = 1; index < items.length; index++) {
    const item = items[index];
    if (typeof item !== "number") return undefined;
    if (greatest ? item > best : item < best) best = item;
  }
  return best;
}

function extreme(name: "min" | "max", args: Value[], key: Value = null, fallback?: Value): Value {
  checkCount(name, args.length, 1, Infinity);
  if (args.length > 1 && fallback !== undefined)
    throw typeError(`Cannot specify a default for ${name}() with multiple positional arguments`);
  const items = iterate(args.length > 1 ? args : args[0]);
  const keyOf = key === null ? undefined : callable(key);
  let best = items.next();
  if (best === undefined) {
    if (fallback === undefined) throw valueError(`${name}() iterable argument is empty`);
    return fallback;
  }
  let bestKey = keyOf ? keyOf(best) : best;
  for (let item; (item = advance(items)) !== undefined;) {
    const itemKey = keyOf ? keyOf(item) : item;
    if (!beats(itemKey, bestKey, name === "max")) continue;
    best = item;
    bestKey = itemKey;
  }
  return best;
}

/** The builtin, with a direct path for calls without keywords. */
export function extremeBuiltin(name: "min" | "max"): NativeFunction {
  const general = builtin(name, "*args, key?, default?", (args: Value[], key?: Value, fallback?: Value) =>
    extreme(name, args, key, fallback),
  );
  const greatest = name === "max";
  return Object.assign((...args: Value[]): Value => {
    if (args.length < 2)
      return (isPlainArray(args[0]) ? extremeNumber(args[0], greatest) : undefined) ?? extreme(name, args);
    let best = args[0];
    for (let index = 1; index < args.length; index++) if (beats(args[index], best, greatest)) best = args[index];
    return best;
  }, general);
}
