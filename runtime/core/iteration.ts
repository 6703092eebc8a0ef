// The iterator protocol. Inside the runtime an iterator ends by giving `undefined`, not by raising.
import { SequenceIterator } from "../types/iterators.ts";
import { ListIterator, TupleIterator } from "../types/sequence/iterators.ts";
import { isPlainArray } from "./arrays.ts";
import { builtinType, type TypeSpec } from "./builtin-type.ts";
import { special, specialOf } from "./calls.ts";
import { isStopIteration, stopIteration, typeError } from "./errors.ts";
import { method } from "./members.ts";
import { learn, type Quick, type Shortcuts } from "./shortcuts.ts";
import { infoOf, type Layout, lookupInMro, type PyType, typeName, typeOf } from "./type.ts";
import { type Callable, PyIterator, type Stepper, type Value } from "./values.ts";

export function isIterable(value: Value): boolean {
  const type = typeOf(value);
  const start = lookupInMro(type, "__iter__");
  return start === undefined ? lookupInMro(type, "__getitem__") !== undefined : start !== null;
}

function checkedIterator(iterator: Value): Value {
  if (isBuiltinIterator(iterator) || special(iterator, "__next__") !== undefined) return iterator;
  throw typeError(`iter() returned non-iterator of type '${typeName(iterator)}'`);
}

/** `iter(value)`. */
export function getIterator(value: Value): Value {
  if (!isIterable(value)) throw typeError(`'${typeName(value)}' object is not iterable`);
  const start = special(value, "__iter__");
  return start === undefined ? new SequenceIterator(value) : checkedIterator(start(value));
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

function findNext(type: PyType, sample: Value): Callable {
  const next = specialOf(type, "__next__");
  if (next === undefined) throw typeError(`'${typeName(sample)}' object is not an iterator`);
  return next;
}

export function nextMethod(iterator: Value): Shortcuts["_$next"] {
  return (iterator as Quick)?._$next ?? learn(iterator, "_$next", findNext);
}

function isBuiltinIterator(value: Value): value is PyIterator {
  return value instanceof PyIterator && (value.constructor !== undefined || infoOf(value.cls).spec !== undefined);
}

/** Drives an object that is an iterator already. */
export function stepperOf(iterator: Value): Stepper {
  return isBuiltinIterator(iterator) ? iterator : new ProtocolStepper(iterator);
}

function makeIterate(type: PyType, sample: Value): Shortcuts["_$iterate"] {
  if (isBuiltinIterator(sample)) return (iterator) => iterator as PyIterator;
  const start = lookupInMro(type, "__iter__") && specialOf(type, "__iter__");
  if (!start) return (iterable) => stepperOf(getIterator(iterable));
  return (iterable) => {
    const iterator = start(iterable);
    return isBuiltinIterator(iterator) ? iterator : new ProtocolStepper(checkedIterator(iterator));
  };
}

export function iterate(iterable: Value): Stepper {
  if (Array.isArray(iterable) && iterable.constructor === Array)
    return iterable.cls === undefined ? new ListIterator(iterable, 0) : new TupleIterator(iterable, 0);
  return ((iterable as Quick)?._$iterate ?? learn(iterable, "_$iterate", makeIterate))(iterable);
}

/** What a compiled loop runs over: an exact list or tuple is indexed in place. */
export function loopSource(iterable: Value): Value[] | Stepper {
  return Array.isArray(iterable) && iterable.constructor === Array ? iterable : iterate(iterable);
}

export function forEach(iterable: Value, visit: (item: Value) => void): void {
  if (isPlainArray(iterable)) {
    for (let position = 0; position < iterable.length; position++) visit(iterable[position]);
    return;
  }
  const stepper = iterate(iterable);
  for (let item = stepper.next(); item !== undefined; item = stepper.next()) visit(item);
}

/** A layout's shortcut, for instances of its exact type: a fresh list of what iterating would give. */
interface Listable {
  listed(): Value[] | undefined;
}

/** The items, where they can be had without an iterator. */
export function listedItems(iterable: Value): Value[] | undefined {
  if (isPlainArray(iterable)) return iterable.slice();
  return iterable?.constructor === undefined ? undefined : (iterable as Partial<Listable>).listed?.();
}

/** `list(iterable)`: always a fresh array. */
export function toArray(iterable: Value): Value[] {
  const listed = listedItems(iterable);
  if (listed !== undefined) return listed;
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
