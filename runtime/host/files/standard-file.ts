// The three descriptors that the process starts with.
import { notImplementedError } from "../../core/index.ts";
import { consoleHooks, emit, flushConsole } from "../console.ts";
import { errorCode, findNodeModule } from "../node.ts";
import { interruptibly, wait } from "../wait.ts";
import { type FileStatus, type OpenFile, syntheticStatus } from "./open-file.ts";
import { osError, systemCall, translated } from "./os-error.ts";

const CHARACTER_DEVICE = 0o020600n;

/** Reads from a terminal or a pipe, which may keep us waiting. */
export function readStream(handle: number, into: Uint8Array): number {
  const fs = findNodeModule("fs")!;
  for (;;) {
    try {
      const count = interruptibly(() => fs.readSync(handle, into, 0, into.length, null));
      if (count !== undefined) return count;
    } catch (error) {
      const code = errorCode(error);
      if (code === "EOF") return 0;
      if (code === "EAGAIN") wait(2);
      else if (code !== "EINTR") throw translated(error);
    }
  }
}

export class StandardFile implements OpenFile {
  declare references: number;
  declare blocking: boolean;
  declare readonly stream: 0 | 1 | 2;
  /** What the embedder gave beyond what was asked for. */
  declare private unread: Uint8Array;

  constructor(stream: 0 | 1 | 2) {
    this.references = 1;
    this.blocking = true;
    this.stream = stream;
    this.unread = new Uint8Array(0);
  }

  read(into: Uint8Array): number {
    if (this.stream !== 0) throw osError("EBADF");
    if (consoleHooks.read === undefined) {
      if (findNodeModule("fs")) return readStream(0, into);
      throw notImplementedError("standard input is not available in a browser");
    }
    flushConsole();
    if (this.unread.length === 0) this.unread = new TextEncoder().encode(consoleHooks.read());
    const part = this.unread.subarray(0, into.length);
    into.set(part);
    this.unread = this.unread.subarray(part.length);
    return part.length;
  }

  write(data: Uint8Array): number {
    const { stream } = this;
    if (stream === 0) throw osError("EBADF");
    flushConsole();
    systemCall(() => emit(stream, data));
    return data.length;
  }

  status(): FileStatus {
    const fs = findNodeModule("fs");
    return fs ? systemCall(() => fs.fstatSync(this.stream, { bigint: true })) : syntheticStatus(CHARACTER_DEVICE);
  }

  handle(): number {
    return this.stream;
  }
}
