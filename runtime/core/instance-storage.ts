// Where an instance keeps its attributes.
//
// Normally `x` is the own property `$x`, which generated code reads directly. Where that read would be wrong (the
// class has a `__getattribute__`, or a data descriptor of that name) it is `#x`. A slot is `$x` or `%x` likewise.
// An instance whose `__dict__` was replaced keeps them in that dict.
import type { PyDict } from "../types/dict/dict.ts";
import { noteStored } from "./inline-cache.ts";
import { defineData } from "./layout.ts";
import { resolve } from "./resolution.ts";
import { infoOf, table, typeOf } from "./type.ts";
import { properties, type Value } from "./values.ts";

export interface Instance {
  replacedDict?: PyDict;
  /** The live `__dict__`, once it has been asked for. */
  dictView?: PyDict;
}

export function readProperty(instance: object, key: string): Value | undefined {
  return Object.hasOwn(instance, key) ? properties(instance)[key] : undefined;
}

export function writeProperty(instance: object, key: string, value: Value): void {
  // Assigning would reach an accessor that is cached on the prototype.
  if (key in instance && !Object.hasOwn(instance, key)) defineData(instance, key, value);
  else properties(instance)[key] = value;
}

export function deleteProperty(instance: object, key: string): boolean {
  if (readProperty(instance, key) === undefined) return false;
  // A module's variables are accessors, which must stay.
  if (Object.getOwnPropertyDescriptor(instance, key)!.set) properties(instance)[key] = undefined;
  else delete properties(instance)[key];
  return true;
}

export function readOwn(instance: Value & Instance, name: string): Value | undefined {
  if (instance.replacedDict !== undefined) return instance.replacedDict.get(name);
  const type = typeOf(instance);
  const value = readProperty(instance as object, resolve(type, name).key);
  // The descriptor or hook that it was stored under may have been removed from the class since.
  return value === undefined && infoOf(type).hides ? readProperty(instance as object, `#${name}`) : value;
}

export function writeOwn(instance: Value & Instance, name: string, value: Value): void {
  if (instance.replacedDict !== undefined) return instance.replacedDict.set(name, value);
  const type = typeOf(instance);
  const resolution = resolve(type, name);
  const { key } = resolution;
  if (resolution.storesPlainly) {
    properties(instance as object)[key] = value;
    return;
  }
  const inline = key === resolution.inlineKey;
  if (!inline) infoOf(type).hides = true;
  // Only a class written in Python can change, so only there is it worth remembering the instance.
  const remembered = inline && noteStored(type, name, infoOf(type).spec ? undefined : instance);
  resolution.storesPlainly = !inline || !(resolution.binds || remembered);
  writeProperty(instance as object, key, value);
}

export function deleteOwn(instance: Value & Instance, name: string): boolean {
  if (instance.replacedDict !== undefined) return instance.replacedDict.delete(name);
  const type = typeOf(instance);
  const hidden = infoOf(type).hides && deleteProperty(instance as object, `#${name}`);
  return deleteProperty(instance as object, resolve(type, name).key) || hidden;
}

/** The name in each property key. Slicing would make a new string each time, which V8 must then look up. */
let namesByKey: Record<string, string | undefined> | undefined;

export function ownNames(instance: Value): string[] {
  const type = typeOf(instance);
  const { hides, hasSlots } = infoOf(type);
  const names: string[] = [];
  namesByKey ??= table();
  for (const key of Object.keys(instance as object)) {
    const mark = key[0];
    if (mark !== "$" && mark !== "#") continue;
    const name = (namesByKey[key] ??= key.slice(1));
    const isSlot = hasSlots && mark === "$" && resolve(type, name).isData;
    if (!isSlot && properties(instance as object)[key] !== undefined) names.push(name);
  }
  return hides ? [...new Set(names)] : names;
}

/** Removes the attributes, to store them again under the keys of a changed class. */
export function takeAttributes(instance: Value & Instance): [string, Value][] {
  const entries = ownNames(instance).map((name): [string, Value] => [name, readOwn(instance, name) as Value]);
  for (const [name] of entries) deleteOwn(instance, name);
  return entries;
}
