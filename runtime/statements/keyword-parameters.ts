// How a compiled function reads its keyword-only parameters and `**kwargs`. `passed` is the `this` of the call.
import { KeywordValues, keywordValues, type PyFunction, type Value } from "../core/index.ts";
import { PyDict } from "../types/dict/dict.ts";

export function keywordValue(func: PyFunction, passed: unknown, position: number, name: string): Value {
  const value = passed instanceof KeywordValues ? passed.values[position] : func.kwdefaults?.get(name);
  // Raises the error for the missing arguments.
  return value === undefined ? keywordValues(func, passed)[position] : value;
}

export function otherKeywords(passed: unknown, position: number): Value {
  return passed instanceof KeywordValues ? passed.values[position] : new PyDict();
}
