// The members of `complex`.
import {
  allocate,
  type Callable,
  classMethod,
  constructor,
  field,
  float,
  floatValue,
  int,
  type Int,
  intValue,
  linked,
  Member,
  type Members,
  method,
  NotImplemented,
  plainNumber,
  type PyType,
  specialOf,
  str,
  strValue,
  tuple,
  typeName,
  type TypeSpec,
  type Value,
  valueError,
} from "../../core/index.ts";
import { hasSpecs } from "../../format/index.ts";
import { formatComplex } from "../../format/numbers.ts";
import { floatDivide } from "../float/arithmetic.ts";
import { equalsExactly, realOperand } from "../float/convert.ts";
import { floatRepr } from "../float/repr.ts";
import { hashFloat } from "../hash.ts";
import { textArgument } from "../int/numeral.ts";
import { objectType } from "../object/type.ts";
import { complexAbs, complexPower, complexProduct, complexQuotient } from "./arithmetic.ts";
import { complex, complexType, PyComplex } from "./complex.ts";
import { complexFromOne, complexFromParts, toComplex } from "./convert.ts";

/** A real operand stays real, so that it brings no imaginary zero to turn an infinity into NaN or to change a sign. */
function operator(
  withComplex: (self: PyComplex, other: PyComplex) => Value,
  withReal: (self: PyComplex, other: number) => Value,
): Member {
  return method("value, /", (self: PyComplex, other: Value) => {
    if (other instanceof PyComplex) return withComplex(self, other);
    const operand = realOperand(other);
    return operand === undefined ? NotImplemented : withReal(self, operand);
  });
}

const addition = (): Member =>
  operator(
    (a, b) => complex(a.re + b.re, a.im + b.im),
    (a, x) => complex(a.re + x, a.im),
  );

function scale(a: PyComplex, x: number): PyComplex {
  return complex(a.re * x, a.im * x);
}

function power(operate: (self: PyComplex, other: PyComplex) => Value): Member {
  return method("value, mod?, /", (self: PyComplex, other: Value, modulus: Value = null) => {
    const operand = other instanceof PyComplex ? other : realOperand(other);
    if (operand === undefined) return NotImplemented;
    if (modulus !== null) throw valueError("complex modulo");
    return operate(self, typeof operand === "number" ? complex(operand, 0) : operand);
  });
}

function equality(expected: boolean): Member {
  return method("value, /", (self: PyComplex, other: Value) => {
    if (other instanceof PyComplex) return (self.re === other.re && self.im === other.im) === expected;
    const real = floatValue(other) ?? intValue(other);
    return real === undefined ? NotImplemented : (self.im === 0 && equalsExactly(self.re, real)) === expected;
  });
}

function exact(self: PyComplex): PyComplex {
  return self.constructor === PyComplex ? self : complex(self.re, self.im);
}

const operators = (): Members =>
  linked({
    __eq__: equality(true),
    __ne__: equality(false),
    __add__: addition(),
    __radd__: addition(),
    __sub__: operator(
      (a, b) => complex(a.re - b.re, a.im - b.im),
      (a, x) => complex(a.re - x, a.im),
    ),
    __rsub__: operator(
      (b, a) => complex(a.re - b.re, a.im - b.im),
      (b, x) => complex(x - b.re, -b.im),
    ),
    __mul__: operator(complexProduct, scale),
    __rmul__: operator((b, a) => complexProduct(a, b), scale),
    __truediv__: operator(complexQuotient, (a, x) => complex(floatDivide(a.re, x), a.im / x)),
    __rtruediv__: operator(
      (b, a) => complexQuotient(a, b),
      (b, x) => complexQuotient(x, b),
    ),
    __pow__: power(complexPower),
    __rpow__: power((b, a) => complexPower(a, b)),
    __neg__: method("", (self: PyComplex) => complex(-self.re, -self.im)),
    __pos__: method("", exact),
    __abs__: method("", (self: PyComplex) => float(complexAbs(self))),
    __bool__: method("", (self: PyComplex) => self.re !== 0 || self.im !== 0),
  });

function complexRepr({ re, im }: PyComplex): string {
  const [real, imaginary] = [re, im].map((part) => floatRepr(part).replace(/\.0$/, ""));
  return real === "0" ? `${imaginary}j` : `(${real}${imaginary[0] === "-" ? "" : "+"}${imaginary}j)`;
}

function complexHash(self: PyComplex): Int {
  const partHash = (part: number): Int =>
    Number.isNaN(part) ? (specialOf(objectType, "__hash__")!(self) as Int) : hashFloat(part);
  const [real, imaginary] = [partHash(self.re), partHash(self.im)];
  const combined = int(BigInt.asIntN(64, BigInt(real) + 1000003n * BigInt(imaginary)));
  return combined === -1 ? -2 : combined;
}

function instanceOf(cls: PyType, z: PyComplex): PyComplex {
  return cls === complexType ? exact(z) : allocate(cls, PyComplex, z.re, z.im);
}

/** One positional argument may be text or any number, while one given by name is a part. */
function newComplex(name: string, owner: PyType): Value {
  const positional = constructor("real?, imag?", (cls: PyType, real: Value = 0, imag?: Value) =>
    instanceOf(cls, imag === undefined ? complexFromOne(real) : complexFromParts(real, imag)),
  ).build(name, owner) as Callable;
  const named = constructor("real?, imag?", (cls: PyType, real: Value = 0, imag?: Value) =>
    instanceOf(cls, complexFromParts(real, imag)),
  ).build(name, owner) as Callable;
  positional.withKeywords = (args, keywords) =>
    keywords.size === 0 ? positional(...args) : named.withKeywords!(args, keywords);
  return positional;
}

const methods = (): Members =>
  linked({
    __new__: new Member(newComplex),
    __repr__: method("", complexRepr),
    __hash__: method("", complexHash),
    __format__: method("format_spec, /", (self: PyComplex, spec: Value) =>
      !hasSpecs() || strValue(spec) === ""
        ? str(self)
        : formatComplex(self.re, self.im, textArgument(spec, "__format__() argument"), typeName(self)),
    ),
    __complex__: method("", exact),
    __getnewargs__: method("", (self: PyComplex) => tuple([float(self.re), float(self.im)])),
    from_number: classMethod("number, /", (cls: PyType, number: Value) => {
      const z = exact(toComplex(number));
      return cls === complexType ? z : cls(z);
    }),
    conjugate: method("", (self: PyComplex) => complex(self.re, -self.im)),
    real: field((self: PyComplex) => float(self.re)),
    imag: field((self: PyComplex) => float(self.im)),
  });

function fromPlainParts(real: Value = 0, imag: Value = 0, extra?: Value): PyComplex | undefined {
  const re = plainNumber(real);
  const im = plainNumber(imag);
  return re === undefined || im === undefined || extra !== undefined ? undefined : complex(re, im);
}

export function describeComplex(): TypeSpec {
  return {
    doc: "A complex number: a real and an imaginary part, each a float.",
    members: [methods(), operators()],
    construct: fromPlainParts,
  };
}
