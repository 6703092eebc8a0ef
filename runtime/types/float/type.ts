// The type `float`.
import {
  allocate,
  builtinType,
  classMethod,
  constructor,
  float,
  FloatBox,
  floatValue,
  getter,
  index,
  int,
  type Int,
  intValue,
  type Keywords,
  linked,
  type Member,
  type Members,
  method,
  NotImplemented,
  overflowError,
  type PyType,
  rawMethod,
  specialOf,
  str,
  strValue,
  tuple,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { hasSpecs } from "../../format/index.ts";
import { formatFloat } from "../../format/numbers.ts";
import { hashFloat } from "../hash.ts";
import { textArgument } from "../int/numeral.ts";
import { objectType } from "../object/type.ts";
import { checkPositional } from "../sequence/construction.ts";
import { floatDivide, floatFloordiv, floatMod, floatPower } from "./arithmetic.ts";
import { decompose } from "./bits.ts";
import { doubleToInt, equalsExactly, realOperand, toDouble } from "./convert.ts";
import { floatFromHex, floatToHex } from "./hex.ts";
import { parseFloatValue } from "./parse.ts";
import { floatRepr } from "./repr.ts";
import { roundHalfEven, roundToPlaces } from "./round.ts";

type Operation = (x: number, y: number) => Value;

function operator(operate: Operation): Member {
  return method("value, /", (self: number, other: Value) => {
    const operand = realOperand(other);
    return operand === undefined ? NotImplemented : operate(self, operand);
  });
}

/** JavaScript compares a double with a bigint exactly, as Python does. */
function comparison(test: (x: number, y: Int) => boolean): Member {
  return method("value, /", (self: number, other: Value) => {
    const operand = floatValue(other) ?? intValue(other);
    return operand === undefined ? NotImplemented : test(self, operand);
  });
}

export function refuseModulus(): never {
  throw typeError("pow() 3rd argument not allowed unless all arguments are integers");
}

function power(operate: Operation): Member {
  return method("value, mod?, /", (self: number, other: Value, modulus: Value = null) => {
    if (modulus !== null) refuseModulus();
    const operand = realOperand(other);
    return operand === undefined ? NotImplemented : operate(self, operand);
  });
}

function divmod(x: number, y: number): Value {
  return tuple([float(floatFloordiv(x, y)), float(floatMod(x, y))]);
}

const operators = (): Members =>
  linked({
    __lt__: comparison((x, y) => x < y),
    __le__: comparison((x, y) => x <= y),
    __eq__: comparison(equalsExactly),
    __ne__: comparison((x, y) => !equalsExactly(x, y)),
    __gt__: comparison((x, y) => x > y),
    __ge__: comparison((x, y) => x >= y),
    __add__: operator((x, y) => float(x + y)),
    __radd__: operator((y, x) => float(x + y)),
    __sub__: operator((x, y) => float(x - y)),
    __rsub__: operator((y, x) => float(x - y)),
    __mul__: operator((x, y) => float(x * y)),
    __rmul__: operator((y, x) => float(x * y)),
    __truediv__: operator((x, y) => float(floatDivide(x, y))),
    __rtruediv__: operator((y, x) => float(floatDivide(x, y))),
    __floordiv__: operator((x, y) => float(floatFloordiv(x, y))),
    __rfloordiv__: operator((y, x) => float(floatFloordiv(x, y))),
    __mod__: operator((x, y) => float(floatMod(x, y))),
    __rmod__: operator((y, x) => float(floatMod(x, y))),
    __divmod__: operator(divmod),
    __rdivmod__: operator((y, x) => divmod(x, y)),
    __pow__: power(floatPower),
    __rpow__: power((y, x) => floatPower(x, y)),
    __neg__: method("", (self: number) => float(-self)),
    __pos__: method("", float),
    __abs__: method("", (self: number) => float(Math.abs(self))),
    __bool__: method("", (self: number) => self !== 0),
  });

export function integerRatio(x: number): [numerator: bigint, denominator: bigint] {
  if (Number.isNaN(x)) throw valueError("cannot convert NaN to integer ratio");
  if (!Number.isFinite(x)) throw overflowError("cannot convert Infinity to integer ratio");
  if (Number.isInteger(x)) return [BigInt(x), 1n];
  const [significand, exponent] = decompose(x);
  const common = significand & -significand;
  return [significand / common, (1n << BigInt(-exponent)) / common];
}

export function roundFloat(self: number, ndigits: Value = null): Value {
  return ndigits === null ? doubleToInt(roundHalfEven(self)) : float(roundToPlaces(self, Number(index(ndigits))));
}

function instanceOf(cls: PyType, x: number): Value {
  return cls === floatType ? float(x) : cls(float(x));
}

const methods = (): Members =>
  linked({
    __new__: constructor("*args, **kwargs", (cls: PyType, args: Value[], keywords: Keywords) => {
      checkPositional(cls, floatType, args, keywords, 0, 1);
      const x = args.length === 0 ? 0 : parseFloatValue(args[0]);
      return cls === floatType ? float(x) : allocate(cls, FloatBox, x);
    }),
    __repr__: method("", floatRepr),
    __hash__: rawMethod("", (self: number | FloatBox) =>
      typeof self === "object" && Number.isNaN(self.value)
        ? specialOf(objectType, "__hash__")!(self)
        : hashFloat(floatValue(self)!),
    ),
    __format__: rawMethod("format_spec, /", (self: Value, spec: Value) =>
      !hasSpecs() || strValue(spec) === ""
        ? str(self)
        : formatFloat(floatValue(self)!, textArgument(spec, "__format__() argument"), typeName(self)),
    ),
    __int__: method("", (self: number) => doubleToInt(Math.trunc(self))),
    __float__: method("", float),
    __trunc__: method("", (self: number) => doubleToInt(Math.trunc(self))),
    __floor__: method("", (self: number) => doubleToInt(Math.floor(self))),
    __ceil__: method("", (self: number) => doubleToInt(Math.ceil(self))),
    __round__: method("ndigits?, /", roundFloat),
    __getnewargs__: method("", (self: number) => tuple([float(self)])),
    __getformat__: classMethod("typestr, /", (_cls: PyType, kind: Value) => {
      if (/^(double|float)$/.test(textArgument(kind, "__getformat__() argument"))) return "IEEE, little-endian";
      throw valueError("__getformat__() argument 1 must be 'double' or 'float'");
    }),
    from_number: classMethod("number, /", (cls: PyType, number: Value) => instanceOf(cls, toDouble(number))),
    fromhex: classMethod("string, /", (cls: PyType, string: Value) => {
      const text = strValue(string);
      if (text === undefined) throw typeError("bad argument type for built-in operation");
      return instanceOf(cls, floatFromHex(text));
    }),
    hex: method("", floatToHex),
    conjugate: method("", float),
    as_integer_ratio: method("", (self: number) => tuple(integerRatio(self).map(int))),
    is_integer: method("", (self: number) => Number.isInteger(self)),
    real: getter(float),
    imag: getter(() => float(0)),
  });

export const floatType: PyType = builtinType(
  "float",
  () => ({
    doc: "A double-precision binary floating-point number.",
    members: [methods(), operators()],
    unwrap: floatValue,
    construct: (x: Value = 0, extra?: Value) => (extra === undefined ? float(parseFloatValue(x)) : undefined),
    matchesSelf: true,
  }),
  () => FloatBox,
);
