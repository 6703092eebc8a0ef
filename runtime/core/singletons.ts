// None, NotImplemented and Ellipsis.
import { builtinType } from "./builtin-type.ts";
import { typeError } from "./errors.ts";
import { constructor, linked, method } from "./members.ts";
import type { PyType } from "./type.ts";
import { PyObject } from "./values.ts";

class NoneLayout {}

export const noneType: PyType = builtinType(
  "NoneType",
  () => ({
    final: true,
    members: linked({
      __new__: constructor("", () => null),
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
      __new__: constructor("", () => NotImplemented),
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
      __new__: constructor("", () => Ellipsis),
      __repr__: method("", () => "Ellipsis"),
      __reduce__: method("", () => "Ellipsis"),
    }),
  }),
  EllipsisLayout,
);
