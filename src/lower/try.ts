// `try`, with `except`, `except*`, `else` and `finally`.
import type { ExceptHandler, Try, TryStar } from "../parse/ast.ts";
import { type Branch, emitBranches } from "./branches.ts";
import type { Context } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import * as js from "./js.ts";
import type { Expression, Statement } from "./js.ts";
import { catching, namesCaught } from "./local-catch.ts";
import { lowerBlock, lowerStatements } from "./statements.ts";
import { clearName, storeName } from "./variables.ts";

const push = (context: Context, error: Expression): Statement =>
  js.statement(js.invoke(context.helper("handling"), "push", error));
const pop = (context: Context): Statement => js.statement(js.invoke(context.helper("handling"), "pop"));

/** Runs `body` with `error` as the exception being handled. */
export function whileHandling(context: Context, error: Expression, body: Statement[]): Statement[] {
  return [push(context, error), js.tryFinally(body, [pop(context)])];
}

export function rethrow(context: Context, error: Expression): Statement {
  return js.throwing(context.runtime("reraised", error));
}

function lowerHandlerBody(context: Context, { name, body }: ExceptHandler, error: Expression): Statement[] {
  if (name === null) return lowerBlock(context, body);
  const bind = js.statement(storeName(context, name, error));
  return [
    bind,
    js.tryFinally(
      lowerBlock(context, body),
      context.block(() => clearName(context, name)),
    ),
  ];
}

function lowerHandlers(context: Context, handlers: readonly ExceptHandler[], error: Expression): void {
  const branches = handlers.map((handler): Branch => ({
    line: handler.line,
    test: () =>
      handler.type ? context.runtime("matches", error, lowerExpression(context, handler.type)) : js.boolean(true),
    body: () => lowerHandlerBody(context, handler, error),
  }));
  emitBranches(context, branches, () => [rethrow(context, error)]);
}

/** Each clause takes its share of the group. What they raise, and what none took, is raised together at the end. */
function lowerStarHandlers(context: Context, handlers: readonly ExceptHandler[], error: Expression): void {
  const group = context.keep(js.construct(context.helper("ExceptStar"), error), "$group");
  for (const handler of handlers) {
    const share = context.step(handler, () => {
      context.frame.risks++;
      return context.keep(js.invoke(group, "match", lowerExpression(context, handler.type!)), "$share");
    });
    const failure = context.file.unique("$error");
    const failed = js.statement(js.invoke(group, "fail", context.traced(failure)));
    const attempt = js.tryCatch(
      catching(context, undefined, () => lowerHandlerBody(context, handler, share)),
      failure,
      [failed],
    );
    context.emit(js.ifThen(js.isDefined(share), whileHandling(context, share, [attempt])));
  }
  const left = context.keep(js.invoke(group, "finish"));
  context.emit(js.guard(js.isDefined(left), rethrow(context, left)));
}

function lowerTryExcept(context: Context, node: Try | TryStar): void {
  if (node.handlers.length === 0) return lowerStatements(context, node.body);
  const error = context.file.unique("$error");
  const { name: label } = context.file.unique("$try");
  const catcher = { label: `${label}body`, error, expects: namesCaught(node.handlers), used: false };
  const body = catching(context, catcher, () => lowerBlock(context, node.body));
  const handlers = context.block(() =>
    (node.kind === "Try" ? lowerHandlers : lowerStarHandlers)(context, node.handlers, error),
  );
  const caught = whileHandling(context, js.assign(error, context.traced(error)), handlers);
  if (catcher.used) {
    const thrown = js.id("$thrown");
    const attempt = js.labelled(catcher.label, [js.tryCatch(body, thrown, [js.statement(js.assign(error, thrown))])]);
    return context.emitAll([
      js.declare("let", [error, js.UNDEFINED]),
      attempt,
      js.ifThen(js.isDefined(error), caught, lowerBlock(context, node.orelse)),
    ]);
  }
  if (node.orelse.length === 0) return context.emit(js.tryCatch(body, error, caught));
  context.emit(
    js.labelled(label, [
      js.tryCatch(body, error, [...caught, js.breaking(label)]),
      ...lowerBlock(context, node.orelse),
    ]),
  );
}

export function lowerTry(context: Context, node: Try | TryStar): void {
  if (node.finalbody.length === 0) return lowerTryExcept(context, node);
  // An exception on its way out is the one being handled while the `finally` block runs.
  const leaving = context.variable(js.UNDEFINED, "$leaving");
  const body = catching(context, undefined, () => context.block(() => lowerTryExcept(context, node)));
  const error = context.file.unique("$error");
  const caught = [push(context, js.assign(leaving, context.traced(error))), rethrow(context, leaving)];
  const cleanUp = js.tryFinally(lowerBlock(context, node.finalbody), [js.guard(js.isDefined(leaving), pop(context))]);
  context.emit(js.tryCatch(body, error, caught, [cleanUp]));
}
