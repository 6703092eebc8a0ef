// Python values as JavaScript sees them: plain data is copied, and everything else is wrapped.
import {
  defineData,
  FloatBox,
  forEach,
  IntBox,
  isPlainArray,
  lookupInMro,
  PyException,
  StrBox,
  toArray,
  type Value,
} from "../core/index.ts";
import { PyFuture } from "../event-loop/future.ts";
import { PyCoroutine } from "../generators/coroutine.ts";
import { PyDateTime } from "../stdlib/datetime/values.ts";
import { PyByteArray, PyBytes } from "../types/bytes/bytes.ts";
import { PyDict } from "../types/dict/dict.ts";
import { PySetBase } from "../types/set/set.ts";
import { dateOf } from "./dates.ts";
import { errorOf } from "./errors.ts";
import { JsProxy } from "./js-proxy.ts";
import { promiseOf } from "./promises.ts";
import { type JsRecord, store } from "./records.ts";
import { callbackOf, wrapperOf } from "./wrappers.ts";

/** What is not a container. */
function convertLeaf(value: Value & object): unknown {
  if (value instanceof JsProxy) return value.target;
  if (value instanceof FloatBox || value instanceof IntBox || value instanceof StrBox) {
    // A member of an enum must come back as itself.
    return lookupInMro(value.cls, "_member_map_") === undefined ? value.value : wrapperOf(value);
  }
  if (value instanceof PyBytes || value instanceof PyByteArray) return new Uint8Array(value.data);
  if (value instanceof PyException) return errorOf(value);
  if (value instanceof PyDateTime) return dateOf(value) ?? wrapperOf(value);
  if (value instanceof PyCoroutine || value instanceof PyFuture) return promiseOf(value);
  return callbackOf(value);
}

function entriesOf(dict: PyDict): [Value, Value][] {
  // A subclass may have an order of its own.
  return dict.constructor === PyDict ? [...dict.entries()] : toArray(dict).map((key) => [key, dict.get(key)!]);
}

/** A named tuple is an array that also has its fields, out of sight of JSON and of loops. */
function nameFields(copy: unknown[], fields: Value | undefined): void {
  if (!Array.isArray(fields)) return;
  fields.forEach((name, position) => {
    if (typeof name === "string" && name !== "length") defineData(copy, name, copy[position], false);
  });
}

/** Each container is made empty and filled later, so that cycles survive and no depth overflows the stack. */
function copyDeeply(root: Value): unknown {
  const copies = new Map<Value, unknown>();
  const unfilled: (() => void)[] = [];
  const later = (value: Value, copy: unknown, fill: () => void): unknown => {
    copies.set(value, copy);
    unfilled.push(fill);
    return copy;
  };

  const convert = (value: Value): unknown => {
    if (value === null || (typeof value !== "object" && typeof value !== "function")) return value;
    if (copies.has(value)) return copies.get(value);
    if (Array.isArray(value)) {
      const { cls } = value;
      const array: unknown[] = [];
      return later(value, array, () => {
        forEach(value, (item) => array.push(convert(item)));
        if (cls && !isPlainArray(value)) nameFields(array, lookupInMro(cls, "_fields"));
      });
    }
    if (value instanceof PySetBase) {
      const set = new Set();
      return later(value, set, () => forEach(value, (item) => set.add(convert(item))));
    }
    if (!(value instanceof PyDict)) return convertLeaf(value);
    const entries = entriesOf(value);
    if (entries.every(([key]) => typeof key === "string")) {
      const record: JsRecord = {};
      return later(value, record, () => entries.forEach(([key, item]) => store(record, key as string, convert(item))));
    }
    const map = new Map();
    return later(value, map, () => entries.forEach(([key, item]) => map.set(convert(key), convert(item))));
  };

  const result = convert(root);
  for (let fill = unfilled.pop(); fill; fill = unfilled.pop()) fill();
  return result;
}

export function toJavaScript(value: Value): unknown {
  return typeof value === "object" || typeof value === "function" ? copyDeeply(value) : value;
}
