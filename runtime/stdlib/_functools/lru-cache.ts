// The wrapper that `lru_cache` makes. Its table is in order of use, so the first entry is the one to drop.
import {
  boundMethod,
  builtinType,
  call,
  type Callable,
  callWith,
  constructor,
  findIndex,
  getattr,
  getMethod,
  int,
  isCallable,
  isSmallInt,
  type Keywords,
  linked,
  method,
  NO_KEYWORDS,
  type PyType,
  toSize,
  truth,
  tuple,
  typeError,
  typeOf,
  type Value,
} from "../../core/index.ts";
import { PyObject } from "../../core/values.ts";
import { importModule } from "../../modules/index.ts";
import { ENTRY, HashTable } from "../../types/dict/hash-table.ts";
import { methodType } from "../../types/function/method.ts";
import { hashLow, hashWords, HIGH } from "../../types/hash.ts";
import { objectType } from "../../types/object/type.ts";
import { bindAsMethod } from "./partial.ts";

interface Cache {
  readonly table: HashTable;
  /** -1 for no limit. */
  readonly limit: number;
  readonly infoType: Value;
  hits: number;
  misses: number;
}

interface CachedFunction extends Callable {
  cache: Cache;
}

class CachedFunctionLayout {}

/** Stands between the positional arguments and the keywords in a key. No Python code can pass it. */
class KeywordMark extends PyObject {
  get cls(): PyType {
    return objectType;
  }
}

const KEYWORD_MARK = new KeywordMark();

function keyFor(args: readonly Value[], keywords: Keywords, typed: boolean): Value {
  const key = args.slice();
  if (keywords.size > 0) key.push(KEYWORD_MARK);
  for (const [name, value] of keywords) key.push(name, value);
  if (typed) for (const value of [...args, ...keywords.values()]) key.push(typeOf(value));
  return key.length === 1 && isOwnKey(key[0]) ? key[0] : tuple(key);
}

function isOwnKey(value: Value): boolean {
  return typeof value === "string" || typeof value === "bigint" || isSmallInt(value);
}

function lookUp(cache: Cache, key: Value, target: Callable, args: readonly Value[], keywords: Keywords): Value {
  const { table, limit } = cache;
  const low = limit === 0 ? 0 : hashLow(key);
  const high = hashWords[HIGH];
  const position = table.find(key, low, high);
  if (position >= 0) {
    cache.hits++;
    const known = table.cells[position + 1] as Value;
    if (limit > 0 && position !== table.end - ENTRY)
      table.append(table.cells[position] as Value, table.removeAt(position), low, high);
    return known;
  }
  cache.misses++;
  const result = keywords === NO_KEYWORDS ? target(...args) : callWith(target, args, keywords);
  if (limit < 0) table.store(key, result, low, high);
  else if (limit > 0 && table.find(key, low, high) < 0) {
    if (table.size >= limit) table.removeAt(table.start);
    table.append(key, result, low, high);
  }
  return result;
}

export function cachedFunction(wrapped: Value, maxsize: Value, isTyped: Value, infoType: Value): Value {
  if (!isCallable(wrapped)) throw typeError("the first argument must be callable");
  if (maxsize !== null && findIndex(maxsize) === undefined) throw typeError("maxsize should be integer or None");
  const limit = maxsize === null ? -1 : Math.max(0, toSize(maxsize));
  const cache: Cache = { table: new HashTable(), limit, infoType, hits: 0, misses: 0 };
  const typed = truth(isTyped);
  const target =
    typeof wrapped === "function" ? wrapped : boundMethod(getMethod(wrapped, "__call__"), wrapped, methodType);
  const self = ((...args) => {
    const key = typed
      ? keyFor(args, NO_KEYWORDS, true)
      : args.length === 1 && isOwnKey(args[0])
        ? args[0]
        : tuple(args.slice());
    return lookUp(cache, key, target, args, NO_KEYWORDS);
  }) as CachedFunction;
  self.cls = cachedFunctionType;
  self.cache = cache;
  self.withKeywords = (args, keywords) => lookUp(cache, keyFor(args, keywords, typed), target, args, keywords);
  return self;
}

export const cachedFunctionType: PyType = builtinType(
  "functools._lru_cache_wrapper",
  () => ({
    final: true,
    hasDict: true,
    weakrefable: true,
    members: linked({
      __new__: constructor(
        "user_function, maxsize, typed, cache_info_type",
        (_cls: PyType, wrapped: Value, maxsize: Value, typed: Value, infoType: Value) =>
          cachedFunction(wrapped, maxsize, typed, infoType),
      ),
      __call__: method("*args, **kwargs", callWith),
      __get__: method("instance, owner?, /", bindAsMethod),
      __reduce__: method("", (self: Value) => getattr(self, "__qualname__")),
      __copy__: method("", (self: Value) => self),
      __deepcopy__: method("memo, /", (self: Value) => self),
      cache_info: method("", ({ cache: { infoType, hits, misses, limit, table } }: CachedFunction) =>
        call(
          infoType ?? getattr(importModule("functools"), "_CacheInfo"),
          hits,
          misses,
          limit < 0 ? null : int(BigInt(limit)),
          table.size,
        ),
      ),
      cache_clear: method("", ({ cache }: CachedFunction) => {
        cache.table.clear();
        cache.hits = cache.misses = 0;
      }),
    }),
  }),
  CachedFunctionLayout,
);
