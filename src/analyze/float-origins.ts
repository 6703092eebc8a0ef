// Where the number in an expression may come from, for float-hints.ts.
import type { Call, Expr } from "../parse/ast.ts";
import { constantOf, textOf } from "./constants.ts";
import { calleeName } from "./mentions.ts";
import type { Scope, Scopes, Variable } from "./scopes.ts";

/** A variable, or a text that stands for an attribute, a parameter or a function's result. */
export type Place = Variable | string;

export const FLOAT = "float";

export const placeOfResult = (callee: string): Place => `${callee}()`;
export const placeOfParameter = (callee: string, which: number | string): Place => `${callee}(${which})`;

export function placeOfName(name: string, scope: Scope): Place {
  const variable = scope.resolve(name);
  return variable.scope.kind === "class" ? `.${name}` : variable;
}

const words = (text: string): Set<string> => new Set(text.split(" "));
const GIVES_FLOAT = words(
  "float sqrt sin cos tan asin acos atan atan2 sinh cosh tanh exp log2 log10 hypot dist fabs fsum radians degrees " +
    "random uniform gauss expovariate perf_counter monotonic",
);
const PASSES_ON = words("abs min max sum list tuple sorted reversed zip enumerate");
const GIVES_ITEM = words("get pop popleft values copy");
const ARITHMETIC = words("Add Sub Mult Mod Pow");

interface Search {
  scopes: Scopes;
  found: (origin: Place) => void;
}

/** Nothing worth following is nested deeper. */
const DEEPEST = 12;

function visitCall(node: Call, scope: Scope, search: Search, depth: number): void {
  const { func, args } = node;
  const { found } = search;
  const name = calleeName(node);
  const ofMath = func.kind === "Attribute" && func.value.kind === "Name" && func.value.id === "math";
  if (GIVES_FLOAT.has(name) || (ofMath && /^(log|pow)$/.test(name))) found(FLOAT);
  else if (name === "array" && /^[df]$/.test(textOf(args[0] ?? null) ?? "")) found(FLOAT);
  else if (func.kind === "Name" && PASSES_ON.has(name)) for (const arg of args) visit(arg, scope, search, depth);
  else if (func.kind === "Attribute" && GIVES_ITEM.has(name)) visit(func.value, scope, search, depth);
  else found(placeOfResult(name));
}

function visit(node: Expr, scope: Scope, search: Search, depth = 0): void {
  const { found, scopes } = search;
  if (depth > DEEPEST) return;
  const each = (parts: readonly Expr[]): void => {
    for (const part of parts.slice(0, 16)) visit(part, scope, search, depth + 1);
  };
  switch (node.kind) {
    case "Constant":
      return constantOf(node)?.type === "float" ? found(FLOAT) : undefined;
    case "Name":
      return found(placeOfName(node.id, scope));
    case "Attribute":
      return found(/^(pi|tau|inf|real|imag)$/.test(node.attr) ? FLOAT : `.${node.attr}`);
    case "BinOp":
      if (node.op === "Div") return found(FLOAT);
      return ARITHMETIC.has(node.op) && textOf(node.left) === undefined ? each([node.left, node.right]) : undefined;
    case "UnaryOp":
      return node.op === "Not" ? undefined : each([node.operand]);
    case "Subscript":
    case "Starred":
      return each([node.value]);
    case "IfExp":
      return each([node.body, node.orelse]);
    case "List":
    case "Tuple":
      return each(node.elts);
    case "Dict":
      return each(node.values);
    case "ListComp":
    case "GeneratorExp":
      return visit(node.elt, scopes.of(node), search, depth + 1);
    case "Call":
      return visitCall(node, scope, search, depth + 1);
    default:
  }
}

export function originsOf(node: Expr, scope: Scope, scopes: Scopes): Place[] {
  const origins: Place[] = [];
  visit(node, scope, { scopes, found: (origin) => origins.push(origin) });
  return origins;
}
