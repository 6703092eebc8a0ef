import { callMethod, special, strValue, typeError, typeName, type Value, valueError } from "../core/index.ts";
import { PyBytes } from "../types/bytes/bytes.ts";

/** The `filename` argument of `compile`: a string, bytes or a path. */
export function pathText(value: Value): string {
  const path = special(value, "__fspath__")?.(value) ?? value;
  const text = strValue(path instanceof PyBytes ? callMethod(path, "decode", "utf-8", "surrogateescape") : path);
  if (text === undefined) throw typeError(`expected str, bytes or os.PathLike object, not ${typeName(path)}`);
  if (text.includes("\0")) throw valueError("embedded null character");
  return text;
}
