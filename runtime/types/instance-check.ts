// `isinstance` and `issubclass`.
import {
  findattr,
  infoOf,
  isSubtype,
  isTuple,
  isType,
  learn,
  lookupInMro,
  type PyType,
  type Quick,
  type Shortcuts,
  readsGenerically,
  special,
  truth,
  typeError,
  typeOf,
  type Value,
} from "../core/index.ts";
import { objectType } from "./object/type.ts";

/** A union, recognised without its code, which most programs do not need. */
interface Alternatives {
  readonly alternatives?: Value[];
}

function alternativesOf(classInfo: Value): Value[] | undefined {
  return isTuple(classInfo) ? classInfo : (classInfo as Alternatives | null)?.alternatives;
}

/** Anything with a tuple of `__bases__` passes for a class. */
function basesOf(value: Value): Value[] | undefined {
  const bases = findattr(value, "__bases__") ?? null;
  return isTuple(bases) ? bases : undefined;
}

function reachesByBases(derived: Value, ancestor: Value): boolean {
  return derived === ancestor || (basesOf(derived)?.some((base) => reachesByBases(base, ancestor)) ?? false);
}

function isHonest(type: PyType): boolean {
  const { spec } = infoOf(type);
  const plain = readsGenerically(type) || (spec?.readAttribute !== undefined && !spec.disguises);
  return plain && lookupInMro(type, "__class__") === lookupInMro(objectType, "__class__");
}

/** `value.__class__`, or `undefined`. */
export function claimedClass(value: Value): Value | undefined {
  const type = typeOf(value);
  const honest = (infoOf(type).honest ??= isHonest(type));
  return honest ? type : findattr(value, "__class__");
}

/** `type.__instancecheck__`. */
export function isRealInstance(value: Value, type: Value): boolean {
  if (isType(type)) {
    const actual = typeOf(value);
    if (isSubtype(actual, type)) return true;
    if (infoOf(actual).honest) return false;
    const claimed = claimedClass(value) ?? null;
    return isType(claimed) && isSubtype(claimed, type);
  }
  if (basesOf(type) === undefined) throw typeError("isinstance() arg 2 must be a type, a tuple of types, or a union");
  const claimed = claimedClass(value);
  return claimed !== undefined && reachesByBases(claimed, type);
}

/** `type.__subclasscheck__`. */
export function inheritsFrom(derived: Value, ancestor: Value): boolean {
  if (isType(derived) && isType(ancestor)) return isSubtype(derived, ancestor);
  if (basesOf(derived) === undefined) throw typeError("issubclass() arg 1 must be a class");
  if (basesOf(ancestor) === undefined)
    throw typeError("issubclass() arg 2 must be a class, a tuple of classes, or a union");
  return reachesByBases(derived, ancestor);
}

const MOST_UNRELATED = 24;

/** Answers by comparing classes alone: each read of a class's own properties would see too many shapes to be quick. */
function makeInstanceTest(type: PyType): Shortcuts["_$isinstance"] {
  const related: Value[] = infoOf(type).mro.filter((ancestor) => ancestor === type || ancestor.cls === undefined);
  const unrelated: Value[] = [];
  const test = (value: Value, classInfo: Value): boolean => {
    for (let index = 0; index < related.length; index++) if (related[index] === classInfo) return true;
    for (let index = 0; index < unrelated.length; index++) if (unrelated[index] === classInfo) return false;
    if (!Array.isArray(classInfo) || !isTuple(classInfo)) return ask(value, classInfo);
    for (let index = 0; index < classInfo.length; index++) if (test(value, classInfo[index])) return true;
    return false;
  };
  const ask = (value: Value, classInfo: Value): boolean => {
    const answer = checkInstance(value, classInfo);
    const settled = !answer && isType(classInfo) && classInfo.cls === undefined && infoOf(type).honest;
    if (settled && unrelated.length < MOST_UNRELATED) unrelated.push(classInfo);
    return answer;
  };
  return test;
}

export function isinstance(value: Value, classInfo: Value): boolean {
  return ((value as Quick)?._$isinstance ?? learn(value, "_$isinstance", makeInstanceTest))(value, classInfo);
}

function checkInstance(value: Value, classInfo: Value): boolean {
  if (typeOf(value) === classInfo) return true;
  if (isType(classInfo) && classInfo.cls === undefined) return isRealInstance(value, classInfo);
  const alternatives = alternativesOf(classInfo);
  if (alternatives !== undefined) {
    for (let index = 0; index < alternatives.length; index++) if (isinstance(value, alternatives[index])) return true;
    return false;
  }
  const check = special(classInfo, "__instancecheck__");
  return check === undefined ? isRealInstance(value, classInfo) : truth(check(classInfo, value));
}

export function issubclass(derived: Value, classInfo: Value): boolean {
  if (isType(classInfo) && classInfo.cls === undefined)
    return derived === classInfo || inheritsFrom(derived, classInfo);
  const alternatives = alternativesOf(classInfo);
  if (alternatives !== undefined) return alternatives.some((alternative) => issubclass(derived, alternative));
  const check = special(classInfo, "__subclasscheck__");
  return check === undefined ? inheritsFrom(derived, classInfo) : truth(check(classInfo, derived));
}
