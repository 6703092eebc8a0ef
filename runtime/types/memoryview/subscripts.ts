// Indexing, slicing and casting a memoryview.
import {
  Ellipsis,
  findIndex,
  indexError,
  intValue,
  isList,
  isTuple,
  notImplementedError,
  toSize,
  typeError,
  type Value,
  valueError,
} from "../../core/index.ts";
import { indexErrorType } from "../../exceptions/types.ts";
import { requireBuffer, isBuffer } from "../bytes/buffer.ts";
import { PySlice, resolveSlice } from "../slice.ts";
import { sizeArgument, stringArgument } from "../str/arguments.ts";
import { viewOf } from "./export.ts";
import { nativeSize, readItem, writeItem } from "./items.ts";
import { contiguousStrides, PyMemoryView } from "./view.ts";

function stepAlong(view: PyMemoryView, axis: number, key: Value): number {
  const { shape, strides } = view.geometry;
  const given = toSize(key, indexErrorType);
  const position = given < 0 ? given + shape[axis] : given;
  if (position < 0 || position >= shape[axis]) throw indexError(`index out of bounds on dimension ${axis + 1}`);
  return position * strides[axis];
}

/** Where the item that a key other than a slice names starts. */
function offsetOf(view: PyMemoryView, key: Value, writing: boolean): number {
  const { shape, offset } = view.geometry;
  if (shape.length === 0) {
    if (key === Ellipsis || (isTuple(key) && key.length === 0)) return offset;
    throw typeError("invalid indexing of 0-dim memory");
  }
  const position = findIndex(key);
  if (position !== undefined) {
    if (shape.length === 1) return offset + stepAlong(view, 0, position);
    throw notImplementedError(`${writing ? "" : "multi-dimensional "}sub-views are not implemented`);
  }
  const parts = isTuple(key) ? key : [key];
  if (parts.length > 0 && parts.every((part) => part instanceof PySlice)) {
    throw notImplementedError(
      writing
        ? "memoryview slice assignments are currently restricted to ndim = 1"
        : "multi-dimensional slicing is not implemented",
    );
  }
  const positions = parts.map((part) => findIndex(part));
  if (positions.includes(undefined)) throw typeError("memoryview: invalid slice key");
  if (parts.length < shape.length) throw notImplementedError("sub-views are not implemented");
  if (parts.length > shape.length)
    throw typeError(`cannot index ${shape.length}-dimension view with ${parts.length}-element tuple`);
  return positions.reduce<number>((start, part, axis) => start + stepAlong(view, axis, part!), offset);
}

function sliceView(view: PyMemoryView, key: PySlice): PyMemoryView {
  const { shape, strides, offset } = view.geometry;
  // An `__index__` in the slice may release the view.
  const loan = view.use();
  const { start, step, count } = resolveSlice(key, shape[0]);
  return new PyMemoryView(loan, {
    ...view.geometry,
    offset: count > 0 ? offset + start * strides[0] : offset,
    shape: shape.with(0, count),
    strides: strides.with(0, strides[0] * step),
  });
}

export function viewItem(view: PyMemoryView, key: Value): Value {
  view.use();
  const dimensions = view.geometry.shape.length;
  if (dimensions > 0 && key instanceof PySlice) return sliceView(view, key);
  return dimensions === 0 && key === Ellipsis ? view : readItem(view, offsetOf(view, key, false));
}

function assignSlice(view: PyMemoryView, key: PySlice, value: Value): void {
  if (!isBuffer(value)) requireBuffer(value);
  const source = viewOf(value);
  const { format, shape, itemSize } = source.geometry;
  const data = source.copyBytes();
  source.release();
  const target = sliceView(view, key);
  try {
    const wanted = target.geometry;
    if (format.at(-1) !== wanted.format.at(-1) || shape.length !== 1 || shape[0] !== wanted.shape[0]) {
      throw valueError("memoryview assignment: lvalue and rvalue have different structures");
    }
    const { memory } = view.use();
    if (target.isContiguous()) return memory.set(data, wanted.offset);
    target.itemOffsets().forEach((start, at) => memory.set(data.subarray(at * itemSize, (at + 1) * itemSize), start));
  } finally {
    target.release();
  }
}

/** Deletes when `value` is undefined, which is never allowed. */
export function assignViewItem(view: PyMemoryView, key: Value, value?: Value): void {
  view.use();
  if (!view.writable) throw typeError("cannot modify read-only memory");
  if (value === undefined) throw typeError("cannot delete memory");
  if (key instanceof PySlice && view.geometry.shape.length === 1) assignSlice(view, key, value);
  else writeItem(view, offsetOf(view, key, true), value);
}

function extentOf(value: Value): number {
  if (intValue(value) === undefined) throw typeError("memoryview.cast(): elements of shape must be integers");
  const extent = sizeArgument(value);
  if (extent <= 0) throw valueError("memoryview.cast(): elements of shape must be integers > 0");
  return extent;
}

export function castView(view: PyMemoryView, formatArgument: Value, extents?: Value): PyMemoryView {
  const format = stringArgument(formatArgument, "cast() argument 'format'");
  view.use();
  const { geometry, byteLength } = view;
  if (!view.isContiguous()) throw typeError("memoryview: casts are restricted to C-contiguous views");
  if ((extents !== undefined || geometry.shape.length !== 1) && geometry.shape.includes(0)) {
    throw typeError("memoryview: cannot cast view with zeros in shape or strides");
  }
  if (extents !== undefined) {
    if (!isList(extents) && !isTuple(extents)) throw typeError("shape must be a list or a tuple");
    if (extents.length > 64) throw valueError("memoryview: number of dimensions must not exceed 64");
    if (geometry.shape.length !== 1 && extents.length !== 1)
      throw typeError("memoryview: cast must be 1D -> ND or ND -> 1D");
  }
  const itemSize = nativeSize(format);
  if (itemSize === undefined) {
    throw valueError(
      "memoryview: destination format must be a native single character format prefixed with an optional '@'",
    );
  }
  if (![format, geometry.format].some((code) => /^@?[bBc]$/.test(code)))
    throw typeError("memoryview: cannot cast between two non-byte formats");
  if (byteLength % itemSize !== 0) throw typeError("memoryview: length is not a multiple of itemsize");
  const shape = extents === undefined ? [byteLength / itemSize] : extents.map(extentOf);
  if (shape.reduce((size, extent) => size * extent, itemSize) !== byteLength) {
    throw typeError("memoryview: product(shape) * itemsize != buffer size");
  }
  return view.derive({ format, itemSize, shape, strides: contiguousStrides(shape, itemSize) });
}
