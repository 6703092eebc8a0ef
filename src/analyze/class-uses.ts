// What code does with the builtin classes, which decides how much of each a build keeps. Most only test for a class,
// and need neither its constructor nor its `list[int]`.
import type { AsyncFunctionDef, Call, Expr, FunctionDef, Module, Node } from "../parse/ast.ts";
import { forEachChildOfChain } from "../parse/walk.ts";
import { BUILTIN_NAMES } from "./builtin-names.ts";
import { textOf } from "./constants.ts";
import { findSurelyBound } from "./definite-assignment.ts";
import { analyzeScopes } from "./scopes.ts";
import { Unites, unitesClasses } from "./unions.ts";

/** Each allows what those before it do. `converts` is a call with one argument, and what is `held` may go anywhere. */
export const Use = { tested: 0, converts: 1, called: 2, held: 3 } as const;
export type Use = (typeof Use)[keyof typeof Use];

export interface ClassUses {
  /** By the builtin's name. */
  builtins: Record<string, Use>;
  /** Whether it may call a class that it does not name, as `value.__class__()` does. */
  findsClasses: boolean;
  /** The special attributes that it may assign, such as `__bases__`. */
  assigned: string[];
  /** Whether it assigns an attribute whose name it does not spell out. */
  assignsComputedNames: boolean;
  unites: Unites;
}

export const noClassUses = (): ClassUses => ({
  builtins: {},
  findsClasses: false,
  assigned: [],
  assignsComputedNames: false,
  unites: Unites.never,
});

const GIVES_CLASSES = /^__(class|subclasses|reduce|reduce_ex|objclass)__$/;
const GIVES_BASES = /^(__(mro|bases?)__|mro)$/;
/** Of a class: these lead to no class or constructor. */
const HARMLESS = /^__(name|qualname|module|doc|a?enter|a?exit|fspath|hash|repr|str|eq)__$/;
const SUBSCRIPTS = /^__(class_getitem|dict|getattribute)__$/;
/** The builtins that only look at their arguments. */
const INSPECTS = /^(isinstance|issubclass|hasattr|print|repr|id)$/;
const ASSIGNS = /^(setattr|delattr|__setattr__|__delattr__)$/;

const takesOne = ({ args, keywords }: Call): boolean =>
  args.length === 1 && args[0].kind !== "Starred" && keywords.length === 0;

/** The names in a file that may not be the builtins that they look like. */
function reboundNames(tree: Module): Set<string> {
  const names = new Set<string>();
  const visit = (node: Node): void => {
    if (node.kind === "Name" && node.ctx === "Store") names.add(node.id);
    else if (node.kind === "arg") names.add(node.arg);
    else if (node.kind === "alias") names.add(node.asname ?? node.name);
    else if ("name" in node && typeof node.name === "string" && !methods.has(node)) names.add(node.name);
    if (node.kind === "ClassDef") for (const member of node.body) methods.add(member);
    forEachChildOfChain(node, visit);
  };
  const methods = new Set<Node>();
  visit(tree);
  return names;
}

/** Is shown the nodes of one file, each before its children. */
export class ClassUseFinder {
  readonly #rebound: Set<string>;
  readonly #variables: Set<Node>;
  /** The expressions whose values are known to be less than held. */
  readonly #limits = new Map<Node, Use>();
  readonly #methods = new Set<Node>();
  #method: FunctionDef | AsyncFunctionDef | undefined;

  constructor(tree: Module) {
    this.#rebound = reboundNames(tree);
    this.#variables = findSurelyBound(tree, analyzeScopes(tree, { filename: "", source: "" }));
  }

  note(node: Node, uses: ClassUses): void {
    const use = this.#limits.get(node) ?? Use.held;
    uses.unites = Math.max(uses.unites, unitesClasses(node)) as Unites;
    if (node.kind === "Name") {
      if (node.ctx === "Load" && BUILTIN_NAMES.has(node.id) && !this.#variables.has(node)) raise(uses, node.id, use);
    } else if (node.kind === "Attribute") {
      this.#limit(
        node.value,
        HARMLESS.test(node.attr) ? Use.tested : SUBSCRIPTS.test(node.attr) ? Use.held : Use.called,
      );
      if (GIVES_BASES.test(node.attr)) this.#limits.delete(node.value);
      if (node.ctx !== "Load") noteAssigned(uses, node.attr);
      else if (node.attr !== "__class__" || this.#isLoose(node.value, use)) noteRead(uses, node.attr);
    } else if (node.kind === "Call") this.#noteCall(node, use, uses);
    else if (node.kind === "Constant") {
      for (const word of textOf(node)?.match(/\b__\w+__\b/g) ?? []) {
        noteAssigned(uses, word);
        noteRead(uses, word);
      }
    } else if (node.kind === "keyword") noteAssigned(uses, node.arg ?? "");
    else if (node.kind === "Compare")
      for (const side of [node.left, ...node.comparators]) this.#limit(side, Use.tested);
    else if (node.kind === "FormattedValue") this.#limit(node.value, Use.tested);
    else if (node.kind === "ExceptHandler" || node.kind === "MatchTypeGuard") this.#limit(node.type, Use.tested);
    else if (node.kind === "MatchClass") this.#limit(node.cls, Use.tested);
    else if (node.kind === "ClassDef") {
      for (const member of node.body) this.#methods.add(member);
      // A subclass of `type` cannot be asked for the class of a value, as `type` itself can.
      for (const base of node.bases) if (base.kind === "Name" && base.id === "type") this.#limit(base, Use.called);
    } else if (node.kind === "FunctionDef" || node.kind === "AsyncFunctionDef") {
      const isStatic = node.decorator_list.some((one) => one.kind === "Name" && one.id === "staticmethod");
      if (this.#methods.has(node) && !isStatic) this.#method = node;
    }
  }

  #noteCall(node: Call, use: Use, uses: ClassUses): void {
    const { func, args } = node;
    this.#limit(func, takesOne(node) ? Use.converts : Use.called);
    const name = func.kind === "Name" ? func.id : func.kind === "Attribute" ? func.attr : "";
    if (ASSIGNS.test(name)) uses.assignsComputedNames ||= args.at(/set/.test(name) ? -2 : -1)?.kind !== "Constant";
    if (func.kind !== "Name") return;
    if (name === "type" && (args.length < 3 || args.some((one) => one.kind === "Starred"))) {
      if (!takesOne(node) || this.#isLoose(args[0], use)) raise(uses, "type", Use.held);
    }
    if (this.#rebound.has(name)) return;
    if (INSPECTS.test(name)) for (const argument of args) this.#limit(argument, Use.tested);
    else if (name === "map")
      this.#limit(args[0], args.length === 2 && args[1].kind !== "Starred" ? Use.converts : Use.called);
  }

  /** Whether the class of `value` may be one that nothing else calls. That of `self` descends from classes that are named. */
  #isLoose(value: Expr, use: Use): boolean {
    const method = this.#method;
    const first = method && value.line <= method.endLine && (method.args.posonlyargs[0] ?? method.args.args[0]);
    return use !== Use.tested && !(first && value.kind === "Name" && value.id === first.arg);
  }

  #limit(node: Expr | null | undefined, use: Use): void {
    if (!node) return;
    this.#limits.set(node, use);
    if (use !== Use.tested) return;
    for (; node.kind === "BinOp" && node.op === "BitOr"; node = node.left) {
      this.#limits.set(node.left, use);
      this.#limit(node.right, use);
    }
    if (node.kind === "Tuple" || node.kind === "List" || node.kind === "Set")
      for (const item of node.elts) this.#limit(item, use);
  }
}

function raise({ builtins }: ClassUses, name: string, use: Use): void {
  if (!Object.hasOwn(builtins, name) || builtins[name] < use) builtins[name] = use;
}

function noteRead(uses: ClassUses, attribute: string): void {
  uses.findsClasses ||= GIVES_CLASSES.test(attribute);
  if (GIVES_BASES.test(attribute)) raise(uses, "object", Use.held);
}

function noteAssigned({ assigned }: ClassUses, name: string): void {
  if (/^__\w+__$/.test(name) && !assigned.includes(name)) assigned.push(name);
}

export function mergeClassUses(into: ClassUses, more: ClassUses): ClassUses {
  for (const [name, use] of Object.entries(more.builtins)) raise(into, name, use);
  for (const name of more.assigned) noteAssigned(into, name);
  into.findsClasses ||= more.findsClasses;
  into.assignsComputedNames ||= more.assignsComputedNames;
  into.unites = Math.max(into.unites, more.unites) as Unites;
  return into;
}
