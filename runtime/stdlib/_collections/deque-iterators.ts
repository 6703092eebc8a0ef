import {
  constructor,
  iteratorType,
  linked,
  method,
  type PyType,
  runtimeError,
  tuple,
  typeError,
  typeName,
  type TypeSpec,
  type Value,
} from "../../core/index.ts";
import { PyIterator } from "../../core/values.ts";
import { sizeArgument } from "../../types/sequence/items.ts";
import { Deque } from "./ring.ts";

abstract class DequeCursor extends PyIterator {
  declare readonly deque: Deque;
  declare readonly version: number;
  declare readonly forward: boolean;
  declare remaining: number;

  constructor(deque: Deque, forward: boolean) {
    super();
    this.deque = deque;
    this.version = deque.version;
    this.forward = forward;
    this.remaining = deque.size;
  }

  next(): Value | undefined {
    const { deque, remaining, forward } = this;
    if (deque.version !== this.version && (forward || remaining > 0)) {
      this.remaining = 0;
      throw runtimeError("deque mutated during iteration");
    }
    if (remaining === 0) return undefined;
    this.remaining--;
    return deque.at(forward ? deque.size - remaining : remaining - 1);
  }
}

export class DequeIterator extends DequeCursor {
  get cls(): PyType {
    return dequeIteratorType;
  }
}

export class ReverseDequeIterator extends DequeCursor {
  get cls(): PyType {
    return reverseDequeIteratorType;
  }
}

function resume(cls: PyType, deque: Value, skipped: Value = 0): DequeCursor {
  if (!(deque instanceof Deque)) throw typeError(`argument 1 must be collections.deque, not ${typeName(deque)}`);
  const cursor = cls === dequeIteratorType ? new DequeIterator(deque, true) : new ReverseDequeIterator(deque, false);
  cursor.remaining = Math.max(0, deque.size - Math.max(0, sizeArgument(skipped)));
  return cursor;
}

function describe(): TypeSpec {
  return {
    members: linked({
      __new__: constructor("deque, index?, /", resume),
      __length_hint__: method("", (self: DequeCursor) => self.remaining),
      __reduce__: method("", ({ cls, deque, remaining }: DequeCursor) =>
        tuple([cls, tuple([deque, deque.size - remaining])]),
      ),
    }),
  };
}

export const dequeIteratorType: PyType = iteratorType("collections._deque_iterator", DequeIterator, describe);

export const reverseDequeIteratorType: PyType = iteratorType(
  "collections._deque_reverse_iterator",
  ReverseDequeIterator,
  describe,
);
