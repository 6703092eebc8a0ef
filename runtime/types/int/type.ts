// The type `int`.
import {
  allocate,
  builtinType,
  classMethod,
  constructor,
  float,
  getter,
  index,
  type Int,
  IntBox,
  intValue,
  linked,
  type Member,
  type Members,
  method,
  NotImplemented,
  type PyType,
  rawMethod,
  str,
  strValue,
  toSize,
  truth,
  tuple,
  typeName,
  type Value,
} from "../../core/index.ts";
import { hasSpecs } from "../../format/index.ts";
import { formatInt } from "../../format/numbers.ts";
import { bytesOf } from "../bytes/bytes.ts";
import { intToDouble } from "../float/convert.ts";
import { hashInt } from "../hash.ts";
import {
  intAbs,
  intAdd,
  intDivmod,
  intFloordiv,
  intMod,
  intMul,
  intNeg,
  intPow,
  intRound,
  intSub,
  intTruediv,
  modularPower,
} from "./arithmetic.ts";
import { bitCount, bitLength, intAnd, intLshift, intOr, intRshift, intXor } from "./bits.ts";
import { bytesArgument, intFromBytes, intToBytes, isLittleEndian } from "./bytes.ts";
import { textArgument } from "./numeral.ts";
import { toInt, toIntInBase } from "./parse.ts";
import { intToDecimal } from "./text.ts";

function operator(operate: (self: Int, other: Int) => Value): Member {
  return method("value, /", (self: Int, other: Value) => {
    const operand = intValue(other);
    return operand === undefined ? NotImplemented : operate(self, operand);
  });
}

function power(base: Int | undefined, exponent: Int | undefined, mod: Value = null): Value {
  if (base === undefined || exponent === undefined) return NotImplemented;
  if (mod === null) return intPow(base, exponent);
  const modulus = intValue(mod);
  return modulus === undefined ? NotImplemented : modularPower(base, exponent, modulus);
}

function itself(self: Int): Int {
  return self;
}

const operators = (): Members =>
  linked({
    __lt__: operator((a, b) => a < b),
    __le__: operator((a, b) => a <= b),
    __eq__: operator((a, b) => a === b),
    __ne__: operator((a, b) => a !== b),
    __gt__: operator((a, b) => a > b),
    __ge__: operator((a, b) => a >= b),
    __add__: operator(intAdd),
    __radd__: operator(intAdd),
    __sub__: operator(intSub),
    __rsub__: operator((b, a) => intSub(a, b)),
    __mul__: operator(intMul),
    __rmul__: operator(intMul),
    __truediv__: operator(intTruediv),
    __rtruediv__: operator((b, a) => intTruediv(a, b)),
    __floordiv__: operator(intFloordiv),
    __rfloordiv__: operator((b, a) => intFloordiv(a, b)),
    __mod__: operator(intMod),
    __rmod__: operator((b, a) => intMod(a, b)),
    __divmod__: operator((a, b) => tuple(intDivmod(a, b))),
    __rdivmod__: operator((b, a) => tuple(intDivmod(a, b))),
    __pow__: method("value, mod?, /", (self: Int, other: Value, mod?: Value) => power(self, intValue(other), mod)),
    __rpow__: method("value, mod?, /", (self: Int, other: Value, mod?: Value) => power(intValue(other), self, mod)),
    __lshift__: operator(intLshift),
    __rlshift__: operator((b, a) => intLshift(a, b)),
    __rshift__: operator(intRshift),
    __rrshift__: operator((b, a) => intRshift(a, b)),
    __and__: operator(intAnd),
    __rand__: operator(intAnd),
    __xor__: operator(intXor),
    __rxor__: operator(intXor),
    __or__: operator(intOr),
    __ror__: operator(intOr),
    __neg__: method("", intNeg),
    __pos__: method("", itself),
    __abs__: method("", intAbs),
    __invert__: method("", (self: Int) => intSub(-1, self)),
    __bool__: method("", (self: Int) => self !== 0),
  });

function create(x?: Value, base?: Value): Int {
  if (base !== undefined) return toIntInBase(x, base);
  return x === undefined ? 0 : toInt(x);
}

const methods = (): Members =>
  linked({
    __new__: constructor("x?, /, base?", (cls: PyType, x?: Value, base?: Value) =>
      cls === intType ? create(x, base) : allocate(cls, IntBox, create(x, base)),
    ),
    __repr__: method("", intToDecimal),
    __hash__: method("", hashInt),
    __format__: rawMethod("format_spec, /", (self: Value, spec: Value) =>
      !hasSpecs() || strValue(spec) === ""
        ? str(self)
        : formatInt(intValue(self)!, textArgument(spec, "__format__() argument"), typeName(self)),
    ),
    __int__: method("", itself),
    __index__: method("", itself),
    __float__: method("", (self: Int) => float(intToDouble(self))),
    __trunc__: method("", itself),
    __floor__: method("", itself),
    __ceil__: method("", itself),
    __round__: method("ndigits?, /", (self: Int, ndigits: Value = null) => intRound(self, index(ndigits ?? 0))),
    __getnewargs__: method("", (self: Int) => tuple([self])),
    // What CPython takes: a header, and four bytes for each 30 bits.
    __sizeof__: method("", (self: Int) => 24 + 4 * Math.max(1, Math.ceil(bitLength(self) / 30))),
    conjugate: method("", itself),
    bit_length: method("", bitLength),
    bit_count: method("", bitCount),
    to_bytes: method(
      "length?, byteorder?, *, signed?",
      (self: Int, length: Value = 1, byteorder: Value = "big", signed: Value = false) =>
        bytesOf(intToBytes(self, toSize(length), isLittleEndian(byteorder, "to_bytes"), truth(signed))),
    ),
    from_bytes: classMethod(
      "bytes, byteorder?, *, signed?",
      (cls: PyType, source: Value, byteorder: Value = "big", signed: Value = false) => {
        const little = isLittleEndian(byteorder, "from_bytes");
        const value = intFromBytes(bytesArgument(source), little, truth(signed));
        return cls === intType ? value : cls(value);
      },
    ),
    as_integer_ratio: method("", (self: Int) => tuple([self, 1])),
    is_integer: method("", () => true),
    real: getter(itself),
    imag: getter(() => 0),
    numerator: getter(itself),
    denominator: getter(() => 1),
  });

export const intType: PyType = builtinType(
  "int",
  () => ({
    doc: "int([x]) -> integer\nint(x, base=10) -> integer\n\nAn integer of any size.",
    members: [methods(), operators()],
    unwrap: intValue,
    construct: (x?: Value, base?: Value, extra?: Value) => (extra === undefined ? create(x, base) : undefined),
    matchesSelf: true,
  }),
  () => IntBox,
);
