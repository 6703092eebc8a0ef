// `tzinfo`, and asking one about a time.
import {
  allocate,
  builtinType,
  call,
  callMethod,
  constructor,
  findattr,
  linked,
  type Member,
  method,
  notImplementedError,
  type PyType,
  repr,
  strValue,
  tuple,
  typeError,
  typeName,
  typeOf,
  type Value,
  valueError,
} from "../../core/index.ts";
import { DAY } from "../../host/time/calendar.ts";
import { shifted } from "./instants.ts";
import { MILLION, PyDateTime, PyTimedelta } from "./values.ts";

export function checkOffset(offset: PyTimedelta): PyTimedelta {
  if (offset.days === 0 || (offset.days === -1 && offset.seconds + offset.microseconds > 0)) return offset;
  const range = "-timedelta(hours=24) and timedelta(hours=24)";
  throw valueError(`offset must be a timedelta strictly between ${range}, not ${repr(offset)}`);
}

/** `argument` is the datetime, or `None` for a time. */
export function askOffset(zone: Value, name: "utcoffset" | "dst", argument: Value): PyTimedelta | null {
  const offset = zone === null ? null : callMethod(zone, name, argument);
  if (offset === null) return null;
  if (offset instanceof PyTimedelta) return checkOffset(offset);
  throw typeError(`tzinfo.${name}() must return None or timedelta, not '${typeName(offset)}'`);
}

export function askName(zone: Value, argument: Value): Value {
  const name = zone === null ? null : callMethod(zone, "tzname", argument);
  if (name === null || strValue(name) !== undefined) return name;
  throw typeError(`tzinfo.tzname() must return None or a string, not '${typeName(name)}'`);
}

export function offsetMicroseconds({ days, seconds, microseconds }: PyTimedelta): number {
  return (days * DAY + seconds) * MILLION + microseconds;
}

/** In microseconds. `undefined` means that the value is naive. */
export function utcOffset(zone: Value, argument: Value): number | undefined {
  const offset = askOffset(zone, "utcoffset", argument);
  return offset === null ? undefined : offsetMicroseconds(offset);
}

export function checkFromUtc(zone: Value, value: Value): PyDateTime {
  if (!(value instanceof PyDateTime)) throw typeError("fromutc: argument must be a datetime");
  if (value.tzinfo !== zone) throw valueError("fromutc: dt.tzinfo is not self");
  return value;
}

function fromUtc(self: Value, value: Value): Value {
  const moment = checkFromUtc(self, value);
  const offset = utcOffset(self, moment);
  if (offset === undefined) throw valueError("fromutc: non-None utcoffset() result required");
  const saving = askOffset(self, "dst", moment);
  if (saving === null) throw valueError("fromutc: non-None dst() result required");
  const standard = shifted(moment, 0, offset - offsetMicroseconds(saving)) as PyDateTime;
  const actual = askOffset(self, "dst", standard);
  if (actual === null) throw valueError("fromutc: tz.dst() gave inconsistent results; cannot convert");
  return offsetMicroseconds(actual) === 0 ? standard : shifted(standard, 0, offsetMicroseconds(actual));
}

function abstract(name: string): Member {
  return method("dt, /", () => {
    throw notImplementedError(`a tzinfo subclass must implement ${name}()`);
  });
}

export const tzinfoType: PyType = builtinType("datetime.tzinfo", () => ({
  doc: "Abstract base class for time zone info objects.",
  members: linked({
    __new__: constructor("*args, **kwargs", (cls: PyType) => allocate(cls, Object as never)),
    __reduce__: method("", (self: Value) => {
      const initArguments = findattr(self, "__getinitargs__");
      return tuple([typeOf(self), initArguments ? call(initArguments) : tuple([]), callMethod(self, "__getstate__")]);
    }),
    tzname: abstract("tzname"),
    utcoffset: abstract("utcoffset"),
    dst: abstract("dst"),
    fromutc: method("dt, /", fromUtc),
  }),
}));
