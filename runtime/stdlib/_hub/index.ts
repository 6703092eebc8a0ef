// The native half of `_workers`: Python's access to the hub of host/workers.
import {
  call,
  computed,
  floatValue,
  func,
  nativeModule,
  type PyException,
  type PyModule,
  truth,
  type Value,
} from "../../core/index.ts";
import { formatException } from "../../exceptions/display.ts";
import { currentDirectory } from "../../host/files/paths.ts";
import { nodeProcess } from "../../host/node.ts";
import { blockUntil } from "../../host/threads.ts";
import { ask, assignment, countReports, expect, reports, takeReports, tell } from "../../host/workers/connection.ts";
import type { Datum } from "../../host/workers/protocol.ts";
import { pidOf, serve } from "../../host/workers/worker.ts";
import { host } from "../../modules/host.ts";
import { runBody } from "../../modules/loading.ts";
import { foldersOf } from "../../modules/registry.ts";
import { bufferOf, bytesOf } from "../../types/bytes/bytes.ts";
import { linkFunction, scriptOfFunction } from "./functions.ts";
import { pack, unpack } from "./packing.ts";

function toDatum(value: Value): Datum {
  if (Array.isArray(value)) return value.map(toDatum);
  // A view would take all of its buffer along.
  return bufferOf(value)?.slice() ?? (typeof value === "bigint" ? Number(value) : (value as Datum));
}

function toValue(datum: Datum | undefined = null): Value {
  if (Array.isArray(datum)) return datum.map(toValue);
  return datum instanceof Uint8Array ? bytesOf(datum) : datum;
}

function start(kind: string, task: Value): Value {
  const { env, pid } = nodeProcess() ?? {};
  const details = { environment: { ...env }, path: foldersOf(null), argv: host.argv, parentPid: pid };
  return ask("start", [{ kind, task: toDatum(task), ...details }]) as number;
}

function waitUntil(isReady: Value, timeout: Value): boolean {
  const milliseconds = timeout === null ? Infinity : (floatValue(timeout) ?? Number(timeout)) * 1000;
  return blockUntil(() => truth(call(isReady)), milliseconds, "a worker");
}

export default nativeModule("_hub", () => ({
  /** This thread's id, which is 0 for the program itself. */
  me: computed(() => assignment()?.id ?? 0),
  parent: computed(() => assignment()?.parent ?? null),
  strict: computed(() => host.strict),
  task: func("", () => toValue(assignment()?.task)),
  serve: func("", serve),
  start: func("kind, task, /", start),
  ask: func("operation, /, *args", (operation: string, args: Value[]) => toValue(ask(operation, args.map(toDatum)))),
  tell: func("operation, /, *args", (operation: string, args: Value[]) => tell(operation, args.map(toDatum))),
  listen: func("handler, /", (handler: Value) => {
    reports.handle = (report) => void call(handler, toValue(report));
  }),
  received: func("", countReports),
  poll: func("", takeReports),
  expect: func("change, /", expect),
  wait_until: func("is_ready, timeout, /", waitUntil),
  pid_of: func("id, /", (id: number) => pidOf(id, process.pid)),
  directory: func("", () => nodeProcess() && currentDirectory()),
  run_main: func("module, file, /", (module: PyModule, file: string) => runBody(host.restart!.loadMain(file), module)),
  format_exception: func("error, /", (error: PyException) => formatException(error)),
  pack: func("items, /", pack),
  unpack: func("data, as_tuple, /", unpack),
  script_of: func("function, may_use_globals, /", scriptOfFunction),
  link_function: func("script, filename, module, /", linkFunction),
}));
