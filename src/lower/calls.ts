// Calls.
import { isSelf } from "../analyze/facts.ts";
import type { Attribute, Call, Expr, Keyword } from "../parse/ast.ts";
import { lowerBuiltinCall, lowerBuiltinMethodCall, builtinMethods } from "./builtin-calls.ts";
import type { Context } from "./context.ts";
import { lineOf, lowerExpression, suspend } from "./expressions.ts";
import { cachedOr, finds } from "./guards.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";
import { lowerElements, spreadStarred, starredOperands } from "./literals.ts";
import { lowerInOrder, type Operand, settle, withOperands } from "./operands.ts";
import { lowerReduction } from "./reductions.ts";
import { explicitSuper, isZeroArgumentSuper, lowerScopedCall, superArguments } from "./scoped-calls.ts";
import { builtinNamed } from "./variables.ts";

type Arguments = Pick<Call, "args" | "keywords">;

function keywordOperands(keywords: readonly Keyword[]): Operand[] {
  return keywords.flatMap(({ arg, value }) => [arg === null ? js.NULL : js.string(arg), value]);
}

/** The callee, an array of the positional arguments, and the keywords if there are any. */
export function lowerCallParts(
  context: Context,
  callee: Operand,
  { args, keywords }: Arguments,
): [Expression, Expression, Expression?] {
  const target = keywords.length > 0 ? settle(context, callee) : callee;
  const [func, ...values] = lowerInOrder(context, [
    target,
    ...starredOperands(context, args),
    ...keywordOperands(keywords),
  ]);
  const positional = js.array(spreadStarred(args, values));
  if (keywords.length === 0) return [func, positional];
  return [func, positional, context.runtime("collectKeywords", func, js.array(values.slice(args.length)))];
}

/** Puts `$line` back after arguments that stand on other lines. */
function restoreLine(context: Context, node: Call, args: Expression[]): Expression[] {
  const line = lineOf(node)!;
  const last = args.at(-1);
  if (context.frame.line === line || last === undefined) return args;
  const held = context.temporary();
  return [...args.slice(0, -1), js.sequence(js.assign(held, last), ...context.setLine(line), held)];
}

/**
 * Calls a JavaScript function. Keywords are passed by position, to a function that the site works out and remembers:
 *   f(a, key=b)   ->   $keywords1.resolve(f)(a, b)
 */
function callFunction(context: Context, node: Call, callee: () => Expression, receiver?: () => Expression): Expression {
  const leading = receiver ? [receiver] : [];
  const names = node.keywords.map(({ arg }) => arg!);
  const resolved = (): Expression => {
    if (names.length === 0) return callee();
    const count = js.number(leading.length + node.args.length);
    const site = context.file.hoist("$keywords", () =>
      js.construct(context.helper("KeywordSite"), count, js.strings(names)),
    );
    return js.invoke(site, "resolve", callee());
  };
  const [func, ...args] = lowerInOrder(context, [
    resolved,
    ...leading,
    ...node.args,
    ...node.keywords.map(({ value }) => value),
  ]);
  context.frame.risks++;
  const start = { line: node.line, column: node.column, index: 0 };
  return {
    ...js.call(func, restoreLine(context, node, args)),
    loc: { start, end: start, filename: "", identifierName: undefined },
  };
}

/** o.f(a)   ->   (o != null && ($1 = o._f) !== undefined ? $1 : $getMethod(o, "f"))(o, a) */
export function methodOf(context: Context, self: Expression, name: string): Expression {
  const general = context.runtime("getMethod", self, js.string(name));
  if (!context.hot) return general;
  const [held, key] = [context.temporary(), `_${name}`];
  const builtin = builtinMethods(context, self, name);
  const inBuiltin = builtin
    ? [js.and(builtin.applies, js.isDefined(js.assign(held, js.member(builtin.holder, key))))]
    : [];
  const inSelf = self.type === "StringLiteral" && builtin ? [] : [finds(held, self, key)];
  return js.conditional(js.or(...inBuiltin, ...inSelf), held, general);
}

function lowerMethodCall(context: Context, node: Call, { value: owner, attr }: Attribute): Expression {
  const name = context.scope.mangle(attr);
  const key = `_$super$${node.line}$${name}`;
  if (isZeroArgumentSuper(context, owner)) {
    const [callee, cell, self] = superArguments(context, owner);
    const known =
      context.hot && cell.type === "Identifier" && cell !== js.UNDEFINED
        ? [js.string(key), js.optionalMember(self, key)]
        : [];
    const method = (): Expression =>
      context.runtime("implicitSuperMethod", callee, cell, self, js.string(name), ...known);
    return callFunction(context, node, method, () => self);
  }
  const explicit = explicitSuper(context, owner);
  if (explicit) {
    const method = (): Expression =>
      withOperands(context, explicit, (callee, type, self) =>
        context.runtime(
          "explicitSuperMethod",
          callee,
          type,
          self,
          js.string(name),
          js.string(key),
          js.optionalMember(self, key),
        ),
      );
    return callFunction(context, node, method, () => lowerExpression(context, explicit[2]));
  }
  // The receiver is passed before any argument is evaluated, so it cannot change in between.
  const value = lowerExpression(context, owner);
  const self = value.type === "Identifier" || value.type === "StringLiteral" ? value : context.temporary();
  const method = (): Expression =>
    js.sequence(...(self === value ? [] : [js.assign(self, value)]), methodOf(context, self, name));
  return callFunction(context, node, method, () => self);
}

/** Modules hold functions, not methods, so the form for methods would only cost an adapter. */
function isModuleName(context: Context, node: Expr): boolean {
  if (node.kind === "Attribute") return node.attr === "path" && isModuleName(context, node.value);
  return node.kind === "Name" && context.file.analysis.moduleNames.has(node.id);
}

/** As in `self.callback()`, where the instance holds the function, so that no class has it as a method. */
function isStoredFunction({ file, scope }: Context, { value, attr }: Attribute): boolean {
  if (!isSelf(value) || !file.analysis.storedAttributes.has(attr)) return false;
  return scope.parent?.kind === "class" && !scope.parent.variables.has(scope.mangle(attr));
}

/** A call with `*` or `**`. A lone `*args` is handed over as it is, so that its error can name the callee. */
function lowerUnpackingCall(context: Context, node: Call): Expression {
  const { func, args, keywords } = node;
  const [only] = args;
  if (keywords.length > 1 || keywords[0]?.arg) {
    const [callee, positional, named] = lowerCallParts(context, func, node);
    return context.runtime("callWith", callee, positional, named!);
  }
  const positional: Operand =
    args.length === 1 && only.kind === "Starred" ? only.value : () => lowerElements(context, args);
  return context.runtime(
    "callUnpacking",
    ...lowerInOrder(context, [func, positional, ...keywords.map(({ value }) => value)]),
  );
}

function isTopLevelRun(context: Context, callee: Expr): boolean {
  if (context.scope.kind !== "module" || context.file.options.mode !== "module" || context.resolving) return false;
  if (callee.kind === "Attribute")
    return callee.attr === "run" && callee.value.kind === "Name" && callee.value.id === "asyncio";
  return callee.kind === "Name" && callee.id === "run" && context.file.analysis.importsRun;
}

const BUILTIN_CLASSES = new Set(
  "bool bytearray bytes complex dict enumerate float frozenset int list map range reversed set str tuple type zip".split(
    " ",
  ),
);

/** Only a guess, by convention: a wrong one costs a property read. */
function namesClass(context: Context, callee: Expr): boolean {
  const name = callee.kind === "Name" ? callee.id : callee.kind === "Attribute" ? callee.attr : "";
  return /^(_*[A-Z]|cls$|deque$|defaultdict$)/.test(name) || BUILTIN_CLASSES.has(builtinNamed(context, callee) ?? "");
}

/** A class's own constructor, which V8 can inline at the site. */
export function constructorOf(context: Context, callee: Operand): Expression {
  return withOperands(context, [callee], (type) => cachedOr(context, type, "_$new", context.runtime("callable", type)));
}

export function lowerCall(context: Context, node: Call): Expression {
  const { func, args, keywords } = node;
  const special = lowerScopedCall(context, node) ?? lowerReduction(context, node);
  if (special) return special;
  if (isTopLevelRun(context, func)) {
    context.file.suspends = true;
    return suspend(context, js.array(js.optionalArguments(...lowerCallParts(context, func, node))));
  }
  // JavaScript limits how many arguments a call can be written with.
  const isLong = args.length + keywords.length > 1000;
  if (isLong || args.some((arg) => arg.kind === "Starred") || keywords.some(({ arg }) => arg === null))
    return lowerUnpackingCall(context, node);
  // Arguments on other lines change `$line`, which only the general form puts back.
  const simple = context.hot && keywords.length === 0 && node.endLine === lineOf(node);
  if (func.kind === "Attribute" && !isModuleName(context, func.value) && !isStoredFunction(context, func)) {
    return (simple ? lowerBuiltinMethodCall(context, node, func) : undefined) ?? lowerMethodCall(context, node, func);
  }
  const builtin = simple ? builtinNamed(context, func) : undefined;
  const inlined = builtin === undefined ? undefined : lowerBuiltinCall(context, node, builtin);
  if (inlined) return inlined;
  const callee = (): Expression => lowerExpression(context, func);
  if (keywords.length > 0) return callFunction(context, node, callee);
  const constructs = context.hot && namesClass(context, func);
  return callFunction(context, node, () =>
    constructs ? constructorOf(context, func) : context.runtime("callable", callee()),
  );
}
