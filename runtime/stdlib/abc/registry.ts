// The registries and caches behind `abc.ABCMeta`.
import {
  builtinType,
  callMethod,
  findattr,
  forEach,
  getattr,
  infoOf,
  isList,
  isSubtype,
  isType,
  newError,
  NotImplemented,
  type PyType,
  runtimeError,
  setattr,
  setClassAttribute,
  truth,
  typeError,
  typeName,
  typeOf,
} from "../../core/index.ts";
import { PyObject, type Value } from "../../core/values.ts";
import { assertionErrorType } from "../../exceptions/types.ts";
import { isAbstract } from "../../types/descriptors/property.ts";
import { claimedClass, issubclass } from "../../types/instance-check.ts";
import { frozensetOf } from "../../types/set/set.ts";
import { MAPPING, SEQUENCE } from "../../types/type/flags.ts";

/** Counts registrations: any of them may turn a remembered "no" into a "yes". */
let generation = 0;

/** The class that this module is asking on its own account. A protocol answers that, where it would refuse a user. */
let consulted: Value | undefined;

function consult<Result>(type: Value, ask: () => Result): Result {
  const outer = consulted;
  consulted = type;
  try {
    return ask();
  } finally {
    consulted = outer;
  }
}

function includes(type: Value, subclass: Value): boolean {
  return consult(type, () => issubclass(subclass, type));
}

class AbcData extends PyObject {
  readonly registry = new Set<Value>();
  readonly accepted = new Set<Value>();
  readonly rejected = new Set<Value>();
  rejectedAt = generation;

  get cls(): PyType {
    return abcDataType;
  }
}

const abcDataType: PyType = builtinType("_abc._abc_data", () => ({ final: true }), AbcData);

export function dataOf(type: Value): AbcData {
  const data = (type as { $_abc_impl?: Value } | null)?.$_abc_impl ?? getattr(type, "_abc_impl");
  if (data instanceof AbcData) return data;
  throw typeError("_abc_impl is set to a wrong type");
}

function abstractNames(type: Value): Value[] {
  if (!isType(type)) throw typeError(`expected a class, not '${typeName(type)}'`);
  const names: Value[] = [];
  for (const [name, value] of Array.from(infoOf(type).dict)) if (isAbstract(value)) names.push(name);
  forEach(getattr(type, "__bases__"), (base) =>
    forEach(findattr(base, "__abstractmethods__") ?? [], (name) => {
      if (isAbstract(findattr(type, name as string) ?? null)) names.push(name);
    }),
  );
  return names;
}

export function updateAbstractNames(type: Value): void {
  setattr(type, "__abstractmethods__", frozensetOf(abstractNames(type)));
}

export function initializeAbc(type: Value): void {
  updateAbstractNames(type);
  setattr(type, "_abc_impl", new AbcData());
  const flags = isType(type) ? infoOf(type).dict.get("__abc_tpflags__") : undefined;
  if (flags === undefined || !isType(type)) return;
  if (typeof flags === "number") {
    if (flags & SEQUENCE && flags & MAPPING)
      throw typeError("__abc_tpflags__ cannot be both Py_TPFLAGS_SEQUENCE and Py_TPFLAGS_MAPPING");
    infoOf(type).collection = flags & SEQUENCE ? "sequence" : flags & MAPPING ? "mapping" : undefined;
  }
  setClassAttribute(type, "__abc_tpflags__", undefined);
}

function markCollection(type: PyType, kind: "sequence" | "mapping"): void {
  const info = infoOf(type);
  if (info.spec !== undefined) return;
  info.collection = kind;
  for (const subclass of info.subclasses) markCollection(subclass, kind);
}

export function register(type: Value, subclass: Value): Value {
  if (!isType(subclass)) throw typeError("Can only register classes");
  if (includes(type, subclass)) return subclass;
  if (includes(subclass, type)) throw runtimeError("Refusing to create an inheritance cycle");
  dataOf(type).registry.add(subclass);
  generation++;
  const kind = isType(type)
    ? infoOf(type)
        .mro.map((ancestor) => infoOf(ancestor).collection)
        .find(Boolean)
    : undefined;
  if (kind !== undefined) markCollection(subclass, kind);
  return subclass;
}

export function instanceCheck(type: Value, instance: Value): Value {
  const data = dataOf(type);
  const actual = typeOf(instance);
  const claimed = claimedClass(instance) ?? getattr(instance, "__class__");
  if (data.accepted.has(claimed)) return true;
  if (claimed === actual && data.rejectedAt === generation && data.rejected.has(actual)) return false;
  return consult(type, () => {
    const verdict = callMethod(type, "__subclasscheck__", claimed);
    return claimed === actual || truth(verdict) ? verdict : callMethod(type, "__subclasscheck__", actual);
  });
}

function decide(type: Value, subclass: PyType, { registry }: AbcData): boolean {
  const verdict = callMethod(type, "__subclasshook__", subclass);
  if (typeof verdict === "boolean") return verdict;
  if (verdict !== NotImplemented) {
    throw newError(assertionErrorType, "__subclasshook__ must return either False, True, or NotImplemented");
  }
  if (isSubtype(subclass, type as PyType) || registry.has(subclass)) return true;
  if ([...registry].some((registered) => includes(registered, subclass))) return true;
  const children = callMethod(type, "__subclasses__");
  if (!isList(children)) throw typeError("__subclasses__() must return a list");
  return children.some((child) => includes(child, subclass));
}

export function subclassCheck(type: Value, subclass: Value): boolean {
  if (!isType(subclass)) throw typeError("issubclass() arg 1 must be a class");
  const data = dataOf(type);
  if (data.accepted.has(subclass)) return true;
  if (data.rejectedAt < generation) {
    data.rejected.clear();
    data.rejectedAt = generation;
  } else if (data.rejected.has(subclass)) return false;
  const verdict = decide(type, subclass, data);
  (verdict ? data.accepted : data.rejected).add(subclass);
  return verdict;
}

export function cacheToken(): number {
  return generation;
}

export function isConsulting(type: Value): boolean {
  return type === consulted;
}

export function clearCaches(type: Value): void {
  dataOf(type).accepted.clear();
  dataOf(type).rejected.clear();
}
