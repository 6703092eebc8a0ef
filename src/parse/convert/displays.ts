import type { Comprehension, Dict, Expr } from "../ast.ts";
import type { Branch } from "../grammar/tree.ts";
import { type Context, items } from "./context.ts";
import { UnexpectedToken } from "../unexpected-token.ts";
import {
  bitwiseOr,
  disjunction,
  expression,
  namedExpression,
  starExpressions,
  starNamedExpression,
  starred,
  yieldExpression,
} from "./expressions.ts";
import { asTarget } from "./targets.ts";

/** A tuple, or one expression in parentheses. */
export function parenthesized(cx: Context, branch: Branch): Expr {
  const elements = items(branch);
  if (branch.children.length !== 3) {
    return {
      kind: "Tuple",
      elts: elements.map((item) => starNamedExpression(cx, item)),
      ctx: "Load",
      ...cx.span(branch),
    };
  }
  const [inner] = elements;
  if (inner.type === "yield") return yieldExpression(cx, inner);
  if (starred(cx, inner, expression)) throw cx.reporter.error(cx.between(inner.first - 1, inner.last), "starred-here");
  return namedExpression(cx, inner);
}

export function dictionary(cx: Context, branch: Branch): Dict {
  const keys: (Expr | null)[] = [];
  const values: Expr[] = [];

  for (const item of items(branch)) {
    const isPair = item.type === "pair";
    keys.push(isPair ? expression(cx, item.children[0]) : null);
    values.push(isPair ? pairValue(cx, item) : bitwiseOr(cx, item.children[1]));
  }
  return { kind: "Dict", keys, values, ...cx.span(branch) };
}

function pairValue(cx: Context, pair: Branch): Expr {
  const unpacked = starred(cx, pair.children[2]);
  if (unpacked) throw cx.reporter.error(unpacked, "starred-dict-value");
  return expression(cx, pair.children[2]);
}

const COMPREHENSIONS = {
  list_comprehension: "ListComp",
  set_comprehension: "SetComp",
  generator_expression: "GeneratorExp",
} as const;

export function comprehension(cx: Context, branch: Branch): Expr {
  const [body, ...clauses] = items(branch);
  const span = cx.span(branch);
  if (body.type === "pair") {
    const key = expression(cx, body.children[0]);
    return {
      kind: "DictComp",
      key,
      value: expression(cx, body.children[2]),
      generators: generators(cx, clauses),
      ...span,
    };
  }
  const unpacked = starred(cx, body, expression);
  if (unpacked) throw cx.reporter.error(unpacked, "unpacking-in-comprehension");
  const kind = COMPREHENSIONS[branch.type as keyof typeof COMPREHENSIONS];
  return { kind, elt: namedExpression(cx, body), generators: generators(cx, clauses), ...span };
}

function generators(cx: Context, clauses: Branch[]): Comprehension[] {
  const result: Comprehension[] = [];
  for (const clause of clauses) {
    if (clause.type === "if_clause") {
      result.at(-1)!.ifs.push(disjunction(cx, clause.children[1]));
      continue;
    }
    const isAsync = clause.children[0].type === "async";
    const [, left, , right, comma] = clause.children.slice(isAsync ? 1 : 0);
    const target = asTarget(cx, starExpressions(cx, left), "Store");
    const iter = disjunction(cx, right);
    if (comma) throw new UnexpectedToken(comma.first);
    result.push({ kind: "comprehension", target, iter, ifs: [], is_async: isAsync, ...cx.span(clause) });
  }
  return result;
}
