// Making dates and datetimes, and moving between instants and what clocks show.
import {
  callMethod,
  callWith,
  floatValue,
  index,
  overflowError,
  type PyType,
  typeError,
  type Value,
} from "../../core/index.ts";
import { civilDate, DAY } from "../../host/time/calendar.ts";
import { localInstant, localPeriod } from "../../host/time/local-zone.ts";
import { checkedSeconds } from "../time/struct-time.ts";
import { dateType } from "./date.ts";
import { datetimeType } from "./datetime.ts";
import { duration, roundHalfEven } from "./durations.ts";
import { checkRange, checkZone, MAXYEAR } from "./fields.ts";
import { fixedTimezone } from "./timezone.ts";
import { utcOffset } from "./tzinfo.ts";
import { type Clock, MILLION, PlainDate, PyDateTime } from "./values.ts";

/** A subclass is called, so that its own constructor runs. The fields must be valid. */
export function newDate(cls: PyType, year: number, month: number, day: number): Value {
  return cls === dateType ? new PlainDate(year, month, day) : cls(year, month, day);
}

export function callWithClock(
  cls: PyType,
  date: number[],
  { hour, minute, second, microsecond, tzinfo, fold }: Clock,
): Value {
  return callWith(cls, [...date, hour, minute, second, microsecond, tzinfo], new Map(fold ? [["fold", fold]] : []));
}

export function newDateTime(cls: PyType, year: number, month: number, day: number, clock: Clock): Value {
  return cls === datetimeType ? new PyDateTime(year, month, day, clock) : callWithClock(cls, [year, month, day], clock);
}

const [FIRST_DAY, LAST_DAY] = [-719162, 2932896];

export function checkDay(days: number): number {
  if (days < FIRST_DAY || days > LAST_DAY) throw overflowError("date value out of range");
  return days;
}

/** The datetime whose own clock is this many seconds from 1970. */
export function atWallTime(cls: PyType, wall: number, microsecond: number, tzinfo: Value, fold: number): Value {
  const days = Math.floor(wall / DAY);
  const { year, month, day } = civilDate(days);
  const rest = (wall - days * DAY) | 0;
  const clock = {
    hour: (rest / 3600) | 0,
    minute: ((rest / 60) | 0) % 60,
    second: rest % 60,
    microsecond,
    tzinfo,
    fold,
  };
  return newDateTime(cls, checkRange("year", year, 1, MAXYEAR), month, day, clock);
}

/** Moves the clock, without regard to the zone. */
export function shifted(
  moment: PyDateTime,
  seconds: number,
  microseconds: number,
  tzinfo = moment.tzinfo,
  fold = 0,
): Value {
  const total = moment.microsecond + microseconds;
  const carried = Math.floor(total / MILLION);
  const wall = moment.wall + seconds + carried;
  checkDay(Math.floor(wall / DAY));
  return atWallTime(moment.cls, wall, (total - carried * MILLION) | 0, tzinfo, fold);
}

function splitTimestamp(timestamp: Value): [seconds: number, microsecond: number] {
  const value = floatValue(timestamp) ?? Number(index(timestamp));
  const microseconds = Number.isFinite(value) ? roundHalfEven((value % 1) * MILLION) : 0;
  const carried = Math.floor(microseconds / MILLION);
  return [checkedSeconds(Math.trunc(value)) + carried, (microseconds - carried * MILLION) | 0];
}

export function utcFromTimestamp(cls: PyType, timestamp: Value, zone: Value): Value {
  const [seconds, microsecond] = splitTimestamp(timestamp);
  return atWallTime(cls, seconds, microsecond, zone, 0);
}

export function fromTimestamp(cls: PyType, timestamp: Value, zone: Value = null): Value {
  if (checkZone(zone) !== null) return callMethod(zone, "fromutc", utcFromTimestamp(cls, timestamp, zone));
  const [seconds, microsecond] = splitTimestamp(timestamp);
  const { offset } = localPeriod(seconds);
  // Clocks show this time for the second time if they were put back, by at most a day, over it.
  const earlier = localPeriod(seconds - DAY).offset;
  const fold = earlier > offset && localPeriod(seconds + offset - earlier).offset === earlier;
  return atWallTime(cls, seconds + offset, microsecond, null, +fold);
}

export function timestampOf(self: PyDateTime): number {
  const offset = utcOffset(self.tzinfo, self);
  if (offset === undefined) {
    if (self.tzinfo !== null) throw typeError("can't subtract offset-naive and offset-aware datetimes");
    return localInstant(self.wall, self.fold === 1) + self.microsecond / MILLION;
  }
  const total = self.wall * MILLION + self.microsecond - offset;
  if (Math.abs(total) < 2 ** 52) return total / MILLION;
  const exact = BigInt(self.wall) * 1000000n + BigInt(self.microsecond - offset);
  return Number(`${exact}e-6`);
}

export function asTimezone(self: PyDateTime, target: Value = null): Value {
  if (checkZone(target) !== null && target === self.tzinfo) return self;
  const offset = utcOffset(self.tzinfo, self) ?? (self.wall - localInstant(self.wall, self.fold === 1)) * MILLION;
  const zone = target ?? localTimezone(self.wall + Math.floor((self.microsecond - offset) / MILLION));
  return callMethod(zone, "fromutc", shifted(self, 0, -offset, zone));
}

function localTimezone(seconds: number): Value {
  const { offset, name } = localPeriod(seconds);
  return fixedTimezone(duration(0, offset, 0), name);
}
