// Lowers a file to the Babel tree of its factory: the function that runs it.
import type * as t from "@babel/types";
import { BUILTIN_NAMES } from "../analyze/builtin-names.ts";
import type { Analysis } from "../analyze/index.ts";
import type { ImportRequest } from "../analyze/import-requests.ts";
import type { Module } from "../parse/ast.ts";
import { Context, FileState, Frame, type LowerOptions } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { hoistCode, lowerFrame, UNIT } from "./frames.ts";
import * as js from "./js.ts";
import type { Expression, Statement } from "./js.ts";
import { lowerStatements } from "./statements.ts";
import { isUnboundBuiltin, javaScriptName, LOCALS } from "./variables.ts";

export type { ImportRequest, LowerOptions };

export interface LoweredModule {
  factory: t.FunctionExpression;
  /** The exports of the runtime that it uses, each as `$name`. */
  helpers: Set<string>;
  /** The builtins that it uses, each as `$builtins.name`. */
  builtins: Set<string>;
  /** Whether its top level calls `asyncio.run`, and so can be awaited. */
  suspends: boolean;
}

/** Declares the globals, and gives the module object its way to them. */
function openModule(context: Context): Statement[] {
  const { file, scope } = context;
  const value = js.id("$value");
  const variables: [string, Expression][] = [];
  const builtins: [string, Expression][] = [];
  // In the order in which the file binds them, which is how `globals()` lists them.
  const firstBinding = (name: string): number => scope.variables.get(name)?.bindings[0]?.line ?? 0;
  const names = [...file.globals].sort((a, b) => firstBinding(a) - firstBinding(b));
  for (const name of names) {
    const place = javaScriptName(name);
    const setter = js.arrow([value], js.assign(place, value));
    const variable = scope.variables.get(name);
    const unbound = variable !== undefined && isUnboundBuiltin(variable);
    if (!unbound) variables.push([name, js.array([js.arrow([], place), setter])]);
    if (!BUILTIN_NAMES.has(name) || !file.fallsBack.has(name)) continue;
    file.builtins.add(name);
    builtins.push([name, js.array([js.member(js.id("$builtins"), name), ...(unbound ? [setter] : [])])]);
  }
  const unit = context.runtime(
    "openModule",
    context.globals,
    js.string(file.options.filename),
    js.object(variables),
    js.object(builtins),
  );
  return [...js.declareAll("var", names.map(javaScriptName)), js.declare("const", [UNIT, unit])];
}

function lowerTopLevel(context: Context, { body }: Module): void {
  const { mode } = context.file.options;
  const [first] = body;
  if (mode === "eval" && first.kind === "Expr") {
    return context.step(first, () => context.emit(js.returning(lowerExpression(context, first.value))));
  }
  const doc = mode === "single" ? undefined : context.docstring(body);
  if (doc !== undefined) {
    const [helper, namespace] =
      mode === "module" ? (["storeGlobal", context.globals] as const) : (["setitem", LOCALS] as const);
    context.run(context.runtime(helper, namespace, js.string("__doc__"), js.string(doc)));
  }
  if (context.file.analysis.lifetimes.definesDel) context.run(js.call(context.helper("enableDel"), []));
  lowerStatements(context, body);
  if (mode !== "module") context.emit(js.returning(js.NULL));
}

export function lowerModule(tree: Module, analysis: Analysis, options: LowerOptions): LoweredModule {
  const file = new FileState(analysis, options);
  const scope = analysis.scopes.module;
  const context = new Context(file, new Frame(undefined), scope);
  const code = hoistCode(context, "<module>", { qualname: "<module>", line: 1 });
  let body = lowerFrame(context, scope, code, (inner) => lowerTopLevel(inner, tree));
  const started = js.call(js.func("module$", [], body, true), []);
  if (scope.isAsync) body = [js.returning(context.runtime("codeCoroutine", code, started))];
  else if (file.suspends) body = [js.statement(context.runtime("runTopLevel", context.globals, started))];
  const isModule = options.mode === "module";
  const unit = js.options({ filename: js.string(options.filename), globals: context.globals })!;
  const opening = isModule ? openModule(context) : [js.declare("const", [UNIT, unit])];
  const factory = js.func("module$", isModule ? [context.globals] : [context.globals, LOCALS], [
    ...opening,
    ...file.constants,
    ...body,
  ]);
  return { factory, helpers: file.helpers, builtins: file.builtins, suspends: file.suspends };
}
