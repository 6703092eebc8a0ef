// What a build takes out of a library module whatever the program uses.
import { declaresFields } from "../../analyze/facts.ts";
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
 * Empties the blocks that an import never runs, and the annotations that it never evaluates. Unless the program looks
 * at them (`introspected`), it also removes docstrings, as `python -OO` does, and the annotations of functions. Our own
 * library (`isOurs`) has none to look at. Changes the tree in place.
 */
export function trim(tree: Module, introspected: boolean, isOurs: boolean): Module {
  const visit = (node: Node, keepsAnnotations: boolean): void => {
    if (node.kind === "If" && neverHoldsOnImport(node.test)) {
      node.body = [passAt(node)];
      node.test = { ...passAt(node), kind: "Constant", value: { type: "bool", value: false } };
    }
    if (node.kind === "AnnAssign" && !keepsAnnotations)
      node.annotation = { ...passAt(node), kind: "Constant", value: { type: "None" } };
    const isFunction = node.kind === "FunctionDef" || node.kind === "AsyncFunctionDef";
    if (!introspected && (isFunction || node.kind === "ClassDef" || node.kind === "Module")) {
      const [first] = node.body;
      if (first?.kind === "Expr" && first.value.kind === "Constant") node.body[0] = passAt(first);
    }
    // `singledispatch` registers a function by its annotation.
    const isRegistered = isFunction && node.decorator_list.some((one) => dottedName(one).endsWith("register"));
    if (isFunction && (isOurs || !(introspected || isRegistered))) {
      node.returns = null;
      removeAnnotations(node.args);
    }
    const keepsInside = node.kind === "ClassDef" ? !isOurs || declaresFields(node) : keepsAnnotations && !isFunction;
    forEachChildOfChain(node, (child) => visit(child, keepsInside));
  };
  visit(tree, !isOurs);
  return tree;
}
