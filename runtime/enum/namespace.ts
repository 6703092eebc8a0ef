// The namespace of an enum's class body, which decides what becomes a member.
import {
  callMethod,
  findattr,
  forEach,
  getattr,
  getitem,
  hasType,
  infoOf,
  isError,
  isTuple,
  isType,
  linked,
  type Members,
  type PyArray,
  repr,
  setattr,
  setitem,
  str,
  strValue,
  toArray,
  tuple,
  typeError,
  typeOf,
  type Value,
  valueError,
} from "../core/index.ts";
import { typeErrorType } from "../exceptions/types.ts";
import { StaticMethod } from "../types/descriptors/method-decorators.ts";
import { propertyType } from "../types/descriptors/property.ts";
import { PyDict } from "../types/dict/dict.ts";
import { tupleType } from "../types/tuple/type.ts";
import { classes, pythonMethod } from "./define.ts";

const HOOKS =
  /^_(order|generate_next_value|numeric_repr|missing|ignore|iter_member(_by_(value|def))?|add_(value_)?alias|repr(_.*)?)_$/;

export const isDunder = (name: string): boolean => /^__(?!_).*[^_]__$/s.test(name);

export const isSunder = (name: string): boolean => /^_(?!_).*[^_]_$/s.test(name);

export function isPrivate(className: string, name: string): boolean {
  const prefix = `_${className}__`;
  return name.length > prefix.length && name.startsWith(prefix) && !name.endsWith("__");
}

export function isDescriptor(value: Value): boolean {
  return ["__get__", "__set__", "__delete__"].some((name) => findattr(value, name) !== undefined);
}

/** Names given as one string, or as an iterable. */
export function nameList(names: Value): Value[] {
  return (
    strValue(names)
      ?.split(/[\s,]+/)
      .filter(Boolean) ?? toArray(names)
  );
}

export function memberNames(namespace: Value): PyDict {
  return getattr(namespace, "_member_names") as PyDict;
}

/** Until an `auto()` is given its value, it has this one. */
export const UNASSIGNED: Value[] = [];

function noteHook(self: PyDict, key: string, value: Value): Value {
  if (!HOOKS.test(key)) throw valueError(`_sunder_ names, such as ${repr(key)}, are reserved for future Enum use`);
  if (key === "_generate_next_value_") {
    if (getattr(self, "_auto_called")) throw typeError("_generate_next_value_ must be defined before members");
    setattr(self, "_generate_next_value", value instanceof StaticMethod ? getattr(value, "__func__") : value);
  }
  if (key !== "_ignore_") return value;
  const ignored = nameList(value);
  const late = ignored.filter((name) => memberNames(self).has(name));
  if (late.length > 0) throw valueError(`_ignore_ cannot specify already set names: {${late.map(repr).join(", ")}}`);
  setattr(self, "_ignore", ignored);
  return ignored;
}

/** Replaces each `auto()` in a member's value. */
function resolveValue(self: PyDict, key: string, value: Value): Value {
  const earlier = getattr(self, "_last_values") as Value[];
  const isAuto = (item: Value): boolean => hasType(item, classes.auto);
  const resolve = (item: Value): Value => {
    if (!isAuto(item)) return item;
    if (getattr(item, "value") === UNASSIGNED) {
      setattr(item, "value", callMethod(self, "_generate_next_value", key, 1, memberNames(self).size, earlier.slice()));
      setattr(self, "_auto_called", true);
    }
    return earlier[earlier.push(getattr(item, "value")) - 1];
  };
  if (isAuto(value)) return resolve(value);
  if (!isTuple(value) || !value.some(isAuto)) return earlier[earlier.push(value) - 1];
  const items = Array.from(value as PyArray, resolve);
  if (typeOf(value) === tupleType) return tuple(items);
  try {
    return typeOf(value)(items);
  } catch (error) {
    // A named tuple takes its items one by one.
    if (isError(error, typeErrorType)) return typeOf(value)(...items);
    throw error;
  }
}

function isNestedClass(className: Value, value: Value): boolean {
  return (
    className !== null &&
    isType(value) &&
    `.${infoOf(value).qualname}`.endsWith(`.${str(className)}.${infoOf(value).name}`)
  );
}

function store(self: PyDict, name: Value, value: Value): void {
  const key = str(name);
  const className = getattr(self, "_cls_name");
  const redefined = (): Value => typeError(`${repr(key)} already defined as ${repr(getitem(self, key))}`);
  if (className !== null && isPrivate(str(className), key)) return self.set(key, value);
  if (isSunder(key)) return self.set(key, noteHook(self, key, value));
  if (isDunder(key)) return self.set(key === "__order__" ? "_order_" : key, value);
  if (memberNames(self).has(key)) throw redefined();
  if ((getattr(self, "_ignore") as Value[]).includes(key)) return self.set(key, value);
  if (hasType(value, classes.nonmember)) return self.set(key, getattr(value, "value"));
  if (isDescriptor(value) || isNestedClass(className, value)) return self.set(key, value);
  if (self.has(key)) throw redefined();
  self.set(key, resolveValue(self, key, hasType(value, classes.member) ? getattr(value, "value") : value));
  memberNames(self).set(key, null);
}

/** Stores a mapping's items, or an iterable's pairs. */
export function storeAll(self: Value, items: Value): void {
  if (findattr(items, "keys")) forEach(callMethod(items, "keys"), (name) => setitem(self, name, getitem(items, name)));
  else forEach(items, (pair) => setitem(self, ...pairOf(pair)));
}

export function pairOf(pair: Value): [Value, Value] {
  const items = toArray(pair);
  if (items.length === 2) return items as [Value, Value];
  throw valueError(
    `${items.length < 2 ? "not enough" : "too many"} values to unpack (expected 2, got ${items.length})`,
  );
}

export const namespaceMembers = (): Members =>
  linked({
    __init__: pythonMethod(
      "self, cls_name?",
      (self: Value, className: Value) => {
        const state = {
          _member_names: new PyDict(),
          _last_values: [],
          _ignore: [],
          _auto_called: false,
          _cls_name: className,
        };
        for (const [name, value] of Object.entries(state)) setattr(self, name, value);
      },
      undefined,
      [null],
    ),
    __setitem__: pythonMethod("self, key, value", store),
    member_names: pythonMethod("self", (self: Value) => [...memberNames(self).keys()], propertyType),
    update: pythonMethod("self, members, **more_members", (self: Value, items: Value, more: Value) => {
      storeAll(self, items);
      storeAll(self, more);
    }),
  });
