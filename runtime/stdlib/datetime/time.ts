// `time`, and the members that `datetime` shares with it.
import {
  allocate,
  builtinType,
  callMethod,
  classMethod,
  computed,
  constructor,
  getter,
  linked,
  type Members,
  method,
  type PyType,
  typeError,
  typeName,
  type Value,
} from "../../core/index.ts";
import { duration } from "./durations.ts";
import { checkClock, clockOf, comparisons } from "./fields.ts";
import { clockArguments, formatMoment, formatSpecially, isoTime } from "./formatting.ts";
import { callWithClock } from "./instants.ts";
import { parseGenerally, parseIsoTime } from "./parsing.ts";
import { clockBytes, pickledClock, pickledState, reduced } from "./pickling.ts";
import { hashDuration } from "./timedelta.ts";
import { askName, askOffset, utcOffset } from "./tzinfo.ts";
import { type Clock, END_OF_DAY, MIDNIGHT, MILLION, PyTime, secondOfDay } from "./values.ts";

export const CLOCK_PARAMETERS = "hour?, minute?, second?, microsecond?, tzinfo?, *, fold?";

/** `argumentOf` gives what the zone is asked about. */
export function clockMembers(argumentOf: (self: Clock & Value) => Value): Members {
  return linked({
    hour: getter((self: Clock) => self.hour),
    minute: getter((self: Clock) => self.minute),
    second: getter((self: Clock) => self.second),
    microsecond: getter((self: Clock) => self.microsecond),
    tzinfo: getter((self: Clock) => self.tzinfo),
    fold: getter((self: Clock) => self.fold),
    utcoffset: method("", (self: Clock & Value) => askOffset(self.tzinfo, "utcoffset", argumentOf(self))),
    dst: method("", (self: Clock & Value) => askOffset(self.tzinfo, "dst", argumentOf(self))),
    tzname: method("", (self: Clock & Value) => askName(self.tzinfo, argumentOf(self))),
    resolution: computed(() => duration(0, 0, 1)),
  });
}

function create(cls: PyType, ...given: (Value | undefined)[]): Value {
  const state = given[2] === undefined ? pickledState("time", given[0], 6, 0, (hour) => hour < 24) : undefined;
  const clock = state
    ? pickledClock(state.with(0, state[0] & 127), state[0] >> 7, given[1])
    : checkClock(clockOf(MIDNIGHT, ...given));
  return allocate(cls, PyTime, clock);
}

function newTime(cls: PyType, clock: Clock): Value {
  return cls === timeType ? new PyTime(clock) : callWithClock(cls, [], clock);
}

function replace(self: PyTime, ...given: (Value | undefined)[]): Value {
  return newTime(self.cls, checkClock(clockOf(self, ...given)));
}

export function microsecondOfDay(clock: Clock): number {
  return secondOfDay(clock) * MILLION + clock.microsecond;
}

function compare(self: PyTime, other: Value, isOrdering: boolean): number | undefined {
  if (!(other instanceof PyTime)) return undefined;
  const difference = microsecondOfDay(self) - microsecondOfDay(other);
  if (self.tzinfo === other.tzinfo) return difference;
  const [own, theirs] = [utcOffset(self.tzinfo, null), utcOffset(other.tzinfo, null)];
  if ((own === undefined) === (theirs === undefined)) return difference - (own ?? 0) + (theirs ?? 0);
  if (isOrdering) throw typeError("can't compare offset-naive and offset-aware times");
  return NaN;
}

export const timeType: PyType = builtinType(
  "datetime.time",
  () => ({
    doc: "time([hour[, minute[, second[, microsecond[, tzinfo]]]]]) --> a time object",
    members: [
      clockMembers(() => null),
      comparisons(compare),
      linked({
        __new__: constructor(CLOCK_PARAMETERS, create),
        __repr__: method("", (self: PyTime) => `${typeName(self)}(${clockArguments(self, false)})`),
        __str__: method("", (self: PyTime) => callMethod(self, "isoformat")),
        __format__: method("format_spec, /", formatSpecially),
        __hash__: method("", (self: PyTime) =>
          hashDuration(duration(0, 0, microsecondOfDay(self) - (utcOffset(self.tzinfo, null) ?? 0))),
        ),
        __reduce_ex__: method("protocol, /", (self: PyTime, protocol: Value) =>
          reduced(self, clockBytes(self), 0, protocol),
        ),
        __reduce__: method("", (self: PyTime) => reduced(self, clockBytes(self), 0, 2)),
        __replace__: method(CLOCK_PARAMETERS, replace),
        replace: method(CLOCK_PARAMETERS, replace),
        isoformat: method("timespec?", (self: PyTime, timespec?: Value) => isoTime(self, null, timespec)),
        strftime: method("format", (self: PyTime, format: Value) =>
          formatMoment(format, { year: 1900, month: 1, day: 1 }, self, null),
        ),
        fromisoformat: classMethod("time_string, /", (cls: PyType, text: Value) => newTime(cls, parseIsoTime(text))),
        strptime: classMethod("string, format, /", (cls: PyType, text: Value, format: Value) =>
          parseGenerally("_strptime_datetime_time", cls, text, format),
        ),
        min: computed(() => new PyTime(MIDNIGHT)),
        max: computed(() => new PyTime(END_OF_DAY)),
      }),
    ],
  }),
  () => PyTime,
);
