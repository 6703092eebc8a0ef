// The kinds of `for` loop, shared by statements and comprehensions.
import { constantOf } from "../analyze/constants.ts";
import { calleeName } from "../analyze/mentions.ts";
import type { Call, Expr } from "../parse/ast.ts";
import { assignTo } from "./assignment.ts";
import type { Context } from "./context.ts";
import { delegate } from "./expressions.ts";
import { isPlainArray } from "./guards.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";
import { lowerContainer } from "./literals.ts";
import { lowerInOrder } from "./operands.ts";
import { builtinNamed } from "./variables.ts";

/** Emits the loop around `body`. A comprehension gives another context than the one its iterable was lowered in. */
export type Loop = (context: Context, body: () => void) => void;

function turn(context: Context, target: Expr, item: Expression, body: () => void): js.Statement[] {
  return context.block(() => {
    context.step(target, () => assignTo(context, target, () => item));
    body();
  });
}

/** Lists and tuples are indexed in place, and anything else is stepped. `source` comes from `loopSource`. */
export function steppingLoop(source: Expression, target: Expr, line: number): Loop {
  return (context, body) => {
    const [position, item] = [context.file.unique("$i"), context.file.unique("$item")];
    const isArray = js.same(js.member(source, "constructor"), js.id("Array"));
    const step = js.isDefined(js.assign(item, js.invoke(source, "next")));
    const more = js.conditional(
      isArray,
      js.binary(position, "<", js.member(source, "length")),
      js.sequence(...context.setLine(line), step),
    );
    const current = js.conditional(isArray, js.element(source, js.update(position, "++")), item);
    context.frame.risks++;
    context.emit(
      js.forLoop(
        js.declare("let", [position, js.number(0)], [item]),
        more,
        undefined,
        turn(context, target, current, body),
      ),
    );
  };
}

export function asyncLoop(iterator: Expression, target: Expr, line: number): Loop {
  return (context, body) => {
    const item = context.file.unique("$item");
    const next = js.assign(item, delegate(context, context.runtime("awaitNext", iterator, js.number(line))));
    const more = js.sequence(...context.setLine(line), js.isDefined(next));
    context.emit(js.forLoop(js.declare("let", [item]), more, undefined, turn(context, target, item, body)));
  };
}

/** Arrays that stand for the two halves of the pairs, while `$pairs` is undefined. */
interface Columns {
  more: (position: Expression) => Expression;
  items: (position: Expression) => readonly [Expression, Expression];
}

/** for a, b in pairs   ->   for (let $item1; ($item1 = $pairs1.nextFirst()) !== undefined; ) { a = $item1; b = $pairs1.second; ... } */
function pairLoop(source: Expression, [first, second]: readonly Expr[], line: number, columns?: Columns): Loop {
  return (context, body) => {
    const [item, position] = [context.file.unique("$item"), context.file.unique("$i")];
    const choose = (direct: Expression | undefined, stepped: Expression): Expression =>
      direct ? js.conditional(js.same(source, js.UNDEFINED), direct, stepped) : stepped;
    const step = js.sequence(...context.setLine(line), js.isDefined(js.assign(item, js.invoke(source, "nextFirst"))));
    const [left, right] = columns?.items(position) ?? [];
    const statements = turn(context, first, choose(left, item), () =>
      context.emitAll(turn(context, second, choose(right, js.member(source, "second")), body)),
    );
    const init = columns ? js.declare("let", [position, js.number(0)], [item]) : js.declare("let", [item]);
    context.emit(
      js.forLoop(init, choose(columns?.more(position), step), columns && js.update(position, "++"), statements),
    );
  };
}

/** `zip(a, b)` and `enumerate(a)` index lists and tuples in place, and make their iterator only for anything else. */
function columnLoop(context: Context, node: Call, name: string, pair: readonly Expr[]): Loop | undefined {
  const { func, args, keywords } = node;
  const offset = name === "enumerate" && args.length === 2 ? constantOf(args[1]) : undefined;
  const start = offset?.type === "int" && offset.value ** 2n < 2n ** 62n ? Number(offset.value) : undefined;
  const fits = name === "zip" ? args.length === 2 : args.length === 1 || start !== undefined;
  if (!fits || keywords.length > 0 || args.some(({ kind }) => kind === "Starred") || node.line !== node.endLine)
    return undefined;
  const [callee, ...values] = lowerInOrder(context, [func, ...args]).map((value) => context.keep(value));
  const arrays = name === "zip" ? values : values.slice(0, 1);
  const direct = js.and(js.same(callee, context.builtin(name)), ...arrays.map(isPlainArray));
  const general = context.runtime("pairSource", js.call(context.runtime("callable", callee), values));
  return pairLoop(context.keep(js.conditional(direct, js.UNDEFINED, general), "$pairs"), pair, node.line, {
    more: (position) => js.and(...arrays.map((array) => js.binary(position, "<", js.member(array, "length")))),
    items: (position) => [
      name === "zip" ? js.element(arrays[0], position) : start ? js.binary(position, "+", js.number(start)) : position,
      js.element(arrays.at(-1)!, position),
    ],
  });
}

/** A loop over a call whose iterator can give its pairs without making them. */
function startPairs(context: Context, node: Call, pair: readonly Expr[]): Loop | undefined {
  const name = builtinNamed(context, node.func);
  const isBuiltin = name === "zip" || name === "enumerate";
  const direct = isBuiltin ? columnLoop(context, node, name, pair) : undefined;
  if (direct || !(isBuiltin || calleeName(node) === "items")) return direct;
  return pairLoop(
    context.keep(context.runtime("pairSource", lowerContainer(context, node)), "$pairs"),
    pair,
    node.line,
  );
}

/** The two parts of a target such as `a, b`, of which the first is a name: storing to it runs no code. */
function pairIn(target: Expr): readonly Expr[] | undefined {
  const parts = target.kind === "Tuple" ? target.elts : [];
  return parts.length === 2 && parts[0].kind === "Name" && parts[1].kind !== "Starred" ? parts : undefined;
}

/** for i in range(n)   ->   for (let $i1 = 0; $i1 < $stop1; $i1++) { i = $i1; ... } */
function countingLoop(outer: Context, { func, args }: Call, target: Expr): Loop {
  const values = lowerInOrder(outer, [func, ...args]);
  const start = args.length === 1 ? 0 : js.numberOf(values[1]);
  const step = args.length === 3 ? js.numberOf(values[3]) : 1;
  const counter = outer.file.unique("$i");
  if (start !== undefined && Number.isInteger(start) && Math.abs(start) < 2 ** 32 && args.length < 3) {
    const stop = outer.keep(outer.runtime("rangeStop", ...values), "$stop");
    const init = js.declare("let", [counter, js.number(start)]);
    return (context, body) =>
      context.emit(
        js.forLoop(init, js.binary(counter, "<", stop), js.update(counter, "++"), turn(context, target, counter, body)),
      );
  }
  // The three bounds are all numbers or all bigints, and the same operators serve both.
  const bounds = outer.keep(outer.runtime("rangeBounds", ...values), "$range");
  const [stop, stride] = [outer.file.unique("$stop"), js.member(bounds, "step")];
  const [rising, falling] = [js.binary(counter, "<", stop), js.binary(counter, ">", stop)];
  const more =
    step === undefined
      ? js.conditional(js.binary(stride, ">", js.number(0)), rising, falling)
      : step > 0
        ? rising
        : falling;
  const advance =
    step === 1 || step === -1 ? js.update(counter, step > 0 ? "++" : "--") : js.assign(counter, stride, "+=");
  const item = js.conditional(js.typeIs(counter, "number"), counter, js.call(outer.helper("int"), [counter]));
  const init = js.declare("let", [counter, js.member(bounds, "start")], [stop, js.member(bounds, "stop")]);
  return (context, body) => context.emit(js.forLoop(init, more, advance, turn(context, target, item, body)));
}

function isRangeCall(context: Context, node: Expr): node is Call {
  if (node.kind !== "Call" || context.file.options.mode !== "module" || builtinNamed(context, node.func) !== "range")
    return false;
  return (
    node.keywords.length === 0 &&
    node.args.length >= 1 &&
    node.args.length <= 3 &&
    node.args.every((arg) => arg.kind !== "Starred")
  );
}

/** Evaluates the iterable now, and gives the loop over it. */
export function startIteration(context: Context, iterable: Expr, target: Expr, isAsync: boolean): Loop {
  if (!isAsync && isRangeCall(context, iterable)) return countingLoop(context, iterable, target);
  const pair = isAsync ? undefined : pairIn(target);
  const pairs = pair && iterable.kind === "Call" ? startPairs(context, iterable, pair) : undefined;
  if (pairs) return pairs;
  const source = context.runtime(isAsync ? "getAsyncIterator" : "loopSource", lowerContainer(context, iterable));
  return (isAsync ? asyncLoop : steppingLoop)(context.keep(source, "$source"), target, iterable.line);
}
