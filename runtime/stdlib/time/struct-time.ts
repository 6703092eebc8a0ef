// `struct_time`, and timestamps as arguments.
import {
  findattr,
  floatValue,
  hasType,
  index,
  isTuple,
  overflowError,
  type PyType,
  typeError,
  type Value,
  valueError,
} from "../../core/index.ts";
import { osError } from "../../host/files/os-error.ts";
import { type CivilTime } from "../../host/time/calendar.ts";
import { wallClock } from "../../host/time/clocks.ts";
import { structSequenceType } from "../../types/struct-sequence.ts";
import { cInt } from "../_io/errors.ts";
import { type BrokenTime, brokenTime } from "./strftime.ts";

let type: PyType | undefined;

export function structTimeType(): PyType {
  const names = "year mon mday hour min sec wday yday isdst zone gmtoff".split(" ");
  return (type ??= structSequenceType(
    "time.struct_time",
    names.map((name) => `tm_${name}`),
    9,
  ));
}

export function structTime(time: CivilTime, isDst: number, zone: Value = null, offset: Value = null): Value {
  const { year, month, day, hour, minute, second, weekday, yearDay } = brokenTime(time);
  return structTimeType()([year, month, day, hour, minute, second, weekday, yearDay, isDst, zone, offset]);
}

/** Checks that a number of seconds fits C's types, as CPython does. */
export function checkedSeconds(seconds: number): number {
  if (Number.isNaN(seconds)) throw valueError("Invalid value NaN (not a number)");
  if (Math.abs(seconds) >= 2 ** 63) throw overflowError("timestamp out of range for platform time_t");
  if (Math.abs(seconds) > 2 ** 53) throw osError("EOVERFLOW");
  return seconds;
}

/** Whole seconds. `None` is now. */
export function timestampArgument(value: Value = null): number {
  return checkedSeconds(Math.floor(value === null ? wallClock() : (floatValue(value) ?? Number(index(value))))) + 0;
}

export interface TimeTuple extends BrokenTime {
  readonly isDst: number;
  readonly zone: Value;
  readonly offset: Value;
}

export function timeTuple(caller: string, value: Value): TimeTuple {
  if (!isTuple(value)) throw typeError("Tuple or struct_time argument required");
  if (value.length !== 9) throw typeError(`${caller}(): illegal time tuple argument`);
  const [year, month, day, hour, minute, second, weekday, yearDay, isDst] = value.map((item) => cInt(item));
  if (year < 1900 - 2 ** 31) throw overflowError("year out of range");
  const [zone, offset] = ["tm_zone", "tm_gmtoff"].map((name) =>
    hasType(value, structTimeType()) ? findattr(value, name)! : null,
  );
  return { year, month, day, hour, minute, second, weekday, yearDay, isDst, zone, offset };
}

/** Zero is allowed for any field, and means its lowest value. */
export function checkedTimeTuple(caller: string, value: Value): TimeTuple {
  const time = timeTuple(caller, value);
  const limits = [
    ["month", time.month, 12],
    ["day of month", time.day, 31],
    ["hour", time.hour, 23],
    ["minute", time.minute, 59],
    ["seconds", time.second, 61],
    ["day of week", time.weekday + 1, Infinity],
    ["day of year", time.yearDay, 366],
  ] as const;
  for (const [name, field, most] of limits) if (field < 0 || field > most) throw valueError(`${name} out of range`);
  return {
    ...time,
    month: time.month || 1,
    day: time.day || 1,
    yearDay: time.yearDay || 1,
    weekday: (time.weekday + 7) % 7,
  };
}
