import { callMethod, type Value } from "../../core/index.ts";
import { importModule } from "../../modules/index.ts";

/** Not a literal at the import, so that `int | None` alone does not put `typing` in a bundle. */
const TYPING = "typing";

/** Calls one of the helpers that the builtin typing classes have in Python. */
export function callTyping(name: string, ...args: Value[]): Value {
  return callMethod(importModule(TYPING), name, ...args);
}
