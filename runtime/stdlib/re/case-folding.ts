// Which characters IGNORECASE takes for the same. The engine's `i` flag has other rules, and cannot be scoped.
import type { Folding } from "./syntax.ts";

export function lowerCase(code: number, folding: Folding): number {
  if (code < 128 || folding !== "unicode") return code >= 65 && code <= 90 && folding ? code + 32 : code;
  return String.fromCodePoint(code).toLowerCase().codePointAt(0)!;
}

/** No character from here on has a case. */
const END_OF_CASES = 0x20000;

const tables = new Map<number, number[][]>();

/** The classes of characters below `end` whose lower cases share an upper case, such as `s`, `S` and `ſ`. */
function caseClasses(end: number): number[][] {
  let table = tables.get(end);
  if (table !== undefined) return table;
  const classes = new Map<string, number[]>();
  for (let start = 0; start < end; start += 128) {
    const block = String.fromCodePoint(...Array.from({ length: 128 }, (_, offset) => start + offset));
    if (block.toLowerCase() === block.toUpperCase()) continue;
    for (let code = start; code < start + 128; code++) {
      const key = String.fromCodePoint(lowerCase(code, "unicode")).toUpperCase();
      classes.set(key, [...(classes.get(key) ?? []), code]);
    }
  }
  tables.set(end, (table = [...classes.values()].filter((members) => members.length > 1)));
  return table;
}

/** The ranges with the other cases of their members. With `latin1`, those beyond U+00FF may be left out. */
export function withOtherCases(ranges: number[], folding: Folding, latin1: boolean): number[] {
  if (folding === undefined || ranges.length === 0) return ranges;
  const isMember = (code: number): boolean => {
    for (let at = 0; at < ranges.length; at += 2) if (code >= ranges[at] && code <= ranges[at + 1]) return true;
    return false;
  };
  const end = folding === "ascii" ? 128 : latin1 && ranges.every((code) => code < 256) ? 256 : END_OF_CASES;
  const extended = ranges.slice();
  for (const members of caseClasses(end)) {
    if (members.some(isMember)) for (const code of members) if (!isMember(code)) extended.push(code, code);
  }
  return extended;
}
