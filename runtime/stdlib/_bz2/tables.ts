// Choosing the Huffman tables of a block, and one of them for each group of symbols.
import { GROUP } from "./format.ts";

const LONGEST_WRITTEN = 17;
const ROUNDS = 4;

interface Tree {
  weight: number;
  symbols: number[];
}

function codeLengths(counts: ArrayLike<number>): Uint8Array {
  const lengths = new Uint8Array(counts.length);
  const leaves = Array.from(counts, (count, symbol): Tree => ({ weight: count || 1, symbols: [symbol] }));
  leaves.sort((a, b) => a.weight - b.weight);
  const joined: Tree[] = [];
  const lightest = (): Tree =>
    (joined.length === 0 || (leaves.length > 0 && leaves[0].weight <= joined[0].weight) ? leaves : joined).shift()!;
  while (leaves.length + joined.length > 1) {
    const [a, b] = [lightest(), lightest()];
    joined.push({ weight: a.weight + b.weight, symbols: [...a.symbols, ...b.symbols] });
    for (const symbol of joined.at(-1)!.symbols) lengths[symbol]++;
  }
  return Math.max(...lengths) <= LONGEST_WRITTEN ? lengths : codeLengths(Array.from(counts, (count) => count >> 1));
}

/** Each table starts out cheap for its own slice of the alphabet. */
function firstGuesses(symbols: Uint16Array, alphabet: number): Uint8Array[] {
  const count = 2 + [200, 600, 1200, 2400].filter((size) => symbols.length >= size).length;
  const counts = new Int32Array(alphabet);
  for (const symbol of symbols) counts[symbol]++;
  const tables = Array.from({ length: count }, () => new Uint8Array(alphabet).fill(LONGEST_WRITTEN));
  for (let symbol = 0, table = 0, seen = 0; symbol < alphabet; symbol++) {
    tables[table][symbol] = 0;
    seen += counts[symbol];
    if (table < count - 1 && seen * count >= symbols.length * (table + 1)) table++;
  }
  return tables;
}

function cheapest(tables: Uint8Array[], group: Uint16Array): number {
  const costs = tables.map((lengths) => {
    let cost = 0;
    for (let at = 0; at < group.length; at++) cost += lengths[group[at]];
    return cost;
  });
  return costs.indexOf(Math.min(...costs));
}

export function chooseTables(symbols: Uint16Array, alphabet: number): { tables: Uint8Array[]; choices: Uint8Array } {
  let tables = firstGuesses(symbols, alphabet);
  const choices = new Uint8Array(Math.ceil(symbols.length / GROUP));
  for (let round = 0; round < ROUNDS; round++) {
    const counts = tables.map(() => new Int32Array(alphabet));
    for (let place = 0; place < choices.length; place++) {
      const group = symbols.subarray(GROUP * place, GROUP * (place + 1));
      const tally = counts[(choices[place] = cheapest(tables, group))];
      for (let at = 0; at < group.length; at++) tally[group[at]]++;
    }
    tables = counts.map(codeLengths);
  }
  return { tables, choices };
}
