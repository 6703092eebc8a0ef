// Python functions and aggregates that SQL calls.
import { call, typeError, typeName, type Value, valueError } from "../../core/index.ts";
import { callMethod } from "../../core/method-lookup.ts";
import { reportUnraisable } from "../../exceptions/unraisable.ts";
import { PyByteArray } from "../../types/bytes/bytes.ts";
import type { Database } from "./database.ts";
import { api, heap, OK, readArgument, setResult, toStored, utf8 } from "./engine.ts";
import { finishQueries } from "./statement.ts";

const UTF8 = 1;
const ERROR = 1;
/** The build has no `sqlite3_aggregate_context`. The accumulator, at this place in a context, tells aggregates apart. */
const ACCUMULATOR_OFFSET = 8;

export const callbackSettings = { tracebacks: false };

function readArguments(count: number, values: number): Value[] {
  const args = Array.from({ length: count }, (_, index) => readArgument(heap.word(values + 4 * index)));
  if (args.some((value) => value instanceof PyByteArray)) throw valueError("an argument is not UTF-8");
  return args;
}

function give(context: number, result: Value): void {
  const stored = toStored(result);
  if (stored === undefined)
    throw typeError(`User-defined functions cannot return '${typeName(result)}' values to SQLite`);
  setResult(context, stored);
}

/** No exception may unwind through the engine: it becomes the statement's error. */
function guarded(context: number, source: Value, message: string, run: () => void): boolean {
  try {
    run();
    return true;
  } catch (error) {
    heap.lend(utf8(message), (text) => api._sqlite3_result_error(context, text, -1));
    if (callbackSettings.tracebacks) reportUnraisable(error, source);
    return false;
  }
}

function register(database: Database, name: string, count: number, flags: number, callbacks: number[]): null {
  // SQLite does not replace a function while a query is under way.
  finishQueries((other) => other === database);
  const [scalar, step, final] = callbacks;
  database.callbacks.push(...callbacks.filter(Boolean));
  const code = heap.lend(utf8(name), (text) =>
    api._sqlite3_create_function_v2(database.pointer, text, count, UTF8 | flags, 0, scalar, step, final, 0),
  );
  if (code !== OK) throw database.error(ERROR, `Error creating ${scalar ? "function" : "aggregate"}`);
  return null;
}

export function defineFunction(database: Database, name: string, count: number, flags: number, callee: Value): null {
  const scalar = (context: number, given: number, values: number): void => {
    guarded(context, callee, "user-defined function raised exception", () =>
      give(context, call(callee, ...readArguments(given, values))),
    );
  };
  return register(database, name, count, flags, [api.addFunction(scalar, "viii"), 0, 0]);
}

export function defineAggregate(database: Database, name: string, count: number, factory: Value): null {
  const failure = (method: string): string => `user-defined aggregate's '${method}' method raised error`;
  const step = (context: number, given: number, values: number): void => {
    const instances = database.running.at(-1)!;
    const key = heap.word(context + ACCUMULATOR_OFFSET);
    if (instances.has(key) || guarded(context, factory, failure("__init__"), () => instances.set(key, call(factory))))
      guarded(context, factory, failure("step"), () =>
        callMethod(instances.get(key)!, "step", ...readArguments(given, values)),
      );
  };
  const final = (context: number): void => {
    const instances = database.running.at(-1);
    const key = heap.word(context + ACCUMULATOR_OFFSET);
    const instance = instances?.get(key);
    if (instance === undefined) return;
    instances!.delete(key);
    guarded(context, factory, failure("finalize"), () => give(context, callMethod(instance, "finalize")));
  };
  return register(database, name, count, 0, [0, api.addFunction(step, "viii"), api.addFunction(final, "vi")]);
}
