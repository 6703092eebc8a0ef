// Classes: what one is, how to find a value's, and how to look a name up along the MRO.
import { boolType } from "../types/bool.ts";
import { floatType } from "../types/float/type.ts";
import { builtinFunctionType } from "../types/function/builtin-function.ts";
import type { PyCell } from "../types/function/cell.ts";
import { functionType } from "../types/function/type.ts";
import { intType } from "../types/int/type.ts";
import { listType } from "../types/list/type.ts";
import { strType } from "../types/str/type.ts";
import { typeType } from "../types/type/type.ts";
import { buildType, type TypeSpec } from "./builtin-type.ts";
import { nameError } from "./errors.ts";
import { isSmallInt } from "./numbers.ts";
import type { Resolution } from "./resolution.ts";
import { noneType } from "./singletons.ts";
import type { Callable, PyObject, Value } from "./values.ts";

/** A class is the JavaScript function that constructs its instances. */
export interface PyType extends Callable {
  readonly isClass: true;
  /** Absent until a builtin type is first used: read it through `infoOf`. */
  info: TypeInfo | undefined;
  /** Its constructor, where a call site can read it and so have it inlined. */
  _$new?: Callable;
}

/** A JavaScript class whose instances are Python objects. */
export type Layout<Instance = object, Args extends unknown[] = never[]> = new (...args: Args) => Instance;

/** Gives `undefined` for a missing attribute, where it can avoid raising. */
export type AttributeReader = (self: never, name: string) => Value | undefined;

export type SuperMethods = Map<Value, Record<string, Callable | undefined>>;

export class TypeInfo {
  name: string;
  qualname: string;
  /** The name in error messages: dotted for a builtin type of a library module. */
  fullName: string;
  bases: readonly PyType[] = [];
  /** The base that decides the instances' layout. */
  base: PyType | undefined = undefined;
  mro: readonly PyType[] = [];
  /** Change it through `setClassAttribute` alone, which keeps the caches right. */
  readonly dict = new Map<string, Value>();
  readonly subclasses = new Set<PyType>();
  /** The classes that have this one in their MRO only because a metaclass's `mro()` put it there. */
  borrowers: Set<PyType> | undefined = undefined;
  /** Present on builtin types only. */
  spec: TypeSpec | undefined = undefined;
  /** The nearest builtin ancestor that has a JavaScript class of its own. */
  solid!: PyType;
  /** That JavaScript class. */
  layout!: Layout;
  immutable = false;
  hasDict = false;
  weakrefable = false;
  /** The mangled names in this class's own `__slots__`. */
  slots: readonly string[] = [];
  /** Whether it or an ancestor has any. */
  hasSlots = false;
  abstractMethods: Value | undefined = undefined;
  /** The `__class__` of the methods in its body. */
  classCell: PyCell | undefined = undefined;
  /** What `match` takes the instances for, where it is not inherited. */
  collection: "sequence" | "mapping" | undefined = undefined;

  /** Made on first use: see `instanceClass`. */
  instanceClass: Layout | undefined = undefined;
  /** The names that some instance has stored, each with the instances that did, while those stores are few. */
  readonly stored = new Map<string, WeakRef<Value & object>[] | undefined>();
  /** Whether some instance keeps an attribute where inline reads miss it. */
  hides = false;

  // Caches, emptied by `invalidate`.
  lookups = table<Value | typeof ABSENT>();
  methods = table<Callable | null>();
  resolutions = table<Resolution>();
  /** What `super(key, instance).name(...)` calls. */
  supers: SuperMethods | undefined = undefined;
  /** The same for `super(key, cls)`. */
  classSupers: SuperMethods | undefined = undefined;
  /** Whether an instance's `__class__` is certain to be this class. */
  honest: boolean | undefined = undefined;
  reader: AttributeReader | undefined = undefined;
  /** `__getattr__` and an overriding `__setattr__`, or null. */
  readFallback: Callable | null | undefined = undefined;
  writeHook: Callable | null | undefined = undefined;
  construct: Callable | undefined = undefined;
  /** See shortcuts.ts. */
  shortcuts: Record<string, unknown> | undefined = undefined;

  constructor(name: string) {
    this.name = this.qualname = this.fullName = name;
  }
}

const ABSENT = Symbol();

export function table<Entry>(): Record<string, Entry | undefined> {
  return Object.create(null) as Record<string, Entry | undefined>;
}

export function infoOf(type: PyType): TypeInfo {
  return type.info ?? buildType(type);
}

export function isType(value: Value): value is PyType {
  return typeof value === "function" && (value as PyType).isClass === true;
}

export function typeOf(value: Value): PyType {
  if (typeof value === "object") return value === null ? noneType : ((value as PyObject).cls ?? listType);
  if (typeof value === "string") return strType;
  if (typeof value === "number") return isSmallInt(value) ? intType : floatType;
  if (typeof value === "function") {
    return value.cls ?? (isType(value) ? typeType : "code" in value ? functionType : builtinFunctionType);
  }
  if (typeof value === "boolean") return boolType;
  if (typeof value === "bigint") return intType;
  // Reads of a global that its module certainly bound are not checked, yet other code can delete it.
  throw nameError("a global variable was deleted from outside its module while still in use");
}

/** The name of a value's class, as error messages give it. */
export function typeName(value: Value): string {
  return infoOf(typeOf(value)).fullName;
}

export function isSubtype(type: PyType, ancestor: PyType): boolean {
  return type === ancestor || infoOf(type).mro.includes(ancestor);
}

/** By inheritance alone: `__instancecheck__` and `__class__` have no say. */
export function hasType(value: Value, type: PyType): boolean {
  return isSubtype(typeOf(value), type);
}

export function lookupInMro(type: PyType, name: string): Value | undefined {
  const info = infoOf(type);
  const cached = info.lookups[name];
  if (cached !== undefined) return cached === ABSENT ? undefined : cached;
  for (const ancestor of info.mro) {
    const found = infoOf(ancestor).dict.get(name);
    if (found !== undefined) return (info.lookups[name] = found);
  }
  info.lookups[name] = ABSENT;
  return undefined;
}
