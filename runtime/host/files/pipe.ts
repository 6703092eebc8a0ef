// `os.pipe`, in memory. Only a non-blocking write finds it full, since any other would block the one thread.
import { blockUntil } from "../threads.ts";
import { type FileStatus, type OpenFile, syntheticStatus } from "./open-file.ts";
import { osError } from "./os-error.ts";

const CAPACITY = 65536;
const FIFO = 0o010600n;

export class Pipe {
  readonly chunks: Uint8Array[] = [];
  size = 0;
  hasReader = true;
  hasWriter = true;
  /** Set when a child process is the reader. It gets `undefined` at the end. */
  forward: ((data: Uint8Array | undefined) => void) | undefined = undefined;

  put(data: Uint8Array): void {
    this.chunks.push(new Uint8Array(data));
    this.size += data.length;
  }

  take(into: Uint8Array): number {
    let count = 0;
    while (count < into.length && this.chunks.length > 0) {
      const part = this.chunks[0].subarray(0, into.length - count);
      into.set(part, count);
      count += part.length;
      if (part.length === this.chunks[0].length) this.chunks.shift();
      else this.chunks[0] = this.chunks[0].subarray(part.length);
    }
    this.size -= count;
    return count;
  }
}

export class PipeEnd implements OpenFile {
  references = 0;
  blocking = true;
  declare readonly pipe: Pipe;
  declare readonly isReader: boolean;

  constructor(pipe: Pipe, isReader: boolean) {
    this.pipe = pipe;
    this.isReader = isReader;
  }

  isReady(): boolean {
    return this.isReader && (this.pipe.chunks.length > 0 || !this.pipe.hasWriter);
  }

  read(into: Uint8Array): number | undefined {
    if (!this.isReader) throw osError("EBADF");
    if (into.length === 0) return 0;
    return blockUntil(() => this.isReady(), this.blocking ? Infinity : 0, "a pipe") ? this.pipe.take(into) : undefined;
  }

  write(given: Uint8Array): number | undefined {
    if (this.isReader) throw osError("EBADF");
    if (!this.pipe.hasReader) throw osError("EPIPE");
    const room = this.blocking ? Infinity : CAPACITY - this.pipe.size;
    if (room <= 0) return undefined;
    const data = given.subarray(0, room);
    if (this.pipe.forward) this.pipe.forward(data);
    else if (data.length > 0) this.pipe.put(data);
    return data.length;
  }

  status(): FileStatus {
    return syntheticStatus(FIFO);
  }

  close(): void {
    this.pipe[this.isReader ? "hasReader" : "hasWriter"] = false;
    if (!this.isReader) this.pipe.forward?.(undefined);
  }
}
