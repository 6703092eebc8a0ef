// One run of `deepcopy`.
import {
  call,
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
  tuple,
  typeOf,
  type Value,
  writeOwn,
} from "../../core/index.ts";
import { dictType, PyDict } from "../../types/dict/dict.ts";
import { ItemIterator, ITEMS } from "../../types/dict/iterators.ts";
import { methodType } from "../../types/function/method.ts";
import { listType } from "../../types/list/type.ts";
import { tupleType } from "../../types/tuple/type.ts";
import { Memo } from "./memo.ts";
import { copyByReduction, isBuiltin, isPlainRecord, plainAttributes } from "./reduction.ts";

function isAtom(value: Value): boolean {
  return typeof value === "object" ? value === null || value.constructor === FloatBox : typeof value !== "function";
}

export class DeepCopier {
  declare readonly module: PyModule;
  declare readonly overrides: PyDict | undefined;
  declare private readonly memo: Memo;
  /** The classes that were found to be plain. */
  declare private readonly records: PyType[];

  /** @param memo From the id of each original to its copy. The caller may pass any mapping, or None. */
  constructor(module: PyModule, memo: Value) {
    const overrides = readOwn(module, "_deepcopy_dispatch");
    this.module = module;
    this.memo = new Memo(memo);
    this.records = [];
    this.overrides = overrides instanceof PyDict && overrides.size > 0 ? overrides : undefined;
  }

  remember(source: Value, result: Value): void {
    this.memo.set(source, result);
  }

  copy(source: Value): Value {
    return isAtom(source) ? source : this.copyObject(source);
  }

  private copyObject(source: Value): Value {
    const type = typeOf(source);
    if (type !== listType && type !== dictType && type !== tupleType && isBuiltin(type)) return source;
    const known = this.memo.get(source);
    if (known !== undefined) return known;
    const result = this.duplicate(source, type);
    if (result !== source) this.memo.settle(source);
    return result;
  }

  /** Whatever it returns but `source` itself is in the memo by then. */
  private duplicate(source: Value, type: PyType): Value {
    const { memo } = this;
    const override = this.overrides?.get(type);
    if (override !== undefined) return memo.kept(source, call(override, source, memo.expose()));
    if (type === listType) return this.copyList(source as Value[]);
    if (type === dictType) return this.copyDict(source as PyDict);
    if (type === tupleType) return memo.kept(source, this.copyTuple(source as Value[]));
    if (type === methodType)
      return memo.kept(source, type(getattr(source, "__func__"), this.copy(getattr(source, "__self__"))));
    if (isType(source)) return source;
    const record = this.copyRecord(source, type);
    if (record !== undefined) return record;
    const copier = findattr(source, "__deepcopy__") ?? null;
    return memo.kept(
      source,
      copier === null ? copyByReduction(this.module, source, this) : call(copier, memo.expose()),
    );
  }

  private copyList(source: Value[]): Value {
    let atoms = 0;
    while (atoms < source.length && isAtom(source[atoms])) atoms++;
    const items = source.slice(0, atoms);
    this.memo.set(source, items);
    for (let position = atoms; position < source.length; position++) items.push(this.copy(source[position]));
    return items;
  }

  private copyTuple(source: Value[]): Value {
    if (source.every(isAtom)) return source;
    const items = source.map((item) => this.copy(item));
    // A tuple that holds itself through a list has been copied meanwhile.
    return (
      this.memo.get(source) ??
      (items.every((item, position) => identical(item, source[position])) ? source : tuple(items))
    );
  }

  private copyDict(source: PyDict): Value {
    const result = new PyDict();
    this.memo.set(source, result);
    const entries = new ItemIterator(source, ITEMS, false);
    for (let key; (key = entries.nextKey()) !== undefined;) {
      const value = this.copy(entries.second);
      result.set(this.copy(key), value);
    }
    return result;
  }

  /** An ordinary instance, without the detour through `__reduce_ex__`. */
  private copyRecord(source: Value, type: PyType): Value | undefined {
    if (!this.records.includes(type)) {
      if (!isPlainRecord(type)) return undefined;
      this.records.push(type);
    }
    const names = plainAttributes(source);
    if (names === undefined) return undefined;
    const result = new (instanceClass(type))() as Value;
    this.memo.set(source, result);
    const values = names.map((name) => this.copy(readOwn(source as Value & Instance, name) as Value));
    for (let position = 0; position < names.length; position++)
      writeOwn(result as Value & Instance, names[position], values[position]);
    return result;
  }
}
