// The mentions of names in each scope: their conflicts, and the variables that they come to mean.
import type { Reporter } from "../diagnostics/index.ts";
import type { Node, NodeOf } from "../parse/ast.ts";
import type { Scope } from "./scope.ts";

export const USED = 1;
export const BOUND = 2;
export const DELETED = 4;
/** Local without being given a value, as by `x: int`. */
export const LOCAL = 8;
export const ANNOTATED = 16;
export const PARAMETER = 32;
export const TYPE_PARAMETER = 64;
export const ITERATED = 128;
export const IMPORTED = 256;
/** In a comprehension: the target of a `:=`, which belongs to a scope further out. */
const PASSED_ON = 512;
/** Read only when an annotation or a bound is asked for. */
export const LAZY = 1024;

const DEFINING = BOUND | DELETED | LOCAL;

interface Mention {
  scope: Scope;
  name: string;
  flags: number;
  node: Node;
}

export class Names {
  private readonly reporter: Reporter;
  private readonly flags = new Map<Scope, Map<string, number>>();
  private readonly mentions: Mention[] = [];
  private readonly nonlocals: Mention[] = [];

  constructor(reporter: Reporter) {
    this.reporter = reporter;
  }

  /** Records a mention of the unmangled `name`, and refuses it if it conflicts with an earlier one. */
  mention(scope: Scope, name: string, flags: number, node: Node): void {
    const key = scope.mangle(name);
    const before = this.addFlags(scope, key, flags & LAZY ? 0 : flags);
    if (flags & before & PARAMETER) throw this.reporter.error(node, "duplicate-parameter", name);
    if (flags & before & TYPE_PARAMETER) throw this.reporter.error(node, "duplicate-type-parameter", name);
    if (flags & ITERATED && before & PASSED_ON) throw this.reporter.error(node, "iteration-rebinds-walrus", name);
    const declared = scope.declared.get(key);
    if (flags & ANNOTATED && declared && scope.parent)
      throw this.reporter.error(node, "declared-annotated", name, declared);
    if (flags & DEFINING && !declared) scope.define(key).isParameter ||= (flags & PARAMETER) !== 0;
    this.mentions.push({ scope, name, flags, node });
  }

  declare(scope: Scope, name: string, node: NodeOf<"Global" | "Nonlocal">): void {
    const { reporter } = this;
    const keyword = node.kind === "Global" ? "global" : "nonlocal";
    const key = scope.mangle(name);
    const before = this.addFlags(scope, key, 0);
    if (before & PARAMETER) throw reporter.error(node, "declared-parameter", name, keyword);
    if (before & USED) throw reporter.error(node, "declared-after-use", name, keyword);
    if (before & ANNOTATED) throw reporter.error(node, "declared-annotated", name, keyword);
    if (before & DEFINING && !(before & IMPORTED))
      throw reporter.error(node, "declared-after-assignment", name, keyword);
    if ((scope.declared.get(key) ?? keyword) !== keyword) {
      const first = this.mentions.find((other) => other.scope === scope && other.name === name && other.flags === 0);
      throw reporter.error(first?.node ?? node, "nonlocal-and-global", name);
    }
    if (keyword === "nonlocal" && !scope.parent) throw reporter.error(node, "nonlocal-in-module");
    scope.declared.set(key, keyword);
    if (scope.parent) scope.variables.delete(key);
    const mention = { scope, name, flags: 0, node };
    this.mentions.push(mention);
    if (keyword === "nonlocal") this.nonlocals.push(mention);
  }

  /** Binds the target of a `:=` in the comprehension `scope`, in the first scope further out that is none. */
  bindOutsideComprehension(scope: Scope, target: NodeOf<"Name">, inBound: boolean): void {
    const { reporter } = this;
    const key = scope.mangle(target.id);
    let owner = scope;
    for (; owner.kind === "comprehension"; owner = owner.parent!) {
      if (this.addFlags(owner, key, 0) & ITERATED) throw reporter.error(target, "walrus-rebinds-iteration", target.id);
    }
    if (owner.kind === "class") throw reporter.error(target, "walrus-in-comprehension", "in a class body");
    if (owner.kind === "alias") throw reporter.error(target, "walrus-in-comprehension", "in a type alias");
    if (owner.kind === "typeParams" && inBound)
      throw reporter.error(target, "walrus-in-comprehension", "in a TypeVar bound");
    if (owner.kind === "typeParams")
      throw reporter.error(target, "walrus-in-comprehension", "within the definition of a generic");
    this.addFlags(scope, key, PASSED_ON);
    this.mention(owner, target.id, LOCAL, target);
    this.mentions.push({ scope, name: target.id, flags: BOUND, node: target });
  }

  /** Once every scope knows its own names, fills in what the mentions say of their variables. */
  resolveAll(): void {
    for (const { scope, name, node } of this.nonlocals) {
      const variable = scope.enclosing(scope.mangle(name));
      if (!variable) throw this.reporter.error(node, "nonlocal-unbound", scope.mangle(name));
      if (variable.scope.kind === "typeParams") throw this.reporter.error(node, "nonlocal-type-parameter", name);
    }
    for (const { scope, name, flags, node } of this.mentions) {
      const variable = scope.resolve(name);
      if (flags & USED && variable.scope.kind === "class") scope.resolveOutside(name);
      let apart = (flags & LAZY) !== 0;
      for (let inner = scope; inner !== variable.scope; inner = inner.parent!) {
        apart ||= !inner.isInlined;
        if (variable.scope.parent) inner.freeVariables.add(variable);
      }
      if (flags & BOUND) variable.bindings.push(node);
      variable.deleted ||= (flags & DELETED) !== 0;
      variable.captured ||= apart;
      variable.assignedByInner ||= apart && (flags & (BOUND | DELETED)) !== 0;
    }
  }

  /** Gives the flags that the name had before. */
  private addFlags(scope: Scope, key: string, flags: number): number {
    let table = this.flags.get(scope);
    if (!table) this.flags.set(scope, (table = new Map()));
    const before = table.get(key) ?? 0;
    if (flags & ~before) table.set(key, before | flags);
    return before;
  }
}
