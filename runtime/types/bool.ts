// The type `bool`.
import {
  builtinType,
  constructor,
  type Int,
  intValue,
  linked,
  type Member,
  method,
  NotImplemented,
  type PyType,
  truth,
  type Value,
} from "../core/index.ts";
import { deprecationWarningType } from "../exceptions/types.ts";
import { warn } from "../exceptions/warn.ts";
import { intAnd, intOr, intXor } from "./int/bits.ts";
import { intType } from "./int/type.ts";

class BoolLayout {}

/** Two bools give a bool. With any other int it is int's operator. */
function logical(operate: (a: Int, b: Int) => Int): Member {
  return method("value, /", (self: boolean, other: Value) => {
    const operand = intValue(other);
    if (operand === undefined) return NotImplemented;
    const result = operate(+self, operand);
    return typeof other === "boolean" ? result === 1 : result;
  });
}

function invert(self: boolean): Int {
  warn(
    deprecationWarningType,
    "Bitwise inversion '~' on bool is deprecated and will be removed in Python 3.16. This returns the bitwise " +
      "inversion of the underlying int object and is usually not what you expect from negating a bool. Use the 'not' " +
      "operator for boolean negation or ~int(x) if you really want the bitwise inversion of the underlying int.",
  );
  return self ? -2 : -1;
}

export const boolType: PyType = builtinType(
  "bool",
  () => ({
    doc: "The truth of a value: one of the two ints True and False.",
    bases: [intType],
    final: true,
    members: linked({
      __new__: constructor("object?, /", (_cls: PyType, object: Value = false) => truth(object)),
      __repr__: method("", (self: boolean) => (self ? "True" : "False")),
      __invert__: method("", invert),
      __and__: logical(intAnd),
      __rand__: logical(intAnd),
      __xor__: logical(intXor),
      __rxor__: logical(intXor),
      __or__: logical(intOr),
      __ror__: logical(intOr),
    }),
    construct: (object: Value = false, extra?: Value) => (extra === undefined ? truth(object) : undefined),
    matchesSelf: true,
  }),
  BoolLayout,
);
