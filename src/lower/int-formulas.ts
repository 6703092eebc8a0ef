// A formula over ints. With 32-bit operands, most formulas cannot leave the safe range, so the result needs no test.
//
//   a + b   ->   typeof a === "number" && (a | 0) === a && typeof b === "number" && (b | 0) === b ? a + b : $add(a, b)
import type { FastPath } from "./arithmetic.ts";
import type { Context } from "./context.ts";
import { type Formula, leavesOf, SYMBOLS } from "./formulas.ts";
import { distinct, isInt32, isSmallInt } from "./guards.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";

const UNSAFE = 2 ** 53;

export function isOverInts(formula: Formula): boolean {
  return (
    typeof formula === "number" ||
    (/Add|Sub|Mult/.test(formula.op) && isOverInts(formula.left) && isOverInts(formula.right))
  );
}

export function intFormula(context: Context, formula: Formula, values: readonly Expression[]): FastPath {
  const variables = leavesOf(formula).flatMap((leaf) =>
    js.numberOf(values[leaf]) === undefined ? [values[leaf]] : [],
  );
  const guards = distinct(variables).map(isInt32);
  let mayBeNegativeZero = false;
  /** Also gives a bound on the size of the value. */
  const compute = (part: Formula): [Expression, number] => {
    if (typeof part === "number") return [values[part], Math.abs(js.numberOf(values[part]) ?? 2 ** 31)];
    const [[left, leftBound], [right, rightBound]] = [compute(part.left), compute(part.right)];
    const value = js.binary(left, SYMBOLS[part.op]!, right);
    const bound = part.op === "Mult" ? leftBound * rightBound : leftBound + rightBound;
    mayBeNegativeZero ||= part.op === "Mult" && !((js.numberOf(left) ?? 0) > 0 || (js.numberOf(right) ?? 0) > 0);
    if (bound < UNSAFE) return [value, bound];
    // Testing against less than the limit leaves room for a few more terms.
    const held = context.temporary();
    guards.push(js.binary(js.invoke(js.id("Math"), "abs", js.assign(held, value)), "<", js.number(UNSAFE / 8)));
    return [held, UNSAFE / 8];
  };
  const [value] = compute(formula);
  // Adding zero turns the -0 of `0 * -1` into 0.
  return [js.and(...guards), mayBeNegativeZero ? js.binary(value, "+", js.number(0)) : value];
}

/**
 * The formula's low 32 bits, which are exact however far it overflows. Hashes and random generators keep only those.
 *   (a * b + c) & 0xFFFFFFFF   ->   (Math.imul(a, b) + (c | 0)) >>> 0
 */
export function lowBits(context: Context, formula: Formula, mask: number, values: readonly Expression[]): FastPath {
  const compute = (part: Formula): Expression => {
    if (typeof part === "number") return js.binary(values[part], "|", js.number(0));
    const [left, right] = [compute(part.left), compute(part.right)];
    return part.op === "Mult"
      ? js.invoke(js.id("Math"), "imul", left, right)
      : js.binary(left, SYMBOLS[part.op]!, right);
  };
  const kept = js.binary(js.binary(compute(formula), "&", js.number(mask | 0)), ">>>", js.number(0));
  return [js.and(...distinct(values).map((value) => isSmallInt(context, value))), kept];
}
