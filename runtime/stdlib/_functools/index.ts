import { callable, func, isIterable, iterate, linked, nativeModule, typeError, type Value } from "../../core/index.ts";
import { cmpToKey } from "./cmp-to-key.ts";
import { cachedFunctionType } from "./lru-cache.ts";
import { partialType, placeholder, placeholderType } from "./partial.ts";

function reduce(combiner: Value, iterable: Value, initial?: Value): Value {
  if (!isIterable(iterable)) throw typeError("reduce() arg 2 must support iteration");
  const items = iterate(iterable);
  const combine = callable(combiner);
  let total = initial === undefined ? items.next() : initial;
  if (total === undefined) throw typeError("reduce() of empty iterable with no initial value");
  for (let item; (item = items.next()) !== undefined;) total = combine(total, item);
  return total;
}

export default nativeModule("_functools", () =>
  linked({
    partial: partialType,
    Placeholder: placeholder,
    reduce: func("function, iterable, /, initial?", reduce),
    cmp_to_key: func("mycmp", cmpToKey),
    _PlaceholderType: placeholderType,
    _lru_cache_wrapper: cachedFunctionType,
  }),
);
