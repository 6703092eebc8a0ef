// The shapes of Python values. This file imports no code, so any file may extend its classes despite import cycles.
import type { PyType } from "./type.ts";

/** A safe-integer `number` (never -0), or a `bigint` outside that range. */
export type Int = number | bigint;

/** Keyword arguments, in call order. The callee must not change them. */
export type Keywords = ReadonlyMap<string, Value>;

/** Anything that is a JavaScript function: Python functions, builtins, bound methods and classes. */
export interface Callable {
  (...args: Value[]): Value;
  cls?: PyType;
  /** How to call it with keywords. Python functions use their code's signature instead. */
  withKeywords?: (args: readonly Value[], keywords: Keywords) => Value;
}

/** A list has no `cls`. A tuple has an own one, and an instance of a subclass inherits one. */
export type PyArray = Value[] & { cls?: PyType };

/** `undefined` is not a value: it means unbound, absent or exhausted. */
export type Value = null | boolean | number | bigint | string | PyArray | PyObject | Callable;

export abstract class PyObject {
  abstract get cls(): PyType;
}

/** What a loop drives. `next` gives `undefined` at the end, so that ending costs no exception. */
export interface Stepper {
  next(): Value | undefined;
}

export abstract class PyIterator extends PyObject implements Stepper {
  abstract next(): Value | undefined;
}

/** A builtin descriptor. The attribute machinery calls these methods directly, unless Python code subclasses it. */
export abstract class PyDescriptor extends PyObject {
  /** `instance` is undefined for a read through the class. */
  abstract read(instance: Value | undefined, owner: PyType): Value;
}

/** A builtin data descriptor. */
export abstract class PyDataDescriptor extends PyDescriptor {
  /** Deletes when `value` is undefined. */
  abstract write(instance: Value, value: Value | undefined): void;
}

/** A JavaScript object seen as a table of prefixed attribute keys. */
export type Properties = Record<string, Value | undefined>;

export function properties(holder: object): Properties {
  return holder as Properties;
}
