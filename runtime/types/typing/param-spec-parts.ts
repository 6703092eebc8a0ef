// `P.args` and `P.kwargs`.
import {
  builtinType,
  constructor,
  eq,
  field,
  linked,
  method,
  NotImplemented,
  type PyType,
  repr,
  typeError,
  typeOf,
  type TypeSpec,
} from "../../core/index.ts";
import { PyObject, type Value } from "../../core/values.ts";
import { ParamSpec } from "./variables.ts";

type PartName = "args" | "kwargs";

abstract class Part extends PyObject {
  declare readonly origin: Value;

  constructor(origin: Value) {
    super();
    this.origin = origin;
  }
}

class Args extends Part {
  get cls(): PyType {
    return paramSpecArgsType;
  }
}

class Kwargs extends Part {
  get cls(): PyType {
    return paramSpecKwargsType;
  }
}

export function paramSpecPart(origin: Value, part: PartName): Value {
  return part === "args" ? new Args(origin) : new Kwargs(origin);
}

const describe = (part: PartName, title: string): TypeSpec => ({
  final: true,
  weakrefable: true,
  members: linked({
    __new__: constructor("origin", (_type: PyType, origin: Value) => paramSpecPart(origin, part)),
    __origin__: field((self: Part) => self.origin),
    __repr__: method("", ({ origin }: Part) => `${origin instanceof ParamSpec ? origin.name : repr(origin)}.${part}`),
    __eq__: method("value, /", (self: Part, other: Part) =>
      typeOf(other) === self.cls ? eq(self.origin, other.origin) : NotImplemented,
    ),
    __hash__: null,
    __mro_entries__: method("object, /", () => {
      throw typeError(`Cannot subclass an instance of ${title}`);
    }),
  }),
});

export const paramSpecArgsType: PyType = builtinType(
  "typing.ParamSpecArgs",
  () => describe("args", "ParamSpecArgs"),
  Args,
);
export const paramSpecKwargsType: PyType = builtinType(
  "typing.ParamSpecKwargs",
  () => describe("kwargs", "ParamSpecKwargs"),
  Kwargs,
);
