// The compiled scripts that are running, for finding Python's frames on the JavaScript stack.
import { type Globals, readGlobal, type Value } from "../core/index.ts";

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

/** The calls of compiled functions on the stack, innermost first, among its top `limit` JavaScript frames. */
export function pythonCallSites(limit: number): NodeJS.CallSite[] {
  if (scripts.size === 0) return [];
  // oxlint-disable-next-line typescript/unbound-method -- It is only put back.
  const { prepareStackTrace, stackTraceLimit } = Error;
  try {
    Error.stackTraceLimit = limit;
    Error.prepareStackTrace = (_, sites) => sites;
    const sites = new Error().stack as unknown as NodeJS.CallSite[];
    return sites.filter((site) => scripts.has(site.getFileName()!) && site.getFunctionName()?.endsWith("$"));
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** The globals of the Python function `depth` calls out from the innermost. A bundle knows only the running module. */
export function callerGlobals(depth = 0): Globals | undefined {
  const site = pythonCallSites(12 + 6 * depth)[depth] ?? pythonCallSites(Infinity).at(depth);
  return site === undefined ? runningModules.at(-1) : scripts.get(site.getFileName()!)!.globals;
}

/** The `__module__` for a class or a type variable that is made by a call. */
export function callerModuleName(depth = 0): Value {
  const globals = callerGlobals(depth);
  return globals === undefined ? "__main__" : (readGlobal(globals, "__name__") ?? null);
}
