// Small builders for TypeScript's syntax.
import * as t from "@babel/types";
import type * as py from "../../parse/ast.ts";
import { textOf } from "./bindings.ts";

/** What cannot name a type or a variable, and the globals that declarations refer to. */
const TAKEN = new Set(
  `any arguments bigint boolean eval infer intrinsic keyof never number object readonly string symbol this undefined
   unique unknown Array AsyncIterable AsyncIterableIterator Date Error Iterable IterableIterator Map Promise
   PromiseLike ReadonlyArray ReadonlyMap ReadonlySet Record Set Symbol Uint8Array`.split(/\s+/),
);

/** No Python name has a `$`, so the new one is free. */
export const safeName = (name: string): string => (t.isValidIdentifier(name) && !TAKEN.has(name) ? name : `${name}$`);

export const keyOf = (name: string): t.Identifier | t.StringLiteral =>
  t.isValidIdentifier(name, false) && name !== "new" ? t.identifier(name) : t.stringLiteral(name);

export const named = (name: string, ...args: t.TSType[]): t.TSType =>
  t.tsTypeReference(t.identifier(name), args.length > 0 ? t.tsTypeParameterInstantiation(args) : null);

export const parenthesized = (type: t.TSType): t.TSType =>
  t.isTSFunctionType(type) || t.isTSConstructorType(type) ? t.tsParenthesizedType(type) : type;

export function union(types: t.TSType[]): t.TSType {
  const flat = types.flatMap((type) => (type.type === "TSUnionType" ? type.types : [type]));
  const unique = [...new Map(flat.map((type) => [JSON.stringify(type), type])).values()];
  return unique.length > 1 ? t.tsUnionType(unique.map(parenthesized)) : (unique[0] ?? t.tsNeverKeyword());
}

export const typed = (name: string, type: t.TSType, optional = false): t.Identifier => ({
  ...t.identifier(safeName(name)),
  typeAnnotation: t.tsTypeAnnotation(type),
  optional,
});

export const rest = (name: string, type: t.TSType): t.RestElement => ({
  ...t.restElement(t.identifier(safeName(name))),
  typeAnnotation: t.tsTypeAnnotation(type),
});

export const property = (name: string, type: t.TSType, optional = false): t.TSPropertySignature => ({
  ...t.tsPropertySignature(keyOf(name), t.tsTypeAnnotation(type)),
  optional,
});

export const docstringOf = (node: py.Stmt | undefined): string | undefined =>
  node?.kind === "Expr" ? textOf(node.value) : undefined;

/** Puts a docstring above a node as JSDoc. Nothing in it can end the comment. */
export function documented<Node extends t.Node>(node: Node, docstring: string | undefined): Node {
  if (!docstring?.trim()) return node;
  const [first, ...others] = docstring
    .toWellFormed()
    .trim()
    .replaceAll("*/", "*\\/")
    .split(/\r\n|[\n\r\u2028\u2029]/);
  const margin = Math.min(...others.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  const lines = [first, ...others.map((line) => line.slice(margin))].map((line) => ` * ${line}`.trimEnd());
  return t.addComment(node, "leading", others.length > 0 ? `*\n${lines.join("\n")}\n ` : `* ${first} `);
}
