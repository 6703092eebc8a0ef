// An annotation as the TypeScript type that its values have once they have crossed the border.
import * as t from "@babel/types";
import type * as py from "../../parse/ast.ts";
import { type Definition, type ParsedModule, lastName, meaningOf, textOf } from "./bindings.ts";
import { named, rest, safeName, typed, union } from "./nodes.ts";

export interface TypeScope {
  module: ParsedModule;
  /** The type parameters in force. One that TypeScript has no match for, such as `**P`, maps to false. */
  parameters: ReadonlyMap<string, boolean>;
  /** Collects the `TypeVar`s that are met and are not in force. Without it they stand for `any`. */
  free?: Map<string, Definition>;
  /** JavaScript gives the value, and so has more choice than when it is given one. */
  isInput?: boolean;
  self?: t.TSType;
  /** Has a class or an alias declared, and gives its name and number of type parameters. */
  refer(definition: Definition): { name: string; arity: number } | undefined;
}

type Rule = (args: py.Expr[], scope: TypeScope) => t.TSType;

const any = (): t.TSType => t.tsAnyKeyword();
const isEllipsis = (node: py.Expr | undefined): boolean => node?.kind === "Constant" && node.value.type === "Ellipsis";
export const argumentsOf = ({ slice }: py.Subscript): py.Expr[] => (slice.kind === "Tuple" ? slice.elts : [slice]);

const generic =
  (output: string, input = output): Rule =>
  ([item], scope) =>
    named(scope.isInput ? input : output, typeOf(item, scope));

export function arrayOf(item: t.TSType, isReadonly = false): t.TSType {
  const isSimple = !/^TS(Union|Function|Constructor)Type|TSTypeOperator$/.test(item.type);
  const array = t.tsArrayType(isSimple ? item : t.tsParenthesizedType(item));
  return isReadonly ? { type: "TSTypeOperator", operator: "readonly", typeAnnotation: array } : array;
}

const list: Rule = ([item], scope) => arrayOf(typeOf(item, scope), scope.isInput);

/** A dict whose keys are all strings is an object, and any other a `Map`. */
const mapping: Rule = ([key, value], scope) => {
  const [keys, values] = [typeOf(key, scope), typeOf(value, scope)];
  const choices = keys.type === "TSUnionType" ? keys.types : [keys];
  const isText = choices.every(
    (one) => t.isTSStringKeyword(one) || (t.isTSLiteralType(one) && t.isStringLiteral(one.literal)),
  );
  // An index signature, unlike `Record`, may be part of a recursive alias.
  const record = t.tsTypeLiteral([t.tsIndexSignature([typed("key", t.tsStringKeyword())], t.tsTypeAnnotation(values))]);
  if (isText) return record;
  return keys.type === "TSAnyKeyword" ? (scope.isInput ? t.tsObjectKeyword() : any()) : named("Map", keys, values);
};

const callable: Rule = ([parameters, result], scope) => {
  const given = { ...scope, isInput: !scope.isInput };
  const params =
    parameters?.kind === "List"
      ? parameters.elts.map((item, index) => typed(`arg${index}`, typeOf(item, given)))
      : [rest("args", arrayOf(any()))];
  return t.tsFunctionType(null, params, t.tsTypeAnnotation(resultOf(result, scope)));
};

function literal(node: py.Expr, scope: TypeScope): t.TSType {
  const isNegative = node.kind === "UnaryOp" && node.op === "USub";
  const operand = isNegative ? node.operand : node;
  if (operand.kind !== "Constant") return typeOf(node.kind === "Attribute" ? node.value : node, scope);
  const { value } = operand;
  if (value.type === "str") return t.tsLiteralType(t.stringLiteral(value.value));
  if (value.type === "bool") return t.tsLiteralType(t.booleanLiteral(value.value));
  if (value.type !== "int") return value.type === "bytes" ? named("Uint8Array") : typeOf(node, scope);
  if (!Number.isSafeInteger(Number(value.value))) return t.tsBigIntKeyword();
  const number = t.numericLiteral(Number(value.value));
  return t.tsLiteralType(isNegative ? t.unaryExpression("-", number) : number);
}

const none: Rule = (_, { isInput }) => union([t.tsNullKeyword(), ...(isInput ? [t.tsUndefinedKeyword()] : [])]);

const RULES: [names: string, Rule][] = [
  ["int", (_, { isInput }) => union([t.tsNumberKeyword(), ...(isInput ? [t.tsBigIntKeyword()] : [])])],
  ["float", () => t.tsNumberKeyword()],
  ["str LiteralString", () => t.tsStringKeyword()],
  ["bool TypeGuard TypeIs", () => t.tsBooleanKeyword()],
  ["bytes bytearray", () => named("Uint8Array")],
  ["datetime", () => named("Date")],
  ["object", () => t.tsUnknownKeyword()],
  ["Never NoReturn", () => t.tsNeverKeyword()],
  ["Self", (_, scope) => scope.self ?? any()],
  ["list List Sequence MutableSequence", list],
  ["set Set frozenset FrozenSet AbstractSet MutableSet", generic("Set", "ReadonlySet")],
  ["dict Dict Mapping MutableMapping", mapping],
  ["Iterable Collection", generic("Iterable")],
  ["Iterator Generator", generic("IterableIterator")],
  ["AsyncIterable", generic("AsyncIterable")],
  ["AsyncIterator AsyncGenerator", generic("AsyncIterableIterator")],
  ["Awaitable", ([result], scope) => named(scope.isInput ? "PromiseLike" : "Promise", resultOf(result, scope))],
  ["Coroutine", (args, scope) => named("Promise", resultOf(args[2], scope))],
  ["Callable", callable],
  ["Literal", (args, scope) => union(args.map((item) => literal(item, scope)))],
  ["Union", (args, scope) => union(args.map((item) => typeOf(item, scope)))],
  ["Optional", ([item], scope) => union([typeOf(item, scope), none([], scope)])],
  ["Annotated Final ClassVar InitVar Required NotRequired ReadOnly", ([item], scope) => typeOf(item, scope)],
  [
    "tuple Tuple",
    (args, scope) =>
      args.length === 0 || isEllipsis(args[1]) || args.some((item) => item.kind === "Starred")
        ? list(isEllipsis(args[1]) ? args : [], scope)
        : t.tsTupleType(args.map((item) => typeOf(item, scope))),
  ],
  [
    "type Type",
    ([item], scope) =>
      t.tsConstructorType(null, [rest("args", arrayOf(any()))], t.tsTypeAnnotation(typeOf(item, scope))),
  ],
];

const rules = new Map(RULES.flatMap(([names, rule]) => names.split(" ").map((name) => [name, rule] as const)));
const KNOWN_MODULES = /^(builtins|typing|typing_extensions|collections\.abc|dataclasses|datetime|enum|abc)\./;

/** The plain name of something from the modules that annotations are written with, whatever it is imported as. */
export function standardName(module: ParsedModule, node: py.Expr): string {
  const meaning = meaningOf(module, node.kind === "Subscript" ? node.value : node.kind === "Call" ? node.func : node);
  return meaning.kind === "outside" ? meaning.name.replace(KNOWN_MODULES, "") : "";
}

/** The call in `T = TypeVar("T")`. */
export function typeVariableOf({ statements }: Definition): py.Call | undefined {
  const last = statements.at(-1)!;
  const call = last.kind === "Assign" && last.value.kind === "Call" ? last.value : undefined;
  return call && lastName(call) === "TypeVar" ? call : undefined;
}

function reference(node: py.Expr, args: py.Expr[], scope: TypeScope): t.TSType {
  if (node.kind === "Name" && scope.parameters.has(node.id))
    return scope.parameters.get(node.id) ? named(safeName(node.id)) : any();
  const meaning = meaningOf(scope.module, node);
  if (meaning.kind !== "definition") return rules.get(standardName(scope.module, node))?.(args, scope) ?? any();
  if (typeVariableOf(meaning)) {
    scope.free?.set(meaning.name, meaning);
    return scope.free ? named(safeName(meaning.name)) : any();
  }
  const declared = scope.refer(meaning);
  if (declared === undefined) return any();
  const exact = { ...scope, isInput: false };
  return named(declared.name, ...Array.from({ length: declared.arity }, (_, index) => typeOf(args[index], exact)));
}

/** What is not annotated, or has no counterpart, is `any`. */
export function typeOf(node: py.Expr | null | undefined, scope: TypeScope): t.TSType {
  const text = textOf(node);
  if (text !== undefined) return typeOf(scope.module.parseExpression(text), scope);
  switch (node?.kind) {
    case "Constant":
      return node.value.type === "None" ? none([], scope) : any();
    case "BinOp":
      return node.op === "BitOr" ? union([typeOf(node.left, scope), typeOf(node.right, scope)]) : any();
    case "Subscript":
      return reference(node.value, argumentsOf(node), scope);
    case "Name":
    case "Attribute":
      return reference(node, [], scope);
    default:
      return any();
  }
}

export function resultOf(node: py.Expr | null | undefined, scope: TypeScope): t.TSType {
  return node?.kind === "Constant" && node.value.type === "None" ? t.tsVoidKeyword() : typeOf(node, scope);
}

/** The type of a variable that has no annotation, where its value is a literal or a new instance. */
export function typeOfValue(node: py.Expr | null | undefined, scope: TypeScope): t.TSType {
  if (node?.kind === "UnaryOp" && node.op === "USub") return typeOfValue(node.operand, scope);
  if (node?.kind === "JoinedStr") return t.tsStringKeyword();
  if (node?.kind === "Constant") return rules.get(node.value.type)?.([], scope) ?? any();
  const callee = node?.kind === "Call" ? meaningOf(scope.module, node.func) : undefined;
  const isClass = callee?.kind === "definition" && callee.statements.at(-1)!.kind === "ClassDef";
  return isClass ? typeOf((node as py.Call).func, scope) : any();
}
