// The keys of JSON objects repeat, within a document and between documents. Sharing them saves memory, and once the
// engine has interned one, it compares by address and has its hash already.
import { standsAt } from "../../types/str/search.ts";

const SLOTS = 512;
const LONGEST = 64;

const hashes = /* @__PURE__ */ new Int32Array(SLOTS);
const keys = /* @__PURE__ */ new Array<string>(SLOTS).fill("");

/** `text.slice(start, end)`, given any hash of its characters. */
export function keyAt(text: string, start: number, end: number, hash: number): string {
  const slot = (hash ^ (hash >> 9)) & (SLOTS - 1);
  if (standsAt(keys[slot], text, start, end)) return keys[slot];
  const key = text.slice(start, end);
  // Interning is slow, so it waits for a key's second coming.
  if (hashes[slot] === hash && key.length <= LONGEST) return (keys[slot] = Object.keys({ [key]: 0 })[0]);
  hashes[slot] = hash;
  return key;
}
