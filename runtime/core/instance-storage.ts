// Where an instance keeps its attributes.
//
// Normally `x` is the own property `$x`, which generated code reads directly. Where that read would be wrong (the
// class has a `__getattribute__`, or a data descriptor of that name) it is `#x`. A slot is `$x` or `%x` likewise.
// An instance whose `__dict__` was replaced keeps them in that dict.
import { SlotDescriptor } from "../types/descriptors/slot.ts";
import type { PyDict } from "../types/dict/dict.ts";
import { hasReadHook } from "./attributes.ts";
import { isDataDescriptor } from "./descriptors.ts";
import { noteStored } from "./inline-cache.ts";
import { defineData } from "./layout.ts";
import { lookupInMro, type PyType, typeOf } from "./type.ts";
import { properties, type Value } from "./values.ts";

export interface Instance {
  replacedDict?: PyDict;
}

export function dictKey(type: PyType, name: string): string {
  const attribute = lookupInMro(type, name);
  return (hasReadHook(type) || (attribute !== undefined && isDataDescriptor(attribute)) ? "#" : "$") + name;
}

/** The own property that holds a slot's value. */
export function slotKey(type: PyType, slot: SlotDescriptor, name: string): string {
  return (lookupInMro(type, name) === slot && !hasReadHook(type) ? "$" : "%") + name;
}

export function isInlineSlot(type: PyType, attribute: Value, name: string): boolean {
  return attribute instanceof SlotDescriptor && attribute.name === name && slotKey(type, attribute, name)[0] === "$";
}

export function readProperty(instance: object, key: string): Value | undefined {
  return Object.hasOwn(instance, key) ? properties(instance)[key] : undefined;
}

export function writeProperty(instance: object, key: string, value: Value): void {
  // Assigning would reach a getter that is cached on the prototype.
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
  const value = readProperty(instance as object, dictKey(typeOf(instance), name));
  // The descriptor or hook that it was stored under may have been removed from the class since.
  return value === undefined ? readProperty(instance as object, `#${name}`) : value;
}

export function writeOwn(instance: Value & Instance, name: string, value: Value): void {
  if (instance.replacedDict !== undefined) return instance.replacedDict.set(name, value);
  const type = typeOf(instance);
  const key = dictKey(type, name);
  if (key[0] === "$") noteStored(type, name);
  writeProperty(instance as object, key, value);
}

export function deleteOwn(instance: Value & Instance, name: string): boolean {
  if (instance.replacedDict !== undefined) return instance.replacedDict.delete(name);
  const hidden = deleteProperty(instance as object, `#${name}`);
  return deleteProperty(instance as object, dictKey(typeOf(instance), name)) || hidden;
}

export function ownNames(instance: Value): string[] {
  const type = typeOf(instance);
  const names = new Set<string>();
  for (const key of Object.keys(instance as object)) {
    const name = key.slice(1);
    const stored = key[0] === "#" || (key[0] === "$" && dictKey(type, name) === key);
    if (stored && properties(instance as object)[key] !== undefined) names.add(name);
  }
  return [...names];
}
