// Constants and displays.
import { constantOf, type KnownValue, textOf } from "../analyze/constants.ts";
import type { Dict, Expr, SetExpr, Slice } from "../parse/ast.ts";
import type { Context, Helper } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";
import { lowerInOrder, type Operand } from "./operands.ts";

/** Up to this many items are passed as arguments. */
const SHORT_TUPLE = 16;

function keyOf(constant: KnownValue): string {
  if (constant.type === "tuple") return `(${constant.items.map(keyOf).join()})`;
  if (!("value" in constant)) return constant.type;
  const { type, value } = constant;
  return (
    type + (typeof value === "string" ? JSON.stringify(value) : Object.is(value, -0) ? "-0" : `[${String(value)}]`)
  );
}

export function lowerConstant(context: Context, constant: KnownValue): Expression {
  const shared = (helper: Helper, args: () => Expression[]): Expression =>
    context.file.hoist(`$${constant.type}`, () => js.call(context.helper(helper), args()), keyOf(constant));
  switch (constant.type) {
    case "None":
      return js.NULL;
    case "Ellipsis":
      return context.helper("Ellipsis");
    case "bool":
      return js.boolean(constant.value);
    case "str":
      return js.string(constant.value);
    case "int":
      return Number.isSafeInteger(Number(constant.value))
        ? js.number(Number(constant.value))
        : js.bigint(constant.value);
    case "float":
      return Number.isSafeInteger(constant.value)
        ? shared("float", () => [js.number(constant.value)])
        : js.number(constant.value);
    case "complex":
      return shared("complex", () => [js.number(0), js.number(constant.value)]);
    case "bytes":
      return shared("bytesLiteral", () => [
        js.string(constant.value.map((byte) => String.fromCharCode(byte)).join("")),
      ]);
    case "tuple":
      if (constant.items.length === 0) return shared("emptyTuple", () => []);
      return constant.items.length <= SHORT_TUPLE
        ? shared("tupleOf", () => constant.items.map((item) => lowerConstant(context, item)))
        : shared("tuple", () => [js.array(constant.items.map((item) => lowerConstant(context, item)))]);
  }
}

/** The operands of a display or a call. A starred one is unpacked at once, before later ones are evaluated. */
export function starredOperands(context: Context, elements: readonly Expr[]): Operand[] {
  return elements.map((node) =>
    node.kind === "Starred" ? () => context.runtime("starred", lowerExpression(context, node.value)) : node,
  );
}

export function spreadStarred(elements: readonly Expr[], values: readonly Expression[]): js.Argument[] {
  return elements.map((node, position) => (node.kind === "Starred" ? js.spread(values[position]) : values[position]));
}

/** A fresh array of the elements. */
export function lowerElements(context: Context, elements: readonly Expr[]): Expression {
  const [only] = elements;
  if (elements.length === 1 && only.kind === "Starred")
    return context.runtime("starred", lowerExpression(context, only.value));
  return js.array(spreadStarred(elements, lowerInOrder(context, starredOperands(context, elements))));
}

function constantSet(context: Context, { elts }: SetExpr): Expression | undefined {
  if (!elts.every((element) => constantOf(element) !== undefined)) return undefined;
  return context.file.hoist("$frozenset", () =>
    js.call(context.helper("constantFrozenset"), [lowerElements(context, elts)]),
  );
}

/** CPython copies a longer display of constants from a frozenset, which shows in the order of its items. */
export function lowerSet(context: Context, node: SetExpr): Expression {
  const items = node.elts.length > 2 ? constantSet(context, node) : undefined;
  return items
    ? context.runtime("copyOfConstantSet", items)
    : context.runtime("setOf", lowerElements(context, node.elts));
}

/** What a loop runs over or `in` searches. Nothing can change a display there, so one of constants is made once. */
export function lowerContainer(context: Context, node: Expr): Expression {
  const frozen = node.kind === "Set" ? constantSet(context, node) : undefined;
  const constant = node.kind === "List" ? constantOf({ ...node, kind: "Tuple" }) : undefined;
  return frozen ?? (constant ? lowerConstant(context, constant) : lowerExpression(context, node));
}

export function lowerDict(context: Context, { keys, values }: Dict): Expression {
  const operands = values.flatMap((value, position): Operand[] => {
    const key = keys[position];
    return key ? [key, value] : [js.UNDEFINED, () => context.runtime("mappingItems", lowerExpression(context, value))];
  });
  const lowered = lowerInOrder(context, operands);
  const names = new Set(keys.map(textOf));
  const isRecord = keys.length > 0 && keys.length <= 8 && names.size === keys.length && !names.has(undefined);
  if (isRecord) return context.runtime("dictOfPairs", js.array(lowered));
  if (!keys.includes(null) && keys.length <= 16) return context.runtime("dictOf", ...lowered);
  return context.runtime("dictDisplay", js.array(lowered));
}

export function lowerSlice(context: Context, { lower, upper, step }: Slice): Expression {
  return context.runtime("slice", ...lowerInOrder(context, [lower ?? js.NULL, upper ?? js.NULL, step ?? js.NULL]));
}

export function lowerTuple(context: Context, elements: readonly Expr[]): Expression {
  const items = lowerElements(context, elements);
  const isShort = elements.length <= SHORT_TUPLE && elements.every(({ kind }) => kind !== "Starred");
  return isShort && items.type === "ArrayExpression"
    ? js.call(context.helper("tupleOf"), items.elements as Expression[])
    : context.runtime("tuple", items);
}
