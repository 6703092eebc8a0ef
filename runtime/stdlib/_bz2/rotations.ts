// Sorting the rotations of a block, by doubling the length of the prefixes that are in order.

/** Where each rotation starts, smallest first. */
export function sortRotations(block: Uint8Array): Int32Array {
  const size = block.length;
  const order = new Int32Array(size);
  const bySecondHalf = new Int32Array(size).map((_, at) => at);
  let ranks = new Int32Array(size).map((_, at) => (block[at] << 8) | block[(at + 1) % size]);
  let next = new Int32Array(size);
  for (let half = 0, classes = 1 << 16; ; half = 2 * half || 2) {
    const starts = new Int32Array(classes + 1);
    for (let at = 0; at < size; at++) starts[ranks[at] + 1]++;
    for (let rank = 1; rank < classes; rank++) starts[rank] += starts[rank - 1];
    for (let at = 0; at < size; at++) order[starts[ranks[bySecondHalf[at]]]++] = bySecondHalf[at];

    classes = 0;
    for (let at = 0, first = -1, second = -1; at < size; at++) {
      const start = order[at];
      const later = ranks[start + half < size ? start + half : start + half - size];
      if (ranks[start] !== first || later !== second) classes++;
      first = ranks[start];
      second = later;
      next[start] = classes - 1;
    }
    [ranks, next] = [next, ranks];
    const sorted = 2 * half || 2;
    if (classes === size || sorted >= size) return order;
    for (let at = 0; at < size; at++) bySecondHalf[at] = order[at] - sorted + (order[at] < sorted ? size : 0);
  }
}
