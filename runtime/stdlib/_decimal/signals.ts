// The conditions of decimal arithmetic, as bits and as exception classes.
import { builtinType, keyError, newError, type PyException, type PyType, type Value } from "../../core/index.ts";
import { arithmeticErrorType, typeErrorType, zeroDivisionErrorType } from "../../exceptions/types.ts";

export const CLAMPED = 1;
export const INVALID = 2;
export const DIVISION_BY_ZERO = 4;
export const INEXACT = 8;
export const FLOAT_OPERATION = 16;
export const OVERFLOW = 32;
export const ROUNDED = 64;
export const SUBNORMAL = 128;
export const UNDERFLOW = 256;

/** These three set the flag of an invalid operation, and are told apart only in the exception's argument. */
export const BAD_SYNTAX = 512;
export const DIVISION_IMPOSSIBLE = 1024;
export const DIVISION_UNDEFINED = 2048;

export function flagsOf(conditions: number): number {
  return conditions < BAD_SYNTAX ? conditions : (conditions % BAD_SYNTAX) | INVALID;
}

function exception(name: string, ...bases: PyType[]): PyType {
  return builtinType(`decimal.${name}`, () => ({ bases, weakrefable: true }));
}

const DecimalException = exception("DecimalException", arithmeticErrorType);
const InvalidOperation = exception("InvalidOperation", DecimalException);
const Inexact = exception("Inexact", DecimalException);
const Rounded = exception("Rounded", DecimalException);
const Subnormal = exception("Subnormal", DecimalException);

export const exceptions = {
  DecimalException,
  InvalidOperation,
  Inexact,
  Rounded,
  Subnormal,
  Clamped: exception("Clamped", DecimalException),
  Underflow: exception("Underflow", Inexact, Rounded, Subnormal),
  Overflow: exception("Overflow", Inexact, Rounded),
  DivisionByZero: exception("DivisionByZero", DecimalException, zeroDivisionErrorType),
  FloatOperation: exception("FloatOperation", DecimalException, typeErrorType),
  ConversionSyntax: exception("ConversionSyntax", InvalidOperation),
  DivisionImpossible: exception("DivisionImpossible", InvalidOperation),
  DivisionUndefined: exception("DivisionUndefined", InvalidOperation, zeroDivisionErrorType),
  InvalidContext: exception("InvalidContext", InvalidOperation),
};

/** Of several that are trapped at once, the first is raised. */
export const SIGNALS = new Map<Value, number>([
  [InvalidOperation, INVALID],
  [exceptions.FloatOperation, FLOAT_OPERATION],
  [exceptions.DivisionByZero, DIVISION_BY_ZERO],
  [exceptions.Overflow, OVERFLOW],
  [exceptions.Underflow, UNDERFLOW],
  [Subnormal, SUBNORMAL],
  [Inexact, INEXACT],
  [Rounded, ROUNDED],
  [exceptions.Clamped, CLAMPED],
]);

const CAUSES = new Map<Value, number>([
  [exceptions.ConversionSyntax, BAD_SYNTAX],
  [exceptions.DivisionImpossible, DIVISION_IMPOSSIBLE],
  [exceptions.DivisionUndefined, DIVISION_UNDEFINED],
]);

export function signalsIn(bits: number, table = SIGNALS): PyType[] {
  return [...table].filter(([, bit]) => bit & bits).map(([signal]) => signal as PyType);
}

export function bitOf(signal: Value): number {
  const bit = SIGNALS.get(signal);
  if (bit !== undefined) return bit;
  throw keyError(
    "valid values for signals are:\n  [InvalidOperation, FloatOperation, DivisionByZero,\n" +
      "   Overflow, Underflow, Subnormal, Inexact, Rounded,\n   Clamped]",
  );
}

export function trapError(conditions: number, traps: number): PyException {
  const causes = traps & INVALID ? signalsIn(conditions, CAUSES) : [];
  return newError(signalsIn(flagsOf(conditions) & traps)[0], [...causes, ...signalsIn(conditions & traps)]);
}
