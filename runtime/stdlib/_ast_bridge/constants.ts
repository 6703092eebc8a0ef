import type { ConstantValue, Expr, Span } from "../../../src/parse/ast.ts";
import {
  Ellipsis,
  FloatBox,
  floatValue,
  intValue,
  isPlainArray,
  isTuple,
  notImplementedError,
  toArray,
  typeError,
  typeName,
  type Value,
} from "../../core/index.ts";
import { PyBytes, requireBuffer } from "../../types/bytes/bytes.ts";
import { PyComplex } from "../../types/complex/complex.ts";
import { PyFrozenSet } from "../../types/set/set.ts";

/** An `ast.Constant` may hold what no literal can, such as `-1` or a tuple. That becomes an expression of literals. */
export function constantExpression(value: Value, span: Span): Expr {
  const literal = (constant: ConstantValue): Expr => ({ kind: "Constant", value: constant, ...span });
  const negated = (operand: Expr): Expr => ({ kind: "UnaryOp", op: "USub", operand, ...span });
  const real = (number: number): Expr => {
    const size = literal({ type: "float", value: Math.abs(number) });
    return number < 0 || Object.is(number, -0) ? negated(size) : size;
  };
  if (value === null) return literal({ type: "None" });
  if (value === Ellipsis) return literal({ type: "Ellipsis" });
  if (typeof value === "boolean") return literal({ type: "bool", value });
  if (typeof value === "string") return literal({ type: "str", value });
  if (typeof value === "number" || typeof value === "bigint" || value.constructor === FloatBox) {
    const whole = intValue(value);
    if (whole === undefined) return real(floatValue(value)!);
    return whole < 0
      ? negated(literal({ type: "int", value: -BigInt(whole) }))
      : literal({ type: "int", value: BigInt(whole) });
  }
  if (value.constructor === PyBytes) return literal({ type: "bytes", value: [...requireBuffer(value)] });
  if (value.constructor === PyComplex) {
    const { re, im } = value as PyComplex;
    const right = literal({ type: "complex", value: Math.abs(im) });
    const op = im < 0 || Object.is(im, -0) ? "Sub" : "Add";
    return Object.is(re, 0) && op === "Add" ? right : { kind: "BinOp", left: real(re), op, right, ...span };
  }
  if (isPlainArray(value) && isTuple(value))
    return { kind: "Tuple", elts: value.map((item) => constantExpression(item, span)), ctx: "Load", ...span };
  if (value.constructor === PyFrozenSet) {
    toArray(value).forEach((item) => constantExpression(item, span));
    throw notImplementedError("py2js cannot compile a Constant that holds a frozenset");
  }
  throw typeError(`got an invalid type in Constant: ${typeName(value)}`);
}
