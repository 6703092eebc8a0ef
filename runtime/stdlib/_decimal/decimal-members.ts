// The members of `Decimal`.
import {
  allocate,
  classMethod,
  constructor,
  float,
  floatValue,
  getter,
  intValue,
  linked,
  type Member,
  type Members,
  method,
  NotImplemented,
  type PyType,
  strValue,
  tuple,
  typeError,
  type TypeSpec,
  type Value,
} from "../../core/index.ts";
import { complex } from "../../types/complex/complex.ts";
import { sizeArgument } from "../../types/sequence/items.ts";
import {
  abs,
  add,
  divide,
  divideInteger,
  fusedMultiplyAdd,
  minus,
  multiply,
  plus,
  remainder,
  subtract,
} from "./arithmetic.ts";
import { exactDecimal, findOperand, fromIntOrFloat, operand } from "./construction.ts";
import { type Context, contextArgument, getContext } from "./context.ts";
import { decimalComparisons, decimalHash, toDouble, toInteger, toRatio, toTuple } from "./conversion.ts";
import { Decimal, decimalType, FINITE, fromInteger } from "./decimal.ts";
import { type Shapes, sharedOperations } from "./operations.ts";
import { raise, raiseModulo } from "./power.ts";
import { quantize, toIntegral } from "./representation.ts";
import { type Rounding, roundingArgument } from "./rounding.ts";
import { decimalText, formatDecimal } from "./text.ts";

type Binary = (context: Context, a: Decimal, b: Decimal) => Value;

function operate(operation: Binary, a: Decimal | undefined, b: Decimal | undefined): Value {
  if (a === undefined || b === undefined) return NotImplemented;
  const context = getContext();
  return context.settle(operation(context, a, b));
}

function forward(operation: Binary): Member {
  return method("value, /", (self: Decimal, other: Value) => operate(operation, self, findOperand(other)));
}

function reflected(operation: Binary): Member {
  return method("value, /", (self: Decimal, other: Value) => operate(operation, findOperand(other), self));
}

function prefix(operation: (context: Context, x: Decimal) => Value): Member {
  return method("", (self: Decimal) => operate(operation, self, self));
}

export function divmod(context: Context, a: Decimal, b: Decimal): Value {
  return tuple([divideInteger(context, a, b), remainder(context, a, b)]);
}

export function power(base: Value, exponent: Value, mod: Value = null): Value {
  if (mod === null) return operate(raise, findOperand(base), findOperand(exponent));
  const modulus = findOperand(mod);
  if (modulus === undefined) return NotImplemented;
  return operate((context, x, y) => raiseModulo(context, x, y, modulus), findOperand(base), findOperand(exponent));
}

const operators = (): Members =>
  linked({
    __add__: forward(add),
    __radd__: reflected(add),
    __sub__: forward(subtract),
    __rsub__: reflected(subtract),
    __mul__: forward(multiply),
    __rmul__: reflected(multiply),
    __truediv__: forward(divide),
    __rtruediv__: reflected(divide),
    __floordiv__: forward(divideInteger),
    __rfloordiv__: reflected(divideInteger),
    __mod__: forward(remainder),
    __rmod__: reflected(remainder),
    __divmod__: forward(divmod),
    __rdivmod__: reflected(divmod),
    __pow__: method("value, mod?, /", power),
    __rpow__: method("value, mod?, /", (self: Decimal, other: Value, mod?: Value) => power(other, self, mod)),
    __neg__: prefix(minus),
    __pos__: prefix(plus),
    __abs__: prefix(abs),
    __bool__: method("", (self: Decimal) => !self.isZero),
  });

function inContext(given: Value | undefined, compute: (context: Context) => Value): Value {
  const context = contextArgument(given);
  return context.settle(compute(context));
}

const shapes = (): Shapes => ({
  quiet: (operation) => method("", operation),
  unary: (operation) =>
    method("context?", (self: Decimal, given?: Value) => inContext(given, (context) => operation(context, self))),
  binary: (operation) =>
    method("other, context?", (self: Decimal, other: Value, given?: Value) =>
      inContext(given, (context) => operation(context, self, operand(other))),
    ),
});

function optionalRounding(given: Value = null): Rounding | undefined {
  return given === null ? undefined : roundingArgument(given);
}

function integral(exact: boolean): Member {
  return method("rounding?, context?", (self: Decimal, rounding?: Value, given?: Value) =>
    inContext(given, (context) => toIntegral(context, self, exact, optionalRounding(rounding))),
  );
}

function round(self: Decimal, ndigits?: Value): Value {
  if (ndigits === undefined) return toInteger(self, "ROUND_HALF_EVEN");
  if (intValue(ndigits) === undefined) throw typeError("optional arg must be an integer");
  return operate(quantize, self, new Decimal(false, 1n, 0 - sizeArgument(ndigits)));
}

function create(cls: PyType, value: Value = 0, context?: Value): Decimal {
  const x = exactDecimal(contextArgument(context), value);
  if (cls === decimalType && x.constructor === Decimal) return x;
  return allocate(cls, Decimal, x.negative, x.coefficient, x.exponent, x.kind);
}

function converted(cls: PyType, x: Decimal): Value {
  return cls === decimalType ? create(cls, x) : cls(create(decimalType, x));
}

function format(self: Decimal, spec: Value, conventions?: Value): string {
  if (strValue(spec) === undefined) throw typeError("format arg must be str");
  return formatDecimal(getContext(), self, strValue(spec)!, conventions);
}

function text(self: Decimal): string {
  return decimalText(self, getContext().capitals);
}

const methods = (): Members =>
  linked({
    __new__: constructor("value?, context?", create),
    __repr__: method("", (self: Decimal) => `Decimal('${text(self)}')`),
    __str__: method("", text),
    __format__: method("format_spec, override?, /", format),
    __hash__: method("", decimalHash),
    __int__: method("", (self: Decimal) => toInteger(self, "ROUND_DOWN")),
    __trunc__: method("", (self: Decimal) => toInteger(self, "ROUND_DOWN")),
    __floor__: method("", (self: Decimal) => toInteger(self, "ROUND_FLOOR")),
    __ceil__: method("", (self: Decimal) => toInteger(self, "ROUND_CEILING")),
    __round__: method("ndigits?, /", round),
    __float__: method("", (self: Decimal) => float(toDouble(self))),
    __complex__: method("", (self: Decimal) => complex(toDouble(self), 0)),
    __copy__: method("", (self: Decimal) => self),
    __deepcopy__: method("memo, /", (self: Decimal) => self),
    __reduce__: method("", (self: Decimal) => tuple([self.cls, tuple([text(self)])])),
    from_float: classMethod("f, /", (cls: PyType, value: Value) => converted(cls, fromIntOrFloat(value))),
    from_number: classMethod("number, /", (cls: PyType, value: Value) =>
      converted(cls, floatValue(value) === undefined ? operand(value) : fromIntOrFloat(value)),
    ),
    quantize: method("exp, rounding?, context?", (self: Decimal, model: Value, rounding?: Value, given?: Value) => {
      const context = contextArgument(given);
      return context.settle(quantize(context, self, operand(model), optionalRounding(rounding)));
    }),
    fma: method("other, third, context?", (self: Decimal, other: Value, third: Value, given?: Value) =>
      inContext(given, (context) => fusedMultiplyAdd(context, self, operand(other), operand(third))),
    ),
    to_integral: integral(false),
    to_integral_value: integral(false),
    to_integral_exact: integral(true),
    adjusted: method("", (self: Decimal) => (self.kind === FINITE ? self.adjusted : 0)),
    as_tuple: method("", toTuple),
    as_integer_ratio: method("", toRatio),
    canonical: method("", (self: Decimal) => self),
    conjugate: method("", (self: Decimal) => self),
    is_canonical: method("", () => true),
    radix: method("", () => fromInteger(10)),
    real: getter((self: Decimal) => self),
    imag: getter(() => fromInteger(0)),
  });

export function describeDecimal(): TypeSpec {
  return {
    doc: "A decimal floating-point number of any precision.",
    members: [methods(), operators(), decimalComparisons(), sharedOperations(shapes())],
    construct: (value?: Value, context?: Value) => (context === undefined ? create(decimalType, value) : undefined),
  };
}
