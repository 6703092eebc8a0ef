// Runs of `+`, `-`, `*` and `/`, which are computed on bare numbers behind one guard.
//
// Each run is written for ints or for floats, as the analysis guesses. Where the guard fails, the general operators
// start again from the operands.
import { constantOf } from "../analyze/constants.ts";
import type { BinOp, Operator } from "../parse/ast.ts";
import type { Context, Helper } from "./context.ts";
import { isLikelyFloat, mayBeNumber } from "./guards.ts";
import type { Expression } from "./js.ts";
import { isPython, type Operand } from "./operands.ts";
import type { ShortcutName } from "./shortcuts.ts";

export const SYMBOLS: Partial<Record<Operator, "+" | "-" | "*" | "/">> = { Add: "+", Sub: "-", Mult: "*", Div: "/" };
const DEEPEST = 5;

export const HELPERS: Record<Operator, readonly [plain: ShortcutName, inPlace: ShortcutName]> = {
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

export interface Step<Side> {
  left: Side;
  op: Operator;
  right: Side;
}

/** A leaf is its position among the formula's operands. */
export type Formula = number | Step<Formula>;

/** Squares and square roots of floats are steps too. */
export function isStep(context: Context, { left, op, right }: Step<Operand>): boolean {
  if (!mayBeNumber(left) || !mayBeNumber(right)) return false;
  if (op !== "Pow") return op in SYMBOLS;
  const exponent = isPython(right) ? constantOf(right) : undefined;
  const known = exponent?.type === "int" || exponent?.type === "float" ? Number(exponent.value) : undefined;
  return (known === 2 || known === 0.5) && isLikelyFloat(context, left);
}

export function opensFormula(
  context: Context,
  operand: Operand,
  depth = 0,
): operand is BinOp & { readonly opens: true } {
  if (!isPython(operand) || operand.kind !== "BinOp" || depth >= DEEPEST || constantOf(operand)) return false;
  return isStep(context, operand);
}

/** Whether evaluating it early could not be noticed. */
export function isInert(context: Context, operand: Operand, depth = 0): boolean {
  if (opensFormula(context, operand, depth))
    return [operand.left, operand.right].every((side) => isInert(context, side, depth + 1));
  if (!isPython(operand)) return false;
  if (operand.kind !== "Name") return constantOf(operand) !== undefined;
  const plain = context.scope.kind !== "class" && context.file.options.mode === "module";
  return plain && context.file.analysis.surelyBound.has(operand) && !context.scope.resolve(operand.id).assignedByInner;
}

/** Adds the leaves to `operands`. They are all evaluated before any step, which limits what a formula can take in. */
export function formulaOf(
  context: Context,
  operands: Operand[],
  { left, op, right }: Step<Operand>,
  depth = 0,
): Step<Formula> {
  const side = (operand: Operand, mayWait: boolean): Formula =>
    mayWait && opensFormula(context, operand, depth + 1)
      ? formulaOf(context, operands, operand, depth + 1)
      : operands.push(operand) - 1;
  return { left: side(left, isInert(context, right, depth + 1)), op, right: side(right, true) };
}

/** The formula through the general operators. `outermost` is the helper of its last step. */
export function generalFormula(
  context: Context,
  formula: Formula,
  values: readonly Expression[],
  outermost?: Helper,
): Expression {
  if (typeof formula === "number") return values[formula];
  const sides = [formula.left, formula.right].map((side) => generalFormula(context, side, values));
  return context.runtime(outermost ?? HELPERS[formula.op][0], ...sides);
}

export function leavesOf(formula: Formula): number[] {
  return typeof formula === "number" ? [formula] : [...leavesOf(formula.left), ...leavesOf(formula.right)];
}
