// How a binary operator chooses between its operands' methods.
import { special, specialOf } from "./calls.ts";
import { typeError } from "./errors.ts";
import { isNative } from "./native.ts";
import { type BinaryShortcut, keepShortcut, type OperatorKey, type UnaryKey } from "./shortcuts.ts";
import { NotImplemented } from "./singletons.ts";
import { infoOf, isSubtype, lookupInMro, type PyType, typeName, typeOf } from "./type.ts";
import type { Callable, Value } from "./values.ts";

/** Concatenation and repetition of builtin sequences raise rather than decline, so they are tried last. */
function isSequenceOperator(method: Callable | undefined): boolean {
  if (method === undefined || !isNative(method)) return false;
  return infoOf(method.native.owner!).spec!.concatenates === true && method.native.name !== "__mod__";
}

function attempt(method: Callable | undefined, self: Value, other: Value): Value {
  return method === undefined ? NotImplemented : method(self, other);
}

/** Gives NotImplemented when both operands decline. */
function tryBinary(a: Value, b: Value, name: string, reflected: string): Value {
  const left = typeOf(a);
  const right = typeOf(b);
  const forward = specialOf(left, name);
  const backward = left === right ? undefined : specialOf(right, reflected);
  if (backward === undefined) return attempt(forward, a, b);
  const rightFirst = isSequenceOperator(forward)
    ? !isSequenceOperator(backward)
    : isSubtype(right, left) && lookupInMro(right, reflected) !== lookupInMro(left, reflected);
  const result = rightFirst ? backward(b, a) : attempt(forward, a, b);
  if (result !== NotImplemented) return result;
  return rightFirst ? attempt(forward, a, b) : backward(b, a);
}

function unlessDeclined(result: Value, a: Value, b: Value, symbol: string): Value {
  if (result !== NotImplemented) return result;
  throw typeError(`unsupported operand type(s) for ${symbol}: '${typeName(a)}' and '${typeName(b)}'`);
}

export function binary(a: Value, b: Value, name: string, reflected: string, symbol: string): Value {
  return unlessDeclined(tryBinary(a, b, name, reflected), a, b, symbol);
}

function inPlace(a: Value, b: Value, own: string, name: string, reflected: string, symbol: string): Value {
  const update = special(a, own);
  if (isSequenceOperator(update) && infoOf(typeOf(a)).spec) {
    const backward = special(b, reflected);
    const result = isSequenceOperator(backward) ? NotImplemented : attempt(backward, b, a);
    if (result !== NotImplemented) return result;
  }
  const result = attempt(update, a, b);
  return result === NotImplemented ? binary(a, b, name, reflected, symbol) : result;
}

/**
 * Calls the left operand's method at once, unless the right one may be of a subclass, which would go first.
 * `declined` goes on from there.
 */
export function leftFirst(
  type: PyType,
  method: Callable | undefined,
  general: BinaryShortcut,
  declined: BinaryShortcut,
): BinaryShortcut {
  if (method === undefined) return general;
  const info = infoOf(type);
  const isBuiltin = info.spec !== undefined;
  return (a, b) => {
    if (typeof b !== "number" && (isBuiltin || info.subclasses.size > 0 || info.borrowers) && typeOf(b) !== type)
      return general(a, b);
    const result = method(a, b);
    return result === NotImplemented ? declined(a, b) : result;
  };
}

function makeBinary(type: PyType, name: string, reflected: string, symbol: string): BinaryShortcut {
  const method = specialOf(type, name);
  const general: BinaryShortcut = (a, b) => binary(a, b, name, reflected, symbol);
  if (isSequenceOperator(method) && !infoOf(type).spec) return general;
  return leftFirst(type, method, general, (a, b) =>
    unlessDeclined(attempt(typeOf(b) === type ? undefined : special(b, reflected), b, a), a, b, symbol),
  );
}

function makeInPlace(type: PyType, own: string, name: string, reflected: string, symbol: string): BinaryShortcut {
  const update = specialOf(type, own);
  if (update === undefined) return makeBinary(type, name, reflected, symbol);
  const general: BinaryShortcut = (a, b) => inPlace(a, b, own, name, reflected, symbol);
  return leftFirst(type, update, general, (a, b) => binary(a, b, name, reflected, symbol));
}

/** The shortcut under `key` for the class of `a`. A closure for `learn` would be made on each call. */
export function binaryFor(a: Value, key: OperatorKey, name: string, reflected: string, symbol: string): BinaryShortcut {
  const type = typeOf(a);
  const known = infoOf(type).shortcuts?.[key] as BinaryShortcut | undefined;
  return known ?? keepShortcut(a, key, makeBinary(type, name, reflected, symbol));
}

export function inPlaceFor(
  a: Value,
  key: OperatorKey,
  own: string,
  name: string,
  reflected: string,
  symbol: string,
): BinaryShortcut {
  const type = typeOf(a);
  const known = infoOf(type).shortcuts?.[key] as BinaryShortcut | undefined;
  return known ?? keepShortcut(a, key, makeInPlace(type, own, name, reflected, symbol));
}

/** The shortcut for a unary operator, when a read of the operand itself missed. */
export function unaryFor(operand: Value, key: UnaryKey, name: string, title: string): (operand: Value) => Value {
  const known = infoOf(typeOf(operand)).shortcuts?.[key] as Callable | undefined;
  const method = known ?? special(operand, name);
  if (method === undefined) throw typeError(`bad operand type for ${title}: '${typeName(operand)}'`);
  return known ?? keepShortcut(operand, key, method);
}
