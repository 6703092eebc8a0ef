// Unary and binary operators.
import type { BinOp, Expr, UnaryOp } from "../parse/ast.ts";
import { FAST_PATHS } from "./arithmetic.ts";
import { lowerTest } from "./conditions.ts";
import type { Context } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { type FloatPath, withFloatResult } from "./float-formulas.ts";
import { formulaOf, generalFormula, HELPERS, isStep, opensFormula, type Step } from "./formulas.ts";
import { isFractional, isInt32, isLikelyFloat, isNumber, mayBeNumber, termOf } from "./guards.ts";
import { intFormula, isOverInts } from "./int-formulas.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";
import { lowerInOrder, type Operand, withOperands } from "./operands.ts";
import { lowerReduced } from "./reduced-products.ts";
import { type ShortcutName, shortcutOf } from "./shortcuts.ts";

export interface Operation extends Step<Operand> {
  inPlace?: boolean;
}

const helperOf = ({ op, inPlace }: Operation): ShortcutName => HELPERS[op][inPlace ? 1 : 0];

export function isFloatOperation(context: Context, operation: Operation): boolean {
  if (!context.hot || !isStep(context, operation)) return false;
  return operation.op === "Div" || isLikelyFloat(context, operation.left) || isLikelyFloat(context, operation.right);
}

/** The last step goes by the operand's class, in a file that has a class with that operator. */
function generalOperation(
  context: Context,
  operation: Operation,
  { formula, values }: Pick<FloatPath, "formula" | "values">,
): Expression {
  const helper = helperOf(operation);
  const defined = context.file.analysis.methodNames.has(`__${HELPERS[operation.op][0]}__`);
  if (!defined || typeof formula.left !== "number" || values[formula.left].type !== "Identifier")
    return generalFormula(context, formula, values, helper);
  const left = values[formula.left];
  return js.call(shortcutOf(context, helper, left), [left, generalFormula(context, formula.right, values)]);
}

/** `fast` is given the result as a double, and `slow` as a Python value. */
export function lowerFloatOperation(
  context: Context,
  operation: Operation,
  fast: (double: Expression) => Expression,
  slow: (value: Expression) => Expression,
): Expression {
  return withFloatResult(context, operation, (path) =>
    js.conditional(path.test, fast(path.double), slow(generalOperation(context, operation, path))),
  );
}

function lowerIntOperation(context: Context, operation: Operation): Expression {
  const operands: Operand[] = [];
  const formula = formulaOf(context, operands, operation);
  return withOperands(context, operands, (...values) => {
    const general = generalOperation(context, operation, { formula, values });
    const hasFloat = operands.some((operand, at) => termOf(operand, values[at]).isFloat);
    return hasFloat || !isOverInts(formula)
      ? general
      : js.conditional(...intFormula(context, formula, values), general);
  });
}

export function lowerOperation(context: Context, operation: Operation): Expression {
  const { left, op, right } = operation;
  const helper = helperOf(operation);
  if (!context.hot || !mayBeNumber(left) || !mayBeNumber(right))
    return context.runtime(helper, ...lowerInOrder(context, [left, right]));
  if (isFloatOperation(context, operation))
    return lowerFloatOperation(
      context,
      operation,
      (double) => js.conditional(isFractional(double), double, context.runtime("float", double)),
      (value) => value,
    );
  if (isStep(context, operation)) return lowerIntOperation(context, operation);
  const reduced =
    opensFormula(context, left) && !isLikelyFloat(context, left)
      ? lowerReduced(context, left, op, right, helper)
      : undefined;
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

export function isShortChain(node: Expr): boolean {
  for (let length = 0; node.kind === "BinOp"; node = node.left) if (++length > LONGEST_NESTED_CHAIN) return false;
  return true;
}

export function lowerBinOp(context: Context, node: BinOp): Expression {
  if (isShortChain(node)) return lowerOperation(context, node);
  const chain: BinOp[] = [];
  let first: Expr = node;
  for (; first.kind === "BinOp"; first = first.left) chain.push(first);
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
  if (op === "Invert" && context.hot) {
    return withOperands(context, [operand], (value) =>
      js.conditional(isInt32(value), js.unary("~", value), context.runtime("invert", value)),
    );
  }
  return context.runtime(op === "USub" ? "neg" : op === "UAdd" ? "pos" : "invert", lowerExpression(context, operand));
}
