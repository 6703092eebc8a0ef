import type { Expr, Module, Node, Stmt } from "../../parse/ast.ts";
import { findDefinitions } from "./definitions.ts";
import { passAt } from "./trim.ts";

/** The global that a build sets, before the module runs, to a maker of descriptors that refuse every use. */
const LEFT_OUT = "__left_out__";

/**
 * A method cannot just vanish, or an inherited one would answer in its place.
 *
 *   first, second = __left_out__("first second", __name__)
 */
function refusing(methods: string[], at: Stmt): Stmt {
  const place = passAt(at);
  const name = (id: string, ctx: "Load" | "Store"): Expr => ({ ...place, kind: "Name", id, ctx });
  const names: Expr = { ...place, kind: "Constant", value: { type: "str", value: methods.join(" ") } };
  return {
    ...place,
    kind: "Assign",
    targets: [{ ...place, kind: "Tuple", elts: methods.map((id) => name(id, "Store")), ctx: "Store" }],
    value: {
      ...place,
      kind: "Call",
      func: name(LEFT_OUT, "Load"),
      args: [names, name("__name__", "Load")],
      keywords: [],
    },
  };
}

/** A copy of the module with only the definitions whose indexes, in the order of `findDefinitions`, are in `kept`. */
export function prune(tree: Module, kept: readonly number[]): Module {
  const definitions = findDefinitions(tree);
  const keeping = new Set(kept);
  const dropped = new Set<Node>([...definitions.keys()].filter((_node, index) => !keeping.has(index)));

  const block = (statements: Stmt[]): Stmt[] => {
    const remaining = statements.flatMap(statement);
    return remaining.length > 0 || statements.length === 0 ? remaining : [passAt(statements[0])];
  };

  const statement = (node: Stmt): Stmt[] => {
    if (dropped.has(node)) return [];
    switch (node.kind) {
      case "Import":
      case "ImportFrom": {
        const names = node.names.filter((alias) => !dropped.has(alias));
        return names.length > 0 ? [{ ...node, names }] : [];
      }
      case "If":
        return [{ ...node, body: block(node.body), orelse: block(node.orelse) }];
      case "Try": {
        const body = node.body.flatMap(statement);
        const orelse = node.orelse.flatMap(statement);
        if (body.length === 0) return [...orelse, ...node.finalbody];
        const handlers = node.handlers.map((handler) => ({ ...handler, body: block(handler.body) }));
        return [{ ...node, body, handlers, orelse }];
      }
      case "ClassDef": {
        const methods = new Set(
          node.body.filter((member) => dropped.has(member)).map((member) => definitions.get(member)!.names[0]),
        );
        if (methods.size === 0) return [node];
        return [
          { ...node, body: [...node.body.filter((member) => !dropped.has(member)), refusing([...methods], node)] },
        ];
      }
      default:
        return [node];
    }
  };
  return { ...tree, body: block(tree.body) };
}
