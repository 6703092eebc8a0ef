// Comprehensions, which become loops in the enclosing function, and generator expressions.
import type { Comprehension, DictComp, Expr, GeneratorExp, ListComp, SetComp } from "../parse/ast.ts";
import { assignTo } from "./assignment.ts";
import { lowerTest } from "./conditions.ts";
import type { Context } from "./context.ts";
import { delegate, lowerExpression, suspend } from "./expressions.ts";
import { hoistCode, lowerFrame } from "./frames.ts";
import { asyncLoop, type Loop, startIteration, steppingLoop } from "./iteration.ts";
import * as js from "./js.ts";
import type { Expression, Identifier, Statement } from "./js.ts";
import { lowerContainer } from "./literals.ts";
import { inLoop } from "./loops.ts";
import { lowerInOrder } from "./operands.ts";
import { localsOf } from "./variables.ts";

function emitFilters(context: Context, tests: readonly Expr[], skip: Statement): void {
  for (const test of tests) context.step(test, () => context.emit(js.guard(js.not(lowerTest(context, test)), skip)));
}

/** The nested loops. `first` is the outermost one, whose iterable belongs to the enclosing scope. */
function emitClauses(context: Context, clauses: readonly Comprehension[], first: Loop, innermost: () => void): void {
  const [{ ifs }, next] = clauses;
  inLoop(context, undefined, () =>
    first(context, () => {
      emitFilters(context, ifs, js.CONTINUE);
      if (next === undefined) return innermost();
      const loop = context.step(next.iter, () => startIteration(context, next.iter, next.target, next.is_async));
      emitClauses(context, clauses.slice(1), loop, innermost);
    }),
  );
}

/** Emits a comprehension's loops in a block that holds its variables. */
export function inlineLoops(
  outer: Context,
  node: ListComp | SetComp | DictComp | GeneratorExp,
  innermost: (context: Context) => void,
  enclose: (loops: Statement[]) => Statement = js.block,
): void {
  const [{ iter, target, is_async }] = node.generators;
  const { line } = outer.frame;
  const first = startIteration(outer, iter, target, is_async);
  const context = outer.within(outer.file.analysis.scopes.of(node));
  const loops = context.block(() => emitClauses(context, node.generators, first, () => innermost(context)));
  outer.emit(enclose([...js.declareAll("let", localsOf(context.scope)), ...loops]));
  if (line > 0 && node.line !== node.endLine) outer.emitAll(outer.setLine(line).map(js.statement));
}

function elementsOf(node: ListComp | SetComp | DictComp): Expr[] {
  return node.kind === "DictComp" ? [node.key, node.value] : [node.elt];
}

/** Each element becomes a coroutine with its own copy of the loop variables, and all run in one task group. */
function lowerConcurrently(outer: Context, node: ListComp | SetComp | DictComp): Expression {
  const coroutines = outer.keep(js.array([]));
  const code = hoistCode(outer, "<element>", { qualname: "<element>", line: node.line });
  inlineLoops(outer, node, (context) => {
    const body = lowerFrame(context, context.scope, code, (inner) =>
      inner.step(node, () => inner.emit(js.returning(js.array(lowerInOrder(inner, elementsOf(node)))))),
    );
    const variables = localsOf(context.scope);
    const started = js.call(js.func("element$", variables, body, true), variables);
    context.run(js.invoke(coroutines, "push", context.runtime("codeCoroutine", code, started)));
  });
  const rows = delegate(outer, outer.runtime("awaiting", outer.runtime("gatherElements", coroutines)));
  const flat = js.invoke(rows, "flat");
  return node.kind === "ListComp" ? flat : outer.runtime(node.kind === "SetComp" ? "setOf" : "dictDisplay", flat);
}

export function lowerComprehension(outer: Context, node: ListComp | SetComp | DictComp): Expression {
  if (outer.file.analysis.concurrentComprehensions.has(node)) return lowerConcurrently(outer, node);
  const { kind } = node;
  const empty =
    kind === "ListComp"
      ? js.array([])
      : kind === "SetComp"
        ? outer.runtime("setOf", js.array([]))
        : outer.runtime("dictOf");
  const result = outer.keep(empty, "$result");
  const elements = elementsOf(node);
  inlineLoops(outer, node, (context) =>
    context.step(elements[0], () => {
      if (kind !== "ListComp") context.frame.risks++;
      context.run(
        js.invoke(
          result,
          kind === "ListComp" ? "push" : kind === "SetComp" ? "add" : "set",
          ...lowerInOrder(context, elements),
        ),
      );
    }),
  );
  return result;
}

export function generatorCode(outer: Context, node: GeneratorExp): Identifier {
  const { qualname, isAsync } = outer.file.analysis.scopes.of(node);
  const details = js.options({ flags: js.number(isAsync ? 512 : 32) });
  return hoistCode(outer, "<genexpr>", { qualname, line: node.line, details }, `${qualname} ${node.line} ${isAsync}`);
}

/** A fallback is all but never run, so it is lowered for size. */
export function lowerGeneratorExpression(context: Context, node: GeneratorExp, isFallback = false): Expression {
  const { frame } = context;
  const before = frame.isFallback;
  frame.isFallback ||= isFallback;
  const generator = makeGenerator(context, node);
  frame.isFallback = before;
  return generator;
}

function makeGenerator(outer: Context, node: GeneratorExp): Expression {
  const scope = outer.file.analysis.scopes.of(node);
  const [{ iter, target, ifs, is_async }] = node.generators;
  const code = generatorCode(outer, node);
  const source = outer.runtime(is_async ? "getAsyncIterator" : "loopSource", lowerContainer(outer, iter));
  const locals = js.declareAll("let", localsOf(scope));
  const parameter = js.id("$input");

  // One plain clause needs only a function from item to item, which is far cheaper than a JavaScript generator.
  if (
    node.generators.length === 1 &&
    !scope.isAsync &&
    ![...scope.variables.values()].some(({ captured }) => captured)
  ) {
    const step = lowerFrame(
      outer,
      scope,
      code,
      (context) => {
        context.step(target, () => assignTo(context, target, parameter));
        emitFilters(context, ifs, js.returning(js.UNDEFINED));
        context.step(node.elt, () => context.emit(js.returning(lowerExpression(context, node.elt))));
      },
      outer.resolving,
    );
    return outer.runtime("mappedGenerator", code, source, js.func("genexpr$", [parameter], [...locals, ...step]));
  }
  const body = lowerFrame(
    outer,
    scope,
    code,
    (context) => {
      const first = (is_async ? asyncLoop : steppingLoop)(parameter, target, iter.line);
      emitClauses(context, node.generators, first, () =>
        context.step(node.elt, () => context.run(suspend(context, lowerExpression(context, node.elt)))),
      );
      context.emit(js.returning(js.NULL));
    },
    outer.resolving,
  );
  const started = js.call(js.func("genexpr$", [parameter], [...locals, ...body], true), [source]);
  return outer.runtime(scope.isAsync ? "codeAsyncGenerator" : "codeGenerator", code, started);
}
