// Making an enum's members, and finding them by value.
import {
  builtinType,
  call,
  callMethod,
  delattr,
  eq,
  equals,
  findattr,
  getattr,
  hasType,
  infoOf,
  isError,
  isTuple,
  lookupInMro,
  method,
  nameError,
  type Properties,
  type PyException,
  type PyType,
  repr,
  setattr,
  toException,
  truth,
  typeError,
  typeOf,
  type Value,
  valueError,
  intValue,
} from "../core/index.ts";
import { PyObject } from "../core/values.ts";
import { exceptionType, typeErrorType, valueErrorType } from "../exceptions/types.ts";
import type { PyDict } from "../types/dict/dict.ts";
import { objectType } from "../types/object/type.ts";
import { tupleType } from "../types/tuple/type.ts";
import { isDescriptor } from "./namespace.ts";
import { EnumProperty } from "./property.ts";

export const byName = (cls: PyType): PyDict => lookupInMro(cls, "_member_map_") as PyDict;

const byValue = (cls: PyType): PyDict => lookupInMro(cls, "_value2member_map_") as PyDict;

/** Without aliases. */
export const canonicalNames = (cls: PyType): Value[] => lookupInMro(cls, "_member_names_") as Value[];

export const valueOf = (member: Value): Value =>
  (member as unknown as Properties).$_value_ ?? getattr(member, "_value_");

export const nameOf = (member: Value): Value => (member as unknown as Properties).$_name_ ?? getattr(member, "_name_");

export const isFlag = (cls: PyType): boolean => lookupInMro(cls, "_Flag__admit") !== undefined;

export function findMember(cls: PyType, value: Value): Value | undefined {
  try {
    return byValue(cls).get(value);
  } catch (error) {
    if (!isError(error, typeErrorType)) throw error;
  }
  for (const [name, values] of (getattr(cls, "_unhashable_values_map_") as PyDict).entries()) {
    if ((values as Value[]).some((other) => equals(other, value))) return byName(cls).get(name);
  }
  return Array.from(byName(cls).values()).find((member) => truth(eq(value, valueOf(member))));
}

/** Makes `value` lead to `member`, unless it leads somewhere already. */
export function addValue(cls: PyType, member: Value, value: Value): void {
  try {
    if (byValue(cls).has(value)) return;
    byValue(cls).set(value, member);
    (getattr(cls, "_hashable_values_") as Value[]).push(value);
  } catch (error) {
    if (!isError(error, typeErrorType)) throw error;
    (getattr(cls, "_unhashable_values_") as Value[]).push(value);
    const map = getattr(cls, "_unhashable_values_map_") as PyDict;
    map.set(nameOf(member), [...((map.get(nameOf(member)) ?? []) as Value[]), value]);
  }
}

/** When a base has a descriptor of the member's name, the members must still reach that. */
function classAttributeFor(cls: PyType, name: string, member: Value): Value {
  const inherited = infoOf(cls)
    .mro.slice(1)
    .map((base) => infoOf(base).dict.get(name) ?? null)
    .filter(isDescriptor);
  const own = inherited.find(
    (value) => value instanceof EnumProperty || infoOf(typeOf(value)).name === "DynamicClassAttribute",
  );
  const hidden = own ?? inherited.at(-1);
  if (hidden === undefined) return member;
  const [fget, fset, fdel] = ["fget", "fset", "fdel"].map((key) => findattr(hidden, key) ?? null);
  const redirect = Object.assign(new EnumProperty(), { member, fget, fset, fdel, readsValue: own === undefined });
  redirect.setName(cls, name);
  return redirect;
}

export function addName(cls: PyType, name: string, member: Value): void {
  const known = byName(cls).get(name);
  if (known === member) return;
  if (known !== undefined) throw nameError(`${repr(name)} is already bound: ${repr(known)}`);
  setattr(cls, name, classAttributeFor(cls, name, member));
  byName(cls).set(name, member);
}

function convertValue(dataType: Value, args: Value[]): Value {
  try {
    return call(dataType, ...args);
  } catch (cause) {
    if (!isError(cause, exceptionType)) throw cause;
    throw Object.assign(typeError("_value_ not set in __new__, unable to create it"), {
      cause,
      context: cause,
      suppressContext: true,
    });
  }
}

function createMember(cls: PyType, name: string, given: Value): void {
  const dataType = getattr(cls, "_member_type_");
  const spread = isTuple(given) ? (given as Value[]) : [given];
  const args = dataType === tupleType ? [tupleType(spread)] : spread;
  const made = call(getattr(cls, "_new_member_"), cls, ...(getattr(cls, "_use_args_") ? args : []));
  if (findattr(made, "_value_") === undefined)
    setattr(made, "_value_", dataType === objectType ? given : convertValue(dataType, args));
  const value = valueOf(made);
  setattr(made, "_name_", name);
  setattr(made, "__objclass__", cls);
  callMethod(made, "__init__", ...args);
  setattr(made, "_sort_order_", canonicalNames(cls).length);

  // A flag with several bits is an alias, like a member whose value is taken.
  const mayBeCanonical = !isFlag(cls) || truth(callMethod(cls, "_Flag__admit", value));
  const earlier = findMember(cls, value);
  if (earlier === undefined && mayBeCanonical) canonicalNames(cls).push(name);
  callMethod(cls, "_add_member_", name, earlier ?? made);
  addValue(cls, earlier ?? made, value);
}

/** Stands in the class for a member, which is made when the class exists but before `__init_subclass__` runs. */
export class PendingMember extends PyObject {
  declare readonly value: Value;

  constructor(value: Value) {
    super();
    this.value = value;
  }

  get cls(): PyType {
    return pendingMemberType;
  }
}

const pendingMemberType: PyType = builtinType(
  "enum._proto_member",
  () => ({
    members: {
      __set_name__: method("owner, name", (self: PendingMember, cls: PyType, name: string) => {
        delattr(cls, name);
        createMember(cls, name, self.value);
      }),
    },
  }),
  PendingMember,
);

/** The classes whose members are being made. */
export const unfinished: string[] = [];

function throughMissing(cls: PyType, value: Value): Value {
  const { name, qualname } = infoOf(cls);
  const invalid = (): PyException => valueError(`${repr(value)} is not a valid ${qualname}`);
  let failure: PyException;
  try {
    const result = callMethod(cls, "_missing_", value);
    // A flag whose boundary is EJECT gives a plain int.
    if (
      hasType(result, cls) ||
      (isFlag(cls) && intValue(result) !== undefined && equals(getattr(cls, "_boundary_"), "eject"))
    )
      return result;
    failure =
      result === null
        ? invalid()
        : typeError(`error in ${name}._missing_: returned ${repr(result)} instead of None or a valid member`);
  } catch (thrown) {
    failure = toException(thrown);
  }
  if (isError(failure, exceptionType) && !hasType(failure, valueErrorType)) failure.context = invalid();
  throw failure;
}

/** `Color(value)`. */
export function lookUpMember(cls: PyType, value: Value): Value {
  const member = typeOf(value) === cls ? value : findMember(cls, value);
  if (member !== undefined) return member;
  if (byName(cls).size > 0) return throughMissing(cls, value);
  throw typeError(
    unfinished.includes(infoOf(cls).name)
      ? "do not use `super().__new__; call the appropriate __new__ directly"
      : `${repr(cls)} has no members defined`,
  );
}
