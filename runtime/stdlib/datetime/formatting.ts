// Dates and times as text.
import { callMethod, repr, str, strValue, typeError, typeName, type Value, valueError } from "../../core/index.ts";
import { type CivilDate, epochSeconds } from "../../host/time/calendar.ts";
import { localInstant } from "../../host/time/local-zone.ts";
import { textArgument } from "../_io/errors.ts";
import { type BrokenTime, brokenTime, strftime } from "../time/strftime.ts";
import { padded } from "./fields.ts";
import { askName, utcOffset } from "./tzinfo.ts";
import { type Clock, MILLION } from "./values.ts";

export function offsetText(microseconds: number | undefined, separator: string): string {
  if (microseconds === undefined) return "";
  const fraction = Math.abs(microseconds) % MILLION;
  const seconds = (Math.abs(microseconds) - fraction) / MILLION;
  const parts = [(seconds / 3600) | 0, ((seconds / 60) | 0) % 60];
  if (seconds % 60 || fraction) parts.push(seconds % 60);
  return (
    (microseconds < 0 ? "-" : "+") +
    parts.map((part) => padded(part)).join(separator) +
    (fraction ? `.${padded(fraction, 6)}` : "")
  );
}

export function isoDate({ year, month, day }: CivilDate): string {
  return `${padded(year, 4)}-${padded(month)}-${padded(day)}`;
}

const LENGTHS = new Map([
  ["hours", 2],
  ["minutes", 5],
  ["seconds", 8],
  ["milliseconds", 12],
  ["microseconds", 15],
]);

/** `argument` is what the zone is asked about. */
export function isoTime(clock: Clock, argument: Value, timespec: Value = "auto"): string {
  const { hour, minute, second, microsecond, tzinfo } = clock;
  const name = textArgument("isoformat() argument 'timespec'", timespec);
  const length = name === "auto" ? (microsecond ? 15 : 8) : LENGTHS.get(name);
  if (length === undefined) throw valueError("Unknown timespec value");
  const text = `${padded(hour)}:${padded(minute)}:${padded(second)}${length > 8 ? `.${padded(microsecond, 6)}` : ""}`;
  return text.slice(0, length) + offsetText(utcOffset(tzinfo, argument), ":");
}

/** The arguments of a repr from the hour on. */
export function clockArguments(
  { hour, minute, second, microsecond, tzinfo, fold }: Clock,
  isFoldFirst: boolean,
): string {
  const numbers = [hour, minute, second, microsecond].slice(0, microsecond ? 4 : second ? 3 : 2);
  const keywords = [tzinfo === null ? "" : `, tzinfo=${repr(tzinfo)}`, fold ? ", fold=1" : ""];
  return numbers.join(", ") + (isFoldFirst ? keywords.reverse() : keywords).join("");
}

export function broken({ year, month, day }: CivilDate, { hour, minute, second }: Clock): BrokenTime {
  return brokenTime({ year, month, day, hour, minute, second });
}

function escapedName(name: Value): string {
  const text = typeof name === "string" ? name.replaceAll("%", "%%") : strValue(callMethod(name, "replace", "%", "%%"));
  if (text === undefined) throw typeError("tzname.replace() did not return a string");
  return text;
}

export function formatMoment(format: Value, date: CivilDate, clock: Clock, argument: Value): string {
  const time = broken(date, clock);
  const own = (directive: string): string => {
    if (directive === "%f") return padded(clock.microsecond, 6);
    if (directive === "%Z") return escapedName(askName(clock.tzinfo, argument) ?? "");
    if (directive.endsWith("z")) return offsetText(utcOffset(clock.tzinfo, argument), directive.slice(1, -1));
    // The C library does not pad a year below 1000.
    if (date.year >= 1000 || directive === "%%") return directive;
    return directive
      .replace("%F", "%Y-%m-%d")
      .replace(/%([YG])/, "%4$1")
      .replace("%C", "%2C");
  };
  const pattern = textArgument("strftime() argument 1", format).replace(/%(:z|[%zZfYGFC])/g, own);
  return strftime(pattern, time, {
    name: () => "",
    offset: () => undefined,
    instant: () => localInstant(epochSeconds(time), false),
  });
}

export function formatSpecially(self: Value, spec: Value): Value {
  const text = strValue(spec);
  if (text === undefined) throw typeError(`__format__() argument 1 must be str, not ${typeName(spec)}`);
  return text === "" ? str(self) : callMethod(self, "strftime", spec);
}
