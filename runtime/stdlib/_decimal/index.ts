// The module `_decimal`, which is all of `decimal`.
import {
  builtinType,
  callMethod,
  computed,
  func,
  getattr,
  linked,
  method,
  nativeModule,
  type PyType,
  toSize,
  typeError,
  type Value,
  valueError,
} from "../../core/index.ts";
import { PyObject } from "../../core/values.ts";
import { importModule } from "../../modules/index.ts";
import {
  Context,
  contextArgument,
  contextType,
  defaultContext,
  getContext,
  MAX_PREC,
  setContext,
  withoutFlags,
} from "./context.ts";
import { configure, SETTINGS } from "./context-members.ts";
import { decimalTupleType } from "./conversion.ts";
import { decimalType } from "./decimal.ts";
import { type Rounding, ROUNDINGS } from "./rounding.ts";
import { CLAMPED, DIVISION_BY_ZERO, exceptions, INVALID, OVERFLOW, UNDERFLOW } from "./signals.ts";

class LocalContext extends PyObject {
  readonly outer = getContext();
  readonly inner: Context;

  constructor(inner: Context) {
    super();
    this.inner = inner;
  }

  get cls(): PyType {
    return localContextType;
  }
}

const localContextType: PyType = builtinType(
  "decimal.ContextManager",
  () => ({
    final: true,
    members: linked({
      __enter__: method("", (self: LocalContext) => setContext(self.inner)),
      __exit__: method("*args", (self: LocalContext) => void setContext(self.outer)),
    }),
  }),
  LocalContext,
);

function localcontext(model: Value | undefined, ...settings: (Value | undefined)[]): Value {
  const inner = new Context(contextArgument(model));
  configure(inner, ...settings);
  return new LocalContext(inner);
}

function standardContext(prec: number, rounding: Rounding, traps: number): Context {
  const context = new Context().working(rounding, prec);
  context.traps = traps;
  return context;
}

/** The context of one of IEEE 754's decimal interchange formats. */
function ieeeContext(size: Value): Context {
  const bits = toSize(size);
  if (bits <= 0 || bits > 512 || bits % 32 !== 0)
    throw valueError("argument must be a multiple of 32, with a maximum of 512");
  const context = standardContext(1, "ROUND_HALF_EVEN", 0);
  const Emax = 3 * 2 ** (bits / 16 + 3);
  context.setLimits({ prec: (9 * bits) / 32 - 2, Emin: 1 - Emax, Emax });
  context.clamp = 1;
  return context;
}

export default nativeModule("decimal", () => {
  callMethod(getattr(importModule("numbers"), "Number"), "register", decimalType);
  const templates = {
    DefaultContext: defaultContext(),
    BasicContext: standardContext(9, "ROUND_HALF_UP", CLAMPED | INVALID | DIVISION_BY_ZERO | OVERFLOW | UNDERFLOW),
    ExtendedContext: standardContext(9, "ROUND_HALF_EVEN", 0),
  };
  const setcontext = (context: Value): void => {
    if (!(context instanceof Context)) throw typeError("argument must be a context");
    setContext(Object.values(templates).includes(context) ? withoutFlags(context) : context);
  };
  return [
    exceptions,
    templates,
    Object.fromEntries(ROUNDINGS.map((name) => [name, name])),
    { __version__: "1.70", __libmpdec_version__: "2.5.1" },
    linked({
      Decimal: decimalType,
      Context: contextType,
      DecimalTuple: computed(decimalTupleType),
      getcontext: func("", getContext),
      setcontext: func("context, /", setcontext),
      localcontext: func(`ctx?, ${SETTINGS}`, localcontext),
      IEEEContext: func("bits, /", ieeeContext),
      IEEE_CONTEXT_MAX_BITS: 512,
      HAVE_CONTEXTVAR: true,
      HAVE_THREADS: true,
      MAX_PREC: MAX_PREC,
      MAX_EMAX: MAX_PREC,
      MIN_EMIN: -MAX_PREC,
      MIN_ETINY: 1n - 2n * MAX_PREC,
    }),
  ];
});
