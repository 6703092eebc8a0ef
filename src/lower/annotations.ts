// Annotations, which are evaluated only when asked for. runtime/core/annotations.ts describes their compiled form.
import type { Scope } from "../analyze/scopes.ts";
import type { AnnAssign, AsyncFunctionDef, Expr, FunctionDef } from "../parse/ast.ts";
import { unparse } from "../parse/unparse.ts";
import { assignTo } from "./assignment.ts";
import type { Context } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { lowerFrame } from "./frames.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";
import { lowerLocals } from "./variables.ts";

/** list[T]   ->   $resolve => $getitem($resolve("list", list), $resolve("T", T)) */
function evaluator(outer: Context, node: Expr): Expression {
  const body = lowerFrame(
    outer,
    outer.scope,
    undefined,
    (context) => context.emit(js.returning(lowerExpression(context, node))),
    true,
  );
  return js.arrow([js.id("$resolve")], body);
}

export function lowerLazy(context: Context, node: Expr): Expression {
  return js.array([js.string(unparse(node)), evaluator(context, node)]);
}

function entry(context: Context, name: string, node: Expr): Expression {
  const source = js.string(unparse(node));
  const evaluate = context.file.analysis.stringifiesAnnotations ? js.arrow([], source) : evaluator(context, node);
  return js.array([js.string(name), source, evaluate]);
}

export function lowerSignatureAnnotations(
  context: Context,
  { args, returns }: FunctionDef | AsyncFunctionDef,
): Expression | undefined {
  if (context.file.options.dropAnnotations) return undefined;
  const parameters = [...args.posonlyargs, ...args.args, args.vararg, ...args.kwonlyargs, args.kwarg];
  const entries = parameters.flatMap((arg) =>
    arg?.annotation ? [entry(context, context.scope.mangle(arg.arg), arg.annotation)] : [],
  );
  if (returns) entries.push(entry(context, "return", returns));
  return entries.length > 0 ? js.arrow([], js.array(entries)) : undefined;
}

export function keepsAnnotations({ file }: Context, { kind, node }: Scope): boolean {
  if (file.options.keepFieldNames) return kind === "class";
  return file.options.dropAnnotations ? file.analysis.classesWithFields.has(node) : kind !== "function";
}

export function lowerAnnAssign(context: Context, { target, annotation, value, simple }: AnnAssign): void {
  if (value) assignTo(context, target, value);
  else if (target.kind !== "Name") {
    context.run(lowerExpression(context, target.value));
    if (target.kind === "Subscript") context.run(lowerExpression(context, target.slice));
  }
  if (!simple || target.kind !== "Name" || !keepsAnnotations(context, context.scope)) return;
  const name = context.scope.mangle(target.id);
  if (context.file.analysis.stringifiesAnnotations) {
    return context.run(
      context.runtime("storeAnnotation", lowerLocals(context), js.string(name), js.string(unparse(annotation))),
    );
  }
  const lazy = context.file.options.keepFieldNames
    ? js.array([js.string(name), js.string(""), js.arrow([], js.NULL)])
    : entry(context, name, annotation);
  if (context.annotations) return context.run(js.invoke(context.annotations, "push", lazy));
  const inModule = context.file.options.mode === "module";
  context.run(
    inModule
      ? context.runtime("annotateModule", context.globals, lazy)
      : context.runtime("annotateNamespace", lowerLocals(context), lazy),
  );
}
