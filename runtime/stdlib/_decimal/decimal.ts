// The layout of `Decimal`: a sign, a coefficient and an exponent, or a special value.
import { builtinType, notImplementedError, type PyType, type Value } from "../../core/index.ts";
import { PyObject } from "../../core/values.ts";
import { toBig } from "../../types/int/words.ts";
import { describeDecimal, power } from "./decimal-members.ts";
import { digitCount } from "./digits.ts";

export const FINITE = 0;
export const INFINITE = 1;
export const QUIET_NAN = 2;
export const SIGNALING_NAN = 3;

export class Decimal extends PyObject {
  declare readonly negative: boolean;
  /** For a NaN, its payload. */
  declare readonly coefficient: bigint;
  declare readonly exponent: number;
  declare readonly kind: number;

  constructor(negative: boolean, coefficient: bigint, exponent: number, kind = FINITE) {
    super();
    this.negative = negative;
    this.coefficient = coefficient;
    this.exponent = exponent;
    this.kind = kind;
  }

  get cls(): PyType {
    return decimalType;
  }

  get isNaN(): boolean {
    return this.kind >= QUIET_NAN;
  }

  get isZero(): boolean {
    return this.kind === FINITE && this.coefficient === 0n;
  }

  get digits(): number {
    return digitCount(this.coefficient);
  }

  /** The exponent of the first digit. */
  get adjusted(): number {
    return this.exponent + this.digits - 1;
  }

  get signedCoefficient(): bigint {
    return this.negative ? -this.coefficient : this.coefficient;
  }

  /** Always an exact Decimal, also for an instance of a subclass. */
  withSign(negative: boolean): Decimal {
    return new Decimal(negative, this.coefficient, this.exponent, this.kind);
  }

  /** `pow(base, exponent, this)`. */
  powerModulo(base: Value, exponent: Value): Value {
    return power(base, exponent, this);
  }
}

export const decimalType: PyType = builtinType("decimal.Decimal", () => describeDecimal(), Decimal);

export function infinity(negative: boolean): Decimal {
  return new Decimal(negative, 0n, 0, INFINITE);
}

export function fromInteger(value: number | bigint): Decimal {
  return value < 0 ? new Decimal(true, toBig(-value), 0) : new Decimal(false, toBig(value), 0);
}

/** Exponents are doubles, whose sums are exact only so far. */
export function checkedExponent(exponent: number): number {
  if (Math.abs(exponent) <= 4e15) return exponent + 0;
  throw notImplementedError("py2js supports decimal exponents from -4e15 to 4e15 only");
}
