// Running the opcodes of a pickle that `pickleLength` has accepted.
import { decodeUtf8 } from "../../codecs/utf8.ts";
import {
  call,
  callMethod,
  callWith,
  emptyTuple,
  findattr,
  float,
  getattr,
  isTuple,
  isType,
  newError,
  NO_KEYWORDS,
  type PyArray,
  type PyException,
  type PyType,
  setitem,
  tuple,
  typeError,
  typeName,
  type Value,
} from "../../core/index.ts";
import { copiedBytes } from "../../types/bytes/bytes.ts";
import { latin1Text } from "../../types/bytes/latin1.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { intFromBytes } from "../../types/int/bytes.ts";
import { frozensetOf, setOf } from "../../types/set/set.ts";
import { readReal } from "../_struct/codecs.ts";
import * as op from "./opcodes.ts";
import { unsigned } from "./scan.ts";

export interface Helpers {
  readonly errorType: PyType;
  /** Takes the names of a module and of a global. */
  readonly findGlobal: Value;
  /** Takes an object and its state. */
  readonly setState: Value;
}

function textAt(data: Uint8Array, start: number, end: number): string {
  let bits = 0;
  for (let at = start; at < end; at++) bits |= data[at];
  return bits < 128 ? latin1Text(data, start, end) : decodeUtf8(data.subarray(start, end), "surrogatepass", true)[0];
}

function appendItems(target: Value, items: Value[]): void {
  if (target?.constructor === Array && (target as PyArray).cls === undefined)
    for (const item of items) (target as PyArray).push(item);
  else if (findattr(target, "extend") !== undefined) callMethod(target, "extend", items);
  else for (const item of items) callMethod(target, "append", item);
}

export class Reader {
  declare private readonly helpers: Helpers;
  /** Only the items since the last mark. */
  declare private stack: Value[];
  declare private readonly marked: Value[][];
  declare private readonly memo: Value[];

  constructor(helpers: Helpers) {
    this.helpers = helpers;
    this.stack = [];
    this.marked = [];
    this.memo = [];
  }

  private error(message: string): PyException {
    return newError(this.helpers.errorType, message);
  }

  private top(): Value {
    const { stack } = this;
    if (stack.length > 0) return stack[stack.length - 1];
    throw this.error(this.marked.length > 0 ? "unexpected MARK found" : "unpickling stack underflow");
  }

  private pop(): Value {
    this.top();
    return this.stack.pop() as Value;
  }

  private popMarked(): Value[] {
    const { stack } = this;
    if (this.marked.length === 0) throw this.error("could not find MARK");
    this.stack = this.marked.pop()!;
    return stack;
  }

  private popPair(): Value[] {
    const second = this.pop();
    return [this.pop(), second];
  }

  load(data: Uint8Array): Value {
    for (let at = 2; ;) {
      const opcode = data[at++];
      let value: Value | undefined;
      switch (opcode) {
        case op.STOP:
          return this.pop();
        case op.FRAME:
          at += 8;
          break;
        case op.BININT1:
          value = data[at++];
          break;
        case op.BININT2:
          value = unsigned(data, (at += 2) - 2, 2);
          break;
        case op.BININT:
          value = unsigned(data, (at += 4) - 4, 4) | 0;
          break;
        case op.BINFLOAT:
          value = float(readReal(data, (at += 8) - 8, 8, false));
          break;
        case op.BINGET:
        case op.LONG_BINGET: {
          const width = opcode === op.BINGET ? 1 : 4;
          const index = unsigned(data, (at += width) - width, width);
          if (index >= this.memo.length) throw this.error(`Memo value not found at index ${index}`);
          value = this.memo[index];
          break;
        }
        case op.SHORT_BINUNICODE:
        case op.SHORT_BINBYTES:
        case op.LONG1:
        case op.BINUNICODE:
        case op.BINBYTES: {
          const start = at + (opcode === op.BINUNICODE || opcode === op.BINBYTES ? 4 : 1);
          at = start + unsigned(data, at, start - at);
          if (opcode === op.SHORT_BINUNICODE || opcode === op.BINUNICODE) value = textAt(data, start, at);
          else if (opcode === op.LONG1) value = intFromBytes(data.subarray(start, at), true, true);
          else value = copiedBytes(data, start, at);
          break;
        }
        default:
          value = this.step(opcode);
      }
      if (value !== undefined) this.stack.push(value);
    }
  }

  /** An opcode with no argument. Gives what it leaves on the stack, if that is new. */
  private step(opcode: number): Value | undefined {
    switch (opcode) {
      case op.MEMOIZE:
        return void this.memo.push(this.top());
      case op.MARK:
        this.marked.push(this.stack);
        return void (this.stack = []);
      case op.NONE:
        return null;
      case op.NEWTRUE:
      case op.NEWFALSE:
        return opcode === op.NEWTRUE;
      case op.EMPTY_LIST:
        return [];
      case op.EMPTY_DICT:
        return new PyDict();
      case op.EMPTY_SET:
        return setOf([]);
      case op.EMPTY_TUPLE:
        return emptyTuple();
      case op.TUPLE1:
        return tuple([this.pop()]);
      case op.TUPLE1 + 1:
        return tuple(this.popPair());
      case op.TUPLE1 + 2: {
        const [second, third] = this.popPair();
        return tuple([this.pop(), second, third]);
      }
      case op.TUPLE:
        return this.stack.length === 0 ? (this.popMarked(), emptyTuple()) : tuple(this.popMarked());
      case op.FROZENSET:
        return frozensetOf(this.popMarked());
      case op.APPEND:
      case op.APPENDS:
      case op.ADDITEMS:
      case op.SETITEM:
      case op.SETITEMS:
        this.fill(opcode);
        return undefined;
      default:
        return this.construct(opcode, this.popPair());
    }
  }

  private fill(opcode: number): void {
    const items = opcode === op.APPEND ? [this.pop()] : opcode === op.SETITEM ? this.popPair() : this.popMarked();
    const target = this.top();
    if (items.length === 0) return;
    if (opcode === op.APPEND || opcode === op.APPENDS) appendItems(target, items);
    else if (opcode === op.ADDITEMS) for (const item of items) callMethod(target, "add", item);
    else if (items.length % 2 === 1) throw this.error("odd number of items for SETITEMS");
    else for (let at = 0; at < items.length; at += 2) setitem(target, items[at], items[at + 1]);
  }

  private construct(opcode: number, [first, second]: Value[]): Value {
    if (opcode === op.BUILD) return (call(this.helpers.setState, first, second), first);
    if (opcode === op.STACK_GLOBAL) {
      if (typeof first !== "string" || typeof second !== "string") throw this.error("STACK_GLOBAL requires str");
      return call(this.helpers.findGlobal, first, second);
    }
    if (opcode === op.REDUCE) {
      if (!isTuple(second)) throw typeError("argument list must be a tuple");
      return callWith(first, second, NO_KEYWORDS);
    }
    if (!isType(first)) throw this.error(`NEWOBJ class argument must be a type, not ${typeName(first)}`);
    if (!isTuple(second)) throw this.error(`NEWOBJ args argument must be a tuple, not ${typeName(second)}`);
    return callWith(getattr(first, "__new__"), [first, ...second], NO_KEYWORDS);
  }
}
