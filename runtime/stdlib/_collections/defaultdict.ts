import {
  allocate,
  builtinType,
  callable,
  callMethod,
  constructor,
  field,
  getIterator,
  guardedRepr,
  infoOf,
  isCallable,
  keyError,
  type Keywords,
  linked,
  method,
  NotImplemented,
  type PyType,
  repr,
  setitem,
  tuple,
  typeError,
  type Value,
} from "../../core/index.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { describeEntries } from "../../types/dict/methods.ts";
import { dictType } from "../../types/dict/type.ts";
import { mergeMapping, updateWithKeywords } from "../../types/dict/update.ts";
import { checkCount } from "../../types/sequence/construction.ts";

class DefaultDict extends PyDict {
  declare factory: Value;

  constructor() {
    super();
    this.factory = null;
  }

  override get cls(): PyType {
    return defaultDictType;
  }
}

function initialize(self: DefaultDict, args: Value[], keywords: Keywords): void {
  const factory = args[0] ?? null;
  if (factory !== null && !isCallable(factory)) throw typeError("first argument must be callable or None");
  self.factory = factory;
  checkCount("dict", args.length - 1, -1, 1);
  updateWithKeywords(self, args[1], keywords);
}

function supply(self: DefaultDict, key: Value): Value {
  if (self.factory === null) throw keyError(key);
  const value = callable(self.factory)();
  if (self.constructor === DefaultDict) self.set(key, value);
  else setitem(self, key, value);
  return value;
}

function describe(self: DefaultDict): string {
  const { factory } = self;
  const entries = guardedRepr(self, "{...}", () => describeEntries(self));
  return `${infoOf(self.cls).name}(${guardedRepr(factory, "...", () => repr(factory))}, ${entries})`;
}

function copy(self: DefaultDict): Value {
  return self.cls(self.factory, self);
}

function union(self: DefaultDict, left: Value, right: Value): Value {
  if (!(left instanceof PyDict && right instanceof PyDict)) return NotImplemented;
  const result = self.cls(self.factory, left) as PyDict;
  mergeMapping(result, right);
  return result;
}

export const defaultDictType: PyType = builtinType(
  "collections.defaultdict",
  () => ({
    bases: [dictType],
    members: linked({
      __new__: constructor("*args, **kwargs", (cls: PyType) => allocate(cls, DefaultDict)),
      __init__: method("*args, **kwargs", initialize),
      __missing__: method("key, /", supply),
      __repr__: method("", describe),
      __or__: method("value, /", (self: DefaultDict, other: Value) => union(self, self, other)),
      __ror__: method("value, /", (self: DefaultDict, other: Value) => union(self, other, self)),
      __copy__: method("", copy),
      __reduce__: method("", (self: DefaultDict) => {
        const args = tuple(self.factory === null ? [] : [self.factory]);
        return tuple([self.cls, args, null, null, getIterator(callMethod(self, "items"))]);
      }),
      copy: method("", copy),
      default_factory: field(
        (self: DefaultDict) => self.factory,
        (self: DefaultDict, factory) => void (self.factory = factory ?? null),
      ),
    }),
  }),
  DefaultDict,
);
