// None, NotImplemented and Ellipsis.
import { builtinType } from "./builtin-type.ts";
import { typeError } from "./errors.ts";
import { constructor, linked, type Member, method } from "./members.ts";
import type { PyType } from "./type.ts";
import { type Keywords, PyObject, type Value } from "./values.ts";

function singleton(name: string, value: Value): Member {
  return constructor("*args, **kwargs", (_cls: PyType, args: Value[], keywords: Keywords) => {
    if (args.length + keywords.size > 0) throw typeError(`${name} takes no arguments`);
    return value;
  });
}

class NoneLayout {}

export const noneType: PyType = builtinType(
  "NoneType",
  () => ({
    final: true,
    members: linked({
      __new__: singleton("NoneType", null),
      __repr__: method("", () => "None"),
      __bool__: method("", () => false),
    }),
  }),
  NoneLayout,
);

class NotImplementedLayout extends PyObject {
  get cls(): PyType {
    return notImplementedType;
  }
}

export const NotImplemented: PyObject = new NotImplementedLayout();

export const notImplementedType: PyType = builtinType(
  "NotImplementedType",
  () => ({
    final: true,
    members: linked({
      __new__: singleton("NotImplementedType", NotImplemented),
      __repr__: method("", () => "NotImplemented"),
      __reduce__: method("", () => "NotImplemented"),
      __bool__: method("", () => {
        throw typeError("NotImplemented should not be used in a boolean context");
      }),
    }),
  }),
  NotImplementedLayout,
);

class EllipsisLayout extends PyObject {
  get cls(): PyType {
    return ellipsisType;
  }
}

export const Ellipsis: PyObject = new EllipsisLayout();

export const ellipsisType: PyType = builtinType(
  "ellipsis",
  () => ({
    final: true,
    members: linked({
      __new__: singleton("EllipsisType", Ellipsis),
      __repr__: method("", () => "Ellipsis"),
      __reduce__: method("", () => "Ellipsis"),
    }),
  }),
  EllipsisLayout,
);
