// `py2js run --inspect`: waiting for a JavaScript debugger, and showing it the Python source.
import { pathToFileURL } from "node:url";
import type { SourceMap } from "../emit/index.ts";
import { InputError } from "./input-error.ts";
import { requireDependency } from "./installation.ts";

/** Listens on loopback alone, since whoever attaches can run any code. Port 0 takes a free one. */
export function waitForDebugger(port: number): void {
  const inspector: typeof import("node:inspector") = requireDependency("node:inspector");
  if (inspector.url() === undefined) inspector.open(port, "127.0.0.1");
  if (inspector.url() === undefined)
    throw new InputError(`can't listen for a debugger on port ${port}: give another with --inspect=PORT`);
  inspector.waitForDebugger();
}

/** The script gets a name of its own, or a debugger would take it for the Python file. */
export function withDebugInfo({ code, map }: { code: string; map?: SourceMap }, file: string): string {
  if (map === undefined) return code;
  const url = pathToFileURL(file).href;
  const encoded = Buffer.from(JSON.stringify({ ...map, sources: [url] })).toString("base64");
  return `${code}//# sourceURL=${url.replace("file:", "py2js:")}.js\n//# sourceMappingURL=data:application/json;base64,${encoded}\n`;
}
