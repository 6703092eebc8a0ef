// The frame around a body of Python code: its code object, its temporaries, and the `catch` that records it.
import type { Scope } from "../analyze/scopes.ts";
import { Context, Frame, LINE } from "./context.ts";
import * as js from "./js.ts";
import type { Expression, Identifier, Statement } from "./js.ts";
import { lowerLocals } from "./variables.ts";

export const UNIT = js.id("$unit");

/** A name for a JavaScript function that shows in debuggers and profiles, and hides no variable. */
export function functionName(pythonName: string): string {
  return `${pythonName.replace(/[<>]/g, "")}$`;
}

export interface CodeDescription {
  qualname: string;
  line: number;
  parameters?: string;
  details?: Expression | undefined;
}

export function hoistCode(
  context: Context,
  name: string,
  { qualname, line, parameters, details }: CodeDescription,
  key?: string,
): Identifier {
  const optional = js.optionalArguments(parameters || details ? js.string(parameters ?? "") : undefined, details);
  return context.file.hoist(
    `${functionName(name)}code`,
    () => js.call(context.helper("code"), [UNIT, js.string(qualname), js.number(line), ...optional]),
    key,
  );
}

function lineSetBy(statement: Statement | undefined): Expression | undefined {
  if (statement?.type !== "ExpressionStatement" || statement.expression.type !== "AssignmentExpression")
    return undefined;
  return statement.expression.left === LINE ? statement.expression.right : undefined;
}

/** $enterFrame(f$code1, () => locals); try { ... } finally { $liveFrames.length--; } */
function asLiveFrame(context: Context, body: Statement[]): Statement[] {
  const { scope, frame, file } = context;
  const { countsCalls, readsLocals } = file.analysis.frameUses ?? {};
  const isPlainCall = scope.kind === "function" && !scope.isGenerator && !scope.isAsync && !context.resolving;
  if (!(countsCalls || readsLocals) || !isPlainCall || frame.code === undefined) return body;
  const error = js.id("$error");
  const locals = readsLocals ? [js.arrow([], lowerLocals(context))] : [];
  const kept = readsLocals ? [js.tryCatch(body, error, [js.throwing(context.runtime("keepLocals", error))])] : body;
  return [
    js.statement(context.runtime("enterFrame", frame.code, ...locals)),
    js.tryFinally(kept, [js.statement(js.update(js.member(context.helper("liveFrames"), "length"), "--"))]),
  ];
}

/**
 * The body of a JavaScript function.
 *
 *   let $line = 2, $1;
 *   try { ... } catch ($error) { throw $traced($error, f$code1, $line); }
 */
export function lowerFrame(
  outer: Context,
  scope: Scope,
  code: Identifier | undefined,
  lower: (context: Context) => void,
  resolving = false,
): Statement[] {
  const context = new Context(outer.file, new Frame(code), scope, resolving);
  const { frame } = context;
  frame.isFallback = outer.frame.isFallback;
  // A `raise` that this function's own `catch` would only throw again jumps past it, and so is thrown once.
  const exit = { label: "$body", error: js.id("$escaping"), expects: new Set<string>(), used: false };
  if (code !== undefined && scope.kind === "function" && !scope.hasDefer) frame.catcher = exit;
  lower(context);
  const variables = Array.from({ length: frame.temporaries }, (_, index): [Identifier, Expression?] => [
    js.id(`$${index + 1}`),
  ]);
  let body = frame.statements;
  if (code !== undefined && frame.risks > 0) {
    const firstLine = lineSetBy(body[0]);
    variables.unshift([LINE, firstLine ?? js.number(scope.node.line)]);
    const error = js.id("$error");
    const handler = exit.used ? js.statement(js.assign(exit.error, error)) : js.throwing(context.traced(error));
    body = [js.tryCatch(firstLine ? body.slice(1) : body, error, [handler])];
    if (exit.used) {
      variables.push([exit.error]);
      body = [js.labelled(exit.label, body), js.throwing(context.traced(exit.error))];
    }
  }
  body = asLiveFrame(context, body);
  return variables.length > 0 ? [js.declare("let", ...variables), ...body] : body;
}
