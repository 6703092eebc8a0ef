import type { Call, Expr, Keyword, Slice, Subscript } from "../ast.ts";
import type { Branch } from "../grammar/tree.ts";
import { type Context, items } from "./context.ts";
import { bareTuple, expression, namedExpression, starred } from "./expressions.ts";

export function call(cx: Context, func: Expr, branch: Branch): Call {
  const list = branch.children[1];
  const { args, keywords } =
    list.type === "argument_list" ? callArguments(cx, list) : { args: [expression(cx, list)], keywords: [] };
  return { kind: "Call", func, args, keywords, ...cx.span(branch) };
}

export function callArguments(cx: Context, list: Branch): { args: Expr[]; keywords: Keyword[] } {
  const args: Expr[] = [];
  const keywords: Keyword[] = [];
  let unpacksKeywords = false;

  for (const item of items(list)) {
    if (item.type === "keyword_argument" || item.type === "dictionary_splat") {
      const arg = item.type === "keyword_argument" ? cx.identifier(item.first) : null;
      if (cx.takePrefix(item, "*"))
        throw cx.reporter.error(cx.between(item.first - 1, item.last), "cannot-assign", "iterable argument unpacking");
      unpacksKeywords ||= arg === null;
      keywords.push({ kind: "keyword", arg, value: expression(cx, item.children.at(-1)!), ...cx.span(item) });
      continue;
    }
    const unpacked = starred(cx, item, expression);
    if (unpacked && unpacksKeywords)
      throw cx.reporter.error(cx.between(item.first - 2, item.last), "star-after-unpacking");
    args.push(unpacked ?? namedExpression(cx, item));
    if (!unpacked && keywords.length > 0) {
      throw cx.reporter.error(
        cx.tokens[list.last],
        unpacksKeywords ? "positional-after-unpacking" : "positional-after-keyword",
      );
    }
  }
  return { args, keywords };
}

export function subscript(cx: Context, value: Expr, branch: Branch): Subscript {
  let slice = bareTuple(cx, branch.children.slice(2, -1), sliceItem);
  if (slice.kind === "Starred")
    slice = { kind: "Tuple", elts: [slice], ctx: "Load", ...cx.between(branch.children[1].first + 1, branch.last - 1) };
  return { kind: "Subscript", value, slice, ctx: "Load", ...cx.span(branch) };
}

function sliceItem(cx: Context, branch: Branch): Expr {
  return branch.type === "slice"
    ? sliceOf(cx, branch)
    : (starred(cx, branch, expression) ?? namedExpression(cx, branch));
}

function sliceOf(cx: Context, branch: Branch): Slice {
  const bounds: (Expr | null)[] = [null, null, null];
  let position = 0;
  for (const child of branch.children) {
    if (child.type === ":") position++;
    else bounds[position] = expression(cx, child);
  }
  return { kind: "Slice", lower: bounds[0], upper: bounds[1], step: bounds[2], ...cx.span(branch) };
}
