// The iterator protocol. Inside the runtime an iterator ends by giving `undefined`, not by raising.
import { SequenceIterator } from "../types/iterators.ts";
import { isPlainArray } from "./arrays.ts";
import { builtinType, type TypeSpec } from "./builtin-type.ts";
import { special } from "./calls.ts";
import { isStopIteration, stopIteration, typeError } from "./errors.ts";
import { method } from "./members.ts";
import { infoOf, type Layout, lookupInMro, type PyType, typeName, typeOf } from "./type.ts";
import { type Callable, PyIterator, type Stepper, type Value } from "./values.ts";

export function isIterable(value: Value): boolean {
  const type = typeOf(value);
  const start = lookupInMro(type, "__iter__");
  return start === undefined ? lookupInMro(type, "__getitem__") !== undefined : start !== null;
}

/** `iter(value)`. */
export function getIterator(value: Value): Value {
  if (!isIterable(value)) throw typeError(`'${typeName(value)}' object is not iterable`);
  const start = special(value, "__iter__");
  if (start === undefined) return new SequenceIterator(value);
  const iterator = start(value);
  if (special(iterator, "__next__") === undefined) {
    throw typeError(`iter() returned non-iterator of type '${typeName(iterator)}'`);
  }
  return iterator;
}

class ProtocolStepper implements Stepper {
  declare private readonly iterator: Value;

  constructor(iterator: Value) {
    this.iterator = iterator;
  }

  next(): Value | undefined {
    try {
      return nextMethod(this.iterator)(this.iterator);
    } catch (error) {
      if (isStopIteration(error)) return undefined;
      throw error;
    }
  }
}

export function nextMethod(iterator: Value): Callable {
  const next = special(iterator, "__next__");
  if (next === undefined) throw typeError(`'${typeName(iterator)}' object is not an iterator`);
  return next;
}

/** Drives an object that is an iterator already. */
export function stepperOf(iterator: Value): Stepper {
  return iterator instanceof PyIterator && infoOf(iterator.cls).spec ? iterator : new ProtocolStepper(iterator);
}

export function iterate(iterable: Value): Stepper {
  return iterable instanceof PyIterator && infoOf(iterable.cls).spec ? iterable : stepperOf(getIterator(iterable));
}

/** What a compiled loop runs over: an exact list or tuple is indexed in place. */
export function loopSource(iterable: Value): Value[] | Stepper {
  return isPlainArray(iterable) ? iterable : iterate(iterable);
}

export function forEach(iterable: Value, visit: (item: Value) => void): void {
  if (isPlainArray(iterable)) {
    for (let position = 0; position < iterable.length; position++) visit(iterable[position]);
    return;
  }
  const stepper = iterate(iterable);
  for (let item = stepper.next(); item !== undefined; item = stepper.next()) visit(item);
}

/** `list(iterable)`: always a fresh array. */
export function toArray(iterable: Value): Value[] {
  if (isPlainArray(iterable)) return iterable.slice();
  const items: Value[] = [];
  const stepper = iterate(iterable);
  for (let item = stepper.next(); item !== undefined; item = stepper.next()) items.push(item);
  return items;
}

function advance(self: PyIterator): Value {
  const item = self.next();
  if (item === undefined) throw stopIteration();
  return item;
}

/** A builtin type with `__iter__` and `__next__` over its layout's `next`. It is final unless it says otherwise. */
export function iteratorType(name: string, layout: Layout<PyIterator>, describe?: () => TypeSpec): PyType {
  return builtinType(
    name,
    () => {
      const spec = describe?.();
      const protocol = { __iter__: method("", (self: Value) => self), __next__: method("", advance) };
      return { final: true, ...spec, members: [protocol, spec?.members ?? []].flat() };
    },
    layout,
  );
}
