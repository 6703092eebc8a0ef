// This thread's line to the hub, which it uses without giving control to the event loop.
import { notImplementedError, runtimeError } from "../../core/index.ts";
import { host } from "../../modules/host.ts";
import { flushConsole } from "../console.ts";
import { addEventSource, doorbell } from "../events.ts";
import { findNodeModule, nodeModule } from "../node.ts";
import { queueService } from "./hub-queues.ts";
import { hubMain } from "./hub.ts";
import type { Assignment, Launch, Line, Report, Request } from "./protocol.ts";

const FEATURE = "running Python in parallel (interpreters, process pools and multiprocessing)";
/** A worker's own default. */
const SMALLEST_STACK_MB = 4;

export const reports: {
  handle?: (report: Report) => void;
  /** How many have come, replies included. */
  received: number;
} = { received: 0 };

let line: Line | undefined;
/** Reports that came while a reply was awaited. */
const backlog: Report[] = [];
let expected = 0;

const threads = (): typeof import("node:worker_threads") => nodeModule("worker_threads", FEATURE);

/** What this thread was started for, if it is one of our workers. */
export function assignment(): Assignment | undefined {
  return (findNodeModule("worker_threads")?.workerData as { py2js?: Assignment } | null | undefined)?.py2js;
}

function startHub(): Line {
  const { MessageChannel, Worker, resourceLimits } = threads();
  if (host.restart === undefined) {
    throw notImplementedError(
      `${FEATURE} needs a Python main program, from \`py2js run\` or \`py2js build\`: a worker cannot start a JavaScript program's copy of the runtime`,
    );
  }
  const { entry, options } = host.restart;
  const launch: Launch = { entry, options, stackSizeMb: Math.max(resourceLimits?.stackSizeMb ?? 0, SMALLEST_STACK_MB) };
  const { port1, port2 } = new MessageChannel();
  const workerData = { line: { port: port2, bell: doorbell() }, launch };
  const code = `(${hubMain.toString()})(${queueService.toString()})`;
  new Worker(code, { eval: true, execArgv: [], workerData, transferList: [port2] }).unref();
  return { port: port1, bell: doorbell() };
}

export function connect(): Line {
  line = assignment()?.line ?? startHub();
  // This is how reports arrive while JavaScript's event loop has control.
  line.port.on("message", (report: Report) => (reports.received++, backlog.push(report), takeReports()));
  expect(0);
  addEventSource(() => (takeReports(), expected > 0));
  return line;
}

function receive(): Report | undefined {
  const report = threads().receiveMessageOnPort(line!.port)?.message as Report | undefined;
  if (report !== undefined) reports.received++;
  return report;
}

export function takeReports(): void {
  for (let report; line && (report = backlog.shift() ?? receive());) reports.handle?.(report);
}

/** Counts the things that this thread awaits. While there are any, a wait is no deadlock, and Node stays alive. */
export function expect(change: number): void {
  expected += change;
  if (expected > 0) line?.port.ref();
  else line?.port.unref();
}

function send(request: Request): Line {
  // Whatever another thread prints in answer must come after what this one has printed.
  flushConsole();
  const open = line ?? connect();
  open.port.postMessage(request);
  return open;
}

export function tell(operation: string, args: unknown[]): void {
  send([false, operation, ...args] as Request);
}

export function ask(operation: string, args: unknown[]): Report[1] {
  const { bell } = send([true, operation, ...args] as Request);
  for (;;) {
    const rings = Atomics.load(bell, 0);
    const report = receive();
    if (report === undefined) Atomics.wait(bell, 0, rings);
    else if (report[0] === "reply") return report[1];
    else if (report[0] === "fault") throw runtimeError(`a worker could not be reached: ${report[1] as string}`);
    else {
      if (backlog.push(report) === 1) announceBacklog(bell);
    }
  }
}

let isTurnQueued = false;

/** The backlog is off the port, so neither a blocked thread nor the event loop would hear of it. */
function announceBacklog(bell: Int32Array): void {
  Atomics.add(bell, 0, 1);
  if (!isTurnQueued) setImmediate(() => ((isTurnQueued = false), takeReports()));
  isTurnQueued = true;
}
