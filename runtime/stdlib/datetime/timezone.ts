// `timezone`: a fixed offset from UTC.
import {
  builtinType,
  computed,
  constructor,
  linked,
  type Member,
  method,
  NotImplemented,
  PyObject,
  type PyType,
  repr,
  tuple,
  typeError,
  typeName,
  type Value,
} from "../../core/index.ts";
import { textArgument } from "../_io/errors.ts";
import { duration } from "./durations.ts";
import { offsetText } from "./formatting.ts";
import { shifted } from "./instants.ts";
import { hashDuration } from "./timedelta.ts";
import { checkFromUtc, checkOffset, offsetMicroseconds, tzinfoType } from "./tzinfo.ts";
import { PyDateTime, PyTimedelta } from "./values.ts";

class PyTimezone extends PyObject {
  declare readonly offset: PyTimedelta;
  declare readonly name: Value | undefined;

  constructor(offset: PyTimedelta, name?: Value) {
    super();
    this.offset = offset;
    this.name = name;
  }

  get cls(): PyType {
    return timezoneType;
  }
}

let utcZone: PyTimezone | undefined;

export function utc(): Value {
  return (utcZone ??= new PyTimezone(duration(0, 0, 0)));
}

export function fixedTimezone(offset: PyTimedelta, name?: Value): Value {
  return name === undefined && offsetMicroseconds(offset) === 0 ? utc() : new PyTimezone(checkOffset(offset), name);
}

function create(_cls: PyType, offset: Value, name?: Value): Value {
  if (!(offset instanceof PyTimedelta))
    throw typeError(
      `timezone() argument 1 must be datetime.timedelta, not ${offset === null ? "None" : typeName(offset)}`,
    );
  if (name !== undefined) textArgument("timezone() argument 2", name);
  return fixedTimezone(offset, name);
}

function nameOf({ name, offset }: PyTimezone): Value {
  const microseconds = offsetMicroseconds(offset);
  return name ?? (microseconds === 0 ? "UTC" : `UTC${offsetText(microseconds, ":")}`);
}

function initArguments({ offset, name }: PyTimezone): Value[] {
  return tuple(name === undefined ? [offset] : [offset, name]);
}

function constant(name: string, read: (self: PyTimezone) => Value): Member {
  return method("dt, /", (self: PyTimezone, moment: Value) => {
    if (moment === null || moment instanceof PyDateTime) return read(self);
    throw typeError(`${name}(dt) argument must be a datetime instance or None, not ${typeName(moment)}`);
  });
}

export const timezoneType: PyType = builtinType(
  "datetime.timezone",
  () => ({
    doc: "Fixed offset from UTC implementation of tzinfo.",
    bases: [tzinfoType],
    final: true,
    members: linked({
      __new__: constructor("offset, name?", create),
      __repr__: method("", (self: PyTimezone) =>
        self === utcZone
          ? "datetime.timezone.utc"
          : `datetime.timezone(${initArguments(self)
              .map((part) => repr(part))
              .join(", ")})`,
      ),
      __str__: method("", nameOf),
      __hash__: method("", (self: PyTimezone) => hashDuration(self.offset)),
      __eq__: method("value, /", (self: PyTimezone, other: Value) =>
        other instanceof PyTimezone
          ? offsetMicroseconds(self.offset) === offsetMicroseconds(other.offset)
          : NotImplemented,
      ),
      __getinitargs__: method("", initArguments),
      __getstate__: method("", () => null),
      utcoffset: constant("utcoffset", (self) => self.offset),
      tzname: constant("tzname", nameOf),
      dst: constant("dst", () => null),
      fromutc: method("dt, /", (self: PyTimezone, moment: Value) =>
        shifted(checkFromUtc(self, moment), 0, offsetMicroseconds(self.offset)),
      ),
      utc: computed(utc),
      min: computed(() => fixedTimezone(duration(-1, 60, 0))),
      max: computed(() => fixedTimezone(duration(1, -60, 0))),
    }),
  }),
  PyTimezone,
);
