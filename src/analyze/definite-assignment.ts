// Finds the reads of variables that are certainly bound, which need no check.
//
// A variable that nothing deletes stays bound once it is, so one pass in source order is enough, and a nested function
// can count on whatever was bound where it was defined.
import type { Expr, If, Module, Name, Node, Stmt, Try, TryStar } from "../parse/ast.ts";
import { forEachChild, forEachChildOfChain } from "../parse/walk.ts";
import { parametersOf, type Scope, type Scopes, type Variable } from "./scopes.ts";

/** The variables that a stretch of code binds for certain, or `null` when it never reaches its end. */
type Outcome = Variable[] | null;

class DefiniteAssignment {
  readonly surelyBound = new Set<Name>();
  private readonly scopes: Scopes;
  private readonly bound = new Set<Variable>();
  private readonly added: Variable[] = [];
  private reachable = true;
  private scope: Scope;

  constructor(scopes: Scopes) {
    this.scopes = scopes;
    this.scope = scopes.module;
  }

  private add(variable: Variable): void {
    if (variable.deleted || this.bound.has(variable)) return;
    this.bound.add(variable);
    this.added.push(variable);
  }

  private bind(name: string | null): void {
    if (name !== null) this.add(this.scope.resolve(name));
  }

  /** Walks code that may not run, and takes back what it bound. */
  private perhaps(walk: () => void, scope = this.scope): Outcome {
    const [mark, reachable, outer] = [this.added.length, this.reachable, this.scope];
    this.reachable = true;
    this.scope = scope;
    walk();
    const added = this.added.splice(mark);
    for (const variable of added) this.bound.delete(variable);
    const outcome = this.reachable ? added : null;
    this.reachable = reachable;
    this.scope = outer;
    return outcome;
  }

  /** One of these has run. */
  private merge(outcomes: readonly Outcome[]): void {
    const [first, ...others] = outcomes.filter((outcome) => outcome !== null);
    if (first === undefined) this.reachable = false;
    const sets = others.map((outcome) => new Set(outcome));
    for (const variable of first ?? []) if (sets.every((set) => set.has(variable))) this.add(variable);
  }

  private all(nodes: readonly (Node | null)[]): void {
    for (const node of nodes) if (node) this.visit(node);
  }

  private visitIf(node: If): void {
    const outcomes: Outcome[] = [];
    let rest: Stmt[] = [node];
    while (rest.length === 1 && rest[0].kind === "If") {
      const { test, body, orelse }: If = rest[0];
      this.visit(test);
      outcomes.push(this.perhaps(() => this.all(body)));
      rest = orelse;
    }
    this.merge([...outcomes, this.perhaps(() => this.all(rest))]);
  }

  private visitTry({ body, handlers, orelse, finalbody }: Try | TryStar): void {
    const outcomes = [[...body, ...orelse], ...handlers.map((handler) => [handler])].map((part) =>
      this.perhaps(() => this.all(part)),
    );
    this.merge([this.perhaps(() => this.all(finalbody))]);
    this.merge(outcomes);
  }

  private visitDefinition(
    node: Extract<Node, { kind: "FunctionDef" | "AsyncFunctionDef" | "Lambda" | "ClassDef" }>,
  ): void {
    const decorators: Expr[] = node.kind === "Lambda" ? [] : node.decorator_list;
    this.all(decorators);
    if (node.kind !== "ClassDef") this.all([...node.args.defaults, ...node.args.kw_defaults]);
    else if (node.type_params.length === 0) this.all([...node.bases, ...node.keywords]);
    // Only a decorator could call a function before its name is bound.
    if (node.kind !== "Lambda" && node.kind !== "ClassDef" && decorators.length === 0) this.bind(node.name);
    this.perhaps(() => {
      if (node.kind !== "ClassDef") for (const { arg } of parametersOf(node.args)) this.bind(arg);
      this.all(node.kind === "Lambda" ? [node.body] : node.body);
    }, this.scopes.of(node));
    if (node.kind !== "Lambda") this.bind(node.name);
  }

  readonly visit = (node: Node): void => {
    switch (node.kind) {
      case "Name":
        if (node.ctx === "Store") this.bind(node.id);
        else if (this.bound.has(this.scope.resolve(node.id))) this.surelyBound.add(node);
        return;
      // A `:=` may stand where it is not evaluated, so it is not counted on.
      case "NamedExpr":
        return this.visit(node.value);
      case "AugAssign":
        if (node.target.kind === "Name" && this.bound.has(this.scope.resolve(node.target.id)))
          this.surelyBound.add(node.target);
        return forEachChild(node, this.visit);
      case "AnnAssign":
        return this.all(node.value || node.target.kind !== "Name" ? [node.value, node.target] : []);
      case "TypeAlias":
        return this.visit(node.name);
      case "alias":
        return node.name === "*" ? undefined : this.bind(node.asname ?? node.name.split(".")[0]);
      case "If":
        return this.visitIf(node);
      case "While":
      case "For":
      case "AsyncFor":
        this.visit(node.kind === "While" ? node.test : node.iter);
        this.perhaps(() => this.all([node.kind === "While" ? null : node.target, ...node.body]));
        return void this.perhaps(() => this.all(node.orelse));
      case "Try":
      case "TryStar":
        return this.visitTry(node);
      // A context manager can swallow an exception from anywhere after its own entry.
      case "With":
      case "AsyncWith":
        this.visit(node.items[0].context_expr);
        if (node.items[0].optional_vars?.kind === "Name") this.visit(node.items[0].optional_vars);
        return void this.perhaps(() => this.all([node.items[0].optional_vars, ...node.items.slice(1), ...node.body]));
      case "match_case":
        return void this.perhaps(() => forEachChild(node, this.visit));
      case "MatchAs":
      case "MatchStar":
      case "MatchTypeGuard":
        return this.visitCapture(node);
      case "Return":
      case "Raise":
      case "Break":
      case "Continue":
        forEachChild(node, this.visit);
        this.reachable = false;
        return;
      case "FunctionDef":
      case "AsyncFunctionDef":
      case "Lambda":
      case "ClassDef":
        return this.visitDefinition(node);
      case "ListComp":
      case "SetComp":
      case "DictComp":
      case "GeneratorExp": {
        const [{ iter, target, ifs }, ...later] = node.generators;
        const elements = node.kind === "DictComp" ? [node.key, node.value] : [node.elt];
        this.visit(iter);
        return void this.perhaps(() => this.all([target, ...ifs, ...later, ...elements]), this.scopes.of(node));
      }
      // The names in a pattern are read before any of its captures is bound.
      case "MatchValue":
        return;
      case "MatchClass":
        return this.all([...node.patterns, ...node.kwd_patterns]);
      case "MatchMapping":
        this.all(node.patterns);
        return this.bind(node.rest);
      default:
        return forEachChildOfChain(node, this.visit);
    }
  };

  private visitCapture(node: Extract<Node, { kind: "MatchAs" | "MatchStar" | "MatchTypeGuard" }>): void {
    if (node.kind === "MatchAs") this.all([node.pattern]);
    this.bind(node.name);
  }
}

export function findSurelyBound(tree: Module, scopes: Scopes): Set<Name> {
  const analysis = new DefiniteAssignment(scopes);
  analysis.visit(tree);
  return analysis.surelyBound;
}
