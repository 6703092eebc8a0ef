// The input and the output of a codec that works piece by piece.
import { joinBytes, NO_BYTES, withRoom } from "../_io/byte-arrays.ts";

/** Yields output, or `undefined` to wait for input, and returns at the end of its stream. */
export type Steps<Result = void> = Generator<Uint8Array | undefined, Result>;

export class Feed {
  data = NO_BYTES;
  at = 0;
  #dropped = 0;

  get left(): number {
    return this.data.length - this.at;
  }

  get consumed(): number {
    return this.#dropped + this.at;
  }

  add(more: Uint8Array): void {
    if (more.length === 0) return;
    this.#dropped += this.at;
    this.data = joinBytes([this.data.subarray(this.at), more]);
    this.at = 0;
  }

  *take(count: number): Steps<Uint8Array> {
    while (this.left < count) yield;
    return this.data.subarray(this.at, (this.at += count));
  }

  *peek(): Steps<number> {
    while (this.left === 0) yield;
    return this.data[this.at];
  }
}

export class Sink {
  data: Uint8Array = new Uint8Array(256);
  size = 0;

  byte(value: number): void {
    if (this.size === this.data.length) this.data = withRoom(this.data, this.size, this.size + 1);
    this.data[this.size++] = value;
  }

  bytes(values: ArrayLike<number>): this {
    this.data = withRoom(this.data, this.size, this.size + values.length);
    this.data.set(values, this.size);
    this.size += values.length;
    return this;
  }

  take(): Uint8Array {
    const taken = this.data.slice(0, this.size);
    this.size = 0;
    return taken;
  }
}
