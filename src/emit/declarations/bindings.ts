// What a module's top-level names stand for, as far as its text shows.
import type * as py from "../../parse/ast.ts";

export interface ParsedModule {
  name: string;
  tree: py.Module;
  /** Follows an import made here. The library, and what is missing, give `undefined`. */
  follow(module: string, level: number): ParsedModule | undefined;
  /** Reads an annotation that is written as a string. */
  parseExpression(text: string): py.Expr | undefined;
}

export type FunctionNode = py.FunctionDef | py.AsyncFunctionDef;
export type Statement = FunctionNode | py.ClassDef | py.Assign | py.AnnAssign | py.TypeAlias;

/** A name and the statements that bind it: several for overloads, or for a property and its setter. */
export interface Definition {
  kind: "definition";
  module: ParsedModule;
  name: string;
  statements: Statement[];
  /** Made only under `TYPE_CHECKING`, or an annotation with no value: there is nothing to export. */
  isTypeOnly: boolean;
}

/** `outside` is something in the library or unknown, under its dotted name. */
export type Meaning = Definition | { kind: "module"; module: ParsedModule } | { kind: "outside"; name: string };

interface Import {
  kind: "import";
  module: string;
  level: number;
  member?: string;
  isTypeOnly: boolean;
}

interface Bindings {
  names: Map<string, Definition | Import>;
  starred: ParsedModule[];
}

export const lastName = (node: py.Expr): string => {
  if (node.kind === "Call") return lastName(node.func);
  return node.kind === "Name" ? node.id : node.kind === "Attribute" ? node.attr : "";
};

export const textOf = (node: py.Node | null | undefined): string | undefined =>
  node?.kind === "Constant" && node.value.type === "str" ? node.value.value : undefined;

function isMainGuard(node: py.Stmt): boolean {
  if (node.kind !== "If" || node.test.kind !== "Compare" || node.test.ops[0] !== "Eq") return false;
  const sides = [node.test.left, ...node.test.comparators];
  return sides.some((side) => lastName(side) === "__name__") && sides.some((side) => textOf(side) === "__main__");
}

/** The statements of a block that run, or may, when its module is imported, with `if`, `try` and `with` opened up. */
export function* flatten(body: py.Stmt[], isTypeOnly = false): Generator<[py.Stmt, isTypeOnly: boolean]> {
  for (const node of body) {
    if (node.kind === "If") {
      if (!isMainGuard(node)) yield* flatten(node.body, isTypeOnly || lastName(node.test) === "TYPE_CHECKING");
      yield* flatten(node.orelse, isTypeOnly);
    } else if (node.kind === "Try" || node.kind === "TryStar") {
      const handlers = node.handlers.flatMap((handler) => handler.body);
      yield* flatten([...handlers, ...node.body, ...node.orelse, ...node.finalbody], isTypeOnly);
    } else {
      yield [node, isTypeOnly];
      if (node.kind === "With") yield* flatten(node.body, isTypeOnly);
    }
  }
}

function targetNames(node: py.Expr): string[] {
  if (node.kind === "Tuple" || node.kind === "List") return node.elts.flatMap(targetNames);
  return node.kind === "Starred" ? targetNames(node.value) : node.kind === "Name" ? [node.id] : [];
}

function boundBy(node: py.Stmt): string[] {
  if (node.kind === "FunctionDef" || node.kind === "AsyncFunctionDef" || node.kind === "ClassDef") return [node.name];
  if (node.kind === "Assign") return node.targets.flatMap(targetNames);
  return node.kind === "AnnAssign" ? targetNames(node.target) : node.kind === "TypeAlias" ? [node.name.id] : [];
}

function readBlock(module: ParsedModule, body: py.Stmt[]): Bindings {
  const { names, starred }: Bindings = { names: new Map(), starred: [] };
  for (const [node, isTypeOnly] of flatten(body)) {
    if (node.kind === "Delete") for (const name of node.targets.flatMap(targetNames)) names.delete(name);
    for (const { name, asname } of node.kind === "Import" ? node.names : []) {
      const [top] = name.split(".");
      names.set(asname ?? top, { kind: "import", module: asname ? name : top, level: 0, isTypeOnly });
    }
    if (node.kind === "ImportFrom") {
      const from = { kind: "import", module: node.module ?? "", level: node.level, isTypeOnly } as const;
      for (const { name, asname } of node.names) {
        const source = name === "*" ? module.follow(from.module, from.level) : undefined;
        if (source) starred.push(source);
        else if (name !== "*") names.set(asname ?? name, { ...from, member: name });
      }
    }
    for (const name of boundBy(node)) {
      const earlier = names.get(name);
      const hasNoValue = isTypeOnly || (node.kind === "AnnAssign" && node.value === null);
      names.set(name, {
        kind: "definition",
        module,
        name,
        statements: [...(earlier?.kind === "definition" ? earlier.statements : []), node as Statement],
        isTypeOnly: hasNoValue && earlier?.isTypeOnly !== false,
      });
    }
  }
  return { names, starred };
}

const known = new WeakMap<ParsedModule, Bindings>();

function bindingsOf(module: ParsedModule): Bindings {
  if (!known.has(module)) known.set(module, readBlock(module, module.tree.body));
  return known.get(module)!;
}

export function membersOf(module: ParsedModule, { body }: py.ClassDef): Definition[] {
  return [...readBlock(module, body).names.values()].filter((binding) => binding.kind === "definition");
}

function lookUp(module: ParsedModule, name: string, seen = new Set<string>()): Meaning | undefined {
  const key = `${module.name} ${name}`;
  if (seen.has(key)) return undefined;
  seen.add(key);
  const { names, starred } = bindingsOf(module);
  const binding = names.get(name);
  if (binding === undefined) return starred.map((source) => lookUp(source, name, seen)).findLast(Boolean);
  if (binding.kind === "definition") return binding;
  const source = module.follow(binding.module, binding.level);
  const dotted = [binding.module, binding.member].filter(Boolean).join(".");
  const member = source && binding.member !== undefined ? lookUp(source, binding.member, seen) : undefined;
  const whole = member ? undefined : module.follow(dotted, binding.level);
  return member ?? (whole ? { kind: "module", module: whole } : { kind: "outside", name: dotted });
}

/** What a name, or a dotted one, stands for. A builtin is `outside` under its bare name. */
export function meaningOf(module: ParsedModule, node: py.Expr): Meaning {
  if (node.kind === "Name") return lookUp(module, node.id) ?? { kind: "outside", name: node.id };
  const unknown = { kind: "outside", name: "" } as const;
  if (node.kind !== "Attribute") return unknown;
  const owner = meaningOf(module, node.value);
  if (owner.kind === "outside") return { kind: "outside", name: `${owner.name}.${node.attr}` };
  if (owner.kind !== "module") return unknown;
  const child = owner.module.follow(`${owner.module.name}.${node.attr}`, 0);
  return lookUp(owner.module, node.attr) ?? (child ? { kind: "module", module: child } : unknown);
}

/** The names in `__all__`, if the module spells them all out. */
function listedNames({ tree }: ParsedModule): string[] | undefined {
  let listed: (string | undefined)[] | undefined;
  for (const [node] of flatten(tree.body)) {
    const isExtended = node.kind === "AugAssign" && lastName(node.target) === "__all__";
    const method = node.kind === "Expr" && node.value.kind === "Call" ? node.value.func : undefined;
    if (method?.kind === "Attribute" && lastName(method.value) === "__all__") return undefined;
    if (!isExtended && !boundBy(node).includes("__all__")) continue;
    const { value } = node as py.Assign;
    if (value?.kind !== "List" && value?.kind !== "Tuple") return undefined;
    listed = [...(isExtended ? (listed ?? []) : []), ...value.elts.map(textOf)];
  }
  return listed?.every((name) => name !== undefined) ? listed : undefined;
}

/** Those in `__all__`. Without it, those with no underscore that are defined here or in another of the user's modules. */
export function publicNames(module: ParsedModule, seen = new Set<ParsedModule>()): Map<string, Meaning | undefined> {
  if (seen.has(module)) return new Map();
  seen.add(module);
  const withMeanings = (list: string[]): [string, Meaning | undefined][] =>
    list.map((name) => [name, lookUp(module, name)]);
  const listed = listedNames(module);
  if (listed) return new Map(withMeanings(listed));
  const { names, starred } = bindingsOf(module);
  const own = [...names].filter(([name, { isTypeOnly }]) => !name.startsWith("_") && !isTypeOnly).map(([name]) => name);
  const inherited = starred.flatMap((source) => [...publicNames(source, seen).keys()]);
  return new Map(withMeanings([...inherited, ...own]).filter(([, meaning]) => meaning?.kind === "definition"));
}
