import { strType } from "../types/str/type.ts";
import type { PyType } from "./type.ts";
import { PyObject, type Value } from "./values.ts";

/** The layout of subclasses of str. */
export class StrBox extends PyObject {
  declare readonly value: string;

  constructor(value: string) {
    super();
    this.value = value;
  }

  get cls(): PyType {
    return strType;
  }
}

/** The text of a str or of an instance of a subclass of str. */
export function strValue(value: Value): string | undefined {
  if (typeof value === "string") return value;
  return value instanceof StrBox ? value.value : undefined;
}
