// Checking the fields of dates and times, and comparing values.
import {
  hasType,
  type Members,
  linked,
  method,
  NotImplemented,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { daysInMonth } from "../../host/time/calendar.ts";
import { cInt } from "../_io/errors.ts";
import { tzinfoType } from "./tzinfo.ts";
import type { Clock } from "./values.ts";

export const MAXYEAR = 9999;

export function field(value: Value | undefined, standard: number): number {
  if (value === undefined) return standard;
  return typeof value === "number" && (value | 0) === value ? value : cInt(value);
}

export function checkRange(name: string, value: number, least: number, most: number): number {
  if (value < least || value > most) throw valueError(`${name} must be in ${least}..${most}, not ${value}`);
  return value;
}

export function checkDate(year: number, month: number, day: number): void {
  const last = daysInMonth(checkRange("year", year, 1, MAXYEAR), checkRange("month", month, 1, 12));
  if (day < 1 || day > last)
    throw valueError(`day ${day} must be in range 1..${last} for month ${month} in year ${year}`);
}

export function checkZone(zone: Value): Value {
  if (zone === null || hasType(zone, tzinfoType)) return zone;
  throw typeError(`tzinfo argument must be None or of a tzinfo subclass, not type '${typeName(zone)}'`);
}

/** The arguments of a constructor or of `replace`, with those left out taken from `base`. */
export function clockOf(
  base: Clock,
  hour?: Value,
  minute?: Value,
  second?: Value,
  microsecond?: Value,
  tzinfo?: Value,
  fold?: Value,
): Clock {
  return {
    hour: field(hour, base.hour),
    minute: field(minute, base.minute),
    second: field(second, base.second),
    microsecond: field(microsecond, base.microsecond),
    tzinfo: tzinfo === undefined ? base.tzinfo : tzinfo,
    fold: field(fold, base.fold),
  };
}

export function checkClock(clock: Clock): Clock {
  checkRange("hour", clock.hour, 0, 23);
  checkRange("minute", clock.minute, 0, 59);
  checkRange("second", clock.second, 0, 59);
  checkRange("microsecond", clock.microsecond, 0, 999999);
  if (clock.fold !== 0 && clock.fold !== 1) throw valueError(`fold must be either 0 or 1, not ${clock.fold}`);
  checkZone(clock.tzinfo);
  return clock;
}

/** `compare` gives a sign, NaN for values that are only unequal, or `undefined` for a foreign type. */
export function comparisons<Self>(
  compare: (self: Self, other: Value, isOrdering: boolean) => number | undefined,
): Members {
  const operator = (isOrdering: boolean, test: (sign: number) => boolean): Members[string] =>
    method("value, /", (self: Self, other: Value) => {
      const sign = compare(self, other, isOrdering);
      return sign === undefined ? NotImplemented : test(sign);
    });
  return linked({
    __eq__: operator(false, (sign) => sign === 0),
    __ne__: operator(false, (sign) => sign !== 0),
    __lt__: operator(true, (sign) => sign < 0),
    __le__: operator(true, (sign) => sign <= 0),
    __gt__: operator(true, (sign) => sign > 0),
    __ge__: operator(true, (sign) => sign >= 0),
  });
}

export function padded(value: number, width = 2): string {
  return `${value}`.padStart(width, "0");
}
