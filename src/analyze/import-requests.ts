// The modules that a file may import, for a build to follow.
import type { Call, Expr, Module, Node } from "../parse/ast.ts";
import { forEachChildOfChain } from "../parse/walk.ts";
import { textOf } from "./constants.ts";

interface Circumstances {
  inFunction: boolean;
  /** The outermost function that it stands in. */
  functionName: string | null;
  /** Inside a `try`, where a missing module may be expected. */
  guarded: boolean;
  /** Under `if __name__ == "__main__"`. */
  mainOnly: boolean;
}

export interface ImportRequest extends Circumstances {
  module: string;
  level: number;
  names: string[];
  line: number;
  column: number;
}

function dottedName(node: Expr): string | undefined {
  if (node.kind === "Attribute") return `${dottedName(node.value)}.${node.attr}`;
  return node.kind === "Name" ? node.id : undefined;
}

/** The two sides of `name == "text"`. */
function equality(test: Expr): string | undefined {
  if (test.kind !== "Compare" || test.ops.length !== 1 || test.ops[0] !== "Eq") return undefined;
  return `${dottedName(test.left)}=${textOf(test.comparators[0])}`;
}

/** Platforms that JavaScript's hosts never report, and Windows, whose native modules do not exist here. */
const NEVER = /^(sys\.platform=(win32|cygwin|vxworks|java|ios|android|emscripten|wasi)|os\.name=(nt|java))$/;

function neverHolds(test: Expr): boolean {
  if (test.kind === "BoolOp") return test.op === "And" ? test.values.some(neverHolds) : test.values.every(neverHolds);
  if (test.kind === "Constant") return test.value.type === "bool" && !test.value.value;
  return /(^|\.)TYPE_CHECKING$/.test(dottedName(test) ?? "") || NEVER.test(equality(test) ?? "");
}

function literalImport({ func, args }: Call): string | undefined {
  return /(^|\.)(import_module|__import__)$/.test(dottedName(func) ?? "") ? textOf(args[0]) : undefined;
}

export function findImportRequests(tree: Module): ImportRequest[] {
  const requests: ImportRequest[] = [];
  const walk = (node: Node, where: Circumstances): void => {
    const request = (written: string, level = 0, names: string[] = []): void => {
      const module = written.replace(/^\.+/, "");
      requests.push({
        module,
        level: level + written.length - module.length,
        names,
        line: node.line,
        column: node.column,
        ...where,
      });
    };
    let inner = where;
    if (node.kind === "Import") for (const { name } of node.names) request(name);
    else if (node.kind === "ImportFrom")
      request(
        node.module ?? "",
        node.level,
        node.names.map(({ name }) => name),
      );
    else if (node.kind === "Call") {
      const name = literalImport(node);
      if (name) request(name);
    } else if (node.kind === "If" && (neverHolds(node.test) || equality(node.test) === "__name__=__main__")) {
      for (const child of neverHolds(node.test) ? [] : node.body) walk(child, { ...where, mainOnly: true });
      for (const child of node.orelse) walk(child, where);
      return;
    } else if (node.kind === "Try") inner = { ...where, guarded: true };
    else if (node.kind === "FunctionDef" || node.kind === "AsyncFunctionDef") {
      inner = { ...where, inFunction: true, functionName: where.functionName ?? node.name };
    }
    forEachChildOfChain(node, (child) => walk(child, inner));
  };
  walk(tree, { inFunction: false, functionName: null, guarded: false, mainOnly: false });
  return requests;
}
