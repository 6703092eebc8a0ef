// The bytes of a pickle, cut into frames.
import { copiedBytes, copyInto, type PyBytes } from "../../types/bytes/bytes.ts";
import { FRAME, PROTO } from "./opcodes.ts";

const FRAME_TARGET = 1 << 16;
const HEADER = 9;

const double = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Left by the last pickle, since a new typed array costs more than a small pickle does. */
let spare: Uint8Array | undefined;

export class Output {
  declare private data: Uint8Array;
  declare private size: number;
  /** Where the open frame's header is to go. */
  declare private frame: number;

  constructor(protocol: number) {
    this.data = spare ?? new Uint8Array(4096);
    spare = undefined;
    this.data[0] = PROTO;
    this.data[1] = protocol;
    this.frame = 2;
    this.size = 2 + HEADER;
  }

  /** Makes room, and gives where it starts. */
  private take(count: number): number {
    const { data, size } = this;
    if (size + count > data.length) (this.data = new Uint8Array(2 * size + count)).set(data);
    this.size = size + count;
    return size;
  }

  private store(at: number, value: number, width: number): void {
    for (let place = 0; place < width; place++) this.data[at + place] = place < 4 ? value >> (8 * place) : 0;
  }

  /** An opcode, and an argument of `width` bytes. */
  put(opcode: number, argument = 0, width = 0): void {
    const at = this.take(1 + width);
    this.data[at] = opcode;
    this.store(at + 1, argument, width);
  }

  putFloat(opcode: number, value: number): void {
    this.put(opcode);
    const at = this.take(8);
    double.setFloat64(0, value);
    for (let place = 0; place < 8; place++) this.data[at + place] = double.getUint8(place);
  }

  /** Counted bytes. Long ones stand between frames. */
  putCounted(short: number, long: number, bytes: PyBytes): void {
    const outside = bytes.size >= FRAME_TARGET;
    if (outside) this.closeFrame();
    if (bytes.size < 256) this.put(short, bytes.size, 1);
    else this.put(long, bytes.size, 4);
    const at = this.take(bytes.size);
    copyInto(bytes, this.data, at);
    if (outside) this.frame = this.take(HEADER);
  }

  private closeFrame(): void {
    const { data, frame, size } = this;
    const length = size - frame - HEADER;
    if (length < 4) {
      data.copyWithin(frame, frame + HEADER, size);
      this.size -= HEADER;
    } else {
      data[frame] = FRAME;
      this.store(frame + 1, length, 8);
    }
  }

  /** A full frame ends before the next object. */
  beforeObject(): void {
    if (this.size - this.frame - HEADER < FRAME_TARGET) return;
    this.closeFrame();
    this.frame = this.take(HEADER);
  }

  finish(): PyBytes {
    this.closeFrame();
    if (this.data.length <= 4 * FRAME_TARGET) spare = this.data;
    return copiedBytes(this.data, 0, this.size);
  }
}
