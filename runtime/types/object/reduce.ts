// How `pickle` and `copy` take an object apart by default.
import {
  call,
  callMethod,
  findattr,
  getattr,
  getIterator,
  infoOf,
  instanceDict,
  isBoundMethod,
  isList,
  isNative,
  isTuple,
  lookupInMro,
  type PyType,
  setClassAttribute,
  special,
  str,
  tuple,
  typeError,
  typeName,
  typeOf,
  type Value,
  valueError,
} from "../../core/index.ts";
import { getattr as getattrBuiltin } from "../../builtins/objects.ts";
import { importIfIncluded } from "../../modules/index.ts";
import { PyDict } from "../dict/dict.ts";
import { objectType } from "./type.ts";

/** The `__reduce__` of something that is found again as an attribute. */
export function reduceToAttribute(owner: Value, name: Value): Value {
  return tuple([getattrBuiltin, tuple([owner, name])]);
}

function declaredSlots(type: PyType): Value[] {
  return infoOf(type).mro.flatMap((ancestor) => infoOf(ancestor).slots);
}

function slotNames(self: Value): Value[] {
  const type = typeOf(self);
  const known = infoOf(type).dict.get("__slotnames__");
  const names = known === undefined ? declaredSlots(type) : known;
  // CPython leaves the list on the class, where `vars` shows it.
  if (known === undefined && !infoOf(type).immutable) setClassAttribute(type, "__slotnames__", names);
  if (names === null || isList(names)) return names ?? [];
  throw typeError(`${typeName(self)}.__slotnames__ should be a list or None, not ${typeName(names)}`);
}

/** @param required Nothing else carries the object's content, so a builtin layout would be lost. */
export function defaultState(self: Value, required: boolean): Value {
  const { solid, hasDict } = infoOf(typeOf(self));
  if (required && solid !== objectType) throw typeError(`cannot pickle '${typeName(self)}' object`);
  const dict = hasDict ? instanceDict(self) : undefined;
  const state = dict?.size ? dict : null;
  const slots = new PyDict();
  for (const name of slotNames(self)) {
    const value = findattr(self, str(name));
    if (value !== undefined) slots.set(name, value);
  }
  return slots.size > 0 ? tuple([state, slots]) : state;
}

function stateOf(self: Value, required: boolean): Value {
  const getState = getattr(self, "__getstate__");
  const standard = lookupInMro(objectType, "__getstate__")!;
  const isDefault =
    isBoundMethod(getState) && getState.self === self && isNative(standard) && getState.func === standard.unchecked;
  return isDefault ? defaultState(self, required) : call(getState);
}

function newArguments(self: Value): [args?: Value[], keywords?: PyDict] {
  const extended = special(self, "__getnewargs_ex__")?.(self);
  if (extended !== undefined) {
    if (!isTuple(extended)) throw typeError(`__getnewargs_ex__ should return a tuple, not '${typeName(extended)}'`);
    if (extended.length !== 2)
      throw valueError(`__getnewargs_ex__ should return a tuple of len 2, not ${extended.length}`);
    const [args, keywords] = extended;
    const wrong = (place: string, kind: string, item: Value): Value =>
      typeError(`${place} item of the tuple returned by __getnewargs_ex__ must be a ${kind}, not '${typeName(item)}'`);
    if (!isTuple(args)) throw wrong("first", "tuple", args);
    if (!(keywords instanceof PyDict)) throw wrong("second", "dict", keywords);
    return [args, keywords];
  }
  const args = special(self, "__getnewargs__")?.(self);
  if (args === undefined || isTuple(args)) return [args];
  throw typeError(`__getnewargs__ should return a tuple, not '${typeName(args)}'`);
}

/** Whatever takes objects apart, `pickle` or `copy`, has imported `copyreg` already. */
export function reduceWith(self: Value, protocol: number): Value {
  const copyreg = importIfIncluded("copyreg");
  if (protocol < 2) return callMethod(copyreg, "_reduce_ex", self, protocol);
  const type = typeOf(self);
  const [args, keywords] = newArguments(self);
  const creation = keywords?.size
    ? [getattr(copyreg, "__newobj_ex__"), tuple([type, args!, keywords])]
    : [getattr(copyreg, "__newobj__"), tuple([type, ...(args ?? [])])];
  const isDict = self instanceof PyDict;
  const state = stateOf(self, args === undefined && !isList(self) && !isDict);
  const items = isList(self) ? getIterator(self) : null;
  return tuple([...creation, state, items, isDict ? getIterator(callMethod(self, "items")) : null]);
}

export function reduceEx(self: Value, protocol: number): Value {
  const reduce = findattr(self, "__reduce__");
  const overridden = getattr(typeOf(self), "__reduce__") !== lookupInMro(objectType, "__reduce__");
  return reduce !== undefined && overridden ? call(reduce) : reduceWith(self, protocol);
}
