// Reading and writing the memory of the SQLite engine.
import { newError } from "../../core/index.ts";
import { memoryErrorType } from "../../exceptions/types.ts";
import type { SqliteApi } from "./api.ts";

export class Heap {
  private memory!: WebAssembly.Memory;
  private view = new Uint8Array(0);
  private readonly decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  private readonly api: SqliteApi;

  constructor(api: SqliteApi) {
    this.api = api;
  }

  attach(memory: WebAssembly.Memory): void {
    this.memory = memory;
  }

  /** Valid only until the next call of the engine: when its memory grows, old views become empty. */
  get bytes(): Uint8Array {
    if (this.view.length === 0) this.view = new Uint8Array(this.memory.buffer);
    return this.view;
  }

  /** The pointer at an address, or 0 if that is outside the memory. */
  word(address: number): number {
    const { bytes } = this;
    return (bytes[address] | (bytes[address + 1] << 8) | (bytes[address + 2] << 16) | (bytes[address + 3] << 24)) >>> 0;
  }

  setWord(address: number, value: number): void {
    new DataView(this.memory.buffer).setUint32(address, value, true);
  }

  /** The C string at an address. */
  text(address: number): string {
    const { bytes } = this;
    return address === 0 ? "" : this.decoder.decode(bytes.subarray(address, bytes.indexOf(0, address)));
  }

  /** Copies data in, with a zero after it, for as long as `use` runs. */
  lend<Result>(data: Uint8Array, use: (address: number) => Result): Result {
    const address = this.api._malloc(data.length + 1);
    if (address === 0) throw newError(memoryErrorType);
    try {
      this.bytes.set(data, address);
      this.bytes[address + data.length] = 0;
      return use(address);
    } finally {
      this.api._free(address);
    }
  }
}
