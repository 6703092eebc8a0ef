// Binary heaps in lists. `max` turns the order round.
import {
  callable,
  func,
  index,
  indexError,
  isList,
  iterate,
  linked,
  Member,
  nativeModule,
  runtimeError,
  tuple,
  typeError,
  typeName,
  type Value,
} from "../core/index.ts";
import { isLess } from "../types/sequence/comparison.ts";

export function asHeap(value: Value, name: string, argument = "argument"): Value[] {
  if (isList(value)) return value;
  throw typeError(`${name}() ${argument} must be list, not ${value === null ? "None" : typeName(value)}`);
}

function outranks(heap: Value[], a: Value, b: Value, max: boolean): boolean {
  const size = heap.length;
  const result = max ? isLess(b, a) : isLess(a, b);
  if (heap.length !== size) throw runtimeError("list changed size during iteration");
  return result;
}

function swap(heap: Value[], first: number, second: number): void {
  const item = heap[first];
  heap[first] = heap[second];
  heap[second] = item;
}

export function rise(heap: Value[], top: number, start: number, max: boolean): void {
  for (let position = start; position > top;) {
    const parent = (position - 1) >> 1;
    if (!outranks(heap, heap[position], heap[parent], max)) return;
    swap(heap, position, parent);
    position = parent;
  }
}

/** Goes all the way down and then back up, which takes fewer comparisons, since most items belong near the bottom. */
export function sink(heap: Value[], top: number, max: boolean): void {
  let position = top;
  for (let child; (child = 2 * position + 1) < heap.length; position = child) {
    if (child + 1 < heap.length && !outranks(heap, heap[child], heap[child + 1], max)) child++;
    swap(heap, position, child);
  }
  rise(heap, top, position, max);
}

function push(heap: Value[], item: Value, max: boolean): void {
  rise(heap, 0, heap.push(item) - 1, max);
}

function replaceTop(heap: Value[], item: Value, max: boolean): Value {
  if (heap.length === 0) throw indexError("index out of range");
  const top = heap[0];
  heap[0] = item;
  sink(heap, 0, max);
  return top;
}

function pop(heap: Value[], max: boolean): Value {
  if (heap.length === 0) throw indexError("index out of range");
  const last = heap.pop() as Value;
  return heap.length === 0 ? last : replaceTop(heap, last, max);
}

function pushPop(heap: Value[], item: Value, max: boolean): Value {
  return heap.length > 0 && (max ? isLess(item, heap[0]) : isLess(heap[0], item)) ? replaceTop(heap, item, max) : item;
}

function heapify(heap: Value[], max: boolean): void {
  for (let position = (heap.length >> 1) - 1; position >= 0; position--) sink(heap, position, max);
}

/** `sorted(iterable, key=key, reverse=largest)[:n]`, holding no more than `n` items. */
export function bestItems(n: Value, iterable: Value, key: Value, largest: boolean): Value[] {
  const count = Number(index(n));
  const items = iterate(iterable);
  const keyOf = key === null ? undefined : callable(key);
  // The worst of the best is on top. Arrival order breaks ties, so that items are never compared.
  const heap: Value[][] = [];
  const entry = (rank: Value, order: number, item: Value): Value[] => tuple([rank, largest ? -order : order, item]);
  for (let order = 1, item; count > 0 && (item = items.next()) !== undefined; order++) {
    const rank = keyOf ? keyOf(item) : item;
    if (heap.length < count) {
      if (heap.push(entry(rank, order, item)) === count) heapify(heap, !largest);
    } else if (largest ? isLess(heap[0][0], rank) : isLess(rank, heap[0][0]))
      replaceTop(heap, entry(rank, order, item), !largest);
  }
  if (heap.length < count) heapify(heap, !largest);
  const result: Value[] = [];
  while (heap.length > 0) result.push((pop(heap, !largest) as Value[])[2]);
  return result.reverse();
}

function unaryOperation(operate: (heap: Value[], max: boolean) => Value | void, max: boolean): Member {
  return new Member((name, owner) =>
    func("heap, /", (heap: Value) => operate(asHeap(heap, name), max)).build(name, owner),
  );
}

function binaryOperation(operate: (heap: Value[], item: Value, max: boolean) => Value | void, max: boolean): Member {
  return new Member((name, owner) =>
    func("heap, item, /", (heap: Value, item: Value) => operate(asHeap(heap, name, "argument 1"), item, max)).build(
      name,
      owner,
    ),
  );
}

export default nativeModule("_heapq", () =>
  linked({
    heappush: binaryOperation(push, false),
    heappop: unaryOperation(pop, false),
    heapreplace: binaryOperation(replaceTop, false),
    heappushpop: binaryOperation(pushPop, false),
    heapify: unaryOperation(heapify, false),
    heappush_max: binaryOperation(push, true),
    heappop_max: unaryOperation(pop, true),
    heapreplace_max: binaryOperation(replaceTop, true),
    heappushpop_max: binaryOperation(pushPop, true),
    heapify_max: unaryOperation(heapify, true),
    // Their names up to Python 3.13.
    _heappop_max: unaryOperation(pop, true),
    _heapreplace_max: binaryOperation(replaceTop, true),
    _heapify_max: unaryOperation(heapify, true),
  }),
);
