// `repr` and `str`.
import { floatRepr } from "../types/float/repr.ts";
import { special } from "./calls.ts";
import { typeError } from "./errors.ts";
import { isSmallInt } from "./numbers.ts";
import { strValue } from "./strings.ts";
import { typeName } from "./type.ts";
import type { Value } from "./values.ts";

/** Calls `__repr__` or `__str__`. The result may be an instance of a subclass of str. */
export function textObject(value: Value, name: "__repr__" | "__str__"): Value {
  const result = special(value, name)!(value);
  if (strValue(result) === undefined) throw typeError(`${name} returned non-string (type ${typeName(result)})`);
  return result;
}

export function repr(value: Value): string {
  if (typeof value === "number") return isSmallInt(value) ? `${value}` : floatRepr(value);
  return strValue(textObject(value, "__repr__"))!;
}

export function str(value: Value): string {
  if (typeof value === "string") return value;
  return typeof value === "number" ? repr(value) : strValue(textObject(value, "__str__"))!;
}

const inProgress: Value[] = [];

/** The repr of a container that may hold itself, where `placeholder` stands for it. */
export function guardedRepr(container: Value, placeholder: string, describe: () => string): string {
  if (inProgress.includes(container)) return placeholder;
  inProgress.push(container);
  try {
    return describe();
  } finally {
    inProgress.pop();
  }
}
