// Changing a list in place.
import {
  indexError,
  infoOf,
  isIterable,
  isPlainArray,
  iterate,
  listedItems,
  type Stepper,
  toArray,
  typeError,
  typeOf,
  type Value,
  valueError,
} from "../../core/index.ts";
import { checkLength, CHUNK, itemPosition, joinChunks, sizeArgument } from "../sequence/items.ts";
import { lengthHint } from "../sequence/length-hint.ts";
import { clampSlice, PySlice, unpackSlice } from "../slice.ts";

export function appendAll(list: Value[], items: readonly Value[]): void {
  for (let index = 0, { length } = items; index < length; index++) list.push(items[index]);
}

function itemsToAdd(iterable: Value): Stepper {
  const stepper = iterate(iterable);
  // The hint is of no use here, but a class can see that it is asked for.
  if (infoOf(typeOf(iterable)).spec === undefined) lengthHint(iterable);
  return stepper;
}

export function extendList(list: Value[], iterable: Value): void {
  if (isPlainArray(iterable) || iterable === list) return appendAll(list, iterable as Value[]);
  const stepper = itemsToAdd(iterable);
  for (let item; (item = stepper.next()) !== undefined;) list.push(item);
}

/** `list(iterable)`. */
export function listFrom(iterable: Value): Value[] {
  const listed = listedItems(iterable);
  if (listed !== undefined) return listed;
  // The engine's iterator goes by code points too.
  if (typeof iterable === "string" && iterable.length < 2 ** 26) return Array.from(iterable);
  const stepper = itemsToAdd(iterable);
  let chunk: Value[] = [];
  const chunks = [chunk];
  for (let item; (item = stepper.next()) !== undefined;) {
    if (chunk.push(item) < CHUNK) continue;
    checkLength(chunks.length * CHUNK);
    chunks.push((chunk = []));
  }
  return joinChunks(chunks);
}

export function insertAt(list: Value[], position: number, item: Value): void {
  let index = list.length;
  if (index - position > 24) return void list.splice(position, 0, item);
  list.push(item);
  for (; index > position; index--) list[index] = list[index - 1];
  list[index] = item;
}

export function removeAt(list: Value[], position: number): Value {
  if (position === 0) return list.shift() as Value;
  if (list.length - position > 24) return list.splice(position, 1)[0];
  const item = list[position];
  for (let index = position + 1; index < list.length; index++) list[index - 1] = list[index];
  list.pop();
  return item;
}

export function insertItem(list: Value[], where: Value, item: Value): void {
  const position = sizeArgument(where);
  insertAt(list, position < 0 ? Math.max(0, position + list.length) : position, item);
}

export function popItem(list: Value[], where?: Value): Value {
  const given = where === undefined ? -1 : sizeArgument(where);
  if (list.length === 0) throw indexError("pop from empty list");
  if (given === -1) return list.pop() as Value;
  const position = given < 0 ? given + list.length : given;
  if (position < 0 || position >= list.length) throw indexError("pop index out of range");
  return removeAt(list, position);
}

export function replaceRange(list: Value[], start: number, count: number, items: readonly Value[]): void {
  if (items.length === count) for (let index = 0; index < count; index++) list[start + index] = items[index];
  else if (items.length <= 1024) list.splice(start, count, ...items);
  else {
    const tail = list.slice(start + count);
    list.length = start;
    appendAll(list, items);
    appendAll(list, tail);
  }
}

export function assignItem(list: Value[], key: Value, value: Value): void {
  if (!(key instanceof PySlice)) {
    list[itemPosition(list, key, "list", "assignment ")] = value;
    return;
  }
  const bounds = unpackSlice(key);
  if (!isPlainArray(value) && !isIterable(value)) throw typeError("must assign iterable to extended slice");
  const items = value === list ? list.slice() : isPlainArray(value) ? value : toArray(value);
  const { start, step, count } = clampSlice(bounds, list.length);
  if (step === 1) return replaceRange(list, start, count, items);
  if (items.length !== count)
    throw valueError(`attempt to assign sequence of size ${items.length} to extended slice of size ${count}`);
  for (let index = 0; index < count; index++) list[start + index * step] = items[index];
}

export function deleteItem(list: Value[], key: Value): void {
  if (!(key instanceof PySlice)) return void removeAt(list, itemPosition(list, key, "list", "assignment "));
  const bounds = unpackSlice(key);
  const { start, step, count } = clampSlice(bounds, list.length);
  if (count === 0) return;
  const first = step > 0 ? start : start + (count - 1) * step;
  const stride = Math.abs(step);
  if (stride === 1) return void list.splice(first, count);
  let kept = first;
  for (let index = first; index < list.length; index++) {
    if ((index - first) % stride !== 0 || index - first >= count * stride) list[kept++] = list[index];
  }
  list.length = kept;
}
