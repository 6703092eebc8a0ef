// The `time` module.
import {
  callMethod,
  callWith,
  computed,
  findIndex,
  float,
  floatValue,
  func,
  getattr,
  index,
  int,
  linked,
  type Member,
  type Members,
  nativeModule,
  overflowError,
  type PyModule,
  str,
  tuple,
  typeError,
  typeName,
  type Value,
  valueError,
  writeOwn,
} from "../../core/index.ts";
import { osError } from "../../host/files/os-error.ts";
import { civilTime, DAY, epochSeconds, modulo } from "../../host/time/calendar.ts";
import { monotonicClock, processorClock, wallClock } from "../../host/time/clocks.ts";
import { forgetLocalZone, localInstant, localPeriod } from "../../host/time/local-zone.ts";
import type { Period } from "../../host/time/zone.ts";
import { waitHooks, waitUntil } from "../../host/wait.ts";
import { importModule } from "../../modules/index.ts";
import { cInt, textArgument } from "../_io/errors.ts";
import { asctime, strftime } from "./strftime.ts";
import {
  checkedTimeTuple,
  structTime,
  structTimeType,
  timestampArgument,
  type TimeTuple,
  timeTuple,
} from "./struct-time.ts";

function inSeconds(clock: () => number): Member {
  return func("", () => float(clock()));
}

function nanoseconds(seconds: number): Value {
  const whole = Math.floor(seconds);
  return int(BigInt(whole) * 1000000000n + BigInt(Math.floor((seconds - whole) * 1e9)));
}

function inNanoseconds(clock: () => number): Member {
  return func("", () => nanoseconds(clock()));
}

function readClock(id: Value): number {
  const clock = [wallClock, monotonicClock, processorClock, processorClock][cInt(id)] as (() => number) | undefined;
  if (clock === undefined) throw osError("EINVAL");
  return clock();
}

function clockInfo(nameValue: Value): Value {
  const name = textArgument("get_clock_info() argument 1", nameValue);
  if (!["time", "monotonic", "perf_counter", "process_time", "thread_time"].includes(name))
    throw valueError("unknown clock");
  const implementation = name.endsWith("_time") ? "process.cpuUsage()" : "performance.now()";
  const fields = { adjustable: name === "time", implementation, monotonic: name !== "time", resolution: 1e-6 };
  return callWith(getattr(importModule("types"), "SimpleNamespace"), [], new Map(Object.entries(fields)));
}

function sleep(duration: Value): void {
  const seconds = floatValue(duration) ?? findIndex(duration);
  if (seconds === undefined)
    throw typeError(`'${typeName(duration)}' object cannot be interpreted as an integer or float`);
  if (Number.isNaN(seconds)) throw valueError("Invalid value NaN (not a number)");
  if (Math.abs(Number(seconds)) > 2 ** 63 / 1e9) throw overflowError("timestamp out of range for platform time_t");
  if (seconds < 0) throw valueError("sleep length must be non-negative");
  const milliseconds = Number(seconds) * 1000;
  if (waitHooks.sleep) waitHooks.sleep(milliseconds);
  else waitUntil(performance.now() + milliseconds);
}

function localtime(timestamp?: Value): Value {
  const seconds = timestampArgument(timestamp);
  const { offset, isDst, name } = localPeriod(seconds);
  return structTime(civilTime(seconds + offset), +isDst, name, offset);
}

function mktime(time: TimeTuple): number {
  const year = time.year + Math.floor((time.month - 1) / 12);
  const wall = epochSeconds({ ...time, year, month: modulo(time.month - 1, 12) + 1 });
  if (!Number.isSafeInteger(wall)) throw overflowError("mktime argument out of range");
  const instant = localInstant(wall, false);
  if (time.isDst < 0) return instant;
  // The flag says which kind of offset to use, even in the other half of the year.
  const candidates = [0, -1, 1, -90, 90, -180, 180].map((days) => localPeriod(instant + days * DAY));
  const period = candidates.find(({ isDst }) => isDst === time.isDst > 0);
  return period ? wall - period.offset : instant - (time.isDst > 0 ? 3600 : 0);
}

/** Standard and daylight saving time, as they are this year. */
function seasons(): [standard: Period, daylight: Period] {
  const year = 365.25 * DAY;
  const start = Math.floor(wallClock() / year) * year;
  const [january, july] = [localPeriod(start), localPeriod(start + year / 2)];
  return january.offset > july.offset ? [july, january] : [january, july];
}

function formatTime(format: Value, value: Value = localtime()): string {
  const pattern = textArgument("strftime() argument 1", format);
  const time = checkedTimeTuple("strftime", value);
  return strftime(pattern, time, {
    name: () => (time.zone === null ? (time.isDst < 0 ? "" : seasons()[+(time.isDst > 0)].name) : str(time.zone)),
    offset: () => (time.isDst < 0 ? undefined : Number(index(time.offset ?? 0))),
    instant: () => mktime(time),
  });
}

const zoneVariables = {
  timezone: (): Value => 0 - seasons()[0].offset,
  altzone: (): Value => 0 - seasons()[1].offset,
  daylight: (): Value => +(seasons()[0].offset !== seasons()[1].offset),
  tzname: (): Value => tuple(seasons().map(({ name }) => name)),
};

const clockMembers = (): Members =>
  linked({
    time: inSeconds(wallClock),
    time_ns: inNanoseconds(wallClock),
    monotonic: inSeconds(monotonicClock),
    monotonic_ns: inNanoseconds(monotonicClock),
    perf_counter: inSeconds(monotonicClock),
    perf_counter_ns: inNanoseconds(monotonicClock),
    process_time: inSeconds(processorClock),
    process_time_ns: inNanoseconds(processorClock),
    thread_time: inSeconds(processorClock),
    thread_time_ns: inNanoseconds(processorClock),
    clock_gettime: func("clk_id, /", (id: Value) => float(readClock(id))),
    clock_gettime_ns: func("clk_id, /", (id: Value) => nanoseconds(readClock(id))),
    clock_getres: func("clk_id, /", (id: Value) => (readClock(id), 1e-6)),
    CLOCK_REALTIME: 0,
    CLOCK_MONOTONIC: 1,
    CLOCK_PROCESS_CPUTIME_ID: 2,
    CLOCK_THREAD_CPUTIME_ID: 3,
    get_clock_info: func("name, /", clockInfo),
    sleep: func("seconds, /", sleep),
  });

const calendarMembers = (module: PyModule): Members =>
  linked({
    struct_time: computed(structTimeType),
    _STRUCT_TM_ITEMS: 11,
    gmtime: func("seconds?, /", (timestamp?: Value) =>
      structTime(civilTime(timestampArgument(timestamp)), 0, "GMT", 0),
    ),
    localtime: func("seconds?, /", localtime),
    mktime: func("tuple, /", (time: Value) => float(mktime(timeTuple("mktime", time)))),
    asctime: func("tuple?, /", (time: Value = localtime()) => asctime(checkedTimeTuple("asctime", time))),
    ctime: func("seconds?, /", (timestamp?: Value) => asctime(timeTuple("ctime", localtime(timestamp)))),
    strftime: func("format, tuple?, /", formatTime),
    strptime: func("*args", (args: Value[]) => callMethod(importModule("_strptime"), "_strptime_time", ...args)),
    timezone: computed(zoneVariables.timezone),
    altzone: computed(zoneVariables.altzone),
    daylight: computed(zoneVariables.daylight),
    tzname: computed(zoneVariables.tzname),
    tzset: func("", () => {
      forgetLocalZone();
      for (const [name, read] of Object.entries(zoneVariables)) writeOwn(module, name, read());
    }),
  });

export default nativeModule("time", (module) => [clockMembers(), calendarMembers(module)]);
