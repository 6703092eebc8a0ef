import type { Arg, Arguments, Expr, TypeParam } from "../ast.ts";
import type { Branch } from "../grammar/tree.ts";
import { childOfType, type Context, items } from "./context.ts";
import { UnexpectedToken } from "../unexpected-token.ts";
import { expression, starExpression } from "./expressions.ts";

/** The parameters of `owner`, a function or a lambda. */
export function parameters(cx: Context, list: Branch[], owner: Branch): Arguments {
  const { reporter, tokens } = cx;
  const result: Arguments = {
    kind: "arguments",
    posonlyargs: [],
    args: [],
    vararg: null,
    kwonlyargs: [],
    kw_defaults: [],
    kwarg: null,
    defaults: [],
    ...cx.span(owner),
  };
  let star: Branch | null = null;
  for (const item of list) {
    const first = tokens[item.first];
    if (star && !result.vararg && result.kwonlyargs.length === 0 && first.kind === "**") break;
    if (result.kwarg) throw reporter.error(first, "after-var-keyword");
    if (first.kind === "(") {
      throw reporter.error(
        cx.span(item),
        "parenthesized-parameters",
        owner.type === "lambda" ? "Lambda expression" : "Function",
      );
    } else if (first.kind === "/") {
      if (star) throw reporter.error(first, "slash-after-star");
      if (result.posonlyargs.length > 0) throw reporter.error(first, "repeated-slash");
      if (result.args.length === 0)
        throw reporter.error(first, cx.kindAt(item.first + 1) === "," ? "slash-first" : "invalid-syntax");
      result.posonlyargs = result.args;
      result.args = [];
    } else if (first.kind === "*") {
      if (star) throw reporter.error(first, "repeated-star");
      star = item;
      if (item.type !== "keyword_separator") result.vararg = parameter(cx, item, item.first + 1, starExpression);
    } else if (first.kind === "**") {
      result.kwarg = parameter(cx, item, item.first + 1, expression);
    } else {
      const arg = parameter(cx, item, item.first, expression);
      const value = item.type.endsWith("default_parameter") ? expression(cx, item.children.at(-1)!) : null;
      (star ? result.kwonlyargs : result.args).push(arg);
      if (star) result.kw_defaults.push(value);
      else if (value) result.defaults.push(value);
      else if (result.defaults.length > 0) throw reporter.error(arg, "default-missing");
    }
  }
  if (star && !result.vararg && result.kwonlyargs.length === 0) throw reporter.error(cx.span(star), "bare-star");
  return result;
}

function parameter(cx: Context, item: Branch, name: number, rule: (cx: Context, branch: Branch) => Expr): Arg {
  const arg = cx.identifier(name);
  if (cx.kindAt(name + 1) === "." || cx.kindAt(name + 1) === "[") throw new UnexpectedToken(name + 1);
  const type = childOfType(item, "type");
  return {
    kind: "arg",
    arg,
    annotation: type ? rule(cx, type.children[0]) : null,
    ...cx.between(name, type?.last ?? name),
  };
}

/** Names, bounds and defaults are all items of `list`; the token before each tells which it is. */
export function typeParameters(cx: Context, list: Branch | undefined): TypeParam[] {
  const parts = list ? items(list).map((item) => item.children[0]) : [];
  const result: TypeParam[] = [];
  for (let i = 0; i < parts.length;) {
    const name = parts[i++];
    const follows = (kind: string) => i < parts.length && cx.kindAt(parts[i - 1].last + 1) === kind;
    const kind = cx.takePrefix(name, "*")
      ? "TypeVarTuple"
      : cx.kindAt(name.first - 1) === "**"
        ? "ParamSpec"
        : "TypeVar";
    const id = cx.identifier(name.first);
    if (name.last !== name.first) throw new UnexpectedToken(name.first + 1);
    const bound = follows(":") ? expression(cx, parts[i++]) : null;
    if (bound && kind !== "TypeVar") {
      const what = bound.kind === "Tuple" ? "constraints" : "bound";
      throw cx.reporter.error(cx.between(name.last + 1, parts[i - 1].last), "variadic-bound", what, kind);
    }
    const value = follows("=") ? (kind === "TypeVarTuple" ? starExpression : expression)(cx, parts[i++]) : null;
    if (follows(":") || follows("=")) throw new UnexpectedToken(parts[i - 1].last + 1);
    const common = {
      name: id,
      default_value: value,
      ...cx.between(name.first - (kind === "TypeVar" ? 0 : 1), parts[i - 1].last),
    };
    result.push(kind === "TypeVar" ? { kind, bound, ...common } : { kind, ...common });
  }
  return result;
}
