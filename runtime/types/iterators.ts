// The iterators that `iter` makes for objects without `__iter__`, and how iterators are pickled.
import { iter } from "../builtins/containers.ts";
import {
  call,
  emptyTuple,
  equals,
  intValue,
  isError,
  isStopIteration,
  iteratorType,
  length,
  linked,
  method,
  NotImplemented,
  type PyArray,
  type PyType,
  special,
  tuple,
  typeError,
  typeName,
  type Value,
} from "../core/index.ts";
import { PyIterator } from "../core/values.ts";
import { indexErrorType } from "../exceptions/types.ts";
import { sizeArgument } from "./sequence/items.ts";

/** The `__reduce__` of an iterator that `iter(source)` makes again. */
export function reduceToIter(source: Value, state?: Value): PyArray {
  return tuple(state === undefined ? [iter, tuple([source])] : [iter, tuple([source]), state]);
}

/** The argument of an iterator's `__setstate__`. */
export function statePosition(state: Value): number {
  if (intValue(state) === undefined) throw typeError("an integer is required");
  return sizeArgument(state);
}

/** `sequence[position]`, or `undefined` where the sequence says that it has ended. */
export function itemIfAny(sequence: Value, position: number): Value | undefined {
  try {
    const get = special(sequence, "__getitem__");
    if (get === undefined) throw typeError(`'${typeName(sequence)}' object is not subscriptable`);
    return get(sequence, position);
  } catch (error) {
    if (isError(error, indexErrorType) || isStopIteration(error)) return undefined;
    throw error;
  }
}

export class SequenceIterator extends PyIterator {
  declare sequence: Value | undefined;
  declare position: number;

  constructor(sequence: Value) {
    super();
    this.sequence = sequence;
    this.position = 0;
  }

  get cls(): PyType {
    return sequenceIteratorType;
  }

  next(): Value | undefined {
    const item = this.sequence === undefined ? undefined : itemIfAny(this.sequence, this.position);
    if (item === undefined) this.sequence = undefined;
    else this.position++;
    return item;
  }
}

const sequenceIteratorType: PyType = iteratorType("iterator", SequenceIterator, () => ({
  members: linked({
    __length_hint__: method("", ({ sequence, position }: SequenceIterator) => {
      if (sequence === undefined) return 0;
      return special(sequence, "__len__") ? Math.max(0, length(sequence) - position) : NotImplemented;
    }),
    __reduce__: method("", ({ sequence, position }: SequenceIterator) =>
      sequence === undefined ? reduceToIter(emptyTuple()) : reduceToIter(sequence, position),
    ),
    __setstate__: method("state, /", (self: SequenceIterator, state: Value) => {
      self.position = Math.max(0, statePosition(state));
    }),
  }),
}));

export class CallableIterator extends PyIterator {
  declare source: Value | undefined;
  declare readonly sentinel: Value;

  constructor(source: Value, sentinel: Value) {
    super();
    this.source = source;
    this.sentinel = sentinel;
  }

  get cls(): PyType {
    return callableIteratorType;
  }

  next(): Value | undefined {
    if (this.source === undefined) return undefined;
    try {
      const item = call(this.source);
      // The call may have exhausted this very iterator.
      if ((this.source as Value | undefined) !== undefined && !equals(this.sentinel, item)) return item;
    } catch (error) {
      if (!isStopIteration(error)) throw error;
    }
    return (this.source = undefined);
  }
}

const callableIteratorType: PyType = iteratorType("callable_iterator", CallableIterator, () => ({
  members: linked({
    __reduce__: method("", ({ source, sentinel }: CallableIterator) =>
      source === undefined ? reduceToIter(emptyTuple()) : tuple([iter, tuple([source, sentinel])]),
    ),
  }),
}));
