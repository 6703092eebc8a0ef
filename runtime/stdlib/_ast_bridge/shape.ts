// What the grammar guarantees of a parsed tree, checked for one that a program has built.
import type { Arguments, Context, Expr, Node } from "../../../src/parse/ast.ts";
import { forEachChild } from "../../../src/parse/walk.ts";
import { typeError, valueError } from "../../core/index.ts";
import { nodeClass } from "./schema.ts";

const NEVER_EMPTY = new Set(["body", "targets", "items", "cases", "names"]);
const NAME_FIELDS = new Set(["Name", "MatchAs", "MatchStar", "MatchMapping", "TypeVar", "ParamSpec", "TypeVarTuple"]);
const RESERVED = new Set(["None", "True", "False"]);

function insist(condition: unknown, message: string): void {
  if (!condition) throw valueError(message);
}

export function checkShape(node: Node, ctx: Context = "Load"): void {
  if ("ctx" in node) insist(node.ctx === ctx, `expression must have ${ctx} context but has ${node.ctx} instead`);
  else insist(ctx === "Load", `expression which can't be assigned to in ${ctx} context`);
  checkRules(node);
  checkLists(node);
  const targets = new Set<Node | null>(targetsOf(node));
  const inherited = node.kind === "List" || node.kind === "Tuple" || node.kind === "Starred" ? ctx : "Load";
  forEachChild(node, (child) => {
    if (child.kind === "MatchStar") insist(node.kind === "MatchSequence", "can't use MatchStar here");
    checkShape(child, targets.has(child) ? (node.kind === "Delete" ? "Del" : "Store") : inherited);
  });
  if (node.kind === "arguments") checkDefaults(node);
}

function targetsOf(node: Node): (Expr | null)[] {
  if (node.kind === "withitem") return [node.optional_vars];
  if (node.kind === "TypeAlias") return [node.name];
  return "targets" in node ? node.targets : "target" in node ? [node.target] : [];
}

function checkLists(node: Node): void {
  for (const { name, type, isList } of nodeClass(node.kind).fields) {
    const value = (node as Record<string, unknown>)[name];
    if (type === "identifier" && NAME_FIELDS.has(node.kind))
      insist(!RESERVED.has(value as string), `identifier field can't represent '${String(value)}' constant`);
    if (!isList || !Array.isArray(value)) continue;
    insist(value.length > 0 || !NEVER_EMPTY.has(name) || node.kind === "Module", `empty ${name} on ${node.kind}`);
    const allowsNone = name === "kw_defaults" || (node.kind === "Dict" && name === "keys");
    insist(
      allowsNone || !value.includes(null),
      `None disallowed in ${type === "stmt" ? "statement" : type === "expr" ? "expression" : type} list`,
    );
  }
}

function checkRules(node: Node): void {
  switch (node.kind) {
    case "BoolOp":
      return insist(node.values.length >= 2, "BoolOp with less than 2 values");
    case "Dict":
      return insist(node.keys.length === node.values.length, "Dict doesn't have the same number of keys as values");
    case "Compare":
      insist(node.comparators.length > 0, "Compare with no comparators");
      return insist(
        node.comparators.length === node.ops.length,
        "Compare has a different number of comparators and operands",
      );
    case "ListComp":
    case "SetComp":
    case "DictComp":
    case "GeneratorExp":
      return insist(node.generators.length > 0, "comprehension with no generators");
    case "NamedExpr":
      return requireName(node.target, "NamedExpr target isn't a Name");
    case "TypeAlias":
      return requireName(node.name, "TypeAlias with non-Name name");
    case "AnnAssign":
      return node.simple ? requireName(node.target, "AnnAssign with simple non-Name target") : undefined;
    case "Raise":
      return insist(node.exc || !node.cause, "Raise with cause but no exception");
    case "Try":
    case "TryStar":
      insist(node.body.length > 0, `empty body on ${node.kind}`);
      insist(
        node.handlers.length + node.finalbody.length > 0,
        `${node.kind} has neither except handlers nor finalbody`,
      );
      return insist(
        node.handlers.length > 0 || node.orelse.length === 0,
        `${node.kind} has orelse but no except handlers`,
      );
    case "ImportFrom":
      return insist(node.level >= 0, "Negative ImportFrom level");

    default:
      return checkPattern(node);
  }
}

function requireName(node: Expr, message: string): void {
  if (node.kind !== "Name") throw typeError(message);
}

function checkDefaults({ posonlyargs, args, defaults, kwonlyargs, kw_defaults }: Arguments): void {
  insist(defaults.length <= posonlyargs.length + args.length, "more positional defaults than args on arguments");
  insist(kw_defaults.length === kwonlyargs.length, "length of kwonlyargs is not the same as kw_defaults on arguments");
}

const isDottedName = (node: Expr): boolean =>
  node.kind === "Attribute" ? isDottedName(node.value) : node.kind === "Name";

const UNEXPECTED_CONSTANT = "unexpected constant inside of a literal pattern";

function isNumber(node: Expr, types: RegExp): boolean {
  const literal = node.kind === "UnaryOp" && node.op === "USub" ? node.operand : node;
  return literal.kind === "Constant" && types.test(literal.value.type);
}

function checkPatternValue(node: Expr): void {
  if (node.kind === "Constant") return insist(node.value.type !== "Ellipsis", UNEXPECTED_CONSTANT);
  const isComplex =
    node.kind === "BinOp" &&
    /Add|Sub/.test(node.op) &&
    isNumber(node.left, /int|float/) &&
    isNumber(node.right, /complex/);
  insist(
    isComplex || isNumber(node, /int|float|complex/) || node.kind === "Attribute" || node.kind === "JoinedStr",
    "patterns may only match literals and attribute lookups",
  );
}

function checkPattern(node: Node): void {
  const captured =
    node.kind === "MatchAs" || node.kind === "MatchStar" ? node.name : node.kind === "MatchMapping" ? node.rest : null;
  insist(captured !== "_", "can't capture name '_' in patterns");
  switch (node.kind) {
    case "MatchValue":
      checkPatternValue(node.value);
      return insist(
        node.value.kind !== "Constant" || !/^(?:None|bool)$/.test(node.value.value.type),
        UNEXPECTED_CONSTANT,
      );
    case "MatchMapping":
      node.keys.forEach(checkPatternValue);
      return insist(
        node.keys.length === node.patterns.length,
        "MatchMapping doesn't have the same number of keys as patterns",
      );
    case "MatchClass":
      insist(
        node.kwd_attrs.length === node.kwd_patterns.length,
        "MatchClass doesn't have the same number of keyword attributes as patterns",
      );
      return insist(isDottedName(node.cls), "MatchClass cls field can only contain Name or Attribute nodes.");
    case "MatchAs":
      return insist(
        node.name !== null || node.pattern === null,
        "MatchAs must specify a target name if a pattern is given",
      );
    case "MatchOr":
      return insist(node.patterns.length >= 2, "MatchOr requires at least 2 patterns");
  }
}
