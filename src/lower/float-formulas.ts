// A formula over floats. An operand that is not what the formula expects is read as NaN, so one test serves for all.
//
//   x * t + 0.5   ->   ($1 = x$float * (typeof t === "number" ? t : $asFloat(t)) + 0.5) === $1 ? <$1 as a value> : <general>
//
// Each step must have a float on one side, or be exact between ints. Then doubles give Python's result.
import type { Context } from "./context.ts";
import { type Formula, formulaOf, isInert, leavesOf, type Step, SYMBOLS } from "./formulas.ts";
import { isFractional, isLikelyFloat, isNumber, termOf } from "./guards.ts";
import { intFormula, isOverInts } from "./int-formulas.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";
import { isPython, type Operand, withOperands } from "./operands.ts";
import { doubleOf, reboxed, unboxedVariable } from "./unboxed.ts";

export interface FloatPath {
  /** Holds when `double` is the result. */
  test: Expression;
  double: Expression;
  formula: Step<Formula>;
  /** The operands as Python values, for the general operators. */
  values: Expression[];
}

interface Leaf {
  /** A double where `isDouble`, and else a Python value. */
  value: Expression;
  isDouble: boolean;
  isLikely: boolean;
}

class FloatFormula {
  readonly guards: Expression[] = [];
  private readonly context: Context;
  private readonly leaves: readonly Leaf[];

  constructor(context: Context, leaves: readonly Leaf[]) {
    this.context = context;
    this.leaves = leaves;
  }

  /** Whether it will be computed as a float, whatever its neighbour is. */
  private givesFloat(part: Formula): boolean {
    if (typeof part === "number") return this.leaves[part].isDouble;
    return !isOverInts(part) || leavesOf(part).some((leaf) => this.leaves[leaf].isLikely);
  }

  private checked(value: Expression, differsFrom: number): Expression {
    if ((js.numberOf(value) ?? differsFrom) !== differsFrom) return value;
    const held = this.context.temporary();
    this.guards.push(js.binary(js.assign(held, value), "!==", js.number(differsFrom)));
    return held;
  }

  /** A part as a double. With `mustBeFloat`, an int gives NaN. */
  read(part: Formula, mustBeFloat = false): Expression {
    if (typeof part !== "number" && this.givesFloat(part)) return this.step(part);
    if (typeof part === "number") {
      const { value, isDouble } = this.leaves[part];
      const isReady = isDouble || (!mustBeFloat && js.numberOf(value) !== undefined);
      if (isReady) return value;
      const isBare = mustBeFloat ? js.and(isNumber(value), isFractional(value)) : isNumber(value);
      return js.conditional(isBare, value, this.context.runtime("asFloat", value));
    }
    if (mustBeFloat) return js.id("NaN");
    const [guard, value] = intFormula(
      this.context,
      part,
      this.leaves.map((leaf) => leaf.value),
    );
    this.guards.push(guard);
    return value;
  }

  private power({ left, right }: Step<Formula>): Expression {
    // Adding zero gives the root of -0.0 the sign that `pow` gives it.
    if (js.numberOf(this.leaves[right as number].value) !== 2)
      return js.binary(js.invoke(js.id("Math"), "sqrt", this.read(left)), "+", js.number(0));
    const base = this.context.temporary();
    // A square that overflows must raise.
    return this.checked(js.binary(js.assign(base, this.read(left, true)), "*", base), Infinity);
  }

  step(part: Step<Formula>): Expression {
    const { left, op, right } = part;
    if (op === "Pow") return this.power(part);
    if (op === "Div") return js.binary(this.read(left), "/", this.checked(this.read(right), 0));
    const hasFloat = this.givesFloat(left) || this.givesFloat(right);
    const trustsLeft = typeof left === "number" && this.leaves[left].isLikely;
    return js.binary(
      this.read(left, !hasFloat && trustsLeft),
      SYMBOLS[op]!,
      this.read(right, !hasFloat && !trustsLeft),
    );
  }
}

function withLeaves(
  context: Context,
  step: Step<Operand>,
  compute: (floats: FloatFormula, formula: Step<Formula>) => Expression,
  build: (path: FloatPath) => Expression,
): Expression {
  const operands: Operand[] = [];
  const formula = formulaOf(context, operands, step);
  const variables = operands.map((operand) =>
    isPython(operand) && isInert(context, operand) ? unboxedVariable(context, operand) : undefined,
  );
  const evaluated = operands.map((operand, at) => (variables[at] ? doubleOf(variables[at]) : operand));
  return withOperands(context, evaluated, (...values) => {
    const leaves = operands.map((operand, at): Leaf => {
      const { value, isFloat } = termOf(operand, values[at]);
      return { value, isDouble: isFloat || variables[at] !== undefined, isLikely: isLikelyFloat(context, operand) };
    });
    const floats = new FloatFormula(context, leaves);
    const computed = compute(floats, formula);
    const double = context.temporary();
    const test = js.and(...floats.guards, js.same(js.assign(double, computed), double));
    return build({
      test,
      double,
      formula,
      values: values.map((value, at) => (variables[at] ? reboxed(context, variables[at]) : value)),
    });
  });
}

export function withFloatResult(
  context: Context,
  step: Step<Operand>,
  build: (path: FloatPath) => Expression,
): Expression {
  return withLeaves(context, step, (floats, formula) => floats.step(formula), build);
}

/** `double` has the sign of `left - right`, which is how the two compare. */
export function withFloatDifference(
  context: Context,
  left: Operand,
  right: Operand,
  build: (path: FloatPath) => Expression,
): Expression {
  const subtract = (floats: FloatFormula, formula: Step<Formula>): Expression =>
    js.binary(floats.read(formula.left), "-", floats.read(formula.right));
  return withLeaves(context, { left, op: "Sub", right }, subtract, build);
}
