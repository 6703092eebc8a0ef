// Making durations, and converting them to and from microseconds.
import {
  allocate,
  callMethod,
  floatValue,
  index,
  int,
  type Int,
  intValue,
  isTuple,
  overflowError,
  type PyType,
  typeError,
  typeName,
  type Value,
  valueError,
  zeroDivisionError,
} from "../../core/index.ts";
import { DAY } from "../../host/time/calendar.ts";
import { cInt } from "../_io/errors.ts";
import { MILLION, PyTimedelta } from "./values.ts";

export const MOST_DAYS = 999999999;

/** The parts are safe integers of any sign. */
export function duration(days: number, seconds: number, microseconds: number, cls?: PyType): PyTimedelta {
  const carried = Math.floor(microseconds / MILLION);
  const moreDays = Math.floor((seconds + carried) / DAY);
  const total = days + moreDays;
  if (Math.abs(total) > MOST_DAYS) throw overflowError(`days=${cInt(total)}; must have magnitude <= ${MOST_DAYS}`);
  const [second, microsecond] = [(seconds + carried - moreDays * DAY) | 0, (microseconds - carried * MILLION) | 0];
  return cls
    ? allocate(cls, PyTimedelta, total | 0, second, microsecond)
    : new PyTimedelta(total | 0, second, microsecond);
}

export function toMicroseconds({ days, seconds, microseconds }: PyTimedelta): bigint {
  return BigInt(days * DAY + seconds) * 1000000n + BigInt(microseconds);
}

export function fromMicroseconds(total: bigint, cls?: PyType): PyTimedelta {
  const perDay = 86400000000n;
  return duration(cInt(int(total / perDay)), 0, Number(total % perDay), cls);
}

export function floorDivide(dividend: bigint, divisor: bigint): bigint {
  if (divisor === 0n) throw zeroDivisionError("division by zero");
  const quotient = dividend / divisor;
  return dividend % divisor !== 0n && dividend < 0n !== divisor < 0n ? quotient - 1n : quotient;
}

/** Rounds half to even. */
export function divideNearest(dividend: bigint, divisor: bigint): bigint {
  if (divisor < 0n) return divideNearest(-dividend, -divisor);
  const quotient = floorDivide(dividend, divisor);
  const twice = 2n * (dividend - quotient * divisor);
  return twice > divisor || (twice === divisor && quotient % 2n !== 0n) ? quotient + 1n : quotient;
}

export function roundHalfEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

/** An int or a float as a numerator and a denominator. */
export function ratioOf(value: Value): [bigint, bigint] | undefined {
  const whole = intValue(value);
  if (whole !== undefined) return [BigInt(whole), 1n];
  if (floatValue(value) === undefined) return undefined;
  const ratio = callMethod(value, "as_integer_ratio");
  if (!isTuple(ratio))
    throw typeError(`unexpected return type from as_integer_ratio(): expected tuple, not '${typeName(ratio)}'`);
  if (ratio.length !== 2) throw valueError("as_integer_ratio() must return a 2-tuple");
  return [BigInt(index(ratio[0])), BigInt(index(ratio[1]))];
}

/** From the smallest to the largest, which is the order in which CPython adds up their fractions. */
const UNITS = [
  ["microseconds", 1],
  ["milliseconds", 1e3],
  ["seconds", 1e6],
  ["minutes", 6e7],
  ["hours", 36e8],
  ["days", 864e8],
  ["weeks", 6048e8],
] as const;

function sumOfUnits(amounts: Value[]): bigint {
  let total = 0n;
  let leftOver = 0;
  UNITS.forEach(([name, size], at) => {
    const amount: Int | undefined = intValue(amounts[at]) ?? floatValue(amounts[at]);
    if (amount === undefined)
      throw typeError(`unsupported type for timedelta ${name} component: ${typeName(amounts[at])}`);
    if (typeof amount === "bigint") return void (total += amount * BigInt(size));
    if (Number.isNaN(amount)) throw valueError("cannot convert float NaN to integer");
    if (!Number.isFinite(amount)) throw overflowError("cannot convert float infinity to integer");
    const fraction = (amount % 1) * size;
    total += BigInt(Math.trunc(amount)) * BigInt(size) + BigInt(Math.trunc(fraction));
    leftOver += fraction % 1;
  });
  const parity = Number(total % 2n);
  return (
    total + BigInt(Math.abs(leftOver % 1) === 0.5 ? roundHalfEven(leftOver + parity) - parity : Math.round(leftOver))
  );
}

function isInt32(value: Value): value is number {
  return typeof value === "number" && (value | 0) === value;
}

export function newDuration(
  cls: PyType | undefined,
  days: Value = 0,
  seconds: Value = 0,
  micros: Value = 0,
  millis: Value = 0,
  minutes: Value = 0,
  hours: Value = 0,
  weeks: Value = 0,
): PyTimedelta {
  if (
    isInt32(days) &&
    isInt32(seconds) &&
    isInt32(micros) &&
    isInt32(millis) &&
    isInt32(minutes) &&
    isInt32(hours) &&
    isInt32(weeks)
  )
    return duration(days + 7 * weeks, seconds + 60 * minutes + 3600 * hours, micros + 1000 * millis, cls);
  return fromMicroseconds(sumOfUnits([micros, millis, seconds, minutes, hours, days, weeks]), cls);
}
