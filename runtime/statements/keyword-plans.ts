// Functions that take a site's arguments by position, and pass them on as its callee wants them.
import { type Callable, KeywordValues, type PyFunction, type Value } from "../core/index.ts";
import { dictOfPairs, PyDict } from "../types/dict/dict.ts";

/** For each parameter, the position of its argument at the site, or -1. */
export type Plan = readonly number[];

function pick(plan: Plan, values: readonly Value[]): Value[] {
  const picked = new Array<Value>(plan.length);
  // A hole is a parameter with a default, which the function fills in itself.
  for (let index = 0; index < plan.length; index++)
    picked[index] = plan[index] < 0 ? (undefined as never) : values[plan[index]];
  return picked;
}

function choose(position: number, a: Value, b: Value, c: Value, d: Value): Value {
  return position === 0 ? a : position === 1 ? b : position === 2 ? c : position === 3 ? d : (undefined as never);
}

/** Short plans get closures without arrays, which V8 folds away where it inlines them. */
export function reordering(target: Callable, plan: Plan): Callable {
  const { length } = plan;
  const [p, q, r, s] = plan;
  if (plan.every((position, index) => position === index)) return target;
  if (length > 4) return (...values) => target(...pick(plan, values));
  if (length === 2) return (a, b, c, d) => target(choose(p, a, b, c, d), choose(q, a, b, c, d));
  if (length === 3) return (a, b, c, d) => target(choose(p, a, b, c, d), choose(q, a, b, c, d), choose(r, a, b, c, d));
  return (a, b, c, d) =>
    target(choose(p, a, b, c, d), choose(q, a, b, c, d), choose(r, a, b, c, d), choose(s, a, b, c, d));
}

/** `general` is for when a default has been taken away. */
export function withKeywordOnly(func: PyFunction, leading: Plan, keywordOnly: Plan, general: Callable): Callable {
  const names = func.code.signature.names.slice(leading.length);
  const fill = (named: (Value | undefined)[]): boolean => {
    for (let index = 0; index < names.length; index++) {
      if (named[index] === undefined) named[index] = func.kwdefaults?.get(names[index]);
      if (named[index] === undefined) return false;
    }
    return true;
  };
  const { length } = leading;
  if (length > 2 || keywordOnly.length > 2) {
    return (...values) => {
      const named = pick(keywordOnly, values);
      return fill(named) ? func.apply(new KeywordValues(named), pick(leading, values)) : general(...values);
    };
  }
  const [p, q] = leading;
  const [r, s] = keywordOnly;
  const given = [...leading, ...keywordOnly].filter((position) => position >= 0).length;
  return (a, b, c, d) => {
    const named = names.length === 1 ? [choose(r, a, b, c, d)] : [choose(r, a, b, c, d), choose(s, a, b, c, d)];
    if (!fill(named)) return general(...[a, b, c, d].slice(0, given));
    const passed = new KeywordValues(named);
    if (length === 2) return func.call(passed, choose(p, a, b, c, d), choose(q, a, b, c, d));
    return length === 1 ? func.call(passed, choose(p, a, b, c, d)) : func.call(passed);
  };
}

/** `dict(a=1, b=2)`. */
export function dictOfKeywords(names: readonly string[]): Callable {
  return (...values) => {
    const dict = new PyDict();
    for (let index = 0; index < names.length; index++) dict.set(names[index], values[index]);
    return dict;
  };
}

/** For a function that takes all of the site's keywords in `**kwargs`, as a wrapper does. */
export function collectingKeywords(func: PyFunction, count: number, names: readonly string[]): Callable | undefined {
  const { names: parameters, positional, required, varargs, varkw } = func.code.signature;
  const fits = count >= required && (count <= positional || varargs !== undefined) && parameters.length === positional;
  if (varkw === undefined || !fits || names.length > 8 || names.some((name) => parameters.includes(name)))
    return undefined;
  return (...values) => {
    const pairs = new Array<Value>(names.length * 2);
    for (let index = names.length - 1; index >= 0; index--) {
      pairs[index * 2] = names[index];
      pairs[index * 2 + 1] = values.pop() as Value;
    }
    return func.apply(new KeywordValues([dictOfPairs(pairs)]), values);
  };
}
