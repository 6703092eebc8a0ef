// What stands in for reference counts, in the few places that src/analyze/lifetimes.ts finds.
import type { NamedCall } from "../analyze/lifetimes.ts";
import type { Stmt } from "../parse/ast.ts";
import type { Context } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import * as js from "./js.ts";
import type { Expression, Statement } from "./js.ts";
import { contentOf } from "./variables.ts";

/** Enough to cover the registers in which V8's interpreter left the operands of earlier statements. */
const ZEROS = 12;

function calleeOf(context: Context, { callee, method }: NamedCall): Expression[] {
  return [lowerExpression(context, callee), ...(method === undefined ? [] : [js.string(context.scope.mangle(method))])];
}

/**
 * A loop closes the generator that it made. Its iterable has just been evaluated.
 *   for x in lines(): ...   ->   const $own1 = $ownGenerator(lines); try { for ... } finally { $closeDropped($own1); }
 */
export function closingOwnGenerator(context: Context, node: Stmt, emitLoop: () => void): void {
  const named = context.file.analysis.lifetimes.droppingCalls.get(node);
  if (named === undefined) return emitLoop();
  const own = context.keep(context.runtime("ownGenerator", ...calleeOf(context, named)), "$own");
  context.emit(js.tryFinally(context.block(emitLoop), [js.statement(context.runtime("closeDropped", own))]));
}

function emitAfterRelease(context: Context, mark: Expression): void {
  const { temporaries, temporariesInUse } = context.frame;
  for (let number = temporariesInUse + 1; number <= temporaries; number++)
    context.run(js.assign(js.id(`$${number}`), js.UNDEFINED));
  context.run(context.runtime("afterRelease", mark, ...Array.from({ length: ZEROS }, () => js.number(0))));
}

/** Lowers a simple statement with `lower`, and sees to what it drops. */
export function lowerDropping(context: Context, node: Stmt, lower: () => void): void {
  const { droppingCalls, releases, collections } = context.file.analysis.lifetimes;
  const named = droppingCalls.get(node);
  if (named !== undefined && context.file.options.mode === "module") {
    const value = context.keep(lowerExpression(context, named.call));
    return context.run(context.runtime("dropCoroutine", value, ...calleeOf(context, named)));
  }
  if (collections.has(node)) emitAfterRelease(context, js.number(Number.MAX_SAFE_INTEGER));
  if (!releases.has(node) || context.scope.kind === "class") return lower();
  const name = releases.get(node);
  const dropped = name === undefined ? undefined : contentOf(context, context.scope.resolve(name));
  const mark = context.keep(context.runtime("beforeRelease", ...js.optionalArguments(dropped)), "$mark");
  context.emitAll(clearingScratch(context, context.block(lower)));
  emitAfterRelease(context, mark);
}

const SCRATCH = /^\$(v|items|result|source|pairs|subject)\d+$/;

/** In a file that waits for objects to die, a statement's own variables must not keep them alive after it. */
export function clearingScratch(context: Context, statements: Statement[]): Statement[] {
  const { releases, collections } = context.file.analysis.lifetimes;
  if (releases.size + collections.size === 0) return statements;
  const clearing: Statement[] = [];
  const changed = statements.map((statement): Statement => {
    if (statement.type !== "VariableDeclaration") return statement;
    const [{ id }] = statement.declarations;
    if (id.type !== "Identifier" || !SCRATCH.test(id.name)) return statement;
    clearing.push(js.statement(js.assign(js.id(id.name), js.UNDEFINED)));
    return { ...statement, kind: "let" };
  });
  const leaves = changed.at(-1)?.type === "ReturnStatement";
  return leaves ? statements : [...changed, ...clearing];
}
