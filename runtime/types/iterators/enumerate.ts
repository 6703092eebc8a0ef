import {
  allocate,
  classMethod,
  constructor,
  index,
  type Int,
  int,
  iterate,
  iteratorType,
  linked,
  method,
  type PyType,
  type Stepper,
  tuple,
  type Value,
} from "../../core/index.ts";
import { PyIterator } from "../../core/values.ts";
import { genericAlias } from "../generic-alias.ts";
import { iteratorOf } from "./sources.ts";

class Enumerate extends PyIterator {
  declare count: Int;
  declare readonly source: Stepper;

  constructor(iterable: Value, start: Value = 0) {
    super();
    this.count = index(start);
    this.source = iterate(iterable);
  }

  get cls(): PyType {
    return enumerateType;
  }

  next(): Value | undefined {
    const item = this.source.next();
    if (item === undefined) return undefined;
    const { count } = this;
    this.count = typeof count === "number" && count < Number.MAX_SAFE_INTEGER ? count + 1 : int(BigInt(count) + 1n);
    return tuple([count, item]);
  }
}

export const enumerateType: PyType = iteratorType("enumerate", Enumerate, () => ({
  final: false,
  construct: (iterable?: Value, start?: Value, extra?: Value) =>
    iterable === undefined || extra !== undefined ? undefined : new Enumerate(iterable, start),
  members: linked({
    __new__: constructor("iterable, start?", (cls: PyType, iterable: Value, start?: Value) =>
      allocate(cls, Enumerate, iterable, start),
    ),
    __reduce__: method("", (self: Enumerate) => tuple([self.cls, tuple([iteratorOf(self.source), self.count])])),
    __class_getitem__: classMethod("item, /", genericAlias),
  }),
}));
