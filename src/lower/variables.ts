// Reading, writing and deleting names.
import { BUILTIN_NAMES } from "../analyze/builtin-names.ts";
import type { Scope, Variable } from "../analyze/scopes.ts";
import type { Expr, Name } from "../parse/ast.ts";
import type { Context } from "./context.ts";
import * as js from "./js.ts";
import type { Expression, Identifier } from "./js.ts";
import { doubleOf, isUnboxed, reboxed, unboxing } from "./unboxed.ts";

/** JavaScript's reserved words, and the globals that generated code relies on. */
const RESERVED = new Set(
  (
    "arguments await case catch const debugger default delete do enum eval export extends false function implements " +
    "instanceof interface let new null package private protected public static super switch this throw true typeof " +
    "undefined var void Array Infinity Math NaN"
  ).split(" "),
);

export function javaScriptName(name: string): Identifier {
  // A name with a `$` comes from a tree that a program built, and must not be taken for one of ours.
  return js.id(RESERVED.has(name) ? `${name}$$` : name.includes("$") ? `${name}$ ` : name);
}

function classDepth(scope: Scope | null | undefined): number {
  return scope ? classDepth(scope.parent) + (scope.kind === "class" ? 1 : 0) : 0;
}

function perClass(stem: string, scope: Scope): Identifier {
  const depth = classDepth(scope);
  return js.id(depth === 1 ? stem : stem + depth);
}

export const classNamespace = (scope: Scope): Identifier => perClass("$namespace", scope);
export const classCell = (scope: Scope): Identifier => perClass("$class", scope);
export const LOCALS = js.id("$locals");

/** The variables that a scope must declare. */
export function localsOf(scope: Scope): Identifier[] {
  return [...scope.variables.values()]
    .filter((variable) => !variable.isParameter)
    .map(({ name }) => javaScriptName(name));
}

/** The function, class or module whose frame runs this scope's code. */
export function hostScope(scope: Scope): Scope {
  return scope.kind === "comprehension" && scope.node.kind !== "GeneratorExp" ? hostScope(scope.parent!) : scope;
}

/** The class whose namespace this scope can see. */
function visibleClass(scope: Scope): Scope | undefined {
  if (scope.kind === "typeParams" || scope.kind === "alias") return visibleClass(scope.parent!);
  return scope.kind === "class" ? scope : undefined;
}

function isHidden(context: Context, name: string): boolean {
  for (let scope = context.scope; scope.parent; scope = scope.parent) {
    if (scope.kind !== "class" && scope.variables.has(name)) return true;
  }
  return false;
}

/** The JavaScript variable or cell that holds it. A global in a dict, or behind a local of its name, has none. */
export function placeOf(context: Context, { name, scope }: Variable): Expression | undefined {
  if (scope.kind === "class") return js.member(classCell(scope), "value");
  if (scope.kind !== "module") return javaScriptName(name);
  if (context.file.options.mode !== "module") return undefined;
  context.file.globals.add(name);
  return isHidden(context, name) ? undefined : javaScriptName(name);
}

/** What the variable holds, or `undefined` while it is unbound. */
export function contentOf(context: Context, variable: Variable): Expression | undefined {
  return isUnboxed(context, variable) ? reboxed(context, variable) : placeOf(context, variable);
}

/** The mapping that the name is stored in, when the code is a class body or the top level of `exec`. */
function namespaceOf(context: Context, variable: Variable): Identifier | undefined {
  const { scope, file } = context;
  if (variable.scope !== hostScope(scope) || variable === variable.scope.classCell) return undefined;
  if (variable.scope.kind === "class") return classNamespace(variable.scope);
  const inDict = variable.scope.kind === "module" && file.options.mode !== "module";
  return inDict && !file.analysis.declaredGlobal.has(variable.name) ? LOCALS : undefined;
}

export function isUnboundBuiltin(variable: Variable): boolean {
  return variable.scope.kind === "module" && variable.bindings.length === 0 && BUILTIN_NAMES.has(variable.name);
}

/** The name of the builtin that an expression reads, unless something outside the file replaces it. */
export function builtinNamed(context: Context, node: Expr): string | undefined {
  return node.kind === "Name" && !context.resolving && isUnboundBuiltin(context.scope.resolve(node.id))
    ? node.id
    : undefined;
}

/** Runs `use` on a value if it is defined, and `otherwise` if not. */
function orElse(context: Context, value: Expression, otherwise: Expression): Expression {
  const held = value.type === "Identifier" ? value : context.temporary();
  return js.conditional(js.isDefined(held === value ? value : js.assign(held, value)), held, otherwise);
}

function unboundError(context: Context, variable: Variable): Expression {
  const name = js.string(variable.name);
  if (variable.scope.kind === "module") return context.runtime("loadGlobal", context.globals, name);
  const local = hostScope(variable.scope) === hostScope(context.scope);
  return context.runtime(local ? "unboundLocal" : "unboundFree", name);
}

function readVariable(context: Context, variable: Variable, bound: boolean): Expression {
  const place = contentOf(context, variable);
  if (variable.scope.kind === "module" && !bound) context.file.fallsBack.add(variable.name);
  if (context.resolving && variable.scope.kind === "module") {
    if (place && isUnboundBuiltin(variable)) return place;
    return context.runtime("findGlobal", context.globals, js.string(variable.name));
  }
  if (place === undefined) return unboundError(context, variable);
  const sure = context.resolving || isUnboundBuiltin(variable) || (bound && variable.scope.kind !== "class");
  return sure ? place : orElse(context, place, unboundError(context, variable));
}

function readThroughNamespaces(context: Context, node: Name): Expression {
  const { scope } = context;
  const variable = scope.resolve(node.id);
  const owner = visibleClass(scope);
  const bound = context.file.analysis.surelyBound.has(node);
  const ownParameter = variable.scope.kind === "typeParams" && visibleClass(variable.scope) === owner;
  if (owner !== undefined && !ownParameter && owner.declared.get(variable.name) !== "global") {
    // An annotation is evaluated later, when the class's own dict has taken the namespace's place.
    const namespace = context.resolving ? js.member(classCell(owner), "namespace") : classNamespace(owner);
    const outside = readVariable(context, scope.resolveOutside(node.id), bound && variable.scope !== owner);
    return orElse(context, context.runtime("findName", namespace, js.string(variable.name)), outside);
  }
  const value = readVariable(context, variable, bound);
  const namespace = hostScope(scope).kind === "module" ? namespaceOf(context, variable) : undefined;
  return namespace ? orElse(context, context.runtime("findName", namespace, js.string(variable.name)), value) : value;
}

export function lowerName(context: Context, node: Name): Expression {
  if (node.id === "__debug__") return js.boolean(!context.file.options.optimize);
  if (node.id === "__builtins__" && context.file.options.mode === "module")
    return context.runtime("builtinsOf", js.id("$module"));
  const value = readThroughNamespaces(context, node);
  if (!context.resolving) return value;
  const { kind } = context.scope.resolve(node.id).scope;
  const isFree = kind === "module" || kind === "class" ? [] : [js.boolean(true)];
  return js.call(js.id("$resolve"), [js.string(context.scope.mangle(node.id)), value, ...isFree]);
}

/** An expression that binds the name. Its own value is not to be used. */
export function storeName(context: Context, name: string, value: Expression): Expression {
  const variable = context.scope.resolve(name);
  const key = js.string(variable.name);
  const namespace = namespaceOf(context, variable);
  if (namespace) return context.runtime("setitem", namespace, key, value);
  const place = placeOf(context, variable);
  if (isUnboxed(context, variable)) return js.assign(doubleOf(variable), unboxing(context, js.assign(place!, value)));
  return place ? js.assign(place, value) : context.runtime("storeGlobal", context.globals, key, value);
}

export function deleteName(context: Context, name: string): void {
  const variable = context.scope.resolve(name);
  const key = js.string(variable.name);
  const namespace = namespaceOf(context, variable);
  const place = namespace ? undefined : placeOf(context, variable);
  if (place === undefined) {
    return context.run(
      context.runtime("deleteName", namespace ?? context.runtime("globalsDict", context.globals), key),
    );
  }
  const error =
    variable.scope.kind === "module" ? context.runtime("undefinedName", key) : unboundError(context, variable);
  context.emit(js.guard(js.same(place, js.UNDEFINED), js.statement(error)));
  context.run(js.assign(place, js.UNDEFINED));
}

/** Unbinds a name whether or not it is bound, as the end of `except ... as name` does. */
export function clearName(context: Context, name: string): void {
  const store = storeName(context, name, js.NULL);
  if (store.type === "AssignmentExpression") return context.run({ ...store, right: js.UNDEFINED });
  context.run(store);
  deleteName(context, name);
}

/** What `locals()` gives here. */
export function lowerLocals(context: Context): Expression {
  const visible = new Map<string, Expression>();
  const host = hostScope(context.scope);
  const chain = [context.scope];
  while (chain[0] !== host) chain.unshift(chain[0].parent!);
  const isFunction = host.kind !== "module" && host.kind !== "class";
  for (const scope of isFunction ? chain : chain.slice(1)) {
    for (const variable of [...scope.variables.values(), ...(scope === host ? scope.freeVariables : [])]) {
      if (variable.scope.kind !== "module") visible.set(variable.name, contentOf(context, variable)!);
    }
  }
  if (isFunction) return context.runtime("localsDict", js.object(visible));
  const top = context.file.options.mode === "module" ? context.runtime("globalsDict", context.globals) : LOCALS;
  const namespace = host.kind === "class" ? classNamespace(host) : top;
  return visible.size > 0 ? context.runtime("localsDict", js.object(visible), namespace) : namespace;
}
