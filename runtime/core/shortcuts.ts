// What each operator and protocol comes to for one class, worked out once and kept on the class's prototype.
//
//   xs[key]   ->   (xs != null && ($1 = xs._$getitem) !== undefined ? $1 : $getitem)(xs, key)
//
// A site that reads the shortcut itself sees few classes, so V8 inlines the method behind it. Any change to a class
// drops its shortcuts, and the general function learns them again.
import { cacheValue } from "./inline-cache.ts";
import { FloatBox } from "./numbers.ts";
import { infoOf, type PyType, table, typeOf } from "./type.ts";
import type { Stepper, Value } from "./values.ts";

export type BinaryShortcut = (left: Value, right: Value) => Value;

type Arithmetic = "add" | "sub" | "mul" | "matmul" | "truediv" | "floordiv" | "mod" | "pow";
type Bitwise = "lshift" | "rshift" | "and" | "or" | "xor";
export type OperatorKey = `_$${`${"" | "i"}${Arithmetic | Bitwise}` | "eq" | "ne" | "lt" | "le" | "gt" | "ge"}`;

export type UnaryKey = `_$${"neg" | "pos" | "invert" | "abs"}`;

export interface Shortcuts extends Record<OperatorKey, BinaryShortcut>, Record<UnaryKey, (operand: Value) => Value> {
  _$getitem: BinaryShortcut;
  _$setitem: (container: Value, key: Value, value: Value) => unknown;
  _$isIn: (item: Value, container: Value) => boolean;
  _$exactLength: (value: Value) => number | bigint;
  _$truth: (value: Value) => boolean;
  _$iterate: (iterable: Value) => Stepper;
  _$next: (iterator: Value) => Value;
  _$hashLow: (value: Value) => number;
  _$isinstance: (value: Value, classInfo: Value) => boolean;
  _$contextManager: (manager: Value) => object;
  _$equalsByIdentity: boolean;
}

/** A value, seen as the holder of its class's shortcuts. */
export type Quick = Partial<Shortcuts> | null;

/** Keeps something under a key that starts with `_$`, until the value's class changes. */
export function keepShortcut<Shortcut>(value: Value, key: string, shortcut: Shortcut): Shortcut {
  const type = typeOf(value);
  (infoOf(type).shortcuts ??= table())[key] = shortcut;
  // Primitives, functions and plain arrays inherit nothing of ours, so only the table serves them.
  // It serves floats too: a new key on their prototype would make V8 throw away all code that computes with them.
  if (typeof value === "object" && value !== null && value.constructor !== Array && value.constructor !== FloatBox)
    cacheValue(type, key, shortcut as Value);
  return shortcut;
}

/** The shortcut that a read of the value itself missed. */
export function learn<Key extends keyof Shortcuts>(
  value: Value,
  key: Key,
  make: (type: PyType, value: Value) => Shortcuts[Key],
): Shortcuts[Key] {
  const type = typeOf(value);
  return (infoOf(type).shortcuts?.[key] as Shortcuts[Key] | undefined) ?? keepShortcut(value, key, make(type, value));
}
