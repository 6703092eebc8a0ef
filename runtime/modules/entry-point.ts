import { nodeProcess } from "../host/node.ts";

/** Whether the host was told to run this file, given as a URL or a path, rather than some JavaScript importing it. */
export function isEntryPoint(file: string): boolean {
  const process = nodeProcess();
  if (process === undefined) {
    // An inline script and a worker's script have the address of their page or worker.
    const { document, location } = globalThis as Partial<typeof globalThis>;
    const scripts = Array.from(document?.scripts ?? [], (script) => script.src);
    return [location?.href, document?.baseURI, ...scripts].includes(file);
  }
  if (/\/\[(eval|stdin)\d*\]$/.test(file)) return true;
  try {
    const { resolve } = process.getBuiltinModule("module").createRequire(file);
    const path = file.startsWith("file:") ? process.getBuiltinModule("url").fileURLToPath(file) : file;
    return resolve(process.argv[1]) === resolve(path);
  } catch {
    return false;
  }
}
