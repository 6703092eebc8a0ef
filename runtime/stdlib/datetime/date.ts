// `date`.
import {
  allocate,
  builtinType,
  callMethod,
  classMethod,
  computed,
  constructor,
  float,
  getter,
  index,
  linked,
  type Members,
  method,
  NotImplemented,
  type PyType,
  tuple,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { type CivilDate, civilDate, DAY, isoWeek, weekdayOf } from "../../host/time/calendar.ts";
import { wallClock } from "../../host/time/clocks.ts";
import { localPeriod } from "../../host/time/local-zone.ts";
import { bytesOf } from "../../types/bytes/bytes.ts";
import { asctime } from "../time/strftime.ts";
import { structTime, timestampArgument } from "../time/struct-time.ts";
import { duration } from "./durations.ts";
import { checkDate, comparisons, field, MAXYEAR, padded } from "./fields.ts";
import { broken, formatMoment, formatSpecially, isoDate } from "./formatting.ts";
import { checkDay, newDate } from "./instants.ts";
import { isoCalendarDate } from "./iso-calendar-date.ts";
import { fromIsoWeek, parseGenerally, parseIsoDate, parseNumeric } from "./parsing.ts";
import { dateBytes, isMonth, pickledState } from "./pickling.ts";
import { type Clock, MIDNIGHT, PlainDate, type PyDate, PyDateTime, PyTimedelta } from "./values.ts";

/** The ordinal of 1970-01-01. */
const EPOCH_ORDINAL = 719163;

export function checkDateGiven(...given: (Value | undefined)[]): void {
  const at = given.indexOf(undefined);
  if (at >= 0) throw typeError(`function missing required argument '${["year", "month", "day"][at]}' (pos ${at + 1})`);
}

function create(cls: PyType, yearValue?: Value, monthValue?: Value, dayValue?: Value): Value {
  const state = monthValue === undefined ? pickledState("date", yearValue, 4, 2, isMonth) : undefined;
  if (state) return allocate(cls, PlainDate, state[0] * 256 + state[1], state[2], state[3]);
  const [year, month, day] = [field(yearValue, 0), field(monthValue, 0), field(dayValue, 0)];
  if (!(year && month && day)) checkDateGiven(yearValue, monthValue, dayValue);
  checkDate(year, month, day);
  return allocate(cls, PlainDate, year, month, day);
}

function fromFields(cls: PyType, { year, month, day }: CivilDate): Value {
  checkDate(year, month, day);
  return newDate(cls, year, month, day);
}

function moved(self: PyDate, days: number): Value {
  const { year, month, day } = civilDate(checkDay(self.days + days));
  return newDate(self.cls, year, month, day);
}

function isPlainDate(value: Value): value is PyDate {
  return value instanceof PlainDate;
}

function add(self: PyDate, other: Value): Value {
  return isPlainDate(self) && other instanceof PyTimedelta ? moved(self, other.days) : NotImplemented;
}

function subtract(self: Value, other: Value): Value {
  if (!isPlainDate(self)) return NotImplemented;
  if (other instanceof PyTimedelta) return moved(self, -other.days);
  return isPlainDate(other) ? duration(self.days - other.days, 0, 0) : NotImplemented;
}

function packed({ year, month, day }: PyDate): number {
  return year * 512 + month * 32 + day;
}

function replace(self: PyDate, year?: Value, month?: Value, day?: Value): Value {
  return fromFields(self.cls, {
    year: field(year, self.year),
    month: field(month, self.month),
    day: field(day, self.day),
  });
}

function clockOfDate(self: PyDate): Clock {
  return self instanceof PyDateTime ? self : MIDNIGHT;
}

function isoCalendar({ days }: PyDate): Value {
  return isoCalendarDate(...isoWeek(days), weekdayOf(days) + 1);
}

const constructors = (): Members =>
  linked({
    __new__: constructor("year?, month?, day?", create),
    today: classMethod("", (cls: PyType) => callMethod(cls, "fromtimestamp", float(wallClock()))),
    fromtimestamp: classMethod("timestamp, /", (cls: PyType, timestamp: Value) => {
      const seconds = timestampArgument(timestamp ?? field(timestamp, 0));
      return fromFields(cls, civilDate(Math.floor((seconds + localPeriod(seconds).offset) / DAY)));
    }),
    fromordinal: classMethod("ordinal, /", (cls: PyType, ordinal: Value) => {
      if (field(ordinal, 0) < 1) throw valueError("ordinal must be >= 1");
      return fromFields(cls, civilDate(field(ordinal, 0) - EPOCH_ORDINAL));
    }),
    fromisoformat: classMethod("date_string, /", (cls: PyType, text: Value) => fromFields(cls, parseIsoDate(text))),
    fromisocalendar: classMethod("year, week, day", (cls: PyType, ...given: Value[]) => {
      const [year, week, day] = given.slice(0, 3).map((part) => Number(index(part)));
      if (Math.max(year, week, day, -year, -week, -day) > 2 ** 31)
        throw valueError("ISO calendar component out of range");
      return fromFields(cls, fromIsoWeek(year, week, day));
    }),
    strptime: classMethod("string, format, /", (cls: PyType, text: Value, format: Value) => {
      const parsed = parseNumeric(text, format);
      return parsed ? fromFields(cls, parsed[0]) : parseGenerally("_strptime_datetime_date", cls, text, format);
    }),
    min: computed(() => new PlainDate(1, 1, 1)),
    max: computed(() => new PlainDate(MAXYEAR, 12, 31)),
    resolution: computed(() => duration(1, 0, 0)),
  });

export const dateType: PyType = builtinType(
  "datetime.date",
  () => ({
    doc: "date(year, month, day) --> date object",
    construct: (year: Value, month: Value, day?: Value, extra?: Value) =>
      day === undefined || extra !== undefined ? undefined : create(dateType, year, month, day),
    members: [
      constructors(),
      comparisons((self: PyDate, other) =>
        isPlainDate(self) && isPlainDate(other) ? packed(self) - packed(other) : undefined,
      ),
      linked({
        __repr__: method("", (self: PyDate) => `${typeName(self)}(${self.year}, ${self.month}, ${self.day})`),
        __str__: method("", (self: PyDate) => callMethod(self, "isoformat")),
        __format__: method("format_spec, /", formatSpecially),
        __hash__: method("", packed),
        __add__: method("value, /", add),
        __radd__: method("value, /", add),
        __sub__: method("value, /", subtract),
        __rsub__: method("value, /", (self: PyDate, other: Value) => subtract(other, self)),
        __reduce__: method("", (self: PyDate) => tuple([self.cls, tuple([bytesOf(Uint8Array.from(dateBytes(self)))])])),
        __replace__: method("*, year?, month?, day?", replace),
        replace: method("year?, month?, day?", replace),
        year: getter((self: PyDate) => self.year),
        month: getter((self: PyDate) => self.month),
        day: getter((self: PyDate) => self.day),
        toordinal: method("", (self: PyDate) => self.days + EPOCH_ORDINAL),
        weekday: method("", (self: PyDate) => weekdayOf(self.days)),
        isoweekday: method("", (self: PyDate) => weekdayOf(self.days) + 1),
        isocalendar: method("", isoCalendar),
        isoformat: method("", isoDate),
        timetuple: method("", (self: PyDate) => structTime(broken(self, MIDNIGHT), -1)),
        ctime: method("", (self: PyDate) =>
          asctime(broken(self, clockOfDate(self))).replace(/\d+$/, padded(self.year, 4)),
        ),
        strftime: method("format", (self: PyDate, format: Value) =>
          formatMoment(format, self, clockOfDate(self), self),
        ),
      }),
    ],
  }),
  () => PlainDate,
);
