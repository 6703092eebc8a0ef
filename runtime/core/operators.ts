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
import { joinItems } from "../types/sequence/items.ts";
import { joinTexts } from "../types/str/code-points.ts";
import { isPlainArray } from "./arrays.ts";
import { binaryFor, inPlaceFor, unaryFor } from "./dispatch.ts";
import { float, FloatBox, isSmallInt, plainNumber } from "./numbers.ts";
import type { Quick } from "./shortcuts.ts";
import type { Value } from "./values.ts";

// The operators that generated code inlines are split in two, so that V8 can take in the small part alone.

/** Whether the double that an operator gave for two bare numbers is Python's result as it stands. */
function isResult(result: number, a: number, b: number): boolean {
  return Math.floor(result) < result || (isSmallInt(result) && isSmallInt(a) && isSmallInt(b));
}

function plainAdd(a: Value, b: Value): Value | undefined {
  return typeof a === "number" && typeof b === "number" && isResult(a + b, a, b) ? a + b : mixedAdd(a, b);
}

function plainSub(a: Value, b: Value): Value | undefined {
  return typeof a === "number" && typeof b === "number" && isResult(a - b, a, b) ? a - b : mixedSub(a, b);
}

function plainMul(a: Value, b: Value): Value | undefined {
  return typeof a === "number" && typeof b === "number" && isResult(a * b, a, b) ? a * b + 0 : mixedMul(a, b);
}

function mixedAdd(a: Value, b: Value): Value | undefined {
  if (typeof a === "string") return typeof b === "string" ? joinTexts(a, b) : undefined;
  if (isExactInt(a) && isExactInt(b)) return fromBig(toBig(a) + toBig(b));
  const x = plainNumber(a);
  if (x === undefined) return undefined;
  if (typeof b === "boolean") return plainAdd(a, +b);
  const y = plainNumber(b);
  return y === undefined ? undefined : float(x + y);
}

function listAdd(a: Value, b: Value): Value | undefined {
  return isPlainArray(a) && isPlainArray(b) && (a.cls ?? b.cls) === undefined ? joinItems(a, b) : undefined;
}

function mixedSub(a: Value, b: Value): Value | undefined {
  if (isExactInt(a) && isExactInt(b)) return fromBig(toBig(a) - toBig(b));
  const x = plainNumber(a);
  const y = plainNumber(b);
  return x === undefined || y === undefined ? undefined : float(x - y);
}

function mixedMul(a: Value, b: Value): Value | undefined {
  if (isExactInt(a) && isExactInt(b)) return fromBig(toBig(a) * toBig(b));
  const x = plainNumber(a);
  const y = plainNumber(b);
  return x === undefined || y === undefined ? undefined : float(x * y);
}

function plainTruediv(a: Value, b: Value): Value | undefined {
  const x = plainNumber(a);
  const y = plainNumber(b);
  return x !== undefined && y !== undefined && y !== 0 ? float(x / y) : undefined;
}

export function add(a: Value, b: Value): Value {
  return (
    plainAdd(a, b) ?? listAdd(a, b) ?? ((a as Quick)?._$add ?? binaryFor(a, "_$add", "__add__", "__radd__", "+"))(a, b)
  );
}

export function iadd(a: Value, b: Value): Value {
  return (
    plainAdd(a, b) ?? ((a as Quick)?._$iadd ?? inPlaceFor(a, "_$iadd", "__iadd__", "__add__", "__radd__", "+="))(a, b)
  );
}

export function sub(a: Value, b: Value): Value {
  return plainSub(a, b) ?? ((a as Quick)?._$sub ?? binaryFor(a, "_$sub", "__sub__", "__rsub__", "-"))(a, b);
}

export function isub(a: Value, b: Value): Value {
  return (
    plainSub(a, b) ?? ((a as Quick)?._$isub ?? inPlaceFor(a, "_$isub", "__isub__", "__sub__", "__rsub__", "-="))(a, b)
  );
}

export function mul(a: Value, b: Value): Value {
  return plainMul(a, b) ?? ((a as Quick)?._$mul ?? binaryFor(a, "_$mul", "__mul__", "__rmul__", "*"))(a, b);
}

export function imul(a: Value, b: Value): Value {
  return (
    plainMul(a, b) ?? ((a as Quick)?._$imul ?? inPlaceFor(a, "_$imul", "__imul__", "__mul__", "__rmul__", "*="))(a, b)
  );
}

export function truediv(a: Value, b: Value): Value {
  return (
    plainTruediv(a, b) ??
    ((a as Quick)?._$truediv ?? binaryFor(a, "_$truediv", "__truediv__", "__rtruediv__", "/"))(a, b)
  );
}

export function itruediv(a: Value, b: Value): Value {
  return (
    plainTruediv(a, b) ??
    ((a as Quick)?._$itruediv ?? inPlaceFor(a, "_$itruediv", "__itruediv__", "__truediv__", "__rtruediv__", "/="))(a, b)
  );
}

export function floordiv(a: Value, b: Value): Value {
  return (
    plainFloordiv(a, b) ??
    ((a as Quick)?._$floordiv ?? binaryFor(a, "_$floordiv", "__floordiv__", "__rfloordiv__", "//"))(a, b)
  );
}

export function ifloordiv(a: Value, b: Value): Value {
  return (
    plainFloordiv(a, b) ??
    (
      (a as Quick)?._$ifloordiv ?? inPlaceFor(a, "_$ifloordiv", "__ifloordiv__", "__floordiv__", "__rfloordiv__", "//=")
    )(a, b)
  );
}

export function mod(a: Value, b: Value): Value {
  return plainMod(a, b) ?? ((a as Quick)?._$mod ?? binaryFor(a, "_$mod", "__mod__", "__rmod__", "%"))(a, b);
}

export function imod(a: Value, b: Value): Value {
  return (
    plainMod(a, b) ?? ((a as Quick)?._$imod ?? inPlaceFor(a, "_$imod", "__imod__", "__mod__", "__rmod__", "%="))(a, b)
  );
}

export function pow(a: Value, b: Value): Value {
  return plainPow(a, b) ?? ((a as Quick)?._$pow ?? binaryFor(a, "_$pow", "__pow__", "__rpow__", "** or pow()"))(a, b);
}

export function ipow(a: Value, b: Value): Value {
  return (
    plainPow(a, b) ?? ((a as Quick)?._$ipow ?? inPlaceFor(a, "_$ipow", "__ipow__", "__pow__", "__rpow__", "**="))(a, b)
  );
}

export function matmul(a: Value, b: Value): Value {
  return ((a as Quick)?._$matmul ?? binaryFor(a, "_$matmul", "__matmul__", "__rmatmul__", "@"))(a, b);
}

export function imatmul(a: Value, b: Value): Value {
  return ((a as Quick)?._$imatmul ?? inPlaceFor(a, "_$imatmul", "__imatmul__", "__matmul__", "__rmatmul__", "@="))(
    a,
    b,
  );
}

export function lshift(a: Value, b: Value): Value {
  return (
    plainLshift(a, b) ?? ((a as Quick)?._$lshift ?? binaryFor(a, "_$lshift", "__lshift__", "__rlshift__", "<<"))(a, b)
  );
}

export function ilshift(a: Value, b: Value): Value {
  return (
    plainLshift(a, b) ??
    ((a as Quick)?._$ilshift ?? inPlaceFor(a, "_$ilshift", "__ilshift__", "__lshift__", "__rlshift__", "<<="))(a, b)
  );
}

export function rshift(a: Value, b: Value): Value {
  return (
    plainRshift(a, b) ?? ((a as Quick)?._$rshift ?? binaryFor(a, "_$rshift", "__rshift__", "__rrshift__", ">>"))(a, b)
  );
}

export function irshift(a: Value, b: Value): Value {
  return (
    plainRshift(a, b) ??
    ((a as Quick)?._$irshift ?? inPlaceFor(a, "_$irshift", "__irshift__", "__rshift__", "__rrshift__", ">>="))(a, b)
  );
}

export function and(a: Value, b: Value): Value {
  return plainAnd(a, b) ?? ((a as Quick)?._$and ?? binaryFor(a, "_$and", "__and__", "__rand__", "&"))(a, b);
}

export function iand(a: Value, b: Value): Value {
  return (
    plainAnd(a, b) ?? ((a as Quick)?._$iand ?? inPlaceFor(a, "_$iand", "__iand__", "__and__", "__rand__", "&="))(a, b)
  );
}

export function or(a: Value, b: Value): Value {
  return plainOr(a, b) ?? ((a as Quick)?._$or ?? binaryFor(a, "_$or", "__or__", "__ror__", "|"))(a, b);
}

export function ior(a: Value, b: Value): Value {
  return plainOr(a, b) ?? ((a as Quick)?._$ior ?? inPlaceFor(a, "_$ior", "__ior__", "__or__", "__ror__", "|="))(a, b);
}

export function xor(a: Value, b: Value): Value {
  return plainXor(a, b) ?? ((a as Quick)?._$xor ?? binaryFor(a, "_$xor", "__xor__", "__rxor__", "^"))(a, b);
}

export function ixor(a: Value, b: Value): Value {
  return (
    plainXor(a, b) ?? ((a as Quick)?._$ixor ?? inPlaceFor(a, "_$ixor", "__ixor__", "__xor__", "__rxor__", "^="))(a, b)
  );
}

export function neg(operand: Value): Value {
  if (operand?.constructor === FloatBox) return float(-(operand as FloatBox).value);
  return ((operand as Quick)?._$neg ?? unaryFor(operand, "_$neg", "__neg__", "unary -"))(operand);
}

export function pos(operand: Value): Value {
  return ((operand as Quick)?._$pos ?? unaryFor(operand, "_$pos", "__pos__", "unary +"))(operand);
}

export function invert(operand: Value): Value {
  if (isSmallInt(operand) && isSmallInt(-1 - (operand as number))) return -1 - (operand as number);
  return ((operand as Quick)?._$invert ?? unaryFor(operand, "_$invert", "__invert__", "unary ~"))(operand);
}
