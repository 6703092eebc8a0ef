// The standard error handlers, on plain descriptions of a fault, so that they need no exception object.
import { latin1Text } from "../types/bytes/latin1.ts";
import { PyBytes } from "../types/bytes/bytes.ts";
import { hexEscape } from "../types/str/repr.ts";

/** A replacement, and how many bytes it stands for. `undefined` leaves the error to be raised. */
export type DecodeHandler = (
  data: Uint8Array,
  start: number,
  end: number,
  encoding: string,
) => [string, number] | undefined;

/** What to put in place of the characters in `bad`. `undefined` leaves the error to be raised. */
export type EncodeHandler = (bad: string, encoding: string) => string | PyBytes | undefined;

function eachPoint(text: string, replace: (point: number) => string): string {
  return text.replace(/./gsu, (character) => replace(character.codePointAt(0)!));
}

/** How many bytes a surrogate takes in a Unicode encoding, and whether the high one comes first. */
function surrogateForm(encoding: string): [size: number, bigEndian: boolean] | undefined {
  const match = /^utf[-_]?(?:8|(16|32)(?:[-_]?(be|le))?)$|^cp65001$/.exec(encoding.toLowerCase());
  return match === null ? undefined : [match[1] ? Number(match[1]) / 8 : 3, match[2] === "be"];
}

function writeSurrogate(point: number, [size, bigEndian]: [number, boolean]): string {
  if (size === 3) return String.fromCharCode(0xed, 0x80 | ((point >> 6) & 63), 0x80 | (point & 63));
  const bytes = [point & 255, point >> 8, 0, 0].slice(0, size);
  return String.fromCharCode(...(bigEndian ? bytes.reverse() : bytes));
}

function readSurrogate(data: Uint8Array, start: number, _end: number, encoding: string): [string, number] | undefined {
  const form = surrogateForm(encoding);
  if (form === undefined) return undefined;
  const bytes = data.slice(start, start + form[0]);
  const [low, high, last] = form[1] ? bytes.toReversed() : bytes;
  const point = form[0] === 3 ? 0xd000 | ((high & 63) << 6) | (last & 63) : low | (high << 8);
  if (point < 0xd800 || point > 0xdfff || writeSurrogate(point, form) !== latin1Text(bytes)) return undefined;
  return [String.fromCharCode(point), form[0]];
}

function escapeBytes(data: Uint8Array, start: number, end: number): [string, number] | undefined {
  let text = "";
  for (let at = start; at < end && at < start + 4 && data[at] >= 128; at++)
    text += String.fromCharCode(0xdc00 + data[at]);
  return text === "" ? undefined : [text, text.length];
}

export const DECODE_HANDLERS: Record<string, DecodeHandler> = {
  strict: () => undefined,
  ignore: (_, start, end) => ["", end - start],
  replace: (_, start, end) => ["\ufffd", end - start],
  backslashreplace: (data, start, end) => [eachPoint(latin1Text(data.slice(start, end)), hexEscape), end - start],
  surrogateescape: escapeBytes,
  surrogatepass: readSurrogate,
};

export const ENCODE_HANDLERS: Record<string, EncodeHandler> = {
  strict: () => undefined,
  ignore: () => "",
  replace: (bad) => eachPoint(bad, () => "?"),
  backslashreplace: (bad) => eachPoint(bad, hexEscape),
  xmlcharrefreplace: (bad) => eachPoint(bad, (point) => `&#${point};`),
  surrogateescape: (bad) =>
    /[^\udc80-\udcff]/.test(bad)
      ? undefined
      : new PyBytes(eachPoint(bad, (point) => String.fromCharCode(point - 0xdc00))),
  surrogatepass(bad, encoding) {
    const form = surrogateForm(encoding);
    return form && !/\P{Cs}/u.test(bad)
      ? new PyBytes(eachPoint(bad, (point) => writeSurrogate(point, form)))
      : undefined;
  },
};
