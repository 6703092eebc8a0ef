// Sets of characters: as a table for Latin-1, and as the source of a RegExp.
import { withOtherCases } from "./case-folding.ts";
import { canBeEmpty, type CharacterSet, type Node } from "./syntax.ts";

const ASCII_CATEGORIES: Record<string, string> = { d: "0-9", s: "\\t-\\r ", w: "0-9A-Za-z_" };
const UNICODE_CATEGORIES: Record<string, string> = {
  d: "\\p{Nd}",
  s: "\\t-\\r\\x1c-\\x1f\\x85\\p{Z}",
  w: "\\p{L}\\p{N}_",
};

/** The first and last character of each range of a category: those of ASCII, and those that Unicode adds to Latin-1. */
const LATIN1_CATEGORIES: Record<string, [string, string]> = {
  d: ["09", ""],
  s: ["\t\r  ", "\x1c\x1f\x85\x85\xa0\xa0"],
  w: ["09AZ__az", "ªª²³µµ¹º¼¾ÀÖØöøÿ"],
};

function tableOf(ranges: readonly number[]): Uint8Array {
  const table = new Uint8Array(256);
  for (let at = 0; at < ranges.length; at += 2) table.fill(1, ranges[at], ranges[at + 1] + 1);
  return table;
}

/** Patterns have most of their sets in common. */
const knownSets = new Map<string, Uint8Array>();
const knownSources = new WeakMap<Uint8Array, string>();

/** 1 for each member below U+0100. */
export function latin1Members(set: CharacterSet): Uint8Array {
  if (set.members !== undefined) return set.members;
  const key = `${set.ranges.join()} ${set.categories} ${set.negated} ${set.unicode} ${set.folding}`;
  if (knownSets.size >= 1000) knownSets.clear();
  if (!knownSets.has(key)) knownSets.set(key, listMembers(set));
  return (set.members = knownSets.get(key)!);
}

function listMembers(set: CharacterSet): Uint8Array {
  const members = tableOf(withOtherCases(set.ranges, set.folding, true));
  for (const letter of set.categories) {
    const [ascii, more] = LATIN1_CATEGORIES[letter.toLowerCase()];
    const category = tableOf(Array.from(set.unicode ? ascii + more : ascii, (end) => end.charCodeAt(0)));
    for (let code = 0; code < 256; code++) members[code] |= letter < "a" ? 1 - category[code] : category[code];
  }
  if (set.negated) for (let code = 0; code < 256; code++) members[code] ^= 1;
  return members;
}

export function characterSource(code: number): string {
  if ((code | 32) >= 97 && (code | 32) <= 122) return String.fromCharCode(code);
  return code < 256 ? `\\x${code.toString(16).padStart(2, "0")}` : `\\u{${code.toString(16)}}`;
}

function rangeSource(first: number, last: number): string {
  return first === last ? characterSource(first) : `${characterSource(first)}-${characterSource(last)}`;
}

/** For text that has only Latin-1 characters. */
export function latin1Source(set: CharacterSet): string {
  const members = latin1Members(set);
  let source = knownSources.get(members);
  if (source !== undefined) return `[${source}]`;
  source = "";
  for (let first = members.indexOf(1); first >= 0;) {
    const end = members.indexOf(0, first);
    source += rangeSource(first, end < 0 ? 255 : end - 1);
    first = end < 0 ? -1 : members.indexOf(1, end);
  }
  knownSources.set(members, source);
  return `[${source}]`;
}

/** For any text, under the `u` flag. */
export function unicodeSource(set: CharacterSet): string {
  const categories = set.unicode ? UNICODE_CATEGORIES : ASCII_CATEGORIES;
  const ranges = withOtherCases(set.ranges, set.folding, false);
  let listed = "";
  for (let at = 0; at < ranges.length; at += 2) listed += rangeSource(ranges[at], ranges[at + 1]);
  const complements: string[] = [];
  for (const letter of set.categories) {
    if (letter < "a") complements.push(categories[letter.toLowerCase()]);
    else listed += categories[letter];
  }
  if (complements.length === 0) return `[${set.negated ? "^" : ""}${listed}]`;
  if (complements.length === 1 && listed === "") return `[${set.negated ? "" : "^"}${complements[0]}]`;
  // Brackets cannot hold a complement, and a choice between overlapping sets would backtrack exponentially.
  const outside = `(?![${listed}])${complements.map((category) => `(?=[${category}])`).join("")}`;
  return `(?:${set.negated ? outside : `(?!${outside})`}[^])`;
}

/** The Latin-1 characters that can come first, or last, in what a node matches. `undefined` if that is not plain. */
export function edgeMembers(node: Node, last: boolean): Uint8Array | undefined {
  const union = (nodes: Node[]): Uint8Array | undefined => {
    const members = new Uint8Array(256);
    for (const each of nodes) {
      const more = edgeMembers(each, last);
      if (more === undefined) return undefined;
      for (let code = 0; code < 256; code++) members[code] |= more[code];
    }
    return members;
  };
  switch (node.kind) {
    case "character":
      return tableOf([node.code, node.code]);
    case "set":
      return latin1Members(node);
    case "group":
    case "atomic":
    case "repeat":
      return edgeMembers(node.body, last);
    case "choice":
    case "condition":
      return union(node.items);
    case "sequence": {
      const items = last ? node.items.toReversed() : node.items;
      return union(items.slice(0, items.findIndex((item) => !canBeEmpty(item)) + 1 || undefined));
    }
    case "reference":
      return undefined;
    default:
      return union([]);
  }
}
