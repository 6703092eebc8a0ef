// Comparisons, identity and membership.
import { objectType } from "../types/object/type.ts";
import { arraysEqual } from "../types/sequence/comparison.ts";
import { positionOf } from "../types/sequence/search.ts";
import { compareStrings } from "../types/str/code-points.ts";
import { stringContains } from "../types/str/sequence.ts";
import { special, specialOf } from "./calls.ts";
import { leftFirst } from "./dispatch.ts";
import { typeError } from "./errors.ts";
import { isIterable, iterate } from "./iteration.ts";
import { FloatBox, plainNumber } from "./numbers.ts";
import { truth } from "./protocols.ts";
import { type BinaryShortcut, keepShortcut, learn, type OperatorKey, type Quick, type Shortcuts } from "./shortcuts.ts";
import { NotImplemented } from "./singletons.ts";
import { infoOf, isSubtype, lookupInMro, type PyType, typeName, typeOf } from "./type.ts";
import type { PyArray, Value } from "./values.ts";

/** `a is b`. A float has no identity apart from its value. */
export function identical(a: Value, b: Value): boolean {
  return a === b || areSameFloats(a, b);
}

/** What `is` holds for and `===` does not. */
export function areSameFloats(a: Value, b: Value): boolean {
  return typeof a === "number" ? a !== a && b !== b : a instanceof FloatBox && isSameBox(a, b);
}

function isSameBox(a: FloatBox, b: Value): boolean {
  return a.constructor === FloatBox && b?.constructor === FloatBox && Object.is(a.value, (b as FloatBox).value);
}

function isSameKindOfArray(a: Value, b: Value): boolean {
  return Array.isArray(a) && Array.isArray(b) && a.constructor === Array && b.constructor === Array && a.cls === b.cls;
}

function inheritsEquality(type: PyType): boolean {
  return ["__eq__", "__ne__"].every((name) => lookupInMro(type, name) === lookupInMro(objectType, name));
}

function equalsByIdentity(value: Value): boolean {
  return (
    value === null || ((value as Quick)!._$equalsByIdentity ?? learn(value, "_$equalsByIdentity", inheritsEquality))
  );
}

/** Whether `===` decides equality: no `__eq__` is involved, or only ones of primitives that would decline. */
function comparesPlainly(a: Value, b: Value): boolean {
  if (typeof a !== "object" && typeof a !== "function")
    return (
      b === null ||
      (typeof b !== "object" && typeof b !== "function" && (typeof a === "string") !== (typeof b === "string"))
    );
  return equalsByIdentity(a) && (typeof b === "object" || typeof b === "function" ? equalsByIdentity(b) : true);
}

/** What a comparison gives when both operands decline it. */
function undecided(a: Value, b: Value, symbol: string): boolean {
  if (symbol === "==" || symbol === "!=") return (a === b) === (symbol === "==");
  throw typeError(`'${symbol}' not supported between instances of '${typeName(a)}' and '${typeName(b)}'`);
}

function makeComparison(type: PyType, name: string, reflected: string, symbol: string): BinaryShortcut {
  const method = specialOf(type, name)!;
  const settle = (result: Value, a: Value, b: Value): Value =>
    result === NotImplemented ? undecided(a, b, symbol) : result;
  const declined: BinaryShortcut = (a, b) => settle(special(b, reflected)!(b, a), a, b);
  const general: BinaryShortcut = (a, b) => {
    const rightFirst = typeOf(b) !== type && isSubtype(typeOf(b), type);
    const result = rightFirst ? special(b, reflected)!(b, a) : method(a, b);
    if (result !== NotImplemented) return result;
    return rightFirst ? settle(special(a, name)!(a, b), a, b) : declined(a, b);
  };
  return leftFirst(type, method, general, declined);
}

function comparisonFor(a: Value, key: OperatorKey, name: string, reflected: string, symbol: string): BinaryShortcut {
  const type = typeOf(a);
  const known = infoOf(type).shortcuts?.[key] as BinaryShortcut | undefined;
  return known ?? keepShortcut(a, key, makeComparison(type, name, reflected, symbol));
}

export function eq(a: Value, b: Value): Value {
  if (typeof a === typeof b && typeof a !== "object" && typeof a !== "function") return a === b;
  const x = plainNumber(a);
  const y = x === undefined ? undefined : plainNumber(b);
  if (y !== undefined) return x === y;
  if (isSameKindOfArray(a, b)) return arraysEqual(a as PyArray, b as PyArray);
  if (comparesPlainly(a, b)) return a === b;
  return ((a as Quick)?._$eq ?? comparisonFor(a, "_$eq", "__eq__", "__eq__", "=="))(a, b);
}

export function ne(a: Value, b: Value): Value {
  if (typeof a === typeof b && typeof a !== "object" && typeof a !== "function") return a !== b;
  const x = plainNumber(a);
  const y = x === undefined ? undefined : plainNumber(b);
  if (y !== undefined) return x !== y;
  if (isSameKindOfArray(a, b)) return !arraysEqual(a as PyArray, b as PyArray);
  if (comparesPlainly(a, b)) return a !== b;
  return ((a as Quick)?._$ne ?? comparisonFor(a, "_$ne", "__ne__", "__ne__", "!="))(a, b);
}

/** `bool(a == b)`. */
export function isEqual(a: Value, b: Value): boolean {
  return typeof a === "string" && typeof b === "string" ? a === b : truth(eq(a, b));
}

/** `bool(a != b)`. */
export function isUnequal(a: Value, b: Value): boolean {
  return typeof a === "string" && typeof b === "string" ? a !== b : truth(ne(a, b));
}

/** Equality as containers test it: an object equals itself. */
export function equals(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (typeof a === "string" && typeof b === "string") return false;
  if (typeof a === "number" && typeof b === "number") return a !== a && b !== b;
  return truth(eq(a, b));
}

export function lt(a: Value, b: Value): Value {
  const x = plainNumber(a);
  const y = plainNumber(b);
  if (x !== undefined && y !== undefined) return x < y;
  if (typeof a === "string" && typeof b === "string") return compareStrings(a, b) < 0;
  return ((a as Quick)?._$lt ?? comparisonFor(a, "_$lt", "__lt__", "__gt__", "<"))(a, b);
}

export function le(a: Value, b: Value): Value {
  const x = plainNumber(a);
  const y = plainNumber(b);
  if (x !== undefined && y !== undefined) return x <= y;
  if (typeof a === "string" && typeof b === "string") return compareStrings(a, b) <= 0;
  return ((a as Quick)?._$le ?? comparisonFor(a, "_$le", "__le__", "__ge__", "<="))(a, b);
}

export function gt(a: Value, b: Value): Value {
  const x = plainNumber(a);
  const y = plainNumber(b);
  if (x !== undefined && y !== undefined) return x > y;
  if (typeof a === "string" && typeof b === "string") return compareStrings(a, b) > 0;
  return ((a as Quick)?._$gt ?? comparisonFor(a, "_$gt", "__gt__", "__lt__", ">"))(a, b);
}

export function ge(a: Value, b: Value): Value {
  const x = plainNumber(a);
  const y = plainNumber(b);
  if (x !== undefined && y !== undefined) return x >= y;
  if (typeof a === "string" && typeof b === "string") return compareStrings(a, b) >= 0;
  return ((a as Quick)?._$ge ?? comparisonFor(a, "_$ge", "__ge__", "__le__", ">="))(a, b);
}

/** A layout's shortcut for `in`, for instances of its exact type. */
export interface Searchable {
  holds: (this: Value, item: Value) => boolean | undefined;
}

/** `item in container`. */
export function isIn(item: Value, container: Value): boolean {
  if (typeof container === "string") return stringContains(container, item);
  if (Array.isArray(container) && container.constructor === Array) return positionOf(container, item) >= 0;
  return ((container as Quick)?._$isIn ?? learn(container, "_$isIn", makeSearch))(item, container);
}

function makeSearch(type: PyType, sample: Value): Shortcuts["_$isIn"] {
  const quick = sample?.constructor && (sample as Partial<Searchable>).holds;
  if (quick) return (item, container) => quick.call(container, item) ?? holds(container, item);
  const test = lookupInMro(type, "__contains__") && specialOf(type, "__contains__");
  return test ? (item, container) => truth(test(container, item)) : (item, container) => holds(container, item);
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
