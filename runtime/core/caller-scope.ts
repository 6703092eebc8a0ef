// How `globals()`, `locals()`, `eval` and their kin see the code that calls them. There are no live frames, so a
// direct call of one of those names is compiled to hand its scope over.
import { PyDict, updateDict } from "../types/dict/dict.ts";
import { callWith } from "./calls.ts";
import type { Globals } from "./globals.ts";
import { isNative, NO_KEYWORDS } from "./native.ts";
import type { Keywords, Value } from "./values.ts";

export interface CallerScope {
  readonly globals: Globals;
  /** A snapshot in a function, and the namespace itself elsewhere. */
  readonly locals: () => Value;
}

/** Set while a builtin runs that was called directly by one of those names. */
export let callerScope: CallerScope | undefined;

export function callInScope(
  callee: Value,
  args: Value[],
  keywords: Keywords | undefined,
  globals: Globals,
  locals: () => Value,
): Value {
  callerScope = isNative(callee) ? { globals, locals } : undefined;
  try {
    return callWith(callee, args, keywords ?? NO_KEYWORDS);
  } finally {
    callerScope = undefined;
  }
}

export function localsDict(variables: Record<string, Value | undefined>, namespace?: Value): PyDict {
  const dict = new PyDict();
  if (namespace !== undefined) updateDict(dict, namespace);
  for (const [name, value] of Object.entries(variables)) if (value !== undefined) dict.set(name, value);
  return dict;
}
