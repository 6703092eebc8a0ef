// f-strings and t-strings.
import type { Constant, FormattedValue, Interpolation, TemplateStr } from "../parse/ast.ts";
import type { Context, Helper } from "./context.ts";
import { lowerExpression } from "./expressions.ts";
import * as js from "./js.ts";
import type { Expression } from "./js.ts";
import { lowerConstant } from "./literals.ts";
import { lowerInOrder, type Operand } from "./operands.ts";

const CONVERSIONS: Record<string, Helper | undefined> = { s: "str", r: "repr", a: "ascii" };

function lowerField(context: Context, { value, conversion, format_spec }: FormattedValue): Expression {
  const convert = CONVERSIONS[String.fromCharCode(conversion)];
  if (format_spec === null) return context.runtime(convert ?? "formatPlain", lowerExpression(context, value));
  const converted: Operand = convert ? () => context.runtime(convert, lowerExpression(context, value)) : value;
  return context.runtime("format", ...lowerInOrder(context, [converted, format_spec]));
}

/** f"{a}!"   ->   $formatPlain(a) + "!" */
export function lowerJoinedStr(context: Context, parts: readonly (Constant | FormattedValue)[]): Expression {
  const operands = parts.map((part): Operand => (part.kind === "Constant" ? part : () => lowerField(context, part)));
  const pieces = lowerInOrder(context, operands);
  if (pieces.length > 64) return js.invoke(js.array(pieces), "join", js.string(""));
  if (pieces.length === 0) return js.string("");
  const joined = pieces.reduce((text, piece) => js.binary(text, "+", piece));
  return context.hot && pieces.length > 2 ? context.runtime("flat", joined) : joined;
}

function lowerInterpolation(context: Context, { value, str, conversion, format_spec }: Interpolation): Expression {
  const letter = conversion < 0 ? js.NULL : js.string(String.fromCharCode(conversion));
  return context.runtime(
    "interpolation",
    ...lowerInOrder(context, [value, js.string(str), letter, format_spec ?? js.string("")]),
  );
}

/** The tuple of strings is the same object on every evaluation, so that processors can cache on it. */
export function lowerTemplateStr(context: Context, { values }: TemplateStr): Expression {
  const strings = [""];
  const interpolations: Operand[] = [];
  for (const part of values) {
    if (part.kind === "Interpolation") {
      interpolations.push(() => lowerInterpolation(context, part));
      strings.push("");
    } else if (part.value.type === "str") strings[strings.length - 1] += part.value.value;
  }
  const fixed = lowerConstant(context, { type: "tuple", items: strings.map((value) => ({ type: "str", value })) });
  return context.runtime("template", fixed, js.array(lowerInOrder(context, interpolations)));
}
