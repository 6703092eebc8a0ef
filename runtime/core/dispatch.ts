// How a binary operator chooses between its operands' methods.
import { special, specialOf } from "./calls.ts";
import { typeError } from "./errors.ts";
import { isNative } from "./native.ts";
import { NotImplemented } from "./singletons.ts";
import { infoOf, isSubtype, lookupInMro, typeName, typeOf } from "./type.ts";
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
export function tryBinary(a: Value, b: Value, name: string, reflected: string): Value {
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

export function binary(a: Value, b: Value, name: string, reflected: string, symbol: string): Value {
  const result = tryBinary(a, b, name, reflected);
  if (result !== NotImplemented) return result;
  throw typeError(`unsupported operand type(s) for ${symbol}: '${typeName(a)}' and '${typeName(b)}'`);
}

export function inPlace(a: Value, b: Value, own: string, name: string, reflected: string, symbol: string): Value {
  const update = special(a, own);
  if (isSequenceOperator(update) && infoOf(typeOf(a)).spec) {
    const backward = special(b, reflected);
    const result = isSequenceOperator(backward) ? NotImplemented : attempt(backward, b, a);
    if (result !== NotImplemented) return result;
  }
  const result = attempt(update, a, b);
  return result === NotImplemented ? binary(a, b, name, reflected, symbol) : result;
}

export function unary(operand: Value, name: string, title: string): Value {
  const method = special(operand, name);
  if (method === undefined) throw typeError(`bad operand type for ${title}: '${typeName(operand)}'`);
  return method(operand);
}
