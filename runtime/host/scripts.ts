// The compiled scripts that are running, for finding Python's frames on the JavaScript stack.
import { type Globals, type PyCode, readGlobal, type Value } from "../core/index.ts";
import type { Activation } from "../generators/activation.ts";
import { delegating } from "../generators/delegation.ts";

export interface Script {
  /** The JavaScript text, exactly as it was given to the engine. */
  readonly source: string;
  /** The Python file. */
  readonly filename: string;
  readonly globals: Globals;
}

/** By the file name that the engine knows each by. A bundle has none. */
export const scripts = new Map<string, Script>();

/** The modules whose bodies are running, innermost last. */
export const runningModules: Globals[] = [];

/** A generator or coroutine in `yield from` or `await`. */
export interface Waiting {
  readonly code: PyCode;
  readonly line: number;
}

function callSites(limit: number): NodeJS.CallSite[] {
  // oxlint-disable-next-line typescript/unbound-method -- It is only put back.
  const { prepareStackTrace, stackTraceLimit } = Error;
  try {
    Error.stackTraceLimit = limit;
    Error.prepareStackTrace = (_, sites) => sites;
    return new Error().stack as unknown as NodeJS.CallSite[];
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** Python's calls, innermost first, among the top `limit` JavaScript frames. */
export function pythonCallSites(limit: number): (NodeJS.CallSite | Waiting)[] {
  const calls: (NodeJS.CallSite | Waiting)[] = [];
  let waiting = delegating.length;
  for (const site of scripts.size === 0 ? [] : callSites(limit)) {
    const name = site.getFunctionName();
    // The body of a coroutine that awaits is off the stack, and this function stands in its place.
    if (name === "stepDelegate" && waiting > 0) {
      for (let link: Activation | undefined = delegating[--waiting]; link; link = link.waiter) calls.push(link);
    } else if (name?.endsWith("$") && scripts.has(site.getFileName()!)) calls.push(site);
  }
  return calls;
}

/** The globals of the Python function `depth` calls out from the innermost. A bundle knows only the running module. */
export function callerGlobals(depth = 0): Globals | undefined {
  const call = pythonCallSites(12 + 6 * depth)[depth] ?? pythonCallSites(Infinity).at(depth);
  if (call === undefined) return runningModules.at(-1);
  return "code" in call ? call.code.unit.globals : scripts.get(call.getFileName()!)!.globals;
}

/** The `__module__` for a class or a type variable that is made by a call. */
export function callerModuleName(depth = 0): Value {
  const globals = callerGlobals(depth);
  return globals === undefined ? "__main__" : (readGlobal(globals, "__name__") ?? null);
}
