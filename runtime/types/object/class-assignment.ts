// `instance.__class__ = other`.
import {
  changeClass,
  deleteProperty,
  hasGetter,
  infoOf,
  invalidate,
  isDataDescriptor,
  isSubtype,
  isType,
  type PyType,
  readProperty,
  typeError,
  typeName,
  typeOf,
  type Value,
} from "../../core/index.ts";
import { SlotDescriptor } from "../descriptors/slot.ts";
import { moduleType } from "../module.ts";
import { objectType } from "./type.ts";

/** The nearest class that adds anything to its base's instances. */
function lastToGrow(type: PyType): PyType {
  const { base, slots, hasDict, weakrefable, solid } = infoOf(type);
  if (base === undefined || solid === type || slots.length > 0) return type;
  return hasDict === infoOf(base).hasDict && weakrefable === infoOf(base).weakrefable ? lastToGrow(base) : type;
}

export function checkSameLayout(old: PyType, replacement: PyType, attribute: string): void {
  const [a, b] = [infoOf(lastToGrow(old)), infoOf(lastToGrow(replacement))];
  const grewAlike =
    a.base === b.base &&
    !a.spec &&
    !b.spec &&
    a.hasDict === b.hasDict &&
    a.weakrefable === b.weakrefable &&
    a.slots.toSorted().join() === b.slots.toSorted().join();
  if (a === b || grewAlike) return;
  throw typeError(
    `${attribute} assignment: '${infoOf(replacement).fullName}' object layout differs from '${infoOf(old).fullName}'`,
  );
}

function slotsOf(type: PyType): Map<string, SlotDescriptor> {
  const entries = infoOf(type).mro.flatMap((ancestor) =>
    infoOf(ancestor).slots.map((name) => infoOf(ancestor).dict.get(name)),
  );
  return new Map(entries.filter((slot) => slot instanceof SlotDescriptor).map((slot) => [slot.name, slot]));
}

function moveInstance(self: Value & object, old: PyType, type: PyType): void {
  const values = [...slotsOf(old)].map(([name, slot]) => {
    const value = readProperty(self, slot.keyFor(old));
    deleteProperty(self, slot.keyFor(old));
    return [name, value] as const;
  });
  changeClass(self, type);
  const slots = slotsOf(type);
  for (const [name, value] of values) if (value !== undefined) slots.get(name)?.write(self, value);
}

export function assignClass(self: Value, type: Value | undefined): void {
  if (type === undefined) throw typeError("can't delete __class__ attribute");
  if (!isType(type)) throw typeError(`__class__ must be set to a class, not '${typeName(type)}' object`);
  const old = typeOf(self);
  if ((infoOf(old).spec || infoOf(type).spec) && !(isSubtype(old, moduleType) && isSubtype(type, moduleType))) {
    throw typeError("__class__ assignment only supported for mutable types or ModuleType subclasses");
  }
  checkSameLayout(old, type, "__class__");
  const wasDescriptor = hasGetter(self) || isDataDescriptor(self);
  if (isType(self)) {
    self.cls = type;
    invalidate(self);
  } else moveInstance(self as Value & object, old, type);
  if (wasDescriptor || hasGetter(self) || isDataDescriptor(self)) invalidate(objectType);
}
