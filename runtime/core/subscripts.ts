// `x[key]`, and its assignment and deletion.
import { PyDict } from "../types/dict/dict.ts";
import { genericAlias } from "../types/generic-alias.ts";
import { stringItem } from "../types/str/sequence.ts";
import { typeType } from "../types/type/type.ts";
import { findattr } from "./attributes.ts";
import { call, special } from "./calls.ts";
import { typeError } from "./errors.ts";
import { infoOf, isType, typeName } from "./type.ts";
import type { Value } from "./values.ts";

/** A layout's shortcuts, for instances of its exact type. They decline whatever is not the plain case. */
export interface Indexable {
  itemAt(position: number): Value | undefined;
  storeAt(position: number, value: Value): boolean;
}

export function getitem(container: Value, key: Value): Value {
  if (typeof container === "string") return stringItem(container, key);
  if (container?.constructor === PyDict) {
    const value = (container as PyDict).get(key);
    if (value !== undefined) return value;
  }
  const sequence = container as Partial<Indexable> | null;
  if (typeof key === "number" && sequence?.itemAt !== undefined && sequence.constructor !== undefined) {
    const item = sequence.itemAt(key);
    if (item !== undefined) return item;
  }
  const get = special(container, "__getitem__");
  if (get !== undefined) return get(container, key);
  if (!isType(container)) throw typeError(`'${typeName(container)}' object is not subscriptable`);
  if (container === typeType) return genericAlias(container, key);
  const specialise = findattr(container, "__class_getitem__") ?? null;
  if (specialise === null) throw typeError(`type '${infoOf(container).fullName}' is not subscriptable`);
  return call(specialise, key);
}

export function setitem(container: Value, key: Value, value: Value): void {
  if (container?.constructor === PyDict) return (container as PyDict).set(key, value);
  const sequence = container as Partial<Indexable> | null;
  if (
    typeof key === "number" &&
    sequence?.storeAt !== undefined &&
    sequence.constructor !== undefined &&
    sequence.storeAt(key, value)
  )
    return;
  const set = special(container, "__setitem__");
  if (set === undefined) throw typeError(`'${typeName(container)}' object does not support item assignment`);
  set(container, key, value);
}

export function delitem(container: Value, key: Value): void {
  const remove = special(container, "__delitem__");
  if (remove === undefined) {
    const verb = typeof key === "number" && special(container, "__len__") ? "doesn't" : "does not";
    throw typeError(`'${typeName(container)}' object ${verb} support item deletion`);
  }
  remove(container, key);
}
