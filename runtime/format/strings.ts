// `str.__format__`.
import { valueError } from "../core/index.ts";
import { codePointLength, sliceCodePoints } from "../types/str/code-points.ts";
import { type FormatSpec, groupingError, pad, parseSpec, unknownCode } from "./spec.ts";

function numericOption({ sign, noNegativeZero, alternate, align }: FormatSpec): string {
  if (sign !== "") return sign === " " ? "Space" : "Sign";
  if (noNegativeZero) return "Negative zero coercion (z)";
  if (alternate) return "Alternate form (#)";
  return align === "=" ? "'=' alignment" : "";
}

export function formatString(text: string, specText: string, typeName = "str"): string {
  const spec = parseSpec(specText, typeName);
  if (spec.type !== "" && spec.type !== "s") throw unknownCode(spec.type, typeName);
  if (spec.grouping !== "") throw groupingError(spec.grouping, "s");
  const option = numericOption(spec);
  if (option !== "") throw valueError(`${option} not allowed in string format specifier`);
  const length = codePointLength(text);
  const kept = spec.precision < 0 ? length : Math.min(length, spec.precision);
  return pad(kept < length ? sliceCodePoints(text, 0, kept) : text, kept, spec, spec.align || "<");
}
