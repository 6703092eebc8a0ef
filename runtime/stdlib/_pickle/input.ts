// The bytes of a pickle while it is read. From a file it takes no more than the pickle, so that another can follow.
import { call, findattr, overflowError, typeError, type Value } from "../../core/index.ts";
import { requireBuffer } from "../../types/bytes/bytes.ts";
import { latin1Text } from "../../types/bytes/latin1.ts";
import { joinBytes, NO_BYTES } from "../_io/byte-arrays.ts";
import { unpicklingError } from "./errors.ts";

const NEWLINE = 10;
/** A length in a damaged pickle must not be allocated before the data has been seen. */
const LARGEST_READ = 1 << 24;

function truncated(): Value {
  return unpicklingError("pickle data was truncated");
}

export class Input {
  data: Uint8Array;
  at = 0;
  readonly #file: { read: Value; readline: Value } | undefined;

  constructor(data: Uint8Array, file?: { read: Value; readline: Value }) {
    this.data = data;
    this.#file = file;
  }

  static ofFile(file: Value): Input {
    const [read, readline] = [findattr(file, "read"), findattr(file, "readline")];
    if (read === undefined || readline === undefined)
      throw typeError("file must have 'read' and 'readline' attributes");
    return new Input(NO_BYTES, { read, readline });
  }

  /** Makes `count` bytes ready, if there are as many. */
  has(count: number): boolean {
    let missing = count - (this.data.length - this.at);
    if (missing <= 0 || this.#file === undefined) return missing <= 0;
    const parts = this.at < this.data.length ? [this.data.subarray(this.at)] : [];
    for (let isFull = true; missing > 0 && isFull;) {
      const wanted = Math.min(missing, LARGEST_READ);
      const part = requireBuffer(call(this.#file.read, wanted));
      parts.push(part);
      missing -= part.length;
      isFull = part.length >= wanted;
    }
    this.data = parts.length === 1 ? parts[0] : joinBytes(parts);
    this.at = 0;
    return missing <= 0;
  }

  require(count: number): void {
    if (!this.has(count)) throw truncated();
  }

  /** A view, which is good until the next read. */
  take(count: number): Uint8Array {
    this.require(count);
    return this.data.subarray(this.at, (this.at += count));
  }

  unsigned(width: number): number {
    this.require(width);
    let value = 0;
    for (let place = width - 1; place >= 0; place--) value = value * 256 + this.data[this.at + place];
    this.at += width;
    return value;
  }

  /** @param what The instruction, for the error. */
  size(width: number, what: string): number {
    const size = this.unsigned(width);
    if (size >= 2 ** 63 && this.data[this.at - 1] >= 0x80) throw overflowError(`${what} of 9223372036854775807 bytes`);
    return size;
  }

  /** As Latin-1, without its end. */
  line(): string {
    let end = this.data.indexOf(NEWLINE, this.at);
    if (end < 0 && this.#file !== undefined) {
      this.data = joinBytes([this.data.subarray(this.at), requireBuffer(call(this.#file.readline))]);
      this.at = 0;
      end = this.data.indexOf(NEWLINE);
    }
    if (end < 0) throw truncated();
    const text = latin1Text(this.data.subarray(this.at, end));
    this.at = end + 1;
    return text;
  }

  /** A line that may not be empty. */
  filledLine(): string {
    const text = this.line();
    if (text === "") throw truncated();
    return text;
  }
}
