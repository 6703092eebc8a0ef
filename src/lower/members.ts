// Attributes and subscripts. runtime/core/inline-cache.ts describes the keys that the inline paths read.
import type { Attribute, Expr, Subscript } from "../parse/ast.ts";
import type { Context } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import { cachedOr, isPresent, isAtLeast, isNumber, isPlainArray, isPlainList, mayBeNumber } from "./guards.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";
import { expectsMiss, unlessMissed } from "./local-catch.ts";
import { lowerInOrder, type Operand, withOperands } from "./operands.ts";
import { callShortcut } from "./shortcuts.ts";

/** o.x   ->   o != null && ($1 = o.$x) !== undefined ? $1 : $getattr(o, "x") */
export function readAttribute(context: Context, owner: Operand, name: string): Expression {
  if (!context.hot) return context.runtime("getattr", ...lowerInOrder(context, [owner]), js.string(name));
  const mayMiss = expectsMiss(context, "AttributeError");
  const value = withOperands(context, [owner], (self) =>
    cachedOr(
      context,
      self,
      `$${name}`,
      context.runtime(mayMiss ? "attributeOrMiss" : "getattr", self, js.string(name)),
    ),
  );
  return mayMiss ? unlessMissed(context, value) : value;
}

export function lowerAttribute(context: Context, node: Attribute): Expression {
  return readAttribute(context, node.value, context.scope.mangle(node.attr));
}

/** o.x = v   ->   o != null && o.set$x ? o.$x = v : $setattr(o, "x", v) */
export function writeAttribute(context: Context, value: Operand, owner: Operand, name: string): Expression {
  return withOperands(context, [value, owner], (stored, self) => {
    const general = context.runtime("setattr", self, js.string(name), stored);
    if (!context.hot) return general;
    return js.conditional(
      js.and(isPresent(self), js.member(self, `set$${name}`)),
      js.assign(js.member(self, `$${name}`), stored),
      general,
    );
  });
}

/** A test that the key can index an array, and the index. Reading a bad one gives `undefined`. */
function arrayIndex(container: Expression, key: Expression): [Expression, Expression] {
  const known = js.numberOf(key) ?? 0;
  if (known < 0) return [js.boolean(true), js.binary(js.member(container, "length"), "-", js.number(-known))];
  return [js.and(isNumber(key), isAtLeast(key, 0)), key];
}

function mayBeIndex(context: Context, key: Operand): boolean {
  return context.hot && mayBeNumber(key);
}

/** xs[i]   ->   xs != null && xs.constructor === Array && ... && ($1 = xs[i]) !== undefined ? $1 : $getitem(xs, i) */
export function readItem(context: Context, container: Operand, key: Operand): Expression {
  const mayMiss = expectsMiss(context, "KeyError") || expectsMiss(context, "IndexError");
  if (!context.hot) return context.runtime("getitem", ...lowerInOrder(context, [container, key]));
  const value = withOperands(context, [container, key], (items, position) => {
    const general = mayMiss
      ? context.runtime("itemOrMiss", items, position)
      : callShortcut(context, "getitem", items, position);
    if (!mayBeIndex(context, key)) return general;
    const [valid, index] = arrayIndex(items, position);
    const item = context.temporary();
    const guard = js.and(isPlainArray(items), valid, js.isDefined(js.assign(item, js.element(items, index))));
    return js.conditional(guard, item, general);
  });
  return mayMiss ? unlessMissed(context, value) : value;
}

function isMinusOne(node: Expr): boolean {
  if (node.kind !== "UnaryOp" || node.op !== "USub" || node.operand.kind !== "Constant") return false;
  return node.operand.value.type === "int" && node.operand.value.value === 1n;
}

export function lowerSubscript(context: Context, { value, slice }: Subscript): Expression {
  if (slice.kind !== "Slice" || (slice.step !== null && !isMinusOne(slice.step)))
    return readItem(context, value, slice);
  const operands = lowerInOrder(context, [value, slice.lower ?? js.NULL, slice.upper ?? js.NULL]);
  return context.runtime(slice.step === null ? "getslice" : "getReversedSlice", ...operands);
}

export function writeSubscript(context: Context, value: Operand, { value: container, slice }: Subscript): Expression {
  if (slice.kind !== "Slice" || slice.step !== null) return writeItem(context, value, container, slice);
  const operands = lowerInOrder(context, [value, container, slice.lower ?? js.NULL, slice.upper ?? js.NULL]);
  return context.runtime("setslice", ...operands);
}

export function writeItem(context: Context, value: Operand, container: Operand, key: Operand): Expression {
  return withOperands(context, [value, container, key], (stored, items, position) => {
    const general = callShortcut(context, "setitem", items, position, stored);
    if (!mayBeIndex(context, key)) return general;
    const [valid, index] = arrayIndex(items, position);
    const slot = js.element(items, index);
    return js.conditional(js.and(isPlainList(items), valid, js.isDefined(slot)), js.assign(slot, stored), general);
  });
}

export function deleteMember(context: Context, node: Attribute | Subscript): Expression {
  const owner: Expr = node.value;
  if (node.kind === "Subscript") return context.runtime("delitem", ...lowerInOrder(context, [owner, node.slice]));
  return context.runtime("delattr", lowerExpression(context, owner), js.string(context.scope.mangle(node.attr)));
}
