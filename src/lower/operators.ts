// Unary and binary operators.
import { constantOf } from "../analyze/constants.ts";
import type { BinOp, Expr, Operator, UnaryOp } from "../parse/ast.ts";
import { FAST_PATHS } from "./arithmetic.ts";
import { lowerTest } from "./conditions.ts";
import type { Context, Helper } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { fastFormula, type Formula, formulaOf, isFormulaOperator, isInert, lowBits, opensFormula } from "./formulas.ts";
import { isAtLeast, isInt32, isNumber, isSmallInt, mayBeNumber, termOf } from "./guards.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";
import { isPython, lowerInOrder, type Operand, withOperands } from "./operands.ts";

const HELPERS: Record<Operator, readonly [plain: Helper, inPlace: Helper]> = {
  Add: ["add", "iadd"],
  Sub: ["sub", "isub"],
  Mult: ["mul", "imul"],
  MatMult: ["matmul", "imatmul"],
  Div: ["truediv", "itruediv"],
  FloorDiv: ["floordiv", "ifloordiv"],
  Mod: ["mod", "imod"],
  Pow: ["pow", "ipow"],
  LShift: ["lshift", "ilshift"],
  RShift: ["rshift", "irshift"],
  BitAnd: ["and", "iand"],
  BitOr: ["or", "ior"],
  BitXor: ["xor", "ixor"],
};

/** The formula through the general operators. `outermost` is the helper of its last step. */
function generalFormula(
  context: Context,
  formula: Formula,
  values: readonly Expression[],
  outermost?: Helper,
): Expression {
  if (typeof formula === "number") return values[formula];
  const sides = [formula.left, formula.right].map((side) => generalFormula(context, side, values));
  return context.runtime(outermost ?? HELPERS[formula.op][0], ...sides);
}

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
function lowerReduced(
  context: Context,
  product: BinOp,
  op: Operator,
  right: Operand,
  helper: Helper,
): Expression | undefined {
  const mask = maskOf(op, right);
  const operands: Operand[] = [];
  const formula = formulaOf(context, operands, product.left, product.op, product.right);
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
    const fast = lowBits(context, formula, mask, values);
    return fast ? js.conditional(fast[0], fast[1], general) : general;
  });
}

export function lowerOperation(
  context: Context,
  left: Operand,
  op: Operator,
  right: Operand,
  inPlace = false,
): Expression {
  const helper = HELPERS[op][inPlace ? 1 : 0];
  if (!context.hot || !mayBeNumber(left) || !mayBeNumber(right))
    return context.runtime(helper, ...lowerInOrder(context, [left, right]));
  if (isFormulaOperator(op)) {
    const operands: Operand[] = [];
    const formula = formulaOf(context, operands, left, op, right);
    return withOperands(context, operands, (...values) =>
      js.conditional(
        ...fastFormula(context, formula, operands, values),
        generalFormula(context, formula, values, helper),
      ),
    );
  }
  const reduced = opensFormula(left, 0) ? lowerReduced(context, left, op, right, helper) : undefined;
  return (
    reduced ??
    withOperands(context, [left, right], (a, b) => {
      const general = context.runtime(helper, a, b);
      const fast = FAST_PATHS[op]?.(context, termOf(left, a), termOf(right, b));
      return fast ? js.conditional(fast[0], fast[1], general) : general;
    })
  );
}

/** Beyond this, `a + b + c + ...` becomes one statement for each step, so that nothing has to recurse over it. */
const LONGEST_NESTED_CHAIN = 24;

export function lowerBinOp(context: Context, node: BinOp): Expression {
  const chain: BinOp[] = [];
  let first: Expr = node;
  for (; first.kind === "BinOp"; first = first.left) chain.push(first);
  if (chain.length <= LONGEST_NESTED_CHAIN) return lowerOperation(context, node.left, node.op, node.right);
  const result = context.variable(lowerExpression(context, first));
  for (const { op, right } of chain.reverse()) {
    context.run(js.assign(result, context.runtime(HELPERS[op][0], result, lowerExpression(context, right))));
  }
  return result;
}

export function lowerUnaryOp(context: Context, { op, operand }: UnaryOp): Expression {
  if (op === "Not") return js.not(lowerTest(context, operand));
  if (op === "USub" && context.hot) {
    // Subtracting from zero never gives -0.
    return withOperands(context, [operand], (value) =>
      js.conditional(isNumber(value), js.binary(js.number(0), "-", value), context.runtime("neg", value)),
    );
  }
  return context.runtime(op === "USub" ? "neg" : op === "UAdd" ? "pos" : "invert", lowerExpression(context, operand));
}
