// SQLite itself, for `_sqlite3`, which checks every argument that comes here.
import { type Callable, func, linked, nativeModule, type Value } from "../../core/index.ts";
import { runExitHooks } from "../../host/exit.ts";
import { requireProcess } from "../../host/node.ts";
import { requireBuffer } from "../../types/bytes/bytes.ts";
import { closeDatabases, Database } from "./database.ts";
import { startEngine } from "./engine.ts";
import { callbackSettings } from "./functions.ts";
import { isComplete } from "./sql-text.ts";

export default nativeModule("_sqlite_engine", () => {
  // JavaScript may call back after the main module has ended, and an `atexit` function may still use a database.
  requireProcess("sqlite3").on("exit", () => (runExitHooks(), closeDatabases()));
  startEngine();
  return linked({
    open_database: func(
      "path, flags, make_error, /",
      (path: Value, flags: number, makeError: Callable) => new Database(requireBuffer(path), flags, makeError),
    ),
    is_complete: func("sql, /", isComplete),
    show_tracebacks: func("enable, /", (enable: boolean) => ((callbackSettings.tracebacks = enable), null)),
  });
});
