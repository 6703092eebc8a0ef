// Unary and binary operators.
import { constantOf } from "../analyze/constants.ts";
import type { BinOp, Expr, Operator, UnaryOp } from "../parse/ast.ts";
import { FAST_PATHS, type Term } from "./arithmetic.ts";
import { lowerTest } from "./conditions.ts";
import type { Context, Helper } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { isNumber } from "./guards.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";
import { lowerInOrder, type Operand, withOperands } from "./operands.ts";

const HELPERS: Record<Operator, readonly [plain: Helper, inPlace: Helper]> = {
  Add: ["add", "iadd"],
  Sub: ["sub", "isub"],
  Mult: ["mul", "imul"],
  MatMult: ["matmul", "imatmul"],
  Div: ["truediv", "itruediv"],
  FloorDiv: ["floordiv", "ifloordiv"],
  Mod: ["mod", "imod"],
  Pow: ["pow", "ipow"],
  LShift: ["lshift", "ilshift"],
  RShift: ["rshift", "irshift"],
  BitAnd: ["and", "iand"],
  BitOr: ["or", "ior"],
  BitXor: ["xor", "ixor"],
};

const NEVER_NUMBERS = new Set(["List", "Tuple", "Set", "Dict", "ListComp", "SetComp", "DictComp", "JoinedStr"]);

/** Whether a fast path for numbers could ever apply to it. */
export function mayBeNumber(operand: Operand): boolean {
  if (typeof operand === "function" || !("kind" in operand)) return true;
  const constant = constantOf(operand);
  if (constant?.type === "int") return Number.isSafeInteger(Number(constant.value));
  return constant ? constant.type === "float" : !NEVER_NUMBERS.has(operand.kind);
}

export function termOf(operand: Operand, value: Expression): Term {
  const constant = typeof operand !== "function" && "kind" in operand ? constantOf(operand) : undefined;
  return constant?.type === "float" ? { value: js.number(constant.value), isFloat: true } : { value, isFloat: false };
}

export function lowerOperation(
  context: Context,
  left: Operand,
  op: Operator,
  right: Operand,
  inPlace = false,
): Expression {
  const helper = HELPERS[op][inPlace ? 1 : 0];
  const row = context.hot && mayBeNumber(left) && mayBeNumber(right) ? FAST_PATHS[op] : undefined;
  if (row === undefined) return context.runtime(helper, ...lowerInOrder(context, [left, right]));
  return withOperands(context, [left, right], (a, b) => {
    const general = context.runtime(helper, a, b);
    const fast = row(context, termOf(left, a), termOf(right, b));
    return fast ? js.conditional(fast[0], fast[1], general) : general;
  });
}

/** Beyond this, `a + b + c + ...` becomes one statement for each step, so that nothing has to recurse over it. */
const LONGEST_NESTED_CHAIN = 24;

export function lowerBinOp(context: Context, node: BinOp): Expression {
  const chain: BinOp[] = [];
  let first: Expr = node;
  for (; first.kind === "BinOp"; first = first.left) chain.push(first);
  if (chain.length <= LONGEST_NESTED_CHAIN) return lowerOperation(context, node.left, node.op, node.right);
  const result = context.variable(lowerExpression(context, first));
  for (const { op, right } of chain.reverse()) {
    context.run(js.assign(result, context.runtime(HELPERS[op][0], result, lowerExpression(context, right))));
  }
  return result;
}

export function lowerUnaryOp(context: Context, { op, operand }: UnaryOp): Expression {
  if (op === "Not") return js.not(lowerTest(context, operand));
  if (op === "USub" && context.hot) {
    // Subtracting from zero never gives -0.
    return withOperands(context, [operand], (value) =>
      js.conditional(isNumber(value), js.binary(js.number(0), "-", value), context.runtime("neg", value)),
    );
  }
  return context.runtime(op === "USub" ? "neg" : op === "UAdd" ? "pos" : "invert", lowerExpression(context, operand));
}
