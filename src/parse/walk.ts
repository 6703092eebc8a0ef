import type { Node } from "./ast.ts";

type Visit = (child: Node) => void;

function each(nodes: readonly (Node | null)[], visit: Visit): void {
  for (const node of nodes) if (node !== null) visit(node);
}

/** Visits the direct children of `node`, in the order in which Python evaluates them. */
export function forEachChild(node: Node, visit: Visit): void {
  switch (node.kind) {
    case "Name":
    case "Constant":
    case "Pass":
    case "Break":
    case "Continue":
    case "Global":
    case "Nonlocal":
    case "alias":
    case "MatchSingleton":
    case "MatchStar":
      return;
    case "Expr":
    case "Attribute":
    case "Starred":
    case "Await":
    case "YieldFrom":
    case "keyword":
    case "MatchValue":
      return visit(node.value);
    case "Return":
    case "Yield":
      if (node.value) visit(node.value);
      return;
    case "Call":
      visit(node.func);
      each(node.args, visit);
      return each(node.keywords, visit);
    case "Assign":
      visit(node.value);
      return each(node.targets, visit);
    case "BinOp":
      visit(node.left);
      return visit(node.right);
    case "Subscript":
      visit(node.value);
      return visit(node.slice);
    case "Compare":
      visit(node.left);
      return each(node.comparators, visit);
    case "List":
    case "Tuple":
    case "Set":
      return each(node.elts, visit);
    case "BoolOp":
    case "JoinedStr":
    case "TemplateStr":
      return each(node.values, visit);
    case "If":
    case "While":
      visit(node.test);
      each(node.body, visit);
      return each(node.orelse, visit);
    case "Module":
      return each(node.body, visit);
    case "FunctionDef":
    case "AsyncFunctionDef":
      each(node.decorator_list, visit);
      each(node.type_params, visit);
      visit(node.args);
      if (node.returns) visit(node.returns);
      return each(node.body, visit);
    case "ClassDef":
      return each([...node.decorator_list, ...node.type_params, ...node.bases, ...node.keywords, ...node.body], visit);
    case "Delete":
      return each(node.targets, visit);
    case "TypeAlias":
      return each([...node.type_params, node.value, node.name], visit);
    case "AugAssign":
      visit(node.target);
      return visit(node.value);
    case "AnnAssign":
      return each([node.value, node.target, node.annotation], visit);
    case "For":
    case "AsyncFor":
      visit(node.iter);
      visit(node.target);
      each(node.body, visit);
      return each(node.orelse, visit);
    case "With":
    case "AsyncWith":
      each(node.items, visit);
      return each(node.body, visit);
    case "Match":
      visit(node.subject);
      return each(node.cases, visit);
    case "Raise":
      return each([node.exc, node.cause], visit);
    case "Try":
    case "TryStar":
      return each([...node.body, ...node.handlers, ...node.orelse, ...node.finalbody], visit);
    case "Assert":
      return each([node.test, node.msg], visit);
    case "Import":
    case "ImportFrom":
      return each(node.names, visit);
    case "Defer":
      return visit(node.call);
    case "NamedExpr":
      visit(node.value);
      return visit(node.target);
    case "UnaryOp":
      return visit(node.operand);
    case "Lambda":
      visit(node.args);
      return visit(node.body);
    case "IfExp":
      return each([node.test, node.body, node.orelse], visit);
    case "Dict":
      return node.values.forEach((value, i) => each([node.keys[i], value], visit));
    case "ListComp":
    case "SetComp":
    case "GeneratorExp":
      each(node.generators, visit);
      return visit(node.elt);
    case "DictComp":
      return each([...node.generators, node.key, node.value], visit);
    case "FormattedValue":
    case "Interpolation":
      return each([node.value, node.format_spec], visit);
    case "Slice":
      return each([node.lower, node.upper, node.step], visit);
    case "MatchSequence":
    case "MatchOr":
      return each(node.patterns, visit);
    case "MatchMapping":
      return each([...node.keys, ...node.patterns], visit);
    case "MatchClass":
      return each([node.cls, ...node.patterns, ...node.kwd_patterns], visit);
    case "MatchAs":
      if (node.pattern) visit(node.pattern);
      return;
    case "MatchTypeGuard":
      return visit(node.type);
    case "TypeVar":
      return each([node.bound, node.default_value], visit);
    case "ParamSpec":
    case "TypeVarTuple":
      if (node.default_value) visit(node.default_value);
      return;
    case "comprehension":
      return each([node.iter, node.target, ...node.ifs], visit);
    case "ExceptHandler":
      if (node.type) visit(node.type);
      return each(node.body, visit);
    case "arguments":
      each(node.defaults, visit);
      each(node.kw_defaults, visit);
      return each([...node.posonlyargs, ...node.args, node.vararg, ...node.kwonlyargs, node.kwarg], visit);
    case "arg":
      if (node.annotation) visit(node.annotation);
      return;
    case "withitem":
      return each([node.context_expr, node.optional_vars], visit);
    case "match_case":
      return each([node.pattern, node.guard, ...node.body], visit);
    default:
      node satisfies never;
  }
}

/**
 * Like `forEachChild`, but passes over the inner links of `a + b + c + ...` and of an `elif` chain to their children.
 * Such chains nest as deep as they are long, so a recursive visitor that need not see the links should use this.
 */
export function forEachChildOfChain(node: Node, visit: Visit): void {
  if (node.kind === "BinOp") {
    const operands: Node[] = [];
    for (; node.kind === "BinOp"; node = node.left) operands.push(node.right);
    visit(node);
    return each(operands.reverse(), visit);
  }
  for (; node.kind === "If" && node.orelse.length === 1 && node.orelse[0].kind === "If"; node = node.orelse[0]) {
    visit(node.test);
    each(node.body, visit);
  }
  forEachChild(node, visit);
}
