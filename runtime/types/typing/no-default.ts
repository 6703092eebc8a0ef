// `typing.NoDefault`.
import { builtinType, constructor, linked, method, type PyType } from "../../core/index.ts";
import { PyObject } from "../../core/values.ts";

class NoDefaultLayout extends PyObject {
  get cls(): PyType {
    return noDefaultType;
  }
}

export const NoDefault: PyObject = /* @__PURE__ */ new NoDefaultLayout();

const noDefaultType: PyType = builtinType(
  "NoDefaultType",
  () => ({
    final: true,
    members: linked({
      __new__: constructor("", () => NoDefault),
      __repr__: method("", () => "typing.NoDefault"),
      __reduce__: method("", () => "NoDefault"),
    }),
  }),
  NoDefaultLayout,
);
