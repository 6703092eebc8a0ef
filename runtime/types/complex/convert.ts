// `complex(x)` and `complex(real, imag)`.
import { repr, special, strValue, typeError, typeName, type Value, valueError } from "../../core/index.ts";
import { deprecationWarningType } from "../../exceptions/types.ts";
import { warn } from "../../exceptions/warn.ts";
import { findDouble, toDouble, warnOfSubclass } from "../float/convert.ts";
import { readFloat, UNSIGNED_FLOAT, withoutSeparators } from "../float/parse.ts";
import { numeralOf } from "../int/numeral.ts";
import { complex, PyComplex } from "./complex.ts";

/** The real part, then the imaginary one, whose sign is needed after a real part and whose digits never are. */
const COMPLEX = /* @__PURE__ */ new RegExp(
  `^(?:([+-]?${UNSIGNED_FLOAT})(?=[+-]|$))?(?:([+-]?)(${UNSIGNED_FLOAT})?j)?$`,
  "i",
);

function parseComplex(source: Value): PyComplex {
  const text = withoutSeparators(numeralOf(source)!);
  if (text.includes("_")) throw valueError(`could not convert string to complex: ${repr(source)}`);
  const parts = COMPLEX.exec(text.startsWith("(") && text.endsWith(")") ? text.slice(1, -1).trim() : text);
  if (!parts?.[0]) throw valueError("complex() arg is a malformed string");
  const [, real = "0", sign, imaginary = "1"] = parts as (string | undefined)[];
  return complex(readFloat(real), sign === undefined ? 0 : readFloat(sign + imaginary));
}

/** Converts through `__complex__`, or gives `undefined` when the class has none. */
function findComplex(value: Value): PyComplex | undefined {
  const result = special(value, "__complex__")?.(value);
  if (result === undefined || result?.constructor === PyComplex) return result as PyComplex | undefined;
  const problem = `__complex__ returned non-complex (type ${typeName(result)})`;
  if (!(result instanceof PyComplex)) throw typeError(problem);
  warnOfSubclass(problem, "complex");
  return result;
}

/** An argument that must be a number. */
export function toComplex(value: Value): PyComplex {
  return value instanceof PyComplex ? value : (findComplex(value) ?? complex(toDouble(value), 0));
}

export function complexFromOne(value: Value): PyComplex {
  if (strValue(value) !== undefined) return parseComplex(value);
  const converted = findComplex(value) ?? findDouble(value);
  if (converted === undefined) {
    throw typeError(`complex() argument must be a string or a number, not ${typeName(value)}`);
  }
  return typeof converted === "number" ? complex(converted, 0) : converted;
}

/** A complex number is still accepted for a part, with a warning. */
function readPart(given: Value, converted: Value, name: string): PyComplex | number {
  const part = converted instanceof PyComplex ? converted : findDouble(converted);
  if (typeof part === "number") return part;
  const problem = `complex() argument '${name}' must be a real number, not ${typeName(given)}`;
  if (part === undefined) throw typeError(problem);
  if (name === "imag" || !(special(given, "__float__") ?? special(given, "__index__"))) {
    warn(deprecationWarningType, problem);
  }
  return part;
}

export function complexFromParts(real: Value, imag: Value | undefined): PyComplex {
  const first = readPart(real, findComplex(real) ?? real, "real");
  if (imag === undefined) return typeof first === "number" ? complex(first, 0) : first;
  const second = readPart(imag, imag, "imag");
  const re = typeof first === "number" ? first : first.re;
  const im = typeof second === "number" ? second : second.re;
  return complex(typeof second === "number" ? re : re - second.im, typeof first === "number" ? im : im + first.im);
}
