// Loads SQLite from the package node-sqlite3-wasm. Its own API merges ints with floats and columns that share a name,
// so we call SQLite's C functions. They need the engine's memory, which the package keeps to itself: its script is
// therefore run with a `WebAssembly` that shows us the instance.
import { newError } from "../../core/index.ts";
import { importErrorType } from "../../exceptions/types.ts";
import { host } from "../../modules/host.ts";
import { nodeModule, requireProcess } from "../node.ts";
import type { SqliteApi } from "./api.ts";
import { replaceLocking } from "./locks.ts";
import { Heap } from "./heap.ts";

const PACKAGE = "node-sqlite3-wasm";

export interface Engine {
  api: SqliteApi;
  heap: Heap;
}

/** Looks beside py2js under `py2js run`, and beside the program in a build. */
function findScript(): [file: string, require: NodeJS.Require] {
  const process = requireProcess("sqlite3");
  const fs = nodeModule("fs", "sqlite3");
  for (const start of [host.executable, process.argv[1]]) {
    if (!start || !fs.existsSync(start)) continue;
    const require = process.getBuiltinModule("module").createRequire(fs.realpathSync(start));
    try {
      return [require.resolve(PACKAGE), require];
    } catch {
      // It may be beside the next.
    }
  }
  throw newError(
    importErrorType,
    `sqlite3 needs the npm package ${PACKAGE}: install it where Node finds it from this program`,
  );
}

export function loadEngine(): Engine {
  const [file, require] = findScript();
  const api = {} as SqliteApi;
  const heap = new Heap(api);
  function Instance(module: WebAssembly.Module, imports: WebAssembly.Imports): WebAssembly.Instance {
    // Each user's function is later wrapped in a small module of its own.
    if (api._malloc !== undefined) return new WebAssembly.Instance(module, imports);
    for (const functions of Object.values(imports)) replaceLocking(functions, heap);
    const instance = new WebAssembly.Instance(module, imports);
    for (const value of Object.values(instance.exports)) if (value instanceof WebAssembly.Memory) heap.attach(value);
    return instance;
  }
  const scope = {
    Module: api,
    require,
    __dirname: nodeModule("path", "sqlite3").dirname(file),
    WebAssembly: Object.create(WebAssembly, { Instance: { value: Instance } }) as object,
  };
  const source = nodeModule("fs", "sqlite3").readFileSync(file, "utf8");
  const run = nodeModule("vm", "sqlite3").compileFunction(source, Object.keys(scope), { filename: file });
  Reflect.apply(run, undefined, Object.values(scope));
  return { api, heap };
}
