// The dispatch over kinds of expression.
import { constantOf } from "../analyze/constants.ts";
import type { Expr, NamedExpr } from "../parse/ast.ts";
import { lowerCall } from "./calls.ts";
import { lowerComprehension, lowerGeneratorExpression } from "./comprehensions.ts";
import { lowerBoolOp, lowerCompare, lowerIfExp } from "./conditions.ts";
import type { Context } from "./context.ts";
import { lowerLambda } from "./functions.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";
import { lowerConstant, lowerDict, lowerElements, lowerSet, lowerSlice, lowerTuple } from "./literals.ts";
import { lowerAttribute, lowerSubscript } from "./members.ts";
import { withOperands } from "./operands.ts";
import { lowerBinOp, lowerUnaryOp } from "./operators.ts";
import { lowerJoinedStr, lowerTemplateStr } from "./strings.ts";
import { hostScope, lowerName, storeName } from "./variables.ts";

function lowerNamedExpr(context: Context, { target, value }: NamedExpr): Expression {
  const binder = context.within(hostScope(context.scope));
  return withOperands(context, [value], (result) => js.sequence(storeName(binder, target.id, result), result));
}

/** Suspends the frame. Anything may be thrown in while it waits. */
export function suspend(context: Context, value: Expression): Expression {
  context.frame.risks++;
  return js.yielding(value);
}

/** await x   ->   typeof ($1 = $awaiting(x)) === "symbol" ? yield $1 : $1 */
export function delegate(context: Context, start: Expression): Expression {
  const held = context.temporary();
  return js.conditional(js.typeIs(js.assign(held, start), "symbol"), suspend(context, held), held);
}

function translate(context: Context, node: Expr): Expression {
  switch (node.kind) {
    case "Name":
      return lowerName(context, node);
    case "Attribute":
      return lowerAttribute(context, node);
    case "Subscript":
      return lowerSubscript(context, node);
    case "Call":
      return lowerCall(context, node);
    case "BinOp":
      return lowerBinOp(context, node);
    case "UnaryOp":
      return lowerUnaryOp(context, node);
    case "BoolOp":
      return lowerBoolOp(context, node);
    case "Compare":
      return lowerCompare(context, node);
    case "IfExp":
      return lowerIfExp(context, node);
    case "NamedExpr":
      return lowerNamedExpr(context, node);
    case "Lambda":
      return lowerLambda(context, node);
    case "List":
      return lowerElements(context, node.elts);
    case "Tuple":
      return lowerTuple(context, node.elts);
    case "Set":
      return lowerSet(context, node);
    case "Dict":
      return lowerDict(context, node);
    case "Slice":
      return lowerSlice(context, node);
    case "ListComp":
    case "SetComp":
    case "DictComp":
      return lowerComprehension(context, node);
    case "GeneratorExp":
      return lowerGeneratorExpression(context, node);
    case "JoinedStr":
      return lowerJoinedStr(context, node.values);
    case "FormattedValue":
      return lowerJoinedStr(context, [node]);
    case "TemplateStr":
      return lowerTemplateStr(context, node);
    case "Await":
      return delegate(context, context.runtime("awaiting", lowerExpression(context, node.value), js.number(node.line)));
    case "YieldFrom":
      return delegate(
        context,
        context.runtime("yieldFrom", lowerExpression(context, node.value), js.number(node.line)),
      );
    case "Yield":
      return suspend(context, node.value ? lowerExpression(context, node.value) : js.NULL);
    // Elsewhere a star belongs to the enclosing display or call. Alone, as in `*args: *Ts`, it stands for one item.
    case "Starred":
      return js.element(context.runtime("unpack", lowerExpression(context, node.value), js.number(1)), 0);
    case "Constant":
    case "Interpolation":
      throw new TypeError(`a ${node.kind} is lowered by what contains it`);
  }
}

/** The line that CPython reports when this operation fails, if it is one that can. */
export function lineOf(node: Expr): number | undefined {
  if (node.kind === "Call") return node.func.kind === "Attribute" ? node.func.endLine : node.line;
  if (node.kind === "Attribute") return node.endLine;
  return node.kind === "Subscript" || node.kind === "BinOp" || node.kind === "Await" || node.kind === "Name"
    ? node.line
    : undefined;
}

export function lowerExpression(context: Context, node: Expr): Expression {
  const constant = constantOf(node);
  if (constant !== undefined) return lowerConstant(context, constant);
  const { frame } = context;
  const { temporariesInUse, risks, line: known } = frame;
  const line = lineOf(node);
  // In a statement of several lines, each operation that can fail notes its own.
  const mark = line === undefined || line === known ? [] : context.setLine(line);
  const value = translate(context, node);
  frame.temporariesInUse = temporariesInUse;
  if (mark.length === 0) return value;
  if (frame.risks > risks) return js.sequence(...mark, value);
  frame.line = known;
  return value;
}
