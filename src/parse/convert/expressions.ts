// Functions here are named for the rules of Python's grammar, and refuse what tree-sitter's looser rules let through.
import type { BoolOp, CompareOperator, Expr, Operator, UnaryOperator } from "../ast.ts";
import type { Branch } from "../grammar/tree.ts";
import { isStringStart, spanning } from "../tokens/token.ts";
import { call, subscript } from "./calls.ts";
import { type Context, items } from "./context.ts";
import { UnexpectedToken } from "../unexpected-token.ts";
import { comprehension, dictionary, parenthesized } from "./displays.ts";
import { atom } from "./literals.ts";
import { parameters } from "./parameters.ts";
import { strings } from "./strings.ts";

export const OPERATORS: Record<string, Operator> = {
  "+": "Add",
  "-": "Sub",
  "*": "Mult",
  "@": "MatMult",
  "/": "Div",
  "%": "Mod",
  "**": "Pow",
  "<<": "LShift",
  ">>": "RShift",
  "|": "BitOr",
  "^": "BitXor",
  "&": "BitAnd",
  "//": "FloorDiv",
};
const UNARY_OPERATORS: Record<string, UnaryOperator> = { "+": "UAdd", "-": "USub", "~": "Invert" };
const COMPARISONS: Record<string, CompareOperator> = {
  "==": "Eq",
  "!=": "NotEq",
  "<": "Lt",
  "<=": "LtE",
  ">": "Gt",
  ">=": "GtE",
  is: "Is",
  "is not": "IsNot",
  in: "In",
  "not in": "NotIn",
};
const LEFT_NESTED = new Set(["binary_operator", "attribute", "call", "subscript"]);

export function expression(cx: Context, branch: Branch): Expr {
  const { type, children } = branch;
  if (children.length === 0 && type !== "yield") return atom(cx, branch);
  if (LEFT_NESTED.has(type)) return leftNested(cx, branch);
  const span = cx.span(branch);
  switch (type) {
    case "comparison_operator": {
      const left = expression(cx, children[0]);
      const ops = children.filter((_, i) => i % 2 === 1).map((operator) => COMPARISONS[operator.type]);
      const comparators = children.filter((_, i) => i > 0 && i % 2 === 0).map((child) => expression(cx, child));
      return { kind: "Compare", left, ops, comparators, ...span };
    }
    case "boolean_operator":
      return booleanOperation(cx, branch);
    case "not_operator":
      return { kind: "UnaryOp", op: "Not", operand: disjunction(cx, children[1]), ...span };
    case "unary_operator":
      if (cx.kindAt(branch.first) === "await") return awaitExpression(cx, branch);
      return { kind: "UnaryOp", op: UNARY_OPERATORS[children[0].type], operand: expression(cx, children[1]), ...span };
    case "conditional_expression": {
      const body = disjunction(cx, children[0]);
      return { kind: "IfExp", body, test: disjunction(cx, children[2]), orelse: expression(cx, children[4]), ...span };
    }
    case "lambda": {
      const args = parameters(cx, children.length > 3 ? items(children[1]) : [], branch);
      return { kind: "Lambda", args, body: expression(cx, children.at(-1)!), ...span };
    }
    case "parenthesized_expression":
    case "tuple":
    case "tuple_pattern":
      return parenthesized(cx, branch);
    case "list":
    case "list_pattern":
      return { kind: "List", elts: items(branch).map((item) => starNamedExpression(cx, item)), ctx: "Load", ...span };
    case "set":
      if (isStringStart(cx.tokens[branch.first])) return strings(cx, branch);
      return { kind: "Set", elts: items(branch).map((item) => starNamedExpression(cx, item)), ...span };
    case "dictionary":
      return dictionary(cx, branch);
    case "list_comprehension":
    case "set_comprehension":
    case "dictionary_comprehension":
    case "generator_expression":
      return comprehension(cx, branch);
    case "type":
      return expression(cx, children[0]);
    case "as_pattern":
    case "constrained_type":
    case "expression_list":
      throw new UnexpectedToken(children[1].first);
    default:
      throw new UnexpectedToken(branch.first);
  }
}

/** A chain such as `a + b + c` or `a.b().c` nests to the left as deep as it is long, so it is built in a loop. */
function leftNested(cx: Context, branch: Branch): Expr {
  const chain: Branch[] = [];
  for (; LEFT_NESTED.has(branch.type); branch = branch.children[0]) chain.push(branch);
  let left = expression(cx, branch);
  for (const link of chain.reverse()) {
    if (link.type === "call") left = call(cx, left, link);
    else if (link.type === "subscript") left = subscript(cx, left, link);
    else if (link.type === "attribute")
      left = { kind: "Attribute", value: left, attr: cx.identifier(link.last), ctx: "Load", ...cx.span(link) };
    else {
      const op = OPERATORS[cx.kindAt(link.children[1].first)];
      left = { kind: "BinOp", left, op, right: expression(cx, link.children[2]), ...cx.span(link) };
    }
  }
  return left;
}

function booleanOperation(cx: Context, branch: Branch): BoolOp {
  const keyword = branch.children[1].type;
  const operands: Branch[] = [];
  let left = branch;
  for (; left.type === branch.type && left.children[1].type === keyword; left = left.children[0])
    operands.push(left.children[2]);
  const values = [left, ...operands.reverse()].map((operand) => disjunction(cx, operand));
  return { kind: "BoolOp", op: keyword === "and" ? "And" : "Or", values, ...cx.span(branch) };
}

// `await` was parsed as a unary operator, but binds tighter than a power.
//   await (a ** b)   ->   (await a) ** b
function awaitExpression(cx: Context, branch: Branch): Expr {
  const operand = branch.children[1];
  const primary = operand.type === "binary_operator" ? operand.children[0] : operand;
  if (primary.type === "unary_operator") throw new UnexpectedToken(primary.first);
  const left: Expr = { kind: "Await", value: expression(cx, primary), ...cx.between(branch.first, primary.last) };
  if (primary === operand) return left;
  return { kind: "BinOp", left, op: "Pow", right: expression(cx, operand.children[2]), ...cx.span(branch) };
}

export function disjunction(cx: Context, branch: Branch): Expr {
  if (branch.type === "lambda") throw new UnexpectedToken(branch.first);
  if (branch.type === "conditional_expression") throw new UnexpectedToken(branch.children[1].first);
  return expression(cx, branch);
}

export function bitwiseOr(cx: Context, branch: Branch): Expr {
  let loosest: Branch | undefined;
  for (let left = branch; /^(?:comparison|boolean)_operator$|^conditional/.test(left.type); left = left.children[0])
    loosest = left;
  if (cx.kindAt(branch.first) === "not") throw new UnexpectedToken(branch.first);
  if (loosest) throw new UnexpectedToken(loosest.children[1].first);
  return disjunction(cx, branch);
}

export function namedExpression(cx: Context, branch: Branch): Expr {
  if (!cx.takePrefix(branch, ":=")) return expression(cx, branch);
  const name = branch.first - 2;
  const target = { kind: "Name", id: cx.identifier(name), ctx: "Store", ...cx.between(name, name) } as const;
  return { kind: "NamedExpr", target, value: expression(cx, branch), ...cx.between(name, branch.last) };
}

/** `*operand` if a star stands before `branch`, with the operand read by `rule`. */
export function starred(cx: Context, branch: Branch, rule = bitwiseOr): Expr | null {
  if (!cx.takePrefix(branch, "*")) return null;
  return { kind: "Starred", value: rule(cx, branch), ctx: "Load", ...cx.between(branch.first - 1, branch.last) };
}

export const starExpression = (cx: Context, branch: Branch): Expr => starred(cx, branch) ?? expression(cx, branch);
export const starNamedExpression = (cx: Context, branch: Branch): Expr =>
  starred(cx, branch) ?? namedExpression(cx, branch);

/** One expression, or a tuple without parentheses. */
export function starExpressions(cx: Context, branch: Branch): Expr {
  const isList = branch.type === "expression_list" || branch.type === "pattern_list";
  return isList ? bareTuple(cx, branch.children) : starExpression(cx, branch);
}

/** `parts` are elements and the commas between them. Without a comma, the result is the one element. */
export function bareTuple(cx: Context, parts: Branch[], rule = starExpression): Expr {
  if (parts.length === 1) return rule(cx, parts[0]);
  const first = cx.tokens[cx.startOf(parts[0])];
  const elts = parts.filter((part) => part.type !== ",").map((part) => rule(cx, part));
  return { kind: "Tuple", elts, ctx: "Load", ...spanning(first, cx.tokens[parts.at(-1)!.last]) };
}

export function yieldExpression(cx: Context, branch: Branch): Expr {
  const [, second, third] = branch.children;
  if (third) return { kind: "YieldFrom", value: expression(cx, third), ...cx.span(branch) };
  return { kind: "Yield", value: second ? starExpressions(cx, second) : null, ...cx.span(branch) };
}
