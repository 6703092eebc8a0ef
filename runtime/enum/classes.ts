// EnumType, Enum and their closest relatives.
import {
  add,
  attributeError,
  call,
  callMethod,
  callWith,
  getattr,
  getitem,
  getIterator,
  hasType,
  infoOf,
  isError,
  isIn,
  linked,
  def,
  isType,
  lookupInMro,
  Member,
  type Members,
  type PyType,
  repr,
  setattr,
  str,
  strValue,
  tuple,
  typeError,
  typeOf,
  type Value,
  valueError,
  lt,
  truth,
  type Keywords,
} from "../core/index.ts";
import { typeErrorType, valueErrorType } from "../exceptions/types.ts";
import { importModule } from "../modules/index.ts";
import { importIfIncluded } from "../modules/left-out.ts";
import { classMethodType, staticMethodType } from "../types/descriptors/method-decorators.ts";
import { propertyType } from "../types/descriptors/property.ts";
import type { PyDict } from "../types/dict/dict.ts";
import { dictType } from "../types/dict/type.ts";
import { hash } from "../types/hash.ts";
import { mappingProxy } from "../types/mappingproxy.ts";
import { strType } from "../types/str/type.ts";
import { superMethod } from "../types/super.ts";
import { typeType } from "../types/type/type.ts";
import { createEnum, createFromNames, prepare } from "./creation.ts";
import { classBody, classes, defineClass, pythonFunction, pythonMethod } from "./define.ts";
import {
  addName,
  addValue,
  byName,
  canonicalNames,
  findMember,
  isFlag,
  lookUpMember,
  nameOf,
  valueOf,
} from "./members.ts";
import { namespaceMembers, storeAll, UNASSIGNED } from "./namespace.ts";
import { enumPropertyType } from "./property.ts";

const NOT_GIVEN: Value[] = [];

/** A lookup by value, or for a class with no members the making of a new enum. */
function callEnum(
  cls: PyType,
  value: Value,
  names: Value,
  rest: Value[],
  ...options: [Value, Value, Value, Value, Value]
): Value {
  if (byName(cls).size > 0) {
    return call(getattr(cls, "__new__"), cls, names === NOT_GIVEN ? value : tuple([value, names, ...rest]));
  }
  if (names === NOT_GIVEN && options[2] === null) {
    throw typeError(`${str(cls)} has no members; specify \`names=()\` if you meant to create a new, empty, enum`);
  }
  return createFromNames(cls, value, names, ...options);
}

function contains(cls: PyType, value: Value): boolean {
  if (hasType(value, cls)) return true;
  try {
    if (isFlag(cls)) return hasType(callMethod(cls, "_missing_", value), cls);
  } catch (error) {
    if (!isError(error, valueErrorType)) throw error;
  }
  return isIn(value, getattr(cls, "_unhashable_values_")) || isIn(value, getattr(cls, "_hashable_values_"));
}

function membersOf(cls: PyType): Value[] {
  return canonicalNames(cls).map((name) => getitem(byName(cls), name));
}

function hasOwnMember(cls: PyType, name: Value): boolean {
  return (infoOf(cls).dict.get("_member_map_") as PyDict | undefined)?.has(name) ?? false;
}

/** A method that is written in Python, in a module that loads at the first call. */
function writtenIn(load: () => Value, name: string, decorator?: PyType): Member {
  return pythonMethod(
    "self, /, *args, **kwargs",
    (self: Value, args: Value[], keywords: PyDict) =>
      callWith(getattr(load(), name), [self, ...args], new Map(keywords.entries()) as Keywords),
    decorator,
  );
}

/** `Color(1)`, which is called often, skips the binding of all those parameters. */
function callMember(): Member {
  const parameters = "cls, value, names?, *values, module?, qualname?, type?, start?, boundary?";
  return new Member((qualname) => {
    const general = pythonFunction(qualname, parameters, callEnum, [NOT_GIVEN]);
    const quick = function (this: unknown, ...args: Value[]): Value {
      const cls = args[0];
      const isLookup =
        args.length === 2 && isType(cls) && lookupInMro(cls, "__new__") === lookupInMro(classes.Enum, "__new__");
      return (isLookup ? findMember(cls, args[1]) : undefined) ?? general.apply(this, args);
    };
    return def(general.code, quick, [NOT_GIVEN], { kwdefaults: general.kwdefaults });
  });
}

const tools = (): Value => importModule("_enum_tools");
const introspection = (): Value => importIfIncluded("_enum_introspection");

const metaMembers = (): Members =>
  linked({
    __doc__: "The class of enum classes.",
    __prepare__: pythonMethod("metacls, cls, bases, **kwds", prepare, classMethodType),
    __new__: pythonMethod("metacls, cls, bases, classdict, *, boundary?, **kwds", createEnum),
    __call__: callMember(),
    __bool__: pythonMethod("cls", () => true),
    __contains__: pythonMethod("cls, value", contains),
    __getitem__: pythonMethod("cls, name", (cls: PyType, name: Value) => getitem(byName(cls), name)),
    __iter__: pythonMethod("cls", (cls: PyType) => getIterator(membersOf(cls))),
    __reversed__: pythonMethod("cls", (cls: PyType) => getIterator(membersOf(cls).reverse())),
    __len__: pythonMethod("cls", (cls: PyType) => canonicalNames(cls).length),
    __members__: pythonMethod("cls", (cls: PyType) => mappingProxy(byName(cls)), propertyType),
    __repr__: pythonMethod("cls", (cls: PyType) => `<${isFlag(cls) ? "flag" : "enum"} ${repr(infoOf(cls).name)}>`),
    __setattr__: pythonMethod("cls, name, value", (cls: PyType, name: Value, value: Value) => {
      if (hasOwnMember(cls, name)) throw attributeError(`cannot reassign member ${repr(name)}`);
      superMethod(classes.EnumType, cls, "__setattr__")(cls, name, value);
    }),
    __delattr__: pythonMethod("cls, attr", (cls: PyType, name: Value) => {
      if (hasOwnMember(cls, name))
        throw attributeError(`${repr(infoOf(cls).name)} cannot delete member ${repr(name)}.`);
      superMethod(classes.EnumType, cls, "__delattr__")(cls, name);
    }),
    __dir__: writtenIn(introspection, "class_names"),
    __signature__: writtenIn(introspection, "signature", propertyType),
    _add_member_: pythonMethod("cls, name, member", addName),
    _convert_: writtenIn(tools, "convert_constants"),
  });

function nextValue(_name: Value, start: Value, _count: Value, earlier: Value[]): Value {
  if (earlier.length === 0) return start;
  let greatest: Value | undefined;
  try {
    greatest = earlier.reduce((best, value) => (truth(lt(value, best)) ? best : value));
    return add(greatest, 1);
  } catch (error) {
    if (!isError(error, typeErrorType)) throw error;
    throw typeError(
      greatest === undefined ? "unable to sort non-numeric values" : `unable to increment ${repr(greatest)}`,
    );
  }
}

function addValueAlias(self: Value, value: Value): void {
  const known = findMember(typeOf(self), value);
  if (known === undefined) addValue(typeOf(self), self, value);
  else if (known !== self) throw valueError(`${repr(value)} is already bound: ${repr(known)}`);
}

const qualifiedName = (self: Value): string => `${infoOf(typeOf(self)).name}.${str(nameOf(self))}`;

function describeMember(self: Value): string {
  const describe = getattr(typeOf(self), "_value_repr_");
  return `<${qualifiedName(self)}: ${describe === null ? repr(valueOf(self)) : str(call(describe, valueOf(self)))}>`;
}

const enumMembers = (): Members =>
  linked({
    __doc__: "A fixed set of named values. Derive from it, and assign the members in the class body.",
    __new__: pythonMethod("cls, value", lookUpMember),
    __init__: pythonMethod("self, *args, **kwds", () => null),
    __repr__: pythonMethod("self", describeMember),
    __str__: pythonMethod("self", qualifiedName),
    __format__: pythonMethod("self, format_spec", (self: Value, spec: Value) =>
      callMethod(str(self), "__format__", spec),
    ),
    __hash__: pythonMethod("self", (self: Value) => hash(nameOf(self))),
    __reduce_ex__: pythonMethod("self, proto", (self: Value) => tuple([typeOf(self), tuple([valueOf(self)])])),
    __copy__: pythonMethod("self", (self: Value) => self),
    __deepcopy__: pythonMethod("self, memo", (self: Value) => self),
    __dir__: writtenIn(introspection, "member_names"),
    _generate_next_value_: pythonMethod("name, start, count, last_values", nextValue, staticMethodType),
    _missing_: pythonMethod("cls, value", () => null, classMethodType),
    _add_alias_: pythonMethod("self, name", (self: Value, name: Value) =>
      callMethod(typeOf(self), "_add_member_", name, self),
    ),
    _add_value_alias_: pythonMethod("self, value", addValueAlias),
    name: pythonMethod("self", nameOf, enumPropertyType),
    value: pythonMethod("self", valueOf, enumPropertyType),
  });

function newText(cls: PyType, values: Value[]): Value {
  if (values.length > 3) throw typeError(`too many arguments for str(): ${repr(tuple(values))}`);
  values.forEach((value, position) => {
    if (strValue(value) !== undefined) return;
    if (values.length === 1) throw typeError(`${repr(value)} is not a string`);
    if (position > 0) throw typeError(`${position === 1 ? "encoding" : "errors"} must be a string, not ${repr(value)}`);
  });
  const text = strType(...values);
  const member = callMethod(strType, "__new__", cls, text);
  setattr(member, "_value_", text);
  return member;
}

export const strEnumMembers = (): Members => ({
  __doc__: "An enum whose members are strings too.",
  __new__: pythonMethod("cls, *values", newText),
  _generate_next_value_: pythonMethod(
    "name, start, count, last_values",
    (name: Value) => callMethod(name, "lower"),
    staticMethodType,
  ),
});

export function defineEnum(name: string, bases: PyType[], members: Members): PyType {
  const namespace = prepare(classes.EnumType, name, bases);
  storeAll(namespace, classBody(name, members));
  return classes.EnumType(name, tuple(bases), namespace) as PyType;
}

function defineWrapper(name: string, more: Members, defaults?: Value[]): PyType {
  const store = (self: Value, value: Value): void => setattr(self, "value", value);
  return defineClass(name, [], {
    __init__: pythonMethod(defaults ? "self, value?" : "self, value", store, undefined, defaults),
    ...more,
  });
}

function describeAuto(self: Value): string {
  const value = getattr(self, "value");
  return `auto(${value === UNASSIGNED ? "_auto_null" : repr(value)})`;
}

export function defineClasses(): typeof classes {
  if (Object.hasOwn(classes, "ReprEnum")) return classes;
  classes.auto = defineWrapper("auto", { __repr__: pythonMethod("self", describeAuto) }, [UNASSIGNED]);
  classes.member = defineWrapper("member", {});
  classes.nonmember = defineWrapper("nonmember", {});
  classes.EnumDict = defineClass("EnumDict", [dictType], namespaceMembers());
  classes.EnumType = defineClass("EnumType", [typeType], metaMembers());
  classes.Enum = defineEnum("Enum", [], enumMembers());
  classes.ReprEnum = defineEnum("ReprEnum", [classes.Enum], {
    __doc__: "An enum whose members are printed as their values.",
  });
  return classes;
}
