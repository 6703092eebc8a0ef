import { tuple, type Value } from "../../core/index.ts";
import { structSequenceType } from "../../types/struct-sequence.ts";

/** The only instance of a new struct sequence type. */
export function namedTuple(name: string, fields: Record<string, Value>, visibleCount?: number): Value {
  return structSequenceType(name, Object.keys(fields), visibleCount)(tuple(Object.values(fields)));
}
