// Whether a `|` may join classes, as `int | None` does. Most join numbers or sets, and need no `typing.Union`.
import type { Expr, Node } from "../parse/ast.ts";

/** `possibly` if nothing rules it out, and `plainly` if an operand is written as a type is. */
export const Unites = { never: 0, possibly: 1, plainly: 2 } as const;
export type Unites = (typeof Unites)[keyof typeof Unites];

const TYPE_NAME = /^(_*[A-Z]\w*[a-z]\w*|bool|bytes|complex|dict|float|int|list|set|str|tuple)$/;
const GIVES_NO_CLASS = /^(Constant|Dict|DictComp|Set|SetComp|UnaryOp|BinOp)$/;

function rate(operand: Expr): Unites {
  if (operand.kind === "Constant" && operand.value.type === "None") return Unites.plainly;
  if (operand.kind === "Subscript") return rate(operand.value);
  if (operand.kind === "BinOp" && operand.op === "BitOr") return Unites.possibly;
  if (GIVES_NO_CLASS.test(operand.kind)) return Unites.never;
  const name = operand.kind === "Name" ? operand.id : operand.kind === "Attribute" ? operand.attr : "";
  return TYPE_NAME.test(name) ? Unites.plainly : Unites.possibly;
}

function ratePair(left: Expr, right: Expr): Unites {
  const ratings = [rate(left), rate(right)];
  return ratings.includes(Unites.never) ? Unites.never : (Math.max(...ratings) as Unites);
}

/** Of the node and, since walks pass over those, of the links of its chain. */
export function unitesClasses(node: Node): Unites {
  if (node.kind === "AugAssign" && node.op === "BitOr") return ratePair(node.target, node.value);
  let most: Unites = Unites.never;
  for (; node.kind === "BinOp"; node = node.left)
    if (node.op === "BitOr") most = Math.max(most, ratePair(node.left, node.right)) as Unites;
  return most;
}
