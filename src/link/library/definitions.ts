// The statements of a library module that do nothing but bind a name, and so can go if nothing uses the name.
import type { Alias, Expr, Module, Node, Stmt } from "../../parse/ast.ts";
import { dottedName } from "./trim.ts";

export interface Definition {
  name: string;
  /** A `module` is bound by a plain `import`, and is for the importer's own use. A `global` is anyone's. */
  kind: "global" | "module" | "method";
}

/** Calls that only make a value. */
const PURE_CALLS =
  /(^|\.)(compile|namedtuple|TypeVar|ParamSpec|frozenset|set|tuple|dict|object|maketrans|join|split|getLogger)$/;
/** Decorators that leave a trace outside what they decorate. `abstractmethod` changes how its class behaves. */
const IMPURE_DECORATORS = /register|global_enum|abstract/;

/** As in `__radd__ = __add__`. */
const REFLECTED = /^__[ri](add|sub|mul|and|x?or|truediv|floordiv|mod|pow|matmul)__$/;

function isPure(node: Expr | null): boolean {
  switch (node?.kind) {
    case undefined:
    case "Constant":
    case "Name":
    case "Lambda":
      return true;
    case "Attribute":
    case "Starred":
      return isPure(node.value);
    case "UnaryOp":
      return isPure(node.operand);
    case "BinOp":
      return isPure(node.left) && isPure(node.right);
    case "List":
    case "Tuple":
    case "Set":
      return node.elts.every(isPure);
    case "Dict":
      return [...node.keys, ...node.values].every(isPure);
    case "Call":
      return (
        PURE_CALLS.test(dottedName(node.func)) &&
        [...node.args, ...node.keywords.map(({ value }) => value)].every(isPure)
      );
    default:
      return false;
  }
}

function definedBy(statement: Stmt): string | undefined {
  if (statement.kind === "FunctionDef" || statement.kind === "AsyncFunctionDef" || statement.kind === "ClassDef") {
    return statement.decorator_list.some((one) => IMPURE_DECORATORS.test(dottedName(one))) ? undefined : statement.name;
  }
  const targets =
    statement.kind === "Assign" ? statement.targets : statement.kind === "AnnAssign" ? [statement.target] : [];
  const [target] = targets;
  return targets.length === 1 && target.kind === "Name" && "value" in statement && isPure(statement.value as Expr)
    ? target.id
    : undefined;
}

export const boundBy = ({ name, asname }: Alias): string => asname ?? name.split(".", 1)[0];

const isImport = (statement: Stmt): boolean => statement.kind === "Import" || statement.kind === "ImportFrom";

/** The definitions among a module's statements and its classes' methods. An import's are its aliases. */
export function findDefinitions(tree: Module): Map<Node, Definition> {
  const found = new Map<Node, Definition>();

  const visitClass = (body: Stmt[]): void => {
    for (const member of body) {
      const isAlias =
        member.kind === "Assign" && /^__\w+__$/.test(dottedName(member.value)) && member.value.kind === "Name";
      const isMethod = member.kind === "FunctionDef" || member.kind === "AsyncFunctionDef";
      const name =
        isMethod || (isAlias && REFLECTED.test(dottedName(member.targets[0]))) ? definedBy(member) : undefined;
      if (name !== undefined) found.set(member, { name, kind: "method" });
    }
  };

  const visit = (statement: Stmt): void => {
    const name = definedBy(statement);
    // The import system reads `__path__` and its kin.
    if (name !== undefined && !/^__(path|all|getattr|dir)__$/.test(name))
      found.set(statement, { name, kind: "global" });
    if (statement.kind === "ClassDef") visitClass(statement.body);
    else if (statement.kind === "If") [...statement.body, ...statement.orelse].forEach(visit);
    else if (statement.kind === "Import") {
      for (const alias of statement.names)
        found.set(alias, { name: boundBy(alias), kind: alias.asname ? "global" : "module" });
    } else if (statement.kind === "ImportFrom" && statement.module !== "__future__") {
      for (const alias of statement.names)
        if (alias.name !== "*") found.set(alias, { name: boundBy(alias), kind: "global" });
    } else if (statement.kind === "Try" && statement.body.every(isImport) && statement.orelse.length === 0) {
      // An import with a fallback for the same names. Anything else in a `try` may be there to see whether it fails.
      const imported = statement.body.flatMap((one) => ("names" in one ? (one.names as Alias[]).map(boundBy) : []));
      const fallbacks = statement.handlers.flatMap((handler) => handler.body);
      const isFallback = (one: Stmt): boolean =>
        one.kind === "Pass" || isImport(one) || imported.includes(definedBy(one) ?? "");
      if (fallbacks.every(isFallback)) [...statement.body, ...fallbacks].forEach(visit);
    }
  };
  tree.body.forEach(visit);
  return found;
}
