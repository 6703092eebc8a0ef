// Zones in the notation of the TZ variable, such as `EST5EDT,M3.2.0,M11.1.0`.
import { DAY, dayNumber, daysInMonth, isLeapYear, modulo, weekdayOf } from "./calendar.ts";
import { fixedZone, type Zone } from "./zone.ts";

const NAME = "([A-Za-z]+|<[A-Za-z0-9+-]+>)";
const TIME = "([+-]?\\d{1,3}(?::\\d\\d){0,2})";
const CHANGE = `,(M\\d\\d?\\.\\d\\.\\d|J?\\d{1,3})(?:/${TIME})?`;

/** NaN when the hours are out of range. */
function secondsOf(text: string, mostHours: number): number {
  const [hours, minutes = 0, seconds = 0] = text.split(":").map((part) => Math.abs(Number(part)));
  return hours > mostHours ? NaN : (text[0] === "-" ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds);
}

/** NaN when a field is out of range. */
function dayOf(rule: string, year: number): number {
  const [first, week, weekday] = rule.replace(/[MJ]/, "").split(".").map(Number);
  if (rule[0] !== "M") {
    const skipsLeapDay = rule[0] === "J";
    if (first > 365 || (skipsLeapDay && first < 1)) return NaN;
    return dayNumber(year, 1, skipsLeapDay ? first + +(first >= 60 && isLeapYear(year)) : first + 1);
  }
  if (first < 1 || first > 12 || week < 1 || week > 5 || weekday > 6) return NaN;
  const start = dayNumber(year, first, 1);
  const day = modulo(weekday - 1 - weekdayOf(start), 7) + 7 * (week - 1);
  return start + (day < daysInMonth(year, first) ? day : day - 7);
}

export function parsePosixZone(text: string): Zone | undefined {
  const match = new RegExp(`^${NAME}${TIME}(?:${NAME}${TIME}?${CHANGE}${CHANGE})?$`).exec(text);
  if (match === null) return undefined;
  const [, name, west, dstName, dstWest, startDay, startTime = "2", endDay, endTime = "2"] = match;
  const offset = 0 - secondsOf(west, 24);
  const zone = fixedZone(offset, name.replace(/[<>]/g, ""));
  if (Number.isNaN(offset)) return undefined;
  if (!dstName) return zone;
  const dstOffset = dstWest ? 0 - secondsOf(dstWest, 24) : offset + 3600;
  const daylight = { offset: dstOffset, isDst: true, name: dstName.replace(/[<>]/g, ""), saving: dstOffset - offset };
  const transitionsIn = (year: number): [number, number] => [
    dayOf(startDay, year) * DAY + secondsOf(startTime, 167) - offset,
    dayOf(endDay, year) * DAY + secondsOf(endTime, 167) - dstOffset,
  ];
  return transitionsIn(2000).some(Number.isNaN)
    ? undefined
    : { ...zone, rule: { standard: zone.periods[0], daylight, transitionsIn } };
}
