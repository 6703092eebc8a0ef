// Numbers that stand in for sort keys: a key with a lower rank is less, and equal ranks decide nothing.
// They exist only where comparing the keys can neither fail nor be observed, and is a total order.
import { isPlainArray, plainNumber, type Value } from "../../core/index.ts";

/** Of the first seven characters after `start`, as far as they are ASCII. */
function stringRank(text: string, start: number): number {
  let rank = 0;
  for (let at = start, end = text.length; at < start + 7; at++) {
    const digit = at < end ? Math.min(text.charCodeAt(at), 128) + 1 : 0;
    if (digit > 128) end = 0;
    rank = rank * 130 + digit;
  }
  return rank;
}

function isOrderedNumber(key: Value): boolean {
  const number = plainNumber(key);
  return number !== undefined && number === number;
}

/** Whether every key is a list or tuple like the first, with numbers and strings in the same places. */
function areUniformRows(keys: readonly Value[]): boolean {
  const model = keys[0];
  if (!isPlainArray(model) || model.length === 0) return false;
  return keys.every((key) => {
    if (!isPlainArray(key) || key.cls !== model.cls || key.length !== model.length) return false;
    for (let at = 0; at < key.length; at++)
      if (typeof model[at] === "string" ? typeof key[at] !== "string" : !isOrderedNumber(key[at])) return false;
    return true;
  });
}

/** The first place in which not all rows agree, or the last. */
function decidingColumn(rows: readonly Value[][]): number {
  const [model] = rows;
  let column = 0;
  while (column < model.length - 1 && rows.every((row) => row[column] === model[column])) column++;
  return column;
}

/** @param hadRanks The keys are some of those that an earlier call gave ranks for. */
export function ranksOf(keys: readonly Value[], hadRanks: boolean): Float64Array | undefined {
  const rows = hadRanks ? Array.isArray(keys[0]) : areUniformRows(keys);
  const column = rows ? decidingColumn(keys as Value[][]) : 0;
  const leader = (at: number): Value => (rows ? (keys[at] as Value[])[column] : keys[at]);
  const first = leader(0);
  if (!rows && !hadRanks && !keys.every(typeof first === "string" ? (key) => typeof key === "string" : isOrderedNumber))
    return undefined;
  const ranks = new Float64Array(keys.length);
  if (typeof first !== "string") {
    for (let at = 0; at < keys.length; at++) ranks[at] = plainNumber(leader(at))! + 0;
    return ranks;
  }
  let shared = first.length;
  for (let at = 1; at < keys.length && shared > 0; at++) {
    const text = leader(at) as string;
    let same = 0;
    while (same < shared && text.charCodeAt(same) === first.charCodeAt(same)) same++;
    shared = same;
  }
  for (let at = 0; at < keys.length; at++) ranks[at] = stringRank(leader(at) as string, shared);
  return ranks;
}
