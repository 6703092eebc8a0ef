import type { Node, NodeOf } from "../parse/ast.ts";

export type ScopeKind = "module" | "class" | "function" | "comprehension" | "typeParams" | "alias";
export type ScopeNode = NodeOf<
  | "Module"
  | "FunctionDef"
  | "AsyncFunctionDef"
  | "Lambda"
  | "ClassDef"
  | "ListComp"
  | "SetComp"
  | "DictComp"
  | "GeneratorExp"
  | "TypeAlias"
>;

export interface Variable {
  /** Mangled. */
  readonly name: string;
  readonly scope: Scope;
  isParameter: boolean;
  /** Each node that binds it, from any scope: a `Name`, an `arg`, an `alias`, a definition, a handler or a pattern. */
  readonly bindings: Node[];
  /** By `del`, or by the end of `except ... as`. */
  deleted: boolean;
  /** Used by code that runs apart from its scope: a def, lambda, class, generator expression or lazy annotation. */
  captured: boolean;
  /** Bound or deleted by such code. */
  assignedByInner: boolean;
}

function newVariable(name: string, scope: Scope): Variable {
  return { name, scope, isParameter: false, bindings: [], deleted: false, captured: false, assignedByInner: false };
}

const ANONYMOUS_NAMES = {
  Module: "<module>",
  Lambda: "<lambda>",
  ListComp: "<listcomp>",
  SetComp: "<setcomp>",
  DictComp: "<dictcomp>",
  GeneratorExp: "<genexpr>",
};

export class Scope {
  readonly kind: ScopeKind;
  readonly node: ScopeNode;
  readonly parent: Scope | null;
  readonly name: string;
  readonly qualname: string;
  isGenerator: boolean;
  /** Also a comprehension, a lambda or a module that awaits. */
  isAsync: boolean;
  hasDefer = false;
  /** The names bound here, by mangled name, parameters first. The module's has every global that the file mentions. */
  readonly variables = new Map<string, Variable>();
  /** The names that a `global` or `nonlocal` statement sends elsewhere. */
  readonly declared = new Map<string, "global" | "nonlocal">();
  /** The variables of enclosing scopes, other than the module, that this scope or one inside it uses. */
  readonly freeVariables = new Set<Variable>();
  /** A class's `__class__`, if a function in it uses that or `super`. It is not among `variables`. */
  classCell: Variable | null = null;
  private readonly module: Scope;
  /** The scope whose class's name goes into private names. */
  private readonly mangler: Scope | null;

  constructor(kind: ScopeKind, node: ScopeNode, parent: Scope | null) {
    this.kind = kind;
    this.node = node;
    this.parent = parent;
    this.module = parent?.module ?? this;
    this.mangler = node.kind === "ClassDef" ? this : (parent?.mangler ?? null);
    this.name = node.kind === "TypeAlias" ? node.name.id : "name" in node ? node.name : ANONYMOUS_NAMES[node.kind];
    this.qualname = this.qualify();
    this.isGenerator = node.kind === "GeneratorExp";
    this.isAsync = kind === "function" && node.kind === "AsyncFunctionDef";
  }

  get usesClassCell(): boolean {
    return this.classCell !== null;
  }

  /** A list, set or dict comprehension runs as a part of the code around it. */
  get isInlined(): boolean {
    return this.kind === "comprehension" && this.node.kind !== "GeneratorExp";
  }

  mangle(name: string): string {
    const { mangler } = this;
    if (mangler === null || !name.startsWith("__") || name.endsWith("__") || name.includes(".")) return name;
    // Between a generic class's name and its body, only its type parameters are private to it.
    const isHeader = mangler.kind === "typeParams" && mangler.node.kind === "ClassDef";
    if (isHeader && !mangler.node.type_params.some((parameter) => parameter.name === name)) return name;
    const prefix = mangler.name.replace(/^_+/, "");
    return prefix === "" ? name : `_${prefix}${name}`;
  }

  /** The variable that a use of the unmangled `name` means here. Type parameters and aliases see the class around them. */
  resolve(name: string): Variable {
    const key = this.mangle(name);
    if (this.declared.get(key) === "global") return this.global(key);
    const own = this.variables.get(key);
    if (own) return own;
    const visible = this.visibleClass();
    if (visible && this.parent!.kind === "typeParams" && this.parent!.variables.has(key))
      return this.parent!.variables.get(key)!;
    if (visible?.declared.get(key) === "global") return this.global(key);
    return visible?.variables.get(key) ?? this.enclosing(key) ?? this.global(key);
  }

  /** Where a read in a class goes when the namespace lacks the name. A name that the class binds skips all functions. */
  resolveOutside(name: string): Variable {
    const variable = this.resolve(name);
    return variable.scope.kind === "class" && variable !== variable.scope.classCell
      ? this.global(variable.name)
      : variable;
  }

  /** The variable of an enclosing function, or the `__class__` of an enclosing class. */
  enclosing(key: string): Variable | null {
    // An inlined comprehension runs while its class is still being built, so it has no use for that cell.
    let isInlined = this.isInlined;
    for (let scope = this.parent; scope?.parent; scope = scope.parent) {
      if (scope.kind === "class") {
        if (key === "__class__" && !isInlined) return (scope.classCell ??= newVariable(key, scope));
      } else if (scope.declared.get(key) === "global") {
        return null;
      } else if (scope.variables.has(key)) {
        return scope.variables.get(key)!;
      }
      isInlined &&= scope.isInlined;
    }
    return null;
  }

  /** The variable `key` of this scope, which is made if it is new. */
  define(key: string): Variable {
    let variable = this.variables.get(key);
    if (!variable) this.variables.set(key, (variable = newVariable(key, this)));
    return variable;
  }

  private global(key: string): Variable {
    return this.module.define(key);
  }

  private visibleClass(): Scope | null {
    if (this.kind !== "typeParams" && this.kind !== "alias") return null;
    return this.parent!.kind === "class" ? this.parent : this.parent!.visibleClass();
  }

  private qualify(): string {
    let owner = this.parent;
    while (owner && (owner.kind === "typeParams" || owner.kind === "alias" || owner.isInlined)) owner = owner.parent;
    if (!owner?.parent || owner.declared.get(owner.mangle(this.name)) === "global") return this.name;
    return `${owner.qualname}${owner.kind === "function" ? ".<locals>" : ""}.${this.name}`;
  }
}
