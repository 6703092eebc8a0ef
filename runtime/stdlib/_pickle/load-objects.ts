// Finding classes, making instances and filling them.
import { decodeBytes } from "../../codecs/index.ts";
import {
  attributeError,
  attributeName,
  call,
  callMethod,
  callWith,
  findattr,
  getattr,
  isAttributeError,
  isList,
  isTuple,
  isType,
  NO_KEYWORDS,
  repr,
  setattr,
  setitem,
  str,
  strValue,
  toException,
  typeName,
  typeOf,
  type Value,
  valueError,
} from "../../core/index.ts";
import { bytesLiteral } from "../../types/bytes/bytes.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { listType } from "../../types/list/type.ts";
import { PySet } from "../../types/set/set.ts";
import { unpicklingError } from "./errors.ts";
import { copyregTable, followPath, importByName, translateName } from "./global-names.ts";
import type { Loader } from "./loader.ts";

export function findClass({ protocol, fixesImports }: Loader, givenModule: Value, givenName: Value): Value {
  const [home, name] =
    protocol < 3 && fixesImports ? translateName(givenModule, givenName, "") : [givenModule, givenName];
  const module = importByName(home);
  const path = attributeName(name);
  if (protocol < 4 || !path.includes(".")) return getattr(module, path);
  try {
    return followPath(module, path);
  } catch (error) {
    if (!isAttributeError(error)) throw error;
    const unresolved = attributeError(`Can't resolve path ${repr(name)} on module ${repr(home)}`);
    unresolved.context = toException(error);
    throw unresolved;
  }
}

export function namedByLines(loader: Loader, encoding: string): Value {
  const read = (): Value => decodeBytes(bytesLiteral(loader.input.filledLine()), encoding);
  return loader.find(read(), read());
}

export function namedByCode(loader: Loader, code: number): Value {
  if (code <= 0) throw unpicklingError("EXT specifies code <= 0");
  const cache = copyregTable("_extension_cache");
  if (cache.has(code)) return cache.get(code)!;
  const names = copyregTable("_inverted_registry").get(code);
  if (names === undefined) throw valueError(`unregistered extension code ${code}`);
  if (!isTuple(names) || names.length !== 2 || names.some((name) => strValue(name) === undefined))
    throw valueError(`_inverted_registry[${code}] isn't a 2-tuple of strings`);
  const found = loader.find(names[0], names[1]);
  cache.set(code, found);
  return found;
}

/** An instance of Python 2's old classes, whose `__init__` runs only if it has arguments to get. */
export function oldInstance(cls: Value, args: Value[]): Value {
  const skipsInit = args.length === 0 && isType(cls) && findattr(cls, "__getinitargs__") === undefined;
  return skipsInit ? callMethod(cls, "__new__", cls) : callWith(cls, args, NO_KEYWORDS);
}

export function newInstance(cls: Value, args: Value, keywords?: Value): Value {
  const wrong = (part: string, kind: string, found: Value): Value =>
    unpicklingError(
      `NEWOBJ${keywords === undefined ? "" : "_EX"} ${part} argument must be a ${kind}, not ${typeName(found)}`,
    );
  if (!isType(cls)) throw wrong("class", "type", cls);
  if (!isTuple(args)) throw wrong("args", "tuple", args);
  if (keywords === undefined) return callWith(getattr(cls, "__new__"), [cls, ...args], NO_KEYWORDS);
  if (!(keywords instanceof PyDict)) throw wrong("kwargs", "dict", keywords);
  const named = new Map([...keywords.entries()].map(([name, value]) => [str(name), value]));
  return callWith(getattr(cls, "__new__"), [cls, ...args], named);
}

export function build(instance: Value, state: Value): void {
  const restore = findattr(instance, "__setstate__");
  if (restore !== undefined) return void call(restore, state);
  const [attributes, slots] = isTuple(state) && state.length === 2 ? state : [state];
  if (attributes !== null) {
    if (!(attributes instanceof PyDict)) throw unpicklingError("state is not a dictionary");
    const dict = getattr(instance, "__dict__");
    for (const [name, value] of attributes.entries()) setitem(dict, name, value);
  }
  if (slots === undefined) return;
  if (!(slots instanceof PyDict)) throw unpicklingError("slot state is not a dictionary");
  for (const [name, value] of slots.entries()) setattr(instance, attributeName(name), value);
}

export function appendAll(target: Value, items: Value[]): void {
  if (isList(target) && typeOf(target) === listType) for (const item of items) target.push(item);
  else if (items.length > 0) {
    const extend = findattr(target, "extend");
    if (extend !== undefined) call(extend, items);
    else for (const item of items) callMethod(target, "append", item);
  }
}

export function setAll<Target extends Value>(target: Target, keysAndValues: Value[], instruction: string): Target {
  if (keysAndValues.length % 2 === 1) throw unpicklingError(`odd number of items for ${instruction}`);
  for (let at = 0; at < keysAndValues.length; at += 2) setitem(target, keysAndValues[at], keysAndValues[at + 1]);
  return target;
}

export function addAll(target: Value, items: Value[]): void {
  for (const item of items) {
    if (target instanceof PySet) target.add(item);
    else callMethod(target, "add", item);
  }
}
