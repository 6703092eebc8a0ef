// A string as a sequence of characters: indexing, slicing, iteration, concatenation and order.
import { iter } from "../../builtins/containers.ts";
import {
  findIndex,
  indexError,
  iteratorType,
  linked,
  type Member,
  type Members,
  method,
  NotImplemented,
  overflowError,
  type PyType,
  strValue,
  toSize,
  tuple,
  typeError,
  typeName,
  type Value,
} from "../../core/index.ts";
import { PyIterator } from "../../core/values.ts";
import { indexErrorType } from "../../exceptions/types.ts";
import { hashString } from "../hash.ts";
import { PySlice, resolveSlice } from "../slice.ts";
import { repeatArgument, sizeArgument } from "./arguments.ts";
import { codePointLength, compareStrings, indexAtOffset, offsetAtIndex, offsetsOf } from "./code-points.ts";
import { findText } from "./search.ts";

/** `text[position]`, for a safe integer. */
function characterAt(text: string, position: number): string {
  const offsets = offsetsOf(text);
  const length = offsets === undefined ? text.length : offsets.length - 1;
  const at = position < 0 ? position + length : position;
  if (at < 0 || at >= length) throw indexError("string index out of range");
  return offsets === undefined ? text[at] : text.slice(offsets[at], offsets[at + 1]);
}

/** `text[start:stop]`, for safe integers. `Infinity` stands for a missing `stop`. */
export function substring(text: string, start: number, stop: number): string {
  const offsets = offsetsOf(text);
  if (offsets === undefined) return text.slice(start, stop);
  const length = offsets.length - 1;
  const clamp = (bound: number): number => offsets[bound < 0 ? Math.max(0, bound + length) : Math.min(bound, length)];
  return text.slice(clamp(start), clamp(stop));
}

function steppedUnits(text: string, start: number, step: number, count: number): string {
  let result = "";
  // Spreading a few thousand units at a time is far quicker than joining characters.
  for (let left = count, at = start; left > 0; left -= 4096) {
    const units = new Array<number>(Math.min(left, 4096));
    for (let taken = 0; taken < units.length; taken++, at += step) units[taken] = text.charCodeAt(at);
    result += String.fromCharCode(...units);
  }
  return result;
}

function sliceString(text: string, key: PySlice): string {
  const offsets = offsetsOf(text);
  const { start, step, count } = resolveSlice(key, offsets === undefined ? text.length : offsets.length - 1);
  if (count === 0) return "";
  if (step === 1) return substring(text, start, start + count);
  if (count > 12 && offsets === undefined) return steppedUnits(text, start, step, count);
  let result = "";
  for (let taken = 0, at = start; taken < count; taken++, at += step) {
    result += offsets === undefined ? text[at] : text.slice(offsets[at], offsets[at + 1]);
  }
  return result;
}

export function stringItem(text: string, key: Value): string {
  if (key instanceof PySlice) return sliceString(text, key);
  const position = findIndex(key);
  if (position === undefined) throw typeError(`string indices must be integers, not '${typeName(key)}'`);
  return characterAt(text, typeof position === "number" ? position : toSize(position, indexErrorType));
}

export function stringContains(text: string, item: Value): boolean {
  const part = strValue(item);
  if (part === undefined) throw typeError(`'in <string>' requires string as left operand, not ${typeName(item)}`);
  return findText(text, part, 0) >= 0;
}

function repeat(text: string, times: Value): string {
  const count = repeatArgument(times);
  if (text.length * count > 2 ** 63) throw overflowError("repeated string is too long");
  return text === "" ? "" : text.repeat(count);
}

export class StringIterator extends PyIterator {
  declare readonly text: string;
  /** Past the end of the text once the iterator is exhausted. */
  declare offset: number;

  constructor(text: string) {
    super();
    this.text = text;
    this.offset = 0;
  }

  get cls(): PyType {
    return stringIteratorType;
  }

  next(): string | undefined {
    const { text } = this;
    const offset = this.offset++;
    if (offset >= text.length) return undefined;
    if (text.charCodeAt(offset) < 0xd800 || text.codePointAt(offset)! <= 0xffff) return text[offset];
    return text.slice(offset, ++this.offset);
  }
}

const stringIteratorType: PyType = iteratorType("str_ascii_iterator", StringIterator, () => ({
  members: linked({
    __length_hint__: method("", ({ text, offset }: StringIterator) => codePointLength(text.slice(offset))),
    __reduce__: method("", ({ text, offset }: StringIterator) =>
      tuple(offset > text.length ? [iter, tuple([""])] : [iter, tuple([text]), indexAtOffset(text, offset)]),
    ),
    __setstate__: method("state, /", (self: StringIterator, state: Value) => {
      const position = Math.max(0, Math.min(sizeArgument(state), codePointLength(self.text)));
      if (self.offset <= self.text.length) self.offset = offsetAtIndex(self.text, position);
    }),
  }),
}));

function comparison(test: (a: string, b: string) => boolean): Member {
  return method("value, /", (self: string, other: Value) => {
    const text = strValue(other);
    return text === undefined ? NotImplemented : test(self, text);
  });
}

export const strSequence = (): Members =>
  linked({
    __len__: method("", codePointLength),
    __getitem__: method("key, /", stringItem),
    __contains__: method("key, /", stringContains),
    __iter__: method("", (self: string) => new StringIterator(self)),
    __add__: method("value, /", (self: string, other: Value) => {
      const text = strValue(other);
      if (text === undefined) throw typeError(`can only concatenate str (not "${typeName(other)}") to str`);
      return self + text;
    }),
    __mul__: method("value, /", repeat),
    __rmul__: method("value, /", repeat),
    __hash__: method("", hashString),
    __eq__: comparison((a, b) => a === b),
    __ne__: comparison((a, b) => a !== b),
    __lt__: comparison((a, b) => compareStrings(a, b) < 0),
    __le__: comparison((a, b) => compareStrings(a, b) <= 0),
    __gt__: comparison((a, b) => compareStrings(a, b) > 0),
    __ge__: comparison((a, b) => compareStrings(a, b) >= 0),
  });
