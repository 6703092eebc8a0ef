// A class as a TypeScript class, or as an interface where only its shape matters.
import * as t from "@babel/types";
import type * as py from "../../parse/ast.ts";
import { type Definition, type FunctionNode, flatten, lastName, membersOf, textOf } from "./bindings.ts";
import { type ClassModel, dataclassOptions, fieldsOf, flagIn, initFieldsOf, qualifiersOf } from "./class-model.ts";
import { docstringOf, documented, keyOf, named, property, rest } from "./nodes.ts";
import {
  type Parameter,
  type ParameterList,
  type Signature,
  enterGeneric,
  hasDecorator,
  overloadsOf,
  parametersOf,
  signaturesOf,
  typeParametersOf,
} from "./signatures.ts";
import { type TypeScope, arrayOf, typeOf, typeOfValue } from "./types.ts";

type Member = t.ClassProperty | t.TSDeclareMethod;

const SYMBOLS = new Map([
  ["__iter__", "iterator"],
  ["__aiter__", "asyncIterator"],
]);

const isFunction = (node: py.Stmt | undefined): node is FunctionNode =>
  node?.kind === "FunctionDef" || node?.kind === "AsyncFunctionDef";

/** Only in brackets is `constructor` the name of an ordinary member. */
function memberKey(name: string): { key: t.Expression; computed: boolean } {
  const symbol = SYMBOLS.get(name);
  if (symbol) return { key: t.memberExpression(t.identifier("Symbol"), t.identifier(symbol)), computed: true };
  return name === "constructor"
    ? { key: t.stringLiteral(name), computed: true }
    : { key: keyOf(name), computed: false };
}

function attribute(name: string, type: t.TSType, traits: { static?: boolean; readonly?: boolean } = {}): Member {
  return { ...t.classProperty(keyOf(name), null, t.tsTypeAnnotation(type)), ...memberKey(name), ...traits };
}

function method(name: string, { typeParameters, params, returnType, docstring }: Signature, isStatic: boolean): Member {
  const node = t.tsDeclareMethod(null, keyOf(name), typeParameters, params, returnType);
  return documented({ ...node, ...memberKey(name), static: isStatic }, docstring);
}

/** The scope of a class's body, in which the `TypeVar`s of `Generic[T]` and other bases are its type parameters. */
export function classScope({ node }: ClassModel, outer: TypeScope): TypeScope {
  const scope = enterGeneric(outer, node.type_params);
  const subscripts = node.bases.filter((base) => base.kind === "Subscript");
  const listed = subscripts.filter(({ value }) => /^(Generic|Protocol)$/.test(lastName(value)));
  for (const { slice } of [...listed, ...subscripts])
    for (const item of slice.kind === "Tuple" ? slice.elts : [slice]) typeOf(item, scope);
  return scope;
}

/** For a type that cannot bring in type parameters of its own. */
const closed = (scope: TypeScope): TypeScope => ({ ...enterGeneric(scope, []), free: undefined });

function constructorsOf(model: ClassModel, init: py.Stmt | undefined, scope: TypeScope): ParameterList[] {
  if (isFunction(init)) return overloadsOf(parametersOf(init.args, scope, true));
  if (dataclassOptions(model) === undefined && !(model.origins.includes("NamedTuple") && model.bases.length === 0)) {
    const hasUnknownBase = model.origins.some((name) => !/^(|ABC|Generic|object|Protocol)$/.test(name));
    return hasUnknownBase && model.bases.length === 0 ? [[rest("args", arrayOf(t.tsAnyKeyword()))]] : [];
  }
  const parameters = (isKeyword: boolean): Parameter[] =>
    initFieldsOf(model)
      .filter((field) => field.isKeyword === isKeyword)
      .map(({ name, node, owner, isOptional }) => {
        const parameters = owner === model ? scope.parameters : new Map<string, boolean>();
        const where = { ...scope, parameters, module: owner.definition.module, isInput: true };
        return { name, type: typeOf(node.annotation, where), isOptional };
      });
  return overloadsOf({ positional: parameters(false), keywords: parameters(true) });
}

/** The attributes that `__init__` stores, typed by their annotations or by the parameters that they come from. */
function storedBy(init: FunctionNode, scope: TypeScope): [string, t.TSType][] {
  const [self, ...parameters] = [...init.args.posonlyargs, ...init.args.args, ...init.args.kwonlyargs];
  return [...flatten(init.body)].flatMap(([node]) => {
    if (node.kind !== "Assign" && node.kind !== "AnnAssign") return [];
    const source = parameters.find(({ arg }) => node.value?.kind === "Name" && node.value.id === arg);
    const annotation = node.kind === "AnnAssign" ? node.annotation : source?.annotation;
    return (node.kind === "Assign" ? node.targets : [node.target])
      .flatMap((target) => (target.kind === "Tuple" ? target.elts : [target]))
      .filter((target) => target.kind === "Attribute" && target.value.kind === "Name" && target.value.id === self?.arg)
      .map((target): [string, t.TSType] => [
        lastName(target),
        annotation ? typeOf(annotation, scope) : typeOfValue(node.value, scope),
      ]);
  });
}

function declareMember(member: Definition, scope: TypeScope, statics: TypeScope, isEnum: boolean): Member[] {
  const { name, statements } = member;
  const last = statements.at(-1)!;
  if (!isFunction(last)) {
    const type = isEnum ? statics.self! : typeOfValue(last.kind === "Assign" ? last.value : null, closed(statics));
    return [attribute(name, type, { static: true, readonly: isEnum }), ...(isEnum ? [] : [attribute(name, type)])];
  }
  const getter = statements.filter(isFunction).find((node) => hasDecorator(node, "property", "cached_property"));
  if (getter) {
    const readonly = !statements.some((node) => isFunction(node) && hasDecorator(node, "setter", "cached_property"));
    const node = attribute(name, typeOf(getter.returns, closed(scope)), { readonly });
    return [documented(node, docstringOf(getter.body[0]))];
  }
  const isStatic = hasDecorator(last, "staticmethod", "classmethod");
  const signatures = signaturesOf(member, isStatic ? statics : scope, !hasDecorator(last, "staticmethod"));
  return signatures.map((signature) => method(name, signature, isStatic));
}

function membersIn(model: ClassModel, outer: TypeScope, self: t.TSType): Member[] {
  const scope = { ...outer, self: t.tsThisType() };
  const statics = { ...outer, parameters: new Map<string, boolean>(), free: undefined, self };
  const definitions = membersOf(model.definition.module, model.node);
  const isEnum = model.origins.some((name) => /^(Int|Str)?(Enum|Flag)$/.test(name));
  const isFrozen = flagIn(dataclassOptions(model) ?? [], "frozen") ?? model.origins.includes("NamedTuple");
  const members = new Map<string, Member[]>();

  for (const { name, node, qualifiers, docstring } of fieldsOf(model)) {
    const isStatic = qualifiers.includes("ClassVar");
    const type = typeOf(node.annotation, isStatic ? statics : closed(scope));
    const traits = { static: isStatic, readonly: isFrozen || qualifiers.includes("Final") };
    const isStored = !qualifiers.includes("InitVar") && !qualifiers.includes("KW_ONLY");
    members.set(name, isStored ? [documented(attribute(name, type, traits), docstring)] : []);
  }
  for (const member of definitions.filter(({ name }) => !members.has(name)))
    members.set(member.name, declareMember(member, scope, statics, isEnum));
  const init = definitions.find(({ name }) => name === "__init__")?.statements.at(-1);
  const stored = isFunction(init) ? storedBy(init, closed(scope)) : [];
  if (isEnum) stored.push(["name", t.tsStringKeyword()], ["value", t.tsAnyKeyword()]);
  for (const [name, type] of stored) if (!members.has(name)) members.set(name, [attribute(name, type)]);

  const constructors = constructorsOf(model, init, closed({ ...scope, self })).map((params) => {
    const node = {
      ...t.tsDeclareMethod(null, t.identifier("constructor"), null, params),
      kind: "constructor",
    } as const;
    return documented<Member>(node, isFunction(init) ? docstringOf(init.body[0]) : undefined);
  });
  const visible = [...members].filter(([name]) => !name.startsWith("_") || SYMBOLS.has(name));
  return [...constructors, ...visible.flatMap(([, nodes]) => nodes)];
}

function entry(name: string, annotation: py.Expr, isTotal: boolean, scope: TypeScope): t.TSPropertySignature {
  const qualifiers = qualifiersOf(scope.module, annotation);
  const isOptional = qualifiers.includes("NotRequired") || !(isTotal || qualifiers.includes("Required"));
  return { ...property(name, typeOf(annotation, scope), isOptional), readonly: qualifiers.includes("ReadOnly") };
}

/** `Point = TypedDict("Point", {"x": int})` */
export function typedDictCall({ args: [, fields], keywords }: py.Call, scope: TypeScope): t.TSType {
  if (fields?.kind !== "Dict") return t.tsAnyKeyword();
  const isTotal = flagIn(keywords, "total") ?? true;
  return t.tsTypeLiteral(fields.keys.map((key, at) => entry(textOf(key) ?? "", fields.values[at], isTotal, scope)));
}

const isShapeOnly = ({ origins }: ClassModel): boolean => origins.includes("TypedDict") || origins.includes("Protocol");

export function declareClass(model: ClassModel, name: string, outer: TypeScope): t.Statement {
  const { node, origins } = model;
  const scope = classScope(model, outer);
  const typeParameters = typeParametersOf(scope, node.type_params);
  const bases = model.bases
    .filter((base) => isShapeOnly(model) || !isShapeOnly(base.model))
    .map(({ written }) => typeOf(written, closed(scope)))
    .filter((type) => type.type === "TSTypeReference");

  if (origins.includes("TypedDict")) {
    const isTotal = flagIn(node.keywords, "total") ?? true;
    const entries = fieldsOf(model).map((field) =>
      documented(entry(field.name, field.node.annotation, isTotal, closed(scope)), field.docstring),
    );
    // An alias, unlike an interface, fits where any object with string keys is wanted.
    const shape = t.tsTypeLiteral(entries);
    const type = bases.length > 0 ? t.tsIntersectionType([...bases, shape]) : shape;
    return t.tsTypeAliasDeclaration(t.identifier(name), typeParameters, type);
  }
  const self = named(name, ...(typeParameters?.params ?? []).map(() => t.tsAnyKeyword()));
  return {
    ...t.classDeclaration(t.identifier(name), null, t.classBody(membersIn(model, scope, self))),
    typeParameters,
    superClass: (bases.at(0)?.typeName as t.Identifier | undefined) ?? null,
    superTypeParameters: bases.at(0)?.typeParameters,
    abstract: origins.includes("Protocol"),
    declare: true,
  };
}
