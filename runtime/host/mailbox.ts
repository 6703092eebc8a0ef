// Messages from another thread, which arrive whether or not JavaScript's event loop has control.
import type { MessagePort } from "node:worker_threads";
import { countRings, doorbell } from "./events.ts";
import { nodeModule } from "./node.ts";
import { waitHooks } from "./wait.ts";

export class Mailbox<Message> {
  declare readonly port: MessagePort;
  declare private readonly handle: (message: Message) => void;
  /** How many messages have come off the port. */
  received = 0;
  /** Those that are off the port, and not yet handled. */
  private readonly backlog: Message[] = [];
  /** The count of rings before the port was last emptied. */
  private emptiedAt: number | undefined = undefined;
  private isTurnQueued = false;

  /** The sender rings this thread's doorbell after each message. */
  constructor(port: MessagePort, handle: (message: Message) => void) {
    this.port = port;
    this.handle = handle;
    port.on("message", (message: Message) => {
      this.received++;
      this.keep(message);
      this.deliverForHost();
    });
    port.unref();
  }

  /** Handles every message that has come, in order. */
  deliver(): void {
    const rings = countRings();
    if (rings === this.emptiedAt) return;
    for (let message; (message = this.backlog.shift() ?? this.receive());) {
      try {
        this.handle(message);
      } finally {
        Atomics.add(doorbell(), 0, 1);
      }
    }
    this.emptiedAt = rings;
  }

  /** Blocks for the first message that passes the test. Others are kept for `deliver`. */
  awaitReply<Reply extends Message>(isReply: (message: Message) => message is Reply): Reply;
  awaitReply(isReply: (message: Message) => boolean, milliseconds: number): Message | undefined;
  awaitReply(isReply: (message: Message) => boolean, milliseconds = Infinity): Message | undefined {
    const deadline = performance.now() + milliseconds;
    for (;;) {
      const rings = countRings();
      const message = this.receive();
      if (message === undefined) {
        if (Atomics.wait(doorbell(), 0, rings, deadline - performance.now()) === "timed-out") return undefined;
      } else if (isReply(message)) return message;
      else {
        this.keep(message);
        this.deliverNextTurn();
      }
    }
  }

  /** No Python code is below this call to catch an exception. */
  private deliverForHost(): void {
    try {
      this.deliver();
    } catch (thrown) {
      if (waitHooks.abortRun === undefined) throw thrown;
      waitHooks.abortRun(thrown);
      this.deliverNextTurn();
    }
  }

  private keep(message: Message): void {
    this.backlog.push(message);
    Atomics.add(doorbell(), 0, 1);
  }

  /** JavaScript's event loop hears only of what is still on the port. */
  private deliverNextTurn(): void {
    if (!this.isTurnQueued) setImmediate(() => ((this.isTurnQueued = false), this.deliverForHost()));
    this.isTurnQueued = true;
  }

  private receive(): Message | undefined {
    const received = nodeModule("worker_threads", "").receiveMessageOnPort(this.port);
    if (received !== undefined) this.received++;
    return received?.message as Message | undefined;
  }
}

/**
 * Starts a thread that runs no Python, from its source text. Its `workerData` has `port`, `bell` and the `details`.
 *
 * @param feature Names what needs it, in the error that a browser gets.
 */
export function startServant<Message>(
  feature: string,
  code: string,
  handle: (message: Message) => void,
  details?: object,
  execArgv: string[] = [],
): Mailbox<Message> {
  const { MessageChannel, Worker } = nodeModule("worker_threads", feature);
  const { port1, port2 } = new MessageChannel();
  const workerData = { port: port2, bell: doorbell(), ...details };
  new Worker(code, { eval: true, execArgv, workerData, transferList: [port2] }).unref();
  return new Mailbox(port1, handle);
}
