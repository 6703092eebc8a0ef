// `defer`: the callee and its arguments are evaluated at once, and the call is made when the function exits.
import type { Defer } from "../parse/ast.ts";
import { lowerCallParts } from "./calls.ts";
import type { Context } from "./context.ts";
import * as js from "./js.ts";
import { rethrow } from "./try.ts";

const DEFERRED = js.id("$deferred");

export function lowerDefer(context: Context, { call, awaited, line }: Defer): void {
  const [callee, args, keywords] = lowerCallParts(context, call.func, call);
  const entry = js.options({
    callee,
    args,
    keywords,
    line: js.number(line),
    awaited: awaited ? js.boolean(true) : undefined,
  })!;
  context.run(js.invoke(DEFERRED, "push", entry));
}

export function withDeferredCalls(context: Context, lowerBody: () => void): void {
  context.emit(js.declare("const", [DEFERRED, js.array([])]));
  const leaving = context.variable(undefined, "$leaving");
  const body = context.block(lowerBody);
  const error = context.file.unique("$error");
  const caught = rethrow(context, js.assign(leaving, context.traced(error)));
  const steps = context.runtime("runDeferred", DEFERRED, context.frame.code!, leaving);
  // Only `defer await` suspends, so elsewhere the first step is the last.
  const run = context.scope.isAsync ? js.yielding(steps, true) : js.invoke(steps, "next");
  context.emit(js.tryCatch(body, error, [caught], [js.statement(run)]));
}
