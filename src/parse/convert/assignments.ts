import type { AnnAssign, Assign, AugAssign, Expr, Stmt } from "../ast.ts";
import type { Branch } from "../grammar/tree.ts";
import { OPERAND_ENDS } from "../tokens/token.ts";
import type { Context } from "./context.ts";
import { UnexpectedToken } from "../unexpected-token.ts";
import { bareTuple, expression, OPERATORS, yieldExpression } from "./expressions.ts";
import { describe, markTarget } from "./targets.ts";

/** An expression statement, or an assignment whose `parts` were parsed as such statements. */
export function expressionOrAssignment(cx: Context, parts: Branch[]): Stmt {
  const span = cx.between(cx.startOf(parts[0]), parts.at(-1)!.last);
  const first = valueOf(cx, parts[0]);
  if (parts.length === 1) return { kind: "Expr", value: first, ...span };
  const operator = operatorAfter(cx, parts[0]);
  if (operator === "=") return { kind: "Assign", ...assignment(cx, first, parts), ...span };
  if (operator === ":") return { kind: "AnnAssign", ...annotated(cx, first, parts), ...span };

  const value = valueOf(cx, parts[1]);
  if (!isSingleTarget(first)) throw cx.reporter.error(first, "augmented-target", describe(first));
  if (parts.length > 2) throw new UnexpectedToken(parts[1].last + 1);
  first.ctx = "Store";
  return { kind: "AugAssign", target: first, op: OPERATORS[operator.slice(0, -1)], value, ...span };
}

const operatorAfter = (cx: Context, part: Branch): string => cx.kindAt(part.last + 1);

function isSingleTarget(node: Expr): node is AugAssign["target"] {
  return node.kind === "Name" || node.kind === "Attribute" || node.kind === "Subscript";
}

function valueOf(cx: Context, part: Branch): Expr {
  if (part.type !== "expression_statement") throw new UnexpectedToken(part.first);
  return part.children[0].type === "yield" ? yieldExpression(cx, part.children[0]) : bareTuple(cx, part.children);
}

function assignment(cx: Context, first: Expr, parts: Branch[]): Pick<Assign, "targets" | "value"> {
  const targets: Expr[] = [];
  let value = first;
  for (let i = 0; i < parts.length - 1; i++) {
    if (operatorAfter(cx, parts[i]) !== "=") throw new UnexpectedToken(parts[i].last + 1);
    const invalid = markTarget(value, "Store");
    if (invalid) {
      checkMeantComparison(cx, first, parts);
      if (parts[i].children[0].type === "yield") throw cx.reporter.error(value, "assign-to-yield");
      throw cx.reporter.error(invalid, "cannot-assign", describe(invalid));
    }
    targets.push(value);
    value = valueOf(cx, parts[i + 1]);
  }
  return { targets, value };
}

const LOOSE_OPERATIONS = /^(?:comparison_operator|boolean_operator|not_operator|conditional_expression|lambda|yield)$/;

/** Where the text around the first `=` would do as a comparison, CPython suggests one. */
function checkMeantComparison(cx: Context, first: Expr, parts: Branch[]): void {
  const left = parts[0].children.at(-1)!;
  const right = parts[1].children;
  if (!OPERAND_ENDS.has(cx.kindAt(left.last)) || LOOSE_OPERATIONS.test(left.type)) return;
  if (/^(?:not|lambda|yield|\*)$/.test(cx.kindAt(parts[0].last + 2))) return;
  if (parts.length > 2 && right.length === 1 && !LOOSE_OPERATIONS.test(right[0].type)) return;
  const node = first.kind === "Tuple" && parts[0].children.length > 1 ? first.elts.at(-1)! : first;
  if (node.kind === "Starred") return;
  if (left.type === "identifier") throw cx.reporter.error(cx.between(left.first, right[0].last), "meant-comparison");
  if (!startsWithDisplayOrSingleton(left)) throw cx.reporter.error(node, "cannot-assign-here", describe(node));
}

function startsWithDisplayOrSingleton(branch: Branch): boolean {
  while (/^(?:binary_operator|attribute|call|subscript)$/.test(branch.type)) branch = branch.children[0];
  return /^(?:list|tuple|generator_expression|true|false|none)$/.test(branch.type);
}

function annotated(
  cx: Context,
  target: Expr,
  parts: Branch[],
): Pick<AnnAssign, "target" | "annotation" | "value" | "simple"> {
  const [, type, assigned, extra] = parts;
  if (type.type !== "expression_statement") throw new UnexpectedToken(type.first);
  const annotation = expression(cx, type.children[0]);
  if (target.kind === "Tuple" || target.kind === "List") {
    const place = target.kind === "Tuple" && parts[0].children.length > 1 ? target.elts[0] : target;
    throw cx.reporter.error(place, "annotated-sequence", describe(target));
  }
  if (target.kind === "Starred" || parts[0].children[0].type === "yield") throw new UnexpectedToken(parts[0].last + 1);
  if (!isSingleTarget(target)) throw cx.reporter.error(target, "annotated-target");
  if (type.children.length > 1) throw new UnexpectedToken(type.children[1].first);
  if (assigned && operatorAfter(cx, type) !== "=") throw new UnexpectedToken(type.last + 1);
  const value = assigned ? valueOf(cx, assigned) : null;
  if (extra) throw new UnexpectedToken(assigned.last + 1);
  target.ctx = "Store";
  return { target, annotation, value, simple: parts[0].children[0].type === "identifier" };
}
