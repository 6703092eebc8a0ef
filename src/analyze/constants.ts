// Folds the expressions whose value is known: literals, simple arithmetic on them, and tuples of those.
import type { BinOp, ConstantValue, Expr, UnaryOp } from "../parse/ast.ts";

export type KnownValue = ConstantValue | { type: "tuple"; items: KnownValue[] };

const MOST_BITS = 256n;

function foldUnary(op: UnaryOp["op"], operand: KnownValue | undefined): KnownValue | undefined {
  if (operand?.type === "float" && op === "USub") return { type: "float", value: -operand.value };
  if (operand?.type !== "int" || op === "Not") return undefined;
  return { type: "int", value: op === "USub" ? -operand.value : op === "Invert" ? ~operand.value : operand.value };
}

function foldInts(a: bigint, op: BinOp["op"], b: bigint): bigint | undefined {
  if (op === "Add") return a + b;
  if (op === "Sub") return a - b;
  if (op === "Mult") return a * b;
  if (op === "BitOr") return a | b;
  if (b < 0n || b > MOST_BITS) return undefined;
  return op === "Pow" ? a ** b : op === "LShift" ? a << b : undefined;
}

function foldFloats(a: number, op: BinOp["op"], b: number): number | undefined {
  if (op === "Div") return b === 0 ? undefined : a / b;
  return op === "Add" ? a + b : op === "Sub" ? a - b : op === "Mult" ? a * b : undefined;
}

function exactDouble(known: KnownValue): number | undefined {
  if (known.type === "float") return known.value;
  return known.type === "int" && Number.isSafeInteger(Number(known.value)) ? Number(known.value) : undefined;
}

function foldBinary(left: KnownValue, op: BinOp["op"], right: KnownValue): KnownValue | undefined {
  if (left.type === "int" && right.type === "int" && op !== "Div") {
    const small = [left.value, right.value].every((value) => BigInt.asIntN(Number(MOST_BITS), value) === value);
    const value = small ? foldInts(left.value, op, right.value) : undefined;
    return value === undefined ? undefined : { type: "int", value };
  }
  const [a, b] = [exactDouble(left), exactDouble(right)];
  const value = a === undefined || b === undefined ? undefined : foldFloats(a, op, b);
  return value === undefined || Number.isNaN(value) ? undefined : { type: "float", value };
}

/** Deeper than this nothing is folded, which keeps the work linear in a long chain of operators. */
const DEEPEST = 8;

export function constantOf(node: Expr, depth = 0): KnownValue | undefined {
  if (node.kind === "Constant") return node.value;
  if (depth === DEEPEST) return undefined;
  if (node.kind === "UnaryOp") return foldUnary(node.op, constantOf(node.operand, depth + 1));
  if (node.kind === "BinOp") {
    const right = constantOf(node.right, depth + 1);
    const left = right && constantOf(node.left, depth + 1);
    return left && right && foldBinary(left, node.op, right);
  }
  if (node.kind !== "Tuple" || node.ctx !== "Load") return undefined;
  const items: KnownValue[] = [];
  for (const element of node.elts) {
    const item = constantOf(element, depth + 1);
    if (item === undefined) return undefined;
    items.push(item);
  }
  return { type: "tuple", items };
}

/** The text of a string literal. */
export function textOf(node: Expr | null | undefined): string | undefined {
  return node?.kind === "Constant" && node.value.type === "str" ? node.value.value : undefined;
}
