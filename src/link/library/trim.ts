// What a build takes out of a library module whatever the program uses.
import type { Arguments, Expr, Module, Node, Stmt } from "../../parse/ast.ts";
import { forEachChildOfChain } from "../../parse/walk.ts";

export function dottedName(node: Expr): string {
  if (node.kind === "Call") return dottedName(node.func);
  if (node.kind === "Attribute") return `${dottedName(node.value)}.${node.attr}`;
  return node.kind === "Name" ? node.id : "";
}

export function passAt({ line, column, endLine, endColumn }: Node): Stmt {
  return { kind: "Pass", line, column, endLine, endColumn };
}

function neverHoldsOnImport(test: Expr): boolean {
  if (test.kind === "Compare")
    return dottedName(test.left) === "__name__" && isText(test.comparators[0], "__main__") && test.ops[0] === "Eq";
  return test.kind === "Constant"
    ? test.value.type === "bool" && !test.value.value
    : /(^|\.)TYPE_CHECKING$/.test(dottedName(test));
}

function isText(node: Expr, text: string): boolean {
  return node.kind === "Constant" && node.value.type === "str" && node.value.value === text;
}

function removeAnnotations({ posonlyargs, args, vararg, kwonlyargs, kwarg }: Arguments): void {
  for (const parameter of [...posonlyargs, ...args, vararg, ...kwonlyargs, kwarg])
    if (parameter) parameter.annotation = null;
}

/**
 * Empties the blocks that an import never runs. Unless the program looks at them (`introspected`), it also removes
 * docstrings, as `python -OO` does, and the annotations of functions. Changes the tree in place.
 */
export function trim(tree: Module, introspected: boolean): Module {
  const visit = (node: Node): void => {
    if (node.kind === "If" && neverHoldsOnImport(node.test)) node.body = [passAt(node)];
    const isFunction = node.kind === "FunctionDef" || node.kind === "AsyncFunctionDef";
    if (!introspected && (isFunction || node.kind === "ClassDef" || node.kind === "Module")) {
      const [first] = node.body;
      if (first?.kind === "Expr" && first.value.kind === "Constant") node.body[0] = passAt(first);
      // `singledispatch` registers a function by its annotation.
      if (isFunction && !node.decorator_list.some((decorator) => dottedName(decorator).endsWith("register"))) {
        node.returns = null;
        removeAnnotations(node.args);
      }
    }
    forEachChildOfChain(node, visit);
  };
  visit(tree);
  return tree;
}
