import {
  allocate,
  classMethod,
  constructor,
  index,
  type Int,
  int,
  iteratorType,
  type Keywords,
  linked,
  method,
  type PyType,
  type Stepper,
  tuple,
  typeError,
  type Value,
  iterate,
} from "../../core/index.ts";
import { PyIterator } from "../../core/values.ts";
import { genericAlias } from "../generic-alias.ts";
import { advance, iteratorOf } from "./sources.ts";

class Enumerate extends PyIterator {
  declare count: Int;
  declare readonly source: Stepper;
  declare second: Value;

  constructor(iterable: Value, start: Value = 0) {
    super();
    this.count = index(start);
    this.source = iterate(iterable);
    this.second = null;
  }

  get cls(): PyType {
    return enumerateType;
  }

  next(): Value | undefined {
    const count = this.nextFirst();
    return count === undefined ? undefined : tuple([count, this.second]);
  }

  nextFirst(): Value | undefined {
    const item = advance(this.source);
    if (item === undefined) return undefined;
    const { count } = this;
    this.count = typeof count === "number" && count < Number.MAX_SAFE_INTEGER ? count + 1 : int(BigInt(count) + 1n);
    this.second = item;
    return count;
  }
}

function create(cls: PyType, iterable: Value | undefined, start: Value | undefined, unknown: Keywords): Value {
  for (const name of unknown.keys()) throw typeError(`'${name}' is an invalid keyword argument for enumerate()`);
  if (iterable === undefined) throw typeError("enumerate() missing required argument 'iterable'");
  return allocate(cls, Enumerate, iterable, start);
}

export const enumerateType: PyType = iteratorType("enumerate", Enumerate, () => ({
  final: false,
  construct: (iterable?: Value, start?: Value, extra?: Value) =>
    iterable === undefined || extra !== undefined ? undefined : new Enumerate(iterable, start),
  members: linked({
    __new__: constructor("iterable?, start?, **unknown", create),
    __reduce__: method("", (self: Enumerate) => tuple([self.cls, tuple([iteratorOf(self.source), self.count])])),
    __class_getitem__: classMethod("item, /", genericAlias),
  }),
}));
