// The hub: a thread that starts every worker, carries their messages and reports their ends.
//
// Node tells of a worker's death through its parent's event loop, which a thread that runs Python may never return to.
// The hub runs no Python, so it always hears. It is started from its own text, and may use nothing outside itself.
import type { queueService } from "./hub-queues.ts";
import type { Assignment, Datum, Launch, Line, Member, Operations, Post, Request } from "./protocol.ts";

export function hubMain(makeQueues: typeof queueService): void {
  const threads = process.getBuiltinModule("worker_threads");
  const { launch, ...line } = threads.workerData as Line & { launch: Launch };
  const members = new Map<number, Member>();
  let lastId = 0;

  const post: Post = (to, ...report) => {
    if (to === undefined) return;
    to.posted++;
    to.isParked = false;
    to.port.postMessage(report);
    Atomics.add(to.bell, 0, 1);
    Atomics.notify(to.bell, 0);
  };
  const queues = makeQueues(post);

  const serve = (from: Member, [wantsReply, operation, ...args]: Request): void => {
    from.isParked = false;
    try {
      const result = operations[operation](from, ...(args as never[]));
      if (wantsReply) post(from, "reply", result ?? null);
    } catch (error) {
      if (wantsReply) post(from, "fault", String(error));
    }
  };

  const admit = (details: Omit<Member, "posted" | "isParked">): Member => {
    const member = { ...details, posted: 0, isParked: false };
    members.set(member.id, member);
    member.port.on("message", (request: Request) => serve(member, request));
    return member;
  };

  const stop = (member: Member | undefined, exitCode: number): void => {
    if (member === undefined) return;
    member.exitCode ??= exitCode;
    member.terminate?.();
  };

  const dismiss = (member: Member, exitCode: number, fault: string | null): void => {
    // Its last words come before the news of its end.
    for (let last; (last = threads.receiveMessageOnPort(member.port));) serve(member, last.message as Request);
    member.port.close();
    members.delete(member.id);
    queues.forget(member);
    for (const other of members.values()) if (other.parent === member.id) stop(other, -15);
    for (const to of new Set([members.get(member.parent), member.claimant]))
      post(to, "exit", member.id, member.exitCode ?? exitCode, fault);
  };

  const startThread = (assignment: Assignment): import("node:worker_threads").Worker => {
    const { entry, options, stackSizeMb } = launch;
    const settings = {
      workerData: { py2js: assignment, entry, options },
      transferList: [assignment.line.port],
      env: assignment.environment,
      resourceLimits: { stackSizeMb },
    };
    if (options === undefined) return new threads.Worker(entry.startsWith("file:") ? new URL(entry) : entry, settings);
    const code =
      "const { entry, options } = require('node:worker_threads').workerData; require(entry).runHere(options)";
    return new threads.Worker(code, { ...settings, eval: true });
  };

  const operations: Operations = {
    ...queues.operations,
    start(from, given: Omit<Assignment, "line" | "id" | "parent">) {
      const { port1, port2 } = new threads.MessageChannel();
      const bell = new Int32Array(new SharedArrayBuffer(4));
      const identity = { id: ++lastId, parent: from.id, kind: given.kind };
      const worker = startThread({ ...given, ...identity, line: { port: port2, bell } });
      const member = admit({ ...identity, port: port1, bell, terminate: () => void worker.terminate() });
      let fault: string | null = null;
      worker.on("error", (error) => (fault = String(error)));
      worker.on("exit", (exitCode) => dismiss(member, exitCode, fault));
      return member.id;
    },
    stop: (_from, id: number, exitCode: number) => stop(members.get(id), exitCode),
    send: (from, to: number, ...details: Datum[]) => post(members.get(to), "message", from.id, ...details),
    interpreters: () => [...members.values()].filter(({ kind }) => kind === "interpreter").map(({ id }) => id),
    /** Gives an interpreter's state, and if it is idle and `claims`, makes it the asker's. */
    claim(from, id: number, claims: boolean) {
      const member = members.get(id);
      if (member?.kind !== "interpreter") return "missing";
      if (member.claimant !== undefined || id === 0) return "running";
      if (claims) member.claimant = from;
      return "idle";
    },
    release(from, ...details: Datum[]) {
      post(from.claimant, "message", from.id, ...details);
      from.claimant = undefined;
    },
    park: (from, received: number) => void (from.isParked = received === from.posted),
    othersParked: (from) => [...members.values()].every((member) => member === from || member.isParked),
  };

  admit({ ...line, id: 0, parent: -1, kind: "interpreter" });
}
