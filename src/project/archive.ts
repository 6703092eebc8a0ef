import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { sep } from "node:path";
import { inflateRawSync } from "node:zlib";

const END_RECORD = Buffer.from("PK\x05\x06", "latin1");
const END_RECORD_WINDOW = 1024;
const DIRECTORY_RECORD_SIZE = 46;
const LOCAL_HEADER_SIZE = 30;
const STORED = 0;

/** Pyodide's own additions to the library. */
const HIDDEN = /^(_?pyodide\/|site-packages\/|webbrowser\.py|_ssl\.py|_sysconfig)/;

/** CPython's modules that end by importing one of ours, which gives them what they would get from the system.
 * It is a call, because a build drops an `import` whose name nothing uses. */
const EPILOGUES = new Map([
  ["zipimport.py", Buffer.from('\n__import__("importlib._bootstrap")\n')],
  [
    "inspect.py",
    Buffer.from('\n_signature_fromstr = __import__("_text_signature").trying_plain_first(_signature_fromstr)\n'),
  ],
  ["http/client.py", Buffer.from('\n__import__("_http.connection")\n')],
]);

/**
 * The zip file of CPython's library, read like a folder: `<archive>/json/decoder.py`.
 * It reads just the directory and the entries that are asked for, which a general zip library does not.
 */
export class Archive {
  readonly path: string;
  #directory: Buffer = Buffer.alloc(0);
  /** From an entry's name to its place in the directory. A folder's name ends in a slash. */
  #records: Map<string, number> | undefined;

  constructor(path: string) {
    this.path = path;
  }

  contains(path: string): boolean {
    return path === this.path || path.startsWith(this.path + sep);
  }

  isFile(path: string): boolean {
    return this.#index().has(this.nameOf(path));
  }

  isFolder(path: string): boolean {
    return path === this.path || this.#index().has(`${this.nameOf(path)}/`);
  }

  list(folder: string): string[] {
    const prefix = folder === this.path ? "" : `${this.nameOf(folder)}/`;
    const names = [...this.#index().keys()].filter((name) => name.startsWith(prefix) && name !== prefix);
    return [...new Set(names.map((name) => name.slice(prefix.length).split("/", 1)[0]))];
  }

  /** Changes when the entry does: its CRC and sizes. */
  stamp(path: string): Buffer {
    const record = this.#recordOf(path);
    return this.#withEpilogue(path, this.#directory.subarray(record + 16, record + 28));
  }

  read(path: string): Buffer {
    const record = this.#recordOf(path);
    const data = this.#withFile((readAt) => {
      const start = this.#directory.readUInt32LE(record + 42);
      const header = readAt(start, LOCAL_HEADER_SIZE);
      const offset = start + LOCAL_HEADER_SIZE + header.readUInt16LE(26) + header.readUInt16LE(28);
      return readAt(offset, this.#directory.readUInt32LE(record + 20));
    });
    return this.#withEpilogue(path, this.#directory.readUInt16LE(record + 10) === STORED ? data : inflateRawSync(data));
  }

  #withEpilogue(path: string, bytes: Buffer): Buffer {
    const epilogue = EPILOGUES.get(this.nameOf(path));
    return epilogue ? Buffer.concat([bytes, epilogue]) : bytes;
  }

  nameOf(path: string): string {
    return path.slice(this.path.length + 1).replaceAll(sep, "/");
  }

  #recordOf(path: string): number {
    const record = this.#index().get(this.nameOf(path));
    if (record === undefined) throw Object.assign(new Error(`no such file: ${path}`), { code: "ENOENT" });
    return record;
  }

  #index(): Map<string, number> {
    if (this.#records) return this.#records;
    const directory = this.#withFile((readAt, size) => {
      const tail = readAt(size - END_RECORD_WINDOW, END_RECORD_WINDOW);
      const end = tail.lastIndexOf(END_RECORD);
      return readAt(tail.readUInt32LE(end + 16), tail.readUInt32LE(end + 12));
    });
    const text = directory.toString("latin1");
    const uint16 = (at: number): number => directory[at] | (directory[at + 1] << 8);
    const records = new Map<string, number>();
    for (let at = 0; at < directory.length;) {
      const nameEnd = at + DIRECTORY_RECORD_SIZE + uint16(at + 28);
      const name = text.slice(at + DIRECTORY_RECORD_SIZE, nameEnd);
      if (!HIDDEN.test(name)) records.set(name, at);
      at = nameEnd + uint16(at + 30) + uint16(at + 32);
    }
    this.#directory = directory;
    return (this.#records = records);
  }

  #withFile<T>(use: (readAt: (position: number, length: number) => Buffer, size: number) => T): T {
    const descriptor = openSync(this.path, "r");
    try {
      return use((position, length) => {
        const bytes = Buffer.alloc(length);
        readSync(descriptor, bytes, 0, length, position);
        return bytes;
      }, fstatSync(descriptor).size);
    } finally {
      closeSync(descriptor);
    }
  }
}
