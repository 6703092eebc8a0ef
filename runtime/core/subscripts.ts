// `x[key]`, and its assignment and deletion.
import { PyDict } from "../types/dict/dict.ts";
import { dictItem } from "../types/dict/methods.ts";
import { genericAlias } from "../types/generic-alias.ts";
import { stringItem } from "../types/str/sequence.ts";
import { typeType } from "../types/type/type.ts";
import { findattr } from "./attributes.ts";
import { call, special, specialOf } from "./calls.ts";
import { typeError } from "./errors.ts";
import { type BinaryShortcut, learn, type Quick, type Shortcuts } from "./shortcuts.ts";
import { isLinked } from "./linking.ts";
import { infoOf, isType, type PyType, typeName } from "./type.ts";
import type { PyArray, Value } from "./values.ts";

/** A layout's shortcuts, for instances of its exact type. They decline whatever is not the plain case. */
export interface Indexable {
  itemAt: (this: Value, position: number) => Value | undefined;
  storeAt: (this: Value, position: number, value: Value) => boolean;
}

function exactLayout(sample: Value): Partial<Indexable> | undefined {
  return sample?.constructor && (sample as Partial<Indexable>);
}

/** Where an int key points in an exact list or tuple, or -1. */
function positionIn(container: Value, key: Value): number {
  if (!Array.isArray(container) || typeof key !== "number" || (key | 0) !== key || container.constructor !== Array)
    return -1;
  const position = key < 0 ? key + container.length : key;
  return position < container.length ? position : -1;
}

function subscriptClass(container: Value, key: Value): Value {
  if (!isType(container)) throw typeError(`'${typeName(container)}' object is not subscriptable`);
  if (isLinked(genericAlias) && container === typeType) return genericAlias(container, key);
  const specialise = findattr(container, "__class_getitem__") ?? null;
  if (specialise === null) throw typeError(`type '${infoOf(container).fullName}' is not subscriptable`);
  return call(specialise, key);
}

function makeGetter(type: PyType, sample: Value): Shortcuts["_$getitem"] {
  if (sample?.constructor === PyDict) return dictItem as BinaryShortcut;
  const get = specialOf(type, "__getitem__") ?? subscriptClass;
  const itemAt = exactLayout(sample)?.itemAt;
  if (itemAt === undefined) return get;
  return (container, key) => {
    const item = typeof key === "number" ? itemAt.call(container, key) : undefined;
    return item === undefined ? get(container, key) : item;
  };
}

export function getitem(container: Value, key: Value): Value {
  if (typeof container === "string") return stringItem(container, key);
  const position = positionIn(container, key);
  if (position >= 0) return (container as PyArray)[position];
  return ((container as Quick)?._$getitem ?? learn(container, "_$getitem", makeGetter))(container, key);
}

function makeSetter(type: PyType, sample: Value): Shortcuts["_$setitem"] {
  if (sample?.constructor === PyDict) return (dict, key, value) => (dict as PyDict).set(key, value);
  const set = specialOf(type, "__setitem__");
  if (set === undefined) throw typeError(`'${typeName(sample)}' object does not support item assignment`);
  const storeAt = exactLayout(sample)?.storeAt;
  if (storeAt === undefined) return set;
  return (container, key, value) =>
    (typeof key === "number" && storeAt.call(container, key, value)) || set(container, key, value);
}

export function setitem(container: Value, key: Value, value: Value): void {
  const position = positionIn(container, key);
  if (position >= 0 && (container as PyArray).cls === undefined) (container as PyArray)[position] = value;
  else ((container as Quick)?._$setitem ?? learn(container, "_$setitem", makeSetter))(container, key, value);
}

export function delitem(container: Value, key: Value): void {
  const remove = special(container, "__delitem__");
  if (remove === undefined) {
    const verb = typeof key === "number" && special(container, "__len__") ? "doesn't" : "does not";
    throw typeError(`'${typeName(container)}' object ${verb} support item deletion`);
  }
  remove(container, key);
}
