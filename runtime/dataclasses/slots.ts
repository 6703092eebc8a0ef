// `slots=True`: a class cannot gain slots, so it is made anew.
import {
  call,
  computed,
  linked,
  type Member,
  getattr,
  genericWrite,
  infoOf,
  type PyType,
  setattr,
  special,
  strValue,
  toArray,
  truth,
  tuple,
  typeError,
  typeOf,
  type Value,
} from "../core/index.ts";
import { PyDict } from "../types/dict/dict.ts";
import { realFields } from "./collect.ts";
import type { Field, Options } from "./field.ts";
import { define } from "./methods.ts";

function slotsOf(type: PyType): Value[] {
  const { dict, name, weakrefable } = infoOf(type);
  const slots = dict.get("__slots__") ?? null;
  if (slots === null) return weakrefable ? ["__weakref__"] : [];
  if (strValue(slots) !== undefined) return [slots];
  if (special(slots, "__next__")) throw typeError(`Slots of '${name}' cannot be determined`);
  return toArray(slots);
}

export function getStateMethod(cls: PyType): Value {
  return define(cls, "__getstate__", "self", (self) => realFields(self).map(({ name }) => getattr(self, name)));
}

export function setStateMethod(cls: PyType): Value {
  return define(cls, "__setstate__", "self, state", (self, state) => {
    const values = toArray(state);
    realFields(self)
      .slice(0, values.length)
      .forEach(({ name }, position) => genericWrite(self, name, values[position]));
    return null;
  });
}

/** Pickling would restore slots through `__setattr__`, which a frozen class refuses. */
function addStateMethods(cls: PyType): void {
  const methods = linked({
    __getstate__: computed(() => getStateMethod(cls)),
    __setstate__: computed(() => setStateMethod(cls)),
  });
  for (const [name, member] of Object.entries(methods)) {
    if (!infoOf(cls).dict.has(name)) setattr(cls, name, (member as Member).build(name, cls));
  }
}

export function withSlots(cls: PyType, fields: Field[], options: Options): PyType {
  const info = infoOf(cls);
  if (info.dict.has("__slots__")) throw typeError(`${info.name} already specifies __slots__`);
  const inherited = info.mro.slice(1, -1).flatMap(slotsOf);
  const docs = new Map<Value, Value>(fields.map(({ name, values }) => [name, values.doc]));
  const namespace = new Map<Value, Value>(info.dict);
  for (const name of [...docs.keys(), "__dict__", "__weakref__"]) namespace.delete(name);
  if (truth(options.weakref_slot)) docs.set("__weakref__", null);
  for (const name of inherited) docs.delete(name);
  const isDocumented = [...docs.values()].some((doc) => doc !== null);
  namespace.set("__slots__", isDocumented ? new PyDict(docs) : tuple([...docs.keys()]));

  const made = call(typeOf(cls), info.name, tuple([...info.bases]), new PyDict(namespace)) as PyType;
  setattr(made, "__qualname__", info.qualname);
  if (truth(options.frozen)) addStateMethods(made);
  // The methods are shared with the old class, and `super()` in them must mean the new one.
  if (info.classCell) info.classCell.value = made;
  return made;
}
