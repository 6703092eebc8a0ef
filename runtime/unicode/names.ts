// The names of characters, in both directions. The parser uses this too, so it imports nothing from the runtime.
import { unicodeAliases, unicodeBaseName } from "unicode-name";

const NUMBERED = /^[A-Z ]+-([0-9A-F]{4,5})$/;
const UNNAMED = /[\p{Cn}\p{Co}\p{Cs}]/u;
const LISTED = /[^\p{Cn}\p{Co}\p{Cs}\p{Unified_Ideograph}]|[\ufa0e-\ufa29]/u;

/** Filled in code point order, only as far as needed, since the names that programs use are mostly early. */
const byName = new Map<string, string>();
let scanned = 0;

export function nameOf(character: string): string | undefined {
  if (UNNAMED.test(character)) return undefined;
  // CPython 3.14 derives no names for Tangut ideographs.
  const name = unicodeBaseName(character);
  return name?.startsWith("TANGUT IDEOGRAPH-") ? undefined : name;
}

/** Ignores case, and knows aliases. */
export function characterNamed(spelling: string): string | undefined {
  const name = spelling.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
  const point = parseInt(NUMBERED.exec(name)?.[1] ?? "", 16);
  if (point >= 0 && nameOf(String.fromCodePoint(point)) === name) return String.fromCodePoint(point);
  while (!byName.has(name) && scanned < 0xf0000) {
    const character = String.fromCodePoint(scanned++);
    if (!LISTED.test(character)) continue;
    for (const known of [nameOf(character), ...Object.values(unicodeAliases(character) ?? {}).flat()]) {
      if (known !== undefined) byName.set(known, character);
    }
  }
  return byName.get(name);
}
