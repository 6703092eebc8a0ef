// `typing.Generic`. Its behaviour is in the `typing` module.
import {
  builtinType,
  callWith,
  classMethod,
  getattr,
  type Keywords,
  linked,
  type PyType,
  type Value,
} from "../../core/index.ts";
import { importModule } from "../../modules/index.ts";

export function typingHelper(name: string): Value {
  return getattr(importModule("typing"), name);
}

export const genericType: PyType = builtinType("typing.Generic", () => ({
  members: linked({
    __class_getitem__: classMethod("*args, **kwargs", (type: PyType, args: Value[], keywords: Keywords) =>
      callWith(typingHelper("_generic_class_getitem"), [type, ...args], keywords),
    ),
    __init_subclass__: classMethod("*args, **kwargs", (type: PyType, args: Value[], keywords: Keywords) =>
      callWith(typingHelper("_generic_init_subclass"), [type, ...args], keywords),
    ),
  }),
}));
