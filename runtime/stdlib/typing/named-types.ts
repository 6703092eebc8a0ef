// `Any` and `NewType`.
import {
  allocate,
  builtin,
  builtinType,
  callMethod,
  constructor,
  getattr,
  linked,
  method,
  type PyType,
  repr,
  str,
  tuple,
  typeError,
  writeOwn,
} from "../../core/index.ts";
import { PyObject, type Value } from "../../core/values.ts";
import { callerModuleName } from "../../host/scripts.ts";
import { ClassMethod, StaticMethod } from "../../types/descriptors/method-decorators.ts";
import { dictOf } from "../../types/dict/dict.ts";
import { isRealInstance } from "../../types/instance-check.ts";
import { superOf } from "../../types/super.ts";
import { qualifiedName } from "../../types/type/names.ts";
import { typeType } from "../../types/type/type.ts";
import { checkedUnionOperators } from "../../types/union.ts";

let any: Value | undefined;

export const anyMetaType: PyType = builtinType("typing._AnyMeta", () => ({
  bases: [typeType],
  members: linked({
    __repr__: method("", (self: PyType) => (self === any ? "typing.Any" : `<class '${qualifiedName(self)}'>`)),
    __instancecheck__: method("obj", (self: PyType, value: Value) => {
      if (self === any) throw typeError("typing.Any cannot be used with isinstance()");
      return isRealInstance(value, self);
    }),
  }),
}));

export function anyType(): Value {
  const create = builtin("__new__", "cls, /, *args, **kwargs", (type: Value) => {
    if (type === any) throw typeError("Any cannot be instantiated");
    return callMethod(superOf(any!, type), "__new__", type);
  });
  return (any ??= anyMetaType("Any", tuple([]), dictOf("__module__", "typing", "__new__", new StaticMethod(create))));
}

class NewType extends PyObject {
  get cls(): PyType {
    return newTypeType;
  }
}

/** A base that refuses to be subclassed: only then is the name of the subclass known, for the message. */
function refusingBase(self: NewType): Value {
  const refuse = builtin("__init_subclass__", "cls", (subclass: Value) => {
    const name = getattr(subclass, "__name__");
    const advice = `${str(name)} = NewType(${repr(name)}, ${str(getattr(self, "__name__"))})`;
    throw typeError(`Cannot subclass an instance of NewType. Perhaps you were looking for: \`${advice}\``);
  });
  return typeType("Dummy", tuple([]), dictOf("__init_subclass__", new ClassMethod(refuse)));
}

export const newTypeType: PyType = builtinType(
  "typing.NewType",
  () => ({
    heap: true,
    hasDict: true,
    weakrefable: true,
    members: [
      checkedUnionOperators(),
      linked({
        __new__: constructor("*args, **kwargs", (type: PyType) => allocate(type, NewType)),
        __init__: method("name, tp", (self: NewType, name: Value, supertype: Value) => {
          writeOwn(self, "__qualname__", name);
          writeOwn(self, "__name__", str(name).split(".").at(-1)!);
          writeOwn(self, "__supertype__", supertype);
          writeOwn(self, "__module__", callerModuleName() ?? "__main__");
        }),
        __call__: method("x, /", (_self: NewType, value: Value) => value),
        __repr__: method(
          "",
          (self: NewType) => `${str(getattr(self, "__module__"))}.${str(getattr(self, "__qualname__"))}`,
        ),
        __reduce__: method("", (self: NewType) => getattr(self, "__qualname__")),
        __mro_entries__: method("bases", (self: NewType) => tuple([refusingBase(self)])),
      }),
    ],
  }),
  NewType,
);
