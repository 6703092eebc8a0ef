// Cells: the `__class__` of a class body, and views of the variables that a function closes over.
import {
  builtinType,
  constructor,
  eq,
  ge,
  getter,
  gt,
  le,
  linked,
  lt,
  type Member,
  method,
  ne,
  NotImplemented,
  type PyType,
  typeName,
  valueError,
} from "../../core/index.ts";
import { PyObject, type Value } from "../../core/values.ts";
import { addressOf } from "../object/address.ts";

export class PyCell extends PyObject {
  declare value: Value | undefined;
  /** Of a class body: where its annotations find the class's own names. */
  declare namespace: Value | undefined;

  constructor(value?: Value) {
    super();
    this.value = value;
  }

  get cls(): PyType {
    return cellType;
  }
}

/** A cell whose content is a variable of compiled code. */
export function variableCell(get: () => Value | undefined, set: (value: Value | undefined) => void): PyCell {
  return Object.defineProperty(new PyCell(), "value", { get, set });
}

/** An empty cell sorts before a full one. */
function comparison(compare: (a: Value, b: Value) => Value): Member {
  return method("value, /", ({ value }: PyCell, other: Value) => {
    if (!(other instanceof PyCell)) return NotImplemented;
    if (value !== undefined && other.value !== undefined) return compare(value, other.value);
    return compare(value !== undefined, other.value !== undefined);
  });
}

export const cellType: PyType = builtinType(
  "cell",
  () => ({
    final: true,
    members: linked({
      __new__: constructor("contents?, /", (_type: PyType, value?: Value) => new PyCell(value)),
      cell_contents: getter(
        ({ value }: PyCell) => {
          if (value === undefined) throw valueError("Cell is empty");
          return value;
        },
        (self: PyCell, value) => (self.value = value),
      ),
      __repr__: method("", (self: PyCell) => {
        const { value } = self;
        return `<cell at ${addressOf(self)}: ${value === undefined ? "empty" : `${typeName(value)} object at ${addressOf(value)}`}>`;
      }),
      __eq__: comparison(eq),
      __ne__: comparison(ne),
      __lt__: comparison(lt),
      __le__: comparison(le),
      __gt__: comparison(gt),
      __ge__: comparison(ge),
      __hash__: null,
    }),
  }),
  PyCell,
);
