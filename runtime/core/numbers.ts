// How ints and floats share JavaScript's `number`: an integer in the safe range is an int, any other is a float.
import { floatType } from "../types/float/type.ts";
import { intType } from "../types/int/type.ts";
import type { PyType } from "./type.ts";
import { type Int, PyObject, type Value } from "./values.ts";

/** Holds a float that a bare number would take for an int (`2.0`, `-0.0`). Also the layout of subclasses of float. */
export class FloatBox extends PyObject {
  declare readonly value: number;

  constructor(value: number) {
    super();
    // V8 would take the field for a small int, and throw away all float code when the first -0.0 came.
    this.value = undefined as never;
    this.value = value;
  }

  get cls(): PyType {
    return floatType;
  }
}

/** The layout of subclasses of int. */
export class IntBox extends PyObject {
  declare readonly value: Int;

  constructor(value: Int) {
    super();
    this.value = value;
  }

  get cls(): PyType {
    return intType;
  }
}

export const isSmallInt = Number.isSafeInteger as (value: unknown) => boolean;

/** The Python float with this value. Every float that the runtime makes must pass through here. */
export function float(value: number): number | FloatBox {
  return isSmallInt(value) ? boxOf(value) : value;
}

const smallBoxes: (FloatBox | undefined)[] = new Array<undefined>(256);

/** Whole floats are mostly small, and above all 0.0 and 1.0, so those share their boxes. */
function boxOf(value: number): FloatBox {
  if (value < 256 && (value > 0 || Object.is(value, 0))) return (smallBoxes[value] ??= new FloatBox(value));
  return new FloatBox(value);
}

/** The Python int with this value. Every bigint that the runtime makes must pass through here. */
export function int(value: bigint): Int {
  return value >= -9007199254740991n && value <= 9007199254740991n ? Number(value) : value;
}

/** The value of an int, a bool or an instance of a subclass of int. */
export function intValue(value: Value): Int | undefined {
  if (typeof value === "number") return isSmallInt(value) ? value : undefined;
  if (typeof value === "bigint") return value;
  if (typeof value === "boolean") return +value;
  return value instanceof IntBox ? value.value : undefined;
}

/** The value of a float or of an instance of a subclass of float. */
export function floatValue(value: Value): number | undefined {
  if (typeof value === "number") return isSmallInt(value) ? undefined : value;
  return value instanceof FloatBox ? value.value : undefined;
}

/** The value of an exact float or small int: the operands that arithmetic may take without looking for overrides. */
export function plainNumber(value: Value): number | undefined {
  if (typeof value === "number") return value;
  return value instanceof FloatBox && value.constructor === FloatBox ? value.value : undefined;
}
