// Writing tuples, lists, dicts and sets, and the items that a reduction lists.
import {
  isTuple,
  iterate,
  repr,
  type Stepper,
  toArray,
  tuple,
  typeError,
  typeOf,
  type Value,
} from "../../core/index.ts";
import type { PyDict } from "../../types/dict/dict.ts";
import { ItemIterator, ITEMS } from "../../types/dict/iterators.ts";
import type { PySetBase } from "../../types/set/set.ts";
import { noted } from "./errors.ts";
import { Op } from "./opcodes.ts";
import { saveCall } from "./save-reductions.ts";
import type { Saver } from "./saver.ts";

const BATCH = 1000;

function saveItem(saver: Saver, owner: Value | undefined, item: Value, position: number): void {
  try {
    saver.save(item);
  } catch (error) {
    throw noted(error, owner, `item ${position}`);
  }
}

function saveEntry(saver: Saver, owner: Value | undefined, entry: Value): void {
  if (!isTuple(entry) || entry.length !== 2) throw typeError("dict items iterator must return 2-tuples");
  savePair(saver, owner, entry[0], entry[1]);
}

function savePair(saver: Saver, owner: Value | undefined, key: Value, value: Value): void {
  saver.save(key);
  try {
    saver.save(value);
  } catch (error) {
    throw noted(error, owner, `item ${repr(key)}`);
  }
}

/** A tuple or a frozenset that holds itself has been built by the time its items are written, so they are dropped. */
function closeImmutable(saver: Saver, value: Value, count: number, isMarked: boolean, code: number): void {
  const { output, protocol } = saver;
  if (!saver.memo.has(value)) {
    output.op(code);
    return saver.remember(value);
  }
  if (isMarked && protocol > 0) output.op(Op.POP_MARK);
  else for (let left = count + Number(isMarked); left > 0; left--) output.op(Op.POP);
  saver.recall(value);
}

export function saveTuple(saver: Saver, items: Value[]): void {
  const { output, protocol } = saver;
  const { length } = items;
  if (length === 0 && protocol > 0) return output.op(Op.EMPTY_TUPLE);
  const isMarked = length > 3 || protocol < 2;
  if (isMarked) output.op(Op.MARK);
  if (length === 0) return output.op(Op.TUPLE);
  for (let at = 0; at < length; at++) saveItem(saver, items, items[at], at);
  closeImmutable(saver, items, length, isMarked, isMarked ? Op.TUPLE : Op.TUPLE1 + length - 1);
}

/** @param isExact The source is a plain list of several items, whose last batch is marked even if it has one. */
export function saveBatches(
  saver: Saver,
  owner: Value | undefined,
  source: Stepper,
  kind: "items" | "entries",
  isExact = false,
): void {
  const { output, protocol } = saver;
  const isItems = kind === "items";
  for (let position = 0, item = source.next(); item !== undefined;) {
    const second = protocol === 0 || isExact ? undefined : source.next();
    const isBatch = protocol > 0 && (isExact || second !== undefined);
    if (isBatch) output.op(Op.MARK);
    for (let count = 1; item !== undefined; count++) {
      if (isItems) saveItem(saver, owner, item, position++);
      else saveEntry(saver, owner, item);
      if (!isBatch || count === BATCH) break;
      item = count === 1 && second !== undefined ? second : source.next();
    }
    output.op(isItems ? (isBatch ? Op.APPENDS : Op.APPEND) : isBatch ? Op.SETITEMS : Op.SETITEM);
    if (item !== undefined) item = source.next();
  }
}

function openEmpty(saver: Saver, value: Value, binary: number, textual: number): void {
  if (saver.protocol === 0) saver.output.op(Op.MARK);
  saver.output.op(saver.protocol === 0 ? textual : binary);
  saver.remember(value);
}

export function saveList(saver: Saver, list: Value[]): void {
  openEmpty(saver, list, Op.EMPTY_LIST, Op.LIST);
  if (list.length > 0) saveBatches(saver, list, iterate(list), "items", list.length > 1);
}

export function saveDict(saver: Saver, dict: PyDict): void {
  openEmpty(saver, dict, Op.EMPTY_DICT, Op.DICT);
  if (dict.size === 0) return;
  const entries = new ItemIterator(dict, ITEMS, false);
  if (saver.protocol === 0 || dict.size === 1) return saveBatches(saver, dict, entries, "entries");
  // CPython learns that a full batch was the last only by starting another.
  for (let count = BATCH, key; count === BATCH; saver.output.op(Op.SETITEMS)) {
    saver.output.op(Op.MARK);
    for (count = 0; count < BATCH && (key = entries.nextKey()) !== undefined; count++)
      savePair(saver, dict, key, entries.second);
  }
}

function saveElements(saver: Saver, set: Value, elements: Stepper, most: number): number {
  let count = 0;
  saver.output.op(Op.MARK);
  for (let element; count < most && (element = elements.next()) !== undefined; count++) {
    try {
      saver.save(element);
    } catch (error) {
      throw noted(error, set, "element");
    }
  }
  return count;
}

export function saveSet(saver: Saver, set: PySetBase, isFrozen: boolean): void {
  if (saver.protocol < 4) return saveCall(saver, set, typeOf(set), tuple([toArray(set)]));
  const elements = iterate(set);
  if (isFrozen) return closeImmutable(saver, set, saveElements(saver, set, elements, Infinity), true, Op.FROZENSET);
  saver.output.op(Op.EMPTY_SET);
  saver.remember(set);
  for (let more = set.size > 0; more; saver.output.op(Op.ADDITEMS)) {
    more = saveElements(saver, set, elements, BATCH) === BATCH;
  }
}
