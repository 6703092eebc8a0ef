// Making an enum class, from a class statement or from a call.
import {
  callMethod,
  callWith,
  equals,
  findattr,
  forEach,
  getattr,
  getitem,
  infoOf,
  type Keywords,
  type PyType,
  lookupInMro,
  repr,
  setattr,
  setitem,
  str,
  strValue,
  toException,
  truth,
  tuple,
  typeError,
  typeOf,
  type Value,
  valueError,
  deleteOwn,
} from "../core/index.ts";
import { callerModuleName } from "../host/scripts.ts";
import { StaticMethod, staticMethodType } from "../types/descriptors/method-decorators.ts";
import { PyDict } from "../types/dict/dict.ts";
import { objectType } from "../types/object/type.ts";
import { superOf } from "../types/super.ts";
import { classes } from "./define.ts";
import { byName, canonicalNames, isFlag, PendingMember, unfinished } from "./members.ts";
import { dataTypeOf, inheritedFactory, isEnum, parentEnum, valueReprOf } from "./mixins.ts";
import { memberNames, nameList, pairOf } from "./namespace.ts";

export function prepare(_meta: PyType, name: Value, bases: PyType[]): Value {
  for (const ancestor of bases.flatMap((base) => infoOf(base).mro)) {
    if (isEnum(ancestor) && canonicalNames(ancestor).length > 0)
      throw typeError(`<enum ${repr(name)}> cannot extend ${repr(ancestor)}`);
  }
  const parent = parentEnum(bases);
  dataTypeOf(name, bases);
  const namespace = classes.EnumDict(name);
  if (parent) setitem(namespace, "_generate_next_value_", getattr(parent, "_generate_next_value_"));
  return namespace;
}

function classDict(namespace: PyDict): PyDict {
  const body = new PyDict();
  const left = [...((namespace.get("_ignore_") ?? []) as Value[]), "_ignore_", "_order_"];
  for (const [key, value] of namespace.entries()) if (!left.includes(key)) body.set(key, value);
  const names = [...memberNames(namespace).keys()];
  const invalid = names.filter((name) => name === "mro" || name === "");
  if (invalid.length > 0) throw valueError(`invalid enum member name(s) ${invalid.map(repr).join(",")}`);
  for (const name of names) body.set(name, new PendingMember(getitem(body, name)));
  const generate = body.get("_generate_next_value_");
  if (generate && !(generate instanceof StaticMethod)) body.set("_generate_next_value_", staticMethodType(generate));
  return body;
}

/** Members show and pickle as members, though the data type comes first in the MRO. A ReprEnum shows as its data. */
function chooseMethods(cls: PyType, dataType: PyType, parent: PyType): void {
  const { dict, bases } = infoOf(cls);
  // Not written as literals, which would link formatting and pickling into every program that has an enum.
  const [formatName, reduceName] = "__format__ __reduce_ex__".split(" ");

  if (bases.includes(classes.ReprEnum)) {
    if (dataType === objectType)
      throw typeError("ReprEnum subclasses must be mixed with a data type (i.e. int, str, float, etc.)");
    const text = getattr(dataType, "__str__");
    const format = lookupInMro(dataType, formatName);
    if (format && !dict.has(formatName)) setattr(cls, formatName, format);
    if (!dict.has("__str__"))
      setattr(cls, "__str__", text === getattr(objectType, "__str__") ? getattr(dataType, "__repr__") : text);
  }
  for (const name of ["__repr__", "__str__", formatName, reduceName]) {
    const found = dict.has(name) ? undefined : lookupInMro(cls, name);
    if (found && [dataType, objectType].some((type) => lookupInMro(type, name) === found))
      setattr(cls, name, lookupInMro(parent, name) ?? found);
  }
}

function checkOrder(cls: PyType, order: Value): void {
  const names = canonicalNames(cls);
  const wanted = nameList(order).filter((name) => !byName(cls).has(name) || names.includes(name));
  if (!equals(wanted, names))
    throw typeError(`member order does not match _order_:\n  ${repr(names)}\n  ${repr(wanted)}`);
}

export function createEnum(
  meta: PyType,
  name: Value,
  bases: PyType[],
  namespace: PyDict,
  boundary: Value,
  keywords: PyDict,
): Value {
  const body = classDict(namespace);
  const parent = parentEnum(bases);
  const dataType = dataTypeOf(name, bases);
  const ownFactory = parent && body.get("__new__");
  const factory = ownFactory ?? inheritedFactory(dataType, parent);
  const state: Record<string, Value> = {
    _new_member_: factory ?? getattr(objectType, "__new__"),
    _use_args_: factory !== undefined && factory !== getattr(objectType, "__new__"),
    _member_names_: [],
    _member_map_: new PyDict(),
    _value2member_map_: new PyDict(),
    _hashable_values_: [],
    _unhashable_values_: [],
    _unhashable_values_map_: new PyDict(),
    _member_type_: dataType,
    _value_repr_: valueReprOf(bases),
  };
  if (body.has("_Flag__admit") || bases.some(isFlag)) {
    const inherited = boundary ?? findattr(parent!, "_boundary_") ?? null;
    Object.assign(state, { _boundary_: inherited, _flag_mask_: 0, _singles_mask_: 0, _all_bits_: 0, _inverted_: null });
  }
  for (const [key, value] of Object.entries(state)) body.set(key, value);

  let cls: PyType;
  unfinished.push(str(name));
  try {
    const create = getattr(superOf(classes.EnumType, meta), "__new__");
    cls = callWith(create, [meta, name, bases, body], new Map(keywords.entries()) as Keywords) as PyType;
  } catch (thrown) {
    // The note about `__set_name__` would only show how members are made.
    const error = toException(thrown);
    deleteOwn(error, "__notes__");
    throw error;
  } finally {
    unfinished.pop();
  }
  if (parent === undefined) return cls;

  chooseMethods(cls, dataType, parent);
  if (ownFactory) setattr(cls, "__new_member__", ownFactory);
  setattr(cls, "__new__", lookupInMro(classes.Enum, "__new__")!);
  if (bases.some(isFlag)) callMethod(cls, "_Flag__finish");
  const order = namespace.get("_order_") ?? null;
  if (truth(order)) checkOrder(cls, order);
  return cls;
}

/** `Enum("Color", "RED GREEN")`. */
export function createFromNames(
  parent: PyType,
  name: Value,
  names: Value,
  module: Value,
  qualname: Value,
  type: Value,
  start: Value,
  boundary: Value,
): Value {
  const meta = typeOf(parent);
  const bases = tuple(type === null ? [parent] : [type, parent]);
  const namespace = callMethod(meta, "__prepare__", name, bases);
  const items = strValue(names) === undefined ? (names ?? []) : nameList(names);
  const values: Value[] = [];
  forEach(items, (item) => {
    if (strValue(item) === undefined) return setitem(namespace, ...pairOf(item));
    if (!Array.isArray(items)) return setitem(namespace, item, getitem(items, item));
    values.push(callMethod(parent, "_generate_next_value_", item, start ?? 1, values.length, values.slice()));
    setitem(namespace, item, values.at(-1)!);
  });
  setitem(namespace, "__module__", module ?? callerModuleName() ?? "<unknown>");
  if (qualname !== null) setitem(namespace, "__qualname__", qualname);
  return callWith(getattr(meta, "__new__"), [meta, name, bases, namespace], new Map([["boundary", boundary]]));
}
