// `format(value, spec)`, which is also what a field of an f-string does.
import { FloatBox, isSmallInt, repr, special, strValue, typeError, typeName, type Value } from "../core/index.ts";
import { isLinked, isSpelled } from "../core/linking.ts";
import { formatFloat, formatInt } from "./numbers.ts";
import { formatString } from "./strings.ts";

/** The result may be an instance of a subclass of str. */
export function formatObject(value: Value, spec: string): Value {
  if (typeof value === "string") return spec === "" ? value : formatString(value, spec);
  if (typeof value === "number") {
    if (spec === "") return repr(value);
    return isSmallInt(value) ? formatInt(value, spec) : formatFloat(value, spec);
  }
  if (value?.constructor === FloatBox) return formatFloat((value as FloatBox).value, spec);
  return callFormat(value, spec);
}

export function callFormat(value: Value, spec: string): Value {
  const result = special(value, "__format__")!(value, spec);
  if (strValue(result) === undefined) throw typeError(`__format__ must return a str, not ${typeName(result)}`);
  return result;
}

/** Whether a `__format__` may be given a spec that is not empty. Most fields of f-strings have none. */
export const hasSpecs = (): boolean => isLinked(formatObject) || isSpelled("__format__");

export function format(value: Value, spec: string): string {
  const result = formatObject(value, spec);
  return typeof result === "string" ? result : strValue(result)!;
}
