// What the instances of a new class can hold: its `__slots__`, a `__dict__`, weak references.
import {
  dictMember,
  getter,
  infoOf,
  type Member,
  type Members,
  type PyType,
  repr,
  strValue,
  toArray,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { SlotDescriptor } from "../descriptors/slot.ts";

/** The first weak reference to each object that has one. */
export const firstWeakReference = new WeakMap<object, Value>();

// Not linked by name: `vars(cls)` shows it to a program that never mentions it.
const weakrefMember = (): Members => ({ __weakref__: getter((self: object) => firstWeakReference.get(self) ?? null) });

function mangle(className: string, name: string): string {
  const prefix = className.replace(/^_+/, "");
  return prefix !== "" && name.startsWith("__") && !name.endsWith("__") ? `_${prefix}${name}` : name;
}

function declareSlots(type: PyType, declared: Value): void {
  const info = infoOf(type);
  const base = infoOf(info.base!);
  const items = strValue(declared) === undefined ? toArray(declared) : [declared];
  const variableSize = /^(int|tuple|bytes|type)$/.test(infoOf(info.solid).fullName);
  if (items.length > 0 && variableSize)
    throw typeError(`nonempty __slots__ not supported for subtype of '${base.fullName}'`);
  const names: string[] = [];
  for (const item of items) {
    const name = strValue(item);
    if (name === undefined) throw typeError(`__slots__ items must be strings, not '${typeName(item)}'`);
    if (!/^[\p{XIDS}_]\p{XIDC}*$/u.test(name)) throw typeError("__slots__ must be identifiers");
    const special = /^__(dict|weakref)__$/.exec(name);
    if (special !== null) {
      const flag = special[1] === "dict" ? "hasDict" : "weakrefable";
      if (info[flag]) throw typeError(`${name} slot disallowed: we already got one`);
      info[flag] = true;
      continue;
    }
    names.push(mangle(info.name, name));
  }
  const taken = names.find((name) => info.dict.has(name) && !/^__(qualname|classcell|classdictcell)__$/.test(name));
  if (taken !== undefined) throw valueError(`${repr(taken)} in __slots__ conflicts with class variable`);
  info.slots = names;
  info.hasSlots ||= names.length > 0;
  for (const other of info.bases) {
    info.hasDict ||= infoOf(other).hasDict;
    info.weakrefable ||= infoOf(other).weakrefable && !variableSize;
  }
}

/** Decides the storage of a class whose bases and dict are known. */
export function planStorage(type: PyType): void {
  const info = infoOf(type);
  const base = infoOf(info.base!);
  info.solid = base.solid;
  info.layout = base.layout;
  info.hasDict = base.hasDict;
  info.hasSlots = base.hasSlots;
  info.weakrefable = base.weakrefable;
  const declared = info.dict.get("__slots__");
  if (declared !== undefined) return declareSlots(type, declared);
  info.hasDict = true;
  info.weakrefable ||= !/^(int|tuple|bytes)$/.test(infoOf(info.solid).fullName);
}

export function addStorageDescriptors(type: PyType): void {
  const info = infoOf(type);
  const base = infoOf(info.base!);
  for (const name of info.slots.toSorted())
    if (!info.dict.has(name)) info.dict.set(name, new SlotDescriptor(name, type));
  const members = {
    ...(info.hasDict && !base.hasDict && dictMember()),
    ...(info.weakrefable && !base.weakrefable && weakrefMember()),
  };
  for (const [name, member] of Object.entries(members)) {
    if (!info.dict.has(name)) info.dict.set(name, (member as Member).build(name, type));
  }
}
