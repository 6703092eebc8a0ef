// Loads SQLite from the package node-sqlite3-wasm. Its own API merges ints with floats and columns that share a name,
// so we call SQLite's C functions. They need the engine's memory, which the package keeps to itself: its script is
// therefore run with a `WebAssembly` that shows us the instance.
import { newError } from "../../core/index.ts";
import { importErrorType } from "../../exceptions/types.ts";
import { host } from "../../modules/host.ts";
import { nodeModule, requireProcess } from "../node.ts";
import type { SqliteApi } from "./api.ts";
import { folderLocking } from "./folder-locks.ts";
import { Heap } from "./heap.ts";
import { type Locking, replaceLocking } from "./locks.ts";
import { type ByteLocks, systemLocking } from "./system-locks.ts";
import { addWalIndex } from "./wal-index.ts";

const PACKAGE = "node-sqlite3-wasm";
const LOCKS_PACKAGE = "fs-native-extensions";
/** The next crashes Node 20 as it is loaded. */
const LOCKS_VERSION = "1.5.0";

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

/** That package comes built, and on Linux it locks ranges of bytes as SQLite does. */
function chooseLocking(require: NodeJS.Require, api: SqliteApi, heap: Heap): Locking {
  try {
    const { version } = require(`${LOCKS_PACKAGE}/package`) as { version: string };
    if (process.platform !== "linux" || version !== LOCKS_VERSION) return folderLocking(heap);
    const bytes = require(LOCKS_PACKAGE) as ByteLocks;
    return systemLocking(heap, bytes, (file) => addWalIndex(api, heap, bytes, file));
  } catch {
    return folderLocking(heap);
  }
}

export function loadEngine(): Engine {
  const [file, require] = findScript();
  const api = {} as SqliteApi;
  const heap = new Heap(api);
  const locking = chooseLocking(require, api, heap);
  function Instance(module: WebAssembly.Module, imports: WebAssembly.Imports): WebAssembly.Instance {
    // Each user's function is later wrapped in a small module of its own.
    if (api._malloc !== undefined) return new WebAssembly.Instance(module, imports);
    for (const functions of Object.values(imports)) replaceLocking(functions, heap, locking);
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
