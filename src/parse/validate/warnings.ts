// Valid code that cannot be what its author meant.
import type { Reporter } from "../../diagnostics/index.ts";
import type { Expr, NodeOf } from "../ast.ts";

const DISPLAY_TYPES: Partial<Record<Expr["kind"], string>> = {
  Tuple: "tuple",
  List: "list",
  ListComp: "list",
  Dict: "dict",
  DictComp: "dict",
  Set: "set",
  SetComp: "set",
  GeneratorExp: "generator",
  Lambda: "function",
  JoinedStr: "str",
  TemplateStr: "string.templatelib.Template",
};
const SEQUENCES = new Set(["str", "bytes", "tuple", "list"]);

/** The type of a literal or a display. */
function evidentType(node: Expr): string | undefined {
  if (node.kind !== "Constant") return DISPLAY_TYPES[node.kind];
  return node.value.type === "None" ? "NoneType" : node.value.type === "Ellipsis" ? "ellipsis" : node.value.type;
}

const isConstant = (node: Expr): boolean =>
  node.kind === "Constant" || (node.kind === "Tuple" && node.elts.every(isConstant));

export function warnOfSlips(node: NodeOf<"Call" | "Subscript" | "Compare" | "Assert">, reporter: Reporter): void {
  if (node.kind === "Call") {
    const type = evidentType(node.func);
    if (type && type !== "function") reporter.warn(node.func, "literal-not-callable", type);
  } else if (node.kind === "Subscript") {
    const type = node.ctx === "Load" ? evidentType(node.value) : undefined;
    if (!type || type === "dict") return;
    const index = evidentType(node.slice);
    if (!SEQUENCES.has(type)) reporter.warn(node.value, "literal-not-subscriptable", type);
    else if (index && index !== "int" && index !== "bool") reporter.warn(node.value, "literal-index", type, index);
  } else if (node.kind === "Assert") {
    if (node.test.kind === "Tuple" && node.test.elts.length > 0) reporter.warn(node, "assert-tuple");
  } else {
    warnOfIdentityTest(node, reporter);
  }
}

function warnOfIdentityTest(node: NodeOf<"Compare">, reporter: Reporter): void {
  for (const [i, op] of node.ops.entries()) {
    if (op !== "Is" && op !== "IsNot") continue;
    const types = [node.comparators[i - 1] ?? node.left, node.comparators[i]].filter(isConstant).map(evidentType);
    const type = types.find((name) => name !== "NoneType" && name !== "bool" && name !== "ellipsis");
    if (type) return reporter.warn(node, "is-literal", op === "Is" ? "is" : "is not", type, op === "Is" ? "==" : "!=");
  }
}
