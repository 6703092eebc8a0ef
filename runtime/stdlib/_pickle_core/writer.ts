// Pickling at protocol 4 or 5, for values that can be taken apart without running the program's own code. So giving up
// halfway leaves no trace, and CPython's pickler can start again and report what is wrong.
import { encodeToBytes } from "../../codecs/index.ts";
import {
  callMethod,
  findattr,
  FloatBox,
  getattr,
  infoOf,
  type Int,
  isNative,
  isPythonFunction,
  isSmallInt,
  isTuple,
  isType,
  lookupInMro,
  type PyArray,
  PyModule,
  type PyType,
  toArray,
  tuple,
  typeOf,
  type Value,
} from "../../core/index.ts";
import { sysModules } from "../../modules/registry.ts";
import { PyBytes } from "../../types/bytes/bytes.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { intSub } from "../../types/int/arithmetic.ts";
import { bitLength } from "../../types/int/bits.ts";
import { intToBytes } from "../../types/int/bytes.ts";
import { frozensetType, setType } from "../../types/set/type.ts";
import { isAscii } from "../../types/str/code-points.ts";
import { typeType } from "../../types/type/type.ts";
import { registeredReducer } from "../copy/reduction.ts";
import * as op from "./opcodes.ts";
import { Output } from "./output.ts";

const BATCH = 1000;

/** Thrown for a value that is left to CPython's pickler. */
const declined = /* @__PURE__ */ new Error("declined");

const HOOKS = ["__reduce_ex__", "__reduce__", "__getstate__", "__getnewargs__", "__getnewargs_ex__"];
const ACCESS = ["__getattr__", "__getattribute__", "__class__", "__iter__", "__next__", "items"];

function reducesQuietly(type: PyType): boolean {
  const isQuiet = (name: string): boolean => {
    const attribute = lookupInMro(type, name);
    return (
      attribute === undefined ||
      isNative(attribute) ||
      (name === "__class__" && lookupInMro(typeType, name) === attribute)
    );
  };
  return HOOKS.every(isQuiet) && ACCESS.every(isQuiet) && registeredReducer(type) === null;
}

export class Writer extends Output {
  declare private readonly protocol: number;
  /** Bytes and tuples too are known by identity, and strings by value, which is their identity. */
  declare private readonly memo: Map<Value, number>;
  declare private readonly quietTypes: PyType[];

  constructor(protocol: number) {
    super(protocol);
    this.protocol = protocol;
    this.memo = new Map();
    this.quietTypes = [];
  }

  save(value: Value): void {
    this.beforeObject();
    if (typeof value === "bigint" || isSmallInt(value)) this.saveInt(value as Int);
    else if (typeof value === "number") this.putFloat(op.BINFLOAT, value);
    else if (value === null) this.put(op.NONE);
    else if (typeof value === "boolean") this.put(value ? op.NEWTRUE : op.NEWFALSE);
    else if (value.constructor === FloatBox) this.putFloat(op.BINFLOAT, (value as FloatBox).value);
    else {
      const known = this.memo.get(value);
      if (known === undefined) this.saveNew(value);
      else if (known < 256) this.put(op.BINGET, known, 1);
      else this.put(op.LONG_BINGET, known, 4);
    }
  }

  private saveInt(value: Int): void {
    if (typeof value === "number" && (value | 0) === value) {
      if (value >>> 16 !== 0) return this.put(op.BININT, value, 4);
      return value < 256 ? this.put(op.BININT1, value, 1) : this.put(op.BININT2, value, 2);
    }
    const size = (bitLength(value < 0 ? intSub(-1, value) : value) >> 3) + 1;
    if (size >= 256) throw declined;
    this.putCounted(op.LONG1, op.LONG1, new PyBytes(intToBytes(value, size, true, true)));
  }

  /** A tuple or a reduced object that contains itself is known by now, and takes more opcodes. */
  private memoize(value: Value): void {
    const { size } = this.memo;
    if (this.memo.set(value, size).size === size) throw declined;
    this.put(op.MEMOIZE);
  }

  private saveNew(value: NonNullable<Value>): void {
    if (typeof value === "string") {
      const bytes = isAscii(value) ? new PyBytes(value) : encodeToBytes(value, "utf-8", "surrogatepass");
      this.putCounted(op.SHORT_BINUNICODE, op.BINUNICODE, bytes);
      this.memoize(value);
    } else if (value.constructor === Array) {
      if ((value as PyArray).cls !== undefined) return this.saveTuple(value as PyArray);
      this.put(op.EMPTY_LIST);
      this.memoize(value);
      this.saveBatches(value as PyArray, 1, op.APPEND, op.APPENDS, true);
    } else if (value.constructor === PyDict) {
      this.put(op.EMPTY_DICT);
      this.memoize(value);
      const pairs: Value[] = [];
      for (const [key, item] of (value as PyDict).entries()) pairs.push(key, item);
      this.saveBatches(pairs, 2, op.SETITEM, op.SETITEMS, true);
    } else if (value.constructor === PyBytes) {
      this.putCounted(op.SHORT_BINBYTES, op.BINBYTES, value as PyBytes);
      this.memoize(value);
    } else this.saveObject(value, typeOf(value));
  }

  private saveTuple(items: PyArray): void {
    if (items.length === 0) return this.put(op.EMPTY_TUPLE);
    if (items.length > 3) this.put(op.MARK);
    for (const item of items) this.save(item);
    this.put(items.length > 3 ? op.TUPLE : op.TUPLE1 + items.length - 1);
    this.memoize(items);
  }

  /** An exact list or dict uses the opcode for one entry only if it has no other. Others use it for any lone one. */
  private saveBatches(items: Value[], width: number, one: number | undefined, many: number, exact: boolean): void {
    for (let start = 0; start < items.length; start += BATCH * width) {
      const end = Math.min(items.length, start + BATCH * width);
      const lone = one !== undefined && end - start === width && (start === 0 || !exact);
      if (!lone) this.put(op.MARK);
      for (let at = start; at < end; at++) this.save(items[at]);
      this.put(lone ? one : many);
    }
    // CPython learns that a dict or set is finished only from a batch that is not full.
    if (exact && many !== op.APPENDS && items.length > 0 && items.length % (BATCH * width) === 0) {
      this.put(op.MARK);
      this.put(many);
    }
  }

  private saveObject(value: Value, type: PyType): void {
    if (type === setType) {
      this.put(op.EMPTY_SET);
      this.memoize(value);
      this.saveBatches(toArray(value), 1, undefined, op.ADDITEMS, true);
    } else if (type === frozensetType) {
      this.put(op.MARK);
      for (const item of toArray(value)) this.save(item);
      this.put(op.FROZENSET);
      this.memoize(value);
    } else if (isPythonFunction(value) || (isType(value) && registeredReducer(type) === null)) this.saveGlobal(value);
    else if (typeof value === "function" || infoOf(type).fullName === "bytearray") throw declined;
    else this.saveReduced(value, type);
  }

  private saveGlobal(value: Value): void {
    const [moduleName, name] = [findattr(value, "__module__"), findattr(value, "__qualname__")];
    if (typeof moduleName !== "string" || typeof name !== "string") throw declined;
    const module = sysModules().get(moduleName);
    const extensions = getattr(sysModules().get("copyreg")!, "_extension_registry") as PyDict;
    if (!(module instanceof PyModule) || extensions.size > 0) throw declined;
    if (name.split(".").reduce<Value>((holder, part) => getattr(holder, part), module) !== value) throw declined;
    this.save(moduleName);
    this.save(name);
    this.put(op.STACK_GLOBAL);
    this.memoize(value);
  }

  private saveReduced(value: Value, type: PyType): void {
    if (!this.quietTypes.includes(type)) {
      if (!reducesQuietly(type)) throw declined;
      this.quietTypes.push(type);
    }
    const recipe = callMethod(value, "__reduce_ex__", this.protocol);
    if (!isTuple(recipe) || recipe.length > 5 || !isTuple(recipe[1])) throw declined;
    const [maker, args, state = null, items = null, entries = null] = recipe as Value[];
    const name = findattr(maker, "__name__");
    if (typeof maker !== "function" || name === "__newobj_ex__") throw declined;
    this.save(name === "__newobj__" ? (args as Value[])[0] : maker);
    this.save(name === "__newobj__" ? tuple((args as Value[]).slice(1)) : args);
    this.put(name === "__newobj__" ? op.NEWOBJ : op.REDUCE);
    this.memoize(value);
    if (items !== null) this.saveBatches(toArray(items), 1, op.APPEND, op.APPENDS, false);
    if (entries !== null) this.saveBatches(toArray(entries).flatMap(toArray), 2, op.SETITEM, op.SETITEMS, false);
    if (state === null) return;
    this.save(state);
    this.put(op.BUILD);
  }
}
