import type { Expr, MatchAs, MatchCase, MatchClass, MatchMapping, Pattern } from "../ast.ts";
import type { Branch } from "../grammar/tree.ts";
import { blockSpan, body } from "./compound.ts";
import { childOfType, type Context, items } from "./context.ts";
import { UnexpectedToken } from "../unexpected-token.ts";
import { namedExpression } from "./expressions.ts";
import { atom, numberLiteral } from "./literals.ts";

export function matchCase(cx: Context, branch: Branch): MatchCase {
  const parts = branch.children.filter((child) => child.type === "case_pattern" || child.type === ",");
  const span = cx.between(branch.first + 1, parts.at(-1)!.last);
  const whole: Pattern =
    parts.length === 1 ? pattern(cx, parts[0]) : { kind: "MatchSequence", patterns: elements(cx, parts), ...span };
  const clause = childOfType(branch, "if_clause");
  const guard = clause ? namedExpression(cx, clause.children[1]) : null;
  return { kind: "match_case", pattern: whole, guard, body: body(cx, branch), ...blockSpan(cx, branch) };
}

/** The index of the first token of a pattern, counting a hidden minus sign. */
const startOf = (cx: Context, branch: Branch): number => branch.first - (cx.kindAt(branch.first - 1) === "-" ? 1 : 0);

function pattern(cx: Context, branch: Branch): Pattern {
  const { children } = branch;
  const span = cx.between(startOf(cx, branch), branch.last);
  switch (branch.type) {
    case "case_pattern":
      return pattern(cx, children[0]);
    case "as_pattern":
      return asPattern(cx, children[0], branch);
    case "union_pattern": {
      const alternatives = (union: Branch): Branch[] =>
        union.type === "union_pattern" ? union.children.flatMap(alternatives) : [union];
      const parts = alternatives(branch).filter((part) => part.type !== "|");
      return { kind: "MatchOr", patterns: parts.map((part) => pattern(cx, part)), ...span };
    }
    case "tuple_pattern":
    case "list_pattern":
      if (branch.type === "tuple_pattern" && children.length === 3) return pattern(cx, children[1]);
      return { kind: "MatchSequence", patterns: elements(cx, items(branch)), ...span };
    case "dict_pattern":
      return mappingPattern(cx, branch);
    case "class_pattern":
      return classPattern(cx, branch);
    case "keyword_pattern":
      throw new UnexpectedToken(branch.first + 1);
  }
  if (branch.type === "dotted_name" && children.length === 1)
    return { kind: "MatchAs", pattern: null, name: captured(cx, branch.first), ...span };
  refuseWildcard(cx, branch);
  const value = valueOf(cx, branch);
  if (value.kind === "Constant" && (value.value.type === "None" || value.value.type === "bool")) {
    return { kind: "MatchSingleton", value: value.value, ...span };
  }
  return { kind: "MatchValue", value, ...span };
}

function captured(cx: Context, index: number): string | null {
  return cx.tokens[index].text === "_" ? null : cx.identifier(index);
}

function refuseWildcard(cx: Context, branch: Branch): void {
  if (cx.tokens[branch.first].text === "_") throw new UnexpectedToken(branch.first + 1);
}

function asPattern(cx: Context, left: Branch, whole: Branch): MatchAs {
  const inner = pattern(cx, left);
  if ((left.type === "case_pattern" ? left.children[0] : left).type === "as_pattern")
    throw new UnexpectedToken(left.last + 1);
  const name = captured(cx, whole.last);
  if (name === null) throw cx.reporter.error(cx.tokens[whole.last], "wildcard-target");
  const result: MatchAs = { kind: "MatchAs", pattern: inner, name, ...cx.between(startOf(cx, left), whole.last) };
  if (left.first === left.last) cx.renamedCaptures.set(result, cx.between(whole.last, whole.last));
  return result;
}

function elements(cx: Context, parts: Branch[]): Pattern[] {
  return parts
    .filter((part) => part.type !== ",")
    .map((part) => {
      if (!cx.takePrefix(part, "*")) return pattern(cx, part);
      const name = captured(cx, part.first);
      if (part.last !== part.first) throw new UnexpectedToken(part.first + 1);
      return { kind: "MatchStar", name, ...cx.between(part.first - 1, part.last) };
    });
}

/** A literal or a dotted name. */
function valueOf(cx: Context, branch: Branch): Expr {
  if (branch.type === "dotted_name") {
    let value = atom(cx, branch.children[0]);
    for (let name = branch.first + 2; name <= branch.last; name += 2) {
      value = { kind: "Attribute", value, attr: cx.identifier(name), ctx: "Load", ...cx.between(branch.first, name) };
    }
    return value;
  }
  if (branch.type === "complex_pattern") return complexValue(cx, branch);
  if (branch.children.length > 0 || branch.type === "-") throw new UnexpectedToken(branch.first);
  return signed(cx, branch, atom(cx, branch));
}

function signed(cx: Context, leaf: Branch, operand: Expr): Expr {
  const first = startOf(cx, leaf);
  return first === leaf.first ? operand : { kind: "UnaryOp", op: "USub", operand, ...cx.between(first, leaf.last) };
}

function complexValue(cx: Context, branch: Branch): Expr {
  const [left, operator, right] = branch.children;
  if (cx.kindAt(left.first) !== "NUMBER") throw new UnexpectedToken(operator.first);
  if (cx.kindAt(right.first) !== "NUMBER") throw new UnexpectedToken(right.first);
  const real = numberLiteral(cx, left.first);
  const imaginary = numberLiteral(cx, right.first);
  if (real.value.type === "complex") throw cx.reporter.error(real, "complex-pattern", "real");
  if (imaginary.value.type !== "complex") throw cx.reporter.error(imaginary, "complex-pattern", "imaginary");
  const op = operator.type === "+" ? "Add" : "Sub";
  return {
    kind: "BinOp",
    left: signed(cx, left, real),
    op,
    right: imaginary,
    ...cx.between(startOf(cx, branch), branch.last),
  };
}

function mappingPattern(cx: Context, branch: Branch): MatchMapping {
  const result: MatchMapping = { kind: "MatchMapping", keys: [], patterns: [], rest: null, ...cx.span(branch) };
  const parts = items(branch);
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    if (result.rest !== null) throw new UnexpectedToken(part.first);
    if (cx.kindAt(part.first) === "**") {
      result.rest = captured(cx, part.last);
      if (result.rest === null) throw new UnexpectedToken(part.last);
      continue;
    }
    const key = valueOf(cx, part);
    if (key.kind === "Name") throw new UnexpectedToken(part.last + 1);
    result.keys.push(key);
    result.patterns.push(pattern(cx, parts[(i += 2)]));
  }
  return result;
}

function classPattern(cx: Context, branch: Branch): MatchClass {
  const [name, ...parts] = items(branch);
  refuseWildcard(cx, name);
  const result: MatchClass = {
    kind: "MatchClass",
    cls: valueOf(cx, name),
    patterns: [],
    kwd_attrs: [],
    kwd_patterns: [],
    ...cx.span(branch),
  };
  for (const part of parts) {
    // The grammar reads `x=y as z` as `(x=y) as z`.
    const [outer] = part.children;
    const keyword = outer.type === "as_pattern" ? outer.children[0].children[0] : outer;
    if (keyword.type === "keyword_pattern") {
      const value = keyword.children[2];
      result.kwd_attrs.push(cx.identifier(keyword.first));
      result.kwd_patterns.push(keyword === outer ? pattern(cx, value) : asPattern(cx, value, outer));
    } else {
      result.patterns.push(pattern(cx, part));
      if (result.kwd_attrs.length > 0)
        throw cx.reporter.error(result.patterns.at(-1)!, "positional-after-keyword-pattern");
    }
  }
  return result;
}
