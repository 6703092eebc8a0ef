import type { Alias, Defer, ImportFrom, Stmt, TypeAlias } from "../ast.ts";
import { separatesAssignment } from "../grammar/masks.ts";
import type { Branch } from "../grammar/tree.ts";
import { expressionOrAssignment } from "./assignments.ts";
import { compoundStatement } from "./compound.ts";
import { childOfType, type Context, items } from "./context.ts";
import { UnexpectedToken } from "../unexpected-token.ts";
import { expression, starExpression, starExpressions } from "./expressions.ts";
import { typeParameters } from "./parameters.ts";
import { asTarget } from "./targets.ts";

/** The statements of a block or a module. */
export function statements(cx: Context, block: Branch): Stmt[] {
  const result: Stmt[] = [];
  const { children } = block;
  for (let i = 0; i < children.length; i++) {
    const branch = children[i];
    if (branch.type === ";") continue;
    cx.checkPrefixes(cx.startOf(branch));
    if (branch.type !== "expression_statement") {
      result.push(simpleStatement(cx, branch) ?? compoundStatement(cx, branch));
      continue;
    }
    const parts = [branch];
    for (; i + 2 < children.length && separatesAssignment(cx.kindAt(children[i + 1].first)); i += 2)
      parts.push(children[i + 2]);
    result.push(expressionOrAssignment(cx, parts));
  }
  return result;
}

function simpleStatement(cx: Context, branch: Branch): Stmt | null {
  const span = cx.span(branch);
  const [, first, separator, second, extra] = branch.children;
  switch (branch.type) {
    case "return_statement":
      return { kind: "Return", value: first ? starExpressions(cx, first) : null, ...span };
    case "pass_statement":
      return { kind: "Pass", ...span };
    case "break_statement":
      return { kind: "Break", ...span };
    case "continue_statement":
      return { kind: "Continue", ...span };
    case "raise_statement":
      if (cx.kindAt(branch.first) === "defer") return defer(cx, branch);
      if (first?.type === "from") throw new UnexpectedToken(first.first);
      return {
        kind: "Raise",
        exc: first ? expression(cx, first) : null,
        cause: second ? expression(cx, second) : null,
        ...span,
      };
    case "assert_statement":
      if (extra) throw new UnexpectedToken(extra.first);
      return { kind: "Assert", test: expression(cx, first), msg: separator ? expression(cx, second) : null, ...span };
    case "delete_statement": {
      const targets = first.type === "expression_list" ? items(first) : [first];
      return {
        kind: "Delete",
        targets: targets.map((target) => asTarget(cx, starExpression(cx, target), "Del")),
        ...span,
      };
    }
    case "global_statement":
    case "nonlocal_statement": {
      const names = items(branch)
        .slice(1)
        .map((name) => cx.identifier(name.first));
      return { kind: branch.type === "global_statement" ? "Global" : "Nonlocal", names, ...span };
    }
    case "import_statement":
      if (cx.kindAt(branch.last) === ",") throw new UnexpectedToken(branch.last + 1);
      return {
        kind: "Import",
        names: items(branch)
          .slice(1)
          .map((name) => alias(cx, name)),
        ...span,
      };
    case "import_from_statement":
      return importFrom(cx, branch);
    case "type_alias_statement":
      return typeAlias(cx, branch);
    default:
      return null;
  }
}

function defer(cx: Context, branch: Branch): Defer {
  const span = cx.span(branch);
  if (cx.options.strict) throw cx.reporter.error(span, "extension-off", "'defer'");
  const value = starExpressions(cx, branch.children[1]);
  if (branch.children.length > 2) throw new UnexpectedToken(branch.children[2].first);
  const call = value.kind === "Await" ? value.value : value;
  if (call.kind !== "Call") throw cx.reporter.error(value, "defer-needs-call");
  return { kind: "Defer", call, awaited: call !== value, ...span };
}

function dottedName(cx: Context, branch: Branch): string {
  return branch.children.map((part) => (part.type === "." ? "." : cx.identifier(part.first))).join("");
}

function alias(cx: Context, branch: Branch): Alias {
  const span = cx.span(branch);
  if (branch.type === "wildcard_import") return { kind: "alias", name: "*", asname: null, ...span };
  if (branch.type === "dotted_name") return { kind: "alias", name: dottedName(cx, branch), asname: null, ...span };
  return { kind: "alias", name: dottedName(cx, branch.children[0]), asname: cx.identifier(branch.last), ...span };
}

function importFrom(cx: Context, branch: Branch): ImportFrom {
  const [, origin, , ...names] = items(branch);
  const path = origin.type === "dotted_name" ? origin : childOfType(origin, "dotted_name");
  const dotted = names.find((name) => cx.kindAt(name.first + 1) === ".");
  if (dotted) throw new UnexpectedToken(dotted.first + 1);
  if (cx.kindAt(branch.last) === ",") throw cx.reporter.error(cx.tokens[branch.last + 1], "import-trailing-comma");
  return {
    kind: "ImportFrom",
    module: path ? dottedName(cx, path) : null,
    names: names.map((name) => alias(cx, name)),
    level: childOfType(origin, "import_prefix")?.children.length ?? 0,
    ...cx.span(branch),
  };
}

function typeAlias(cx: Context, branch: Branch): TypeAlias {
  const [, left, , right] = branch.children;
  const at = left.first;
  const list = childOfType(left.children[0], "type_parameter");
  if (left.last !== (list?.last ?? at)) throw new UnexpectedToken(at + 1);
  const name = { kind: "Name", id: cx.identifier(at), ctx: "Store", ...cx.between(at, at) } as const;
  return {
    kind: "TypeAlias",
    name,
    type_params: typeParameters(cx, list),
    value: expression(cx, right),
    ...cx.span(branch),
  };
}
