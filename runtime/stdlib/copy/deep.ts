// One run of `deepcopy`.
import {
  call,
  callMethod,
  findattr,
  FloatBox,
  getattr,
  identical,
  type Instance,
  instanceClass,
  isType,
  PyModule,
  type PyType,
  readOwn,
  setitem,
  tuple,
  typeOf,
  type Value,
  writeOwn,
} from "../../core/index.ts";
import { dictType, PyDict } from "../../types/dict/dict.ts";
import { ItemIterator, ITEMS } from "../../types/dict/iterators.ts";
import { methodType } from "../../types/function/method.ts";
import { identityOf } from "../../types/identity.ts";
import { listType } from "../../types/list/type.ts";
import { tupleType } from "../../types/tuple/type.ts";
import { copyByReduction, isBuiltin, isPlainRecord, plainAttributes } from "./reduction.ts";

export class DeepCopier {
  declare readonly module: PyModule;
  /** From the id of each original to its copy. The caller may pass any mapping. */
  declare readonly memo: Value;
  declare readonly overrides: PyDict | undefined;
  declare originals: Value | undefined;
  declare readonly records: Map<PyType, boolean>;

  constructor(module: PyModule, memo: Value) {
    const overrides = readOwn(module, "_deepcopy_dispatch");
    this.module = module;
    this.memo = memo;
    this.overrides = overrides instanceof PyDict && overrides.size > 0 ? overrides : undefined;
    this.originals = undefined;
    this.records = new Map();
  }

  recall(id: number): Value | undefined {
    const { memo } = this;
    if (memo?.constructor === PyDict) return (memo as PyDict).get(id);
    const absent: Value[] = [];
    const known = callMethod(memo, "get", id, absent);
    return known === absent ? undefined : known;
  }

  remember(source: Value, result: Value): void {
    setitem(this.memo, identityOf(source), result);
  }

  copy(source: Value): Value {
    if (typeof source === "object" ? source === null || source.constructor === FloatBox : typeof source !== "function")
      return source;
    const type = typeOf(source);
    if (type !== listType && type !== dictType && type !== tupleType && isBuiltin(type)) return source;
    const id = identityOf(source);
    const known = this.recall(id);
    if (known !== undefined) return known;
    const result = this.duplicate(source, type, id);
    if (result === source) return source;
    setitem(this.memo, id, result);
    // CPython keeps the originals under the memo's own id, and code that reads the memo expects them.
    if (this.originals === undefined) {
      this.originals = this.recall(identityOf(this.memo)) ?? [];
      this.remember(this.memo, this.originals);
    }
    if (Array.isArray(this.originals)) this.originals.push(source);
    return result;
  }

  duplicate(source: Value, type: PyType, id: number): Value {
    const override = this.overrides?.get(type);
    if (override !== undefined) return call(override, source, this.memo);
    if (type === listType || type === tupleType) return this.copyArray(source as Value[], type === tupleType, id);
    if (type === dictType) return this.copyDict(source as PyDict, id);
    if (type === methodType) return type(getattr(source, "__func__"), this.copy(getattr(source, "__self__")));
    if (isType(source)) return source;
    const record = this.copyRecord(source, type, id);
    if (record !== undefined) return record;
    const copier = findattr(source, "__deepcopy__") ?? null;
    return copier === null ? copyByReduction(this.module, source, this) : call(copier, this.memo);
  }

  copyArray(source: Value[], immutable: boolean, id: number): Value {
    const items: Value[] = [];
    if (!immutable) setitem(this.memo, id, items);
    for (let position = 0; position < source.length; position++) items.push(this.copy(source[position]));
    if (!immutable) return items;
    // A tuple that holds itself through a list has been copied meanwhile.
    return (
      this.recall(id) ?? (items.every((item, position) => identical(item, source[position])) ? source : tuple(items))
    );
  }

  copyDict(source: PyDict, id: number): Value {
    const result = new PyDict();
    setitem(this.memo, id, result);
    const entries = new ItemIterator(source, ITEMS, false);
    for (let key; (key = entries.nextKey()) !== undefined;) {
      const value = this.copy(entries.second);
      result.set(this.copy(key), value);
    }
    return result;
  }

  /** An ordinary instance, without the detour through `__reduce_ex__`. */
  copyRecord(source: Value, type: PyType, id: number): Value | undefined {
    let plain = this.records.get(type);
    if (plain === undefined) this.records.set(type, (plain = isPlainRecord(type)));
    const names = plain ? plainAttributes(source) : undefined;
    if (names === undefined) return undefined;
    const result = new (instanceClass(type))() as Value;
    setitem(this.memo, id, result);
    const values = names.map((name) => this.copy(readOwn(source as Value & Instance, name) as Value));
    for (let position = 0; position < names.length; position++)
      writeOwn(result as Value & Instance, names[position], values[position]);
    return result;
  }
}
