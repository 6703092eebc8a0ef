// `typing._SpecialForm`: `Optional`, `ClassVar` and the other objects that exist only to be subscripted.
import {
  allocate,
  attributeError,
  builtinType,
  call,
  classMethod,
  constructor,
  field,
  getattr,
  isTuple,
  type Keywords,
  linked,
  type Member,
  method,
  type PyType,
  repr,
  str,
  typeError,
  typeOf,
} from "../../core/index.ts";
import { PyObject, type Value } from "../../core/values.ts";
import { checkedUnionOperators } from "../union.ts";
import { cached } from "./cache.ts";
import type { Position, Restricted } from "./type-check.ts";

export const sealedType: PyType = builtinType("typing._Final", () => ({
  heap: true,
  weakrefable: true,
  members: linked({
    __init_subclass__: classMethod("*args, **kwargs", (_type: PyType, _args: Value[], keywords: Keywords) => {
      if (!keywords.has("_root")) throw typeError("Cannot subclass special typing classes");
    }),
  }),
}));

export function asItems(key: Value): Value[] {
  return isTuple(key) ? key : [key];
}

export class SpecialForm extends PyObject implements Restricted {
  declare name: string;
  declare subscript: Value;
  declare doc: Value;

  constructor(name = "", subscript: Value = null) {
    super();
    this.name = name;
    this.subscript = subscript;
    this.doc = null;
  }

  get cls(): PyType {
    return specialFormType;
  }

  checkPosition({ allowsQualifiers }: Position): void {
    if (/^(LiteralString|NoReturn|Never|Self|TypeAlias)$/.test(this.name)) return;
    if (allowsQualifiers && /^(ClassVar|Final)$/.test(this.name)) return;
    throw typeError(`Plain ${repr(this)} is not valid as type argument`);
  }
}

const forms = new Map<string, SpecialForm>();

/** The one form of this name. */
export function specialForm(name: string, subscript: (form: SpecialForm, key: Value) => Value): SpecialForm {
  if (!forms.has(name)) forms.set(name, new SpecialForm(name, (form, key) => subscript(form as SpecialForm, key)));
  return forms.get(name)!;
}

function refusal(signature: string, describe: (form: string) => string): Member {
  return method(signature, (self: SpecialForm) => {
    throw typeError(describe(repr(self)));
  });
}

function subscript(self: SpecialForm, key: Value): Value {
  // `Literal[1]` and `Literal[True]` differ, although their keys are equal.
  return cached([self, key, ...asItems(key).map((item) => typeOf(item))], () => call(self.subscript, self, key));
}

export const specialFormType: PyType = builtinType(
  "typing._SpecialForm",
  () => ({
    heap: true,
    bases: [sealedType],
    members: [
      checkedUnionOperators(),
      linked({
        __new__: constructor("*args, **kwargs", (type: PyType) => allocate(type, SpecialForm)),
        __init__: method("getitem", (self: SpecialForm, getitem: Value) => {
          Object.assign(self, {
            subscript: getitem,
            name: str(getattr(getitem, "__name__")),
            doc: getattr(getitem, "__doc__"),
          });
        }),
        _name: field(
          (self: SpecialForm) => self.name,
          (self: SpecialForm, name = "") => (self.name = str(name)),
        ),
        _getitem: field(
          (self: SpecialForm) => self.subscript,
          (self: SpecialForm, getitem = null) => (self.subscript = getitem),
        ),
        __doc__: field(
          (self: SpecialForm) => self.doc,
          (self: SpecialForm, doc = null) => (self.doc = doc),
        ),
        __getattr__: method("name, /", (self: SpecialForm, name: Value) => {
          if (name === "__name__" || name === "__qualname__") return self.name;
          throw attributeError(str(name));
        }),
        __repr__: method("", (self: SpecialForm) => `typing.${self.name}`),
        __reduce__: method("", (self: SpecialForm) => self.name),
        __getitem__: method("key, /", subscript),
        __iter__: null,
        __mro_entries__: refusal("bases", (form) => `Cannot subclass ${form}`),
        __call__: refusal("*args, **kwargs", (form) => `Cannot instantiate ${form}`),
        __instancecheck__: refusal("obj", (form) => `${form} cannot be used with isinstance()`),
        __subclasscheck__: refusal("cls", (form) => `${form} cannot be used with issubclass()`),
      }),
    ],
  }),
  SpecialForm,
);
