// The module `cmath`.
import {
  computed,
  float,
  func,
  linked,
  type Member,
  nativeModule,
  overflowError,
  tuple,
  type Value,
} from "../../core/index.ts";
import { complexQuotient, hasInfinity, isFiniteComplex } from "../../types/complex/arithmetic.ts";
import { complex, type PyComplex } from "../../types/complex/complex.ts";
import { toComplex } from "../../types/complex/convert.ts";
import { toDouble } from "../../types/float/convert.ts";
import { hypot } from "../../types/float/hypot.ts";
import { atan2 } from "../../types/float/trigonometry.ts";
import { closeness } from "../math/floating.ts";
import { complexCosh, complexExp, complexSinh, complexTanh, domainError, rect } from "./exponential.ts";
import { complexAcos, complexAcosh, complexAsinh, complexAtanh, complexLog, complexSqrt } from "./inverse.ts";

function unary(compute: (z: PyComplex) => Value): Member {
  return func("z, /", (z: Value) => compute(toComplex(z)));
}

/** `-i f(iz)`: the circular counterpart of an odd hyperbolic function. */
function circular(hyperbolic: (z: PyComplex) => PyComplex): Member {
  return unary((z) => {
    const turned = hyperbolic(complex(-z.im, z.re));
    return complex(turned.im, -turned.re);
  });
}

function log(z: Value, base?: Value): PyComplex {
  const natural = complexLog(toComplex(z));
  if (base === undefined) return natural;
  const divisor = complexLog(toComplex(base));
  return divisor.re === 0 && divisor.im === 0 ? domainError() : complexQuotient(natural, divisor);
}

function log10(z: PyComplex): PyComplex {
  const natural = complexLog(z);
  return complex(natural.re / Math.LN10, natural.im / Math.LN10);
}

function polar(z: PyComplex): Value {
  const size = hypot(z.re, z.im);
  if (size === Infinity && isFiniteComplex(z)) throw overflowError("math range error");
  return tuple([float(size), float(atan2(z.im, z.re))]);
}

function isclose(first: Value, second: Value, relTol?: Value, absTol?: Value): boolean {
  const [a, b] = [toComplex(first), toComplex(second)];
  const isSmall = closeness(relTol, absTol);
  if (a.re === b.re && a.im === b.im) return true;
  if (hasInfinity(a) || hasInfinity(b)) return false;
  return isSmall(hypot(a.re - b.re, a.im - b.im), Math.max(hypot(a.re, a.im), hypot(b.re, b.im)));
}

export default nativeModule("cmath", () =>
  linked({
    __doc__: "Mathematical functions of complex numbers.",
    pi: Math.PI,
    e: Math.E,
    tau: 2 * Math.PI,
    inf: Infinity,
    nan: NaN,
    infj: computed(() => complex(0, Infinity)),
    nanj: computed(() => complex(0, NaN)),
    sqrt: unary(complexSqrt),
    exp: unary(complexExp),
    log: func("z, base?, /", log),
    log10: unary(log10),
    sin: circular(complexSinh),
    cos: unary((z) => complexCosh(complex(-z.im, z.re))),
    tan: circular(complexTanh),
    asin: circular(complexAsinh),
    acos: unary(complexAcos),
    atan: circular(complexAtanh),
    sinh: unary(complexSinh),
    cosh: unary(complexCosh),
    tanh: unary(complexTanh),
    asinh: unary(complexAsinh),
    acosh: unary(complexAcosh),
    atanh: unary(complexAtanh),
    phase: unary((z) => float(atan2(z.im, z.re))),
    polar: unary(polar),
    rect: func("r, phi, /", (r: Value, phi: Value) => rect(toDouble(r), toDouble(phi))),
    isfinite: unary(isFiniteComplex),
    isinf: unary(hasInfinity),
    isnan: unary((z) => Number.isNaN(z.re) || Number.isNaN(z.im)),
    isclose: func("a, b, *, rel_tol?, abs_tol?", isclose),
  }),
);
