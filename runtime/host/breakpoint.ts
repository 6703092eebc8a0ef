// `breakpoint()`, which stops in a JavaScript debugger.
import { callWith, getattr, type Keywords, readOwn, runtimeError, type Value } from "../core/index.ts";
import { runtimeWarningType } from "../exceptions/types.ts";
import { warn } from "../exceptions/warn.ts";
import { importModule } from "../modules/index.ts";
import { loadedModule } from "../modules/registry.ts";
import { flushConsole } from "./console.ts";
import { findNodeModule, nodeProcess } from "./node.ts";
import { system, writeStderr } from "./streams.ts";

let site: "none" | "waiting" | "wanted" = "none";

// A statement that calls `breakpoint` or `set_trace` has a `debugger` of its own, so that the stop is on its line:
//   $expectStop(); breakpoint(); if ($takeStop()) debugger;
export function expectStop(): void {
  site = "waiting";
}

export function takeStop(): boolean {
  const isWanted = site === "wanted";
  site = "none";
  return isWanted;
}

export function stopInDebugger(): void {
  flushConsole();
  const inspector = findNodeModule("inspector");
  if (inspector !== undefined && inspector.url() === undefined) {
    writeStderr(
      "breakpoint(): no debugger is attached. Start the program with `py2js run --inspect`, or a build with `node --inspect-wait`.\n",
    );
  }
  if (site === "waiting") site = "wanted";
  // oxlint-disable-next-line no-debugger -- Stopping is the purpose.
  else debugger;
}

/** `sys.__breakpointhook__`, which obeys PYTHONBREAKPOINT. */
export function standardBreakpointHook(args: Value[], keywords: Keywords): Value {
  const setting = nodeProcess()?.env.PYTHONBREAKPOINT || "pdb.set_trace";
  if (setting === "0") return null;
  // Once `pdb` is imported, a test may have replaced its function.
  if (setting === "pdb.set_trace" && loadedModule("pdb") === undefined) return (stopInDebugger(), null);
  const dot = setting.lastIndexOf(".");
  let hook: Value;
  try {
    hook = getattr(importModule(dot < 0 ? "builtins" : setting.slice(0, dot)), setting.slice(dot + 1));
  } catch {
    warn(runtimeWarningType, `Ignoring unimportable $PYTHONBREAKPOINT: "${setting}"`);
    return null;
  }
  return callWith(hook, args, keywords);
}

export function callBreakpointHook(args: Value[], keywords: Keywords): Value {
  if (system.module === undefined) return standardBreakpointHook(args, keywords);
  const hook = readOwn(system.module, "breakpointhook");
  if (hook === undefined) throw runtimeError("lost sys.breakpointhook");
  return callWith(hook, args, keywords);
}
