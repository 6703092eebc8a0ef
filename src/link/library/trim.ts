// What a build takes out of a library module whatever the program uses.
import { declaresFields } from "../../analyze/facts.ts";
import type { Arguments, ConstantValue, Expr, If, IfExp, Module, Node, Stmt } from "../../parse/ast.ts";
import { forEachChild } from "../../parse/walk.ts";
import { dottedName } from "./names.ts";
import { knownOutcome } from "./platform.ts";

export function passAt({ line, column, endLine, endColumn }: Node): Stmt {
  return { kind: "Pass", line, column, endLine, endColumn };
}

const constantAt = (node: Node, value: ConstantValue): Expr => ({ ...passAt(node), kind: "Constant", value });

function emptyDeadBranch(node: If | IfExp): void {
  const value = knownOutcome(node.test);
  if (value === undefined) return;
  node.test = constantAt(node, { type: "bool", value });
  if (node.kind === "IfExp") node[value ? "orelse" : "body"] = constantAt(node, { type: "None" });
  else if (value) node.orelse = [];
  else node.body = [passAt(node)];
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
    if (node.kind === "If" || node.kind === "IfExp") emptyDeadBranch(node);
    if (node.kind === "AnnAssign" && !keepsAnnotations) node.annotation = constantAt(node, { type: "None" });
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
    forEachChild(node, (child) => visit(child, keepsInside));
  };
  visit(tree, !isOurs);
  return tree;
}
