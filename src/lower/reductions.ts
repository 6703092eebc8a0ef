// A generator expression that a builtin consumes at once becomes a loop, with no generator.
//
//   any(f(x) for x in xs)   ->   if (any === $any_1) { $result1 = false; for (...) if (f(x)) { $result1 = true; break; } }
//                                else $result1 = any(<the generator>);
import { textOf } from "../analyze/constants.ts";
import type { Call, GeneratorExp } from "../parse/ast.ts";
import { methodOf } from "./calls.ts";
import { generatorCode, inlineLoops, lowerGeneratorExpression } from "./comprehensions.ts";
import { lowerComparison } from "./comparisons.ts";
import { lowerTest } from "./conditions.ts";
import { type Context, LINE } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import * as js from "./js.ts";
import type { Expression, Identifier } from "./js.ts";
import { catching } from "./local-catch.ts";
import { settle } from "./operands.ts";
import { builtinNamed } from "./variables.ts";

/** The state is kept in the variable that holds the result in the end. */
interface Reduction {
  start(context: Context): Expression;
  take(context: Context, state: Identifier, node: GeneratorExp, done: string): void;
  finish?(context: Context, state: Identifier, callee: Expression): Expression;
}

function search(sought: boolean): Reduction {
  return {
    start: () => js.boolean(!sought),
    take(context, state, { elt }, done) {
      const test = lowerTest(context, elt);
      context.emit(
        js.ifThen(sought ? test : js.not(test), [
          js.statement(js.assign(state, js.boolean(sought))),
          js.breaking(done),
        ]),
      );
    },
  };
}

function extreme(op: "Lt" | "Gt"): Reduction {
  return {
    start: () => js.UNDEFINED,
    take(context, state, { elt }) {
      const item = settle(context, elt);
      const better = js.or(js.same(state, js.UNDEFINED), lowerComparison(context, item, op, state, true));
      context.emit(js.guard(better, js.statement(js.assign(state, item))));
    },
    // With no items, the builtin raises its own error.
    finish: (_context, state, callee) => js.conditional(js.isDefined(state), state, js.call(callee, [js.array([])])),
  };
}

function collect(finish?: Reduction["finish"]): Reduction {
  return {
    start: () => js.array([]),
    take: (context, state, { elt }) => context.run(js.invoke(state, "push", lowerExpression(context, elt))),
    finish,
  };
}

const callWithList: Reduction["finish"] = (_context, state, callee) => js.call(callee, [state]);

const REDUCTIONS: Record<string, Reduction | undefined> = {
  any: search(true),
  all: search(false),
  min: extreme("Lt"),
  max: extreme("Gt"),
  list: collect(),
  tuple: collect(callWithList),
  sorted: collect(callWithList),
  set: {
    start: (context) => context.runtime("setOf", js.array([])),
    take: (context, state, { elt }) => context.run(js.invoke(state, "add", lowerExpression(context, elt))),
  },
  sum: {
    start: (context) => js.construct(context.helper("Summation"), js.number(0)),
    take: (context, state, { elt }) => context.run(js.invoke(state, "add", lowerExpression(context, elt))),
    finish: (_context, state) => js.invoke(state, "result"),
  },
};

function emitLoops(outer: Context, node: GeneratorExp, reduction: Reduction, state: Identifier): void {
  const { name: done } = outer.file.unique("$done");
  const { line } = outer.frame;
  const error = js.id("$error");
  // The traceback still shows the generator's frame.
  const failed = outer.runtime("failedInGenerator", error, generatorCode(outer, node), LINE);
  const guarded = (loops: js.Statement[]): js.Statement =>
    js.labelled(done, [
      js.tryCatch(loops, error, [js.throwing(js.sequence(js.assign(error, failed), ...outer.setLine(line), error))]),
    ]);
  catching(outer, undefined, () =>
    inlineLoops(
      outer,
      node,
      (context) => context.step(node.elt, () => reduction.take(context, state, node, done)),
      guarded,
    ),
  );
}

/** `", ".join(...)` makes a list of its items first, and nothing can replace it. */
function lowerJoin(context: Context, separator: string, node: GeneratorExp): Expression {
  const [text, items] = [js.string(separator), context.variable(js.array([]), "$result")];
  emitLoops(context, node, collect(), items);
  return js.call(methodOf(context, text, "join"), [text, items]);
}

export function lowerReduction(context: Context, { func, args: [node], args, keywords }: Call): Expression | undefined {
  if (
    args.length !== 1 ||
    keywords.length > 0 ||
    node.kind !== "GeneratorExp" ||
    !context.frame.code ||
    context.frame.isFallback
  )
    return undefined;
  if (
    context.scope.kind === "class" ||
    context.file.options.mode !== "module" ||
    context.file.analysis.scopes.of(node).isAsync
  )
    return undefined;
  const separator = func.kind === "Attribute" && func.attr === "join" ? textOf(func.value) : undefined;
  if (separator !== undefined) return lowerJoin(context, separator, node);
  const name = builtinNamed(context, func);
  const reduction = name !== undefined && Object.hasOwn(REDUCTIONS, name) ? REDUCTIONS[name] : undefined;
  if (reduction === undefined) return undefined;

  const callee = settle(context, func);
  const result = context.variable(undefined, "$result");
  const fused = context.block(() => {
    context.run(js.assign(result, reduction.start(context)));
    emitLoops(context, node, reduction, result);
    if (reduction.finish) context.run(js.assign(result, reduction.finish(context, result, callee)));
  });
  const general = context.block(() => {
    const generator = lowerGeneratorExpression(context, node, true);
    context.run(js.assign(result, js.call(context.runtime("callable", callee), [generator])));
  });
  context.emit(js.ifThen(js.same(callee, context.builtin(name!)), fused, general));
  return result;
}
