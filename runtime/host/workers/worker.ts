// The start of a worker: the program's runtime is loaded as usual, and runs this in place of `__main__`.
import { callMethod, type ModuleFactory } from "../../core/index.ts";
import { host } from "../../modules/host.ts";
import { importModule } from "../../modules/import.ts";
import { sysPath } from "../../modules/registry.ts";
import { finishConsole } from "../console.ts";
import { useDoorbell } from "../events.ts";
import { nodeModule } from "../node.ts";
import { waitHooks } from "../wait.ts";
import { assignment, connect, tell } from "./connection.ts";
import type { Assignment } from "./protocol.ts";

/** No system has a process with this id or a higher one. */
const PID_LIMIT = 2 ** 22;
const WORKERS_PER_PID = 499;

/** Programs name files and log lines by `os.getpid()`, so a worker that stands for a process has one of its own. */
export function pidOf(id: number, parentPid: number): number {
  return PID_LIMIT + ((parentPid * WORKERS_PER_PID + id) % (2 ** 31 - PID_LIMIT));
}

/** Makes this thread's `process` act as a process of its own: a signal to itself must not end the whole program. */
function poseAsProcess({ id, parentPid }: Assignment): void {
  const pid = pidOf(id, parentPid);
  const kill = process.kill.bind(process);
  const die = (signal: number): never => {
    finishConsole();
    tell("stop", [id, -signal]);
    process.removeAllListeners("exit");
    return process.exit(1);
  };
  // Node computes this one on each read, and would ignore a new value.
  Reflect.deleteProperty(process, "ppid");
  Object.defineProperties(process, {
    pid: { value: pid },
    ppid: { value: parentPid },
    abort: { value: () => die(nodeModule("os", "").constants.signals.SIGABRT) },
    kill: {
      value: (target: number, signal: number) => (target === pid ? !signal || die(signal) : kill(target, signal)),
    },
  });
}

export function serve(): void {
  const given = assignment()!;
  useDoorbell(given.line.bell);
  waitHooks.ignoresInterrupts = true;
  connect();
  host.argv = given.argv;
  sysPath().splice(0, Infinity, ...given.path);
  if (given.kind === "process") poseAsProcess(given);
  callMethod(importModule("_workers.life"), "live");
  // A listener or a timer of JavaScript's must not keep the thread.
  process.exit(0);
}

/** The body that a build's entry is to run. `entry` is that file's URL or path. */
export function withWorkers(main: ModuleFactory, entry: string): ModuleFactory {
  host.restart = { entry, loadMain: () => main };
  return assignment() === undefined ? main : serve;
}
