// `(a * b + c) % m` and `(a * b) & mask`, as hashes and random generators write them.
import { constantOf } from "../analyze/constants.ts";
import type { BinOp, Operator } from "../parse/ast.ts";
import type { Context, Helper } from "./context.ts";
import { type Formula, formulaOf, generalFormula, isInert } from "./formulas.ts";
import { isAtLeast, isInt32, isSmallInt } from "./guards.ts";
import { isOverInts, lowBits } from "./int-formulas.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";
import { isPython, type Operand, withOperands } from "./operands.ts";

/** The bits that `& right` or `% right` keeps, if they are among the low 32. */
function maskOf(op: Operator, right: Operand): number | undefined {
  const constant = isPython(right) ? constantOf(right) : undefined;
  if (constant?.type !== "int" || constant.value <= 0n || constant.value > 2n ** 32n) return undefined;
  const { value } = constant;
  if (op === "BitAnd") return value < 2n ** 32n ? Number(value) : undefined;
  return op === "Mod" && (value & (value - 1n)) === 0n ? Number(value - 1n) : undefined;
}

/** The positions of `a`, `b` and perhaps `c` in `a * b + c`. */
function productParts(formula: Formula): number[] | undefined {
  if (typeof formula === "number") return undefined;
  const { left, op, right } = formula;
  if (op === "Mult") return typeof left === "number" && typeof right === "number" ? [left, right] : undefined;
  const [addend, product] = typeof left === "number" ? [left, right] : [right, left];
  const factors = op === "Add" && typeof addend === "number" ? productParts(product) : undefined;
  return factors?.length === 2 ? [...factors, addend as number] : undefined;
}

/** `(a * b + c) % m`: inline while it fits 32 bits, and then without a bigint. */
function productModulo(
  context: Context,
  [a, b, c = js.number(0)]: Expression[],
  modulus: Expression,
  general: Expression,
): Expression {
  const sum = context.temporary();
  const computed = js.assign(sum, js.binary(js.binary(a, "*", b), "+", c));
  const ints = [a, b, c, modulus].map((value) => isSmallInt(context, value));
  const guard = js.and(
    ...ints,
    isInt32(c),
    js.same(js.binary(computed, "|", js.number(0)), sum),
    isAtLeast(sum, 1),
    isAtLeast(modulus, 1),
  );
  return js.conditional(
    guard,
    js.binary(sum, "%", modulus),
    js.coalesce(context.runtime("productModulo", a, b, c, modulus), general),
  );
}

/** A product that is reduced at once, and so need not become a bigint on the way. */
export function lowerReduced(
  context: Context,
  product: BinOp,
  op: Operator,
  right: Operand,
  helper: Helper,
): Expression | undefined {
  const mask = maskOf(op, right);
  const operands: Operand[] = [];
  const formula = formulaOf(context, operands, product);
  const parts = op === "Mod" && isInert(context, right) ? productParts(formula) : undefined;
  if (mask === undefined && parts === undefined) return undefined;
  return withOperands(context, [...operands, right], (...values) => {
    const modulus = values.pop()!;
    const general = context.runtime(helper, generalFormula(context, formula, values), modulus);
    if (mask === undefined)
      return productModulo(
        context,
        parts!.map((position) => values[position]),
        modulus,
        general,
      );
    return isOverInts(formula) ? js.conditional(...lowBits(context, formula, mask, values), general) : general;
  });
}
