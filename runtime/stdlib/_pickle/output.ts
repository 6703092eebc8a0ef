// The bytes of a pickle while it is written, cut into frames.
import { call, type Value } from "../../core/index.ts";
import { copiedBytes } from "../../types/bytes/bytes.ts";
import { writeLatin1 } from "../../types/bytes/latin1.ts";
import { NO_BYTES, withRoom } from "../_io/byte-arrays.ts";
import { Op } from "./opcodes.ts";

const FRAME_HEADER = 9;
const SMALLEST_FRAME = 4;
const FRAME_TARGET = 64 * 1024;

/** Left by the last pickle, since a new typed array costs more than a small pickle does. */
let spare: Uint8Array = NO_BYTES;

export class Output {
  isFraming = false;
  #data: Uint8Array = NO_BYTES;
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
    if (this.#size > this.#data.length) this.#grow(at);
    return at;
  }

  #grow(used: number): void {
    if (this.#data === NO_BYTES) [this.#data, spare] = [spare, NO_BYTES];
    this.#data = withRoom(this.#data, Math.min(used, this.#data.length), Math.max(this.#size, 1024));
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
    if (typeof content === "string") writeLatin1(content, data, at);
    else if (content.length > 16) data.set(content, at);
    else for (let place = 0; place < content.length; place++) data[at + place] = content[place];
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
    const taken = copiedBytes(this.#data, 0, this.#size);
    if (this.#data.length <= 4 * FRAME_TARGET) spare = this.#data;
    this.#data = NO_BYTES;
    this.#size = 0;
    return taken;
  }
}
