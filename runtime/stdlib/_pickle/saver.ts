// The pickler: it remembers what it has written, and picks the way to write each value.
import {
  call,
  Ellipsis,
  findattr,
  FloatBox,
  getitem,
  isError,
  isPythonFunction,
  isSmallInt,
  isType,
  NotImplemented,
  type PyType,
  str,
  strValue,
  toSize,
  truth,
  tuple,
  typeName,
  typeOf,
  type Value,
  valueError,
} from "../../core/index.ts";
import { keyErrorType } from "../../exceptions/types.ts";
import type { PyByteArray, PyBytes } from "../../types/bytes/bytes.ts";
import { bytearrayType, bytesType } from "../../types/bytes/type.ts";
import type { PyDict } from "../../types/dict/dict.ts";
import { dictType } from "../../types/dict/type.ts";
import { listType } from "../../types/list/type.ts";
import { frozensetType, type PySetBase, setType } from "../../types/set/set.ts";
import { tupleType } from "../../types/tuple/type.ts";
import { typeType } from "../../types/type/type.ts";
import { noted, picklingError, qualifiedTypeName } from "./errors.ts";
import { copyregTable } from "./global-names.ts";
import { HIGHEST_PROTOCOL, Op } from "./opcodes.ts";
import { Output } from "./output.ts";
import { PickleBuffer } from "./pickle-buffer.ts";
import { saveDict, saveList, saveSet, saveTuple } from "./save-containers.ts";
import { saveGlobal } from "./save-globals.ts";
import { saveCall, saveReduction } from "./save-reductions.ts";
import { saveByteArray, saveBytes, saveFloat, saveInt, savePickleBuffer, saveString } from "./save-scalars.ts";

/** How deep a pickler without a memo goes before it looks for a cycle. */
const UNCHECKED_DEPTH = 50;

export class Saver {
  output = new Output();
  memo = new Map<Value, number>();
  protocol: number;
  fixesImports: boolean;
  bufferCallback: Value | undefined;
  /** Keeps no memo. */
  isFast = false;
  persistentId: Value | undefined;
  reducerOverride: Value | undefined;
  dispatchTable: Value | undefined;
  readonly #registered = copyregTable("dispatch_table");
  readonly #open: Value[] = [];

  constructor(protocol: Value = null, fixImports: Value = true, bufferCallback: Value = null) {
    const asked = protocol === null ? HIGHEST_PROTOCOL : toSize(protocol);
    if (asked > HIGHEST_PROTOCOL) throw valueError(`pickle protocol must be <= ${HIGHEST_PROTOCOL}`);
    this.protocol = asked < 0 ? HIGHEST_PROTOCOL : asked;
    this.fixesImports = truth(fixImports);
    this.bufferCallback = bufferCallback ?? undefined;
    if (bufferCallback !== null && this.protocol < 5) throw valueError("buffer_callback needs protocol >= 5");
  }

  /** @param write A file's method. Without it, the pickle is left in `output`. */
  dump(value: Value, write?: Value): Output {
    const output = (this.output = new Output(write));
    this.#open.length = 0;
    if (this.protocol >= 2) output.opWith(Op.PROTO, 1, this.protocol);
    output.isFraming = this.protocol >= 4;
    this.save(value);
    output.op(Op.STOP);
    output.endFraming();
    output.flush();
    return output;
  }

  remember(value: Value): void {
    if (this.isFast) return;
    const place = this.memo.size;
    this.memo.set(value, place);
    if (this.protocol >= 4) this.output.op(Op.MEMOIZE);
    else this.#refer(place, Op.PUT, Op.BINPUT, Op.LONG_BINPUT);
  }

  /** Refers to the value if it has been written before. */
  recall(value: Value): boolean {
    const place = this.memo.get(value);
    if (place !== undefined) this.#refer(place, Op.GET, Op.BINGET, Op.LONG_BINGET);
    return place !== undefined;
  }

  #refer(place: number, textual: number, short: number, long: number): void {
    if (this.protocol === 0) this.output.line(textual, `${place}`);
    else if (place < 256) this.output.opWith(short, 1, place);
    else this.output.opWith(long, 4, place);
  }

  save(value: Value): void {
    this.output.boundary();
    const id = this.persistentId === undefined ? null : call(this.persistentId, value);
    if (id === null) return this.#saveItself(value);
    if (this.protocol > 0) {
      this.#saveItself(id);
      return this.output.op(Op.BINPERSID);
    }
    if (/[^\0-\x7f]/.test(str(id))) throw picklingError("persistent IDs in protocol 0 must be ASCII strings");
    this.output.line(Op.PERSID, str(id));
  }

  #saveItself(value: Value): void {
    if (typeof value === "number") return isSmallInt(value) ? saveInt(this, value) : saveFloat(this, value);
    if (typeof value === "bigint") return saveInt(this, value);
    if (value === null) return this.output.op(Op.NONE);
    if (typeof value === "boolean") {
      if (this.protocol >= 2) return this.output.op(value ? Op.NEWTRUE : Op.NEWFALSE);
      return this.output.line(Op.INT, value ? "01" : "00");
    }
    if (value.constructor === FloatBox) return saveFloat(this, (value as FloatBox).value);
    if (this.recall(value)) return;
    if (typeof value === "string") return saveString(this, value);
    if (!this.isFast) return this.#saveObject(value, typeOf(value));
    if (this.#open.length > UNCHECKED_DEPTH && this.#open.includes(value))
      throw valueError(`fast mode: can't pickle cyclic objects including object type ${typeName(value)}`);
    this.#open.push(value);
    this.#saveObject(value, typeOf(value));
    this.#open.pop();
  }

  #saveObject(value: Value, type: PyType): void {
    if (type === dictType) return saveDict(this, value as PyDict);
    if (type === listType) return saveList(this, value as Value[]);
    if (type === tupleType) return saveTuple(this, value as Value[]);
    if (type === bytesType) return saveBytes(this, value as PyBytes);
    if (type === setType || type === frozensetType) return saveSet(this, value as PySetBase, type !== setType);
    if (type === bytearrayType) return saveByteArray(this, value as PyByteArray);
    if (value instanceof PickleBuffer) return savePickleBuffer(this, value);

    let reduction = this.reducerOverride === undefined ? NotImplemented : call(this.reducerOverride, value);
    if (reduction === NotImplemented) {
      if (type === typeType) return this.#saveClass(value);
      const reducer = isPythonFunction(value) ? undefined : this.#reducerOf(type);
      if (reducer === undefined && (isPythonFunction(value) || isType(value))) return saveGlobal(this, value);
      reduction = reducer === undefined ? this.#reduce(value) : call(reducer, value);
    }
    if (strValue(reduction) !== undefined) return saveGlobal(this, value, reduction);
    try {
      saveReduction(this, value, reduction);
    } catch (error) {
      throw noted(error, value, "object");
    }
  }

  /** The classes of the singletons have no name to be found under. */
  #saveClass(cls: Value): void {
    const only = [null, NotImplemented, Ellipsis].find((singleton) => typeOf(singleton) === cls);
    if (only === undefined) saveGlobal(this, cls);
    else saveCall(this, cls, typeType, tuple([only]));
  }

  #reducerOf(type: PyType): Value | undefined {
    if (this.dispatchTable === undefined) return this.#registered.get(type);
    try {
      return getitem(this.dispatchTable, type);
    } catch (error) {
      if (isError(error, keyErrorType)) return undefined;
      throw error;
    }
  }

  #reduce(value: Value): Value {
    const extended = findattr(value, "__reduce_ex__");
    if (extended !== undefined) return call(extended, this.protocol);
    const plain = findattr(value, "__reduce__");
    if (plain === undefined) throw picklingError(`Can't pickle ${qualifiedTypeName(value)} object`);
    return call(plain);
  }
}
