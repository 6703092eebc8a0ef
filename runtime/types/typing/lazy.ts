// The parts of type parameters and aliases that are evaluated on first use.
import {
  builtinType,
  type Evaluator,
  linked,
  method,
  type PyType,
  repr,
  toSize,
  isTuple,
  newError,
} from "../../core/index.ts";
import { PyObject, type Value } from "../../core/values.ts";
import { notImplementedErrorType } from "../../exceptions/types.ts";
import { resolveStrictly } from "../function/annotate.ts";
import { typeRepr } from "./type-repr.ts";

export type Lazy = readonly [source: string, evaluate: Evaluator];

const STRING_FORMAT = 4;

/** Holds a value or the code for one. Python sees it as an `evaluate_*` function, which takes a format. */
export class Deferred extends PyObject {
  declare readonly lazy: Lazy | undefined;
  declare private known: Value | undefined;

  constructor(lazy: Lazy | undefined, known?: Value) {
    super();
    this.lazy = lazy;
    this.known = known;
  }

  get cls(): PyType {
    return deferredType;
  }

  get value(): Value {
    if (this.known === undefined) this.known = this.lazy![1](resolveStrictly);
    return this.known;
  }
}

export function deferred(lazy: Lazy | undefined): Deferred | undefined {
  return lazy && new Deferred(lazy);
}

function evaluate(self: Deferred, format: Value = 1): Value {
  if (toSize(format) !== STRING_FORMAT) {
    if (self.lazy !== undefined && toSize(format) > 2) throw newError(notImplementedErrorType);
    return self.lazy === undefined ? self.value : self.lazy[1](resolveStrictly);
  }
  if (self.lazy !== undefined) throw newError(notImplementedErrorType);
  const { value } = self;
  return isTuple(value) ? `(${value.map(typeRepr).join(", ")})` : typeRepr(value);
}

const deferredType: PyType = builtinType(
  "_typing._ConstEvaluator",
  () => ({
    final: true,
    members: linked({
      __call__: method("format?, /", evaluate),
      __repr__: method("", (self: Deferred) => `<constevaluator ${self.lazy?.[0] ?? repr(self.value)}>`),
    }),
  }),
  Deferred,
);
