// The one seam between Node and browsers. Node's modules are asked for at run time and never imported, so the same
// code serves both hosts, and a bundler has nothing to resolve.
import { notImplementedError } from "../core/index.ts";

interface NodeModules {
  child_process: typeof import("node:child_process");
  crypto: typeof import("node:crypto");
  fs: typeof import("node:fs");
  inspector: typeof import("node:inspector");
  os: typeof import("node:os");
  path: typeof import("node:path");
  tty: typeof import("node:tty");
  v8: typeof import("node:v8");
  vm: typeof import("node:vm");
  worker_threads: typeof import("node:worker_threads");
  zlib: typeof import("node:zlib");
}

/** Node's `process`, or `undefined` in a browser, even one that has a stand-in for it. */
export function nodeProcess(): NodeJS.Process | undefined {
  const candidate = globalThis.process as Partial<NodeJS.Process> | undefined;
  return candidate?.getBuiltinModule && (candidate as NodeJS.Process);
}

/** @param feature What the program asked for, to name in the error that a browser raises. */
export function requireProcess(feature: string): NodeJS.Process {
  const host = nodeProcess();
  if (host === undefined)
    throw notImplementedError(`${feature} is not available in a browser: it needs Node.js 20.16 or later`);
  return host;
}

export function findNodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] | undefined {
  return nodeProcess()?.getBuiltinModule(name) as NodeModules[Name] | undefined;
}

export function nodeModule<Name extends keyof NodeModules>(name: Name, feature: string): NodeModules[Name] {
  return requireProcess(feature).getBuiltinModule(name) as NodeModules[Name];
}

/** The `ENOENT` of an error that Node threw. */
export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | null)?.code;
}
