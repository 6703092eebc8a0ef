// `__dict__`: a real dict whose map is a live view of an instance's attributes.
import { PyDict } from "../types/dict/dict.ts";
import { bindDescriptor, writeDescriptor } from "./descriptors.ts";
import { typeError } from "./errors.ts";
import { deleteOwn, type Instance, ownNames, readOwn, takeAttributes, writeOwn } from "./instance-storage.ts";
import { freshPrototype, prototypeOf } from "./layout.ts";
import { getter, linked, type Members } from "./members.ts";
import { PyModule } from "./module.ts";
import { resolve } from "./resolution.ts";
import { infoOf, isType, lookupInMro, type PyType, typeName, typeOf } from "./type.ts";
import type { Value } from "./values.ts";

/** Keys that are not strings stay in the Map itself. So do all of them, once the instance has another dict. */
class AttributeMap extends Map<Value, Value> {
  declare owner: (Value & Instance) | undefined;

  override get(key: Value): Value | undefined {
    return this.owner && typeof key === "string" ? readOwn(this.owner, key) : super.get(key);
  }

  override has(key: Value): boolean {
    return this.get(key) !== undefined;
  }

  override set(key: Value, value: Value): this {
    if (this.owner && typeof key === "string") writeOwn(this.owner, key, value);
    else super.set(key, value);
    return this;
  }

  override delete(key: Value): boolean {
    return this.owner && typeof key === "string" ? deleteOwn(this.owner, key) : super.delete(key);
  }

  override clear(): void {
    for (const key of this.keys()) this.delete(key);
  }

  override get size(): number {
    return this.keyList().length;
  }

  private keyList(): Value[] {
    const names: Value[] = this.owner ? ownNames(this.owner) : [];
    return super.size === 0 ? names : [...names, ...super.keys()];
  }

  override keys(): MapIterator<Value> {
    return this.keyList().values();
  }

  override values(): MapIterator<Value> {
    return this.keyList()
      .map((key) => this.get(key) as Value)
      .values();
  }

  override entries(): MapIterator<[Value, Value]> {
    return this.keyList()
      .map((key): [Value, Value] => [key, this.get(key) as Value])
      .values();
  }

  override forEach(visit: (value: Value, key: Value, map: this) => void): void {
    for (const [key, value] of this.entries()) visit(value, key, this);
  }

  override [Symbol.iterator](): MapIterator<[Value, Value]> {
    return this.entries();
  }
}

/** The `__dict__` of an instance, a function or a module. */
export function instanceDict(instance: Value): PyDict {
  const owner = instance as Value & Instance & object;
  const known = owner.replacedDict ?? owner.dictView;
  if (known !== undefined) return known;
  const map = new AttributeMap();
  map.owner = owner;
  return (owner.dictView = new PyDict(map));
}

/** The instance or module that a dict is the live `__dict__` of. */
function dictOwner(dict: PyDict): Value | undefined {
  return dict.map instanceof AttributeMap ? dict.map.owner : undefined;
}

const uncachedPrototypes = new WeakMap<PyType, object>();

function setPrototype(instance: Value & Instance, type: PyType): void {
  if (typeof instance === "function") return;
  if (instance.replacedDict && !uncachedPrototypes.has(type)) uncachedPrototypes.set(type, freshPrototype(type));
  Object.setPrototypeOf(instance, instance.replacedDict ? uncachedPrototypes.get(type)! : prototypeOf(type));
}

/** `instance.__dict__ = dict`. From then on every inline cache misses on this instance. */
export function replaceInstanceDict(instance: Value, dict: PyDict): void {
  const owner = instance as Value & Instance & object;
  if (dictOwner(dict) === owner) return;
  if (owner.replacedDict === undefined) {
    const entries = takeAttributes(owner);
    const map = owner.dictView?.map as AttributeMap | undefined;
    if (map !== undefined) {
      map.owner = undefined;
      for (const [name, value] of entries) map.set(name, value);
    }
  }
  owner.replacedDict = dict;
  setPrototype(owner, typeOf(owner));
}

/** `instance.__class__ = type`, once the layouts are known to agree. */
export function changeClass(instance: Value, type: PyType): void {
  const owner = instance as Value & Instance;
  const old = typeOf(owner);
  const names = owner.replacedDict ? [] : ownNames(owner);
  const moves = names.some((name) => resolve(old, name).key !== resolve(type, name).key);
  const entries = moves ? takeAttributes(owner) : names.map((name) => [name, readOwn(owner, name) as Value] as const);
  setPrototype(owner, type);
  for (const [name, value] of entries) writeOwn(owner, name, value);
}

/** Classes and modules have a `__dict__` attribute of their own, which that of a mixin must not get around. */
function ownDictAttribute(self: Value): Value | undefined {
  return isType(self) || self instanceof PyModule ? lookupInMro(infoOf(typeOf(self)).solid, "__dict__") : undefined;
}

function readDict(self: Value & Instance): Value {
  if (self.dictView !== undefined) return self.replacedDict ?? self.dictView;
  const own = ownDictAttribute(self);
  return own === undefined ? instanceDict(self) : bindDescriptor(own, self, typeOf(self));
}

function assignDict(self: Value, dict: Value | undefined): void {
  const own = ownDictAttribute(self);
  if (own !== undefined) return writeDescriptor(own, self, dict);
  if (dict === undefined && infoOf(infoOf(typeOf(self)).solid).hasDict) throw typeError("cannot delete __dict__");
  if (dict !== undefined && !(dict instanceof PyDict)) {
    throw typeError(`__dict__ must be set to a dictionary, not a '${typeName(dict)}'`);
  }
  replaceInstanceDict(self, dict ?? new PyDict());
}

/** The `__dict__` attribute, for the first class in a hierarchy whose instances have one. */
export const dictMember = (): Members => linked({ __dict__: getter(readDict, assignDict) });
