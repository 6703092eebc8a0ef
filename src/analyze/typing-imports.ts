// Imports from `typing` that only annotations use, which go with them when a build drops those.
import type { Module, Node, Stmt } from "../parse/ast.ts";
import { forEachChildOfChain } from "../parse/walk.ts";
import { textOf } from "./constants.ts";

export function annotationOf(node: Node): Node | null {
  if (node.kind === "arg" || node.kind === "AnnAssign") return node.annotation;
  return node.kind === "FunctionDef" || node.kind === "AsyncFunctionDef" ? node.returns : null;
}

/** The names that stand outside annotations, and the strings that might be names, as in `__all__`. */
function namesInUse(tree: Module): Set<string | undefined> {
  const used = new Set<string | undefined>();
  const visit = (node: Node): void => {
    if (node.kind === "Name") used.add(node.id);
    else if (node.kind === "Constant") used.add(textOf(node));
    const annotation = annotationOf(node);
    forEachChildOfChain(node, (child) => (child === annotation ? undefined : visit(child)));
  };
  visit(tree);
  return used;
}

export function withoutTypingImports(tree: Module): Module {
  const used = namesInUse(tree);
  const body = tree.body.flatMap((node): Stmt[] => {
    if (node.kind !== "ImportFrom" || node.module !== "typing" || node.level > 0) return [node];
    const names = node.names.filter(({ name, asname }) => name === "*" || used.has(asname ?? name));
    return names.length > 0 ? [{ ...node, names }] : [{ ...node, kind: "Pass" }];
  });
  return { ...tree, body };
}
