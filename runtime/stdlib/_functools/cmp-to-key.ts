import {
  attributeError,
  builtinType,
  callable,
  type Callable,
  field,
  getter,
  linked,
  method,
  type PyType,
  typeError,
  type Value,
} from "../../core/index.ts";
import { PyObject } from "../../core/values.ts";
import { type Comparison, comparisons } from "../../types/sequence/comparison.ts";

class KeyWrapper extends PyObject {
  declare readonly compare: Callable;
  declare item: Value | undefined;

  constructor(compare: Callable, item: Value | undefined) {
    super();
    this.compare = compare;
    this.item = item;
  }

  get cls(): PyType {
    return keyWrapperType;
  }
}

function compareKeys({ compare, item }: KeyWrapper, other: Value, holds: Comparison): Value {
  if (!(other instanceof KeyWrapper)) throw typeError("other argument must be K instance");
  if (item === undefined || other.item === undefined) throw attributeError("object");
  return holds(compare(item, other.item), 0);
}

const keyWrapperType: PyType = builtinType(
  "functools.KeyWrapper",
  () => ({
    final: true,
    members: [
      comparisons(compareKeys),
      linked({
        __call__: method("obj", (self: KeyWrapper, item: Value) => new KeyWrapper(self.compare, item)),
        __hash__: null,
        __text_signature__: getter(() => "(obj)"),
        obj: field(
          (self: KeyWrapper) => self.item ?? null,
          (self: KeyWrapper, item) => void (self.item = item),
        ),
      }),
    ],
  }),
  KeyWrapper,
);

export function cmpToKey(compare: Value): Value {
  return new KeyWrapper(callable(compare), undefined);
}
