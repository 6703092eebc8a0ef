// The table of a Chinese, Japanese or Korean codec. A code is its bytes as one big-endian number.

const NOTHING = "\uffff";

export interface CodeTable {
  /** The table that this one lists the changes to. */
  base?: CodeTable;
  /** Runs of `first code in hex=characters`. */
  characters: string;
  /** In the same form: the characters that are not written as their lowest code. Code 0 means not at all. */
  irregular: string;
  /** In hex: the bytes that another must follow. */
  leads: string;
}

/** The codes of more than two bytes, which are computed or have a mark of their own. */
export interface LongCodes {
  /** How many bytes the code at this place has, if it is one of these. */
  size(data: Uint8Array, at: number): number | undefined;
  read?(code: Uint8Array): string | undefined;
  /** As Latin-1. */
  write?(point: number): string | undefined;
}

function forEachEntry(runs: string, visit: (code: number, character: string) => void): void {
  for (const [, first, characters] of runs.matchAll(/([\da-f]+)=([^ ]+)/g)) {
    for (let at = 0; at < characters.length; at++) visit(parseInt(first, 16) + at, characters[at]);
  }
}

export function charactersOf(table: CodeTable): Map<number, string> {
  const characters = table.base ? charactersOf(table.base) : new Map<number, string>();
  forEachEntry(table.characters, (code, character) =>
    character === NOTHING ? characters.delete(code) : characters.set(code, character),
  );
  return characters;
}

function asLatin1(code: number): string {
  return code === 0 ? "" : asLatin1(code >> 8) + String.fromCharCode(code & 0xff);
}

/** As Latin-1, or empty. */
export function codesOf(table: CodeTable): Map<string, string> {
  const highestFirst = [...charactersOf(table)].toSorted(([a], [b]) => b - a);
  const codes = new Map(highestFirst.map(([code, character]) => [character, asLatin1(code)]));
  forEachEntry(table.irregular, (code, character) => codes.set(character, asLatin1(code)));
  return codes;
}
