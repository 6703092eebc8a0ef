import {
  allocate,
  call,
  constructor,
  iterate,
  iteratorType,
  type Keywords,
  linked,
  method,
  type PyType,
  type Stepper,
  truth,
  tuple,
  type Value,
} from "../../core/index.ts";
import { PyIterator } from "../../core/values.ts";
import { checkPositional } from "../sequence/construction.ts";
import { endOnStop, iteratorOf } from "./sources.ts";

/** The next item for which the predicate gives `wanted`. With no predicate, the item itself is tested. */
export function nextMatch(source: Stepper, predicate: Value, wanted: boolean): Value | undefined {
  try {
    for (let item; (item = source.next()) !== undefined;) {
      const verdict =
        predicate === null ? item : typeof predicate === "function" ? predicate(item) : call(predicate, item);
      if (truth(verdict) === wanted) return item;
    }
    return undefined;
  } catch (error) {
    return endOnStop(error);
  }
}

class Filter extends PyIterator {
  declare readonly predicate: Value;
  declare readonly source: Stepper;

  constructor(predicate: Value, iterable: Value) {
    super();
    this.predicate = predicate;
    this.source = iterate(iterable);
  }

  get cls(): PyType {
    return filterType;
  }

  next(): Value | undefined {
    return nextMatch(this.source, this.predicate, true);
  }
}

export const filterType: PyType = iteratorType("filter", Filter, () => ({
  final: false,
  construct: (...args: Value[]) => (args.length === 2 ? new Filter(args[0], args[1]) : undefined),
  members: linked({
    __new__: constructor("*args, **kwargs", (cls: PyType, args: Value[], keywords: Keywords) => {
      checkPositional(cls, filterType, args, keywords, 2, 2);
      return allocate(cls, Filter, args[0], args[1]);
    }),
    __reduce__: method("", (self: Filter) => tuple([self.cls, tuple([self.predicate, iteratorOf(self.source)])])),
  }),
}));
