// The inline fast path of each binary operator that formulas.ts does not take, as rows in a table. Each row gives a guard and the value under it.
//
// The paths are written out at each site because V8 keeps one type profile for each function: a shared helper sees
// every type in the program, and a site sees one.
import type { Operator } from "../parse/ast.ts";
import type { Context } from "./context.ts";
import { isAtLeast, isInt32, isNumber, isSmallInt, type Term } from "./guards.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";

export type FastPath = readonly [guard: Expression, value: Expression];

type Row = (context: Context, left: Term, right: Term) => FastPath | undefined;

const floor = (value: Expression): Expression => js.invoke(js.id("Math"), "floor", value);

function integers(row: (context: Context, left: Expression, right: Expression) => FastPath | undefined): Row {
  return (context, left, right) => (left.isFloat || right.isFloat ? undefined : row(context, left.value, right.value));
}

function bitwise(operator: "&" | "|" | "^"): Row {
  return integers((context, left, right) => {
    const mask = operator === "&" ? (js.numberOf(right) ?? -1) : -1;
    const value = js.binary(left, operator, right);
    // JavaScript takes the low 32 bits of a wider integer, which is all that such a mask keeps.
    if (mask >= 0 && mask < 2 ** 32)
      return [isSmallInt(context, left), mask < 2 ** 31 ? value : js.binary(value, ">>>", js.number(0))];
    return [js.and(isInt32(left), isInt32(right)), value];
  });
}

function isShiftCount(count: Expression): Expression {
  const known = js.numberOf(count);
  if (known !== undefined) return js.boolean(known >= 0 && known < 31);
  return js.and(isInt32(count), isAtLeast(count, 0), js.binary(count, "<", js.number(31)));
}

const power: Row = (context, base, exponent) => {
  const known = base.isFloat ? undefined : js.numberOf(exponent.value);
  if (known === 2 && !exponent.isFloat) {
    // A square that overflows must raise.
    const square = context.temporary();
    const integral = isSmallInt(context, js.assign(square, js.binary(base.value, "*", base.value)));
    const exact = js.same(integral, isSmallInt(context, base.value));
    return [js.and(isNumber(base.value), exact, js.binary(square, "!==", js.number(Infinity))), square];
  }
  if (known !== 0.5) return undefined;
  const root = context.temporary();
  const fractional = js.not(isSmallInt(context, js.assign(root, js.invoke(js.id("Math"), "sqrt", base.value))));
  return [js.and(isNumber(base.value), isAtLeast(base.value, 0), fractional), root];
};

export const FAST_PATHS: Partial<Record<Operator, Row>> = {
  Pow: power,
  // The quotient of two safe integers never rounds up to the next integer.
  FloorDiv: integers((context, left, right) => [
    js.and(isSmallInt(context, left), isSmallInt(context, right), isAtLeast(right, 1)),
    floor(js.binary(left, "/", right)),
  ]),
  Mod: integers((context, left, right) => {
    const divisor = js.numberOf(right) ?? 0;
    const masks = divisor > 0 && divisor < 2 ** 31 && (divisor & (divisor - 1)) === 0;
    if (masks) return [isSmallInt(context, left), js.binary(left, "&", js.number(divisor - 1))];
    // On anything wider, `%` is a slow call into the C library.
    return [
      js.and(isInt32(left), isSmallInt(context, right), isAtLeast(left, 0), isAtLeast(right, 1)),
      js.binary(left, "%", right),
    ];
  }),
  BitAnd: bitwise("&"),
  BitOr: bitwise("|"),
  BitXor: bitwise("^"),
  RShift: integers((_context, left, right) => [
    js.and(isInt32(left), isShiftCount(right)),
    js.binary(left, ">>", right),
  ]),
  LShift: integers((context, left, right) => {
    const result = context.temporary();
    const shifted = js.assign(result, js.binary(left, "*", js.binary(js.number(1), "<<", right)));
    return [js.and(isSmallInt(context, left), isShiftCount(right), isSmallInt(context, shifted)), result];
  }),
};
