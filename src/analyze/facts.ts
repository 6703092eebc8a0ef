// Small facts about variables and constructs, found in one walk.
import type { ClassDef, Expr, Module, Node } from "../parse/ast.ts";
import { forEachChildOfChain } from "../parse/walk.ts";
import type { Scopes } from "./scopes.ts";

export interface Facts {
  /** The names that some `:=` binds, so that they can change in the middle of an expression. */
  walrusTargets: Set<string>;
  /** The names in any `global` statement. */
  declaredGlobal: Set<string>;
  /** The names that some `import` statement binds to a module. */
  moduleNames: Set<string>;
  /** The names of the functions that its classes define. */
  methodNames: Set<string>;
  /** The attributes that it assigns on `self`. */
  storedAttributes: Set<string>;
  /** Whether it has `from asyncio import run`. */
  importsRun: boolean;
  annotatedClasses: Set<ClassDef>;
  /** The classes whose annotations declare their fields. */
  classesWithFields: Set<Node>;
  /** The comprehensions whose elements run as tasks. */
  concurrentComprehensions: Set<Node>;
}

function awaits(node: Node): boolean {
  let found = node.kind === "Await";
  if (node.kind !== "Lambda" && node.kind !== "GeneratorExp")
    forEachChildOfChain(node, (child) => (found ||= awaits(child)));
  return found;
}

function lastName(node: Expr): string {
  if (node.kind === "Call") return lastName(node.func);
  return node.kind === "Name" ? node.id : node.kind === "Attribute" ? node.attr : "";
}

export function isSelf(node: Expr): boolean {
  return node.kind === "Name" && node.id === "self";
}

export function declaresFields({ decorator_list, bases }: ClassDef): boolean {
  return [...decorator_list, ...bases].some((part) => /(dataclass|NamedTuple|TypedDict)$/.test(lastName(part)));
}

export function findFacts(tree: Module, scopes: Scopes): Facts {
  const facts: Facts = {
    walrusTargets: new Set(),
    declaredGlobal: new Set(),
    moduleNames: new Set(),
    methodNames: new Set(),
    storedAttributes: new Set(),
    importsRun: false,
    annotatedClasses: new Set(),
    classesWithFields: new Set(),
    concurrentComprehensions: new Set(),
  };
  const visit = (node: Node, owner: Node): void => {
    if (node.kind === "NamedExpr") facts.walrusTargets.add(node.target.id);
    else if (node.kind === "ClassDef" && declaresFields(node)) facts.classesWithFields.add(node);
    else if (node.kind === "Attribute" && node.ctx === "Store" && isSelf(node.value))
      facts.storedAttributes.add(node.attr);
    else if (node.kind === "Global") for (const name of node.names) facts.declaredGlobal.add(name);
    else if (node.kind === "Import")
      for (const { name, asname } of node.names) facts.moduleNames.add(asname ?? name.split(".")[0]);
    else if (node.kind === "ImportFrom" && node.module === "asyncio")
      facts.importsRun ||= node.names.some(({ name }) => name === "run");
    else if (node.kind === "FunctionDef" && owner.kind === "ClassDef") facts.methodNames.add(node.name);
    else if (node.kind === "AnnAssign" && node.simple && owner.kind === "ClassDef") facts.annotatedClasses.add(owner);
    else if (
      tree.concurrentComprehensions &&
      (node.kind === "ListComp" || node.kind === "SetComp" || node.kind === "DictComp")
    ) {
      const elements = node.kind === "DictComp" ? [node.key, node.value] : [node.elt];
      if (scopes.of(node).isAsync && elements.some(awaits)) facts.concurrentComprehensions.add(node);
    }
    const opensScope = node.kind === "ClassDef" || node.kind === "FunctionDef" || node.kind === "AsyncFunctionDef";
    forEachChildOfChain(node, (child) => visit(child, opensScope ? node : owner));
  };
  visit(tree, tree);
  return facts;
}
