// The name that a misspelt one most likely means, by CPython's measure.

const MAX_CANDIDATES = 750;
const MAX_LENGTH = 40;
/** The cost of inserting, deleting or replacing a character. Changing only its case costs 1. */
const EDIT = 2;

function distance(a: string, b: string): number {
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  let end = 0;
  while (start + end < Math.min(a.length, b.length) && a.at(-1 - end) === b.at(-1 - end)) end++;
  const [left, right] = [a, b].map((text) => text.slice(start, text.length - end));
  if (left && right && Math.max(left.length, right.length) > MAX_LENGTH) return Infinity;
  let row = Array.from({ length: right.length + 1 }, (_, column) => column * EDIT);
  for (const character of left) {
    const next = [row[0] + EDIT];
    for (let column = 0; column < right.length; column++) {
      const other = right[column];
      const change = character === other ? 0 : character.toLowerCase() === other.toLowerCase() ? 1 : EDIT;
      next.push(Math.min(row[column] + change, row[column + 1] + EDIT, next[column] + EDIT));
    }
    row = next;
  }
  return row[right.length];
}

export function closestName(name: string, candidates: readonly string[]): string | undefined {
  if (candidates.length > MAX_CANDIDATES) return undefined;
  let best: string | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const cost = distance(name, candidate);
    // No more than a third of the characters may change.
    if (cost > 0 && cost < least && cost * 3 <= name.length + candidate.length + 3) [best, least] = [candidate, cost];
  }
  return best;
}
