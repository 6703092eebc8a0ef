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
  tuple,
  typeError,
  typeOf,
  type TypeSpec,
} from "../../core/index.ts";
import { PyObject, type Value } from "../../core/values.ts";
import { ParamSpec } from "./variables.ts";

type PartName = "args" | "kwargs";

export abstract class ParamSpecPart extends PyObject {
  declare readonly origin: Value;

  constructor(origin: Value) {
    super();
    this.origin = origin;
  }
}

class Args extends ParamSpecPart {
  get cls(): PyType {
    return paramSpecArgsType;
  }
}

class Kwargs extends ParamSpecPart {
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
    __origin__: field((self: ParamSpecPart) => self.origin),
    __repr__: method(
      "",
      ({ origin }: ParamSpecPart) => `${origin instanceof ParamSpec ? origin.name : repr(origin)}.${part}`,
    ),
    __eq__: method("value, /", (self: ParamSpecPart, other: ParamSpecPart) =>
      typeOf(other) === self.cls ? eq(self.origin, other.origin) : NotImplemented,
    ),
    __hash__: null,
    __reduce__: method("", (self: ParamSpecPart) => tuple([self.cls, tuple([self.origin])])),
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
