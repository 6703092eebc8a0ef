// `property`.
import {
  allocate,
  attributeError,
  builtinType,
  call,
  constructor,
  field,
  findattr,
  getter,
  infoOf,
  invalidate,
  isAttributeError,
  linked,
  method,
  type PyType,
  repr,
  setattr,
  truth,
  typeError,
  typeOf,
} from "../../core/index.ts";
import { PyDataDescriptor, type Value } from "../../core/values.ts";
import { objectType } from "../object/type.ts";
import { dataDescriptorMembers } from "./builtin.ts";

export class Property extends PyDataDescriptor {
  declare fget: Value;
  declare fset: Value;
  declare fdel: Value;
  declare doc: Value;
  declare name: Value | undefined;
  /** The docstring came from the getter, so a copy with another getter takes that one's. */
  declare docFromGetter: boolean;

  constructor() {
    super();
    this.fget = this.fset = this.fdel = this.doc = null;
    this.name = undefined;
    this.docFromGetter = false;
  }

  get cls(): PyType {
    return propertyType;
  }

  read(instance: Value | undefined): Value {
    if (instance === undefined) return this;
    return this.fget === null ? lacks(this, instance, "getter") : call(this.fget, instance);
  }

  write(instance: Value, value: Value | undefined): void {
    const accessor = value === undefined ? this.fdel : this.fset;
    if (accessor === null) lacks(this, instance, value === undefined ? "deleter" : "setter");
    if (value === undefined) call(accessor, instance);
    else call(accessor, instance, value);
  }
}

function nameOf(self: Property): Value | undefined {
  return self.name !== undefined || self.fget === null ? self.name : findattr(self.fget, "__name__");
}

function lacks(self: Property, instance: Value, accessor: string): never {
  const name = nameOf(self);
  const owner = repr(infoOf(typeOf(instance)).qualname);
  throw attributeError(`property ${name === undefined ? "" : `${repr(name)} `}of ${owner} object has no ${accessor}`);
}

function initialize(
  self: Property,
  fget: Value = null,
  fset: Value = null,
  fdel: Value = null,
  doc: Value = null,
): void {
  // Classes cache the accessors of a property that they have used.
  if (self.fget !== null || self.fset !== null) invalidate(objectType);
  self.fget = fget;
  self.fset = fset;
  self.fdel = fdel;
  self.name = undefined;
  const text = doc === null && fget !== null ? (findattr(fget, "__doc__") ?? null) : doc;
  self.docFromGetter = doc === null && text !== null;
  self.doc = self.cls === propertyType ? text : null;
  if (self.cls === propertyType) return;
  // A subclass's own `__doc__` would hide the field, so the text goes to the instance's dict or slot.
  try {
    setattr(self, "__doc__", text);
  } catch (error) {
    if (self.docFromGetter || !isAttributeError(error)) throw error;
  }
}

function copy(self: Property, fget: Value, fset: Value, fdel: Value): Value {
  const getter = fget ?? self.fget;
  const doc = self.docFromGetter && getter !== null ? null : self.doc;
  const made = self.cls(getter, fset ?? self.fset, fdel ?? self.fdel, doc);
  if (made instanceof Property) made.name = self.name;
  return made;
}

export function isAbstract(value: Value): boolean {
  return truth(findattr(value, "__isabstractmethod__") ?? false);
}

export const propertyType: PyType = builtinType(
  "property",
  () => ({
    members: [
      ...dataDescriptorMembers(),
      linked({
        __new__: constructor("*args, **kwargs", (type: PyType) => allocate(type, Property)),
        __init__: method("fget?, fset?, fdel?, doc?", initialize),
        fget: field((self: Property) => self.fget),
        fset: field((self: Property) => self.fset),
        fdel: field((self: Property) => self.fdel),
        getter: method("object, /", (self: Property, fget: Value) => copy(self, fget, null, null)),
        setter: method("object, /", (self: Property, fset: Value) => copy(self, null, fset, null)),
        deleter: method("object, /", (self: Property, fdel: Value) => copy(self, null, null, fdel)),
        __doc__: field(
          (self: Property) => self.doc,
          (self: Property, doc) => (self.doc = doc ?? null),
        ),
        __name__: getter(
          (self: Property) => {
            const name = nameOf(self);
            if (name === undefined) throw attributeError("'property' object has no attribute '__name__'");
            return name;
          },
          (self: Property, name) => (self.name = name),
        ),
        __set_name__: method("*args", (self: Property, args: Value[]) => {
          if (args.length !== 2)
            throw typeError(`__set_name__() takes 2 positional arguments but ${args.length} were given`);
          self.name = args[1];
        }),
        __isabstractmethod__: getter((self: Property) => [self.fget, self.fset, self.fdel].some(isAbstract)),
      }),
    ],
  }),
  Property,
);
