// Runs of `+`, `-`, `*` and `/`, computed on bare numbers behind one guard.
//
//   a + b   ->   typeof a === "number" && typeof b === "number"
//                  && (Math.floor($1 = a + b) < $1 || $isSmallInt($1) && $isSmallInt(a) && $isSmallInt(b)) ? $1 : $add(a, b)
//
// Doubles give Python's result as long as no step between ints is rounded. The result may stay bare if it has a
// fraction, or if it and every operand are safe integers. Otherwise the general operators start again.
import { constantOf } from "../analyze/constants.ts";
import type { BinOp, Operator } from "../parse/ast.ts";
import type { FastPath } from "./arithmetic.ts";
import type { Context } from "./context.ts";
import { isNumber, isSmallInt, mayBeNumber, termOf } from "./guards.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";
import { isPython, type Operand } from "./operands.ts";

const OPERATORS: Partial<Record<Operator, "+" | "-" | "*" | "/">> = { Add: "+", Sub: "-", Mult: "*", Div: "/" };
const DEEPEST = 4;

/** A leaf is its position among the formula's operands. */
export type Formula = number | { left: Formula; op: Operator; right: Formula };

export function isFormulaOperator(op: Operator): boolean {
  return op in OPERATORS;
}

export function opensFormula(operand: Operand, depth: number): operand is BinOp & { readonly opens: true } {
  if (!isPython(operand) || operand.kind !== "BinOp" || depth >= DEEPEST || constantOf(operand)) return false;
  return isFormulaOperator(operand.op) && mayBeNumber(operand.left) && mayBeNumber(operand.right);
}

/** Whether evaluating it early could not be noticed. */
export function isInert(context: Context, operand: Operand, depth = 0): boolean {
  if (opensFormula(operand, depth))
    return [operand.left, operand.right].every((side) => isInert(context, side, depth + 1));
  if (!isPython(operand)) return false;
  if (operand.kind !== "Name") return constantOf(operand) !== undefined;
  const plain = context.scope.kind !== "class" && context.file.options.mode === "module";
  return plain && context.file.analysis.surelyBound.has(operand) && !context.scope.resolve(operand.id).assignedByInner;
}

/** Adds the leaves to `operands`. They are all evaluated before any step, which limits what a formula can take in. */
export function formulaOf(
  context: Context,
  operands: Operand[],
  left: Operand,
  op: Operator,
  right: Operand,
  depth = 0,
): Formula {
  const side = (operand: Operand, mayWait: boolean): Formula =>
    mayWait && opensFormula(operand, depth + 1)
      ? formulaOf(context, operands, operand.left, operand.op, operand.right, depth + 1)
      : operands.push(operand) - 1;
  return { left: side(left, isInert(context, right, depth + 1)), op, right: side(right, true) };
}

function distinct(values: readonly Expression[]): Expression[] {
  const isRepeat = (value: Expression, position: number): boolean =>
    values
      .slice(0, position)
      .some((other) => other.type === "Identifier" && value.type === "Identifier" && other.name === value.name);
  return values.filter((value, position) => !isRepeat(value, position));
}

export function fastFormula(
  context: Context,
  formula: Formula,
  operands: readonly Operand[],
  values: readonly Expression[],
): FastPath {
  const terms = operands.map((operand, position) => termOf(operand, values[position]));
  const leaves = distinct(terms.map(({ value }) => value));
  // `2.0` is as likely a factor as `2.5`. Any other operand that is no bare number makes the result NaN.
  const opensBoxes =
    terms.length > 2 ||
    terms.some((term) => term.isFloat) ||
    (typeof formula !== "number" && /Mult|Div/.test(formula.op));
  const opened = (value: Expression): Expression =>
    opensBoxes ? js.conditional(isNumber(value), value, js.optionalMember(value, "unboxed")) : value;
  const guards = opensBoxes ? [] : leaves.map(isNumber);
  const isFloat = (part: Formula): boolean =>
    typeof part === "number" ? terms[part].isFloat : part.op === "Div" || isFloat(part.left) || isFloat(part.right);
  const checked = (value: Expression, test: (held: Expression) => Expression): Expression => {
    const held = value.type === "Identifier" || js.isLiteral(value) ? value : context.temporary();
    guards.push(test(held === value ? value : js.assign(held, value)));
    return held;
  };
  let multiplies = false;
  const compute = (part: Formula, mustBeExact: boolean): Expression => {
    if (typeof part === "number") return opened(terms[part].value);
    const betweenInts = !isFloat(part.left) && !isFloat(part.right);
    const left = compute(part.left, betweenInts);
    let right = compute(part.right, betweenInts);
    if (part.op === "Div" && !js.numberOf(right))
      right = checked(right, (divisor) => js.binary(divisor, "!==", js.number(0)));
    multiplies ||= part.op === "Mult" && !((js.numberOf(left) ?? 0) > 0 || (js.numberOf(right) ?? 0) > 0);
    const value = js.binary(left, OPERATORS[part.op]!, right);
    return mustBeExact
      ? checked(value, (step) => js.binary(js.invoke(js.id("Math"), "abs", step), "<", js.number(2 ** 53)))
      : value;
  };
  const value = compute(formula, false);
  const result = context.temporary();
  // Adding zero turns the -0 of `0 * -1` into 0.
  const computed = multiplies && !isFloat(formula) ? js.binary(value, "+", js.number(0)) : value;
  const fractional = js.binary(js.invoke(js.id("Math"), "floor", js.assign(result, computed)), "<", result);
  const integral = js.and(...[result, ...leaves].map((part) => isSmallInt(context, part)));
  return [js.and(...guards, isFloat(formula) ? fractional : js.or(fractional, integral)), result];
}

/**
 * The formula's low 32 bits, which are exact however far it overflows. Hashes and random generators keep only those.
 *   (a * b + c) & 0xFFFFFFFF   ->   (Math.imul(a, b) + (c | 0)) >>> 0
 */
export function lowBits(
  context: Context,
  formula: Formula,
  mask: number,
  values: readonly Expression[],
): FastPath | undefined {
  const divides = (part: Formula): boolean =>
    typeof part !== "number" && (part.op === "Div" || divides(part.left) || divides(part.right));
  if (divides(formula)) return undefined;
  const compute = (part: Formula): Expression => {
    if (typeof part === "number") return js.binary(values[part], "|", js.number(0));
    const [left, right] = [compute(part.left), compute(part.right)];
    return part.op === "Mult"
      ? js.invoke(js.id("Math"), "imul", left, right)
      : js.binary(left, OPERATORS[part.op]!, right);
  };
  const kept = js.binary(js.binary(compute(formula), "&", js.number(mask | 0)), ">>>", js.number(0));
  return [js.and(...distinct(values).map((value) => isSmallInt(context, value))), kept];
}
