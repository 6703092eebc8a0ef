// The iterators of lists and tuples.
import { reversed } from "../../builtins/containers.ts";
import { iteratorType, linked, method, type PyType, tuple, type TypeSpec, type Value } from "../../core/index.ts";
import { PyIterator } from "../../core/values.ts";
import { reduceToIter, statePosition } from "../iterators.ts";

abstract class ArrayCursor extends PyIterator {
  /** Dropped at the end, so that items added later are not seen. */
  declare items: Value[] | undefined;
  declare position: number;

  constructor(items: Value[], position: number) {
    super();
    this.items = items;
    this.position = position;
  }

  next(): Value | undefined {
    const { items } = this;
    return items !== undefined && this.position < items.length ? items[this.position++] : (this.items = undefined);
  }
}

export class ListIterator extends ArrayCursor {
  get cls(): PyType {
    return listIteratorType;
  }
}

export class TupleIterator extends ArrayCursor {
  get cls(): PyType {
    return tupleIteratorType;
  }
}

export class ReverseListIterator extends ArrayCursor {
  get cls(): PyType {
    return reverseListIteratorType;
  }

  override next(): Value | undefined {
    const { items, position } = this;
    if (items === undefined || position < 0 || position >= items.length) return (this.items = undefined);
    return items[this.position--];
  }
}

function describeForward(): TypeSpec {
  return {
    members: linked({
      __length_hint__: method("", ({ items, position }: ArrayCursor) => Math.max(0, (items?.length ?? 0) - position)),
      __reduce__: method("", (self: ArrayCursor) =>
        self.items
          ? reduceToIter(self.items, self.position)
          : reduceToIter(self instanceof ListIterator ? [] : tuple([])),
      ),
      __setstate__: method("state, /", (self: ArrayCursor, state: Value) => {
        self.position = Math.min(Math.max(statePosition(state), 0), self.items?.length ?? 0);
      }),
    }),
  };
}

const listIteratorType: PyType = iteratorType("list_iterator", ListIterator, describeForward);
const tupleIteratorType: PyType = iteratorType("tuple_iterator", TupleIterator, describeForward);

const reverseListIteratorType: PyType = iteratorType("list_reverseiterator", ReverseListIterator, () => ({
  members: linked({
    __length_hint__: method("", ({ items, position }: ArrayCursor) =>
      items && position < items.length ? position + 1 : 0,
    ),
    __reduce__: method("", ({ items, position }: ArrayCursor) =>
      tuple(items ? [reversed, tuple([items]), position] : [reversed, tuple([[]])]),
    ),
    __setstate__: method("state, /", (self: ArrayCursor, state: Value) => {
      self.position = Math.min(Math.max(statePosition(state), -1), (self.items?.length ?? 0) - 1);
    }),
  }),
}));
