// What an enum takes from the other classes among its bases.
import { findattr, getattr, hasType, infoOf, type PyType, repr, truth, typeError, type Value } from "../core/index.ts";
import type { PyDict } from "../types/dict/dict.ts";
import { objectType } from "../types/object/type.ts";
import { classes, pythonFunction } from "./define.ts";

export function isEnum(value: Value): boolean {
  return hasType(value, classes.EnumType);
}

function ancestry(base: PyType): PyType[] {
  return infoOf(base).mro.filter((ancestor) => ancestor !== objectType);
}

/** The last base, which must be an enum. */
export function parentEnum(bases: PyType[]): PyType | undefined {
  const parent = bases.at(-1) ?? classes.Enum;
  if (parent === undefined || isEnum(parent)) return parent;
  throw typeError("new enumerations should be created as `EnumName([mixin_type, ...] [data_type,] enum_type)`");
}

function dataTypeOfBase(base: PyType): Value | undefined {
  let first: PyType | undefined;
  for (const ancestor of ancestry(base)) {
    const { dict } = infoOf(ancestor);
    if (!isEnum(ancestor)) {
      first ??= ancestor;
      if (dict.has("__new__") || dict.has("__dataclass_fields__")) return first;
    } else if (getattr(ancestor, "_member_type_") !== objectType) return getattr(ancestor, "_member_type_");
  }
  return undefined;
}

/** The class that makes the members' values, as `int` does for IntEnum. */
export function dataTypeOf(name: Value, bases: PyType[]): PyType {
  const found = [...new Set(bases.map(dataTypeOfBase))].filter((type) => type !== undefined);
  if (found.length > 1) throw typeError(`too many data types for ${repr(name)}: {${found.map(repr).join(", ")}}`);
  return (found[0] ?? objectType) as PyType;
}

function describeFields(self: Value): string {
  return Array.from((getattr(self, "__dataclass_fields__") as PyDict).entries())
    .filter(([, field]) => truth(getattr(field, "repr")))
    .map(([name]) => `${name as string}=${repr(getattr(self, name as string))}`)
    .join(", ");
}

/** How a member's value appears in its repr, or None for plain `repr`. */
export function valueReprOf(bases: PyType[]): Value {
  const source = bases.flatMap(ancestry).find((ancestor) => isEnum(ancestor) || infoOf(ancestor).dict.has("__repr__"));
  if (source === undefined || isEnum(source)) return source ? getattr(source, "_value_repr_") : null;
  const { dict } = infoOf(source);
  const options = dict.get("__dataclass_params__");
  return options && truth(getattr(options, "repr"))
    ? pythonFunction("_dataclass_repr", "self", describeFields)
    : dict.get("__repr__")!;
}

/** The inherited `__new__` that makes members. Enum's own only looks them up, and does not count. */
export function inheritedFactory(dataType: PyType, parent: PyType | undefined): Value | undefined {
  const useless = [objectType, classes.Enum ?? objectType].map((type) => getattr(type, "__new__"));
  return ["__new_member__", "__new__"]
    .flatMap((name) => [dataType, parent].map((source) => source && findattr(source, name)))
    .find((factory) => factory && !useless.includes(factory));
}
