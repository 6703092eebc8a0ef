// Unpacking: into targets, with a star, and into the keywords of a call or a dict display.
import {
  NO_KEYWORDS,
  callMethod,
  callWith,
  findattr,
  forEach,
  getitem,
  isIterable,
  isPlainArray,
  isTuple,
  iterate,
  type Keywords,
  lookupInMro,
  type PyException,
  str,
  strValue,
  toArray,
  typeError,
  typeName,
  typeOf,
  type Value,
  valueError,
} from "../core/index.ts";
import { PyDict } from "../types/dict/dict.ts";
import { tupleType } from "../types/tuple/type.ts";

function requireUnpackable(source: Value): void {
  if (!isIterable(source)) throw typeError(`cannot unpack non-iterable ${typeName(source)} object`);
}

function tooMany(source: Value, count: number): PyException {
  const size = isPlainArray(source)
    ? source.length
    : source?.constructor === PyDict
      ? (source as PyDict).size
      : undefined;
  return valueError(`too many values to unpack (expected ${count}${size === undefined ? "" : `, got ${size}`})`);
}

/** Such as a named tuple. */
function iteratesAsTuple(source: Value): boolean {
  return lookupInMro(typeOf(source), "__iter__") === lookupInMro(tupleType, "__iter__") && isTuple(source);
}

/** Exactly `count` items. The array may be the source itself. */
export function unpack(source: Value, count: number): Value[] {
  if (isPlainArray(source) && source.length === count) return source;
  if (Array.isArray(source) && source.length === count && iteratesAsTuple(source)) return source;
  requireUnpackable(source);
  const stepper = iterate(source);
  const items: Value[] = [];
  for (let item = stepper.next(); item !== undefined; item = stepper.next()) {
    if (items.length === count) throw tooMany(source, count);
    items.push(item);
  }
  if (items.length < count) throw valueError(`not enough values to unpack (expected ${count}, got ${items.length})`);
  return items;
}

/** `count` items, of which the one at `star` is the list of all those left over. */
export function unpackStarred(source: Value, star: number, count: number): Value[] {
  if (!isPlainArray(source)) requireUnpackable(source);
  const items: Value[] = isPlainArray(source) ? source : toArray(source);
  if (items.length < count - 1)
    throw valueError(`not enough values to unpack (expected at least ${count - 1}, got ${items.length})`);
  const end = star + items.length - count + 1;
  const parts = new Array<Value>(count);
  for (let position = 0; position < count; position++)
    parts[position] =
      position === star ? items.slice(star, end) : items[position < star ? position : end + position - star - 1];
  return parts;
}

/** The items of `*source`. */
export function starred(source: Value): Value[] {
  if (!isPlainArray(source) && !isIterable(source))
    throw typeError(`Value after * must be an iterable, not ${typeName(source)}`);
  return toArray(source);
}

function describeCallee(callee: Value): string {
  const qualname = findattr(callee, "__qualname__");
  if (qualname === undefined) return str(callee);
  const module = findattr(callee, "__module__") ?? "builtins";
  return `${module === "builtins" ? "" : `${str(module)}.`}${str(qualname)}()`;
}

/** Keys and values in turn, or `undefined` for what is no mapping. */
function itemsOf(source: Value): Value[] | undefined {
  const items: Value[] = [];
  if (source?.constructor === PyDict) {
    const { pairs, count } = source as PyDict;
    if (pairs?.length === count * 2) return pairs.slice() as Value[];
    for (const [key, value] of (source as PyDict).entries()) items.push(key, value);
  } else if (findattr(source, "keys") === undefined) return undefined;
  else forEach(toArray(callMethod(source, "keys")), (key) => items.push(key, getitem(source, key)));
  return items;
}

/** The items of `**source` in a dict display. */
export function mappingItems(source: Value): Value[] {
  const items = itemsOf(source);
  if (items === undefined) throw typeError(`'${typeName(source)}' object is not a mapping`);
  return items;
}

/** Keys and values in turn. After an `undefined` key comes the result of `mappingItems`. */
export function dictDisplay(parts: readonly (Value | undefined)[], dict = new PyDict()): PyDict {
  for (let position = 0; position < parts.length; position += 2) {
    const key = parts[position];
    if (key === undefined) dictDisplay(parts[position + 1] as Value[], dict);
    else dict.set(key, parts[position + 1] as Value);
  }
  return dict;
}

/** Names and values in turn. After a `null` name comes the operand of `**`. */
export function collectKeywords(callee: Value, parts: readonly Value[]): Keywords {
  const keywords = new Map<string, Value>();
  for (let position = 0; position < parts.length; position += 2) {
    const source = parts[position + 1];
    const items = parts[position] === null ? itemsOf(source) : [parts[position], source];
    if (items === undefined)
      throw typeError(`${describeCallee(callee)} argument after ** must be a mapping, not ${typeName(source)}`);
    for (let index = 0; index < items.length; index += 2) {
      const name = strValue(items[index]);
      if (name === undefined) throw typeError("keywords must be strings");
      if (keywords.has(name))
        throw typeError(`${describeCallee(callee)} got multiple values for keyword argument '${name}'`);
      keywords.set(name, items[index + 1]);
    }
  }
  return keywords;
}

/** A dict that keeps its entries as pairs has only strings for keys. */
function keywordsIn(callee: Value, mapping: Value): Keywords {
  const dict = mapping?.constructor === PyDict ? (mapping as PyDict) : undefined;
  if (dict?.size === 0) return NO_KEYWORDS;
  return dict?.pairs === undefined ? collectKeywords(callee, [null, mapping]) : (dict.map as Keywords);
}

/** `callee(*iterable, **mapping)`, as a wrapper passes its arguments on. */
export function callUnpacking(callee: Value, iterable: Value, mapping?: Value): Value {
  const plain = isPlainArray(iterable);
  if (!plain && !isIterable(iterable)) {
    throw typeError(`${describeCallee(callee)} argument after * must be an iterable, not ${typeName(iterable)}`);
  }
  const keywords = mapping === undefined ? NO_KEYWORDS : keywordsIn(callee, mapping);
  return callWith(callee, plain ? iterable : toArray(iterable), keywords);
}
