// Guesses which expressions are floats, by following float literals, divisions and `math` through a file.
//
// A guess only chooses which fast path is written: a wrong one costs time, never a result. So the analysis is crude. It
// ignores order, takes a container for its items, and knows attributes and functions by their bare names.
import type { Call, Expr, Module, Node } from "../parse/ast.ts";
import { forEachChildOfChain } from "../parse/walk.ts";
import { FLOAT, originsOf, type Place, placeOfName, placeOfParameter, placeOfResult } from "./float-origins.ts";
import { calleeName } from "./mentions.ts";
import type { Scope, Scopes, Variable } from "./scopes.ts";

export interface FloatHints {
  isLikelyFloat(node: Expr, scope: Scope): boolean;
  /** The local variables that are worth keeping as bare doubles: they are given the results of float arithmetic. */
  unboxed: Set<Variable>;
}

type Definition = Extract<Node, { kind: "FunctionDef" | "AsyncFunctionDef" | "Lambda" }>;

const ON_INTS = new Set(["FloorDiv", "LShift", "RShift", "BitAnd", "BitOr", "BitXor"]);
const STORES_ARGUMENT = new Set(["append", "appendleft", "extend", "add", "insert"]);

function mentionsFloat(annotation: Expr | null): boolean {
  if (annotation?.kind === "Subscript") return mentionsFloat(annotation.slice);
  if (annotation?.kind === "Tuple") return annotation.elts.some(mentionsFloat);
  return annotation?.kind === "Name" && annotation.id === "float";
}

class FloatFlow {
  readonly edges = new Map<Place, Place[]>();
  /** Used as an index or with an operator for ints, which outweighs any other sign. */
  readonly ints = new Set<Place>();
  readonly computed = new Set<Variable>();
  private readonly scopes: Scopes;
  private scope: Scope;

  constructor(scopes: Scopes) {
    this.scopes = scopes;
    this.scope = scopes.module;
  }

  private link(origin: Place, target: Place): void {
    const targets = this.edges.get(origin);
    if (targets) targets.push(target);
    else this.edges.set(origin, [target]);
  }

  private flow(value: Expr, target: Place, scope = this.scope): void {
    for (const origin of originsOf(value, scope, this.scopes)) this.link(origin, target);
  }

  private assign(target: Expr, value: Expr, valueScope = this.scope): void {
    if (target.kind === "Tuple" || target.kind === "List") {
      const parts = value.kind === "Tuple" || calleeOf(value) === "zip" ? partsOf(value) : [];
      const counts = calleeOf(value) === "enumerate" ? 1 : 0;
      for (const [position, part] of target.elts.entries())
        if (position >= counts)
          this.assign(part, parts.length === target.elts.length ? parts[position] : value, valueScope);
      return;
    }
    if (target.kind === "Name" && value.kind === "BinOp") this.computed.add(this.scope.resolve(target.id));
    for (const place of originsOf(target, this.scope, this.scopes)) this.flow(value, place, valueScope);
  }

  private noteInt(node: Expr, depth = 0): void {
    if (node.kind === "Name") this.ints.add(placeOfName(node.id, this.scope));
    else if (node.kind === "Attribute") this.ints.add(`.${node.attr}`);
    else if (node.kind === "BinOp" && node.op !== "Div" && depth < 4)
      for (const side of [node.left, node.right]) this.noteInt(side, depth + 1);
  }

  private visitCall(node: Call): void {
    const name = calleeName(node);
    for (const [position, argument] of node.args.entries()) {
      if (name === "range") this.noteInt(argument);
      else if (node.func.kind === "Attribute" && STORES_ARGUMENT.has(name)) this.assign(node.func.value, argument);
      this.flow(argument, placeOfParameter(name, position));
    }
    for (const { arg, value } of node.keywords) if (arg !== null) this.flow(value, placeOfParameter(name, arg));
  }

  private visitFunction(node: Definition): void {
    const [outer, scope] = [this.scope, this.scopes.of(node)];
    const { posonlyargs, args, kwonlyargs, defaults } = node.args;
    const name = scope.name === "__init__" ? outer.name : scope.name;
    const positional = [...posonlyargs, ...args];
    for (const [position, { arg, annotation }] of [...positional, ...kwonlyargs].entries()) {
      const variable = scope.resolve(arg);
      const fallback = position < positional.length && defaults[position - positional.length + defaults.length];
      this.link(placeOfParameter(name, position - (outer.kind === "class" ? 1 : 0)), variable);
      this.link(placeOfParameter(name, arg), variable);
      if (fallback) this.flow(fallback, variable);
      if (mentionsFloat(annotation)) this.link(FLOAT, variable);
    }
    if (node.kind !== "Lambda" && mentionsFloat(node.returns)) this.link(FLOAT, placeOfResult(name));
    // A property is read like an attribute.
    if (node.kind !== "Lambda" && node.decorator_list.length > 0) this.link(placeOfResult(name), `.${name}`);
    this.within(scope, node.kind === "Lambda" ? [node.body] : node.body);
  }

  private within(scope: Scope, nodes: readonly Node[]): void {
    const outer = this.scope;
    this.scope = scope;
    for (const node of nodes) this.visit(node);
    this.scope = outer;
  }

  private visitComprehension(node: Extract<Node, { generators: unknown }>): void {
    const [outer, scope] = [this.scope, this.scopes.of(node)];
    this.visit(node.generators[0].iter);
    this.scope = scope;
    for (const [position, { target, iter, ifs }] of node.generators.entries()) {
      this.assign(target, iter, position === 0 ? outer : scope);
      this.within(scope, position === 0 ? ifs : [iter, ...ifs]);
    }
    this.within(scope, node.kind === "DictComp" ? [node.key, node.value] : [node.elt]);
    this.scope = outer;
  }

  readonly visit = (node: Node): void => {
    switch (node.kind) {
      case "FunctionDef":
      case "AsyncFunctionDef":
      case "Lambda":
        return this.visitFunction(node);
      case "ClassDef":
        return this.within(this.scopes.of(node), node.body);
      case "ListComp":
      case "SetComp":
      case "DictComp":
      case "GeneratorExp":
        return this.visitComprehension(node);
      case "TypeAlias":
        return;
      case "AnnAssign":
        if (mentionsFloat(node.annotation))
          for (const place of originsOf(node.target, this.scope, this.scopes)) this.link(FLOAT, place);
        if (node.value === null) return;
        this.assign(node.target, node.value);
        return this.visit(node.value);
      case "Assign":
        for (const target of node.targets) this.assign(target, node.value);
        break;
      case "AugAssign":
        this.assign(node.target, { ...node, kind: "BinOp", left: node.target, right: node.value });
        if (ON_INTS.has(node.op)) this.noteInt(node.target);
        break;
      case "For":
        this.assign(node.target, node.iter);
        break;
      case "Return":
      case "Yield":
        if (node.value) this.flow(node.value, placeOfResult(this.scope.name));
        break;
      case "Call":
        this.visitCall(node);
        break;
      case "Subscript":
        this.noteInt(node.slice);
        break;
      case "BinOp":
        if (ON_INTS.has(node.op)) for (const side of [node.left, node.right]) this.noteInt(side);
        break;
      default:
    }
    forEachChildOfChain(node, this.visit);
  };
}

function calleeOf(node: Expr): string {
  return node.kind === "Call" ? calleeName(node) : "";
}

function partsOf(node: Expr): readonly Expr[] {
  return node.kind === "Call" ? node.args : node.kind === "Tuple" ? node.elts : [];
}

export function findFloatHints(tree: Module, scopes: Scopes, walrusTargets: ReadonlySet<string>): FloatHints {
  const flow = new FloatFlow(scopes);
  flow.visit(tree);
  const floats = new Set<Place>([FLOAT]);
  for (const place of floats)
    for (const next of flow.edges.get(place) ?? []) if (!flow.ints.has(next)) floats.add(next);
  const isPrivate = (variable: Variable): boolean =>
    variable.scope.kind === "function" && !variable.captured && !variable.deleted && !walrusTargets.has(variable.name);
  return {
    isLikelyFloat: (node, scope) => originsOf(node, scope, scopes).some((origin) => floats.has(origin)),
    unboxed: new Set([...flow.computed].filter((variable) => floats.has(variable) && isPrivate(variable))),
  };
}
