// Parameter lists and type parameters.
import * as t from "@babel/types";
import type * as py from "../../parse/ast.ts";
import { type Definition, type FunctionNode, flatten, lastName } from "./bindings.ts";
import { docstringOf, named, property, rest, safeName, typed, union } from "./nodes.ts";
import { type TypeScope, argumentsOf, arrayOf, resultOf, standardName, typeOf, typeVariableOf } from "./types.ts";

export interface Parameter {
  name: string;
  type: t.TSType;
  isOptional: boolean;
}

export interface Parameters {
  positional: Parameter[];
  variadic?: Parameter;
  keywords: Parameter[];
  /** What `**kwargs` takes. */
  otherKeywords?: t.TSType;
}

export type ParameterList = (t.Identifier | t.RestElement)[];

export interface Signature {
  typeParameters: t.TSTypeParameterDeclaration | null;
  params: ParameterList;
  returnType: t.TSTypeAnnotation;
  docstring: string | undefined;
}

/** Puts in force what `def f[T]` declares, and starts to collect the `TypeVar`s that older code uses instead. */
export function enterGeneric(outer: TypeScope, declared: py.TypeParam[]): TypeScope {
  const inherited = [...(outer.free?.keys() ?? [])].map((name) => [name, true] as const);
  const own = declared.map(({ name, kind }) => [name, kind === "TypeVar"] as const);
  return { ...outer, parameters: new Map([...outer.parameters, ...inherited, ...own]), free: new Map() };
}

/** To be called after the types that may use them have been read. */
export function typeParametersOf(scope: TypeScope, declared: py.TypeParam[]): t.TSTypeParameterDeclaration | null {
  const parameter = (name: string, bounds: py.Expr[], module = scope.module): t.TSTypeParameter => {
    const types = bounds.map((bound) => typeOf(bound, { ...scope, module, free: undefined }));
    return t.tsTypeParameter(types.length > 0 ? union(types) : null, null, safeName(name));
  };
  const params = declared.map((node) => {
    const bound = node.kind === "TypeVar" ? node.bound : null;
    return parameter(node.name, bound?.kind === "Tuple" ? bound.elts : bound ? [bound] : []);
  });
  for (const [name, definition] of scope.free ?? []) {
    const { args, keywords } = typeVariableOf(definition)!;
    const bounds = keywords.filter(({ arg }) => arg === "bound").map(({ value }) => value);
    params.push(parameter(name, [...args.slice(1), ...bounds], definition.module));
  }
  return params.length > 0 ? t.tsTypeParameterDeclaration(params) : null;
}

export function parametersOf(args: py.Arguments, outer: TypeScope, skipsFirst: boolean): Parameters {
  const scope = { ...outer, isInput: true };
  const parameter = ({ arg, annotation }: py.Arg, isOptional: boolean): Parameter => ({
    name: arg,
    type: typeOf(annotation, scope),
    isOptional,
  });
  const positional = [...args.posonlyargs, ...args.args].slice(skipsFirst ? 1 : 0);
  const others = args.kwarg?.annotation;
  const anyKey = (): t.TSType => named("Record", t.tsStringKeyword(), typeOf(others, scope));
  const isUnpacked = others?.kind === "Subscript" && standardName(scope.module, others) === "Unpack";
  return {
    positional: positional.map((arg, index) => parameter(arg, index >= positional.length - args.defaults.length)),
    variadic: args.vararg ? parameter(args.vararg, true) : undefined,
    keywords: args.kwonlyargs.map((arg, index) => parameter(arg, args.kw_defaults[index] !== null)),
    otherKeywords: isUnpacked ? typeOf(argumentsOf(others)[0], scope) : args.kwarg ? anyKey() : undefined,
  };
}

function keywordsType({ keywords, otherKeywords }: Parameters): t.TSType | undefined {
  if (keywords.length === 0) return otherKeywords;
  const members = keywords.map(({ name, type, isOptional }) => property(name, type, isOptional));
  if (otherKeywords === undefined) return t.tsTypeLiteral(members);
  return t.tsIntersectionType([t.tsTypeLiteral(members), named("Record", t.tsStringKeyword(), t.tsUnknownKeyword())]);
}

/**
 * Keyword-only parameters are a trailing object. `undefined` is `None` and not "use the default", so each way to leave
 * out optional parameters before that object is an overload.
 *
 *   def f(a, b=1, *, c)   ->   f(a, b, keywords: { c }); f(a, keywords: { c })
 */
export function overloadsOf(parameters: Parameters): ParameterList[] {
  const { positional, variadic, keywords } = parameters;
  const plain: ParameterList = positional.map(({ name, type, isOptional }) => typed(name, type, isOptional));
  if (variadic) plain.push(rest(variadic.name, arrayOf(variadic.type)));
  const object = keywordsType(parameters);
  if (object === undefined) return [plain];

  const isOptional = keywords.every((keyword) => keyword.isOptional);
  const name = positional.some((one) => one.name === "keywords") ? "keywords$" : "keywords";
  const given = (count: number): ParameterList => positional.slice(0, count).map((one) => typed(one.name, one.type));
  const overloads: ParameterList[] = [];
  for (let count = positional.filter((one) => !one.isOptional).length; count <= positional.length; count++) {
    overloads.push([...given(count), typed(name, object, isOptional)]);
  }
  if (variadic) {
    const tail = t.tsTupleType([t.tsRestType(arrayOf(variadic.type)), object]);
    overloads.push(...(isOptional ? [plain] : []), [...given(positional.length), rest(variadic.name, tail)]);
  }
  return overloads;
}

export const hasDecorator = (node: FunctionNode | py.ClassDef, ...names: string[]): boolean =>
  node.decorator_list.some((decorator) => names.includes(lastName(decorator)));

function yields(body: py.Stmt[]): boolean {
  return [...flatten(body)].some(([node]) => {
    if (node.kind === "For" || node.kind === "AsyncFor" || node.kind === "While" || node.kind === "AsyncWith")
      return yields(node.body);
    if (node.kind === "Match") return node.cases.some((one) => yields(one.body));
    return "value" in node && node.value?.kind === "Yield";
  });
}

/** The signatures of a function: those marked `@overload`, or else the one that is defined last. */
export function signaturesOf({ statements }: Definition, outer: TypeScope, skipsFirst: boolean): Signature[] {
  const functions = statements.filter((node) => node.kind === "FunctionDef" || node.kind === "AsyncFunctionDef");
  const overloads = functions.filter((node) => hasDecorator(node, "overload"));
  return (overloads.length > 0 ? overloads : functions.slice(-1)).flatMap((node) => {
    const scope = enterGeneric(outer, node.type_params);
    const lists = overloadsOf(parametersOf(node.args, scope, skipsFirst));
    const result = resultOf(hasDecorator(node, "contextmanager", "asynccontextmanager") ? null : node.returns, scope);
    const isCoroutine = node.kind === "AsyncFunctionDef" && !yields(node.body);
    const returnType = t.tsTypeAnnotation(isCoroutine ? named("Promise", result) : result);
    const typeParameters = typeParametersOf(scope, node.type_params);
    const docstring = docstringOf(node.body[0]) ?? docstringOf(functions.at(-1)!.body[0]);
    return lists.map((params) => ({ typeParameters, params, returnType, docstring }));
  });
}
