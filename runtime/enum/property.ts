// `enum.property`: an attribute of the members, whose name a member may have too.
import {
  allocate,
  attributeError,
  builtinType,
  call,
  constructor,
  findattr,
  getattr,
  getter,
  infoOf,
  linked,
  type Member,
  method,
  type PyType,
  repr,
  str,
  type Value,
} from "../core/index.ts";
import { PyDataDescriptor } from "../core/values.ts";

export class EnumProperty extends PyDataDescriptor {
  fget: Value = null;
  fset: Value = null;
  fdel: Value = null;
  doc: Value = null;
  name: Value = null;
  className = "";
  /** What a read through the class gives. */
  member: Value = null;
  /** Whether it hides a descriptor of the data type, which the member's value then answers for. */
  readsValue = false;

  get cls(): PyType {
    return enumPropertyType;
  }

  read(instance: Value | undefined, owner: PyType): Value {
    if (instance !== undefined && this.fget !== null) return call(this.fget, instance);
    if (instance !== undefined && this.readsValue) return getattr(getattr(instance, "_value_"), str(this.name));
    if (this.member === null) throw attributeError(`${repr(owner)} has no attribute ${repr(this.name)}`);
    return this.member;
  }

  write(instance: Value, value: Value | undefined): void {
    const action = value === undefined ? this.fdel : this.fset;
    if (action === null) {
      throw attributeError(
        `<enum '${this.className}'> cannot ${value === undefined ? "delete" : "set"} attribute ${repr(this.name)}`,
      );
    }
    call(action, instance, ...(value === undefined ? [] : [value]));
  }

  setName(owner: PyType, name: Value): void {
    this.name = name;
    this.className = infoOf(owner).name;
  }
}

type Part = "fget" | "fset" | "fdel" | "doc" | "name" | "member";

function part(key: Part): Member {
  return getter(
    (self: EnumProperty) => self[key],
    (self: EnumProperty, value) => void (self[key] = value ?? null),
  );
}

function replacing(key: Part): Member {
  return method("function", (self: EnumProperty, func: Value) => {
    const parts: Part[] = ["fget", "fset", "fdel", "doc"];
    return self.cls(...parts.map((other) => (other === key ? func : self[other])));
  });
}

export const enumPropertyType: PyType = builtinType(
  "enum.property",
  () => ({
    hasDict: true,
    members: linked({
      __new__: constructor("*args, **kwargs", (cls: PyType) => allocate(cls, EnumProperty)),
      __init__: method(
        "fget?, fset?, fdel?, doc?",
        (self: EnumProperty, fget: Value = null, fset: Value = null, fdel: Value = null, doc?: Value) => {
          Object.assign(self, { fget, fset, fdel, doc: doc ?? (fget && findattr(fget, "__doc__")) ?? null });
        },
      ),
      __get__: method("instance, owner?", (self: EnumProperty, instance: Value, owner: PyType) =>
        self.read(instance ?? undefined, owner),
      ),
      __set__: method("instance, value", (self: EnumProperty, instance: Value, value: Value) =>
        self.write(instance, value),
      ),
      __delete__: method("instance", (self: EnumProperty, instance: Value) => self.write(instance, undefined)),
      __set_name__: method("owner, name", (self: EnumProperty, owner: PyType, name: Value) =>
        self.setName(owner, name),
      ),
      __isabstractmethod__: getter((self: EnumProperty) => findattr(self.fget, "__isabstractmethod__") ?? false),
      __doc__: part("doc"),
      fget: part("fget"),
      fset: part("fset"),
      fdel: part("fdel"),
      name: part("name"),
      member: part("member"),
      getter: replacing("fget"),
      setter: replacing("fset"),
      deleter: replacing("fdel"),
    }),
  }),
  EnumProperty,
);
