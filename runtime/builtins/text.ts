// The builtins for text and bytes.
import { builtin, repr as reprOf, textObject, type Value } from "../core/index.ts";
import { formatObject } from "../format/index.ts";
import { stringArgument } from "../types/str/arguments.ts";
import { characterOf, ordinalOf } from "../types/str/ordinals.ts";
import { asciiObject } from "../types/str/repr.ts";

export { bytearrayType as bytearray, bytesType as bytes } from "../types/bytes/type.ts";
export { memoryviewType as memoryview } from "../types/memoryview/type.ts";
export { strType as str } from "../types/str/type.ts";

export const repr = builtin("repr", "obj, /", (value: Value) =>
  typeof value === "number" ? reprOf(value) : textObject(value, "__repr__"),
);
export const ascii = builtin("ascii", "obj, /", asciiObject);
export const chr = builtin("chr", "i, /", characterOf);
export const ord = builtin("ord", "character, /", ordinalOf);
export const format = builtin("format", "value, format_spec?, /", (value: Value, spec: Value = "") =>
  formatObject(value, stringArgument(spec, "format() argument 2")),
);
