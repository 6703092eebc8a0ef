// Decimals among Python's other numbers: conversions, hashing and mixed comparisons.
import {
  call,
  floatValue,
  getattr,
  int,
  type Int,
  linked,
  type Member,
  type Members,
  method,
  NotImplemented,
  overflowError,
  setattr,
  specialOf,
  tuple,
  typeError,
  type Value,
  valueError,
} from "../../core/index.ts";
import { importModule } from "../../modules/index.ts";
import { PyComplex } from "../../types/complex/complex.ts";
import { hashInt } from "../../types/hash.ts";
import { isinstance } from "../../types/instance-check.ts";
import { modularPower } from "../../types/int/arithmetic.ts";
import { objectType } from "../../types/object/type.ts";
import { gcd } from "../math/integers.ts";
import { findOperand, fromDouble, operand } from "./construction.ts";
import { getContext } from "./context.ts";
import { Decimal, FINITE, INFINITE, QUIET_NAN, SIGNALING_NAN } from "./decimal.ts";
import { powerOfTen } from "./digits.ts";
import { compareValues } from "./ordering.ts";
import { integerValue } from "./representation.ts";
import type { Rounding } from "./rounding.ts";
import { FLOAT_OPERATION, INVALID } from "./signals.ts";

function requireFinite(x: Decimal, target: string): void {
  if (x.isNaN) throw valueError(`cannot convert NaN to ${target}`);
  if (x.kind === INFINITE) throw overflowError(`cannot convert Infinity to ${target}`);
}

export function toInteger(x: Decimal, rounding: Rounding): Int {
  requireFinite(x, "integer");
  return int(integerValue(x, rounding));
}

export function toDouble(x: Decimal): number {
  if (x.kind === SIGNALING_NAN) throw valueError("cannot convert signaling NaN to float");
  const size = x.kind === FINITE ? Number(`${x.coefficient}e${x.exponent}`) : x.kind === INFINITE ? Infinity : NaN;
  return x.negative ? -size : size;
}

export function toRatio(x: Decimal): Value {
  requireFinite(x, "integer ratio");
  if (x.exponent >= 0 || x.isZero) return tuple([int(integerValue(x)), 1]);
  const common = BigInt(gcd(int(x.coefficient), int(powerOfTen(-x.exponent))));
  return tuple([int(x.signedCoefficient / common), int(powerOfTen(-x.exponent) / common)]);
}

let namedTuple: Value | undefined;

export function decimalTupleType(): Value {
  if (namedTuple !== undefined) return namedTuple;
  namedTuple = call(getattr(importModule("collections"), "namedtuple"), "DecimalTuple", "sign digits exponent");
  setattr(namedTuple, "__module__", "decimal");
  return namedTuple;
}

export function toTuple({ negative, coefficient, exponent, kind, isNaN }: Decimal): Value {
  const digits = isNaN && coefficient === 0n ? [] : Array.from(`${coefficient}`, Number);
  return call(decimalTupleType(), +negative, tuple(digits), kind === FINITE ? exponent : " FnN"[kind]);
}

const HASH_MODULUS = 2305843009213693951n;
/** The number that gives 1 when it is multiplied by ten, under that modulus. */
const HASH_TENTH = 2075258708292324556n;

/** Equal numbers hash alike, whatever their types: the hash is the value modulo a prime. */
export function decimalHash(x: Decimal): Value {
  if (x.kind === SIGNALING_NAN) throw typeError("Cannot hash a signaling NaN value");
  if (x.kind === QUIET_NAN) return specialOf(objectType, "__hash__")!(x);
  if (x.kind === INFINITE) return x.negative ? -314159 : 314159;
  const scale = modularPower(x.exponent < 0 ? HASH_TENTH : 10, Math.abs(x.exponent), HASH_MODULUS);
  return hashInt(int((x.signedCoefficient * BigInt(scale)) % HASH_MODULUS));
}

/** Two decimals that compare as `self` and a number of another type do. */
function comparands(self: Decimal, other: Value, ordering: boolean): [Decimal, Decimal] | undefined {
  const isComplex = other instanceof PyComplex && !ordering;
  const double = isComplex ? (other.im === 0 ? other.re : undefined) : floatValue(other);
  if (double !== undefined) {
    const context = getContext();
    context.flags |= FLOAT_OPERATION;
    if (ordering) context.pending |= FLOAT_OPERATION;
    return context.settle([self, fromDouble(double)]);
  }
  if (!isinstance(other, getattr(importModule("numbers"), "Rational"))) return undefined;
  const { negative, coefficient, exponent, kind } = self;
  const scaled = new Decimal(
    negative,
    coefficient * operand(getattr(other, "denominator")).coefficient,
    exponent,
    kind,
  );
  return [scaled, operand(getattr(other, "numerator"))];
}

/** @param unordered The answer when there is a NaN. Only `==` and `!=` give it without signaling. */
function comparison(holds: (order: number) => boolean, unordered?: boolean): Member {
  return method("value, /", (self: Decimal, other: Value) => {
    const plain = findOperand(other);
    if (plain !== undefined && !plain.isNaN && !self.isNaN) return holds(compareValues(self, plain));
    const pair = plain === undefined ? comparands(self, other, unordered === undefined) : [self, plain];
    if (pair === undefined) return NotImplemented;
    const [a, b] = pair;
    if (!a.isNaN && !b.isNaN) return holds(compareValues(a, b));
    const context = getContext();
    if (unordered === undefined || a.kind === SIGNALING_NAN || b.kind === SIGNALING_NAN) context.pending |= INVALID;
    return context.settle(unordered ?? false);
  });
}

export const decimalComparisons = (): Members =>
  linked({
    __eq__: comparison((order) => order === 0, false),
    __ne__: comparison((order) => order !== 0, true),
    __lt__: comparison((order) => order < 0),
    __le__: comparison((order) => order <= 0),
    __gt__: comparison((order) => order > 0),
    __ge__: comparison((order) => order >= 0),
  });
