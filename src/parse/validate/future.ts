import type { Reporter } from "../../diagnostics/index.ts";
import type { Module, Node } from "../ast.ts";

const FEATURES = new Set([
  "nested_scopes",
  "generators",
  "division",
  "absolute_import",
  "with_statement",
  "print_function",
  "unicode_literals",
  "barry_as_FLUFL",
  "generator_stop",
  "annotations",
]);

/** The `from __future__` imports that open the module, which is the only place for them. */
export function futureImports({ body }: Module, reporter: Reporter): Set<Node> {
  const found = new Set<Node>();
  const [first] = body;
  const hasDocstring = first?.kind === "Expr" && first.value.kind === "Constant" && first.value.value.type === "str";
  for (const statement of body.slice(hasDocstring ? 1 : 0)) {
    if (statement.kind !== "ImportFrom" || statement.module !== "__future__" || statement.level > 0) break;
    for (const alias of statement.names) {
      if (alias.name === "braces") throw reporter.error(alias, "future-braces");
      if (!FEATURES.has(alias.name)) throw reporter.error(alias, "future-unknown", alias.name);
    }
    found.add(statement);
  }
  return found;
}
