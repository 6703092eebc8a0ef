// `classmethod` and `staticmethod`.
import {
  allocate,
  attributeError,
  boundMethod,
  builtinType,
  callWith,
  constructor,
  deleteOwn,
  field,
  findattr,
  getattr,
  getter,
  type Instance,
  type Keywords,
  type Layout,
  linked,
  type Member,
  type Members,
  method,
  type PyType,
  readOwn,
  repr,
  runtimeError,
  setattr,
  typeName,
  writeOwn,
} from "../../core/index.ts";
import { PyDescriptor, type Value } from "../../core/values.ts";
import { methodType } from "../function/method.ts";
import { classGetItem } from "../generic-alias.ts";
import { getMember } from "./builtin.ts";
import { isAbstract } from "./property.ts";

abstract class Decorator extends PyDescriptor {
  declare func: Value | undefined;

  constructor(func?: Value) {
    super();
    this.func = func;
  }

  protected wrapped(kind: string): Value {
    if (this.func === undefined) throw runtimeError(`uninitialized ${kind} object`);
    return this.func;
  }
}

export class ClassMethod extends Decorator {
  get cls(): PyType {
    return classMethodType;
  }

  read(_instance: Value | undefined, owner: PyType): Value {
    return boundMethod(this.wrapped("classmethod"), owner, methodType);
  }
}

export class StaticMethod extends Decorator {
  get cls(): PyType {
    return staticMethodType;
  }

  read(): Value {
    return this.wrapped("staticmethod");
  }
}

export function decorate(self: Decorator, func: Value): Decorator {
  self.func = func;
  for (const name of ["__module__", "__name__", "__qualname__", "__doc__"]) {
    const value = findattr(func, name);
    if (value !== undefined) setattr(self, name, value);
  }
  return self;
}

/** An attribute that is copied from the function only when it is first read, because reading it runs code. */
function copiedLazily(name: string): Member {
  return getter(
    (self: Decorator & Instance) => {
      if (readOwn(self, name) === undefined) writeOwn(self, name, getattr(self.func ?? null, name));
      return readOwn(self, name) as Value;
    },
    (self: Decorator & Instance, value) => {
      if (value !== undefined) writeOwn(self, name, value);
      else if (!deleteOwn(self, name)) throw attributeError(`'${typeName(self)}' object has no attribute '${name}'`);
    },
  );
}

const decoratorMembers = (kind: string, layout: Layout<Decorator, []>): Members[] => [
  getMember((self: Decorator, instance, owner) => self.read(instance, owner)),
  linked({
    __new__: constructor("*args, **kwargs", (type: PyType) => allocate(type, layout)),
    __init__: method("function, /", (self: Decorator, func: Value) => void decorate(self, func)),
    __repr__: method("", (self: Decorator) => `<${kind}(${self.func === undefined ? "<NULL>" : repr(self.func)})>`),
    __func__: field((self: Decorator) => self.func ?? null),
    __wrapped__: field((self: Decorator) => self.func ?? null),
    __isabstractmethod__: getter((self: Decorator) => isAbstract(self.func ?? null)),
    __annotations__: copiedLazily("__annotations__"),
    __annotate__: copiedLazily("__annotate__"),
    __class_getitem__: classGetItem(),
  }),
];

export const classMethodType: PyType = builtinType(
  "classmethod",
  () => ({ hasDict: true, members: decoratorMembers("classmethod", ClassMethod) }),
  ClassMethod,
);

export const staticMethodType: PyType = builtinType(
  "staticmethod",
  () => ({
    hasDict: true,
    members: [
      ...decoratorMembers("staticmethod", StaticMethod),
      linked({
        __call__: method("*args, **kwargs", (self: StaticMethod, args: Value[], keywords: Keywords) =>
          callWith(self.read(), args, keywords),
        ),
      }),
    ],
  }),
  StaticMethod,
);
