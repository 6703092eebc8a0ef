// Talking to the helper thread without giving control to the event loop.
import type { MessagePort } from "node:worker_threads";
import { doorbell } from "../events.ts";
import { nodeModule } from "../node.ts";
import { helperMain, type Report, type Request } from "./helper-main.ts";

type Reply = Extract<Report, { kind: "reply" }>;

export const reportHandlers: { [Kind in Report["kind"]]?: (report: Extract<Report, { kind: Kind }>) => void } = {};

let connection: { port: MessagePort; counter: Int32Array } | undefined;
/** The value of the counter when the port was last emptied. */
let seen = 0;

function connect(): NonNullable<typeof connection> {
  const { MessageChannel, Worker } = nodeModule("worker_threads", "working with processes and signals");
  const { port1, port2 } = new MessageChannel();
  const counter = doorbell();
  const options = {
    eval: true,
    execArgv: ["--no-deprecation"],
    workerData: { port: port2, counter },
    transferList: [port2],
  };
  new Worker(`(${helperMain.toString()})()`, options).unref();
  // This is how reports arrive while JavaScript's event loop has control.
  port1.on("message", handle).unref();
  return { port: port1, counter };
}

function handle(report: Report): void {
  reportHandlers[report.kind]?.(report as never);
}

function receive(): Report | undefined {
  seen = Atomics.load(connection!.counter, 0);
  return nodeModule("worker_threads", "").receiveMessageOnPort(connection!.port)?.message as Report | undefined;
}

export function send(request: Request): void {
  (connection ??= connect()).port.postMessage(request);
}

/** Reports that came while a reply was awaited. */
const backlog: Report[] = [];

export function ask(request: Request): Reply {
  send(request);
  for (;;) {
    const report = receive();
    if (report?.kind === "reply") return report;
    if (report === undefined) Atomics.wait(connection!.counter, 0, seen);
    else backlog.push(report);
  }
}

export function takeReports(): void {
  for (let report; connection && (report = backlog.shift() ?? receive());) handle(report);
}

/** What to wait on for the next report. */
export function nextReport(): [cell: Int32Array, expected: number] {
  return [connection!.counter, seen];
}
