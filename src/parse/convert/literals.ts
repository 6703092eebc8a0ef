import type { Constant, ConstantValue, Expr } from "../ast.ts";
import type { Branch } from "../grammar/tree.ts";
import type { Context } from "./context.ts";
import { strings } from "./strings.ts";

const DEFAULT_MAX_INT_DIGITS = 4300;

/** A leaf of the tree. Its token says what it is, since the leaf may be a mask. */
export function atom(cx: Context, leaf: Branch): Expr {
  const kind = cx.kindAt(leaf.first);
  switch (kind) {
    case "STRING":
    case "FSTRING_START":
      return strings(cx, leaf);
    case "NUMBER":
      return numberLiteral(cx, leaf.first);
    case "None":
      return { kind: "Constant", value: { type: "None" }, ...cx.span(leaf) };
    case "True":
    case "False":
      return { kind: "Constant", value: { type: "bool", value: kind === "True" }, ...cx.span(leaf) };
    case "...":
      return { kind: "Constant", value: { type: "Ellipsis" }, ...cx.span(leaf) };
    default:
      return { kind: "Name", id: cx.identifier(leaf.first), ctx: "Load", ...cx.span(leaf) };
  }
}

export function numberLiteral(cx: Context, index: number): Constant {
  return { kind: "Constant", value: numberValue(cx, index), ...cx.between(index, index) };
}

function numberValue(cx: Context, index: number): ConstantValue {
  const text = cx.tokens[index].text.replaceAll("_", "");
  if (/^0[box]/i.test(text)) return { type: "int", value: BigInt(text) };
  if (/j$/i.test(text)) return { type: "complex", value: Number(text.slice(0, -1)) };
  if (/[.e]/i.test(text)) return { type: "float", value: Number(text) };
  const limit = cx.options.maxIntDigits ?? DEFAULT_MAX_INT_DIGITS;
  if (limit > 0 && text.length > limit && text[0] !== "0")
    throw cx.reporter.error(cx.tokens[index], "too-many-digits", limit, text.length);
  return { type: "int", value: BigInt(text) };
}
