// The bytes in which CPython pickles dates and times.
import { index, strValue, tuple, typeError, type Value, valueError, hasType } from "../../core/index.ts";
import type { CivilDate } from "../../host/time/calendar.ts";
import { bytesOf, PyBytes } from "../../types/bytes/bytes.ts";
import { tzinfoType } from "./tzinfo.ts";
import type { Clock } from "./values.ts";

export function dateBytes({ year, month, day }: CivilDate): number[] {
  return [year >> 8, year & 255, month, day];
}

export function clockBytes({ hour, minute, second, microsecond }: Clock): number[] {
  return [hour, minute, second, microsecond >> 16, (microsecond >> 8) & 255, microsecond & 255];
}

/** What `__reduce_ex__` gives. From protocol 4 on, the top bit of the byte at `foldAt` is the fold. */
export function reduced(self: Clock & { cls: Value }, bytes: number[], foldAt: number, protocol: Value): Value {
  if (index(protocol) > 3 && self.fold) bytes[foldAt] += 128;
  const state = bytesOf(Uint8Array.from(bytes));
  return tuple([self.cls, tuple(self.tzinfo === null ? [state] : [state, self.tzinfo])]);
}

/**
 * The bytes of a constructor's first argument, if it is a pickled state: one of this size, whose byte at `checkedAt`
 * is plausible. Python 2's pickles give it as a str.
 */
export function pickledState(
  kind: string,
  value: Value | undefined,
  size: number,
  checkedAt: number,
  isPlausible: (byte: number) => boolean,
): number[] | undefined {
  if (value === undefined || typeof value === "number") return undefined;
  const text = value instanceof PyBytes ? value.text : strValue(value);
  if (text?.length !== size || !isPlausible(text.charCodeAt(checkedAt) & (size === 4 ? 255 : 127))) return undefined;
  if (/[^\0-\xff]/.test(text))
    throw valueError(
      `Failed to encode latin1 string when unpickling a ${kind} object. pickle.load(data, encoding='latin1') is assumed.`,
    );
  return Array.from(text, (character) => character.charCodeAt(0));
}

export function isMonth(byte: number): boolean {
  return byte >= 1 && byte <= 12;
}

export function pickledClock(
  [hour, minute, second, high, middle, low]: number[],
  fold: number,
  tzinfo: Value = null,
): Clock {
  if (tzinfo !== null && !hasType(tzinfo, tzinfoType)) throw typeError("bad tzinfo state arg");
  return { hour, minute, second, microsecond: (high << 16) | (middle << 8) | low, tzinfo, fold };
}
