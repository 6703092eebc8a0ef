// The bytes of a pickle while it is written, cut into frames.
import { call, type Value } from "../../core/index.ts";
import { bytesOf } from "../../types/bytes/bytes.ts";
import { withRoom } from "../_io/byte-arrays.ts";
import { Op } from "./opcodes.ts";

const FRAME_HEADER = 9;
const SMALLEST_FRAME = 4;
const FRAME_TARGET = 64 * 1024;

export class Output {
  isFraming = false;
  #data: Uint8Array = new Uint8Array(64);
  #size = 0;
  /** Where the header of the open frame goes, or -1. */
  #frame = -1;
  /** A file's `write`. Without one, everything is kept for `take`. */
  readonly #write: Value | undefined;

  constructor(write?: Value) {
    this.#write = write;
  }

  /** Gives the place of `count` new bytes. */
  #reserve(count: number): number {
    if (this.isFraming && this.#frame < 0) {
      this.#frame = this.#size;
      this.#size += FRAME_HEADER;
    }
    const at = this.#size;
    this.#size += count;
    if (this.#size > this.#data.length) this.#data = withRoom(this.#data, Math.min(at, this.#data.length), this.#size);
    return at;
  }

  #store(at: number, width: number, value: number): void {
    for (let place = 0; place < width; place++) {
      this.#data[at + place] = place < 4 ? value >> (8 * place) : value / 2 ** (8 * place);
    }
  }

  op(code: number): void {
    const at = this.#reserve(1);
    this.#data[at] = code;
  }

  /** An instruction with a little-endian argument. */
  opWith(code: number, width: number, value: number): void {
    const at = this.#reserve(1 + width);
    this.#data[at] = code;
    this.#store(at + 1, width, value);
  }

  /** A string stands for its Latin-1 bytes. */
  raw(content: Uint8Array | string): void {
    const at = this.#reserve(content.length);
    const data = this.#data;
    if (typeof content !== "string") data.set(content, at);
    else for (let place = 0; place < content.length; place++) data[at + place] = content.charCodeAt(place);
  }

  line(code: number, text: string): void {
    this.op(code);
    this.raw(`${text}\n`);
  }

  /** An instruction with a length and as many bytes. A long one stands outside the frames, and is a write of its own. */
  counted(code: number, width: number, content: Uint8Array | string): void {
    const { isFraming } = this;
    const isLong = content.length >= FRAME_TARGET;
    if (isLong) this.endFraming();
    this.opWith(code, width, content.length);
    if (isLong) this.flush();
    this.raw(content);
    if (isLong) this.flush();
    this.isFraming = isFraming;
  }

  #closeFrame(): void {
    const start = this.#frame;
    if (start < 0) return;
    const length = this.#size - start - FRAME_HEADER;
    this.#frame = -1;
    if (length >= SMALLEST_FRAME) {
      this.#data[start] = Op.FRAME;
      this.#store(start + 1, 8, length);
    } else {
      this.#data.copyWithin(start, start + FRAME_HEADER, this.#size);
      this.#size -= FRAME_HEADER;
    }
  }

  /** Called between objects, which is where a frame may end. */
  boundary(): void {
    if (this.#frame < 0 || this.#size - this.#frame - FRAME_HEADER < FRAME_TARGET) return;
    this.#closeFrame();
    this.flush();
  }

  endFraming(): void {
    this.#closeFrame();
    this.isFraming = false;
  }

  flush(): void {
    if (this.#write !== undefined) call(this.#write, this.take());
  }

  take(): Value {
    const taken = this.#data.slice(0, this.#size);
    this.#size = 0;
    return bytesOf(taken);
  }
}
