// What the hub and its members say to each other. A member is a thread that runs Python: the program, or a worker.
import type { MessagePort } from "node:worker_threads";

/** What a message may hold. */
export type Datum = null | boolean | number | string | Uint8Array | Datum[];

export type Request = [wantsReply: boolean, operation: string, ...args: Datum[]];

/** A "reply" or a "fault" answers a request. The other kinds arrive at any time. */
export type Report = [kind: string, ...details: Datum[]];

/** A member's end of its line to the hub. */
export interface Line {
  port: MessagePort;
  bell: Int32Array;
}

export type WorkerKind = "process" | "interpreter";

/** The `workerData` of a worker. */
export interface Assignment {
  line: Line;
  id: number;
  parent: number;
  kind: WorkerKind;
  /** For Python: what the worker is to do. */
  task: Datum;
  environment: Record<string, string | undefined>;
  path: string[];
  argv: string[];
  /** The parent's `os.getpid()`. */
  parentPid: number;
}

/** How the hub starts the program's runtime. */
export interface Launch {
  /** A built program's URL or path, or with `options` the path of the command line's code. */
  entry: string;
  options?: object;
  stackSizeMb: number;
}

/** The hub's record of a member. */
export interface Member extends Line {
  id: number;
  parent: number;
  kind: WorkerKind;
  terminate?: () => void;
  /** Set when it is being stopped: the exit code to report. */
  exitCode?: number;
  /** Who has an interpreter running code for it. */
  claimant?: Member;
  /** How many reports it has been sent. */
  posted: number;
  /** It waits, with no time limit, for a report that it has not been sent. */
  isParked: boolean;
}

export type Operations = Record<string, (from: Member, ...args: never[]) => Datum | void>;

export type Post = (to: Member | undefined, ...report: Report) => void;
