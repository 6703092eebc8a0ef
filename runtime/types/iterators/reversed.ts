import {
  allocate,
  constructor,
  emptyTuple,
  iteratorType,
  type Keywords,
  length,
  linked,
  lookupInMro,
  method,
  type PyType,
  specialOf,
  tuple,
  typeError,
  typeName,
  typeOf,
  type Value,
} from "../../core/index.ts";
import { PyIterator } from "../../core/values.ts";
import { itemIfAny, statePosition } from "../iterators.ts";
import { checkPositional } from "../sequence/construction.ts";

class Reversed extends PyIterator {
  declare sequence: Value | undefined;
  declare position: number;

  constructor(sequence: Value) {
    super();
    this.sequence = sequence;
    this.position = length(sequence) - 1;
  }

  get cls(): PyType {
    return reversedType;
  }

  next(): Value | undefined {
    const { sequence, position } = this;
    // An error ends the iterator too.
    this.sequence = undefined;
    const item = sequence === undefined || position < 0 ? undefined : itemIfAny(sequence, position);
    if (item !== undefined) this.sequence = sequence;
    this.position = position - 1;
    return item;
  }
}

function reverse(cls: PyType, sequence: Value): Value {
  const type = typeOf(sequence);
  const own = lookupInMro(type, "__reversed__");
  if (own === null || (own === undefined && lookupInMro(type, "__getitem__") === undefined))
    throw typeError(`'${typeName(sequence)}' object is not reversible`);
  return own === undefined ? allocate(cls, Reversed, sequence) : specialOf(type, "__reversed__")!(sequence);
}

export const reversedType: PyType = iteratorType("reversed", Reversed, () => ({
  final: false,
  construct: (...args: Value[]) => (args.length === 1 ? reverse(reversedType, args[0]) : undefined),
  members: linked({
    __new__: constructor("*args, **kwargs", (cls: PyType, args: Value[], keywords: Keywords) => {
      checkPositional(cls, reversedType, args, keywords, 1, 1);
      return reverse(cls, args[0]);
    }),
    __length_hint__: method("", ({ sequence, position }: Reversed) =>
      sequence === undefined || length(sequence) <= position ? 0 : position + 1,
    ),
    __reduce__: method("", ({ cls, sequence, position }: Reversed) =>
      tuple(sequence === undefined ? [cls, tuple([emptyTuple()])] : [cls, tuple([sequence]), position]),
    ),
    __setstate__: method("state, /", (self: Reversed, state: Value) => {
      const position = statePosition(state);
      if (self.sequence !== undefined) self.position = Math.min(Math.max(position, -1), length(self.sequence) - 1);
    }),
  }),
}));
