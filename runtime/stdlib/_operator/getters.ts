// `itemgetter`, `attrgetter` and `methodcaller`. Each is a JavaScript function, so that a sort calls it directly.
import {
  builtinType,
  type Callable,
  callWith,
  constructor,
  getattr,
  getitem,
  getMethod,
  getter,
  guardedRepr,
  infoOf,
  isPlainArray,
  type Keywords,
  linked,
  type Member,
  method,
  NO_KEYWORDS,
  properties,
  type PyType,
  repr,
  strValue,
  tuple,
  typeError,
  typeName,
  type TypeSpec,
  type Value,
} from "../../core/index.ts";
import { importModule } from "../../modules/index.ts";
import { checkCount } from "../../types/sequence/construction.ts";
import { describeItems } from "../../types/sequence/items.ts";

interface Getter extends Callable {
  args: Value[];
  keywords: Keywords;
}

class ItemGetterLayout {}
class AttrGetterLayout {}
class MethodCallerLayout {}

function makeGetter(cls: PyType, args: Value[], keywords: Keywords, get: (source: Value) => Value): Getter {
  const result = function (source) {
    if (arguments.length !== 1) checkCount(infoOf(cls).name, arguments.length, 1, 1);
    return get(source);
  } as Getter;
  result.cls = cls;
  result.args = args;
  result.keywords = keywords;
  result.withKeywords = refuseKeywords;
  return result;
}

function refuseKeywords(this: Getter): never {
  throw typeError(`${infoOf(this.cls!).name}() takes no keyword arguments`);
}

function selecting(cls: PyType, args: Value[], selector: (key: Value) => (source: Value) => Value): Getter {
  const parts = args.map(selector);
  const all = (source: Value): Value => tuple(parts.map((part) => part(source)));
  return makeGetter(cls, args, NO_KEYWORDS, parts.length === 1 ? parts[0] : all);
}

function itemSelector(key: Value): (source: Value) => Value {
  if (typeof key !== "number" || key >>> 0 !== key) return (source) => getitem(source, key);
  return (source) => (isPlainArray(source) && key < source.length ? source[key] : getitem(source, key));
}

function attributeSelector(path: Value): (source: Value) => Value {
  const names = strValue(path)?.split(".");
  if (names === undefined) throw typeError("attribute name must be a string");
  if (names.length > 1) return (source) => names.reduce((holder, name) => getattr(holder, name), source);
  const key = `$${names[0]}`;
  return (source) => {
    const value = typeof source === "object" && source !== null ? properties(source)[key] : undefined;
    return value === undefined ? getattr(source, names[0]) : value;
  };
}

function methodCaller(cls: PyType, first: Value, rest: Value[], keywords: Keywords): Getter {
  const name = strValue(first);
  if (name === undefined) throw typeError("method name must be a string");
  return makeGetter(cls, [first, ...rest], keywords, (source) =>
    callWith(getMethod(source, name), [source, ...rest], keywords),
  );
}

function describeGetter(self: Getter): string {
  const name = typeName(self);
  return guardedRepr(self, `${name}(...)`, () => {
    const keywords = [...self.keywords].map(([key, value]) => `, ${key}=${repr(value)}`);
    return `${name}(${describeItems(self.args)}${keywords.join("")})`;
  });
}

function reduceGetter({ cls, args, keywords }: Getter): Value {
  if (keywords.size === 0) return tuple([cls!, tuple(args.slice())]);
  const partial = getattr(importModule("_functools"), "partial");
  return tuple([callWith(partial, [cls!, args[0]], keywords), tuple(args.slice(1))]);
}

function getterSpec(complaint: string, create: Member): TypeSpec {
  const construct = (first?: Value): undefined => {
    if (first === undefined) throw typeError(complaint);
  };
  return {
    final: true,
    construct,
    members: linked({
      __new__: create,
      __call__: method("*args, **kwargs", callWith),
      __repr__: method("", describeGetter),
      __reduce__: method("", reduceGetter),
      __text_signature__: getter(() => "(obj, /)"),
    }),
  };
}

export const itemGetterType: PyType = builtinType(
  "operator.itemgetter",
  () =>
    getterSpec(
      "itemgetter expected 1 argument, got 0",
      constructor("item, /, *items", (cls: PyType, first: Value, rest: Value[]) =>
        selecting(cls, [first, ...rest], itemSelector),
      ),
    ),
  ItemGetterLayout,
);

export const attrGetterType: PyType = builtinType(
  "operator.attrgetter",
  () =>
    getterSpec(
      "attrgetter expected 1 argument, got 0",
      constructor("attr, /, *attrs", (cls: PyType, first: Value, rest: Value[]) =>
        selecting(cls, [first, ...rest], attributeSelector),
      ),
    ),
  AttrGetterLayout,
);

export const methodCallerType: PyType = builtinType(
  "operator.methodcaller",
  () =>
    getterSpec(
      "methodcaller needs at least one argument, the method name",
      constructor("name, /, *args, **kwargs", methodCaller),
    ),
  MethodCallerLayout,
);
