import { func, linked, nativeModule, typeError, typeName, type Value } from "../../core/index.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { callableProxyType, proxy, proxyType } from "./proxy.ts";
import { holdersOf, referenceType, WeakHolder } from "./reference.ts";

function removeIfDead(dict: Value, key: Value): void {
  if (!(dict instanceof PyDict))
    throw typeError(`_remove_dead_weakref() argument 1 must be dict, not ${typeName(dict)}`);
  const reference = dict.get(key);
  if (reference === undefined) return;
  if (!(reference instanceof WeakHolder)) throw typeError("not a weakref");
  if (reference.target.deref() === undefined) dict.delete(key);
}

export default nativeModule("_weakref", () =>
  linked({
    ref: referenceType,
    ReferenceType: referenceType,
    ProxyType: proxyType,
    CallableProxyType: callableProxyType,
    proxy: func("object, callback?, /", proxy),
    getweakrefcount: func("object, /", (target: Value) => holdersOf(target).length),
    getweakrefs: func("object, /", (target: Value) => holdersOf(target).slice()),
    _remove_dead_weakref: func("dct, key, /", removeIfDead),
  }),
);
