// `sum`, which adds floats with a running correction for what rounding lost.
import {
  add,
  float,
  floatValue,
  getattr,
  infoOf,
  intValue,
  isSmallInt,
  overflowError,
  plainNumber,
  type PyType,
  type Stepper,
  typeError,
  typeOf,
  type Value,
} from "../core/index.ts";
import { advance, stepperFor } from "../types/iterators/sources.ts";
import { ListIterator } from "../types/sequence/iterators.ts";

/** Neumaier's summation. */
class CompensatedSum {
  declare total: number;
  declare lost: number;

  constructor(start: number) {
    this.total = start;
    this.lost = 0;
  }

  add(term: number): void {
    const { total } = this;
    const next = (this.total = total + term);
    this.lost += Math.abs(total) >= Math.abs(term) ? total - next + term : term - next + total;
  }

  result(): number {
    return this.lost !== 0 && Number.isFinite(this.lost) ? this.total + this.lost : this.total;
  }
}

/** By name, so that a bundle need not hold these types. */
function builtinName(type: PyType): string | undefined {
  const info = infoOf(type);
  return info.spec && info.fullName;
}

function isExactly(value: Value, name: string): boolean {
  return builtinName(typeOf(value)) === name;
}

function intAsDouble(value: Value): number | undefined {
  const whole = intValue(value);
  if (whole === undefined) return undefined;
  if (!Number.isFinite(Number(whole))) throw overflowError("int too large to convert to float");
  return Number(whole);
}

function isMachineInt(value: Value): boolean {
  return isSmallInt(value) || (typeof value === "bigint" && BigInt.asIntN(64, value) === value);
}

// Each stage adds the items of its kind, and then the first other one in the ordinary way.

/** Moves the iterator past the small ints that its list begins with. */
function addLeadingInts(cursor: ListIterator): number {
  const items = cursor.items!;
  let total = 0;
  let at = 0;
  for (; at < items.length; at++) {
    const item = items[at];
    if (typeof item !== "number" || (item | 0) !== item || Math.abs(total) > 2 ** 52) break;
    total += item;
  }
  cursor.position = at;
  return total;
}

function addInts(start: Value, items: Stepper): Value {
  let total = start;
  for (let item; (item = advance(items)) !== undefined;) {
    if (typeof total === "number" && typeof item === "number" && isSmallInt(item) && isSmallInt(total + item)) {
      total += item;
      continue;
    }
    total = add(total, item);
    if (!(isMachineInt(item) || typeof item === "boolean") || !isMachineInt(total)) return addFloats(total, items);
  }
  return total;
}

function addFloats(start: Value, items: Stepper): Value {
  if (!isExactly(start, "float")) return addComplex(start, items);
  const total = new CompensatedSum(floatValue(start)!);
  for (let item; (item = advance(items)) !== undefined;) {
    if (typeof item === "number") {
      total.add(item);
      continue;
    }
    const term = plainNumber(item) ?? intAsDouble(item);
    if (term === undefined) return addComplex(add(float(total.result()), item), items);
    total.add(term);
  }
  return float(total.result());
}

function addComplex(start: Value, items: Stepper): Value {
  if (!isExactly(start, "complex")) return addObjects(start, items);
  const part = (value: Value, name: string): number => floatValue(getattr(value, name))!;
  const real = new CompensatedSum(part(start, "real"));
  const imaginary = new CompensatedSum(part(start, "imag"));
  const total = (): Value => typeOf(start)(float(real.result()), float(imaginary.result()));
  for (let item; (item = items.next()) !== undefined;) {
    const term = floatValue(item) ?? intAsDouble(item);
    if (term !== undefined) real.add(term);
    else if (isExactly(item, "complex")) {
      real.add(part(item, "real"));
      imaginary.add(part(item, "imag"));
    } else return addObjects(add(total(), item), items);
  }
  return total();
}

function addObjects(start: Value, items: Stepper): Value {
  let total = start;
  for (let item; (item = items.next()) !== undefined;) total = add(total, item);
  return total;
}

export function sumItems(iterable: Value, start: Value = 0): Value {
  const items = stepperFor(iterable);
  if (start === 0 && items instanceof ListIterator) return addInts(addLeadingInts(items), items);
  if (isMachineInt(start)) return addInts(start, items);
  const kind = builtinName(infoOf(typeOf(start)).solid);
  if (kind === "str") throw typeError("sum() can't sum strings [use ''.join(seq) instead]");
  if (kind === "bytes" || kind === "bytearray") throw typeError(`sum() can't sum ${kind} [use b''.join(seq) instead]`);
  return addFloats(start, items);
}
