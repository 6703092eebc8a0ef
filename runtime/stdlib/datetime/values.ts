// The layouts of dates, times and durations.
import { PyObject, type PyType, type Value } from "../../core/index.ts";
import { DAY, dayNumber } from "../../host/time/calendar.ts";
import { dateType } from "./date.ts";
import { datetimeType } from "./datetime.ts";
import { timeType } from "./time.ts";
import { timedeltaType } from "./timedelta.ts";

export const MILLION = 1000000;

export class PyTimedelta extends PyObject {
  declare readonly days: number;
  declare readonly seconds: number;
  declare readonly microseconds: number;

  constructor(days: number, seconds: number, microseconds: number) {
    super();
    this.days = days;
    this.seconds = seconds;
    this.microseconds = microseconds;
  }

  get cls(): PyType {
    return timedeltaType;
  }
}

/** What a date and a datetime share. */
export abstract class PyDate extends PyObject {
  declare readonly year: number;
  declare readonly month: number;
  declare readonly day: number;

  constructor(year: number, month: number, day: number) {
    super();
    this.year = year;
    this.month = month;
    this.day = day;
  }

  /** Since 1970. */
  get days(): number {
    return dayNumber(this.year, this.month, this.day);
  }
}

export class PlainDate extends PyDate {
  get cls(): PyType {
    return dateType;
  }
}

/** What a time and a datetime share. */
export interface Clock {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly microsecond: number;
  readonly tzinfo: Value;
  readonly fold: number;
}

export class PyTime extends PyObject implements Clock {
  declare readonly hour: number;
  declare readonly minute: number;
  declare readonly second: number;
  declare readonly microsecond: number;
  declare readonly tzinfo: Value;
  declare readonly fold: number;

  constructor(clock: Clock) {
    super();
    this.hour = clock.hour;
    this.minute = clock.minute;
    this.second = clock.second;
    this.microsecond = clock.microsecond;
    this.tzinfo = clock.tzinfo;
    this.fold = clock.fold;
  }

  get cls(): PyType {
    return timeType;
  }
}

export class PyDateTime extends PyDate implements Clock {
  declare readonly hour: number;
  declare readonly minute: number;
  declare readonly second: number;
  declare readonly microsecond: number;
  declare readonly tzinfo: Value;
  declare readonly fold: number;

  constructor(year: number, month: number, day: number, clock: Clock) {
    super(year, month, day);
    this.hour = clock.hour;
    this.minute = clock.minute;
    this.second = clock.second;
    this.microsecond = clock.microsecond;
    this.tzinfo = clock.tzinfo;
    this.fold = clock.fold;
  }

  get cls(): PyType {
    return datetimeType;
  }

  /** The seconds since 1970 on its own clock. */
  get wall(): number {
    return this.days * DAY + secondOfDay(this);
  }
}

export function secondOfDay({ hour, minute, second }: Clock): number {
  return hour * 3600 + minute * 60 + second;
}

export function withZone({ hour, minute, second, microsecond }: Clock, tzinfo: Value, fold: number): Clock {
  return { hour, minute, second, microsecond, tzinfo, fold };
}

export const MIDNIGHT: Clock = { hour: 0, minute: 0, second: 0, microsecond: 0, tzinfo: null, fold: 0 };
export const END_OF_DAY: Clock = { hour: 23, minute: 59, second: 59, microsecond: 999999, tzinfo: null, fold: 0 };
