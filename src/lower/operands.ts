// Evaluation order, solved once.
//
// An expression may need statements before it, as a comprehension does. What Python evaluates earlier must then be
// evaluated before those statements:
//   f(g(), [x for x in xs])   ->   const $v1 = g(); const $v2 = []; for (...) ...; f($v1, $v2)
import type { Expr } from "../parse/ast.ts";
import type { Context } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";

/** Python code, a value that is safe to repeat, or a function that lowers something else. */
export type Operand = Expr | Expression | Deferred;

interface Deferred {
  (): Expression;
  /** The code whose value it gives, for the analysis to make its guesses about. */
  standsFor?: Expr;
}

export function isPython(operand: Operand): operand is Expr {
  return typeof operand !== "function" && "kind" in operand;
}

function lowerOperand(context: Context, operand: Operand): Expression {
  if (typeof operand === "function") return operand();
  return isPython(operand) ? lowerExpression(context, operand) : operand;
}

/** Whether evaluating something else can never change what this reads. */
function isSteady(context: Context, operand: Operand, value: Expression): boolean {
  if (js.isLiteral(value)) return true;
  if (value.type !== "Identifier") return false;
  if (typeof operand === "function") return false;
  if (!isPython(operand) || operand.kind !== "Name") return value.name.startsWith("$") || !isPython(operand);
  return !context.scope.resolve(operand.id).assignedByInner && !context.file.analysis.walrusTargets.has(operand.id);
}

function runsNoCode(operand: Operand): boolean {
  return (
    typeof operand !== "function" && (!isPython(operand) || operand.kind === "Name" || operand.kind === "Constant")
  );
}

/** Expressions that give the operands' values when each is evaluated once, in this order. */
export function lowerInOrder(context: Context, operands: readonly Operand[]): Expression[] {
  const values: Expression[] = [];
  let settled = 0;
  for (const operand of operands) {
    const [statements, value] = context.capture(() => lowerOperand(context, operand));
    for (; statements.length > 0 && settled < values.length; settled++) {
      if (!isSteady(context, operands[settled], values[settled])) values[settled] = context.keep(values[settled]);
    }
    context.emitAll(statements);
    values.push(value);
  }
  return values;
}

/** Evaluates an operand now, and gives an expression for its value that later statements can repeat. */
export function settle(context: Context, operand: Operand): Expression {
  const value = lowerOperand(context, operand);
  return isSteady(context, operand, value) ? value : context.keep(value);
}

/**
 * Evaluates each operand once, and lets `build` repeat them.
 *   f() + x   ->   ($1 = f(), typeof $1 === "number" && ... ? $1 + x : $add($1, x))
 */
export function withOperands(
  context: Context,
  operands: readonly Operand[],
  build: (...values: Expression[]) => Expression,
): Expression {
  const values: Expression[] = [];
  let pending: [position: number, value: Expression][] = [];
  for (const [position, operand] of operands.entries()) {
    const [statements, value] = context.capture(() => lowerOperand(context, operand));
    if (statements.length > 0) {
      for (const [earlier, held] of pending) values[earlier] = context.keep(held);
      pending = [];
      context.emitAll(statements);
    }
    const repeatable =
      isSteady(context, operand, value) ||
      (value.type === "Identifier" && operands.slice(position + 1).every(runsNoCode));
    values.push(repeatable ? value : context.temporary());
    if (!repeatable) pending.push([position, value]);
  }
  return js.sequence(...pending.map(([position, value]) => js.assign(values[position], value)), build(...values));
}
