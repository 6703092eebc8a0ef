// Giving orders to the I/O worker, and taking its replies whether or not JavaScript's event loop has control.
import type { MessagePort } from "node:worker_threads";
import { addEventSource, doorbell } from "../events.ts";
import { nodeModule, nodeProcess, requireProcess } from "../node.ts";
import {
  type Data,
  type Failure,
  type Operations,
  type Order,
  type Reply,
  type Service,
  workerMain,
} from "./worker-main.ts";

export type Receiver = (result: Data | void, failure?: Failure) => void;

const EXIT_MILLISECONDS = 1000;

const receivers = new Map<number, Receiver>();
/** The tickets that keep the process alive. */
const holds = new Set<number>();
const installed: Service[] = [];
const inThisThread = new Map<Service, Operations>();
let connection: { port: MessagePort; counter: Int32Array } | undefined;
let lastTicket = 0;
/** The value of the counter when the port was last emptied. */
let seen = 0;

function connect(): NonNullable<typeof connection> {
  const { MessageChannel, Worker } = nodeModule("worker_threads", "the I/O worker");
  const { port1, port2 } = new MessageChannel();
  const counter = doorbell();
  addEventSource(takeReplies);
  const options = { eval: true, execArgv: [], workerData: { port: port2, counter }, transferList: [port2] };
  new Worker(`(${workerMain.toString()})()`, options).unref();
  port1.on("message", deliver).unref();
  requireProcess("the I/O worker").on("exit", catchUp);
  return { port: port1, counter };
}

const echo: Service = () => ({ echo: () => null });

/** Lets the worker start every order that it was given, so that a last write reaches the system. */
function catchUp(): void {
  const { counter } = connection!;
  const deadline = performance.now() + EXIT_MILLISECONDS;
  receivers.clear();
  order(echo, "echo", [], () => {});
  while (takeReplies() && performance.now() < deadline) Atomics.wait(counter, 0, seen, EXIT_MILLISECONDS);
}

function deliver([ticket, result, failure]: Reply): void {
  for (const each of ticket === 0 ? Array.from(receivers.keys()) : [ticket]) {
    const receiver = receivers.get(each);
    forget(each);
    receiver?.(result, failure);
  }
}

/** A browser has no such worker: there the host drives the loop, so the service runs beside it. */
async function serveHere(ticket: number, service: Service, operation: string, args: Data[]): Promise<void> {
  if (!inThisThread.has(service)) inThisThread.set(service, service());
  let reply: Reply;
  try {
    reply = [ticket, await inThisThread.get(service)![operation](...(args as never[]))];
  } catch (error) {
    reply = [ticket, null, error as Failure];
  }
  if (ticket) deliver(reply);
}

/** Starts an operation, and gives its ticket. Operations start in the order given. */
export function order(service: Service, operation: string, args: Data[], receiver?: Receiver): number {
  const ticket = receiver ? ++lastTicket : 0;
  if (receiver) receivers.set(ticket, receiver);
  if (nodeProcess() === undefined) {
    void serveHere(ticket, service, operation, args);
    return ticket;
  }
  const source = installed.includes(service) ? undefined : (installed.push(service), service.toString());
  (connection ??= connect()).port.postMessage([
    ticket,
    installed.indexOf(service),
    source,
    operation,
    args,
  ] satisfies Order);
  return ticket;
}

/** Keeps the process alive until the reply comes or is forgotten. */
export function hold(ticket: number): void {
  if (holds.add(ticket).size === 1) connection?.port.ref();
}

export function forget(ticket: number): void {
  receivers.delete(ticket);
  if (holds.delete(ticket) && holds.size === 0) connection?.port.unref();
}

/** Gives whether more are awaited. */
function takeReplies(): boolean {
  const count = Atomics.load(connection!.counter, 0);
  if (count !== seen) {
    seen = count;
    const { receiveMessageOnPort } = nodeModule("worker_threads", "");
    for (let received; (received = receiveMessageOnPort(connection!.port));) deliver(received.message as Reply);
  }
  return receivers.size > 0;
}
