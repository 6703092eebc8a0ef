// What single statements and expressions need of the types and the library.
import {
  callMethod,
  getattr,
  newError,
  type PyCode,
  type PyException,
  traced,
  str,
  strValue,
  type Value,
} from "../core/index.ts";
import { assertionErrorType } from "../exceptions/types.ts";
import { callFormat } from "../format/index.ts";
import { type Activation, escaping } from "../generators/activation.ts";
import { importModule } from "../modules/index.ts";
import { setType } from "../types/set/type.ts";

export function assertionFailed(...message: Value[]): PyException {
  return newError(assertionErrorType, ...message);
}

/** A field of an f-string that has no format spec. */
export function formatPlain(value: Value): string {
  return typeof value === "string" || typeof value === "number" ? str(value) : strValue(callFormat(value, ""))!;
}

export function copyOfConstantSet(items: Value): Value {
  return setType(items);
}

/** An expression statement in interactive code. */
export function displayResult(value: Value): void {
  callMethod(importModule("sys"), "displayhook", value);
}

/** The value of `__builtins__`, which is the module itself in the main program, and its dict elsewhere. */
export function builtinsOf(module: Value): Value {
  const builtins = importModule("builtins");
  return getattr(module, "__name__") === "__main__" ? builtins : getattr(builtins, "__dict__");
}

/** The awaitable behind a concurrent comprehension. */
export function gatherElements(coroutines: Value[]): Value {
  return callMethod(importModule("asyncio"), "_gather_in_group", coroutines);
}

/** An exception that leaves a generator expression which was fused into a loop. */
export function failedInGenerator(thrown: unknown, code: PyCode, line: number): PyException {
  return escaping({ kind: "generator" } as Activation, traced(thrown, code, line));
}
