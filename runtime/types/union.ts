// `typing.Union`: `int | str`.
import {
  builtinType,
  classMethod,
  equals,
  field,
  genericRead,
  getter,
  isError,
  isTuple,
  isType,
  linked,
  type Members,
  method,
  noneType,
  NotImplemented,
  type PyArray,
  type PyType,
  repr,
  tuple,
  typeError,
} from "../core/index.ts";
import { isLinked, isSpelled } from "../core/linking.ts";
import { PyObject, type Value } from "../core/values.ts";
import { typeErrorType } from "../exceptions/types.ts";
import { ForwardRef } from "./annotations/forward-ref.ts";
import { PyDict } from "./dict/dict.ts";
import { GenericAlias } from "./generic-alias.ts";
import { hash } from "./hash.ts";
import { frozensetOf } from "./set/set.ts";
import { checkType } from "./typing/type-check.ts";
import { collectParameters, substitute } from "./typing/substitution.ts";
import { typeRepr } from "./typing/type-repr.ts";

export class Union extends PyObject {
  declare readonly alternatives: PyArray;

  declare readonly unhashable: Value[];

  constructor(alternatives: PyArray, unhashable: Value[]) {
    super();
    this.alternatives = alternatives;

    this.unhashable = unhashable;
  }

  get cls(): PyType {
    return unionType;
  }
}

/** A type alias made by a `type` statement, recognised without its code. */
interface Unionable {
  readonly unionable?: true;
}

function isUnionable(value: Value): boolean {
  return (
    value === null ||
    isType(value) ||
    value instanceof GenericAlias ||
    value instanceof Union ||
    (value as Unionable).unionable === true
  );
}

function isHashable(value: Value): boolean {
  try {
    hash(value);
    return true;
  } catch (error) {
    if (isError(error, typeErrorType)) return false;
    throw error;
  }
}

/** A class whose metaclass leaves equality alone. */
function isPlainClass(value: Value): boolean {
  return isType(value) && value.cls === undefined;
}

function withoutRepeats(types: Value[], unhashable: Value[]): Value[] {
  const seen = new PyDict();
  return types.filter((type) => {
    if (!isHashable(type)) return !unhashable.some((other) => equals(other, type)) && unhashable.push(type);
    return !seen.has(type) && (seen.set(type, null), true);
  });
}

export function unionOf(given: readonly Value[]): Value {
  const complaint = "Union[arg, ...]: each arg must be a type.";
  return unite(given.map((type) => (isUnionable(type) ? type : checkType(type, complaint))));
}

function unite(given: readonly Value[]): Value {
  const types: Value[] = [];
  for (const type of given) {
    for (const part of type instanceof Union ? type.alternatives : [type ?? noneType])
      if (!types.includes(part)) types.push(part);
  }
  const unhashable: Value[] = [];
  const alternatives = types.every(isPlainClass) ? types : withoutRepeats(types, unhashable);
  if (alternatives.length === 0) throw typeError("Cannot take a Union of no types.");
  return alternatives.length === 1 ? alternatives[0] : new Union(tuple(alternatives), unhashable);
}

function hashablePart({ alternatives, unhashable }: Union): Value {
  return frozensetOf(alternatives.filter((type) => !unhashable.includes(type)));
}

/** A build has `__or__` as spelled where a `|` may join classes. Forward references hold such a `|` as text. */
const mayUnite = (): boolean =>
  isSpelled("__or__") ||
  isSpelled("__ror__") ||
  isSpelled("or_") ||
  isSpelled("ior") ||
  isLinked(Union) ||
  isLinked(ForwardRef);

/** `|` for the types that combine with each other alone. */
export const unionOperators = (): Members => (mayUnite() ? plainOperators() : {});

const plainOperators = (): Members =>
  linked({
    __or__: method("value, /", (self: Value, other: Value) =>
      isUnionable(other) ? unite([self, other]) : NotImplemented,
    ),
    __ror__: method("value, /", (self: Value, other: Value) =>
      isUnionable(other) ? unite([other, self]) : NotImplemented,
    ),
  });

/** `|` for the types that combine with anything that `typing` accepts. */
export const checkedUnionOperators = (): Members =>
  linked({
    __or__: method("value, /", (self: Value, other: Value) => unionOf([self, other])),
    __ror__: method("value, /", (self: Value, other: Value) => unionOf([other, self])),
  });

function sameAlternatives(a: Union, b: Union): boolean {
  const covers = (x: Value[], y: Value[]): boolean => x.every((type) => y.some((other) => equals(type, other)));
  return (
    equals(hashablePart(a), hashablePart(b)) && covers(a.unhashable, b.unhashable) && covers(b.unhashable, a.unhashable)
  );
}

function hashUnion(self: Union): Value {
  const { unhashable } = self;
  for (const type of unhashable) hash(type);
  if (unhashable.length > 0) throw typeError(`union contains ${unhashable.length} unhashable elements`);
  return hash(hashablePart(self));
}

export const unionType: PyType = builtinType(
  "typing.Union",
  () => ({
    final: true,
    weakrefable: true,
    readAttribute: (self: Union, name) => (name === "__module__" ? "typing" : genericRead(self, name)),
    members: [
      checkedUnionOperators(),
      linked({
        __repr__: method("", (self: Union) => self.alternatives.map(typeRepr).join(" | ")),
        __eq__: method("value, /", (self: Union, other: Value) =>
          other instanceof Union ? sameAlternatives(self, other) : NotImplemented,
        ),
        __hash__: method("", hashUnion),
        __iter__: null,
        __args__: field((self: Union) => self.alternatives),
        __name__: getter(() => "Union"),
        __qualname__: getter(() => "Union"),
        __origin__: getter(() => unionType),
        __parameters__: getter((self: Union) => collectParameters(self.alternatives)),
        __getitem__: method("key, /", (self: Union, key: Value) =>
          unionOf(substitute(self, self.alternatives, collectParameters(self.alternatives), key)),
        ),
        __class_getitem__: classMethod("object, /", (_type: PyType, key: Value) => unionOf(isTuple(key) ? key : [key])),
        __mro_entries__: method("object, /", (self: Union) => {
          throw typeError(`Cannot subclass ${repr(self)}`);
        }),
      }),
    ],
  }),
  Union,
);
