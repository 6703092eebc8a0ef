import type { Expr } from "../ast.ts";
import type { Context } from "./context.ts";

const DESCRIPTIONS: Record<Exclude<Expr["kind"], "Constant">, string> = {
  Attribute: "attribute",
  Subscript: "subscript",
  Starred: "starred",
  Name: "name",
  List: "list",
  Tuple: "tuple",
  Lambda: "lambda",
  Call: "function call",
  BoolOp: "expression",
  BinOp: "expression",
  UnaryOp: "expression",
  GeneratorExp: "generator expression",
  Yield: "yield expression",
  YieldFrom: "yield expression",
  Await: "await expression",
  ListComp: "list comprehension",
  SetComp: "set comprehension",
  DictComp: "dict comprehension",
  Dict: "dict literal",
  Set: "set display",
  JoinedStr: "f-string expression",
  FormattedValue: "f-string expression",
  TemplateStr: "t-string expression",
  Interpolation: "t-string expression",
  Compare: "comparison",
  IfExp: "conditional expression",
  NamedExpr: "named expression",
  Slice: "slice",
};

/** What messages call an expression. */
export function describe(node: Expr): string {
  if (node.kind !== "Constant") return DESCRIPTIONS[node.kind];
  const { value } = node;
  if (value.type === "bool") return value.value ? "True" : "False";
  return value.type === "None" ? "None" : value.type === "Ellipsis" ? "ellipsis" : "literal";
}

/** Gives `node` and its elements the context, and returns the first part that cannot be a target. */
export function markTarget(node: Expr, ctx: "Store" | "Del"): Expr | null {
  if (!("ctx" in node) || (node.kind === "Starred" && ctx === "Del")) return node;
  node.ctx = ctx;
  if (node.kind === "Starred") return markTarget(node.value, ctx);
  for (const element of "elts" in node ? node.elts : []) {
    const invalid = markTarget(element, ctx);
    if (invalid) return invalid;
  }
  return null;
}

export function asTarget(cx: Context, node: Expr, ctx: "Store" | "Del"): Expr {
  const invalid = markTarget(node, ctx);
  if (invalid) throw cx.reporter.error(invalid, ctx === "Del" ? "cannot-delete" : "cannot-assign", describe(invalid));
  return node;
}
