// A local variable that mostly holds floats is two JavaScript variables, so that V8 can keep it in a register.
// `x$float` is its value while that is a float other than NaN. Otherwise it is NaN, and `x` has the value.
import type { Scope, Variable } from "../analyze/scopes.ts";
import type { Expr } from "../parse/ast.ts";
import type { Context } from "./context.ts";
import * as js from "./js.ts";
import type { Expression, Identifier, Statement } from "./js.ts";
import { javaScriptName } from "./variables.ts";

export function isUnboxed({ file }: Context, variable: Variable): boolean {
  return file.analysis.floats.unboxed.has(variable);
}

export function unboxedVariable(context: Context, node: Expr): Variable | undefined {
  const variable = node.kind === "Name" && !context.resolving ? context.scope.resolve(node.id) : undefined;
  return variable && isUnboxed(context, variable) ? variable : undefined;
}

export function doubleOf({ name }: Variable): Identifier {
  return js.id(`${name}$float`);
}

/** Its Python value, or `undefined` while it is unbound. */
export function reboxed(context: Context, variable: Variable): Expression {
  return context.runtime("rebox", doubleOf(variable), javaScriptName(variable.name));
}

/** The `+` tells V8 that the variable never holds anything but a number. */
export function unboxing(context: Context, value: Expression): Expression {
  return js.unary("+", context.runtime("asFloat", value));
}

export function declareDoubles(context: Context, scope: Scope): Statement[] {
  const variables = [...scope.variables.values()].filter((variable) => isUnboxed(context, variable));
  const declarations = variables.map((variable): [Identifier, Expression] => [
    doubleOf(variable),
    variable.isParameter
      ? js.unary("+", js.call(context.helper("asFloat"), [javaScriptName(variable.name)]))
      : js.id("NaN"),
  ]);
  return declarations.length > 0 ? [js.declare("var", ...declarations)] : [];
}
