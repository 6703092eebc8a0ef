// The unpickler: a stack machine that runs a pickle's instructions.
import {
  call,
  callWith,
  isTuple,
  iterate,
  newError,
  NO_KEYWORDS,
  type Stepper,
  toSize,
  truth,
  tuple,
  typeError,
  type Value,
  valueError,
} from "../../core/index.ts";
import { eofErrorType } from "../../exceptions/types.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { toInt } from "../../types/int/parse.ts";
import { frozensetOf, setOf } from "../../types/set/set.ts";
import { textArgument } from "../_io/errors.ts";
import { unpicklingError } from "./errors.ts";
import type { Input } from "./input.ts";
import {
  addAll,
  appendAll,
  build,
  findClass,
  namedByCode,
  namedByLines,
  newInstance,
  oldInstance,
  setAll,
} from "./load-objects.ts";
import { loadScalar } from "./load-scalars.ts";
import { HIGHEST_PROTOCOL, Op } from "./opcodes.ts";

export type LoadOptions = [fixImports?: Value, encoding?: Value, errors?: Value, buffers?: Value];

function invalidKey(code: number): Value {
  const isPlain = code >= 0x20 && code <= 0x7e && code !== 0x27 && code !== 0x5c;
  const shown = isPlain ? String.fromCharCode(code) : `\\x${code.toString(16).padStart(2, "0")}`;
  return unpicklingError(`invalid load key, '${shown}'.`);
}

export class Loader {
  readonly input: Input;
  readonly fixesImports: boolean;
  readonly encoding: string;
  readonly errors: string;
  readonly buffers: Stepper | undefined;
  memo = new Map<number, Value>();
  protocol = 0;
  persistentLoad: Value | undefined;
  /** The `find_class` of an `Unpickler`. */
  classFinder: Value | undefined;
  #stack: Value[] = [];
  #marks: number[] = [];
  /** The last mark. Only an instruction that asks for it may reach below. */
  #floor = 0;

  constructor(input: Input, [fixImports = true, encoding = "ASCII", errors = "strict", buffers = null]: LoadOptions) {
    this.input = input;
    this.fixesImports = truth(fixImports);
    this.encoding = textArgument("argument 'encoding'", encoding);
    this.errors = textArgument("argument 'errors'", errors);
    this.buffers = buffers === null ? undefined : iterate(buffers);
  }

  find(module: Value, name: Value): Value {
    return this.classFinder === undefined ? findClass(this, module, name) : call(this.classFinder, module, name);
  }

  #require(count: number): void {
    if (this.#stack.length - count >= this.#floor) return;
    throw unpicklingError(this.#marks.length > 0 ? "unexpected MARK found" : "unpickling stack underflow");
  }

  pop(): Value {
    this.#require(1);
    return this.#stack.pop()!;
  }

  #top(): Value {
    this.#require(1);
    return this.#stack[this.#stack.length - 1];
  }

  #popSome(count: number): Value[] {
    this.#require(count);
    return count === 1 ? [this.#stack.pop()!] : this.#stack.splice(-count);
  }

  #popMarked(): Value[] {
    const mark = this.#marks.pop();
    if (mark === undefined) throw unpicklingError("could not find MARK");
    this.#floor = this.#marks.at(-1) ?? 0;
    return this.#stack.splice(mark);
  }

  #recall(place: number): Value {
    const value = this.memo.get(place);
    if (value === undefined) throw unpicklingError(`Memo value not found at index ${place}`);
    return value;
  }

  #remember(place: number): void {
    const value = this.#top();
    if (place < 0) throw valueError("negative PUT argument");
    this.memo.set(place, value);
  }

  load(): Value {
    const { input } = this;
    [this.#stack, this.#marks, this.#floor, this.protocol] = [[], [], 0, 0];
    for (;;) {
      if (!input.has(1)) throw newError(eofErrorType, "Ran out of input");
      const code = input.data[input.at++];
      if (code === Op.STOP) return this.pop();
      if (this.#change(code)) continue;
      const made = this.#make(code);
      if (made === undefined) throw invalidKey(code);
      this.#stack.push(made);
    }
  }

  /** Runs an instruction if it is one that pushes nothing. */
  #change(code: number): boolean {
    const { input } = this;
    if (code === Op.MEMOIZE) this.#remember(this.memo.size);
    else if (code === Op.MARK) this.#marks.push((this.#floor = this.#stack.length));
    else if (code === Op.SETITEMS || code === Op.SETITEM) {
      const items = code === Op.SETITEM ? this.#popSome(2) : this.#popMarked();
      setAll(this.#top(), items, "SETITEMS");
    } else if (code === Op.APPENDS || code === Op.APPEND || code === Op.ADDITEMS) {
      const items = code === Op.APPEND ? this.#popSome(1) : this.#popMarked();
      (code === Op.ADDITEMS ? addAll : appendAll)(this.#top(), items);
    } else if (code === Op.BUILD) {
      const state = this.pop();
      build(this.#top(), state);
    } else if (code === Op.BINPUT) this.#remember(input.unsigned(1));
    else if (code === Op.LONG_BINPUT) this.#remember(input.unsigned(4));
    else if (code === Op.PUT) this.#remember(toSize(toInt(input.filledLine())));
    else if (code === Op.POP_MARK || (code === Op.POP && this.#marks.at(-1) === this.#stack.length)) this.#popMarked();
    else if (code === Op.POP) this.pop();
    else if (code === Op.FRAME) input.require(input.size(8, "FRAME length exceeds system's maximum"));
    else if (code !== Op.PROTO) return false;
    else if ((this.protocol = input.unsigned(1)) > HIGHEST_PROTOCOL)
      throw valueError(`unsupported pickle protocol: ${this.protocol}`);
    return true;
  }

  /** The value that an instruction pushes. */
  #make(code: number): Value | undefined {
    const { input } = this;
    switch (code) {
      case Op.BINGET:
      case Op.LONG_BINGET:
        return this.#recall(input.unsigned(code === Op.BINGET ? 1 : 4));
      case Op.GET:
        return this.#recall(toSize(toInt(input.filledLine())));
      case Op.DUP:
        return this.#top();
      case Op.EMPTY_DICT:
        return new PyDict();
      case Op.EMPTY_LIST:
        return [];
      case Op.EMPTY_SET:
        return setOf([]);
      case Op.EMPTY_TUPLE:
        return tuple([]);
      case Op.TUPLE1:
      case Op.TUPLE2:
      case Op.TUPLE3:
        return tuple(this.#popSome(code - Op.TUPLE1 + 1));
      case Op.TUPLE:
        return tuple(this.#popMarked());
      case Op.LIST:
        return this.#popMarked();
      case Op.DICT:
        return setAll(new PyDict(), this.#popMarked(), "DICT");
      case Op.FROZENSET:
        return frozensetOf(this.#popMarked());
      case Op.REDUCE: {
        const [maker, args] = this.#popSome(2);
        if (!isTuple(args)) throw typeError("argument list must be a tuple");
        return callWith(maker, args, NO_KEYWORDS);
      }
      case Op.NEWOBJ:
      case Op.NEWOBJ_EX: {
        const [cls, args, keywords] = this.#popSome(code === Op.NEWOBJ ? 2 : 3);
        return newInstance(cls, args, keywords);
      }
      case Op.STACK_GLOBAL: {
        const [module, name] = this.#popSome(2);
        if (typeof module !== "string" || typeof name !== "string") throw unpicklingError("STACK_GLOBAL requires str");
        return this.find(module, name);
      }
      case Op.GLOBAL:
        return namedByLines(this, "utf-8");
      case Op.EXT1:
      case Op.EXT2:
      case Op.EXT4:
        return namedByCode(this, input.unsigned(1 << (code - Op.EXT1)) | 0);
      case Op.INST: {
        const args = this.#popMarked();
        return oldInstance(namedByLines(this, "ascii"), args);
      }
      case Op.OBJ: {
        const [cls, ...args] = this.#popMarked();
        if (cls === undefined) this.#require(Infinity);
        return oldInstance(cls, args);
      }
      default:
        return loadScalar(this, code);
    }
  }
}
