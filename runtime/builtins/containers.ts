// The builtins that make, measure and traverse containers.
import {
  builtin,
  exactLength,
  getIterator,
  isCallable,
  type Keywords,
  type NativeFunction,
  nextMethod,
  stepperOf,
  truth,
  typeError,
  type Value,
} from "../core/index.ts";
import { hash as hashOf, identityOf } from "../types/hash.ts";
import { CallableIterator } from "../types/iterators.ts";
import { listFrom } from "../types/list/mutation.ts";
import { sortArray } from "../types/list/sort.ts";
import { checkCount } from "../types/sequence/construction.ts";
import { some } from "../types/sequence/search.ts";
import { extremeBuiltin } from "./extremes.ts";
import { sumItems } from "./sum.ts";

export { dictType as dict } from "../types/dict/type.ts";
export { enumerateType as enumerate } from "../types/iterators/enumerate.ts";
export { filterType as filter } from "../types/iterators/filter.ts";
export { reversedType as reversed } from "../types/iterators/reversed.ts";
export { mapType as map, zipType as zip } from "../types/iterators/zip.ts";
export { listType as list } from "../types/list/type.ts";
export { rangeType as range } from "../types/range.ts";
export { frozensetType as frozenset, setType as set } from "../types/set/type.ts";
export { sliceType as slice } from "../types/slice.ts";
export { tupleType as tuple } from "../types/tuple/type.ts";

function isFalse(item: Value): boolean {
  return !truth(item);
}

export const len: NativeFunction = builtin("len", "obj, /", exactLength);
export const hash: NativeFunction = builtin("hash", "obj, /", hashOf);
export const id: NativeFunction = builtin("id", "obj, /", identityOf);
export const min: NativeFunction = extremeBuiltin("min");
export const max: NativeFunction = extremeBuiltin("max");
export const sum: NativeFunction = builtin("sum", "iterable, /, start?", sumItems);
export const any: NativeFunction = builtin("any", "iterable, /", (iterable: Value) => some(iterable, truth));
export const all: NativeFunction = builtin("all", "iterable, /", (iterable: Value) => !some(iterable, isFalse));

export const iter: NativeFunction = builtin("iter", "object, sentinel?, /", (source: Value, sentinel?: Value) => {
  if (sentinel === undefined) return getIterator(source);
  if (!isCallable(source)) throw typeError("iter(v, w): v must be callable");
  return new CallableIterator(source, sentinel);
});

export const next: NativeFunction = builtin("next", "iterator, default?, /", (iterator: Value, fallback?: Value) => {
  // Without a default, the StopIteration must be the iterator's own: it may carry a value.
  if (fallback === undefined) return nextMethod(iterator)(iterator);
  const item = stepperOf(iterator).next();
  return item === undefined ? fallback : item;
});

export const sorted: NativeFunction = builtin("sorted", "*args, **kwargs", (args: Value[], keywords: Keywords) => {
  checkCount("sorted", args.length, 1, 1);
  const items = listFrom(args[0]);
  for (const name of keywords.keys())
    if (name !== "key" && name !== "reverse") throw typeError(`sort() got an unexpected keyword argument '${name}'`);
  sortArray(items, keywords.get("key") ?? null, truth(keywords.get("reverse") ?? false));
  return items;
});
