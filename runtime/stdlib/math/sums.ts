// Sums, products and lengths over many numbers.
import {
  add,
  float,
  forEach,
  func,
  isSmallInt,
  iterate,
  linked,
  type Members,
  mul,
  overflowError,
  plainNumber,
  toArray,
  type Value,
  valueError,
} from "../../core/index.ts";
import { toDouble } from "../../types/float/convert.ts";
import { productError, sumError } from "../../types/float/exp-log.ts";
import { hypot, vectorLength } from "../../types/float/hypot.ts";

/** An exact sum, held as doubles that do not overlap, from the smallest up (Shewchuk's expansions). */
class ExactSum {
  private readonly parts: number[] = [];
  private count = 0;

  /** Gives false if the sum overflows. */
  add(value: number): boolean {
    const { parts } = this;
    let carried = value;
    let kept = 0;
    for (let at = 0; at < this.count; at++) {
      const part = parts[at];
      const sum = carried + part;
      const error = Math.abs(carried) < Math.abs(part) ? carried - (sum - part) : part - (sum - carried);
      if (error !== 0) parts[kept++] = error;
      carried = sum;
    }
    if (carried !== 0) parts[kept++] = carried;
    this.count = kept;
    return Number.isFinite(carried);
  }

  rounded(): number {
    let total = 0;
    for (let at = this.count - 1; at >= 0; at--) {
      const sum = total + this.parts[at];
      const error = this.parts[at] - (sum - total);
      total = sum;
      if (error === 0) continue;
      // What looked like a tie is none if the smaller parts lean the same way.
      const leans = at > 0 && error < 0 === this.parts[at - 1] < 0;
      return leans && sum + 2 * error - sum === 2 * error ? sum + 2 * error : sum;
    }
    return total;
  }
}

function fsum(iterable: Value): Value {
  let sum = new ExactSum();
  const unusual = new Set<number>();
  forEach(iterable, (item) => {
    const x = toDouble(item);
    if (!Number.isFinite(x)) {
      unusual.add(x);
      sum = new ExactSum();
    } else if (!sum.add(x)) throw overflowError("intermediate overflow in fsum");
  });
  if (unusual.has(Infinity) && unusual.has(-Infinity)) throw valueError("-inf + inf in fsum");
  return unusual.size === 0 ? float(sum.rounded()) : [...unusual].reduce((a, b) => a + b);
}

function prod(iterable: Value, start: Value = 1): Value {
  let product = start;
  forEach(iterable, (item) => (product = mul(product, item)));
  return product;
}

function factorOf(value: Value): number | undefined {
  return typeof value === "boolean" ? +value : typeof value === "bigint" ? Number(value) : plainNumber(value);
}

function isFloat(value: Value): boolean {
  return plainNumber(value) !== undefined && !isSmallInt(value);
}

/** A sum of products in three times the precision of a double. */
class DotProduct {
  private head = 0;
  private middle = 0;
  private low = 0;

  /** Declines, and changes nothing, unless one factor is a float, the other is plain too, and all stays finite. */
  add(a: Value, b: Value): boolean {
    if (!isFloat(a) && !isFloat(b)) return false;
    const x = factorOf(a) ?? NaN;
    const y = factorOf(b) ?? NaN;
    const product = x * y;
    const head = this.head + product;
    if (!Number.isFinite(head)) return false;
    // Splitting a factor near the top of the range overflows, so large ones are scaled down for it.
    const xScale = Math.abs(x) > 1e150 ? 4294967296 : 1;
    const yScale = Math.abs(y) > 1e150 ? 4294967296 : 1;
    const lost = productError(x / xScale, y / yScale, product / xScale / yScale) * xScale * yScale;
    const partial = this.middle + lost;
    const carried = sumError(this.head, product, head);
    const middle = partial + carried;
    this.low = this.low + sumError(this.middle, lost, partial) + sumError(partial, carried, middle);
    this.middle = middle;
    this.head = head;
    return true;
  }

  rounded(): number {
    const sum = this.middle + this.head;
    return this.low + sumError(this.middle, this.head, sum) + sum;
  }
}

/** As in CPython, extra precision is for the first run of floats, which may follow a run of ints. */
function sumprod(p: Value, q: Value): Value {
  const [left, right] = [iterate(p), iterate(q)];
  let total: Value = 0;
  let dot: DotProduct | undefined = new DotProduct();
  let used = false;
  for (;;) {
    const a = left.next();
    const b = right.next();
    if ((a === undefined) !== (b === undefined)) throw valueError("Inputs are not the same length");
    if (a !== undefined && dot?.add(a, b!)) {
      used = true;
      continue;
    }
    if (dot !== undefined && used) total = add(total, float(dot.rounded()));
    if (a === undefined) return total;
    if (used || !isSmallInt(a) || !isSmallInt(b)) dot = undefined;
    total = add(total, mul(a, b!));
  }
}

function lengthOf(coordinates: number[]): Value {
  return float(coordinates.length === 2 ? hypot(coordinates[0], coordinates[1]) : vectorLength(coordinates));
}

function dist(p: Value, q: Value): Value {
  const [from, to] = [toArray(p), toArray(q)];
  if (from.length !== to.length) throw valueError("both points must have the same number of dimensions");
  return lengthOf(from.map((coordinate, at) => toDouble(coordinate) - toDouble(to[at])));
}

export const sums = (): Members =>
  linked({
    fsum: func("seq, /", fsum),
    prod: func("iterable, /, *, start?", prod),
    sumprod: func("p, q, /", sumprod),
    hypot: func("*coordinates", (coordinates: Value[]) => lengthOf(coordinates.map(toDouble))),
    dist: func("p, q, /", dist),
  });
