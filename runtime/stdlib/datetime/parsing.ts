// Reading dates and times from text.
import { callMethod, type PyType, repr, strValue, typeError, type Value, valueError } from "../../core/index.ts";
import { type CivilDate, civilDate, dayNumber, daysInMonth, isoWeek, weekdayOf } from "../../host/time/calendar.ts";
import { importModule } from "../../modules/index.ts";
import { textArgument } from "../_io/errors.ts";
import { duration } from "./durations.ts";
import { checkClock, checkDate, checkRange, MAXYEAR } from "./fields.ts";
import { fixedTimezone, utc } from "./timezone.ts";
import { type Clock, MIDNIGHT, secondOfDay } from "./values.ts";

export function fromIsoWeek(year: number, week: number, weekday: number): CivilDate {
  const fourth = dayNumber(checkRange("year", year, 1, MAXYEAR), 1, 4);
  const monday = fourth - weekdayOf(fourth) + 7 * (week - 1);
  if (isoWeek(monday)[0] !== year) throw valueError(`Invalid week: ${week}`);
  if (weekday < 1 || weekday > 7) throw valueError(`Invalid weekday: ${weekday} (range is [1, 7])`);
  return civilDate(monday + weekday - 1);
}

function isoText(value: Value): string {
  const text = strValue(value);
  if (text === undefined) throw typeError("fromisoformat: argument must be str");
  return text;
}

function invalid(value: Value): never {
  throw valueError(`Invalid isoformat string: ${repr(value)}`);
}

function readDate(text: string, whole: Value): CivilDate {
  const [, year, , month, day, week, weekday = "1"] =
    /^(\d{4})(-?)(?:(\d\d)\2(\d\d)|W(\d\d)(?:\2(\d))?)$/.exec(text) ?? invalid(whole);
  if (week === undefined) return { year: +year, month: +month, day: +day };
  try {
    return fromIsoWeek(+year, +week, +weekday);
  } catch {
    return invalid(whole);
  }
}

function readClock(text: string, tzinfo: Value, whole: Value): Clock {
  const [, hour, , minute = "0", second = "0", fraction = ""] =
    /^(\d\d)(?:(:?)(\d\d)(?:\2(\d\d)(?:[.,](\d+))?)?)?$/.exec(text) ?? invalid(whole);
  return {
    hour: +hour,
    minute: +minute,
    second: +second,
    microsecond: +fraction.padEnd(6, "0").slice(0, 6),
    tzinfo,
    fold: 0,
  };
}

function readZone(text: string, whole: Value): Value {
  if (text === "" || text === "Z") return text === "" ? null : utc();
  const offset = readClock(text[0] === "Z" ? "" : text.slice(1), null, whole);
  const sign = text[0] === "-" ? -1 : 1;
  return fixedTimezone(duration(0, sign * secondOfDay(offset), sign * offset.microsecond));
}

/** The hour may be 24, for the midnight that ends the day. */
function readTime(text: string, whole: Value): [clock: Clock, isNextDay: boolean] {
  const zoneAt = text.search(/[Z+-]|$/);
  const clock = readClock(text.slice(0, zoneAt), readZone(text.slice(zoneAt), whole), whole);
  if (clock.hour !== 24) return [clock, false];
  if (clock.minute + clock.second + clock.microsecond > 0)
    throw valueError("minute, second, and microsecond must be 0 when hour is 24");
  return [{ ...clock, hour: 0 }, true];
}

export function parseIsoDate(value: Value): CivilDate {
  const date = readDate(isoText(value), value);
  checkDate(date.year, date.month, date.day);
  return date;
}

export function parseIsoTime(value: Value): Clock {
  return checkClock(readTime(isoText(value).replace(/^T/, ""), value)[0]);
}

/** Any one character may follow the date, even a digit or a hyphen, which makes week dates ambiguous. */
function dateLength(text: string): number {
  if (text[4] === "-") return text[5] !== "W" || (text[8] === "-" && !/\d/.test(text[10] ?? "")) ? 10 : 8;
  if (text[4] !== "W") return 8;
  const digits = /^\d*/.exec(text.slice(7))![0].length;
  return digits < 2 ? 7 + digits : 8 - (digits % 2);
}

export function parseIsoDateTime(value: Value): [CivilDate, Clock] {
  const text = isoText(value);
  const end = dateLength(text);
  let date = readDate(text.slice(0, end), value);
  const rest = text.slice(end + (text.codePointAt(end)! > 0xffff ? 2 : 1));
  const [clock, isNextDay] = text.length > end ? readTime(rest, value) : [MIDNIGHT, false];
  checkDate(date.year, date.month, date.day);
  if (isNextDay) date = civilDate(dayNumber(date.year, date.month, date.day + 1));
  checkRange("year", date.year, 1, MAXYEAR);
  return [date, checkClock(clock)];
}

const numericFormats = new Map<string, RegExp | null>();

/** A pattern for a format that has a year and only numbers, written at their full width. */
function numericPattern(format: string): RegExp | null {
  const isSimple =
    format.includes("%Y") && /^(%[YmdHMS]|%f(?![%\d])|[-/:.,T_ ])*$/.test(format) && !/(%.).*\1/.test(format);
  const digits = (code: string): string => (code === "Y" ? "4" : code === "f" ? "1,6" : "2");
  return isSimple
    ? new RegExp(
        `^${format.replaceAll(".", "\\.").replace(/%(.)/g, (_, code: string) => `(?<${code}>\\d{${digits(code)}})`)}$`,
      )
    : null;
}

/** The common cases of `strptime`. CPython's general parser takes the rest, and reports every error. */
export function parseNumeric(text: Value, format: Value): [CivilDate, Clock] | undefined {
  if (typeof text !== "string" || typeof format !== "string") return undefined;
  if (numericFormats.size > 100) numericFormats.clear();
  if (!numericFormats.has(format)) numericFormats.set(format, numericPattern(format));
  const found = numericFormats.get(format)?.exec(text)?.groups;
  if (found === undefined) return undefined;
  const { Y, m = "1", d = "1", H = "0", M = "0", S = "0", f = "" } = found;
  if (+Y < 1 || +m < 1 || +m > 12 || +d < 1 || +d > daysInMonth(+Y, +m) || +H > 23 || +M > 59 || +S > 59)
    return undefined;
  return [
    { year: +Y, month: +m, day: +d },
    { hour: +H, minute: +M, second: +S, microsecond: +f.padEnd(6, "0"), tzinfo: null, fold: 0 },
  ];
}

/** `parser` is a function of `_strptime`. */
export function parseGenerally(parser: string, cls: PyType, text: Value, format: Value): Value {
  textArgument("strptime() argument 1", text);
  textArgument("strptime() argument 2", format);
  return callMethod(importModule("_strptime"), parser, cls, text, format);
}
