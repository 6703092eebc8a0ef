// Running a code object in the namespaces that `exec` or `eval` was given, or else in its caller's.
import { globals as callerGlobals } from "../builtins/objects.ts";
import {
  type Callable,
  getattr,
  notImplementedError,
  special,
  typeError,
  typeName,
  type Value,
} from "../core/index.ts";
import { callerScope, callInScope } from "../core/caller-scope.ts";
import { pythonCallSites, scripts } from "../host/scripts.ts";
import { importModule } from "../modules/index.ts";
import { PyDict } from "../types/dict/dict.ts";
import type { TrackedCode } from "../types/function/code.ts";
import { snippets } from "./compilation.ts";
import { UnknownLocals } from "./unknown-locals.ts";

export interface Namespaces {
  globals: PyDict;
  locals: Value;
}

const isMapping = (value: Value): boolean => special(value, "__getitem__") !== undefined;

function callerLocals(): Value {
  if (callerScope !== undefined) return callerScope.locals();
  const caller = pythonCallSites(Infinity).at(0);
  if (!caller || "code" in caller) return new UnknownLocals(undefined);
  if (caller.getFunctionName() === "module$") return callerGlobals();
  return new UnknownLocals(scripts.get(caller.getFileName()!)!.source);
}

export function namespacesFor(name: "exec" | "eval", globals: Value, locals: Value): Namespaces {
  const badLocals = locals !== null && !isMapping(locals);
  if (name === "eval" && badLocals) throw typeError("locals must be a mapping");
  if (globals !== null && !(globals instanceof PyDict)) {
    if (name === "exec") throw typeError(`exec() globals must be a dict, not ${typeName(globals)}`);
    throw typeError(
      isMapping(globals) ? "globals must be a real dict; try eval(expr, {}, mapping)" : "globals must be a dict",
    );
  }
  if (badLocals) throw typeError(`locals must be a mapping or None, not ${typeName(locals)}`);
  const namespaces = { globals: globals ?? (callerGlobals() as PyDict), locals: locals ?? globals ?? callerLocals() };
  if (!namespaces.globals.has("__builtins__"))
    namespaces.globals.set("__builtins__", getattr(importModule("builtins"), "__dict__"));
  return namespaces;
}

export function runCode(code: TrackedCode, { globals, locals }: Namespaces, name: string): Value {
  const snippet = snippets.get(code.original ?? code);
  if (!snippet)
    throw notImplementedError(`py2js cannot pass a function's code to ${name}(); call the function instead`);
  // This call is not of a builtin, so it hides the scope of the caller of `exec` from the code that runs.
  return callInScope(snippet as Callable, [globals, locals], undefined, globals, () => locals) ?? null;
}
