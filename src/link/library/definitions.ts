// The statements of a library module that matter only if some name is used, and so can go if it is not.
import { textOf } from "../../analyze/constants.ts";
import type { Alias, Expr, If, Module, Node, Stmt, Try } from "../../parse/ast.ts";
import { boundBy, dottedName } from "./names.ts";
import { isImpureDecorator, isPure } from "./purity.ts";

export interface Definition {
  /** What it binds. For an `attachment`: the globals of which it needs all to be kept. */
  names: string[];
  /**
   * A `module` is bound by a plain `import`, and is for the importer's own use. A `global` is anyone's. An `attachment`
   * finishes what a global began, and a `block` is an `if` with nothing but definitions in it.
   */
  kind: "global" | "module" | "method" | "attachment" | "block";
}

/** As in `__radd__ = __add__`. */
const REFLECTED = /^__[ri](add|sub|mul|and|x?or|truediv|floordiv|mod|pow|matmul)__$/;
/** The import system reads these. */
const ALWAYS_KEPT = /^__(path|getattr|dir)__$/;
/** What one block of `os` fills, through a function of its own. */
const OS_FEATURES = ["supports_dir_fd", "supports_effective_ids", "supports_fd", "supports_follow_symlinks"];

const isImport = (statement: Stmt): boolean => statement.kind === "Import" || statement.kind === "ImportFrom";

/** Empty unless binding names is all that the statement does. */
function definedBy(statement: Stmt): string[] {
  if (statement.kind === "FunctionDef" || statement.kind === "AsyncFunctionDef" || statement.kind === "ClassDef")
    return statement.decorator_list.some(isImpureDecorator) ? [] : [statement.name];
  if (statement.kind !== "Assign" && statement.kind !== "AnnAssign") return [];
  const targets = statement.kind === "Assign" ? statement.targets : [statement.target];
  const names = targets.flatMap((target) => (target.kind === "Tuple" ? target.elts : [target]));
  return names.every((name) => name.kind === "Name") && isPure(statement.value) ? names.map(({ id }) => id) : [];
}

export function fillsAll(node: Node): boolean {
  let target: Expr | undefined;
  if (node.kind === "Assign") target = node.targets[0];
  else if (node.kind === "AugAssign") target = node.target;
  else if (node.kind === "Expr" && node.value.kind === "Call") target = node.value.func;
  return target !== undefined && /^__all__(\.|$)/.test(dottedName(target));
}

/** An import with a fallback for the same names. Anything else in a `try` may be there to see whether it fails. */
function importsOrDefines({ body, handlers, orelse }: Try): boolean {
  const imported = body.flatMap((one) => ("names" in one ? (one.names as Alias[]).map(boundBy) : []));
  const isFallback = (one: Stmt): boolean =>
    one.kind === "Pass" || isImport(one) || (definedBy(one).length === 1 && imported.includes(definedBy(one)[0]));
  return body.every(isImport) && orelse.length === 0 && handlers.every((handler) => handler.body.every(isFallback));
}

class DefinitionFinder {
  readonly found = new Map<Node, Definition>();
  /** The classes that the module has defined so far. */
  readonly #classes = new Set<string>();

  /** Returns whether all of the statement can go. */
  visit(statement: Stmt): boolean {
    const names = fillsAll(statement) ? ["__all__"] : definedBy(statement);
    const subjects = this.#subjectsOf(statement);
    if (names.length > 0 && !names.some((name) => ALWAYS_KEPT.test(name)))
      this.found.set(statement, { names, kind: "global" });
    else if (subjects.length > 0) this.found.set(statement, { names: subjects, kind: "attachment" });

    if (statement.kind === "ClassDef") {
      if (names.length > 0) this.#classes.add(statement.name);
      this.#visitClass(statement.body);
    } else if (statement.kind === "If") this.#visitIf(statement);
    else if (statement.kind === "Try") this.#visitTry(statement);
    else if (statement.kind === "Import" || (statement.kind === "ImportFrom" && statement.module !== "__future__")) {
      const aliases = statement.names.filter(({ name }) => name !== "*");
      for (const alias of aliases) {
        const kind = statement.kind === "Import" && !alias.asname ? "module" : "global";
        this.found.set(alias, { names: [boundBy(alias)], kind });
      }
      return aliases.length > 0;
    }
    return statement.kind === "Pass" || this.found.has(statement);
  }

  #visitClass(body: Stmt[]): void {
    for (const member of body) {
      const names = definedBy(member);
      const isAlias = member.kind === "Assign" && member.value.kind === "Name" && REFLECTED.test(names.join());
      const isMethod = member.kind === "FunctionDef" || member.kind === "AsyncFunctionDef";
      if (isAlias || (isMethod && names.length > 0)) this.found.set(member, { names, kind: "method" });
    }
  }

  #visitIf(node: If): void {
    if (node.test.kind === "Call" && textOf(node.test.args[0]) === "_have_functions")
      return void this.found.set(node, { names: OS_FEATURES, kind: "global" });
    const canGo = [...node.body, ...node.orelse].map((inner) => this.visit(inner));
    if (!canGo.includes(false) && isPure(node.test)) this.found.set(node, { names: [], kind: "block" });
  }

  #visitTry(node: Try): void {
    const statements = [...node.body, ...node.handlers.flatMap((handler) => handler.body), ...node.orelse];
    for (const inner of importsOrDefines(node) ? statements : statements.filter(fillsAll)) this.visit(inner);
  }

  /** `del name`, `Class.attribute = value` and `Abstract.register(Class)` mean nothing without their subjects. */
  #subjectsOf(statement: Stmt): string[] {
    const classes = (node: Expr): string[] => (node.kind === "Name" && this.#classes.has(node.id) ? [node.id] : []);
    if (statement.kind === "Delete" && statement.targets.length === 1 && statement.targets[0].kind === "Name") {
      const { id } = statement.targets[0];
      return [...this.found.values()].some(({ kind, names }) => kind !== "method" && names.includes(id)) ? [id] : [];
    }
    if (statement.kind === "Assign" && statement.targets.length === 1 && statement.targets[0].kind === "Attribute")
      return isPure(statement.value) ? classes(statement.targets[0].value) : [];
    if (statement.kind !== "Expr" || statement.value.kind !== "Call" || !statement.value.args.every(isPure)) return [];
    const { func, args } = statement.value;
    if (dottedName(func) === "_register_builtins") return classes(args[0]);
    return func.kind === "Attribute" && func.attr === "register" && args.length === 1 ? classes(args[0]) : [];
  }
}

/** The definitions among a module's statements and its classes' methods. An import's are its aliases. */
export function findDefinitions(tree: Module): Map<Node, Definition> {
  const finder = new DefinitionFinder();
  for (const statement of tree.body) finder.visit(statement);
  return finder.found;
}
