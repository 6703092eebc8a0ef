// Comparisons, identity and membership.
import { PyDict } from "../types/dict/dict.ts";
import { objectType } from "../types/object/type.ts";
import { arraysEqual } from "../types/sequence/comparison.ts";
import { positionOf } from "../types/sequence/search.ts";
import { compareStrings } from "../types/str/code-points.ts";
import { stringContains } from "../types/str/sequence.ts";
import { special, specialOf } from "./calls.ts";
import { typeError } from "./errors.ts";
import { isIterable, iterate } from "./iteration.ts";
import { FloatBox, plainNumber } from "./numbers.ts";
import { truth } from "./protocols.ts";
import { NotImplemented } from "./singletons.ts";
import { infoOf, isSubtype, lookupInMro, typeName, typeOf } from "./type.ts";
import type { PyArray, Value } from "./values.ts";

/** `a is b`. A float has no identity apart from its value. */
export function identical(a: Value, b: Value): boolean {
  if (a === b) return true;
  return typeof a === "number" ? a !== a && b !== b : a instanceof FloatBox && isSameBox(a, b);
}

function isSameBox(a: FloatBox, b: Value): boolean {
  return a.constructor === FloatBox && b?.constructor === FloatBox && Object.is(a.value, (b as FloatBox).value);
}

function isSameKindOfArray(a: Value, b: Value): boolean {
  return Array.isArray(a) && Array.isArray(b) && a.constructor === Array && b.constructor === Array && a.cls === b.cls;
}

function equalsByIdentity(value: Value): boolean {
  const type = typeOf(value);
  const inherited = (name: string): boolean => lookupInMro(type, name) === lookupInMro(objectType, name);
  return (infoOf(type).equalsByIdentity ??= inherited("__eq__") && inherited("__ne__"));
}

/** Whether `===` decides equality: no `__eq__` is involved, or only ones of primitives that would decline. */
function comparesPlainly(a: Value, b: Value): boolean {
  if (typeof a !== "object")
    return (
      typeof a !== "function" &&
      (b === null ||
        (typeof b !== "object" && typeof b !== "function" && (typeof a === "string") !== (typeof b === "string")))
    );
  return equalsByIdentity(a) && (typeof b === "object" || typeof b === "function" ? equalsByIdentity(b) : true);
}

function richCompare(a: Value, b: Value, name: string, reflected: string): Value {
  const left = typeOf(a);
  const right = typeOf(b);
  const rightFirst = left !== right && isSubtype(right, left);
  let result = rightFirst ? specialOf(right, reflected)!(b, a) : NotImplemented;
  if (result === NotImplemented) result = specialOf(left, name)!(a, b);
  return result === NotImplemented && !rightFirst ? specialOf(right, reflected)!(b, a) : result;
}

export function eq(a: Value, b: Value): Value {
  if (typeof a === typeof b && typeof a !== "object" && typeof a !== "function") return a === b;
  const x = plainNumber(a);
  const y = x === undefined ? undefined : plainNumber(b);
  if (y !== undefined) return x === y;
  if (isSameKindOfArray(a, b)) return arraysEqual(a as PyArray, b as PyArray);
  if (comparesPlainly(a, b)) return a === b;
  const result = richCompare(a, b, "__eq__", "__eq__");
  return result === NotImplemented ? a === b : result;
}

export function ne(a: Value, b: Value): Value {
  if (typeof a === typeof b && typeof a !== "object" && typeof a !== "function") return a !== b;
  const x = plainNumber(a);
  const y = x === undefined ? undefined : plainNumber(b);
  if (y !== undefined) return x !== y;
  if (isSameKindOfArray(a, b)) return !arraysEqual(a as PyArray, b as PyArray);
  if (comparesPlainly(a, b)) return a !== b;
  const result = richCompare(a, b, "__ne__", "__ne__");
  return result === NotImplemented ? a !== b : result;
}

/** Equality as containers test it: an object equals itself. */
export function equals(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (typeof a === "string" && typeof b === "string") return false;
  if (typeof a === "number" && typeof b === "number") return a !== a && b !== b;
  return truth(eq(a, b));
}

function order(a: Value, b: Value, name: string, reflected: string, symbol: string): Value {
  const result = richCompare(a, b, name, reflected);
  if (result !== NotImplemented) return result;
  throw typeError(`'${symbol}' not supported between instances of '${typeName(a)}' and '${typeName(b)}'`);
}

export function lt(a: Value, b: Value): Value {
  const x = plainNumber(a);
  const y = plainNumber(b);
  if (x !== undefined && y !== undefined) return x < y;
  if (typeof a === "string" && typeof b === "string") return compareStrings(a, b) < 0;
  return order(a, b, "__lt__", "__gt__", "<");
}

export function le(a: Value, b: Value): Value {
  const x = plainNumber(a);
  const y = plainNumber(b);
  if (x !== undefined && y !== undefined) return x <= y;
  if (typeof a === "string" && typeof b === "string") return compareStrings(a, b) <= 0;
  return order(a, b, "__le__", "__ge__", "<=");
}

export function gt(a: Value, b: Value): Value {
  const x = plainNumber(a);
  const y = plainNumber(b);
  if (x !== undefined && y !== undefined) return x > y;
  if (typeof a === "string" && typeof b === "string") return compareStrings(a, b) > 0;
  return order(a, b, "__gt__", "__lt__", ">");
}

export function ge(a: Value, b: Value): Value {
  const x = plainNumber(a);
  const y = plainNumber(b);
  if (x !== undefined && y !== undefined) return x >= y;
  if (typeof a === "string" && typeof b === "string") return compareStrings(a, b) >= 0;
  return order(a, b, "__ge__", "__le__", ">=");
}

/** A layout's shortcut for `in`, for instances of its exact type. */
export interface Searchable {
  holds(item: Value): boolean | undefined;
}

/** `item in container`. */
export function isIn(item: Value, container: Value): boolean {
  if (typeof container === "string") return stringContains(container, item);
  const layout = container?.constructor;
  if (layout === PyDict) return (container as PyDict).has(item);
  if (layout === Array) return positionOf(container as Value[], item) >= 0;
  const quick = layout === undefined ? undefined : (container as Partial<Searchable>).holds?.(item);
  return quick ?? holds(container, item);
}

function holds(container: Value, item: Value): boolean {
  const test = special(container, "__contains__");
  if (test !== undefined) {
    if (lookupInMro(typeOf(container), "__contains__") !== null) return truth(test(container, item));
    throw typeError(`'${typeName(container)}' object is not a container`);
  }
  if (!isIterable(container))
    throw typeError(`argument of type '${typeName(container)}' is not a container or iterable`);
  const stepper = iterate(container);
  for (let next = stepper.next(); next !== undefined; next = stepper.next()) if (equals(next, item)) return true;
  return false;
}
