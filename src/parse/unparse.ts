// The text of an expression, as CPython gives it for an annotation under `from __future__ import annotations`.
import type {
  Arguments,
  CompareOperator,
  Comprehension,
  Expr,
  JoinedStr,
  Operator,
  TemplateStr,
  UnaryOperator,
} from "./ast.ts";
import { reprConstant, reprString } from "./repr.ts";

const [TUPLE, TEST, OR, AND, NOT, COMPARISON, BIT_OR, BIT_XOR, BIT_AND, SHIFT, SUM, TERM, FACTOR, POWER, AWAIT, ATOM] =
  Array(16).keys();

const BINARY: Record<Operator, [string, number]> = {
  Add: ["+", SUM],
  Sub: ["-", SUM],
  Mult: ["*", TERM],
  MatMult: ["@", TERM],
  Div: ["/", TERM],
  Mod: ["%", TERM],
  FloorDiv: ["//", TERM],
  Pow: ["**", POWER],
  LShift: ["<<", SHIFT],
  RShift: [">>", SHIFT],
  BitOr: ["|", BIT_OR],
  BitXor: ["^", BIT_XOR],
  BitAnd: ["&", BIT_AND],
};
const UNARY: Record<UnaryOperator, string> = { Invert: "~", Not: "not ", UAdd: "+", USub: "-" };
const COMPARISONS: Record<CompareOperator, string> = {
  Eq: "==",
  NotEq: "!=",
  Lt: "<",
  LtE: "<=",
  Gt: ">",
  GtE: ">=",
  Is: "is",
  IsNot: "is not",
  In: "in",
  NotIn: "not in",
};

export function unparse(node: Expr): string {
  return text(node, TEST);
}

const list = (nodes: Expr[]): string => nodes.map(unparse).join(", ");

/** `level` is the loosest precedence that may stand here without parentheses. */
function text(node: Expr, level: number): string {
  const group = (precedence: number, inner: string): string => (level > precedence ? `(${inner})` : inner);
  switch (node.kind) {
    case "Name":
      return node.id;
    case "Constant":
      // An infinity has no literal, so it is written as a number too large for a float.
      if (node.value.type === "float" || node.value.type === "complex")
        return reprConstant(node.value).replace("inf", "1e309");
      return node.value.type === "Ellipsis" ? "..." : (node.prefix ?? "") + reprConstant(node.value);
    case "Attribute":
      return `${text(node.value, ATOM)}${node.value.kind === "Constant" && node.value.value.type === "int" ? " " : ""}.${node.attr}`;
    case "Subscript":
      return `${text(node.value, ATOM)}[${text(node.slice, TUPLE)}]`;
    case "Slice": {
      const bounds = [node.lower, node.upper, ...(node.step ? [node.step] : [])];
      return bounds.map((bound) => (bound ? unparse(bound) : "")).join(":");
    }
    case "Call": {
      const func = text(node.func, ATOM);
      if (node.args.length === 1 && node.keywords.length === 0 && node.args[0].kind === "GeneratorExp")
        return func + unparse(node.args[0]);
      const keywords = node.keywords.map(({ arg, value }) => (arg === null ? "**" : `${arg}=`) + unparse(value));
      return `${func}(${[...node.args.map(unparse), ...keywords].join(", ")})`;
    }
    case "BinOp": {
      const [symbol, precedence] = BINARY[node.op];
      const fromRight = node.op === "Pow" ? 1 : 0;
      return group(
        precedence,
        `${text(node.left, precedence + fromRight)} ${symbol} ${text(node.right, precedence + 1 - fromRight)}`,
      );
    }
    case "UnaryOp": {
      const precedence = node.op === "Not" ? NOT : FACTOR;
      return group(precedence, UNARY[node.op] + text(node.operand, precedence));
    }
    case "BoolOp": {
      const precedence = node.op === "And" ? AND : OR;
      return group(
        precedence,
        node.values.map((value) => text(value, precedence + 1)).join(` ${node.op.toLowerCase()} `),
      );
    }
    case "Compare": {
      const rest = node.ops.map((op, i) => ` ${COMPARISONS[op]} ${text(node.comparators[i], BIT_OR)}`);
      return group(COMPARISON, text(node.left, BIT_OR) + rest.join(""));
    }
    case "IfExp":
      return group(TEST, `${text(node.body, OR)} if ${text(node.test, OR)} else ${unparse(node.orelse)}`);
    case "Lambda": {
      const space = node.args.posonlyargs.length + node.args.args.length > 0 ? " " : "";
      return group(TEST, `lambda${space}${parameters(node.args)}: ${unparse(node.body)}`);
    }
    case "NamedExpr":
      return group(TUPLE, `${node.target.id} := ${text(node.value, ATOM)}`);
    case "Await":
      return group(AWAIT, `await ${text(node.value, ATOM)}`);
    case "Yield":
      return node.value ? `(yield ${unparse(node.value)})` : "(yield)";
    case "YieldFrom":
      return `(yield from ${unparse(node.value)})`;
    case "Starred":
      return `*${text(node.value, BIT_OR)}`;
    case "Tuple":
      return node.elts.length === 0 ? "()" : group(TUPLE, list(node.elts) + (node.elts.length === 1 ? "," : ""));
    case "List":
      return `[${list(node.elts)}]`;
    case "Set":
      return node.elts.length === 0 ? "{*()}" : `{${list(node.elts)}}`;
    case "Dict":
      return `{${node.keys.map((key, i) => (key ? `${unparse(key)}: ${unparse(node.values[i])}` : `**${text(node.values[i], BIT_OR)}`)).join(", ")}}`;
    case "ListComp":
      return `[${unparse(node.elt)}${clauses(node.generators)}]`;
    case "SetComp":
      return `{${unparse(node.elt)}${clauses(node.generators)}}`;
    case "GeneratorExp":
      return `(${unparse(node.elt)}${clauses(node.generators)})`;
    case "DictComp":
      return `{${unparse(node.key)}: ${unparse(node.value)}${clauses(node.generators)}}`;
    case "JoinedStr":
    case "TemplateStr":
      return (node.kind === "JoinedStr" ? "f" : "t") + reprString(formattedBody(node));
    case "FormattedValue":
    case "Interpolation": {
      const value = node.kind === "Interpolation" ? node.str : text(node.value, OR);
      const conversion = node.conversion < 0 ? "" : `!${String.fromCharCode(node.conversion)}`;
      return `{${value.startsWith("{") ? " " : ""}${value}${conversion}${node.format_spec ? `:${formattedBody(node.format_spec)}` : ""}}`;
    }
  }
}

function formattedBody({ values }: JoinedStr | TemplateStr): string {
  return values
    .map((part) =>
      part.kind === "Constant" && part.value.type === "str" ? part.value.value.replace(/[{}]/g, "$&$&") : unparse(part),
    )
    .join("");
}

function clauses(generators: Comprehension[]): string {
  return generators
    .map(({ is_async, target, iter, ifs }) => {
      const conditions = ifs.map((test) => ` if ${text(test, OR)}`).join("");
      return `${is_async ? " async" : ""} for ${text(target, TUPLE)} in ${text(iter, OR)}${conditions}`;
    })
    .join("");
}

function parameters({ posonlyargs, args, vararg, kwonlyargs, kw_defaults, kwarg, defaults }: Arguments): string {
  const withDefault = (name: string, value: Expr | null | undefined) => (value ? `${name}=${unparse(value)}` : name);
  const positional = [...posonlyargs, ...args];
  const parts = positional.map(({ arg }, i) => withDefault(arg, defaults[i - positional.length + defaults.length]));
  if (posonlyargs.length > 0) parts.splice(posonlyargs.length, 0, "/");
  if (vararg || kwonlyargs.length > 0) parts.push(`*${vararg?.arg ?? ""}`);
  parts.push(...kwonlyargs.map(({ arg }, i) => withDefault(arg, kw_defaults[i])));
  if (kwarg) parts.push(`**${kwarg.arg}`);
  return parts.join(", ");
}
