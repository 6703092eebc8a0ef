// `with` and `async with`.
import type { AsyncWith, With, WithItem } from "../parse/ast.ts";
import { assignTo } from "./assignment.ts";
import type { Context } from "./context.ts";
import { lowerExpression, delegate } from "./expressions.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";
import { catching } from "./local-catch.ts";
import { lowerStatements } from "./statements.ts";
import { rethrow, whileHandling } from "./try.ts";

/**
 *   const $with1 = $contextManager(open(path));
 *   const $v1 = $with1.enter();
 *   try { file = $v1; ... } catch ($error1) { ... $with1.exit($error1) ... } finally { if ($with1.open) $with1.exit(); }
 */
export function lowerWith(context: Context, node: With | AsyncWith, [item, ...rest]: readonly WithItem[]): void {
  if (item === undefined) return lowerStatements(context, node.body);
  const isAsync = node.kind === "AsyncWith";
  const settled = (result: Expression, method: string): Expression =>
    isAsync
      ? delegate(
          context,
          context.runtime("awaitingContext", result, js.string(method), js.number(item.context_expr.line)),
        )
      : result;
  const { context_expr: source, optional_vars: target } = item;
  const [manager, value] = context.step(source, () => {
    const opened = context.keep(
      context.runtime(isAsync ? "asyncContextManager" : "contextManager", lowerExpression(context, source)),
      "$with",
    );
    const entered = settled(js.invoke(opened, "enter"), "__aenter__");
    if (target === null) context.run(entered);
    return [opened, target ? context.keep(entered) : js.NULL];
  });
  const body = catching(context, undefined, () =>
    context.block(() => {
      if (target) context.step(target, () => assignTo(context, target, value));
      lowerWith(context, node, rest);
    }),
  );
  const exit = (...error: Expression[]): Expression =>
    js.sequence(...context.setLine(source.line), settled(js.invoke(manager, "exit", ...error), "__aexit__"));
  const error = context.file.unique("$error");
  const unlessSuppressed = js.guard(js.not(context.runtime("truth", exit(error))), rethrow(context, error));
  const caught = whileHandling(context, js.assign(error, context.traced(error)), [unlessSuppressed]);
  context.emit(js.tryCatch(body, error, caught, [js.guard(js.member(manager, "open"), js.statement(exit()))]));
}
