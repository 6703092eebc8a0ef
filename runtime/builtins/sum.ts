// `sum`, which adds floats with a running correction for what rounding lost.
import {
  add,
  float,
  floatValue,
  getattr,
  infoOf,
  intValue,
  isSmallInt,
  loopSource,
  overflowError,
  plainNumber,
  type PyType,
  typeError,
  typeOf,
  type Value,
} from "../core/index.ts";
import { isLinked } from "../core/linking.ts";
import { complex, PyComplex } from "../types/complex/complex.ts";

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

function partOf(complex: Value, name: "real" | "imag"): number {
  return floatValue(getattr(complex, name))!;
}

const INTS = 0;
const FLOATS = 1;
const COMPLEX = 2;
const OBJECTS = 3;

/**
 * A sum in progress. It passes through stages, each of which adds the items of its kind, and hands on at the first
 * other one, which it adds in the ordinary way.
 */
export class Summation {
  declare private stage: number;
  /** The total, except in the stages that keep a correction. */
  declare private total: Value;
  declare private real: CompensatedSum | undefined;
  declare private imaginary: CompensatedSum | undefined;

  constructor(start: Value) {
    this.stage = INTS;
    this.total = start;
    this.real = this.imaginary = undefined;
    if (start !== 0 && !isMachineInt(start)) this.enter(FLOATS, start);
  }

  add(item: Value): void {
    const { stage, total } = this;
    if (typeof item === "number") {
      if (stage === FLOATS) return this.real!.add(item);
      if (stage === INTS && typeof total === "number" && isSmallInt(item) && isSmallInt(total + item)) {
        this.total = total + item;
        return;
      }
    }
    this.addAny(item);
  }

  result(): Value {
    if (this.stage === INTS || this.stage === OBJECTS) return this.total;
    return this.stage !== FLOATS && isLinked(PyComplex)
      ? complex(this.real!.result(), this.imaginary!.result())
      : float(this.real!.result());
  }

  private addAny(item: Value): void {
    const { stage } = this;
    if (stage === INTS || stage === OBJECTS) {
      this.total = add(this.total, item);
      const stays =
        stage === OBJECTS || ((typeof item === "boolean" || isMachineInt(item)) && isMachineInt(this.total));
      if (!stays) this.enter(FLOATS, this.total);
      return;
    }
    const term = (stage === FLOATS ? plainNumber(item) : floatValue(item)) ?? intAsDouble(item);
    if (term !== undefined) this.real!.add(term);
    else if (stage === COMPLEX && isExactly(item, "complex")) {
      this.real!.add(partOf(item, "real"));
      this.imaginary!.add(partOf(item, "imag"));
    } else this.enter(stage + 1, add(this.result(), item));
  }

  /** Goes to the first stage from `earliest` on that suits the total. */
  private enter(earliest: number, total: Value): void {
    const asFloat = earliest === FLOATS && !isSmallInt(total) ? plainNumber(total) : undefined;
    this.total = total;
    this.stage =
      asFloat !== undefined ? FLOATS : earliest <= COMPLEX && isExactly(total, "complex") ? COMPLEX : OBJECTS;
    if (this.stage === OBJECTS) return;
    this.real = new CompensatedSum(asFloat ?? partOf(total, "real"));
    if (this.stage === COMPLEX) this.imaginary = new CompensatedSum(partOf(total, "imag"));
  }
}

export function sumItems(iterable: Value, start: Value = 0): Value {
  const items = loopSource(iterable);
  if (typeof start !== "number") {
    const kind = builtinName(infoOf(typeOf(start)).solid);
    if (kind === "str") throw typeError("sum() can't sum strings [use ''.join(seq) instead]");
    if (kind === "bytes" || kind === "bytearray")
      throw typeError(`sum() can't sum ${kind} [use b''.join(seq) instead]`);
  }
  const sum = new Summation(start);
  if (Array.isArray(items)) for (let position = 0; position < items.length; position++) sum.add(items[position]);
  else for (let item; (item = items.next()) !== undefined;) sum.add(item);
  return sum.result();
}
