import type { Module, Node } from "../parse/ast.ts";
import { forEachChildOfChain } from "../parse/walk.ts";
import { boundBy, dottedName } from "./library/names.ts";

/**
 * The imported names that a file uses as values, and not just to reach a named attribute. Those that are modules may
 * be asked for anything, so they are kept whole.
 *
 *   getattr(os.path, name); math.pi; vars(json)   ->   os.path, math.pi, json
 */
export function escapingImports(tree: Module): string[] {
  const origins = new Map<string, string>();
  const values = new Set<string>();
  const visit = (node: Node): void => {
    if (node.kind === "Import")
      for (const alias of node.names) origins.set(boundBy(alias), alias.asname ? alias.name : boundBy(alias));
    if (node.kind === "ImportFrom" && node.level === 0)
      for (const alias of node.names) origins.set(boundBy(alias), `${node.module}.${alias.name}`);
    let base = node;
    while (base.kind === "Attribute") base = base.value;
    if (base.kind !== "Name") return forEachChildOfChain(base, visit);
    values.add(dottedName(node as typeof base).replace(/\.__(dict|all)__\b.*/, ""));
  };
  visit(tree);
  // `globals()` shows all that a `*` import brought.
  const starred = values.has("globals") ? tree.body.filter((node) => node.kind === "ImportFrom") : [];
  const shown = starred.flatMap(({ module, names }) => (module && names[0].name === "*" ? [module] : []));
  const reached = [...values].flatMap((value) => {
    const [first, ...rest] = value.split(".");
    return origins.has(first) ? [[origins.get(first), ...rest].join(".")] : [];
  });
  return [...shown, ...reached];
}
