// `strftime`, as the GNU C library does it in the C locale.
import { type CivilTime, dayNumber, isoWeek, modulo, weekdayOf } from "../../host/time/calendar.ts";

export interface BrokenTime extends CivilTime {
  /** Monday is 0. */
  readonly weekday: number;
  /** From 1. */
  readonly yearDay: number;
}

/** What only some formats ask for. */
export interface ZoneFields {
  name(): string;
  /** `undefined` when it is not known. */
  offset(): number | undefined;
  instant(): number;
}

const WEEKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
const MONTHS = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
];

const COMPOSITES: Record<string, string | undefined> = {
  c: "%a %b %e %H:%M:%S %Y",
  D: "%m/%d/%y",
  x: "%m/%d/%y",
  F: "%Y-%m-%d",
  r: "%I:%M:%S %p",
  R: "%H:%M",
  T: "%H:%M:%S",
  X: "%H:%M:%S",
};

type Numeric = readonly [value: number, width: number, padding?: string];

function field(code: string, time: BrokenTime, zone: ZoneFields): Numeric | string | undefined {
  const { year, month, hour, weekday, yearDay } = time;
  switch (code) {
    case "Y":
      return [year, 1];
    case "m":
      return [month, 2];
    case "d":
      return [time.day, 2];
    case "H":
      return [hour, 2];
    case "M":
      return [time.minute, 2];
    case "S":
      return [time.second, 2];
    case "y":
      return [modulo(year, 100), 2];
    case "C":
      return [Math.floor(year / 100), 1];
    case "e":
      return [time.day, 2, " "];
    case "k":
      return [hour, 2, " "];
    case "I":
      return [hour % 12 || 12, 2];
    case "l":
      return [hour % 12 || 12, 2, " "];
    case "j":
      return [yearDay, 3];
    case "u":
      return [weekday + 1, 1];
    case "w":
      return [(weekday + 1) % 7, 1];
    case "U":
      return [Math.floor((yearDay + 6 - ((weekday + 1) % 7)) / 7), 2];
    case "W":
      return [Math.floor((yearDay + 6 - weekday) / 7), 2];
    case "G":
      return [isoWeek(dayNumber(year, 1, yearDay))[0], 1];
    case "g":
      return [modulo(isoWeek(dayNumber(year, 1, yearDay))[0], 100), 2];
    case "V":
      return [isoWeek(dayNumber(year, 1, yearDay))[1], 2];
    case "s":
      return [zone.instant(), 1];
    case "A":
      return WEEKDAYS[weekday];
    case "a":
      return WEEKDAYS[weekday].slice(0, 3);
    case "B":
      return MONTHS[month - 1];
    case "b":
    case "h":
      return MONTHS[month - 1].slice(0, 3);
    case "p":
      return hour < 12 ? "AM" : "PM";
    case "P":
      return hour < 12 ? "am" : "pm";
    case "Z":
      return zone.name();
    case "z":
      return offsetText(zone.offset());
    case "n":
      return "\n";
    case "t":
      return "\t";
    case "%":
      return "%";
  }
  const composite = COMPOSITES[code];
  return composite && strftime(composite, time, zone);
}

function offsetText(offset: number | undefined): string {
  if (offset === undefined) return "";
  const minutes = Math.floor(Math.abs(offset) / 60);
  return (offset < 0 ? "-" : "+") + `${Math.floor(minutes / 60) * 100 + (minutes % 60)}`.padStart(4, "0");
}

const PADDINGS: Record<string, string | undefined> = { _: " ", "-": "", 0: "0" };

function convert(code: string, flags: string, least: number, time: BrokenTime, zone: ZoneFields): string | undefined {
  const value = field(code, time, zone);
  if (value === undefined) return undefined;
  const chosen = flags === "" ? undefined : PADDINGS[flags.replace(/[#^]/g, "").slice(-1)];
  if (typeof value === "string") {
    const lowers = flags.includes("#") && "pZ".includes(code);
    const raises = code !== "P" && (flags.includes("^") || (flags.includes("#") && "aAbBh".includes(code)));
    return (lowers ? value.toLowerCase() : raises ? value.toUpperCase() : value).padStart(least, chosen || " ");
  }
  const padding = chosen ?? value[2] ?? "0";
  return `${value[0]}`.padStart(padding === "" ? least : Math.max(least, value[1]), padding || " ");
}

/** A directive that means nothing is left as it is. */
export function strftime(format: string, time: BrokenTime, zone: ZoneFields): string {
  return format.replace(
    /%([_\-0^#]*)(\d*)(?:E(?=[cCxXyY])|O(?=[bBCdeGghHIjklmMSuUVwWy]))?([a-zA-Z%])/g,
    (whole, flags: string, width: string, code: string) => convert(code, flags, Number(width), time, zone) ?? whole,
  );
}

export function brokenTime(time: CivilTime): BrokenTime {
  const { year, month, day, hour, minute, second } = time;
  const days = dayNumber(year, month, day);
  return { year, month, day, hour, minute, second, weekday: weekdayOf(days), yearDay: days - dayNumber(year, 1, 0) };
}

export function asctime(time: BrokenTime): string {
  return strftime(COMPOSITES.c!, time, undefined as never);
}
