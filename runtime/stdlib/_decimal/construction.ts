// Making decimals from other values.
import {
  floatValue,
  intValue,
  overflowError,
  strValue,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { signBit } from "../../types/float/bits.ts";
import { integerRatio } from "../../types/float/type.ts";
import { bitLength } from "../../types/int/bits.ts";
import { asciiNumeral } from "../../types/int/numeral.ts";
import { toBig } from "../../types/int/words.ts";
import type { Context } from "./context.ts";
import { checkedExponent, Decimal, FINITE, fromInteger, infinity, QUIET_NAN, SIGNALING_NAN } from "./decimal.ts";
import { apply } from "./rounding.ts";
import { BAD_SYNTAX, FLOAT_OPERATION } from "./signals.ts";

const NUMBER = /^([-+]?)(?:(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?|(inf(?:inity)?)|(s?)nan(\d*))$/i;

/** The usual case: a few digits, with a point and a minus sign at most. */
function parseShort(text: string): Decimal | undefined {
  if (text.length > 15) return undefined;
  const negative = text.charCodeAt(0) === 45;
  let value = 0;
  let point = -1;
  for (let at = +negative; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) value = value * 10 + digit;
    else if (digit === -2 && point < 0) point = at;
    else return undefined;
  }
  if (text.length === +negative + (point < 0 ? 0 : 1)) return undefined;
  return new Decimal(negative, toBig(value), point < 0 ? 0 : point + 1 - text.length);
}

/** The exponent may be out of all range. */
function parse(context: Context, text: string): Decimal {
  const parts = NUMBER.exec(asciiNumeral(text));
  if (parts === null) return context.invalid(BAD_SYNTAX);
  const [, sign, whole, fraction = "", exponent = "0", endless, signaling, payload] = parts as (string | undefined)[];
  if (endless !== undefined) return infinity(sign === "-");
  if (whole === undefined) return new Decimal(sign === "-", BigInt(payload!), 0, signaling ? SIGNALING_NAN : QUIET_NAN);
  return new Decimal(sign === "-", BigInt(whole + fraction), Number(exponent) - fraction.length + 0);
}

function fromTuple(parts: Value[]): Decimal {
  if (parts.length !== 3) throw valueError("argument must be a sequence of length 3");
  const [sign, digits, last] = parts;
  if (intValue(sign) !== 0 && intValue(sign) !== 1) throw valueError("sign must be an integer with the value 0 or 1");
  const special = strValue(last);
  const exponent = special === undefined ? intValue(last) : 0;
  if (special !== undefined && !/^[FnN]$/.test(special)) {
    throw valueError("string argument in the third position must be 'F', 'n' or 'N'");
  }
  if (exponent === undefined) throw valueError("exponent must be an integer");
  if (exponent >= 2 ** 63 || exponent < -(2 ** 63)) throw overflowError("Python int too large to convert to C ssize_t");
  const values = Array.isArray(digits) ? Array.from(digits, (digit) => intValue(digit) ?? -1) : [-1];
  if (values.some((digit) => digit < 0 || digit > 9)) throw valueError("coefficient must be a tuple of digits");
  if (special === "F") return infinity(intValue(sign) === 1);
  const kind = special === undefined ? FINITE : special === "n" ? QUIET_NAN : SIGNALING_NAN;
  return new Decimal(intValue(sign) === 1, BigInt(values.join("")), Number(exponent), kind);
}

export function fromDouble(x: number): Decimal {
  if (Number.isNaN(x)) return new Decimal(false, 0n, 0, QUIET_NAN);
  if (!Number.isFinite(x)) return infinity(x < 0);
  const [numerator, denominator] = integerRatio(Math.abs(x));
  const places = bitLength(denominator) - 1;
  return new Decimal(signBit(x), numerator * 5n ** BigInt(places), 0 - places);
}

/** A Decimal or an int, which are what operators take. */
export function findOperand(value: Value): Decimal | undefined {
  if (value instanceof Decimal) return value;
  const integer = intValue(value);
  return integer === undefined ? undefined : fromInteger(integer);
}

export function operand(value: Value): Decimal {
  const found = findOperand(value);
  if (found === undefined) throw typeError(`conversion from ${typeName(value)} to Decimal is not supported`);
  return found;
}

export function fromIntOrFloat(value: Value): Decimal {
  const double = floatValue(value);
  if (double !== undefined) return fromDouble(double);
  if (intValue(value) === undefined) throw typeError("argument must be int or float");
  return operand(value);
}

function fromNonText(context: Context, value: Value): Decimal {
  const double = floatValue(value);
  if (double === undefined) return Array.isArray(value) ? fromTuple(value) : operand(value);
  context.pending |= FLOAT_OPERATION;
  return context.settle(fromDouble(double));
}

/** `Decimal(value)`, which keeps every digit. The context only says what an error does. */
export function exactDecimal(context: Context, value: Value): Decimal {
  const text = strValue(value);
  if (text === undefined && !Array.isArray(value)) return fromNonText(context, value);
  const short = text === undefined ? undefined : parseShort(text);
  if (short !== undefined) return short;
  // oxlint-disable-next-line no-control-regex -- Python counts these four as spaces.
  const trimmed = text?.replace(/^[\p{White_Space}\x1c-\x1f]+|[\p{White_Space}\x1c-\x1f]+$|_/gu, "");
  const x = trimmed === undefined ? fromNonText(context, value) : parse(context, trimmed);
  if (x.adjusted > 1e18 || x.exponent < -2e18) return context.settle(context.invalid());
  checkedExponent(x.exponent);
  return context.settle(x);
}

/** `Context.create_decimal`, which rounds, and takes no spaces or underscores. */
export function roundedDecimal(context: Context, value: Value = 0): Decimal {
  const text = strValue(value);
  const x = text === undefined ? fromNonText(context, value) : parse(context, text);
  const tooLong = x.isNaN && x.coefficient > 0n && x.digits > context.prec - context.clamp;
  return context.settle(tooLong ? context.invalid(BAD_SYNTAX) : apply(context, x));
}
