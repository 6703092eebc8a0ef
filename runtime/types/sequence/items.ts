// Indexing, slicing and repeating the arrays that hold lists and tuples.
import {
  index,
  indexError,
  isSmallInt,
  newError,
  overflowError,
  repr,
  special,
  toSize,
  typeError,
  typeName,
  type Value,
} from "../../core/index.ts";
import { indexErrorType, memoryErrorType } from "../../exceptions/types.ts";
import { clampSlice, type PySlice, unpackSlice } from "../slice.ts";

/** More items than V8 can hold in one array. */
const TOO_MANY = 2 ** 27 - 2;

function isIndex(value: Value): boolean {
  return isSmallInt(value) || special(value, "__index__") !== undefined;
}

/** The position that `key` names, which exists. `action` is for the error: "" or "assignment ". */
export function itemPosition(items: readonly Value[], key: Value, kind: string, action: string): number {
  if (!isIndex(key)) throw typeError(`${kind} indices must be integers or slices, not ${typeName(key)}`);
  const given = typeof key === "number" ? key : toSize(key, indexErrorType);
  const position = given < 0 ? given + items.length : given;
  if (position < 0 || position >= items.length) throw indexError(`${kind} ${action}index out of range`);
  return position;
}

/** A fresh list of the items from `start` up to `end`, last first. */
export function reversedItems(items: readonly Value[], start: number, end: number): Value[] {
  const result = items.slice(start, end);
  if (result.length > 64) return result.reverse();
  for (let at = 0; at < result.length; at++) result[at] = items[end - 1 - at];
  return result;
}

export function sliceItems(items: readonly Value[], slice: PySlice): Value[] {
  const bounds = unpackSlice(slice);
  const { start, step, count } = clampSlice(bounds, items.length);
  if (step === 1) return items.slice(start, start + count);
  if (step === -1) return reversedItems(items, start + 1 - count, start + 1);
  const result: Value[] = [];
  for (let taken = 0; taken < count; taken++) result.push(items[start + taken * step]);
  return result;
}

/** An argument that C takes as a `Py_ssize_t`. */
export function sizeArgument(value: Value): number {
  const size = index(value);
  if (typeof size === "bigint" && BigInt.asIntN(64, size) !== size)
    throw overflowError("Python int too large to convert to C ssize_t");
  return Number(size);
}

export function repeatCount(times: Value): number {
  if (!isIndex(times)) throw typeError(`can't multiply sequence by non-int of type '${typeName(times)}'`);
  return Math.max(0, toSize(times));
}

export function checkLength(length: number): void {
  if (length > TOO_MANY) throw newError(memoryErrorType);
}

// V8 gives an array with holes another shape, and a site that meets too many shapes is slow. So these grow lists by
// pushing and joining alone. Joining also allocates a long list just once, where pushing would copy it as it grows.
export const CHUNK = 4096;

export function joinChunks(chunks: Value[][]): Value[] {
  return chunks.length === 1 ? chunks[0] : ([] as Value[]).concat(...chunks);
}

const zeros: Value[] = [];

/** A list of zeros, to be filled in. Slicing is the one quick way to a list of an exact size. */
export function blankList(length: number): Value[] {
  while (zeros.length < Math.min(length, CHUNK)) zeros.push(0);
  const rest = zeros.slice(0, length % CHUNK);
  return length < CHUNK ? rest : rest.concat(...new Array<Value[]>(Math.floor(length / CHUNK)).fill(zeros));
}

export function repeatItems(items: readonly Value[], times: number): Value[] {
  const total = items.length * times;
  checkLength(total);
  if (items.length === 1 && total <= CHUNK && (total > 16 || items[0] === 0))
    return items[0] === 0 ? blankList(total) : blankList(total).fill(items[0]);
  let chunk: Value[] = [];
  while (chunk.length < total && chunk.length < 64) for (let at = 0; at < items.length; at++) chunk.push(items[at]);
  if (chunk.length === total) return chunk;
  if (total > CHUNK * 16 && chunk.length < CHUNK) chunk = repeatItems(chunk, Math.ceil(CHUNK / chunk.length));
  const chunks: Value[][] = [];
  for (let left = total; left > 0; left -= chunk.length)
    chunks.push(left < chunk.length ? chunk.slice(0, left) : chunk);
  return joinChunks(chunks);
}

/** A fresh list of the items of both. */
export function joinItems(first: readonly Value[], second: readonly Value[]): Value[] {
  if (first.length + second.length > 48) return first.concat(second);
  const result = first.slice();
  for (let position = 0; position < second.length; position++) result.push(second[position]);
  return result;
}

export function describeItems(items: readonly Value[]): string {
  let text = "";
  for (let position = 0; position < items.length; position++)
    text += position > 0 ? `, ${repr(items[position])}` : repr(items[position]);
  return text;
}
