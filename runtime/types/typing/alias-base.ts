// What bare aliases (`List`) and subscripted ones (`List[int]`, `Box[int]`) share: both stand in for their origin.
import {
  allocate,
  attributeError,
  builtinType,
  call,
  callMethod,
  callWith,
  constructor,
  equals,
  field,
  findattr,
  genericWrite,
  getattr,
  isError,
  isIn,
  isSubtype,
  isTuple,
  isType,
  type Keywords,
  linked,
  method,
  type PyArray,
  type PyType,
  repr,
  setattr,
  special,
  str,
  toArray,
  truth,
  tuple,
  typeError,
  typeOf,
  valueError,
} from "../../core/index.ts";
import { PyObject, type Value } from "../../core/values.ts";
import { exceptionType } from "../../exceptions/types.ts";
import { instanceNames } from "../object/dir.ts";
import { checkedUnionOperators } from "../union.ts";
import { genericType } from "./generic.ts";
import { sealedType, SpecialForm } from "./special-form.ts";
import { declaresParameters, type Position, type Restricted } from "./type-check.ts";

export class Alias extends PyObject implements Restricted {
  declare origin: Value;
  /** Its name in `typing`, if it has one. */
  declare name: Value;
  declare instantiable: Value;
  /** Absent on a bare alias. */
  declare args: PyArray | undefined;
  declare parameters: PyArray;

  constructor(origin: Value = null, name: Value = null, instantiable: Value = true) {
    super();
    this.origin = origin;
    this.name = name;
    this.instantiable = instantiable;
    this.args = undefined;
    this.parameters = tuple([]);
  }

  get cls(): PyType {
    return baseAliasType;
  }

  /** Whether it is a subscript of one of these special forms. */
  isOf(forms: RegExp): boolean {
    return this.origin instanceof SpecialForm && forms.test(this.origin.name);
  }

  checkPosition({ allowsQualifiers, isArgument = true }: Position): void {
    const qualifier = !allowsQualifiers && this.isOf(isArgument ? /^(ClassVar|Final)$/ : /^ClassVar$/);
    if (qualifier || declaresParameters(this.origin)) throw typeError(`${repr(this)} is not valid as type argument`);
  }
}

const DUNDER = /^__.*__$/s;

function instantiateOrigin(self: Alias, args: Value[], keywords: Keywords): Value {
  if (!truth(self.instantiable)) {
    throw typeError(
      `Type ${str(self.name)} cannot be instantiated; use ${str(getattr(self.origin, "__name__"))}() instead`,
    );
  }
  const made = callWith(self.origin, args, keywords);
  try {
    setattr(made, "__orig_class__", self);
  } catch (error) {
    if (!isError(error, exceptionType)) throw error;
  }
  return made;
}

export function basesAfter(self: Alias, bases: Value): Value[] {
  const items = toArray(bases);
  const position = items.findIndex((base) => base === self || equals(base, self));
  if (position < 0) throw valueError("tuple.index(x): x not in tuple");
  return items.slice(position + 1);
}

/** `Generic` is added last, unless a later base brings it. */
export function entriesWithGeneric(self: Alias, bases: Value): Value {
  const isGeneric = (base: Value): boolean => isType(base) && isSubtype(base, genericType);
  const bringsGeneric = (base: Value): boolean => {
    if (base instanceof Alias || isType(base)) return base instanceof Alias || isGeneric(base);
    const resolve = findattr(base, "__mro_entries__");
    const entries = resolve === undefined ? null : call(resolve, bases);
    return isTuple(entries) && entries.some(isGeneric);
  };
  return tuple([
    ...(isIn(self.origin, bases) ? [] : [self.origin]),
    ...(basesAfter(self, bases).some(bringsGeneric) ? [] : [genericType]),
  ]);
}

export function refuseClassCheck(): never {
  throw typeError("Subscripted generics cannot be used with class and instance checks");
}

export const baseAliasType: PyType = builtinType(
  "typing._BaseGenericAlias",
  () => ({
    heap: true,
    bases: [sealedType],
    hasDict: true,
    members: [
      checkedUnionOperators(),
      linked({
        __new__: constructor("*args, **kwargs", (type: PyType) => allocate(type, Alias)),
        __origin__: field(
          (self: Alias) => self.origin,
          (self: Alias, origin = null) => (self.origin = origin),
        ),
        _name: field(
          (self: Alias) => self.name,
          (self: Alias, name = null) => (self.name = name),
        ),
        _inst: field((self: Alias) => self.instantiable),
        __call__: method("*args, **kwargs", instantiateOrigin),
        __mro_entries__: method("bases", entriesWithGeneric),
        __getattr__: method("name, /", (self: Alias, name: string) => {
          if (name === "__name__" || name === "__qualname__") return self.name ?? getattr(self.origin, "__name__");
          if (DUNDER.test(name)) throw attributeError(name);
          return getattr(self.origin, name);
        }),
        __setattr__: method("name, value, /", (self: Alias, name: string, value: Value) =>
          DUNDER.test(name) || name === "_name" ? genericWrite(self, name, value) : setattr(self.origin, name, value),
        ),
        __instancecheck__: method("obj", (self: Alias, value: Value) =>
          callMethod(self, "__subclasscheck__", typeOf(value)),
        ),
        __subclasscheck__: method("cls", refuseClassCheck),
        __dir__: method("", (self: Alias) => {
          const forwarded = toArray(special(self.origin, "__dir__")!(self.origin)).filter(
            (name) => !DUNDER.test(str(name)),
          );
          return [...new Set([...instanceNames(self), ...forwarded])];
        }),
      }),
    ],
  }),
  Alias,
);
