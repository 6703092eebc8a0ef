// The descriptor behind a field of a named tuple.
import {
  attributeError,
  builtinType,
  constructor,
  getter,
  indexError,
  isTuple,
  linked,
  method,
  type PyType,
  repr,
  tuple,
  typeError,
  typeName,
  type Value,
} from "../../core/index.ts";
import { PyDataDescriptor } from "../../core/values.ts";
import { dataDescriptorMembers } from "../../types/descriptors/builtin.ts";
import { sizeArgument } from "../../types/sequence/items.ts";

export class TupleGetter extends PyDataDescriptor {
  declare readonly position: number;
  declare doc: Value;

  constructor(position: number, doc: Value) {
    super();
    this.position = position;
    this.doc = doc;
  }

  get cls(): PyType {
    return tupleGetterType;
  }

  read(instance: Value | undefined): Value {
    if (instance === undefined) return this;
    if (!isTuple(instance)) {
      throw typeError(
        `descriptor for index '${this.position}' for tuple subclasses doesn't apply to '${typeName(instance)}' object`,
      );
    }
    if (this.position < 0 || this.position >= instance.length) throw indexError("tuple index out of range");
    return instance[this.position];
  }

  write(_instance: Value, value: Value | undefined): void {
    throw attributeError(value === undefined ? "can't delete attribute" : "can't set attribute");
  }
}

export const tupleGetterType: PyType = builtinType(
  "collections._tuplegetter",
  () => ({
    final: true,
    members: [
      ...dataDescriptorMembers(),
      linked({
        __new__: constructor(
          "index, doc, /",
          (_cls: PyType, position: Value, doc: Value) => new TupleGetter(sizeArgument(position), doc),
        ),
        __repr__: method("", (self: TupleGetter) => `_tuplegetter(${self.position}, ${repr(self.doc)})`),
        __reduce__: method("", (self: TupleGetter) => tuple([self.cls, tuple([self.position, self.doc])])),
        __doc__: getter(
          (self: TupleGetter) => self.doc,
          (self: TupleGetter, doc) => void (self.doc = doc ?? null),
        ),
      }),
    ],
  }),
  TupleGetter,
);
