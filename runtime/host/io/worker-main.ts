// The I/O worker. It has the event loop that the network and the disk need while Python code blocks.
import type { MessagePort } from "node:worker_threads";

/** What can cross to the worker and back. */
export type Data = null | boolean | number | string | Uint8Array | Data[];

export type Operations = Record<string, (...args: never[]) => Data | void | Promise<Data | void>>;

/** Makes a set of operations. It runs from its source text, so it may refer to nothing outside itself. */
export type Service = () => Operations;

export interface Failure {
  code: string;
  message: string;
}

/** `source` comes with the first order for a service. A ticket of 0 wants no reply. */
export type Order = [ticket: number, service: number, source: string | undefined, operation: string, args: Data[]];

/** A ticket of 0 means that the worker has failed, and with it every order. */
export type Reply = [ticket: number, result: Data | void, failure?: Failure];

/** Runs from its source text too. */
export function workerMain(): void {
  const { port, bell } = process.getBuiltinModule("worker_threads").workerData as {
    port: MessagePort;
    bell: Int32Array;
  };
  const services: Operations[] = [];

  function reply(message: Reply): void {
    port.postMessage(message);
    Atomics.add(bell, 0, 1);
    Atomics.notify(bell, 0);
  }

  function fail(ticket: number, { code, message }: Partial<Failure>): void {
    reply([ticket, null, { code: String(code), message: String(message) }]);
  }

  async function serve([ticket, service, source, operation, args]: Order): Promise<void> {
    try {
      if (source) services[service] = process.getBuiltinModule("vm").runInThisContext(`(${source})()`) as Operations;
      const result = await services[service][operation](...(args as never[]));
      if (ticket) reply([ticket, result]);
    } catch (error) {
      if (ticket) fail(ticket, error as Failure);
    }
  }

  process.on("uncaughtException", (error) => fail(0, error));
  port.on("message", (order: Order) => void serve(order));
}
