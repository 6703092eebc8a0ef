// Child processes, joined to our own descriptors.
import type { SpawnOptions } from "node:child_process";
import { flushConsole } from "../console.ts";
import { addEventSource } from "../events.ts";
import { releaseFile } from "../files/descriptors.ts";
import { DiskFile } from "../files/disk-file.ts";
import type { ErrorName } from "../files/errno-table.ts";
import type { OpenFile } from "../files/open-file.ts";
import { osError } from "../files/os-error.ts";
import { PipeEnd } from "../files/pipe.ts";
import { flushUnflushed } from "../files/unflushed.ts";
import { nodeModule } from "../node.ts";
import { blockUntil } from "../threads.ts";
import { ask, reportHandlers, send, takeReports } from "./helper.ts";

interface Child {
  /** By descriptor: the files that we copy to or from for it, and have not finished with. */
  readonly files: (OpenFile | undefined)[];
  /** As `waitpid` gives it. */
  status?: number;
  isReaped?: boolean;
}

const children = new Map<number, Child>();

function finishStream(pid: number, stream: number): void {
  const child = children.get(pid);
  const file = child?.files[stream];
  if (file !== undefined) {
    child!.files[stream] = undefined;
    releaseFile(file);
  }
  if (child?.isReaped && !child.files.some(Boolean)) children.delete(pid);
}

function listen(): void {
  reportHandlers.output = ({ pid, stream, data }) => {
    const file = children.get(pid)?.files[stream];
    if (data === undefined) finishStream(pid, stream);
    else if (file instanceof PipeEnd && !file.pipe.hasReader) send({ kind: "closeOutput", pid, stream });
    else file?.write(data);
  };
  reportHandlers.exit = ({ pid, code, signal }) => {
    children.get(pid)!.status = signal === null ? code! << 8 : nodeModule("os", "").constants.signals[signal];
    finishStream(pid, 0);
  };
  addEventSource(hearChildren);
}

function hearChildren(): boolean {
  takeReports();
  return [...children.values()].some(({ status, files }) => status === undefined || files.some(Boolean));
}

/** The handle that the child can share. The position in a regular file is ours alone, so those are copied. */
function sharedHandle(file: OpenFile): number | undefined {
  return file instanceof DiskFile && !file.isStream && file.path !== "/dev/null" ? undefined : file.handle?.();
}

function feed(pid: number, file: OpenFile): void {
  const forward = (data: Uint8Array | undefined): void =>
    send({ kind: "input", pid, data: data && new Uint8Array(data) });
  if (file instanceof PipeEnd) {
    for (const chunk of file.pipe.chunks.splice(0)) forward(chunk);
    file.pipe.size = 0;
    if (file.pipe.hasWriter) file.pipe.forward = forward;
    else forward(undefined);
    return;
  }
  const chunk = new Uint8Array(65536);
  for (let count; (count = file.read(chunk));) forward(chunk.subarray(0, count));
  forward(undefined);
}

/** `argv` starts with the name that the child sees, and `files` are its three standard streams. */
export function startChild(program: string, argv: string[], files: OpenFile[], options: SpawnOptions): number {
  flushConsole();
  flushUnflushed();
  listen();
  const handles = files.map(sharedHandle);
  const copied = files.map((file, stream) => (handles[stream] === undefined ? file : undefined));
  // Node cannot give two streams one pipe, and two pipes would lose the order of the output.
  const merges = copied[2] !== undefined && copied[2] === copied[1];
  if (merges) copied[2] = undefined;
  const stdio = handles.map((handle, stream) => handle ?? (copied[stream] ? "pipe" : "ignore"));
  const [file, args] = merges
    ? ["/bin/sh", ["-c", 'exec "$0" "$@" 2>&1', program, ...argv.slice(1)]]
    : [program, argv.slice(1)];
  const { pid, code } = ask({
    kind: "spawn",
    file,
    args,
    options: { ...options, stdio, argv0: merges ? "sh" : argv[0] },
  });
  if (pid === undefined) throw osError(code!.startsWith("ERR_") ? "EINVAL" : (code as ErrorName), argv[0]);
  for (const each of copied) if (each) each.references++;
  children.set(pid, { files: copied });
  if (copied[0]) feed(pid, copied[0]);
  return pid;
}

/** `waitpid`. A `pid` of -1 is any child. */
export function waitForChild(pid: number, blocks: boolean): [pid: number, status: number] {
  const wanted = [...children].filter(([each, child]) => !child.isReaped && (pid <= 0 || each === pid));
  if (wanted.length === 0) throw osError("ECHILD");
  const ended = (): [number, Child] | undefined => wanted.find(([, { status }]) => status !== undefined);
  if (!blockUntil(() => ended() !== undefined, blocks ? Infinity : 0, "a child process")) return [0, 0];
  const [found, child] = ended()!;
  child.isReaped = true;
  finishStream(found, 0);
  return [found, child.status!];
}
