import type { Alias, Expr } from "../../parse/ast.ts";

/** `a.b`, also for `a.b(c)`. */
export function dottedName(node: Expr): string {
  if (node.kind === "Call") return dottedName(node.func);
  if (node.kind === "Attribute") return `${dottedName(node.value)}.${node.attr}`;
  return node.kind === "Name" ? node.id : "";
}

export const boundBy = ({ name, asname }: Alias): string => asname ?? name.split(".", 1)[0];
