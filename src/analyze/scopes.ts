// The symbol table: the scopes of a module, and the variable that each name in them means.
import { Reporter } from "../diagnostics/index.ts";
import type { Arg, Arguments, Expr, Module, Node, NodeOf } from "../parse/ast.ts";
import { withinStack } from "../parse/limits.ts";
import { forEachChild, forEachChildOfChain } from "../parse/walk.ts";
import {
  ANNOTATED,
  BOUND,
  DELETED,
  IMPORTED,
  ITERATED,
  LAZY,
  LOCAL,
  Names,
  PARAMETER,
  TYPE_PARAMETER,
  USED,
} from "./scope-names.ts";
import { Scope, type ScopeKind, type ScopeNode } from "./scope.ts";

export type { Scope, ScopeKind, ScopeNode, Variable } from "./scope.ts";

type Generic = NodeOf<"FunctionDef" | "AsyncFunctionDef" | "ClassDef" | "TypeAlias">;

export interface Scopes {
  readonly module: Scope;
  /** For a type alias, the scope of its value. */
  of(node: ScopeNode): Scope;
  /** Only for a definition that has type parameters. */
  typeParamsOf(node: Generic): Scope;
}

/** `options` serve the messages: this throws a `CompileError` for what CPython's symbol table refuses. */
export function analyzeScopes(tree: Module, options: { filename?: string; source?: string } = {}): Scopes {
  const reporter = new Reporter(options.filename ?? "<string>", options.source);
  return withinStack(reporter, () => new Collector(tree, reporter));
}

export function parametersOf({ posonlyargs, args, vararg, kwonlyargs, kwarg }: Arguments): Arg[] {
  return [...posonlyargs, ...args, ...(vararg ? [vararg] : []), ...kwonlyargs, ...(kwarg ? [kwarg] : [])];
}

class Collector implements Scopes {
  readonly module: Scope;
  private readonly reporter: Reporter;
  private readonly names: Names;
  private readonly scopes = new Map<Node, Scope>();
  private readonly typeScopes = new Map<Node, Scope>();
  private scope: Scope;
  /** What the place in the current scope adds to a name that is read, or `null` where nothing is ever read. */
  private reading: number | null = USED;
  private binding = BOUND;
  /** How many iterables of comprehensions are around the place. */
  private iterables = 0;
  private inBound = false;

  constructor(tree: Module, reporter: Reporter) {
    this.reporter = reporter;
    this.names = new Names(reporter);
    this.scope = this.module = new Scope("module", tree, null);
    this.scopes.set(tree, this.module);
    tree.body.forEach((statement) => this.visit(statement));
    this.names.resolveAll();
  }

  of(node: ScopeNode): Scope {
    return this.scopes.get(node)!;
  }

  typeParamsOf(node: Generic): Scope {
    return this.typeScopes.get(node)!;
  }

  private readonly visit = (node: Node | null): void => {
    if (node === null) return;
    const { scope, names, visit } = this;
    switch (node.kind) {
      case "Name":
        if (node.ctx === "Load") return this.read(node);
        return names.mention(scope, node.id, node.ctx === "Del" ? DELETED : this.binding, node);
      case "FunctionDef":
      case "AsyncFunctionDef":
      case "Lambda":
        return this.function(node);
      case "ClassDef":
        names.mention(scope, node.name, BOUND, node);
        node.decorator_list.forEach(visit);
        return this.withTypeParameters(node, () => {
          [...node.bases, ...node.keywords].forEach(visit);
          this.enter("class", node, () => node.body.forEach(visit));
        });
      case "TypeAlias":
        visit(node.name);
        return this.withTypeParameters(node, () => this.enter("alias", node, () => visit(node.value)));
      case "ListComp":
      case "SetComp":
      case "DictComp":
      case "GeneratorExp":
        return this.comprehension(node);
      case "NamedExpr":
        if (this.iterables > 0) throw this.reporter.error(node, "walrus-in-iterable");
        if (scope.kind !== "comprehension") break;
        names.bindOutsideComprehension(scope, node.target, this.inBound);
        return visit(node.value);
      case "AnnAssign":
        if (node.target.kind === "Name" && node.simple) names.mention(scope, node.target.id, LOCAL | ANNOTATED, node);
        if (node.target.kind !== "Name" || node.value) visit(node.target);
        this.lazily(node.annotation, scope.kind === "function" ? null : USED | LAZY);
        return visit(node.value);
      case "Global":
      case "Nonlocal":
        return node.names.forEach((name) => names.declare(scope, name, node));
      case "alias":
        if (node.name !== "*")
          return names.mention(scope, node.asname ?? node.name.split(".")[0], BOUND | IMPORTED, node);
        if (scope.parent) throw this.reporter.error(node, "star-import-in-function");
        return;
      case "ExceptHandler":
        if (node.name !== null) names.mention(scope, node.name, BOUND | DELETED, node);
        break;
      case "MatchAs":
      case "MatchStar":
      case "MatchTypeGuard":
      case "MatchMapping": {
        const name = node.kind === "MatchMapping" ? node.rest : node.name;
        forEachChild(node, visit);
        return name === null ? undefined : names.mention(scope, name, BOUND, node);
      }
      case "Yield":
      case "YieldFrom":
        scope.isGenerator = true;
        break;
      case "Await":
      case "AsyncFor":
      case "AsyncWith":
        scope.isAsync = true;
        break;
      case "Defer":
        scope.hasDefer = true;
        break;
    }
    forEachChildOfChain(node, visit);
  };

  private read(node: NodeOf<"Name">): void {
    const { scope, reading } = this;
    if (reading === null) return;
    this.names.mention(scope, node.id, reading, node);
    if (node.id === "super" && scope.kind !== "class" && scope.enclosing("__class__"))
      this.names.mention(scope, "__class__", reading, node);
  }

  private lazily(node: Expr | null, reading: number | null = USED | LAZY): void {
    const before = this.reading;
    this.reading = reading;
    this.visit(node);
    this.reading = before;
  }

  private enter(kind: ScopeKind, node: ScopeNode, visitBody: () => void): void {
    const { scope, reading, binding } = this;
    this.scope = new Scope(kind, node, scope);
    (kind === "typeParams" ? this.typeScopes : this.scopes).set(node, this.scope);
    if (!this.scope.isInlined) this.reading = USED;
    this.binding = BOUND;
    visitBody();
    scope.isAsync ||= this.scope.isInlined && this.scope.isAsync;
    this.scope = scope;
    this.reading = reading;
    this.binding = binding;
  }

  private withTypeParameters(node: Generic, visitRest: () => void): void {
    if (node.type_params.length === 0) return visitRest();
    this.enter("typeParams", node, () => {
      for (const parameter of node.type_params) {
        this.names.mention(this.scope, parameter.name, BOUND | TYPE_PARAMETER, parameter);
        this.inBound = true;
        if (parameter.kind === "TypeVar") this.lazily(parameter.bound);
        this.lazily(parameter.default_value);
        this.inBound = false;
      }
      visitRest();
    });
  }

  private function(node: NodeOf<"FunctionDef" | "AsyncFunctionDef" | "Lambda">): void {
    const parameters = parametersOf(node.args);
    const visitBody = (body: Node[]): void =>
      this.enter("function", node, () => {
        for (const parameter of parameters) this.names.mention(this.scope, parameter.arg, BOUND | PARAMETER, parameter);
        body.forEach(this.visit);
      });
    [...node.args.defaults, ...node.args.kw_defaults].forEach(this.visit);
    if (node.kind === "Lambda") return visitBody([node.body]);
    this.names.mention(this.scope, node.name, BOUND, node);
    node.decorator_list.forEach(this.visit);
    this.withTypeParameters(node, () => {
      for (const parameter of parameters) this.lazily(parameter.annotation);
      this.lazily(node.returns);
      visitBody(node.body);
    });
  }

  /** The first iterable belongs to the scope around the comprehension. */
  private comprehension(node: NodeOf<"ListComp" | "SetComp" | "DictComp" | "GeneratorExp">): void {
    const visitIterable = (iterable: Expr): void => {
      this.iterables++;
      this.visit(iterable);
      this.iterables--;
    };
    visitIterable(node.generators[0].iter);
    this.enter("comprehension", node, () => {
      node.generators.forEach((clause, i) => {
        this.scope.isAsync ||= clause.is_async;
        this.binding = BOUND | ITERATED;
        this.visit(clause.target);
        this.binding = BOUND;
        if (i > 0) visitIterable(clause.iter);
        clause.ifs.forEach(this.visit);
      });
      (node.kind === "DictComp" ? [node.key, node.value] : [node.elt]).forEach(this.visit);
    });
  }
}
