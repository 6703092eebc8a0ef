// The members of `Context`.
import {
  allocate,
  attributeError,
  constructor,
  getter,
  infoOf,
  type Int,
  intValue,
  isList,
  linked,
  type Member,
  type Members,
  method,
  type PyType,
  tuple,
  typeError,
  type TypeSpec,
  type Value,
  valueError,
} from "../../core/index.ts";
import { intAdd, intSub } from "../../types/int/arithmetic.ts";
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
import { fromIntOrFloat, operand, roundedDecimal } from "./construction.ts";
import { Context, defaultContext, MAX_PREC } from "./context.ts";
import { divmod } from "./decimal-members.ts";
import { Decimal, fromInteger } from "./decimal.ts";
import { type Shapes, sharedOperations } from "./operations.ts";
import { raise, raiseModulo } from "./power.ts";
import { quantize, toIntegral } from "./representation.ts";
import { apply, roundingArgument } from "./rounding.ts";
import { signalBits, signalDict } from "./signal-dict.ts";
import { bitOf, signalsIn } from "./signals.ts";
import { decimalText } from "./text.ts";

function bounded(value: Value, min: Int, max: Int, problem: string): Int {
  const integer = intValue(value);
  if (integer === undefined) throw typeError("an integer is required");
  sizeArgument(integer);
  if (integer < min || integer > max) throw valueError(problem);
  return integer;
}

/** In the order of the constructor's parameters. */
const SETTERS = {
  prec(self: Context, value: Value): void {
    self.setLimits({ ...self.limits, prec: bounded(value, 1, MAX_PREC, "valid range for prec is [1, MAX_PREC]") });
  },
  rounding(self: Context, value: Value): void {
    self.rounding = roundingArgument(value);
  },
  Emin(self: Context, value: Value): void {
    self.setLimits({ ...self.limits, Emin: bounded(value, -MAX_PREC, 0, "valid range for Emin is [MIN_EMIN, 0]") });
  },
  Emax(self: Context, value: Value): void {
    self.setLimits({ ...self.limits, Emax: bounded(value, 0, MAX_PREC, "valid range for Emax is [0, MAX_EMAX]") });
  },
  capitals(self: Context, value: Value): void {
    self.capitals = Number(bounded(value, 0, 1, "valid values for capitals are 0 or 1"));
  },
  clamp(self: Context, value: Value): void {
    self.clamp = Number(bounded(value, 0, 1, "valid values for clamp are 0 or 1"));
  },
  flags(self: Context, value: Value): void {
    self.flags = signalBits(value);
  },
  traps(self: Context, value: Value): void {
    self.traps = signalBits(value);
  },
};

export const SETTINGS = "prec?, rounding?, Emin?, Emax?, capitals?, clamp?, flags?, traps?";

/** Takes the arguments that `SETTINGS` names. Here, unlike in an assignment, signals may come as a list. */
export function configure(self: Context, ...values: (Value | undefined)[]): void {
  for (const [position, [name, set]] of Object.entries(SETTERS).entries()) {
    const value = values[position] ?? null;
    if ((name === "flags" || name === "traps") && isList(value)) {
      self[name] = value.reduce<number>((bits, signal) => bits | bitOf(signal), 0);
    } else if (value !== null) set(self, value);
  }
}

function setting(name: keyof typeof SETTERS, read: (self: Context) => Value): Member {
  return getter(read, (self: Context, value: Value | undefined) => {
    if (value === undefined) throw attributeError("context attributes cannot be deleted");
    SETTERS[name](self, value);
  });
}

function contextRepr({ limits, rounding, capitals, clamp, flags, traps }: Context): string {
  const names = (bits: number): string =>
    signalsIn(bits)
      .sort((a, b) => bitOf(a) - bitOf(b))
      .map((signal) => infoOf(signal).name)
      .join(", ");
  return (
    `Context(prec=${limits.prec}, rounding=${rounding}, Emin=${limits.Emin}, Emax=${limits.Emax}, ` +
    `capitals=${capitals}, clamp=${clamp}, flags=[${names(flags)}], traps=[${names(traps)}])`
  );
}

function reduce({ cls, limits, rounding, capitals, clamp, flags, traps }: Context): Value {
  return tuple([
    cls,
    tuple([limits.prec, rounding, limits.Emin, limits.Emax, capitals, clamp, signalsIn(flags), signalsIn(traps)]),
  ]);
}

const settings = (): Members =>
  linked({
    __new__: constructor("*args, **kwargs", (cls: PyType) => allocate(cls, Context, defaultContext())),
    __init__: method(SETTINGS, configure),
    __repr__: method("", contextRepr),
    __copy__: method("", (self: Context) => new Context(self)),
    __reduce__: method("", reduce),
    copy: method("", (self: Context) => new Context(self)),
    clear_flags: method("", (self: Context) => void (self.flags = 0)),
    clear_traps: method("", (self: Context) => void (self.traps = 0)),
    Etiny: method("", ({ limits }: Context) => intAdd(intSub(limits.Emin, limits.prec), 1)),
    Etop: method("", ({ limits }: Context) => intAdd(intSub(limits.Emax, limits.prec), 1)),
    prec: setting("prec", (self) => self.limits.prec),
    rounding: setting("rounding", (self) => self.rounding),
    Emin: setting("Emin", (self) => self.limits.Emin),
    Emax: setting("Emax", (self) => self.limits.Emax),
    capitals: setting("capitals", (self) => self.capitals),
    clamp: setting("clamp", (self) => self.clamp),
    flags: setting("flags", (self) => signalDict(self, "flags")),
    traps: setting("traps", (self) => signalDict(self, "traps")),
  });

const shapes = (): Shapes => ({
  quiet: (operation) => method("x, /", (_self: Context, x: Value) => operation(operand(x))),
  unary: (operation) => method("x, /", (self: Context, x: Value) => self.settle(operation(self, operand(x)))),
  binary: (operation) =>
    method("x, y, /", (self: Context, x: Value, y: Value) => self.settle(operation(self, operand(x), operand(y)))),
});

function requireDecimal(x: Value): Decimal {
  if (x instanceof Decimal) return x;
  throw typeError("argument must be a Decimal");
}

function power(self: Context, a: Value, b: Value, modulo: Value = null): Value {
  const [x, y] = [operand(a), operand(b)];
  return self.settle(modulo === null ? raise(self, x, y) : raiseModulo(self, x, y, operand(modulo)));
}

const operations = ({ quiet, unary, binary }: Shapes): Members =>
  linked({
    abs: unary(abs),
    minus: unary(minus),
    plus: unary(plus),
    add: binary(add),
    subtract: binary(subtract),
    multiply: binary(multiply),
    divide: binary(divide),
    divide_int: binary(divideInteger),
    divmod: binary(divmod),
    remainder: binary(remainder),
    quantize: binary(quantize),
    power: method("a, b, modulo?", power),
    fma: method("x, y, z, /", (self: Context, x: Value, y: Value, z: Value) =>
      self.settle(fusedMultiplyAdd(self, operand(x), operand(y), operand(z))),
    ),
    to_integral: unary((context, x) => toIntegral(context, x, false)),
    to_integral_value: unary((context, x) => toIntegral(context, x, false)),
    to_integral_exact: unary((context, x) => toIntegral(context, x, true)),
    to_sci_string: unary((context, x) => decimalText(x, context.capitals)),
    _apply: unary(apply),
    copy_decimal: quiet((x) => x),
    canonical: method("x, /", (_self: Context, x: Value) => requireDecimal(x)),
    is_canonical: method("x, /", (_self: Context, x: Value) => requireDecimal(x) === x),
    radix: method("", () => fromInteger(10)),
    create_decimal: method("num?, /", roundedDecimal),
    create_decimal_from_float: method("f, /", (self: Context, f: Value) => self.settle(apply(self, fromIntOrFloat(f)))),
  });

export function describeContext(): TypeSpec {
  return {
    doc: "The precision, rounding and traps under which decimal arithmetic is done.",
    members: [settings(), operations(shapes()), sharedOperations(shapes())],
  };
}
