// Files that are read and written off the main thread. Python names each with a handle.
import type { FileHandle } from "node:fs/promises";
import type { Operations } from "./worker-main.ts";

/** A position of null is the system's own: the end in an append, or what comes next in a pipe. */
export function fileService(): Operations {
  const fs = process.getBuiltinModule("fs");
  const files = new Map<number, Promise<FileHandle>>();

  return {
    /** Gives whether it can seek, and its size. */
    async open(handle: number, path: Uint8Array, flags: number) {
      files.set(handle, fs.promises.open(Buffer.from(path), flags));
      const status = await (await files.get(handle)!).stat();
      if (status.isDirectory()) throw Object.assign(new Error("a directory"), { code: "EISDIR" });
      return [status.isFile() || status.isBlockDevice(), status.size];
    },

    async read(handle: number, size: number, position: number | null) {
      const file = await files.get(handle)!;
      const { buffer, bytesRead } = await file.read(new Uint8Array(size), 0, size, position);
      return bytesRead === size ? buffer : buffer.slice(0, bytesRead);
    },

    async write(handle: number, data: Uint8Array, position: number | null) {
      const file = await files.get(handle)!;
      for (let done = 0; done < data.length;) {
        const start = position === null ? null : position + done;
        done += (await file.write(data, done, data.length - done, start)).bytesWritten;
      }
    },

    size: async (handle: number) => (await (await files.get(handle)!).stat()).size,

    truncate: async (handle: number, size: number) => (await files.get(handle)!).truncate(size),

    async close(handle: number) {
      const opening = files.get(handle);
      files.delete(handle);
      await (await opening)?.close();
    },
  };
}
