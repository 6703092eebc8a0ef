// Keywords that a builtin cannot take by position: `print(x, end="")`, `max(rows, key=f)`, `text.format(name=x)`.
import { type Callable, type NativeFunction, type NativeKeywordEntry, NO_KEYWORDS, type Value } from "../core/index.ts";

function at(values: readonly Value[], position: number): Value | undefined {
  return position < 0 ? undefined : values[position];
}

/** A function of `count` positional arguments and then the named ones. Nothing for a wrong call. */
export function bindingAhead(callee: NativeFunction, count: number, names: readonly string[]): Callable | undefined {
  const run = (callee.withKeywords as NativeKeywordEntry | undefined)?.run;
  const { receivers, signature } = callee.native;
  const { varargs, varkw } = signature;
  const fixed = receivers + signature.positional;
  const parameters = signature.names.slice(signature.positionalOnly);
  const plan = Array.from({ length: receivers + signature.names.length }, (_, index) => {
    if (index < count && index < fixed) return index;
    const named = index - receivers < signature.positionalOnly ? -1 : names.indexOf(signature.names[index - receivers]);
    return named < 0 ? -1 : count + named;
  });
  const extra = names.filter((_, index) => !plan.includes(count + index));
  const fits =
    (varargs || count <= fixed) &&
    extra.every((name) => varkw && !parameters.includes(name)) &&
    plan.every((position, index) => position >= 0 || signature.optional[index - receivers]);
  if (run === undefined || !fits) return undefined;
  const [p = -1, q = -1, r = -1, s = -1] = plan;
  if (fixed === 0 && varargs && !varkw && plan.length <= 4)
    return (...values) =>
      run(values.slice(0, count), at(values, p), at(values, q), at(values, r), at(values, s)) ?? null;
  const extraAt = extra.map((name) => count + names.indexOf(name));
  return (...values) => {
    const bound: unknown[] = [];
    for (let index = 0; index < fixed; index++) bound.push(at(values, plan[index]));
    if (varargs) bound.push(values.slice(fixed, count));
    for (let index = fixed; index < plan.length; index++) bound.push(at(values, plan[index]));
    const keywords = extra.length === 0 ? undefined : new Map<string, Value>();
    for (let index = 0; index < extra.length; index++) keywords!.set(extra[index], values[extraAt[index]]);
    if (varkw) bound.push(keywords ?? NO_KEYWORDS);
    return run(...bound) ?? null;
  };
}
