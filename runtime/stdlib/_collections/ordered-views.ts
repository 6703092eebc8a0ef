// The views and the iterator of OrderedDict.
import {
  builtinType,
  iteratorType,
  linked,
  method,
  type PyType,
  runtimeError,
  type TypeSpec,
  type Value,
} from "../../core/index.ts";
import type { PyDict } from "../../types/dict/dict.ts";
import { describeDictIterator, DictIterator, ITEMS, KEYS, type Part, VALUES } from "../../types/dict/iterators.ts";
import {
  dictItemsType,
  dictKeysType,
  dictValuesType,
  type DictView,
  ItemsView,
  KeysView,
  ValuesView,
} from "../../types/dict/views.ts";
import type { OrderedDict } from "./ordered-dict.ts";

export class OrderedIterator extends DictIterator {
  declare readonly version: number;

  constructor(dict: PyDict, part: Part, reverse: boolean) {
    super(dict, part, reverse);
    this.version = (dict as OrderedDict).version;
  }

  get cls(): PyType {
    return orderedIteratorType;
  }

  override nextKey(): Value | undefined {
    const dict = this.dict as OrderedDict | undefined;
    // A change after the last item has been given goes unremarked.
    if (dict === undefined || this.remaining === 0) return (this.dict = undefined);
    if (dict.version === this.version) return super.nextKey();
    this.dict = undefined;
    throw runtimeError("OrderedDict mutated during iteration");
  }
}

const orderedIteratorType: PyType = iteratorType("odict_iterator", OrderedIterator, describeDictIterator);

function describeView(base: PyType, part: Part): TypeSpec {
  return {
    final: true,
    bases: [base],
    members: linked({
      __iter__: method("", (self: DictView) => new OrderedIterator(self.dict, part, false)),
      __reversed__: method("", (self: DictView) => new OrderedIterator(self.dict, part, true)),
    }),
  };
}

export class OrderedKeys extends KeysView {
  override get cls(): PyType {
    return orderedKeysType;
  }
}

export class OrderedValues extends ValuesView {
  override get cls(): PyType {
    return orderedValuesType;
  }
}

export class OrderedItems extends ItemsView {
  override get cls(): PyType {
    return orderedItemsType;
  }
}

const orderedKeysType: PyType = builtinType("odict_keys", () => describeView(dictKeysType, KEYS), OrderedKeys);
const orderedValuesType: PyType = builtinType(
  "odict_values",
  () => describeView(dictValuesType, VALUES),
  OrderedValues,
);
const orderedItemsType: PyType = builtinType("odict_items", () => describeView(dictItemsType, ITEMS), OrderedItems);
