import type { ClassDef, ExceptHandler, Expr, If, Span, Stmt, WithItem } from "../ast.ts";
import type { Branch } from "../grammar/tree.ts";
import { callArguments } from "./calls.ts";
import { childOfType, type Context, items } from "./context.ts";
import { UnexpectedToken } from "../unexpected-token.ts";
import {
  bareTuple,
  expression,
  namedExpression,
  starExpression,
  starExpressions,
  starNamedExpression,
} from "./expressions.ts";
import { parameters, typeParameters } from "./parameters.ts";
import { matchCase } from "./patterns.ts";
import { statements } from "./statements.ts";
import { asTarget, describe } from "./targets.ts";

export function compoundStatement(cx: Context, branch: Branch, decorators: Expr[] = []): Stmt {
  const isAsync = branch.children[0]?.type === "async";
  const [, first, , second] = isAsync ? branch.children.slice(1) : branch.children;
  const span = blockSpan(cx, branch);
  switch (branch.type) {
    case "if_statement":
      return ifStatement(cx, branch);
    case "while_statement":
      return {
        kind: "While",
        test: namedExpression(cx, first),
        body: body(cx, branch),
        orelse: clause(cx, branch, "else_clause"),
        ...span,
      };
    case "for_statement": {
      const loop = { target: asTarget(cx, starExpressions(cx, first), "Store"), iter: starExpressions(cx, second) };
      return {
        kind: isAsync ? "AsyncFor" : "For",
        ...loop,
        body: body(cx, branch),
        orelse: clause(cx, branch, "else_clause"),
        ...span,
      };
    }
    case "with_statement":
      return { kind: isAsync ? "AsyncWith" : "With", items: withItems(cx, first), body: body(cx, branch), ...span };
    case "try_statement":
      return tryStatement(cx, branch);
    case "match_statement": {
      const subject = bareTuple(cx, branch.children.slice(1, -2), starNamedExpression);
      if (subject.kind === "Starred") throw new UnexpectedToken(branch.children.at(-2)!.first);
      return {
        kind: "Match",
        subject,
        cases: branch.children.at(-1)!.children.map((child) => matchCase(cx, child)),
        ...span,
      };
    }
    case "decorated_definition": {
      const values = branch.children.slice(0, -1).map((decorator) => namedExpression(cx, decorator.children[1]));
      return compoundStatement(cx, branch.children.at(-1)!, values);
    }
    case "function_definition": {
      const returns = childOfType(branch, "type");
      return {
        kind: isAsync ? "AsyncFunctionDef" : "FunctionDef",
        name: cx.identifier(first.first),
        type_params: typeParameters(cx, childOfType(branch, "type_parameter")),
        args: parameters(cx, items(childOfType(branch, "parameters")!), branch),
        returns: returns ? expression(cx, returns) : null,
        body: body(cx, branch),
        decorator_list: decorators,
        ...span,
      };
    }
    case "class_definition":
      return classDefinition(cx, branch, decorators);
    default:
      throw new UnexpectedToken(branch.first);
  }
}

/** The place of a statement that ends with a block, whose last piece may stand for a line end. */
export function blockSpan(cx: Context, branch: Branch, last = branch.last): Span {
  return cx.between(branch.first, cx.kindAt(last) === "NEWLINE" ? last - 1 : last);
}

export function body(cx: Context, owner: Branch): Stmt[] {
  return statements(cx, childOfType(owner, "block")!);
}

function clause(cx: Context, owner: Branch, type: string): Stmt[] {
  const found = childOfType(owner, type);
  return found ? body(cx, found) : [];
}

function ifStatement(cx: Context, branch: Branch): If {
  const arms = [branch, ...branch.children.filter((child) => child.type === "elif_clause")].map((arm): If => {
    const test = namedExpression(cx, arm.children[1]);
    return { kind: "If", test, body: body(cx, arm), orelse: [], ...blockSpan(cx, arm, branch.last) };
  });
  arms.forEach((arm, i) => (arm.orelse = i + 1 < arms.length ? [arms[i + 1]] : clause(cx, branch, "else_clause")));
  return arms[0];
}

/** Each `as` was parsed as a comma. */
function withItems(cx: Context, list: Branch): WithItem[] {
  // Parentheses that are still there belong to an expression, whichever way the grammar took them.
  const isGroup = list.children[0].type === "(";
  const unwrapped = list.children.map((child) => (child.type === "with_item" ? child.children[0] : child));
  const parts = isGroup
    ? [{ ...list, type: "tuple", children: unwrapped }]
    : unwrapped.filter((part) => part.type !== ",");
  if (cx.kindAt(list.last) === "," && cx.kindAt(list.last + 1) !== ")") throw new UnexpectedToken(list.last + 1);
  const result: WithItem[] = [];
  for (let i = 0; i < parts.length; i++) {
    const { first } = parts[i];
    const context = expression(cx, parts[i]);
    const target = cx.kindAt(parts[i].last + 1) === "as" ? asTarget(cx, starExpression(cx, parts[++i]), "Store") : null;
    if (cx.kindAt(parts[i].last + 1) === "as") throw new UnexpectedToken(parts[i].last + 1);
    result.push({
      kind: "withitem",
      context_expr: context,
      optional_vars: target,
      ...cx.between(first, parts[i].last),
    });
  }
  return result;
}

function tryStatement(cx: Context, branch: Branch): Stmt {
  const tried = body(cx, branch);
  const clauses = branch.children.filter((child) => child.type === "except_clause");
  if (clauses.length === 0 && branch.children[3]?.type !== "finally_clause") {
    let next = branch.children[2].last + 1;
    if (cx.kindAt(next) === "NEWLINE") next++;
    if (cx.kindAt(next) === "DEDENT" && cx.kindAt(branch.first + 2) === "NEWLINE") next++;
    throw new UnexpectedToken(next, branch.first);
  }
  const isStar = (handler: Branch) => cx.kindAt(handler.first + 1) === "*";
  const handlers = clauses.map((handler) => {
    if (isStar(handler) !== isStar(clauses[0]))
      throw cx.reporter.error(cx.between(handler.first, handler.first + Number(isStar(handler))), "mixed-handlers");
    return exceptHandler(cx, handler, isStar(handler));
  });
  return {
    kind: clauses.some(isStar) ? "TryStar" : "Try",
    body: tried,
    handlers,
    orelse: clause(cx, branch, "else_clause"),
    finalbody: clause(cx, branch, "finally_clause"),
    ...blockSpan(cx, branch),
  };
}

function exceptHandler(cx: Context, branch: Branch, isStar: boolean): ExceptHandler {
  const colon = childOfType(branch, ":")!;
  const parts = branch.children.slice(1, branch.children.indexOf(colon));
  if (isStar && parts.length === 0) throw cx.reporter.error(cx.span(colon), "expected-exception-types");
  const as = parts.findIndex((part) => cx.kindAt(part.first) === "as");
  let name: string | null = null;
  if (as >= 0) {
    const [, target] = parts.splice(as);
    if (parts.length > 1) throw cx.reporter.error(cx.between(parts[0].first, target.last), "bare-exception-types");
    if (target.last + 1 !== colon.first) throw new UnexpectedToken(target.last + 1);
    if (target.type !== "identifier") {
      throw cx.reporter.error(
        cx.span(target),
        "handler-target",
        isStar ? "except*" : "except",
        describe(expression(cx, target)),
      );
    }
    name = cx.identifier(target.first);
  } else if (cx.kindAt(colon.first - 1) === ",") {
    parts.push({ type: ",", first: colon.first - 1, last: colon.first - 1, children: [] });
  }
  const type = parts.length > 0 ? bareTuple(cx, parts, expression) : null;
  return { kind: "ExceptHandler", type, name, body: body(cx, branch), ...blockSpan(cx, branch) };
}

function classDefinition(cx: Context, branch: Branch, decorators: Expr[]): ClassDef {
  const name = cx.identifier(branch.first + 1);
  const params = typeParameters(cx, childOfType(branch, "type_parameter"));
  const list = childOfType(branch, "argument_list");
  const { args: bases, keywords } = list ? callArguments(cx, list) : { args: [], keywords: [] };
  return {
    kind: "ClassDef",
    name,
    type_params: params,
    bases,
    keywords,
    body: body(cx, branch),
    decorator_list: decorators,
    ...blockSpan(cx, branch),
  };
}
