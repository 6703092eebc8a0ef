// `types.GenericAlias`: `list[int]`.
import {
  allocate,
  builtinType,
  callWith,
  classMethod,
  constructor,
  equals,
  field,
  genericRead,
  getattr,
  iteratorType,
  special,
  getter,
  isAttributeError,
  isError,
  isList,
  isTuple,
  type Keywords,
  linked,
  type Member,
  method,
  NotImplemented,
  type PyArray,
  type PyType,
  setattr,
  toArray,
  tuple,
  typeError,
} from "../core/index.ts";
import { PyIterator, PyObject, type Value } from "../core/values.ts";
import { typeErrorType } from "../exceptions/types.ts";
import { importIfIncluded } from "../modules/index.ts";
import { hash } from "./hash.ts";
import { instanceNames } from "./object/dir.ts";
import { tupleType } from "./tuple/type.ts";
import { collectParameters, substitute } from "./typing/substitution.ts";
import { typeRepr } from "./typing/type-repr.ts";
import { unionOperators } from "./union.ts";

export class GenericAlias extends PyObject {
  declare readonly origin: Value;
  declare readonly args: PyArray;
  declare readonly starred: boolean;
  declare parameters: PyArray | undefined;

  constructor(origin: Value, args: Value, starred = false) {
    super();
    this.origin = origin;
    this.args = isTuple(args) ? args : tuple([args]);
    this.starred = starred;
    this.parameters = undefined;
  }

  get cls(): PyType {
    return genericAliasType;
  }
}

/** Gives the alias once, starred: that is how `*tuple[int]` is made. */
class AliasIterator extends PyIterator {
  declare alias: GenericAlias | undefined;

  constructor(alias: GenericAlias) {
    super();
    this.alias = alias;
  }

  get cls(): PyType {
    return aliasIteratorType;
  }

  next(): Value | undefined {
    const { alias } = this;
    this.alias = undefined;
    return alias && new GenericAlias(alias.origin, alias.args, true);
  }
}

const aliasIteratorType: PyType = iteratorType("generic_alias_iterator", AliasIterator, () => ({
  members: linked({
    __reduce__: method("", (self: AliasIterator) =>
      tuple([getattr(importIfIncluded("builtins"), "iter"), tuple([self.alias ?? tuple([])])]),
    ),
  }),
}));

export function genericAlias(origin: Value, args: Value): Value {
  return new GenericAlias(origin, args);
}

/** The `__class_getitem__` of a builtin generic type. */
export function classGetItem(): Member {
  return classMethod("object, /", genericAlias);
}

const NOT_FORWARDED =
  /^__(class|origin|args|unpacked|parameters|typing_unpacked_tuple_args|mro_entries|reduce(_ex)?|bases|(deep)?copy)__$/;

function parametersOf(self: GenericAlias): PyArray {
  return (self.parameters ??= collectParameters(self.args));
}

function aliasRepr({ origin, args, starred }: GenericAlias): string {
  const parts = args.map((arg) => (isList(arg) ? `[${arg.map(typeRepr).join(", ")}]` : typeRepr(arg)));
  return `${starred ? "*" : ""}${typeRepr(origin)}[${args.length > 0 ? parts.join(", ") : "()"}]`;
}

function instantiateOrigin(self: GenericAlias, args: Value[], keywords: Keywords): Value {
  const made = callWith(self.origin, args, keywords);
  try {
    setattr(made, "__orig_class__", self);
  } catch (error) {
    if (!isAttributeError(error) && !isError(error, typeErrorType)) throw error;
  }
  return made;
}

export const genericAliasType: PyType = builtinType(
  "types.GenericAlias",
  () => ({
    weakrefable: true,
    readAttribute: (self: GenericAlias, name) =>
      NOT_FORWARDED.test(name) ? genericRead(self, name) : getattr(self.origin, name),
    members: [
      unionOperators(),
      linked({
        __new__: constructor("origin, args, /", (type: PyType, origin: Value, args: Value) =>
          allocate(type, GenericAlias, origin, args),
        ),
        __repr__: method("", aliasRepr),
        __call__: method("*args, **kwargs", instantiateOrigin),
        __origin__: field((self: GenericAlias) => self.origin),
        __args__: field((self: GenericAlias) => self.args),
        __unpacked__: field((self: GenericAlias) => self.starred),
        __parameters__: getter(parametersOf),
        __typing_unpacked_tuple_args__: getter((self: GenericAlias) =>
          self.starred && self.origin === tupleType ? self.args : null,
        ),
        __getitem__: method(
          "key, /",
          (self: GenericAlias, key: Value) =>
            new GenericAlias(self.origin, substitute(self, self.args, parametersOf(self), key), self.starred),
        ),
        __eq__: method("value, /", (self: GenericAlias, other: Value) =>
          other instanceof GenericAlias
            ? self.starred === other.starred && equals(self.origin, other.origin) && equals(self.args, other.args)
            : NotImplemented,
        ),
        __hash__: method("", (self: GenericAlias) => hash(tuple([self.origin, self.args]))),
        __iter__: method("", (self: GenericAlias) => new AliasIterator(self)),
        __mro_entries__: method("object, /", (self: GenericAlias) => tuple([self.origin])),
        __instancecheck__: method("object, /", () => {
          throw typeError("isinstance() argument 2 cannot be a parameterized generic");
        }),
        __subclasscheck__: method("object, /", () => {
          throw typeError("issubclass() argument 2 cannot be a parameterized generic");
        }),
        __reduce__: method("", (self: GenericAlias) =>
          self.starred
            ? tuple([
                getattr(importIfIncluded("builtins"), "next"),
                tuple([new AliasIterator(new GenericAlias(self.origin, self.args))]),
              ])
            : tuple([self.cls, tuple([self.origin, self.args])]),
        ),
        __dir__: method("", (self: GenericAlias) => {
          const own = instanceNames(self).filter((name) => NOT_FORWARDED.test(name as string));
          return [...new Set([...toArray(special(self.origin, "__dir__")!(self.origin)), ...own])];
        }),
      }),
    ],
  }),
  GenericAlias,
);
