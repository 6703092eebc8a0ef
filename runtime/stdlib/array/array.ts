// The layout of `array.array`: a typed array with room to grow.
import { float, type PyType, type Value, valueError } from "../../core/index.ts";
import { PyObject } from "../../core/values.ts";
import { beforeResize, type Exporter, type Exports } from "../../types/bytes/buffer.ts";
import { holdsText, type Kind, type Storage } from "./kinds.ts";
import { arrayType } from "./type.ts";

export class PackedArray extends PyObject implements Exporter {
  declare readonly kind: Kind;
  declare storage: Storage;
  declare size: number;
  declare exports: Exports | undefined;

  /** Takes the storage over. */
  constructor(kind: Kind, storage: Storage = new kind.Storage(0)) {
    super();
    this.kind = kind;
    this.storage = storage;
    this.size = storage.length;
    this.exports = undefined;
  }

  get cls(): PyType {
    return arrayType;
  }

  get writable(): boolean {
    return true;
  }

  get itemFormat(): string {
    return holdsText(this.kind) ? "w" : this.kind.code;
  }

  get itemSize(): number {
    return this.kind.Storage.BYTES_PER_ELEMENT;
  }

  exportBytes(): Uint8Array {
    return new Uint8Array(this.storage.buffer, 0, this.size * this.itemSize);
  }

  item(position: number): Value {
    return this.kind.toValue(this.storage[position]);
  }

  itemAt(position: number): Value | undefined {
    if (position >>> 0 !== position || position >= this.size) return undefined;
    // The commonest kinds each have a read of their own, which V8 specializes.
    const { code } = this.kind;
    if (code === "d") return float(this.storage[position] as number);
    return code === "i" || code === "B" ? this.storage[position] : this.item(position);
  }

  quickLength(): number {
    return this.size;
  }

  sliceAt(start: number, end: number): PackedArray {
    return new PackedArray(this.kind, this.storage.slice(start, end));
  }

  /** The items alone, which the caller must not change. Asking a short typed array for its buffer would be slow. */
  content(): Storage {
    return this.size === this.storage.length ? this.storage : this.storage.slice(0, this.size);
  }

  storeAt(position: number, value: Value): boolean {
    if ((position | 0) !== position || position < 0 || position >= this.size) return false;
    if (typeof value === "number" && this.kind.code === "d") this.storage[position] = value;
    else {
      // Converting may run code that replaces the storage.
      const stored = this.kind.fromValue(value);
      this.storage[position] = stored;
    }
    return true;
  }

  toList(): Value[] {
    const items: Value[] = [];
    for (let position = 0; position < this.size; position++) items.push(this.item(position));
    return items;
  }

  resize(size: number): void {
    if (size === this.size) return;
    beforeResize(this, "cannot resize an array that is exporting buffers");
    const capacity = this.storage.length;
    if (size > capacity || (capacity > 1024 && size < capacity / 4)) {
      const moved = new this.kind.Storage(size < 2 * this.size + 8 ? size + Math.floor(size / 2) + 8 : size);
      moved.set(size < capacity ? this.storage.slice(0, size) : this.storage, 0);
      this.storage = moved;
    }
    this.size = size;
  }

  append(value: Value): void {
    const stored = this.kind.fromValue(value);
    if (this.exports === undefined && this.size < this.storage.length) this.size++;
    else this.resize(this.size + 1);
    this.storage[this.size - 1] = stored;
  }

  /** Replaces the items from `start` to `stop` by those that `bytes` hold. */
  splice(start: number, stop: number, bytes: Uint8Array = new Uint8Array(0)): void {
    const { itemSize, size } = this;
    if (bytes.length % itemSize !== 0) throw valueError("bytes length not a multiple of item size");
    const replacement = bytes.buffer === this.storage.buffer ? bytes.slice() : bytes;
    const before = this.exportBytes();
    const growth = bytes.length / itemSize - (stop - start);
    this.resize(size + growth);
    const after = this.exportBytes();
    if (before.buffer !== after.buffer) after.set(before.subarray(stop * itemSize), (stop + growth) * itemSize);
    else if (growth !== 0)
      new Uint8Array(after.buffer).copyWithin((stop + growth) * itemSize, stop * itemSize, size * itemSize);
    after.set(replacement, start * itemSize);
  }

  appendBytes(bytes: Uint8Array): void {
    this.splice(this.size, this.size, bytes);
  }

  copy(): PackedArray {
    return this.sliceAt(0, this.size);
  }
}
