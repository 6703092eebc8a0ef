// `type.__new__`: making a class from a name, bases and a namespace.
import {
  type Callable,
  callMethod,
  callWith,
  classFunction,
  findattr,
  getattr,
  infoOf,
  invalidate,
  isPythonFunction,
  isSubtype,
  isTuple,
  isType,
  type Keywords,
  lookupInMro,
  PyException,
  type PyType,
  repr,
  special,
  strValue,
  tuple,
  typeError,
  TypeInfo,
  typeName,
  typeOf,
  type Value,
  valueError,
} from "../../core/index.ts";
import { ClassMethod, decorate, StaticMethod } from "../descriptors/method-decorators.ts";
import { PyDict } from "../dict/dict.ts";
import { PyCell } from "../function/cell.ts";
import { objectType } from "../object/type.ts";
import { superOf } from "../super.ts";
import { runtimeWarningType } from "../../exceptions/types.ts";
import { warn } from "../../exceptions/warn.ts";
import { callerModuleName } from "../../host/scripts.ts";
import { bestBase, computeMro } from "./mro.ts";
import { addStorageDescriptors, planStorage } from "./slots.ts";
import { typeType } from "./type.ts";

/** The most derived of a metaclass and those of the bases. */
export function winningMetaclass(meta: PyType, bases: readonly Value[]): PyType {
  let winner = meta;
  for (const base of bases) {
    const other = typeOf(base);
    if (isSubtype(winner, other)) continue;
    if (!isSubtype(other, winner)) {
      throw typeError(
        "metaclass conflict: the metaclass of a derived class must be a (non-strict) subclass of the metaclasses of all its bases",
      );
    }
    winner = other;
  }
  return winner;
}

export function checkClassName(name: string): string {
  if (name.includes("\0")) throw valueError("type name must not contain null characters");
  return name;
}

/** Moves the entries that are instructions to `type` out of the dict, and wraps the implicit static and class methods. */
function digestNamespace(type: PyType): void {
  const info = infoOf(type);
  const { dict } = info;
  if (!dict.has("__module__")) {
    const module = callerModuleName();
    if (module !== null) dict.set("__module__", module);
  }
  const qualname = dict.get("__qualname__");
  if (qualname !== undefined) {
    const text = strValue(qualname);
    if (text === undefined) throw typeError(`type __qualname__ must be a str, not ${typeName(qualname)}`);
    info.qualname = text;
    dict.delete("__qualname__");
  }
  for (const name of ["__new__", "__init_subclass__", "__class_getitem__"]) {
    const func = dict.get(name) ?? null;
    if (isPythonFunction(func))
      dict.set(name, decorate(name === "__new__" ? new StaticMethod() : new ClassMethod(), func));
  }
  const cell = dict.get("__classcell__");
  if (cell !== undefined) {
    if (!(cell instanceof PyCell)) throw typeError(`__classcell__ must be a nonlocal cell, not ${repr(typeOf(cell))}`);
    cell.value = type;
    info.classCell = cell;
    dict.delete("__classcell__");
  }
  addStorageDescriptors(type);
  if (!dict.has("__doc__")) dict.set("__doc__", null);
  if (dict.has("__eq__") && !dict.has("__hash__")) dict.set("__hash__", null);
}

export function announceName(type: PyType, name: string, value: Value, setName: Callable): void {
  try {
    setName(value, type, name);
  } catch (error) {
    const note = `Error calling __set_name__ on '${typeName(value)}' instance ${repr(name)} in '${infoOf(type).fullName}'`;
    if (error instanceof PyException) callMethod(error, "add_note", note);
    throw error;
  }
}

function announceNames(type: PyType): void {
  const { dict } = infoOf(type);
  const named: [string, Value, Callable][] = [];
  dict.forEach((value, name) => {
    const setName = typeof value === "object" || isType(value) ? special(value, "__set_name__") : undefined;
    if (setName !== undefined) named.push([name, value, setName]);
  });
  for (const [name, value, setName] of named) announceName(type, name, value, setName);
}

export function createClass(meta: PyType, args: Value[], keywords: Keywords): Value {
  if (args.length !== 3) {
    throw typeError(
      meta === typeType && args.length !== 1
        ? "type() takes 1 or 3 arguments"
        : `type.__new__() takes exactly 3 arguments (${args.length} given)`,
    );
  }
  const [, given, namespace] = args;
  const wrong = (index: number, kind: string): Value =>
    typeError(
      `type.__new__() argument ${index + 1} must be ${kind}, not ${args[index] === null ? "None" : typeName(args[index])}`,
    );
  const name = strValue(args[0]);
  if (name === undefined) throw wrong(0, "str");
  if (!isTuple(given)) throw wrong(1, "tuple");
  if (!(namespace instanceof PyDict)) throw wrong(2, "dict");
  if (given.some((base) => !isType(base) && findattr(base, "__mro_entries__") !== undefined)) {
    throw typeError("type() doesn't support MRO entry resolution; use types.new_class()");
  }
  const winner = winningMetaclass(meta, given);
  if (winner !== meta && lookupInMro(winner, "__new__") !== lookupInMro(typeType, "__new__")) {
    return callWith(getattr(winner, "__new__"), [winner, ...args], keywords);
  }
  const bases = given.length > 0 ? given : tuple([objectType]);
  const type = classFunction();
  const info = (type.info = new TypeInfo(checkClassName(name)));
  if (winner !== typeType) type.cls = winner;
  info.base = bestBase(bases);
  info.bases = bases as PyType[];
  namespace.map.forEach((value, key) => info.dict.set(strValue(key) ?? (key as string), value));
  if (namespace.table !== undefined && [...info.dict.keys()].some((key) => typeof key !== "string")) {
    warn(runtimeWarningType, `non-string key in the __dict__ of class ${name}`);
  }
  planStorage(type);
  digestNamespace(type);
  const order = computeMro(type);
  if (info.mro.length === 0) info.mro = order;
  if (!order.includes(type))
    throw typeError(`super(type, obj): obj (type ${name}) is not an instance or subtype of type (${name}).`);
  if (winner !== typeType) invalidate(type);
  for (const base of info.bases) infoOf(base).subclasses.add(type);
  announceNames(type);
  const trivial =
    keywords.size === 0 &&
    order[0] === type &&
    order.slice(1, -1).every((base) => !infoOf(base).dict.has("__init_subclass__"));
  if (!trivial) callWith(getattr(superOf(type, type), "__init_subclass__"), [], keywords);
  return type;
}
