// The decorators that most programs use. They are here, not in Python, so that a bundle holds only those it needs.
import {
  call,
  callMethod,
  eq,
  findattr,
  getattr,
  intValue,
  isCallable,
  ne,
  NotImplemented,
  type PyArray,
  type PyModule,
  readOwn,
  setattr,
  strValue,
  toArray,
  truth,
  tuple,
  typeError,
  typeName,
  typeOf,
  type Value,
  valueError,
  writeOwn,
} from "../../core/index.ts";
import { pythonFunction } from "../../core/python-function.ts";
import { dictOf, PyDict } from "../../types/dict/dict.ts";
import { objectType } from "../../types/object/type.ts";
import { cachedFunction } from "./lru-cache.ts";
import { createPartial, partialType } from "./partial.ts";

export function wrapperAssignments(): PyArray {
  return tuple(["__module__", "__name__", "__qualname__", "__doc__", "__annotate__", "__type_params__"]);
}

export function wrapperUpdates(): PyArray {
  return tuple(["__dict__"]);
}

function attributeName(name: Value): string {
  const text = strValue(name);
  if (text === undefined) throw typeError(`attribute name must be string, not '${typeName(name)}'`);
  return text;
}

function updateWrapper([
  wrapper,
  wrapped,
  assigned = wrapperAssignments(),
  updated = wrapperUpdates(),
]: Value[]): Value {
  for (const name of toArray(assigned).map(attributeName)) {
    const value = findattr(wrapped, name);
    if (value !== undefined) setattr(wrapper, name, value);
  }
  for (const name of toArray(updated).map(attributeName)) {
    const target = getattr(wrapper, name);
    const source = findattr(wrapped, name);
    callMethod(target, "update", source === undefined ? new PyDict() : source);
  }
  // Last, since the wrapped function's `__dict__` may have a `__wrapped__` of its own.
  setattr(wrapper, "__wrapped__", wrapped);
  return wrapper;
}

export function updateWrapperFunction(module: PyModule): Value {
  const defaults = [wrapperAssignments(), wrapperUpdates()];
  return pythonFunction(module, "update_wrapper", "wrapper, wrapped, assigned, updated", updateWrapper, defaults);
}

export function wrapsFunction(module: PyModule): Value {
  const wraps = (args: Value[]): Value => {
    const keywords = new Map(["wrapped", "assigned", "updated"].map((name, position) => [name, args[position]]));
    return createPartial(partialType, [getattr(module, "update_wrapper")], keywords);
  };
  return pythonFunction(module, "wraps", "wrapped, assigned, updated", wraps, [wrapperAssignments(), wrapperUpdates()]);
}

function addCache(module: PyModule, wrapped: Value, maxsize: Value, typed: Value): Value {
  const wrapper = cachedFunction(wrapped, maxsize, typed, null);
  const parameters = (): Value => dictOf("maxsize", maxsize, "typed", typed);
  setattr(wrapper, "cache_parameters", pythonFunction(module, "lru_cache.<locals>.<lambda>", "", parameters));
  return updateWrapper([wrapper, wrapped]);
}

export function lruCacheFunction(module: PyModule): Value {
  const decorate = ([maxsize, typed]: Value[]): Value => {
    const size = intValue(maxsize);
    if (size === undefined && isCallable(maxsize) && typeof typed === "boolean")
      return addCache(module, maxsize, 128, typed);
    if (size === undefined && maxsize !== null)
      throw typeError("Expected first argument to be an integer, a callable, or None");
    return pythonFunction(module, "lru_cache.<locals>.decorating_function", "user_function", ([wrapped]) =>
      addCache(module, wrapped, size !== undefined && size < 0 ? 0 : maxsize, typed),
    );
  };
  return pythonFunction(module, "lru_cache", "maxsize, typed", decorate, [128, false]);
}

export function cacheFunction(module: PyModule): Value {
  return pythonFunction(module, "cache", "user_function, /", ([wrapped]) => addCache(module, wrapped, null, false));
}

/** In order of preference as the one to derive the others from. Bit 0 of a position is "or equal", bit 1 "greater". */
const ORDERINGS = ["__lt__", "__le__", "__gt__", "__ge__"];

function derivedOrdering(root: number, wanted: number): (args: Value[]) => Value {
  const negated = (root ^ wanted) >> 1 === 1;
  const coversEqual = (root & 1) !== +negated;
  return ([self, other]) => {
    const answer = call(getattr(typeOf(self), ORDERINGS[root]), self, other);
    if (answer === NotImplemented) return answer;
    const result = negated ? !truth(answer) : answer;
    if (coversEqual === ((wanted & 1) === 1)) return result;
    if (coversEqual) return truth(result) ? ne(self, other) : result;
    return truth(result) ? result : eq(self, other);
  };
}

/** It is kept in the module under its qualified name, where `pickle` looks for it. */
function orderingFunction(module: PyModule, root: number, wanted: number): Value {
  const qualname = `_${ORDERINGS[wanted].slice(2, 4)}_from_${ORDERINGS[root].slice(2, 4)}`;
  if (readOwn(module, qualname) === undefined) {
    const derived = pythonFunction(module, qualname, "self, other", derivedOrdering(root, wanted));
    derived.pyName = ORDERINGS[wanted];
    writeOwn(module, qualname, derived);
  }
  return getattr(module, qualname);
}

export function totalOrderingFunction(module: PyModule): Value {
  return pythonFunction(module, "total_ordering", "cls", ([cls]) => {
    const defined = ORDERINGS.map((name) => findattr(cls, name) !== getattr(objectType, name));
    const root = defined.indexOf(true);
    if (root < 0) throw valueError("must define at least one ordering operation: < > <= >=");
    for (const [wanted, name] of ORDERINGS.entries())
      if (!defined[wanted]) setattr(cls, name, orderingFunction(module, root, wanted));
    return cls;
  });
}
