import { callWith, computed, linked, nativeModule, type PyModule, type Value } from "../core/index.ts";
import { deferMembers, definedIn, publicMembers, publicNames } from "../core/module-members.ts";
import { importModule } from "../modules/index.ts";
import { namedTupleFunction } from "./_collections/namedtuple.ts";
import {
  cacheFunction,
  lruCacheFunction,
  totalOrderingFunction,
  updateWrapperFunction,
  wrapperAssignments,
  wrapperUpdates,
  wrapsFunction,
} from "./_functools/decorators.ts";
import { cachedFunctionType } from "./_functools/lru-cache.ts";
import { placeholderType } from "./_functools/partial.ts";

function cacheInfoType(module: PyModule): Value {
  const keywords = new Map([["module", "functools"]]);
  return callWith(namedTupleFunction(module), ["CacheInfo", "hits misses maxsize currsize"], keywords);
}

export default nativeModule("functools", (module) => [
  publicMembers(importModule("_functools")),
  deferMembers(
    module,
    linked({
      cached_property: definedIn(() => importModule("_cached_property")),
      partialmethod: definedIn(() => importModule("_partialmethod")),
      singledispatch: definedIn(() => importModule("_singledispatch")),
      singledispatchmethod: definedIn(() => importModule("_singledispatch")),
      _c3_mro: definedIn(() => importModule("_dispatch_order")),
      _compose_mro: definedIn(() => importModule("_dispatch_order")),
      _find_impl: definedIn(() => importModule("_singledispatch")),
      _singledispatchmethod_get: definedIn(() => importModule("_singledispatch")),
      _unwrap_partial: definedIn(() => importModule("_partialmethod")),
      _unwrap_partialmethod: definedIn(() => importModule("_partialmethod")),
      RLock: definedIn(() => importModule("_thread")),
      _CacheInfo: computed(() => cacheInfoType(module)),
    }),
  ),
  linked({
    WRAPPER_ASSIGNMENTS: computed(wrapperAssignments),
    WRAPPER_UPDATES: computed(wrapperUpdates),
    update_wrapper: computed(() => updateWrapperFunction(module)),
    wraps: computed(() => wrapsFunction(module)),
    lru_cache: computed(() => lruCacheFunction(module)),
    cache: computed(() => cacheFunction(module)),
    total_ordering: computed(() => totalOrderingFunction(module)),
    _lru_cache_wrapper: cachedFunctionType,
    _PlaceholderType: placeholderType,
    __all__: computed(() => publicNames(module).filter((name) => !/^RLock$/.test(name))),
  }),
]);
