// Inline fast paths for calls of builtins and their methods, as rows in tables.
import type { Attribute, Call } from "../parse/ast.ts";
import type { FastPath } from "./arithmetic.ts";
import { constructorOf, methodOf } from "./calls.ts";
import type { Context } from "./context.ts";
import { isNumber, isPlainArray, isPlainList } from "./guards.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";
import { settle, withOperands } from "./operands.ts";
import { type ShortcutName, shortcutOf } from "./shortcuts.ts";

interface Row {
  inline?: (context: Context, ...args: Expression[]) => FastPath;
  /** What the builtin itself calls, where the first argument's class may have a shortcut for it. */
  shortcut?: ShortcutName;
}

function extreme(operator: "<" | ">"): Row {
  return { inline: (_, a, b) => [js.and(isNumber(a), isNumber(b)), js.conditional(js.binary(b, operator, a), b, a)] };
}

/** By name and number of arguments. */
const FUNCTIONS: Record<string, Row | undefined> = {
  "len/1": { inline: (_, items) => [isPlainArray(items), js.member(items, "length")], shortcut: "exactLength" },
  "isinstance/2": { shortcut: "isinstance" },
  "abs/1": { inline: (_, value) => [isNumber(value), js.invoke(js.id("Math"), "abs", value)] },
  "type/1": { inline: (context, value) => [js.boolean(true), context.runtime("typeOf", value)] },
  "ord/1": {
    inline: (_, text) => [
      js.and(js.typeIs(text, "string"), js.same(js.member(text, "length"), js.number(1))),
      js.invoke(text, "charCodeAt", js.number(0)),
    ],
  },
  "float/1": { inline: (context, value) => [isNumber(value), context.runtime("float", value)] },
  "int/1": {
    inline: (_, value) => [
      js.and(isNumber(value), js.binary(js.invoke(js.id("Math"), "abs", value), "<", js.number(2 ** 31))),
      js.binary(value, "|", js.number(0)),
    ],
  },
  "min/2": extreme("<"),
  "max/2": extreme(">"),
};

/** abs(x)   ->   abs === $abs_1 && typeof x === "number" ? Math.abs(x) : $callable(abs)(x) */
export function lowerBuiltinCall(context: Context, { func, args }: Call, name: string): Expression | undefined {
  const row = FUNCTIONS[`${name}/${args.length}`];
  if (row === undefined) return undefined;
  return withOperands(context, [func, ...args], (callee, ...values) => {
    const standard = js.same(callee, context.builtin(name));
    const replaced = name === "int" ? constructorOf(context, callee) : context.runtime("callable", callee);
    const target = row.shortcut
      ? js.conditional(standard, shortcutOf(context, row.shortcut, values[0]), replaced)
      : replaced;
    const [guard, value] = row.inline?.(context, ...values) ?? [];
    const general = js.call(target, values);
    return guard && value ? js.conditional(js.and(standard, guard), value, general) : general;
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

/** Where a method of a string or a list is cached, since those inherit nothing of ours. */
export function builtinMethods(
  context: Context,
  self: Expression,
  name: string,
): { applies: Expression; holder: Expression } | undefined {
  const type = STR_METHODS.has(name) ? "str" : LIST_METHODS.has(name) ? "list" : undefined;
  if (type === undefined) return undefined;
  const holder = context.file.hoist(
    `$${type}Methods`,
    () => js.call(context.helper("prototypeOf"), [context.builtin(type)]),
    "",
  );
  if (self.type === "StringLiteral") return { applies: js.boolean(type === "str"), holder };
  return { applies: type === "str" ? js.typeIs(self, "string") : isPlainList(self), holder };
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
