// One link of a comparison.
import { constantOf, textOf } from "../analyze/constants.ts";
import type { CompareOperator } from "../parse/ast.ts";
import type { Context, Helper } from "./context.ts";
import { withFloatDifference } from "./float-formulas.ts";
import { generalFormula } from "./formulas.ts";
import { isLikelyFloat, isNumber, mayBeNumber, termOf } from "./guards.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";
import { lowerContainer } from "./literals.ts";
import { isPython, lowerInOrder, type Operand, withOperands } from "./operands.ts";
import { shortcutOf } from "./shortcuts.ts";

type Rich = Exclude<CompareOperator, "Is" | "IsNot" | "In" | "NotIn">;

const RICH: Record<Rich, readonly [Helper, "===" | "!==" | "<" | "<=" | ">" | ">="]> = {
  Eq: ["eq", "==="],
  NotEq: ["ne", "!=="],
  Lt: ["lt", "<"],
  LtE: ["le", "<="],
  Gt: ["gt", ">"],
  GtE: ["ge", ">="],
};

export function givesBool(op: CompareOperator): op is Exclude<CompareOperator, Rich> {
  return !(op in RICH);
}

function isText(operand: Operand): boolean {
  return isPython(operand) && constantOf(operand)?.type === "str";
}

function lowerRich(context: Context, left: Operand, op: Rich, right: Operand, asTest: boolean): Expression {
  const [helper, operator] = RICH[op];
  const general = (a: Expression, b: Expression): Expression => {
    if (asTest && (op === "Eq" || op === "NotEq")) return context.runtime(op === "Eq" ? "isEqual" : "isUnequal", a, b);
    const result = context.runtime(helper, a, b);
    return asTest ? context.runtime("truth", result) : result;
  };
  const textual = (op === "Eq" || op === "NotEq") && isText(right);
  if (!context.hot || !(textual || (mayBeNumber(left) && mayBeNumber(right)))) {
    const [a, b] = lowerInOrder(context, [left, right]);
    return general(a, b);
  }
  if (!textual && (isLikelyFloat(context, left) || isLikelyFloat(context, right))) {
    return withFloatDifference(context, left, right, ({ test, double, formula, values }) => {
      const [a, b] = [formula.left, formula.right].map((side) => generalFormula(context, side, values));
      return js.conditional(test, js.binary(double, operator, js.number(0)), general(a, b));
    });
  }
  return withOperands(context, [left, right], (a, b) => {
    const x = termOf(left, a).value;
    const y = termOf(right, b).value;
    const guard = textual ? js.typeIs(a, "string") : js.and(isNumber(x), isNumber(y));
    return js.conditional(guard, js.binary(x, operator, y), general(a, b));
  });
}

/** The items of a short display of strings, or of small ints: `===` finds an item of that type among them. */
function fewAlike(container: Operand): ["string" | "number", Expression[]] | undefined {
  if (!isPython(container) || (container.kind !== "Tuple" && container.kind !== "List" && container.kind !== "Set"))
    return undefined;
  const items = container.elts.map(constantOf);
  if (items.length === 0 || items.length > 6) return undefined;
  if (items.every((item) => item?.type === "str")) return ["string", items.map(({ value }) => js.string(value))];
  const small = items.flatMap((item) => (item?.type === "int" && item.value ** 2n < 2n ** 62n ? [item.value] : []));
  return small.length === items.length ? ["number", small.map((value) => js.number(Number(value)))] : undefined;
}

function lowerMembership(context: Context, left: Operand, right: Operand): Expression {
  const container = isPython(right) ? (): Expression => lowerContainer(context, right) : right;
  if (!context.hot) return context.runtime("isIn", ...lowerInOrder(context, [left, container]));
  const text = isPython(right) ? textOf(right) : undefined;
  // Without surrogates, a match cannot start or end inside a character.
  if (text !== undefined && !/[\ud800-\udfff]/.test(text)) {
    return withOperands(context, [left], (item) =>
      js.conditional(
        js.typeIs(item, "string"),
        js.invoke(js.string(text), "includes", item),
        context.runtime("isIn", item, js.string(text)),
      ),
    );
  }
  const few = fewAlike(right);
  if (few !== undefined) {
    return withOperands(context, [left], (item) =>
      js.conditional(
        js.typeIs(item, few[0]),
        js.or(...few[1].map((value) => js.same(item, value))),
        context.runtime("isIn", item, ...lowerInOrder(context, [container])),
      ),
    );
  }
  const isDisplay = isPython(right) && !mayBeNumber(right);
  return withOperands(context, [left, isDisplay ? container : right], (item, items) =>
    js.call(shortcutOf(context, "isIn", items), [item, items]),
  );
}

function lowerIdentity(context: Context, left: Operand, right: Operand): Expression {
  const isPlain = [left, right].some(
    (side) => isPython(side) && side.kind === "Constant" && side.value.type !== "float",
  );
  if (context.hot && !isPlain)
    return withOperands(context, [left, right], (a, b) =>
      js.or(js.same(a, b), js.call(context.helper("areSameFloats"), [a, b])),
    );
  const [a, b] = lowerInOrder(context, [left, right]);
  return js.isLiteral(a) || js.isLiteral(b) ? js.same(a, b) : context.runtime("identical", a, b);
}

/** With `asTest`, the result is a JavaScript boolean. */
export function lowerComparison(
  context: Context,
  left: Operand,
  op: CompareOperator,
  right: Operand,
  asTest: boolean,
): Expression {
  if (!givesBool(op)) return lowerRich(context, left, op, right, asTest);
  if (op === "In" || op === "NotIn") {
    const found = lowerMembership(context, left, right);
    return op === "In" ? found : js.not(found);
  }
  const same = lowerIdentity(context, left, right);
  return op === "Is" ? same : js.not(same);
}
