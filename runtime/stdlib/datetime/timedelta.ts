// `timedelta`.
import {
  builtinType,
  computed,
  constructor,
  float,
  getter,
  int,
  intValue,
  linked,
  type Member,
  type Members,
  method,
  NotImplemented,
  plural,
  type PyType,
  truediv,
  tuple,
  typeName,
  type Value,
} from "../../core/index.ts";
import { DAY } from "../../host/time/calendar.ts";
import { hash } from "../../types/hash.ts";
import {
  divideNearest,
  duration,
  floorDivide,
  fromMicroseconds,
  MOST_DAYS,
  newDuration,
  ratioOf,
  toMicroseconds,
} from "./durations.ts";
import { comparisons, padded } from "./fields.ts";
import { MILLION, PyTimedelta } from "./values.ts";

function combined(a: PyTimedelta, b: PyTimedelta, sign: number): PyTimedelta {
  return duration(a.days + sign * b.days, a.seconds + sign * b.seconds, a.microseconds + sign * b.microseconds);
}

function signed({ days, seconds, microseconds }: PyTimedelta, sign: number): PyTimedelta {
  return duration(sign * days, sign * seconds, sign * microseconds);
}

function withDuration(operation: (self: PyTimedelta, other: PyTimedelta) => Value): Member {
  return method("value, /", (self: PyTimedelta, other: Value) =>
    other instanceof PyTimedelta ? operation(self, other) : NotImplemented,
  );
}

function multiply(self: PyTimedelta, factor: Value): Value {
  if (typeof factor === "number" && (factor | 0) === factor) return signed(self, factor);
  const ratio = ratioOf(factor);
  return ratio ? fromMicroseconds(divideNearest(toMicroseconds(self) * ratio[0], ratio[1])) : NotImplemented;
}

function divide(self: PyTimedelta, divisor: Value): Value {
  if (divisor instanceof PyTimedelta) return truediv(int(toMicroseconds(self)), int(toMicroseconds(divisor)));
  const ratio = ratioOf(divisor);
  return ratio ? fromMicroseconds(divideNearest(toMicroseconds(self) * ratio[1], ratio[0])) : NotImplemented;
}

function divideWhole(self: PyTimedelta, divisor: Value): Value {
  if (divisor instanceof PyTimedelta) return int(floorDivide(toMicroseconds(self), toMicroseconds(divisor)));
  const whole = intValue(divisor);
  return whole === undefined ? NotImplemented : fromMicroseconds(floorDivide(toMicroseconds(self), BigInt(whole)));
}

function divmod(self: PyTimedelta, other: PyTimedelta): Value[] {
  const [dividend, divisor] = [toMicroseconds(self), toMicroseconds(other)];
  const quotient = floorDivide(dividend, divisor);
  return tuple([int(quotient), fromMicroseconds(dividend - quotient * divisor)]);
}

function totalSeconds(self: PyTimedelta): Value {
  const total = (self.days * DAY + self.seconds) * MILLION + self.microseconds;
  return Math.abs(total) < 2 ** 52 ? float(total / MILLION) : truediv(int(toMicroseconds(self)), MILLION);
}

function describe(self: PyTimedelta): string {
  const parts = (["days", "seconds", "microseconds"] as const).filter((name) => self[name] !== 0);
  return `${typeName(self)}(${parts.map((name) => `${name}=${self[name]}`).join(", ") || 0})`;
}

function asText({ days, seconds, microseconds }: PyTimedelta): string {
  const clock = `${(seconds / 3600) | 0}:${padded(((seconds / 60) | 0) % 60)}:${padded(seconds % 60)}`;
  return `${days ? `${days} day${plural(Math.abs(days))}, ` : ""}${clock}${microseconds ? `.${padded(microseconds, 6)}` : ""}`;
}

function parts({ days, seconds, microseconds }: PyTimedelta): Value {
  return tuple([days, seconds, microseconds]);
}

export function hashDuration(self: PyTimedelta): Value {
  return hash(parts(self));
}

const arithmetic = (): Members =>
  linked({
    __add__: withDuration((self, other) => combined(self, other, 1)),
    __radd__: withDuration((self, other) => combined(other, self, 1)),
    __sub__: withDuration((self, other) => combined(self, other, -1)),
    __rsub__: withDuration((self, other) => combined(other, self, -1)),
    __mul__: method("value, /", multiply),
    __rmul__: method("value, /", multiply),
    __truediv__: method("value, /", divide),
    __rtruediv__: withDuration((self, other) => divide(other, self)),
    __floordiv__: method("value, /", divideWhole),
    __rfloordiv__: withDuration((self, other) => divideWhole(other, self)),
    __mod__: withDuration((self, other) => divmod(self, other)[1]),
    __rmod__: withDuration((self, other) => divmod(other, self)[1]),
    __divmod__: withDuration(divmod),
    __rdivmod__: withDuration((self, other) => divmod(other, self)),
    __neg__: method("", (self: PyTimedelta) => signed(self, -1)),
    __pos__: method("", (self: PyTimedelta) => signed(self, 1)),
    __abs__: method("", (self: PyTimedelta) => signed(self, self.days < 0 ? -1 : 1)),
  });

export const timedeltaType: PyType = builtinType(
  "datetime.timedelta",
  () => ({
    doc: "Difference between two datetime values.",
    construct: (days: Value, seconds?: Value, microseconds?: Value, extra?: Value) =>
      extra === undefined ? newDuration(undefined, days, seconds, microseconds) : undefined,
    members: [
      arithmetic(),
      comparisons((self: PyTimedelta, other) =>
        other instanceof PyTimedelta
          ? self.days - other.days || self.seconds - other.seconds || self.microseconds - other.microseconds
          : undefined,
      ),
      linked({
        __new__: constructor("days?, seconds?, microseconds?, milliseconds?, minutes?, hours?, weeks?", newDuration),
        __repr__: method("", describe),
        __str__: method("", asText),
        __hash__: method("", hashDuration),
        __bool__: method("", (self: PyTimedelta) => self.days !== 0 || self.seconds !== 0 || self.microseconds !== 0),
        __reduce__: method("", (self: PyTimedelta) => tuple([self.cls, parts(self)])),
        total_seconds: method("", totalSeconds),
        days: getter((self: PyTimedelta) => self.days),
        seconds: getter((self: PyTimedelta) => self.seconds),
        microseconds: getter((self: PyTimedelta) => self.microseconds),
        min: computed(() => duration(-MOST_DAYS, 0, 0)),
        max: computed(() => duration(MOST_DAYS, DAY, -1)),
        resolution: computed(() => duration(0, 0, 1)),
      }),
    ],
  }),
  () => PyTimedelta,
);
