// The arithmetic and bitwise operators. Generated code tries the commonest case inline, and comes here for the rest.
import {
  isExactInt,
  plainAnd,
  plainFloordiv,
  plainLshift,
  plainMod,
  plainOr,
  plainPow,
  plainRshift,
  plainXor,
} from "../types/int/fast.ts";
import { fromBig, toBig } from "../types/int/words.ts";
import { binary, inPlace, unary } from "./dispatch.ts";
import { float, isSmallInt, plainNumber } from "./numbers.ts";
import type { Value } from "./values.ts";

function plainAdd(a: Value, b: Value): Value | undefined {
  const x = plainNumber(a);
  const y = plainNumber(b);
  if (x !== undefined && y !== undefined) {
    if (!isSmallInt(a) || !isSmallInt(b)) return float(x + y);
    if (isSmallInt(x + y)) return x + y;
  }
  if (typeof a === "string" && typeof b === "string") return a + b;
  return isExactInt(a) && isExactInt(b) ? fromBig(toBig(a) + toBig(b)) : undefined;
}

function plainSub(a: Value, b: Value): Value | undefined {
  const x = plainNumber(a);
  const y = plainNumber(b);
  if (x !== undefined && y !== undefined) {
    if (!isSmallInt(a) || !isSmallInt(b)) return float(x - y);
    if (isSmallInt(x - y)) return x - y;
  }
  return isExactInt(a) && isExactInt(b) ? fromBig(toBig(a) - toBig(b)) : undefined;
}

function plainMul(a: Value, b: Value): Value | undefined {
  const x = plainNumber(a);
  const y = plainNumber(b);
  if (x !== undefined && y !== undefined) {
    if (!isSmallInt(a) || !isSmallInt(b)) return float(x * y);
    if (isSmallInt(x * y)) return x * y + 0;
  }
  return isExactInt(a) && isExactInt(b) ? fromBig(toBig(a) * toBig(b)) : undefined;
}

function plainTruediv(a: Value, b: Value): Value | undefined {
  const x = plainNumber(a);
  const y = plainNumber(b);
  return x !== undefined && y !== undefined && y !== 0 ? float(x / y) : undefined;
}

export function add(a: Value, b: Value): Value {
  return plainAdd(a, b) ?? binary(a, b, "__add__", "__radd__", "+");
}

export function iadd(a: Value, b: Value): Value {
  return plainAdd(a, b) ?? inPlace(a, b, "__iadd__", "__add__", "__radd__", "+=");
}

export function sub(a: Value, b: Value): Value {
  return plainSub(a, b) ?? binary(a, b, "__sub__", "__rsub__", "-");
}

export function isub(a: Value, b: Value): Value {
  return plainSub(a, b) ?? inPlace(a, b, "__isub__", "__sub__", "__rsub__", "-=");
}

export function mul(a: Value, b: Value): Value {
  return plainMul(a, b) ?? binary(a, b, "__mul__", "__rmul__", "*");
}

export function imul(a: Value, b: Value): Value {
  return plainMul(a, b) ?? inPlace(a, b, "__imul__", "__mul__", "__rmul__", "*=");
}

export function truediv(a: Value, b: Value): Value {
  return plainTruediv(a, b) ?? binary(a, b, "__truediv__", "__rtruediv__", "/");
}

export function itruediv(a: Value, b: Value): Value {
  return plainTruediv(a, b) ?? inPlace(a, b, "__itruediv__", "__truediv__", "__rtruediv__", "/=");
}

export function floordiv(a: Value, b: Value): Value {
  return plainFloordiv(a, b) ?? binary(a, b, "__floordiv__", "__rfloordiv__", "//");
}

export function ifloordiv(a: Value, b: Value): Value {
  return plainFloordiv(a, b) ?? inPlace(a, b, "__ifloordiv__", "__floordiv__", "__rfloordiv__", "//=");
}

export function mod(a: Value, b: Value): Value {
  return plainMod(a, b) ?? binary(a, b, "__mod__", "__rmod__", "%");
}

export function imod(a: Value, b: Value): Value {
  return plainMod(a, b) ?? inPlace(a, b, "__imod__", "__mod__", "__rmod__", "%=");
}

export function pow(a: Value, b: Value): Value {
  return plainPow(a, b) ?? binary(a, b, "__pow__", "__rpow__", "** or pow()");
}

export function ipow(a: Value, b: Value): Value {
  return plainPow(a, b) ?? inPlace(a, b, "__ipow__", "__pow__", "__rpow__", "**=");
}

export function matmul(a: Value, b: Value): Value {
  return binary(a, b, "__matmul__", "__rmatmul__", "@");
}

export function imatmul(a: Value, b: Value): Value {
  return inPlace(a, b, "__imatmul__", "__matmul__", "__rmatmul__", "@=");
}

export function lshift(a: Value, b: Value): Value {
  return plainLshift(a, b) ?? binary(a, b, "__lshift__", "__rlshift__", "<<");
}

export function ilshift(a: Value, b: Value): Value {
  return plainLshift(a, b) ?? inPlace(a, b, "__ilshift__", "__lshift__", "__rlshift__", "<<=");
}

export function rshift(a: Value, b: Value): Value {
  return plainRshift(a, b) ?? binary(a, b, "__rshift__", "__rrshift__", ">>");
}

export function irshift(a: Value, b: Value): Value {
  return plainRshift(a, b) ?? inPlace(a, b, "__irshift__", "__rshift__", "__rrshift__", ">>=");
}

export function and(a: Value, b: Value): Value {
  return plainAnd(a, b) ?? binary(a, b, "__and__", "__rand__", "&");
}

export function iand(a: Value, b: Value): Value {
  return plainAnd(a, b) ?? inPlace(a, b, "__iand__", "__and__", "__rand__", "&=");
}

export function or(a: Value, b: Value): Value {
  return plainOr(a, b) ?? binary(a, b, "__or__", "__ror__", "|");
}

export function ior(a: Value, b: Value): Value {
  return plainOr(a, b) ?? inPlace(a, b, "__ior__", "__or__", "__ror__", "|=");
}

export function xor(a: Value, b: Value): Value {
  return plainXor(a, b) ?? binary(a, b, "__xor__", "__rxor__", "^");
}

export function ixor(a: Value, b: Value): Value {
  return plainXor(a, b) ?? inPlace(a, b, "__ixor__", "__xor__", "__rxor__", "^=");
}

export function neg(operand: Value): Value {
  return unary(operand, "__neg__", "unary -");
}

export function pos(operand: Value): Value {
  return unary(operand, "__pos__", "unary +");
}

export function invert(operand: Value): Value {
  return unary(operand, "__invert__", "unary ~");
}
