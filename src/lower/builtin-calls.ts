// Inline fast paths for calls of builtins and their methods, as rows in tables.
import type { Attribute, Call } from "../parse/ast.ts";
import type { FastPath } from "./arithmetic.ts";
import { methodOf } from "./calls.ts";
import type { Context } from "./context.ts";
import { isNumber, isPlainArray, isPlainList } from "./guards.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";
import { settle, withOperands } from "./operands.ts";

type Row = (...args: Expression[]) => FastPath;

function extreme(operator: "<" | ">"): Row {
  return (a, b) => [js.and(isNumber(a), isNumber(b)), js.conditional(js.binary(b, operator, a), b, a)];
}

/** By name and number of arguments. */
const FUNCTIONS: Record<string, Row | undefined> = {
  "len/1": (items) => [isPlainArray(items), js.member(items, "length")],
  "abs/1": (value) => [isNumber(value), js.invoke(js.id("Math"), "abs", value)],
  "min/2": extreme("<"),
  "max/2": extreme(">"),
};

/** len(xs)   ->   len === $len_1 && xs?.constructor === Array ? xs.length : $callable(len)(xs) */
export function lowerBuiltinCall(context: Context, { func, args }: Call, name: string): Expression | undefined {
  const row = FUNCTIONS[`${name}/${args.length}`];
  if (row === undefined) return undefined;
  return withOperands(context, [func, ...args], (callee, ...values) => {
    const [guard, value] = row(...values);
    const general = js.call(context.runtime("callable", callee), values);
    return js.conditional(js.and(js.same(callee, context.builtin(name)), guard), value, general);
  });
}

const STR_METHODS = new Set(
  (
    "capitalize center count encode endswith find format index isalnum isalpha isdigit islower isspace isupper join " +
    "ljust lower lstrip partition removeprefix removesuffix replace rfind rjust rpartition rsplit rstrip split " +
    "splitlines startswith strip title translate upper zfill"
  ).split(" "),
);

const LIST_METHODS = new Set("clear copy extend insert pop remove reverse sort".split(" "));

/** Where a method is cached. JavaScript's own strings and arrays inherit nothing of ours. */
export function methodHolder(context: Context, self: Expression, name: string): Expression {
  const type = STR_METHODS.has(name) ? "str" : LIST_METHODS.has(name) ? "list" : undefined;
  if (type === undefined) return self;
  const holder = context.file.hoist(
    `$${type}Methods`,
    () => js.call(context.helper("prototypeOf"), [context.builtin(type)]),
    "",
  );
  if (self.type === "StringLiteral") return type === "str" ? holder : self;
  return js.conditional(type === "str" ? js.typeIs(self, "string") : isPlainList(self), holder, self);
}

/** `append`, the commonest call of all. The method is looked up before the argument is evaluated. */
export function lowerBuiltinMethodCall(
  context: Context,
  { args }: Call,
  { value: owner, attr }: Attribute,
): Expression | undefined {
  if (attr !== "append" || args.length !== 1) return undefined;
  const self = settle(context, owner);
  const lookup = (): Expression => js.conditional(isPlainList(self), js.NULL, methodOf(context, self, attr));
  return withOperands(context, [lookup, args[0]], (method, item) =>
    js.conditional(
      js.same(method, js.NULL),
      js.sequence(js.invoke(self, "push", item), js.NULL),
      js.call(method, [self, item]),
    ),
  );
}
