// The operations that are methods both of a decimal, `x.sqrt(context)`, and of a context, `context.sqrt(x)`.
import { linked, type Member, type Members, type Value } from "../../core/index.ts";
import { remainderNear, sqrt } from "./arithmetic.ts";
import type { Context } from "./context.ts";
import { type Decimal, FINITE, fromInteger, INFINITE, QUIET_NAN, SIGNALING_NAN } from "./decimal.ts";
import { compare, compareSignal, extreme, neighbour, nextToward, totalOrder, totalSizeOrder } from "./ordering.ts";
import { logb, logical, normalize, numberClass, rotate, sameQuantum, scaleb, shift } from "./representation.ts";
import { decimalText } from "./text.ts";
import { exp, ln, log10 } from "./transcendental.ts";

/** How a type makes a method of each shape of operation. */
export interface Shapes {
  /** One that needs no context. */
  quiet: (operate: (x: Decimal) => Value) => Member;
  unary: (operate: (context: Context, x: Decimal) => Value) => Member;
  binary: (operate: (context: Context, a: Decimal, b: Decimal) => Value) => Member;
}

export const sharedOperations = ({ quiet, unary, binary }: Shapes): Members =>
  linked({
    exp: unary(exp),
    ln: unary(ln),
    log10: unary(log10),
    sqrt: unary(sqrt),
    logb: unary(logb),
    normalize: unary(normalize),
    next_minus: unary((context, x) => neighbour(context, x, true)),
    next_plus: unary((context, x) => neighbour(context, x, false)),
    next_toward: binary(nextToward),
    remainder_near: binary(remainderNear),
    compare: binary(compare),
    compare_signal: binary(compareSignal),
    compare_total: binary((_, a, b) => fromInteger(totalOrder(a, b))),
    compare_total_mag: binary((_, a, b) => fromInteger(totalSizeOrder(a, b))),
    max: binary(extreme(1, false)),
    max_mag: binary(extreme(1, true)),
    min: binary(extreme(-1, false)),
    min_mag: binary(extreme(-1, true)),
    copy_abs: quiet((x) => x.withSign(false)),
    copy_negate: quiet((x) => x.withSign(!x.negative)),
    copy_sign: binary((_, a, b) => a.withSign(b.negative)),
    same_quantum: binary((_, a, b) => sameQuantum(a, b)),
    logical_and: binary(logical((a, b) => a & b)),
    logical_or: binary(logical((a, b) => a | b)),
    logical_xor: binary(logical((a, b) => a ^ b)),
    logical_invert: unary(logical((a) => ~a)),
    rotate: binary(rotate),
    scaleb: binary(scaleb),
    shift: binary(shift),
    number_class: unary(numberClass),
    to_eng_string: unary((context, x) => decimalText(x, context.capitals, true)),
    is_normal: unary((context, x) => numberClass(context, x).endsWith("Normal")),
    is_subnormal: unary((context, x) => numberClass(context, x).endsWith("Subnormal")),
    is_finite: quiet((x) => x.kind === FINITE),
    is_infinite: quiet((x) => x.kind === INFINITE),
    is_nan: quiet((x) => x.isNaN),
    is_qnan: quiet((x) => x.kind === QUIET_NAN),
    is_snan: quiet((x) => x.kind === SIGNALING_NAN),
    is_signed: quiet((x) => x.negative),
    is_zero: quiet((x) => x.isZero),
  });
