// Assignment, unpacking and `del`.
import { constantOf } from "../analyze/constants.ts";
import { isSelf } from "../analyze/facts.ts";
import type { Scope } from "../analyze/scopes.ts";
import type { Assign, Attribute, AugAssign, Expr } from "../parse/ast.ts";
import type { Context } from "./context.ts";
import { isPlainArray } from "./guards.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";
import { deleteMember, readAttribute, readItem, writeAttribute, writeItem, writeSubscript } from "./members.ts";
import { isPython, lowerInOrder, type Operand, settle } from "./operands.ts";
import { isFloatOperation, isShortChain, lowerFloatOperation, lowerOperation, type Operation } from "./operators.ts";
import { doubleOf, unboxedVariable, unboxing } from "./unboxed.ts";
import { deleteName, placeOf, storeName } from "./variables.ts";

function noteStaticAttribute(context: Context, { value, attr }: Attribute): void {
  if (!isSelf(value)) return;
  let scope: Scope | null | undefined = context.scope.parent;
  while (scope && scope.kind !== "class") scope = scope.parent;
  if (scope) context.file.staticAttributes.get(scope)?.add(attr);
}

const isStarred = (node: Expr): boolean => node.kind === "Starred";

/** The elements of a display that can be assigned one by one, with no tuple in between. */
function matchingElements(targets: readonly Expr[], value: Operand): Expr[] | undefined {
  if (!isPython(value) || (value.kind !== "Tuple" && value.kind !== "List")) return undefined;
  return value.elts.length === targets.length && ![...targets, ...value.elts].some(isStarred) ? value.elts : undefined;
}

/** Assigns values that were all evaluated beforehand. */
function assignEach(context: Context, targets: readonly Expr[], values: readonly Expression[]): void {
  targets.forEach((target, position) =>
    assignTo(context, target.kind === "Starred" ? target.value : target, values[position]),
  );
}

/** The operation, if its result can go to the target as a bare double. */
function floatOperationFor(context: Context, target: Expr, value: Operand): Operation | undefined {
  if (!isPython(value) || value.kind !== "BinOp" || !unboxedVariable(context, target) || constantOf(value))
    return undefined;
  return value.line === value.endLine &&
    value.line === context.frame.line &&
    isShortChain(value) &&
    isFloatOperation(context, value)
    ? value
    : undefined;
}

/** Gives the double, and leaves any other result in `other`. */
function lowerUnboxed(context: Context, operation: Operation, other: Expression): Expression {
  return lowerFloatOperation(
    context,
    operation,
    (double) => double,
    (value) => unboxing(context, js.assign(other, value)),
  );
}

function storeUnboxed(context: Context, target: Expr, operation: Operation): void {
  const variable = unboxedVariable(context, target)!;
  context.run(js.assign(doubleOf(variable), lowerUnboxed(context, operation, placeOf(context, variable)!)));
}

/** Evaluates a value now, and gives the function that assigns it. */
function evaluateFor(context: Context, target: Expr, value: Expr): () => void {
  const operation = floatOperationFor(context, target, value);
  if (operation === undefined) {
    const kept = context.keep(lowerInOrder(context, [value])[0]);
    return () => assignTo(context, target, kept);
  }
  const variable = unboxedVariable(context, target)!;
  const other = context.variable();
  const double = context.keep(context.releasing(() => lowerUnboxed(context, operation, other)));
  return () =>
    context.run(js.sequence(js.assign(placeOf(context, variable)!, other), js.assign(doubleOf(variable), double)));
}

function unpackInto(context: Context, targets: readonly Expr[], value: Operand): void {
  const elements = matchingElements(targets, value);
  if (elements) {
    const stores = elements.map((element, position) => evaluateFor(context, targets[position], element));
    return stores.forEach((store) => store());
  }
  const star = targets.findIndex(isStarred);
  const count = js.number(targets.length);
  let items: Expression;
  // Beside many loads a call costs little, and V8 optimizes no function whose code is too long.
  if (star >= 0 || !context.hot || targets.length > 6) {
    const source = lowerInOrder(context, [value]);
    items =
      star < 0
        ? context.runtime("unpack", ...source, count)
        : context.runtime("unpackStarred", ...source, js.number(star), count);
  } else {
    const source = settle(context, value);
    const ready = js.and(isPlainArray(source), js.same(js.member(source, "length"), count));
    items = js.conditional(ready, source, context.runtime("unpack", source, count));
  }
  // Storing to anything but a name can run code that changes the list being unpacked.
  const onlyNames = targets.every((target) => target.kind === "Name");
  const array = onlyNames ? context.temporary() : context.keep(items, "$items");
  if (onlyNames) context.run(js.assign(array, items));
  const values = targets.map((_, position) => js.element(array, position));
  assignEach(context, targets, onlyNames ? values : values.map((item) => context.keep(item)));
}

/** Evaluates `value`, and then whatever the target needs. */
export function assignTo(context: Context, target: Expr, value: Operand): void {
  context.releasing(() => {
    const operation = floatOperationFor(context, target, value);
    if (operation) storeUnboxed(context, target, operation);
    else if (target.kind === "Name") context.run(storeName(context, target.id, lowerInOrder(context, [value])[0]));
    else if (target.kind === "Subscript") context.run(writeSubscript(context, value, target));
    else if (target.kind === "Attribute") {
      noteStaticAttribute(context, target);
      context.run(writeAttribute(context, value, target.value, context.scope.mangle(target.attr)));
    } else if (target.kind === "Tuple" || target.kind === "List") unpackInto(context, target.elts, value);
  });
}

export function lowerAssign(context: Context, { targets, value }: Assign): void {
  const shared = targets.length === 1 ? value : context.keep(lowerInOrder(context, [value])[0]);
  for (const target of targets) assignTo(context, target, shared);
}

export function lowerAugAssign(context: Context, { target, op, value }: AugAssign): void {
  const operation = { left: target, op, right: value, inPlace: true };
  if (unboxedVariable(context, target) && isFloatOperation(context, operation))
    return storeUnboxed(context, target, operation);
  if (target.kind === "Name") return assignTo(context, target, () => lowerOperation(context, operation));
  const updated = (read: () => Expression) => (): Expression =>
    lowerOperation(context, { ...operation, left: Object.assign(read, { standsFor: target }) });
  const owner = settle(context, target.value);
  if (target.kind === "Attribute") {
    const name = context.scope.mangle(target.attr);
    return context.run(
      writeAttribute(
        context,
        updated(() => readAttribute(context, owner, name)),
        owner,
        name,
      ),
    );
  }
  const key = settle(context, target.slice);
  context.run(
    writeItem(
      context,
      updated(() => readItem(context, owner, key)),
      owner,
      key,
    ),
  );
}

export function lowerDelete(context: Context, targets: readonly Expr[]): void {
  for (const target of targets) {
    if (target.kind === "Name") deleteName(context, target.id);
    else if (target.kind === "Tuple" || target.kind === "List") lowerDelete(context, target.elts);
    else if (target.kind === "Attribute" || target.kind === "Subscript") context.run(deleteMember(context, target));
  }
}
