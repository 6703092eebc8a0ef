// This thread's line to the hub, which it uses without giving control to the event loop.
import { notImplementedError, runtimeError } from "../../core/index.ts";
import { host } from "../../modules/host.ts";
import { flushConsole } from "../console.ts";
import { addEventSource } from "../events.ts";
import { Mailbox, startServant } from "../mailbox.ts";
import { findNodeModule, nodeModule } from "../node.ts";
import { queueService } from "./hub-queues.ts";
import { hubMain } from "./hub.ts";
import type { Assignment, Launch, Report, Request } from "./protocol.ts";

const FEATURE = "running Python in parallel (interpreters, process pools and multiprocessing)";
/** A worker's own default. */
const SMALLEST_STACK_MB = 4;

export const reports: { handle?: (report: Report) => void } = {};

let mailbox: Mailbox<Report> | undefined;
let expected = 0;

/** What this thread was started for, if it is one of our workers. */
export function assignment(): Assignment | undefined {
  return (findNodeModule("worker_threads")?.workerData as { py2js?: Assignment } | null | undefined)?.py2js;
}

function handle(report: Report): void {
  reports.handle?.(report);
}

function startHub(): Mailbox<Report> {
  const { resourceLimits } = nodeModule("worker_threads", FEATURE);
  if (host.restart === undefined) {
    throw notImplementedError(
      `${FEATURE} needs a Python main program, from \`py2js run\` or \`py2js build\`: a worker cannot start a JavaScript program's copy of the runtime`,
    );
  }
  const { entry, options } = host.restart;
  const launch: Launch = { entry, options, stackSizeMb: Math.max(resourceLimits?.stackSizeMb ?? 0, SMALLEST_STACK_MB) };
  return startServant(FEATURE, `(${hubMain.toString()})(${queueService.toString()})`, handle, { launch });
}

export function connect(): Mailbox<Report> {
  const given = assignment();
  mailbox = given ? new Mailbox(given.line.port, handle) : startHub();
  expect(0);
  addEventSource(() => (takeReports(), expected > 0));
  return mailbox;
}

export function takeReports(): void {
  mailbox?.deliver();
}

/** How many reports have come, replies included. */
export function countReports(): number {
  return mailbox?.received ?? 0;
}

/** Counts the things that this thread awaits. While there are any, a wait is no deadlock, and Node stays alive. */
export function expect(change: number): void {
  expected += change;
  if (expected > 0) mailbox?.port.ref();
  else mailbox?.port.unref();
}

function send(request: Request): void {
  // Whatever another thread prints in answer must come after what this one has printed.
  flushConsole();
  (mailbox ?? connect()).port.postMessage(request);
}

export function tell(operation: string, args: unknown[]): void {
  send([false, operation, ...args] as Request);
}

export function ask(operation: string, args: unknown[]): Report[1] {
  send([true, operation, ...args] as Request);
  const [kind, answer] = mailbox!.awaitReply(([each]) => each === "reply" || each === "fault", Infinity)!;
  if (kind === "fault") throw runtimeError(`a worker could not be reached: ${answer as string}`);
  return answer;
}
