// An exception that is caught in the function that raises it need not be thrown: the code jumps to the handlers.
//
//   try: v = d[k]           ->   $try1: try { const $v1 = $itemOrMiss(d, k);
//   except KeyError: ...                      if ($v1 === undefined) { $error1 = $takeMiss(); break $try1; } ...
import type { ExceptHandler } from "../parse/ast.ts";
import type { Context } from "./context.ts";
import * as js from "./js.ts";
import type { Expression, Identifier, Statement } from "./js.ts";

export interface LocalCatch {
  label: string;
  error: Identifier;
  /** The exception classes that the handlers name. It is only a hint of which lookups are expected to miss. */
  expects: ReadonlySet<string>;
  used: boolean;
}

export function namesCaught(handlers: readonly ExceptHandler[]): Set<string> {
  const types = handlers.flatMap(({ type }) => (type?.kind === "Tuple" ? type.elts : [type]));
  return new Set(types.flatMap((type) => (type?.kind === "Name" ? [type.id] : [])));
}

/** Lowers code under another catcher, or under none where a jump would skip a handler or a clean-up in between. */
export function catching<Result>(context: Context, catcher: LocalCatch | undefined, lower: () => Result): Result {
  const outer = context.frame.catcher;
  context.frame.catcher = catcher;
  const result = lower();
  context.frame.catcher = outer;
  return result;
}

export function expectsMiss(context: Context, name: "KeyError" | "IndexError" | "AttributeError"): boolean {
  return context.hot && context.frame.catcher?.expects.has(name) === true;
}

export function raiseLocally({ frame: { catcher } }: Context, error: Expression): Statement[] {
  if (catcher === undefined) return [js.throwing(error)];
  catcher.used = true;
  return [js.statement(js.assign(catcher.error, error)), js.breaking(catcher.label)];
}

/** The value of a lookup that gives `undefined` where it would raise. */
export function unlessMissed(context: Context, lookup: Expression): Expression {
  const value = context.keep(lookup);
  context.emit(js.ifThen(js.same(value, js.UNDEFINED), raiseLocally(context, context.runtime("takeMiss"))));
  return value;
}
