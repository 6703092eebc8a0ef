// Giving orders to the I/O worker, and taking its replies whether or not JavaScript's event loop has control.
import { addEventSource } from "../events.ts";
import { type Mailbox, startServant } from "../mailbox.ts";
import { nodeProcess, requireProcess } from "../node.ts";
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

const EXIT_MILLISECONDS = 10_000;

const receivers = new Map<number, Receiver>();
/** The tickets that keep the process alive. */
const holds = new Set<number>();
const installed: Service[] = [];
const inThisThread = new Map<Service, Operations>();
let mailbox: Mailbox<Reply> | undefined;
let lastTicket = 0;

function connect(): Mailbox<Reply> {
  requireProcess("the I/O worker").on("exit", catchUp);
  addEventSource(() => (mailbox!.deliver(), receivers.size > 0));
  return startServant("the I/O worker", `(${workerMain.toString()})()`, deliver);
}

const echo: Service = () => ({ echo: () => null });

/** Lets the worker start every order that it was given, so that a last write reaches the system. */
function catchUp(): void {
  const last = order(echo, "echo", [], () => {});
  mailbox!.awaitReply(([ticket]) => ticket === last, EXIT_MILLISECONDS);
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
  (mailbox ??= connect()).port.postMessage([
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
  if (holds.add(ticket).size === 1) mailbox?.port.ref();
}

export function forget(ticket: number): void {
  receivers.delete(ticket);
  if (holds.delete(ticket) && holds.size === 0) mailbox?.port.unref();
}
