// The layout of memoryview: a strided window on another object's memory.
import { decodeBytes } from "../../codecs/index.ts";
import { newError, type PyType, type Value, valueError } from "../../core/index.ts";
import { PyObject } from "../../core/values.ts";
import { bufferErrorType } from "../../exceptions/types.ts";
import type { Decodable, Exporter, Exports } from "../bytes/buffer.ts";
import { PyBytes } from "../bytes/bytes.ts";
import { memoryviewType } from "./type.ts";

/** One export, which a view shares with those derived from it. */
export interface Loan {
  readonly owner: Value;
  readonly memory: Uint8Array;
  readonly exports: Exports | undefined;
  /** How many views have not been released. */
  views: number;
  /** Tells an owner that is written in Python. */
  readonly giveBack?: () => void;
}

export interface Geometry {
  readonly offset: number;
  readonly shape: readonly number[];
  readonly strides: readonly number[];
  readonly format: string;
  readonly itemSize: number;
  readonly writable: boolean;
}

export function contiguousStrides(shape: readonly number[], itemSize: number): number[] {
  return shape.map((_, axis) => shape.slice(axis + 1).reduce((size, extent) => size * extent, itemSize));
}

/**
 * CPython refuses to resize an object while a view of it is alive, which only a reference count can tell. Here a view
 * counts as alive inside its `with` block, and until its first use. After that the object may be resized, and it is
 * the view that refuses to be used.
 */
export class PyMemoryView extends PyObject implements Exporter, Decodable {
  /** Dropped on release. */
  declare loan: Loan | undefined;
  declare readonly geometry: Geometry;
  declare hash: Value | undefined;
  declare private pinned: "unused" | "entered" | undefined;

  constructor(loan: Loan, geometry: Geometry) {
    super();
    this.loan = loan;
    this.geometry = geometry;
    this.hash = this.pinned = undefined;
    loan.views++;
  }

  get cls(): PyType {
    return memoryviewType;
  }

  get writable(): boolean {
    return this.geometry.writable;
  }

  get byteLength(): number {
    return this.geometry.shape.reduce((size, extent) => size * extent, this.geometry.itemSize);
  }

  pin(reason: "unused" | "entered" | undefined): this {
    const exports = this.loan?.exports;
    if (exports !== undefined) exports.pins += Number(reason !== undefined) - Number(this.pinned !== undefined);
    this.pinned = reason;
    return this;
  }

  /** Every operation starts here. */
  use(): Loan {
    const { loan } = this;
    if (loan === undefined) throw valueError("operation forbidden on released memoryview object");
    if (loan.exports?.stale) throw newError(bufferErrorType, "the object was resized while this memoryview was in use");
    if (this.pinned === "unused") this.pin(undefined);
    return loan;
  }

  release(): void {
    const { loan } = this.pin(undefined);
    this.loan = undefined;
    if (loan !== undefined && --loan.views === 0) loan.giveBack?.();
  }

  derive(changes: Partial<Geometry>): PyMemoryView {
    return new PyMemoryView(this.use(), { ...this.geometry, ...changes });
  }

  isContiguous(order: "C" | "F" = "C"): boolean {
    const { shape, strides, itemSize } = this.geometry;
    if (shape.length === 1) return shape[0] === 1 || strides[0] === itemSize;
    const expected =
      order === "C" ? contiguousStrides(shape, itemSize) : contiguousStrides(shape.toReversed(), itemSize).reverse();
    return shape.includes(0) || shape.every((extent, axis) => extent === 1 || strides[axis] === expected[axis]);
  }

  /** Where each item starts, with the last index varying fastest in "C" order. */
  itemOffsets(order: "C" | "F" = "C"): number[] {
    const { shape, strides, offset } = this.geometry;
    const axes = order === "C" ? [...shape.keys()] : [...shape.keys()].reverse();
    return axes.reduce(
      (starts, axis) =>
        starts.flatMap((start) => Array.from({ length: shape[axis] }, (_, at) => start + at * strides[axis])),
      [offset],
    );
  }

  exportBytes(): Uint8Array {
    const { memory } = this.use();
    if (!this.isContiguous()) throw newError(bufferErrorType, "memoryview: underlying buffer is not C-contiguous");
    return memory.subarray(this.geometry.offset, this.geometry.offset + this.byteLength);
  }

  copyBytes(order: "C" | "F" = "C"): Uint8Array {
    const { memory } = this.use();
    const { offset, itemSize } = this.geometry;
    if (this.isContiguous(order)) return memory.slice(offset, offset + this.byteLength);
    const starts = this.itemOffsets(order);
    return new Uint8Array(this.byteLength).map((_, at) => memory[starts[Math.floor(at / itemSize)] + (at % itemSize)]);
  }

  decodeText(encoding?: string, errors?: string): Value {
    return decodeBytes(new PyBytes(this.exportBytes()), encoding, errors);
  }
}
