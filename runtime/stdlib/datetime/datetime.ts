// `datetime`.
import {
  allocate,
  builtinType,
  callMethod,
  classMethod,
  computed,
  constructor,
  float,
  linked,
  type Members,
  method,
  NotImplemented,
  type PyType,
  typeError,
  typeName,
  type Value,
} from "../../core/index.ts";
import { deprecationWarningType } from "../../exceptions/types.ts";
import { warn } from "../../exceptions/warn.ts";
import { type CivilDate, civilTime, DAY } from "../../host/time/calendar.ts";
import { wallClock } from "../../host/time/clocks.ts";
import { soleCodePoint } from "../../types/str/code-points.ts";
import { structTime } from "../time/struct-time.ts";
import { checkDateGiven, dateType } from "./date.ts";
import { duration } from "./durations.ts";
import { checkClock, checkDate, checkZone, clockOf, comparisons, field, MAXYEAR } from "./fields.ts";
import { broken, clockArguments, isoDate, isoTime } from "./formatting.ts";
import {
  asTimezone,
  checkDay,
  fromTimestamp,
  newDateTime,
  shifted,
  timestampOf,
  utcFromTimestamp,
} from "./instants.ts";
import { parseGenerally, parseIsoDateTime, parseNumeric } from "./parsing.ts";
import { clockBytes, dateBytes, isMonth, pickledClock, pickledState, reduced } from "./pickling.ts";
import { CLOCK_PARAMETERS, clockMembers, microsecondOfDay } from "./time.ts";
import { askOffset, offsetMicroseconds, utcOffset } from "./tzinfo.ts";
import {
  type Clock,
  END_OF_DAY,
  MIDNIGHT,
  MILLION,
  PlainDate,
  PyDate,
  PyDateTime,
  PyTime,
  PyTimedelta,
  withZone,
} from "./values.ts";

type Given = Value | undefined;

function create(
  cls: PyType,
  y: Given,
  m: Given,
  d: Given,
  hour: Given,
  minute: Given,
  second: Given,
  micro: Given,
  zone: Given,
  fold?: Given,
): Value {
  const state = d === undefined ? pickledState("datetime", y, 10, 2, isMonth) : undefined;
  if (state) {
    const clock = pickledClock(state.slice(4), state[2] >> 7, m);
    return allocate(cls, PyDateTime, state[0] * 256 + state[1], state[2] & 127, state[3], clock);
  }
  const [year, month, day] = [field(y, 0), field(m, 0), field(d, 0)];
  if (!(year && month && day)) checkDateGiven(y, m, d);
  const clock = clockOf(MIDNIGHT, hour, minute, second, micro, zone, fold);
  checkDate(year, month, day);
  return allocate(cls, PyDateTime, year, month, day, checkClock(clock));
}

function fromParts(cls: PyType, [{ year, month, day }, clock]: [CivilDate, Clock]): Value {
  return newDateTime(cls, year, month, day, clock);
}

function replace(self: PyDateTime, y: Given, m: Given, d: Given, ...given: Given[]): Value {
  const [year, month, day] = [field(y, self.year), field(m, self.month), field(d, self.day)];
  const clock = clockOf(self, ...given);
  checkDate(year, month, day);
  return newDateTime(self.cls, year, month, day, checkClock(clock));
}

function combine(cls: PyType, date: Value, time: Value, zone?: Value): Value {
  if (!(date instanceof PyDate)) throw typeError(`combine() argument 1 must be datetime.date, not ${typeName(date)}`);
  if (!(time instanceof PyTime)) throw typeError(`combine() argument 2 must be datetime.time, not ${typeName(time)}`);
  return fromParts(cls, [date, zone === undefined ? time : withZone(time, checkZone(zone), time.fold)]);
}

function offsetWithFold(self: PyDateTime, fold: number): number | undefined {
  const { year, month, day, tzinfo } = self;
  if (tzinfo === null) return undefined;
  return utcOffset(
    tzinfo,
    fold === self.fold ? self : allocate(self.cls, PyDateTime, year, month, day, withZone(self, tzinfo, fold)),
  );
}

/** How much further ahead of UTC the first is, in microseconds, or NaN when only one is aware. */
function offsetDifference(a: PyDateTime, b: PyDateTime): number {
  if (a.tzinfo === b.tzinfo) return 0;
  const [first, second] = [utcOffset(a.tzinfo, a), utcOffset(b.tzinfo, b)];
  return first === second ? 0 : first! - second!;
}

function dependsOnFold(self: PyDateTime): boolean {
  return offsetWithFold(self, 0) !== offsetWithFold(self, 1);
}

function compare(self: PyDateTime, other: Value, isOrdering: boolean): number | undefined {
  if (!(other instanceof PyDateTime)) return undefined;
  if (self.tzinfo === other.tzinfo)
    return (
      self.year - other.year ||
      self.month - other.month ||
      self.day - other.day ||
      microsecondOfDay(self) - microsecondOfDay(other)
    );
  const offset = offsetDifference(self, other);
  if (Number.isNaN(offset) && isOrdering) throw typeError("can't compare offset-naive and offset-aware datetimes");
  const sign = (self.wall - other.wall) * MILLION + (self.microsecond - other.microsecond - offset);
  // So that equal values hash alike, a time in a fold or a gap equals none in another zone (PEP 495).
  const isExempt = sign === 0 && !isOrdering && (dependsOnFold(self) || dependsOnFold(other));
  return isExempt ? NaN : sign;
}

function moved(self: PyDateTime, { days, seconds, microseconds }: PyTimedelta, sign: number): Value {
  return shifted(self, sign * (days * DAY + seconds), sign * microseconds);
}

function add(self: PyDateTime, other: Value): Value {
  return other instanceof PyTimedelta ? moved(self, other, 1) : NotImplemented;
}

function subtract(self: Value, other: Value): Value {
  if (!(self instanceof PyDateTime)) return NotImplemented;
  if (other instanceof PyTimedelta) return moved(self, other, -1);
  if (!(other instanceof PyDateTime)) return NotImplemented;
  const offset = offsetDifference(self, other);
  if (Number.isNaN(offset)) throw typeError("can't subtract offset-naive and offset-aware datetimes");
  return duration(0, self.wall - other.wall, self.microsecond - other.microsecond - offset);
}

function hashMoment(self: PyDateTime): number {
  const { days, seconds, microseconds } = duration(
    self.days + 719165,
    0,
    microsecondOfDay(self) - (offsetWithFold(self, 0) ?? 0),
  );
  return (days * DAY + seconds) * 16381 + microseconds;
}

function isoFormat(self: PyDateTime, separator: Value = "T", timespec?: Value): string {
  if (typeof separator !== "string" || soleCodePoint(separator) === undefined)
    throw typeError(`isoformat() argument 1 must be a unicode character, not ${typeName(separator)}`);
  return isoDate(self) + separator + isoTime(self, self, timespec);
}

function timeTuple(self: PyDateTime): Value {
  const saving = askOffset(self.tzinfo, "dst", self);
  return structTime(broken(self, self), saving === null ? -1 : +(offsetMicroseconds(saving) !== 0));
}

function utcTimeTuple(self: PyDateTime): Value {
  const seconds = self.wall + Math.floor((self.microsecond - (utcOffset(self.tzinfo, self) ?? 0)) / MILLION);
  checkDay(Math.floor(seconds / DAY));
  return structTime(civilTime(seconds), 0);
}

function deprecatedUtc(name: string, replacement: string, cls: PyType, timestamp: Value): Value {
  const advice = `Use timezone-aware objects to represent datetimes in UTC: datetime.datetime.${replacement}datetime.UTC).`;
  warn(
    deprecationWarningType,
    `datetime.datetime.${name}() is deprecated and scheduled for removal in a future version. ${advice}`,
  );
  return utcFromTimestamp(cls, timestamp, null);
}

function reduce(self: PyDateTime, protocol: Value): Value {
  return reduced(self, [...dateBytes(self), ...clockBytes(self)], 2, protocol);
}

const parameters = (): string => `year?, month?, day?, ${CLOCK_PARAMETERS}`;

const constructors = (): Members =>
  linked({
    __new__: constructor(parameters(), create),
    now: classMethod("tz?", (cls: PyType, zone?: Value) => fromTimestamp(cls, wallClock(), zone)),
    utcnow: classMethod("", (cls: PyType) => deprecatedUtc("utcnow", "now(", cls, wallClock())),
    fromtimestamp: classMethod("timestamp, tz?", fromTimestamp),
    utcfromtimestamp: classMethod("timestamp, /", (cls: PyType, timestamp: Value) =>
      deprecatedUtc("utcfromtimestamp", "fromtimestamp(timestamp, ", cls, timestamp),
    ),
    combine: classMethod("date, time, tzinfo?", combine),
    fromisoformat: classMethod("date_string, /", (cls: PyType, text: Value) => fromParts(cls, parseIsoDateTime(text))),
    strptime: classMethod("string, format, /", (cls: PyType, text: Value, format: Value) => {
      const parsed = parseNumeric(text, format);
      return parsed ? fromParts(cls, parsed) : parseGenerally("_strptime_datetime_datetime", cls, text, format);
    }),
    min: computed(() => new PyDateTime(1, 1, 1, MIDNIGHT)),
    max: computed(() => new PyDateTime(MAXYEAR, 12, 31, END_OF_DAY)),
  });

export const datetimeType: PyType = builtinType(
  "datetime.datetime",
  () => ({
    doc: "datetime(year, month, day[, hour[, minute[, second[, microsecond[,tzinfo]]]]])",
    bases: [dateType],
    construct: (
      y: Given,
      m: Given,
      d: Given,
      hour: Given,
      minute: Given,
      second: Given,
      micro: Given,
      zone: Given,
      extra: Given,
    ) => (extra === undefined ? create(datetimeType, y, m, d, hour, minute, second, micro, zone) : undefined),
    members: [
      constructors(),
      clockMembers((self) => self),
      comparisons(compare),
      linked({
        __repr__: method(
          "",
          (self: PyDateTime) =>
            `${typeName(self)}(${self.year}, ${self.month}, ${self.day}, ${clockArguments(self, true)})`,
        ),
        __str__: method("", (self: PyDateTime) => callMethod(self, "isoformat", " ")),
        __hash__: method("", hashMoment),
        __add__: method("value, /", add),
        __radd__: method("value, /", add),
        __sub__: method("value, /", subtract),
        __rsub__: method("value, /", (self: PyDateTime, other: Value) => subtract(other, self)),
        __reduce_ex__: method("protocol, /", reduce),
        __reduce__: method("", (self: PyDateTime) => reduce(self, 2)),
        __replace__: method(parameters(), replace),
        replace: method(parameters(), replace),
        date: method("", ({ year, month, day }: PyDateTime) => new PlainDate(year, month, day)),
        time: method("", (self: PyDateTime) => new PyTime(withZone(self, null, self.fold))),
        timetz: method("", (self: PyDateTime) => new PyTime(self)),
        timestamp: method("", (self: PyDateTime) => float(timestampOf(self))),
        astimezone: method("tz?", asTimezone),
        isoformat: method("sep?, timespec?", isoFormat),
        timetuple: method("", timeTuple),
        utctimetuple: method("", utcTimeTuple),
      }),
    ],
  }),
  () => PyDateTime,
);
