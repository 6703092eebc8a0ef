// Calls of the builtins that look at their caller: `super()`, `locals()`, `eval(...)` and the like.
import type { Scope } from "../analyze/scopes.ts";
import type { Call, Expr } from "../parse/ast.ts";
import { lowerCallParts } from "./calls.ts";
import type { Context } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";
import { builtinNamed, classCell, contentOf, lowerLocals } from "./variables.ts";

const SEE_THEIR_CALLER = new Set(["globals", "locals", "vars", "dir", "eval", "exec"]);

function enclosing(scope: Scope | null | undefined, kind: Scope["kind"]): Scope | undefined {
  return !scope || scope.kind === kind ? (scope ?? undefined) : enclosing(scope.parent, kind);
}

export function isZeroArgumentSuper(context: Context, node: Expr): node is Call {
  if (node.kind !== "Call" || node.func.kind !== "Name" || node.func.id !== "super") return false;
  return node.args.length + node.keywords.length === 0 && !context.resolving;
}

/** The three parts of `super(Class, self)`, where `self` is a variable and so can be read again. */
export function explicitSuper(context: Context, node: Expr): Expr[] | undefined {
  if (node.kind !== "Call" || builtinNamed(context, node.func) !== "super" || node.keywords.length > 0)
    return undefined;
  const [type, self] = node.args;
  const plain = node.args.length === 2 && type.kind !== "Starred" && self.kind === "Name" && context.hot;
  return plain ? [node.func, type, self] : undefined;
}

/** What `super` is bound to, the cell of the enclosing class, and the first argument of the running function. */
export function superArguments(context: Context, node: Call): [Expression, Expression, Expression] {
  let method: Scope = context.scope;
  while (method.kind === "comprehension") method = method.parent!;
  const parameters = method.kind === "function" && "args" in method.node ? method.node.args : undefined;
  const first = parameters && (parameters.posonlyargs[0] ?? parameters.args[0]);
  const owner = enclosing(method.parent, "class");
  const callee = lowerExpression(context, node.func);
  if (first === undefined) return [callee, js.UNDEFINED, js.UNDEFINED];
  return [callee, owner ? classCell(owner) : js.NULL, contentOf(context, method.resolve(first.arg))!];
}

export function lowerScopedCall(context: Context, node: Call): Expression | undefined {
  const { func, args } = node;
  if (func.kind !== "Name") return undefined;
  if (func.id === "super") {
    return isZeroArgumentSuper(context, node)
      ? context.runtime("implicitSuper", ...superArguments(context, node))
      : undefined;
  }
  const explicit = (func.id === "vars" || func.id === "dir") && args.some((arg) => arg.kind !== "Starred");
  if (!SEE_THEIR_CALLER.has(func.id) || explicit) return undefined;
  const [callee, positional, keywords] = lowerCallParts(context, func, node);
  const locals = js.arrow([], func.id === "globals" ? js.NULL : lowerLocals(context));
  return context.runtime("callInScope", callee, positional, keywords ?? js.UNDEFINED, context.globals, locals);
}
