// Matching arguments to the parameters of a compiled function, with CPython's errors.
import { closestName } from "../exceptions/closest-name.ts";
import { leftOutConstructor } from "../modules/left-out.ts";
import { PyDict } from "../types/dict/dict.ts";
import { isSpelled } from "./linking.ts";
import { typeError } from "./errors.ts";
import type { PyException } from "./exception.ts";
import type { PyFunction } from "./function.ts";
import { plural } from "./signature.ts";
import type { Keywords, Value } from "./values.ts";

function argumentError(func: PyFunction, problem: string): PyException {
  return typeError(`${func.qualname ?? func.code.qualname}() ${problem}`);
}

function unexpectedKeyword(func: PyFunction, name: string, keywords: Keywords): PyException {
  const { names, positionalOnly } = func.code.signature;
  const misplaced = names.slice(0, positionalOnly).filter((parameter) => keywords.has(parameter));
  if (misplaced.length > 0) {
    return argumentError(
      func,
      `got some positional-only arguments passed as keyword arguments: '${misplaced.join(", ")}'`,
    );
  }
  const guess = closestName(name, names.slice(positionalOnly));
  return argumentError(
    func,
    `got an unexpected keyword argument '${name}'${guess ? `. Did you mean '${guess}'?` : ""}`,
  );
}

function tooMany(func: PyFunction, given: number, keywordOnly: number): PyException {
  const { positional } = func.code.signature;
  const defaults = func.defaults?.length ?? 0;
  const takes = defaults
    ? `from ${positional - defaults} to ${positional} positional arguments`
    : `${positional} positional argument${plural(positional)}`;
  const also = keywordOnly
    ? ` positional argument${plural(given)} (and ${keywordOnly} keyword-only argument${plural(keywordOnly)})`
    : "";
  return argumentError(func, `takes ${takes} but ${given}${also} ${given === 1 && !also ? "was" : "were"} given`);
}

function missing(
  func: PyFunction,
  values: (Value | undefined)[],
  start: number,
  end: number,
  kind: string,
): PyException {
  const { names } = func.code.signature;
  const absent = names.flatMap((name, index) =>
    index >= start && index < end && values[index] === undefined ? [`'${name}'`] : [],
  );
  const list = absent.length < 3 ? absent.join(" and ") : `${absent.slice(0, -1).join(", ")}, and ${absent.at(-1)}`;
  return argumentError(func, `missing ${absent.length} required ${kind} argument${plural(absent.length)}: ${list}`);
}

/** Gives the positional arguments, followed by `*args`; and the keyword-only ones, followed by `**kwargs`, if any. */
export function bindArguments(
  func: PyFunction,
  args: readonly Value[],
  keywords: Keywords,
): [Value[], Value[] | undefined] {
  const { names, positional, positionalOnly, varargs, varkw } = func.code.signature;
  const values = new Array<Value | undefined>(names.length);
  for (let index = 0; index < names.length; index++)
    values[index] = index < positional && index < args.length ? args[index] : undefined;
  const extra = varkw === undefined ? undefined : keywordDict();
  for (const [name, value] of keywords) {
    const index = names.indexOf(name, positionalOnly);
    if (index < 0) {
      if (extra === undefined) throw unexpectedKeyword(func, name, keywords);
      extra.set(name, value);
    } else if (values[index] === undefined) values[index] = value;
    else throw argumentError(func, `got multiple values for argument '${name}'`);
  }
  if (args.length > positional && varargs === undefined) {
    throw tooMany(func, args.length, values.slice(positional).filter((value) => value !== undefined).length);
  }
  const firstDefault = positional - (func.defaults?.length ?? 0);
  for (let index = args.length; index < positional; index++) {
    if (values[index] !== undefined) continue;
    if (index < firstDefault) throw missing(func, values, 0, firstDefault, "positional");
    values[index] = func.defaults![index - firstDefault];
  }
  let rest: Value[] | undefined;
  if (names.length > positional || extra !== undefined) {
    let complete = true;
    rest = new Array<Value>(names.length - positional + (extra === undefined ? 0 : 1));
    for (let index = positional; index < names.length; index++) {
      if (values[index] === undefined) values[index] = func.kwdefaults?.get(names[index]);
      complete &&= values[index] !== undefined;
      rest[index - positional] = values[index] as Value;
    }
    if (!complete) throw missing(func, values, positional, names.length, "keyword-only");
    if (extra !== undefined) rest[names.length - positional] = extra;
    while (values.length > positional) values.pop();
  }
  for (let index = positional; index < args.length; index++) values.push(args[index]);
  return [values as Value[], rest];
}

/** An empty `**kwargs`. A program with no such parameter may need no dict at all. */
export function keywordDict(): PyDict {
  return isSpelled("**") ? new PyDict() : leftOutConstructor();
}
