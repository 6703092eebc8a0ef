// The storage of a deque: a circular buffer whose length is a power of two.
import { builtinType, indexError, type PyType, type Value } from "../../core/index.ts";
import { PyObject } from "../../core/values.ts";
import { describeDequeType } from "./deque.ts";

export class Deque extends PyObject {
  declare buffer: (Value | undefined)[];
  declare head: number;
  declare size: number;
  /** -1 for no limit. */
  declare limit: number;
  /** Changes whenever items move, which iterators must notice. */
  declare version: number;

  constructor() {
    super();
    this.head = this.size = this.version = 0;
    this.limit = -1;
    this.resize(8);
  }

  get cls(): PyType {
    return dequeType;
  }

  slot(position: number): number {
    return (this.head + position) & (this.buffer.length - 1);
  }

  at(position: number): Value {
    return this.buffer[this.slot(position)] as Value;
  }

  itemAt(position: number): Value | undefined {
    const plain = (position | 0) === position && position < this.size && position >= -this.size;
    return plain ? this.at(position < 0 ? position + this.size : position) : undefined;
  }

  quickLength(): number {
    return this.size;
  }

  items(): Value[] {
    const items: Value[] = [];
    for (let position = 0; position < this.size; position++) items.push(this.at(position));
    return items;
  }

  resize(capacity: number): void {
    const buffer = new Array<Value | undefined>(capacity);
    // Settles the array's shape, whatever the items will be.
    buffer[0] = undefined;
    for (let position = 0; position < this.size; position++) buffer[position] = this.at(position);
    this.buffer = buffer;
    this.head = 0;
  }

  push(item: Value): void {
    if (this.size === this.buffer.length) this.resize(this.size * 2);
    this.buffer[this.slot(this.size++)] = item;
    this.version = (this.version + 1) | 0;
    if (this.size > this.limit && this.limit >= 0) this.shift();
  }

  unshift(item: Value): void {
    if (this.size === this.buffer.length) this.resize(this.size * 2);
    this.buffer[(this.head = this.slot(-1))] = item;
    this.version = (this.version + 1) | 0;
    if (++this.size > this.limit && this.limit >= 0) this.pop();
  }

  take(slot: number): Value {
    if (this.size === 0) throw indexError("pop from an empty deque");
    const item = this.buffer[slot] as Value;
    this.buffer[slot] = undefined;
    this.size--;
    this.version = (this.version + 1) | 0;
    return item;
  }

  pop(): Value {
    return this.take(this.slot(this.size - 1));
  }

  shift(): Value {
    const item = this.take(this.head);
    this.head = this.slot(1);
    return item;
  }

  clear(): void {
    if (this.size === 0) return;
    this.size = 0;
    this.version = (this.version + 1) | 0;
    this.resize(8);
  }
}

/** Turns right by the shorter way round. */
export function rotate(deque: Deque, steps: number): void {
  const { size } = deque;
  if (size < 2) return;
  const right = ((steps % size) + size) % size;
  deque.version = (deque.version + 1) | 0;
  if (right * 2 <= size) for (let turn = 0; turn < right; turn++) deque.unshift(deque.pop());
  else for (let turn = right; turn < size; turn++) deque.push(deque.shift());
}

export function removeItem(deque: Deque, position: number): void {
  rotate(deque, -position);
  deque.shift();
  rotate(deque, position);
}

export const dequeType: PyType = builtinType("collections.deque", describeDequeType, Deque);
