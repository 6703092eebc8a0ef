// The functions that CPython's `ABCMeta` is built on.
import { callMethod, func, linked, nativeModule, tuple, type Value } from "../core/index.ts";
import { importModule } from "../modules/index.ts";
import { setOf } from "../types/set/set.ts";
import {
  cacheToken,
  clearCaches,
  dataOf,
  initializeAbc,
  instanceCheck,
  register,
  subclassCheck,
} from "./abc/registry.ts";

function dump(type: Value): Value {
  const { registry, accepted, rejected, rejectedAt } = dataOf(type);
  const references = (classes: Set<Value>): Value =>
    setOf([...classes].map((item) => callMethod(importModule("_weakref"), "ref", item)));
  return tuple([references(registry), references(accepted), references(rejected), rejectedAt]);
}

export default nativeModule("_abc", () =>
  linked({
    get_cache_token: func("", cacheToken),
    _abc_init: func("self, /", initializeAbc),
    _abc_register: func("self, subclass, /", register),
    _abc_instancecheck: func("self, instance, /", instanceCheck),
    _abc_subclasscheck: func("self, subclass, /", subclassCheck),

    _get_dump: func("self, /", dump),
    _reset_registry: func("self, /", (type: Value) => dataOf(type).registry.clear()),
    _reset_caches: func("self, /", clearCaches),
  }),
);
