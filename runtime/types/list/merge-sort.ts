// Timsort with the powersort merge policy. It asks the same comparisons as CPython, so the result is the same even
// where `<` is no total order (NaN, sets), and a failed comparison leaves every item in the array.

type Less<Item> = (a: Item, b: Item) => boolean;

/** How many wins in a row, at first, make a merge search instead of step. */
const GALLOP = 7;

export function reverseRange<Item>(items: Item[], start: number, end: number): void {
  for (let low = start, high = end - 1; low < high; low++, high--) {
    const item = items[low];
    items[low] = items[high];
    items[high] = item;
  }
}

/** Finds where the run at `start` ends, and turns it round if it descends. */
function takeRun<Item>(items: Item[], start: number, less: Less<Item>): number {
  const ascend = (from: number): number => {
    let end = from;
    while (end < items.length && !less(items[end], items[end - 1])) end++;
    return end;
  };
  let end = ascend(start + 1);
  if (end === items.length || (end > start + 1 && less(items[start], items[end - 1]))) return end;
  // Each group of equal items is turned twice, and so keeps its order.
  reverseRange(items, start, end);
  let group = end++;
  for (; end < items.length; end++) {
    if (less(items[end], items[end - 1])) {
      reverseRange(items, group, end);
      group = end;
    } else if (less(items[end - 1], items[end])) break;
  }
  reverseRange(items, group, end);
  reverseRange(items, start, end);
  return ascend(end);
}

function insertionSort<Item>(items: Item[], start: number, sortedEnd: number, end: number, less: Less<Item>): void {
  for (let next = sortedEnd; next < end; next++) {
    const item = items[next];
    let low = start;
    for (let high = next; low < high;) {
      const middle = (low + high) >>> 1;
      if (less(item, items[middle])) high = middle;
      else low = middle + 1;
    }
    for (let index = next; index > low; index--) items[index] = items[index - 1];
    items[low] = item;
  }
}

/** The depth, in a perfectly balanced merge tree, of the boundary between two neighbouring runs. */
function boundaryDepth(start: number, middle: number, end: number, total: number): number {
  let left = start + middle;
  let right = middle + end;
  let depth = 1;
  for (; left >= total || right < total; depth++) {
    const taken = left >= total ? total : 0;
    left = (left - taken) * 2;
    right = (right - taken) * 2;
  }
  return depth;
}

class Merger<Item> {
  declare readonly items: Item[];
  declare readonly less: Less<Item>;
  declare patience: number;

  constructor(items: Item[], less: Less<Item>) {
    this.items = items;
    this.less = less;
    this.patience = GALLOP;
  }

  precedes(item: Item, key: Item, afterEquals: boolean): boolean {
    return afterEquals ? !this.less(key, item) : this.less(item, key);
  }

  /** How many of `count` sorted items, from `edge` in the direction `step`, lie on that side of `key`. */
  gallop(key: Item, run: Item[], edge: number, count: number, step: number, afterEquals: boolean): number {
    let passed = -1;
    let reach = 0;
    while (reach < count && this.precedes(run[edge + reach * step], key, afterEquals) === step > 0) {
      passed = reach;
      reach = reach * 2 + 1;
    }
    reach = Math.min(reach, count);
    for (passed++; passed < reach;) {
      const middle = (passed + reach - (step > 0 ? 0 : 1)) >>> 1;
      if (this.precedes(run[edge + middle * step], key, afterEquals) === step > 0) passed = middle + 1;
      else reach = middle;
    }
    return passed;
  }

  merge(start: number, middle: number, end: number): void {
    const { items } = this;
    const from = start + this.gallop(items[middle], items, start, middle - start, 1, true);
    if (from === middle) return;
    const to = end - this.gallop(items[middle - 1], items, end - 1, end - middle, -1, false);
    if (to > middle) this.interleave(from, middle, to, middle - from <= to - middle);
  }

  /** Sets the shorter run aside, and fills the array from that end. The far item of that run is known to come last. */
  interleave(start: number, middle: number, end: number, forward: boolean): void {
    const { items, less } = this;
    const step = forward ? 1 : -1;
    const left = forward ? items.slice(start, middle) : items;
    const right = forward ? items : items.slice(middle, end);
    let a = forward ? 0 : middle - 1;
    let b = forward ? middle : right.length - 1;
    const aStop = forward ? left.length - 1 : start - 1;
    const bStop = forward ? end : 0;
    let out = forward ? start : end - 1;
    if (forward) items[out++] = right[b++];
    else items[out--] = left[a--];
    try {
      while (a !== aStop && b !== bStop) {
        for (let aWins = 0, bWins = 0, { patience } = this; aWins + bWins < patience; out += step) {
          if (less(right[b], left[a]) === forward) {
            items[out] = right[b];
            b += step;
            bWins++;
            aWins = 0;
          } else {
            items[out] = left[a];
            a += step;
            aWins++;
            bWins = 0;
          }
          if (a === aStop || b === bStop) return void (out += step);
        }
        this.patience++;
        for (let best = GALLOP; best >= GALLOP;) {
          if (this.patience > 1) this.patience--;
          let count = (best = this.gallop(right[b], left, a, (aStop - a) * step + +forward, step, true));
          for (; count > 0; count--, out += step, a += step) items[out] = left[a];
          if ((aStop - a) * step <= 0) return;
          items[out] = right[b];
          out += step;
          if ((b += step) === bStop) return;
          count = this.gallop(left[a], right, b, (bStop - b) * step + +!forward, step, false);
          best = Math.max(best, count);
          for (; count > 0; count--, out += step, b += step) items[out] = right[b];
          if ((bStop - b) * step <= 0) return;
          items[out] = left[a];
          out += step;
          if ((a += step) === aStop) return;
        }
        this.patience++;
      }
    } finally {
      if (forward) {
        while (b < end) items[out++] = right[b++];
        while (a < left.length) items[out++] = left[a++];
      } else {
        while (a >= start) items[out--] = left[a--];
        while (b >= 0) items[out--] = right[b--];
      }
    }
  }
}

export function mergeSort<Item>(items: Item[], less: Less<Item>): void {
  const total = items.length;
  if (total < 2) return;
  if (total < 64) return insertionSort(items, 0, takeRun(items, 0, less), total, less);
  const leastRun = Math.ceil(total / 2 ** (26 - Math.clz32(total)));
  const merger = new Merger(items, less);
  // The pending runs lie between neighbouring `bounds`, and `depths` are those of the boundaries between them.
  const bounds = [0];
  const depths: number[] = [];
  const mergeAt = (run: number): void => {
    merger.merge(bounds[run], bounds[run + 1], bounds[run + 2]);
    bounds.splice(run + 1, 1);
  };
  for (let start = 0; start < total;) {
    const natural = takeRun(items, start, less);
    const end = Math.max(natural, Math.min(start + leastRun, total));
    insertionSort(items, start, natural, end, less);
    if (start > 0) {
      const depth = boundaryDepth(bounds[bounds.length - 2], start, end, total);
      for (; depths.length > 0 && depths[depths.length - 1] > depth; depths.pop()) mergeAt(bounds.length - 3);
      depths.push(depth);
    }
    bounds.push((start = end));
  }
  while (bounds.length > 2) {
    const run = bounds.length - 3;
    mergeAt(run > 0 && bounds[run] - bounds[run - 1] < total - bounds[run + 1] ? run - 1 : run);
  }
}
