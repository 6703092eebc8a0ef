// Truth tests, and the expressions that evaluate only some of their operands.
import { constantOf } from "../analyze/constants.ts";
import type { BoolOp, Compare, Expr, IfExp } from "../parse/ast.ts";
import { givesBool, lowerComparison } from "./comparisons.ts";
import type { Context } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import * as js from "./js.ts";
import type { Expression, Statement } from "./js.ts";
import { type Operand, withOperands } from "./operands.ts";
import { callShortcut } from "./shortcuts.ts";

function isBool(node: Expr): boolean {
  if (node.kind === "Compare") return node.ops.every(givesBool);
  if (node.kind === "BoolOp") return node.values.every(isBool);
  return node.kind === "UnaryOp" && node.op === "Not";
}

/** Lowers code that may not run, after which the current line is no longer known. */
function optionally<Result>(context: Context, lower: () => Result): [Statement[], Result] {
  const { line } = context.frame;
  const captured = context.capture(lower);
  if (context.frame.line !== line) context.frame.line = 0;
  return captured;
}

/** Beyond this, a chain of `and` or `or` is written as statements, so that nothing has to recurse over it. */
const LONGEST_NESTED_CHAIN = 100;

/**
 * Evaluates each part while `goesOn` holds of the last value, and gives that value.
 * `join` writes one step as an expression, which serves unless a later part needs statements.
 */
function shortCircuit(
  context: Context,
  parts: readonly (() => Expression)[],
  goesOn: (value: Expression) => Expression,
  join: (values: Expression[]) => Expression,
): Expression {
  const first = parts[0]();
  const later = parts.slice(1).map((part) => optionally(context, part));
  if (parts.length <= LONGEST_NESTED_CHAIN && later.every(([statements]) => statements.length === 0)) {
    return join([first, ...later.map(([, value]) => value)]);
  }
  const result = context.variable(first);
  const { name: label } = context.file.unique("$chain");
  const steps = later.flatMap(([statements, value]) => [
    js.guard(js.not(goesOn(result)), js.breaking(label)),
    ...statements,
    js.statement(js.assign(result, value)),
  ]);
  context.emit(js.labelled(label, steps));
  return result;
}

/** `and` or `or` over JavaScript booleans. */
export function chainTests(context: Context, op: BoolOp["op"], parts: readonly (() => Expression)[]): Expression {
  const all = op === "And";
  return shortCircuit(
    context,
    parts,
    (value) => (all ? value : js.not(value)),
    (values) => (all ? js.and(...values) : js.or(...values)),
  );
}

/** a or b   ->   $truth($1 = a) ? $1 : b */
function chainValues(context: Context, op: BoolOp["op"], parts: readonly (() => Expression)[]): Expression {
  const truth = (value: Expression): Expression => context.runtime("truth", value);
  return shortCircuit(
    context,
    parts,
    (value) => (op === "And" ? truth(value) : js.not(truth(value))),
    (values) => {
      const held = context.temporary();
      return values.reduceRight((rest, value) => {
        const test = truth(js.assign(held, value));
        return op === "And" ? js.conditional(test, rest, held) : js.conditional(test, held, rest);
      });
    },
  );
}

export function lowerBoolOp(context: Context, node: BoolOp): Expression {
  if (isBool(node)) return lowerTest(context, node);
  return chainValues(
    context,
    node.op,
    node.values.map((value) => () => lowerExpression(context, value)),
  );
}

/**
 * A middle operand is evaluated once, and `c` only if the first test holds.
 *   a < f() < c   ->   lt(a, ($1 = f())) && lt($1, c)
 */
export function lowerCompare(context: Context, { left, ops, comparators }: Compare, asTest = false): Expression {
  if (ops.length === 1) return lowerComparison(context, left, ops[0], comparators[0], asTest);
  const middles = comparators.slice(0, -1).map(() => context.temporary());
  const links = ops.map((op, position) => (): Expression => {
    const next = comparators[position];
    const right: Operand =
      position < middles.length ? () => js.assign(middles[position], lowerExpression(context, next)) : next;
    return lowerComparison(context, position === 0 ? left : middles[position - 1], op, right, asTest);
  });
  return (asTest ? chainTests : chainValues)(context, "And", links);
}

function choose(
  context: Context,
  { test, body, orelse }: IfExp,
  lower: (context: Context, node: Expr) => Expression,
): Expression {
  const condition = lowerTest(context, test);
  const [thenStatements, then] = optionally(context, () => lower(context, body));
  const [elseStatements, otherwise] = optionally(context, () => lower(context, orelse));
  if (thenStatements.length + elseStatements.length === 0) return js.conditional(condition, then, otherwise);
  const result = context.variable();
  const giving = (value: Expression): Statement => js.statement(js.assign(result, value));
  context.emit(js.ifThen(condition, [...thenStatements, giving(then)], [...elseStatements, giving(otherwise)]));
  return result;
}

export function lowerIfExp(context: Context, node: IfExp): Expression {
  return choose(context, node, lowerExpression);
}

function translateTest(context: Context, node: Expr): Expression {
  if (node.kind === "Compare") return lowerCompare(context, node, true);
  if (node.kind === "IfExp") return choose(context, node, lowerTest);
  if (node.kind === "BoolOp")
    return chainTests(
      context,
      node.op,
      node.values.map((value) => () => lowerTest(context, value)),
    );
  if (node.kind === "UnaryOp" && node.op === "Not") return js.not(lowerTest(context, node.operand));
  const constant = constantOf(node);
  if (constant?.type === "bool" || constant?.type === "int") return js.boolean(Boolean(constant.value));
  if (!context.hot) return context.runtime("truth", lowerExpression(context, node));
  return withOperands(context, [node], (value) =>
    js.conditional(
      js.typeIs(value, "boolean"),
      value,
      node.kind === "Call" ? context.runtime("truth", value) : callShortcut(context, "truth", value),
    ),
  );
}

/** The truth of an expression, as a JavaScript boolean. */
export function lowerTest(context: Context, node: Expr): Expression {
  return context.releasing(() => translateTest(context, node));
}
