// `def` and `lambda`.
import type { Scope, Variable } from "../analyze/scopes.ts";
import { waitsForAnotherThread } from "../analyze/thread-waits.ts";
import type { AsyncFunctionDef, Expr, FunctionDef, Lambda } from "../parse/ast.ts";
import { lowerSignatureAnnotations } from "./annotations.ts";
import type { Context, Helper } from "./context.ts";
import { withDeferredCalls } from "./defer.ts";
import { lowerExpression } from "./expressions.ts";
import { functionName, hoistCode, lowerFrame } from "./frames.ts";
import * as js from "./js.ts";
import type { Expression, Identifier, Statement } from "./js.ts";
import { lowerInOrder, settle } from "./operands.ts";
import { constructorTemplate, Parameters } from "./parameters.ts";
import { lowerStatements } from "./statements.ts";
import { withTypeParams } from "./type-params.ts";
import { declareDoubles } from "./unboxed.ts";
import { classCell, localsOf, placeOf, storeName } from "./variables.ts";

type Definition = FunctionDef | AsyncFunctionDef;

export function firstLineOf(node: { line: number; decorator_list?: Expr[] }): number {
  return node.decorator_list?.[0]?.line ?? node.line;
}

/** The helper that wraps the body's JavaScript generator, and the bit of `co_flags` that says so. */
function resumableKind({ isAsync, isGenerator }: Scope): readonly [Helper, number] | undefined {
  if (isAsync) return isGenerator ? ["asyncGenerator", 512] : ["coroutine", 128];
  return isGenerator ? ["generator", 32] : undefined;
}

function lowerBody(outer: Context, node: Definition | Lambda, scope: Scope, code: Identifier): Statement[] {
  const body = lowerFrame(outer, scope, code, (context) => {
    if (node.kind === "Lambda") {
      return context.step(node.body, () => context.emit(js.returning(lowerExpression(context, node.body))));
    }
    if (scope.hasDefer) withDeferredCalls(context, () => lowerStatements(context, node.body));
    else lowerStatements(context, node.body);
    if (context.frame.statements.at(-1)?.type !== "ReturnStatement") context.emit(js.returning(js.NULL));
  });
  return [...js.declareAll("var", localsOf(scope)), ...declareDoubles(outer, scope), ...body];
}

function freeVariablesOf({ freeVariables }: Scope): Variable[] {
  return [...freeVariables].filter(
    (variable) => variable.scope.kind !== "class" || variable === variable.scope.classCell,
  );
}

function isDecoratedClass({ node }: Scope): boolean {
  return node.kind === "ClassDef" && node.decorator_list.length > 0;
}

/**
 * Cells cost two closures for each variable, so only a file that asks for them has them. So does a function that uses
 * `__class__`, since a decorator that makes its class again, as attrs does, puts the new one in that cell.
 */
function closureCells(context: Context, scope: Scope): Expression | undefined {
  const free = freeVariablesOf(scope);
  const isAsked = ["__closure__", "co_freevars", "getclosurevars"].some((name) =>
    context.file.analysis.names.has(name),
  );
  if (!free.some((variable) => isAsked || isDecoratedClass(variable.scope))) return undefined;
  const value = js.id("$value");
  return js.object(
    free.map((variable) => {
      if (variable.scope.kind === "class") return [variable.name, classCell(variable.scope)];
      const place = placeOf(context, variable)!;
      return [variable.name, js.array([js.arrow([], place), js.arrow([value], js.assign(place, value))])];
    }),
  );
}

/** Lets the code that was assigned to `__code__` take the call. */
function deferToReplacement(self: Identifier): Statement[] {
  const [result, replacement] = [js.id("$replaced"), js.member(self, "replacement")];
  const attempt = js.conditional(replacement, js.call(replacement, [js.THIS, js.id("arguments")]), js.UNDEFINED);
  return [js.declare("const", [result, attempt]), js.guard(js.isDefined(result), js.returning(result))];
}

function variableNames({ file }: Context, scope: Scope): Expression | undefined {
  if (!["co_varnames", "co_nlocals", "co_cellvars"].some((name) => file.analysis.names.has(name))) return undefined;
  const variables = [...scope.variables.values()];
  const locals = variables.filter(({ isParameter, captured }) => !isParameter && !captured);
  const cells = variables.filter(({ captured }) => captured);
  return js.array([js.strings(locals.map(({ name }) => name)), js.strings(cells.map(({ name }) => name).sort())]);
}

/** The array of positional defaults and the dict of keyword-only ones. */
function lowerDefaults(context: Context, { args }: Definition | Lambda, scope: Scope): (Expression | undefined)[] {
  const named = args.kwonlyargs.flatMap(({ arg }, position) => {
    const value = args.kw_defaults[position];
    return value ? [js.string(scope.mangle(arg)), value] : [];
  });
  const values = lowerInOrder(context, [...args.defaults, ...named]);
  const positional = values.splice(0, args.defaults.length);
  return [
    positional.length > 0 ? js.array(positional) : undefined,
    named.length > 0 ? context.runtime("dictOf", ...values) : undefined,
  ];
}

function makeFunction(
  context: Context,
  node: Definition | Lambda,
  [defaults, kwdefaults]: (Expression | undefined)[],
  typeParams?: Expression,
): Expression {
  const scope = context.file.analysis.scopes.of(node);
  const parameters = new Parameters(node.args, scope);
  const pythonName = node.kind === "Lambda" ? "<lambda>" : node.name;
  const name = functionName(pythonName);
  const resumable = resumableKind(scope);
  const doc = node.kind === "Lambda" ? undefined : context.docstring(node.body);
  const details = js.options({
    doc: doc === undefined ? undefined : js.string(doc),
    flags: resumable && js.number(resumable[1]),
    free: freeVariablesOf(scope).length > 0 ? js.boolean(true) : undefined,
    variables: variableNames(context, scope),
    waits: context.file.analysis.names.has("Thread") && waitsForAnotherThread(node) ? js.boolean(true) : undefined,
    makeConstructor: pythonName === "__init__" ? constructorTemplate(context, parameters) : undefined,
  });
  const code = hoistCode(context, pythonName, {
    qualname: scope.qualname,
    line: firstLineOf(node),
    parameters: parameters.signature,
    details,
  });
  let body = lowerBody(context, node, scope, code);
  if (resumable) {
    // V8 gives each new generator function a prototype and a shape of its own, so it is made once, not on each call.
    const start = context.keep(js.func(name, parameters.all, body, true), `${name}body`);
    const made = js.call(context.helper(resumable[0]), [js.id(name), js.call(start, parameters.all)]);
    const cleansUp = context.file.analysis.lifetimes.cleaningGenerators.has(node);
    body = [js.returning(cleansUp ? js.call(context.helper("watchGenerator"), [made]) : made)];
  }
  const annotations = node.kind === "Lambda" ? undefined : lowerSignatureAnnotations(context, node);
  const replacement = context.file.analysis.replacesCode ? js.NULL : undefined;
  const extras = js.options({
    kwdefaults,
    annotations,
    typeParams,
    closure: closureCells(context, scope),
    replacement,
  });
  const prologue = [
    ...(replacement ? deferToReplacement(js.id(name)) : []),
    ...parameters.prologue(context, js.id(name)),
  ];
  const func = js.func(name, parameters.declared, [...prologue, ...body]);
  return context.runtime("def", code, func, ...js.optionalArguments(defaults, extras));
}

export function lowerLambda(context: Context, node: Lambda): Expression {
  return makeFunction(context, node, lowerDefaults(context, node, context.file.analysis.scopes.of(node)));
}

/** Evaluates the decorators, then the definition, and applies them from the inside out. */
export function lowerDecorated(
  context: Context,
  node: { name: string; line: number; decorator_list: Expr[] },
  define: () => Expression,
): void {
  const decorators = node.decorator_list.map((decorator) => context.step(decorator, () => settle(context, decorator)));
  if (decorators.length === 0) return context.step(node, () => context.run(storeName(context, node.name, define())));
  let value = context.step(node, () => context.keep(define()));
  for (let position = decorators.length - 1; position >= 0; position--) {
    context.step(node.decorator_list[position], () => {
      const decorated = js.call(context.runtime("callable", decorators[position]), [value]);
      if (position > 0) value = context.keep(decorated);
      else context.run(storeName(context, node.name, decorated));
    });
  }
}

export function lowerFunctionDef(context: Context, node: Definition): void {
  lowerDecorated(context, node, () => {
    const defaults = lowerDefaults(context, node, context.file.analysis.scopes.of(node));
    if (node.type_params.length === 0) return makeFunction(context, node, defaults);
    const settled = defaults.map((value) => value && context.keep(value));
    return withTypeParams(context, node, (inner, typeParams) => makeFunction(inner, node, settled, typeParams));
  });
}
