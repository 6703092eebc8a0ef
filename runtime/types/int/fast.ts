// Operators on exact ints and floats, which need no method lookup. For any other operand they give `undefined`.
import { float, type Int, isSmallInt, plainNumber, type Value } from "../../core/index.ts";
import { floatFloordiv, floatMod, floatPower } from "../float/arithmetic.ts";
import { intFloordiv, intMod, intPow } from "./arithmetic.ts";
import { intAnd, intLshift, intOr, intRshift, intXor } from "./bits.ts";

export function isExactInt(value: Value): value is Int {
  return isSmallInt(value) || typeof value === "bigint";
}

/** An unsigned 32-bit int, as checksums and ciphers use. Generated code handles only signed ones itself. */
function isWord(value: Value): value is number {
  return typeof value === "number" && value >>> 0 === value;
}

export function plainFloordiv(a: Value, b: Value): Value | undefined {
  if (isExactInt(a) && isExactInt(b)) return intFloordiv(a, b);
  const x = plainNumber(a);
  const y = plainNumber(b);
  return x === undefined || y === undefined ? undefined : float(floatFloordiv(x, y));
}

export function plainMod(a: Value, b: Value): Value | undefined {
  if (isExactInt(a) && isExactInt(b)) return intMod(a, b);
  const x = plainNumber(a);
  const y = plainNumber(b);
  return x === undefined || y === undefined ? undefined : float(floatMod(x, y));
}

export function plainPow(a: Value, b: Value): Value | undefined {
  if (isExactInt(a) && isExactInt(b)) return intPow(a, b);
  const x = plainNumber(a);
  const y = plainNumber(b);
  return x === undefined || y === undefined ? undefined : floatPower(x, y);
}

export function plainLshift(a: Value, b: Value): Value | undefined {
  return isExactInt(a) && isExactInt(b) ? intLshift(a, b) : undefined;
}

export function plainRshift(a: Value, b: Value): Value | undefined {
  if (isWord(a) && isWord(b) && b < 32) return a >>> b;
  return isExactInt(a) && isExactInt(b) ? intRshift(a, b) : undefined;
}

export function plainAnd(a: Value, b: Value): Value | undefined {
  if (isWord(a) && isWord(b)) return (a & b) >>> 0;
  return isExactInt(a) && isExactInt(b) ? intAnd(a, b) : undefined;
}

export function plainOr(a: Value, b: Value): Value | undefined {
  if (isWord(a) && isWord(b)) return (a | b) >>> 0;
  return isExactInt(a) && isExactInt(b) ? intOr(a, b) : undefined;
}

export function plainXor(a: Value, b: Value): Value | undefined {
  if (isWord(a) && isWord(b)) return (a ^ b) >>> 0;
  return isExactInt(a) && isExactInt(b) ? intXor(a, b) : undefined;
}
