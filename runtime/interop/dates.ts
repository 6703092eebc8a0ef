// `Date` and `datetime`. A build that never uses `datetime` does not gain it for this.
import { builtinType, method, type PyType, valueError, type Value, allocate } from "../core/index.ts";
import { isLinked } from "../core/linking.ts";
import { refuse } from "../modules/left-out.ts";
import { datetimeType } from "../stdlib/datetime/datetime.ts";
import { atWallTime } from "../stdlib/datetime/instants.ts";
import { utc } from "../stdlib/datetime/timezone.ts";
import { utcOffset } from "../stdlib/datetime/tzinfo.ts";
import type { PyDateTime } from "../stdlib/datetime/values.ts";
import { JsProxy } from "./js-proxy.ts";

/** Nothing for a naive datetime, which names no instant. */
export function dateOf(moment: PyDateTime): Date | undefined {
  const offset = utcOffset(moment.tzinfo, moment);
  if (offset === undefined) return undefined;
  return new Date(moment.wall * 1000 + Math.floor((moment.microsecond - offset) / 1000));
}

/** Stands for a datetime in a build that has none. It can be kept and handed back, and refuses all else. */
const leftOutDatetimeType: PyType = builtinType(
  "datetime.datetime",
  () => {
    const leftOut = (): never => refuse("datetime", "datetime");
    const refusal = method("*args", leftOut);
    return { readAttribute: leftOut, members: { __repr__: refusal, __eq__: refusal, __lt__: refusal } };
  },
  () => class extends JsProxy {},
);

export function datetimeOf(date: Date): Value {
  const time = date.getTime();
  if (Number.isNaN(time)) throw valueError("an invalid Date cannot become a datetime");
  if (isLinked(datetimeType)) {
    const seconds = Math.floor(time / 1000);
    return atWallTime(datetimeType, seconds, (time - seconds * 1000) * 1000, utc(), 0);
  }
  return allocate(leftOutDatetimeType, JsProxy, new Date(time));
}
