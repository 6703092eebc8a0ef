// The helper thread, which has the event loop that child processes and signals need while Python code blocks.
import type { ChildProcess, SpawnOptions } from "node:child_process";
import type { MessagePort } from "node:worker_threads";

export type Request =
  | { kind: "spawn"; file: string; args: string[]; options: SpawnOptions }
  /** No data closes the child's input. */
  | { kind: "input"; pid: number; data: Uint8Array | undefined }
  | { kind: "closeOutput"; pid: number; stream: number }
  | { kind: "watch"; signal: number; action: "report" | "ignore" | "default" }
  | { kind: "alarm"; signal: number; delay: number; interval: number }
  | { kind: "handled" };

export type Report =
  | { kind: "reply"; pid?: number; code?: string }
  | { kind: "output"; pid: number; stream: number; data: Uint8Array | undefined }
  | { kind: "exit"; pid: number; code: number | null; signal: NodeJS.Signals | null }
  | { kind: "signal"; signal: number };

interface SignalHandle {
  onsignal: () => void;
  start(signal: number): void;
  close(): void;
}

interface Internals {
  internalBinding(name: string): { Signal: new () => SignalHandle };
}

/** For the helper's own thread. */
export const HELPER_FLAGS = ["--expose-internals", "--no-warnings"];

/** Runs from its source text, so it may refer to nothing outside itself. */
export function helperMain(): void {
  const { port, bell } = process.getBuiltinModule("worker_threads").workerData as {
    port: MessagePort;
    bell: Int32Array;
  };
  const children = new Map<number, ChildProcess>();
  const watchers = new Map<number, SignalHandle>();
  let alarm: NodeJS.Timeout | undefined;
  let patience: NodeJS.Timeout | undefined;

  function report(message: Report): void {
    port.postMessage(message);
    Atomics.add(bell, 0, 1);
    Atomics.notify(bell, 0);
  }

  function spawn(file: string, args: string[], options: SpawnOptions): void {
    const child = process.getBuiltinModule("child_process").spawn(file, args, options);
    const { pid } = child;
    child.on("error", ({ code }: NodeJS.ErrnoException) => pid ?? report({ kind: "reply", code }));
    if (pid === undefined) return;
    report({ kind: "reply", pid });
    children.set(pid, child);
    // A child need not read its input.
    child.stdin?.on("error", () => {});
    for (const stream of [1, 2]) {
      child.stdio[stream]?.on("data", (data: Uint8Array) => report({ kind: "output", pid, stream, data }));
      child.stdio[stream]?.on("close", () => report({ kind: "output", pid, stream, data: undefined }));
    }
    // What it wrote before it ended is read first.
    child.on("exit", (code, signal) => setImmediate(() => setImmediate(report, { kind: "exit", pid, code, signal })));
    child.on("close", () => children.delete(pid));
  }

  function deliver(signal: number): void {
    report({ kind: "signal", signal });
    patience ??= setTimeout(() => {
      const why = `py2js: the handler of signal ${signal} can run only while the program sleeps or waits, and it has not for 5 seconds\n`;
      process.getBuiltinModule("fs").writeSync(2, why);
      watchers.get(signal)?.close();
      setTimeout(() => process.kill(process.pid, signal), 10);
    }, 5000);
  }

  function watch(signal: number, action: string): void {
    const previous = watchers.get(signal);
    watchers.delete(signal);
    if (action !== "default") {
      // `process.on` hears signals on the main thread alone, and Node has no public way to hear them here.
      const load = process.getBuiltinModule("module").createRequire(process.execPath);
      const { Signal } = (load("internal/test/binding") as Internals).internalBinding("signal_wrap");
      const watcher = new Signal();
      watcher.onsignal = () => action === "report" && deliver(signal);
      watcher.start(signal);
      watchers.set(signal, watcher);
    }
    previous?.close();
    report({ kind: "reply" });
  }

  function setAlarm(signal: number, delay: number, interval: number): void {
    clearTimeout(alarm);
    const ring = (): void => {
      deliver(signal);
      if (interval > 0) alarm = setTimeout(ring, interval);
    };
    if (delay > 0) alarm = setTimeout(ring, Math.min(delay, 2 ** 31 - 1));
  }

  port.on("message", (request: Request) => {
    if (request.kind === "spawn") {
      try {
        spawn(request.file, request.args, request.options);
      } catch (error) {
        report({ kind: "reply", code: (error as NodeJS.ErrnoException).code });
      }
    } else if (request.kind === "input") {
      const input = children.get(request.pid)?.stdin;
      if (request.data) input?.write(request.data);
      else input?.end();
    } else if (request.kind === "closeOutput") children.get(request.pid)?.stdio[request.stream]?.destroy();
    else if (request.kind === "watch") {
      try {
        watch(request.signal, request.action);
      } catch {
        report({ kind: "reply", code: "ENOSYS" });
      }
    } else if (request.kind === "alarm") setAlarm(request.signal, request.delay, request.interval);
    else {
      clearTimeout(patience);
      patience = undefined;
    }
  });
}
