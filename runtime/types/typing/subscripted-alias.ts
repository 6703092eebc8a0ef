// `typing._GenericAlias`: `List[int]`, `Box[T]`, `ClassVar[int]`.
import {
  allocate,
  builtinType,
  callMethod,
  callWith,
  equals,
  field,
  getattr,
  getIterator,
  isTuple,
  isType,
  linked,
  method,
  NotImplemented,
  type PyType,
  repr,
  str,
  tuple,
  typeError,
  type Value,
  writeOwn,
} from "../../core/index.ts";
import { importIfIncluded, importModule } from "../../modules/index.ts";
import { hash } from "../hash.ts";
import { qualifiedName } from "../type/names.ts";
import { Alias, baseAliasType, basesAfter, entriesWithGeneric } from "./alias-base.ts";
import { cached } from "./cache.ts";
import { checkDefaultOrder, genericType } from "./generic.ts";
import { asItems, SpecialForm } from "./special-form.ts";
import { collectParameters, substitute } from "./substitution.ts";
import { declaresParameters, toType } from "./type-check.ts";
import { valueRepr } from "./type-repr.ts";
import { unpacked } from "./unpack.ts";

export type Subscripted = Alias & { args: Value[] };

export function isSubscripted(value: Value): value is Subscripted {
  return value instanceof Alias && value.args !== undefined;
}

export function isCallableOrigin(origin: Value): boolean {
  return isType(origin) && qualifiedName(origin) === "collections.abc.Callable";
}

function initialize(self: Alias, origin: Value, args: Value, instantiable: Value = true, name: Value = null): Alias {
  Object.assign(self, { origin, instantiable, name, args: tuple([...asItems(args)]) });
  if (declaresParameters(origin)) checkDefaultOrder(self.args!);
  self.parameters = collectParameters(self.args!.filter((arg) => !Array.isArray(arg) || isTuple(arg)));
  if (name === null) writeOwn(self, "__module__", getattr(origin, "__module__"));
  return self;
}

/** @param like The alias whose name it takes. */
export function subscripted(origin: Value, args: Value[], type: PyType = aliasType, like?: Alias): Alias {
  return initialize(allocate(type, Alias), origin, tuple(args), like?.instantiable, like?.name);
}

/** A tuple among the arguments is the parameter list that a `ParamSpec` stands for. */
export function argumentRepr(arg: Value): string {
  return isTuple(arg) ? `[${arg.map(argumentRepr).join(", ")}]` : valueRepr(arg);
}

export function aliasRepr({ name, origin, args }: Subscripted): string {
  return `${name === null ? valueRepr(origin) : `typing.${str(name)}`}[${args.length > 0 ? args.map(argumentRepr).join(", ") : "()"}]`;
}

export function specialize(self: Subscripted, key: Value): Value {
  return cached([self, key], () => {
    if (declaresParameters(self.origin)) throw typeError(`Cannot subscript already-subscripted ${repr(self)}`);
    const given = self.parameters.length === 0 ? key : tuple(asItems(key).map((item) => toType(item)));
    const args = substitute(self, self.args, self.parameters, given);
    return callMethod(self, "copy_with", isCallableOrigin(self.origin) ? tuple(args.flatMap(asItems)) : args);
  });
}

export function reduceToSubscript({ name, origin }: Alias, key: Value): Value {
  const generic = name === null ? origin : getattr(importIfIncluded("typing"), str(name));
  return tuple([getattr(importModule("operator"), "getitem"), tuple([generic, key])]);
}

function mroEntries(self: Subscripted, bases: Value): Value {
  if (self.origin instanceof SpecialForm) throw typeError(`Cannot subclass ${repr(self)}`);
  if (self.name !== null) return entriesWithGeneric(self, bases);
  const redundant =
    self.origin === genericType &&
    (asItems(bases).some((base) => base !== genericType && declaresParameters(base)) ||
      basesAfter(self, bases).some((base) => base instanceof Alias && base !== self));
  return tuple(redundant ? [] : [self.origin]);
}

export const aliasType: PyType = builtinType("typing._GenericAlias", () => ({
  heap: true,
  bases: [baseAliasType],
  members: linked({
    __init__: method(
      "origin, args, *, inst?, name?",
      (self: Alias, origin: Value, args: Value, inst?: Value, name?: Value) => {
        initialize(self, origin, args, inst, name);
      },
    ),
    __args__: field(
      (self: Subscripted) => self.args,
      (self: Alias, args = null) => (self.args = tuple([...asItems(args)])),
    ),
    __parameters__: field(
      (self: Alias) => self.parameters,
      (self: Alias, given = null) => (self.parameters = tuple([...asItems(given)])),
    ),
    __repr__: method("", aliasRepr),
    __eq__: method("value, /", (self: Subscripted, other: Value) =>
      isSubscripted(other) ? equals(self.origin, other.origin) && equals(self.args, other.args) : NotImplemented,
    ),
    __hash__: method("", (self: Subscripted) => hash(tuple([self.origin, self.args]))),
    __getitem__: method("key, /", specialize),
    __iter__: method("", (self: Alias) => getIterator(tuple([unpacked(self)]))),
    __mro_entries__: method("bases", mroEntries),
    __reduce__: method("", (self: Subscripted) =>
      reduceToSubscript(self, self.args.length === 1 && !isTuple(self.args[0]) ? self.args[0] : self.args),
    ),
    copy_with: method("args", (self: Alias, args: Value) =>
      callWith(
        self.cls,
        [self.origin, args],
        new Map([
          ["name", self.name],
          ["inst", self.instantiable],
        ]),
      ),
    ),
  }),
}));
