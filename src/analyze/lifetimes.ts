// Where a file depends on CPython's reference counts: on something happening when an object is dropped.
import type { Call, ExceptHandler, Expr, FunctionDef, Module, Node, Stmt } from "../parse/ast.ts";
import { forEachChildOfChain } from "../parse/walk.ts";
import type { Scopes } from "./scopes.ts";

/** A call of a function or a method by a plain name, which can be read again to see what was called. */
export interface NamedCall {
  call: Call;
  callee: Expr;
  method: string | undefined;
}

export interface Lifetimes {
  definesDel: boolean;
  /** The generators that yield where closing them would run code. */
  cleaningGenerators: Set<Node>;
  /** The loops over a call of one of those, and the statements that call an `async def` and drop the result. */
  droppingCalls: Map<Stmt, NamedCall>;
  /** The statements of a script after which an object may be gone, each with the name that leads to it, if one does. */
  releases: Map<Stmt, string | undefined>;
  /** The statements that call `gc.collect()`. */
  collections: Set<Stmt>;
}

function holds(node: Node, test: (node: Node) => boolean): boolean {
  let found = test(node);
  if (node.kind !== "FunctionDef" && node.kind !== "AsyncFunctionDef" && node.kind !== "Lambda")
    forEachChildOfChain(node, (child) => (found ||= holds(child, test)));
  return found;
}

const lastName = (node: Expr): string => (node.kind === "Name" ? node.id : node.kind === "Attribute" ? node.attr : "");

function catchesClose({ type }: ExceptHandler): boolean {
  return !type || holds(type, (node) => node.kind === "Name" && /^(GeneratorExit|BaseException)$/.test(node.id));
}

function cleansUp({ body, decorator_list }: FunctionDef): boolean {
  // A `with` statement drives these to their end.
  if (decorator_list.some((decorator) => lastName(decorator) === "contextmanager")) return false;
  const guards = (node: Node): boolean =>
    node.kind === "With" || (node.kind === "Try" && (node.finalbody.length > 0 || node.handlers.some(catchesClose)));
  const yields = (node: Node): boolean => node.kind === "Yield" || node.kind === "YieldFrom";
  return body.some((statement) => holds(statement, (node) => guards(node) && holds(node, yields)));
}

function namedCall(call: Expr, names: ReadonlySet<string>): NamedCall | undefined {
  if (call.kind !== "Call" || !names.has(lastName(call.func))) return undefined;
  const { func } = call;
  if (func.kind !== "Attribute") return { call, callee: func, method: undefined };
  return func.value.kind === "Name" ? { call, callee: func.value, method: func.attr } : undefined;
}

function rootName(target: Expr): string | undefined {
  if (target.kind === "Attribute" || target.kind === "Subscript") return rootName(target.value);
  return target.kind === "Name" ? target.id : undefined;
}

const isCollect = (node: Node): boolean =>
  node.kind === "Call" && node.func.kind === "Attribute" && node.func.attr === "collect";

const NESTED_BLOCKS = ["body", "orelse", "finalbody", "handlers", "cases"] as const;

/** A walk of statements alone, since most files have none of this. */
function statementsOf(tree: Module): Stmt[] {
  const found: object[] = [...tree.body];
  for (const node of found as Partial<Record<(typeof NESTED_BLOCKS)[number], object[]>>[])
    for (const block of NESTED_BLOCKS) for (const inner of node[block] ?? []) found.push(inner);
  return found as Stmt[];
}

export function findLifetimes(tree: Module, scopes: Scopes, isScript: boolean): Lifetimes {
  const statements = statementsOf(tree);
  const imports = (module: string): boolean =>
    statements.some((node) =>
      node.kind === "Import"
        ? node.names.some(({ name }) => name === module)
        : node.kind === "ImportFrom" && node.module === module,
    );
  const functions = statements.filter((node) => node.kind === "FunctionDef");
  const cleaning = functions.filter((node) => scopes.of(node).isGenerator && cleansUp(node));
  const generatorNames = new Set(cleaning.map(({ name }) => name));
  const coroutineNames = new Set(statements.flatMap((node) => (node.kind === "AsyncFunctionDef" ? [node.name] : [])));
  for (const { name } of functions) coroutineNames.delete(name);
  const definesDel =
    functions.some(({ name }) => name === "__del__") ||
    statements.some((node) => node.kind === "Assign" && lastName(node.targets[0]) === "__del__");
  const releasesMatter = isScript && (definesDel || cleaning.length > 0 || imports("weakref"));
  const collects = imports("gc");

  const found: Lifetimes = {
    definesDel,
    cleaningGenerators: new Set(cleaning),
    droppingCalls: new Map(),
    releases: new Map(),
    collections: new Set(),
  };
  for (const node of statements) {
    const dropping =
      node.kind === "For"
        ? namedCall(node.iter, generatorNames)
        : node.kind === "Expr" && namedCall(node.value, coroutineNames);
    if (dropping) found.droppingCalls.set(node, dropping);
    else if (node.kind === "Delete" && releasesMatter) found.releases.set(node, rootName(node.targets.at(-1)!));
    else if (node.kind !== "Assign" && node.kind !== "Expr") continue;
    else if (collects && holds(node.value, isCollect)) found.collections.add(node);
    else if (!releasesMatter) continue;
    else if (
      (definesDel && node.value.kind === "Call") ||
      (node.kind === "Assign" && node.value.kind === "Constant" && node.value.value.type === "None")
    )
      found.releases.set(node, node.kind === "Assign" ? rootName(node.targets[0]) : undefined);
  }
  return found;
}
