import {
  allocate,
  classMethod,
  constructor,
  guardedRepr,
  keyError,
  type Keywords,
  linked,
  type Members,
  method,
  NotImplemented,
  type PyType,
  type TypeSpec,
  type Value,
} from "../../core/index.ts";
import { genericAlias } from "../generic-alias.ts";
import { checkCount } from "../sequence/construction.ts";
import { clearDict, PyDict } from "./dict.ts";
import { KeyIterator, KEYS, ReverseKeyIterator } from "./iterators.ts";
import { describeEntries, dictItem, dictsEqual, fromKeys, popKey, popLastItem, setDefault } from "./methods.ts";
import { copyDict, updateDict, updateWithKeywords } from "./update.ts";
import { ItemsView, KeysView, ValuesView } from "./views.ts";

export { dictType } from "./dict.ts";

function construct(source?: Value, extra?: Value): PyDict | undefined {
  if (extra !== undefined) return undefined;
  const dict = new PyDict();
  if (source !== undefined) updateDict(dict, source);
  return dict;
}

function updateFromCall(name: string, dict: PyDict, args: Value[], keywords: Keywords): void {
  checkCount(name, args.length, 0, 1);
  updateWithKeywords(dict, args[0], keywords);
}

function union(left: Value, right: Value): Value {
  if (!(left instanceof PyDict && right instanceof PyDict)) return NotImplemented;
  const dict = copyDict(left);
  updateDict(dict, right);
  return dict;
}

function protocols(): Members {
  return linked({
    __new__: constructor("*args, **kwargs", (cls: PyType) => allocate(cls, PyDict)),
    __init__: method("*args, **kwargs", (self: PyDict, args: Value[], keywords: Keywords) =>
      updateFromCall("dict", self, args, keywords),
    ),
    __repr__: method("", (self: PyDict) => guardedRepr(self, "{...}", () => describeEntries(self))),
    __hash__: null,
    __len__: method("", (self: PyDict) => self.size),
    __iter__: method("", (self: PyDict) => new KeyIterator(self, KEYS, false)),
    __reversed__: method("", (self: PyDict) => new ReverseKeyIterator(self, KEYS, true)),
    __contains__: method("key, /", (self: PyDict, key: Value) => self.has(key)),
    __getitem__: method("key, /", dictItem),
    __setitem__: method("key, value, /", (self: PyDict, key: Value, value: Value) => self.set(key, value)),
    __delitem__: method("key, /", (self: PyDict, key: Value) => {
      if (!self.delete(key)) throw keyError(key);
    }),
    __eq__: method("value, /", (self: PyDict, other: Value) =>
      other instanceof PyDict ? dictsEqual(self, other) : NotImplemented,
    ),
    __ne__: method("value, /", (self: PyDict, other: Value) =>
      other instanceof PyDict ? !dictsEqual(self, other) : NotImplemented,
    ),
    __or__: method("value, /", union),
    __ror__: method("value, /", (self: PyDict, other: Value) => union(other, self)),
    __ior__: method("value, /", (self: PyDict, other: Value) => (updateDict(self, other), self)),
    __sizeof__: method("", (self: PyDict) => 48 + 32 * self.size),
    __class_getitem__: classMethod("item, /", genericAlias),
  });
}

function methods(): Members {
  return linked({
    get: method("key, default?, /", (self: PyDict, key: Value, fallback?: Value) => {
      const value = self.get(key);
      return value === undefined ? fallback : value;
    }),
    setdefault: method("key, default?, /", setDefault),
    pop: method("key, default?, /", popKey),
    popitem: method("", popLastItem),
    keys: method("", (self: PyDict) => new KeysView(self)),
    items: method("", (self: PyDict) => new ItemsView(self)),
    values: method("", (self: PyDict) => new ValuesView(self)),
    update: method("*args, **kwargs", (self: PyDict, args: Value[], keywords: Keywords) =>
      updateFromCall("update", self, args, keywords),
    ),
    fromkeys: classMethod("iterable, value?, /", fromKeys),
    clear: method("", clearDict),
    copy: method("", copyDict),
  });
}

export function describeDict(): TypeSpec {
  return { members: [protocols(), methods()], construct, collection: "mapping", matchesSelf: true };
}
