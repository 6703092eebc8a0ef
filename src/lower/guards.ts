// The tests that inline fast paths stand behind. A test of a literal is decided here.
import { constantOf } from "../analyze/constants.ts";
import type { Context } from "./context.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";
import { isPython, type Operand } from "./operands.ts";

const ALWAYS = js.boolean(true);

/** An int in the safe range, or a float that needs no box. */
export function isNumber(value: Expression): Expression {
  return js.numberOf(value) === undefined ? js.typeIs(value, "number") : ALWAYS;
}

export function isSmallInt(context: Context, value: Expression): Expression {
  const known = js.numberOf(value);
  return known === undefined ? context.runtime("isSmallInt", value) : js.boolean(Number.isSafeInteger(known));
}

export function isInt32(value: Expression): Expression {
  const known = js.numberOf(value);
  if (known !== undefined) return js.boolean((known | 0) === known);
  return js.and(isNumber(value), js.same(js.binary(value, "|", js.number(0)), value));
}

export function isAtLeast(value: Expression, bound: number): Expression {
  const known = js.numberOf(value);
  return known === undefined ? js.binary(value, ">=", js.number(bound)) : js.boolean(known >= bound);
}

/**
 * Whether its properties can be read. `value?.key` would be shorter, but it joins the two paths before the test of the
 * result, and V8 then forgets the object's shape and boxes any double that was read.
 */
export function isPresent(value: Expression): Expression {
  return js.isLiteral(value) ? js.boolean(value.type !== "NullLiteral") : js.binary(value, "!=", js.NULL);
}

/** A test that an object has something under a key of runtime/core/inline-cache.ts, which leaves that in `held`. */
export function finds(held: Expression, holder: Expression, key: string): Expression {
  return js.and(isPresent(holder), js.isDefined(js.assign(held, js.member(holder, key))));
}

/** o != null && ($1 = o.$x) !== undefined ? $1 : otherwise */
export function cachedOr(context: Context, holder: Expression, key: string, otherwise: Expression): Expression {
  const held = context.temporary();
  return js.conditional(finds(held, holder, key), held, otherwise);
}

/** An exact list or tuple. */
export function isPlainArray(value: Expression): Expression {
  return js.and(isPresent(value), js.same(js.member(value, "constructor"), js.id("Array")));
}

export function isPlainList(value: Expression): Expression {
  return js.and(isPlainArray(value), js.same(js.member(value, "cls"), js.UNDEFINED));
}

const NEVER_NUMBERS = new Set([
  "List",
  "Tuple",
  "Set",
  "Dict",
  "ListComp",
  "SetComp",
  "DictComp",
  "JoinedStr",
  "Slice",
]);

/** Whether a fast path for numbers could ever apply to it. */
export function mayBeNumber(operand: Operand): boolean {
  if (!isPython(operand)) return true;
  const constant = constantOf(operand);
  if (constant?.type === "int") return Number.isSafeInteger(Number(constant.value));
  return constant ? constant.type === "float" : !NEVER_NUMBERS.has(operand.kind);
}

/** An operand that may be repeated. A float literal is given as a bare number, also where it would need a box. */
export interface Term {
  value: Expression;
  isFloat: boolean;
}

export function termOf(operand: Operand, value: Expression): Term {
  const constant = isPython(operand) ? constantOf(operand) : undefined;
  return constant?.type === "float" ? { value: js.number(constant.value), isFloat: true } : { value, isFloat: false };
}

export function isLikelyFloat({ file, scope }: Context, operand: Operand): boolean {
  const node = typeof operand === "function" ? operand.standsFor : operand;
  return node !== undefined && isPython(node) && file.analysis.floats.isLikelyFloat(node, scope);
}

/** Without the variables that stand twice. */
export function distinct(values: readonly Expression[]): Expression[] {
  const nameOf = (value: Expression): unknown => (value.type === "Identifier" ? value.name : value);
  return values.filter((value, position) => values.findIndex((other) => nameOf(other) === nameOf(value)) === position);
}

export function isFractional(double: Expression): Expression {
  return js.binary(js.invoke(js.id("Math"), "floor", double), "<", double);
}
