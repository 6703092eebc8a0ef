// The layout of `Context`, and which one is current.
import { builtinType, callMethod, type Int, type PyType, typeError, type Value } from "../../core/index.ts";
import { PyObject } from "../../core/values.ts";
import { currentContext as currentVariables } from "../../event-loop/context.ts";
import { contextVarType } from "../../event-loop/context-variables.ts";
import { describeContext } from "./context-members.ts";
import { Decimal, QUIET_NAN } from "./decimal.ts";
import { powerOfTen } from "./digits.ts";
import type { Rounding } from "./rounding.ts";
import { DIVISION_BY_ZERO, flagsOf, INVALID, OVERFLOW, trapError } from "./signals.ts";

export const MAX_PREC = 999999999999999999n;

export interface Limits {
  readonly prec: Int;
  readonly Emin: Int;
  readonly Emax: Int;
}

export class Context extends PyObject {
  /** As they were given. The largest are not exact as doubles. */
  limits!: Limits;
  prec = 0;
  emin = 0;
  emax = 0;
  /** The least exponent of a result, and the greatest of one that has all its digits. */
  etiny = 0;
  etop = 0;
  /** A coefficient below this certainly fits the precision. */
  fits = 0n;
  rounding: Rounding = "ROUND_HALF_EVEN";
  capitals = 1;
  clamp = 0;
  flags = 0;
  traps = INVALID | DIVISION_BY_ZERO | OVERFLOW;
  /** The conditions that the operation in progress has met. */
  pending = 0;
  /** The objects that show `flags` and `traps` as mappings. */
  views: { flags?: Value; traps?: Value } | undefined = undefined;

  constructor(model?: Context) {
    super();
    this.setLimits(model?.limits ?? { prec: 28, Emin: -999999, Emax: 999999 });
    if (model === undefined) return;
    ({
      rounding: this.rounding,
      capitals: this.capitals,
      clamp: this.clamp,
      flags: this.flags,
      traps: this.traps,
    } = model);
  }

  get cls(): PyType {
    return contextType;
  }

  setLimits(limits: Limits): void {
    this.limits = limits;
    this.prec = Number(limits.prec);
    this.emin = Number(limits.Emin);
    this.emax = Number(limits.Emax);
    this.etiny = this.emin - this.prec + 1;
    this.etop = this.emax - this.prec + 1;
    this.fits = powerOfTen(Math.min(this.prec, 400));
  }

  /** A copy to work in, whose conditions are its own. */
  working(rounding: Rounding, prec = this.limits.prec): Context {
    const copy = new Context(this);
    copy.rounding = rounding;
    if (prec !== this.limits.prec) copy.setLimits({ ...this.limits, prec });
    return copy;
  }

  /** Notes an invalid operation, and gives its result. */
  invalid(condition = INVALID): Decimal {
    this.pending |= condition;
    return new Decimal(false, 0n, 0, QUIET_NAN);
  }

  /** Ends an operation: its conditions become flags, and an exception if any is trapped. */
  settle<Result>(result: Result): Result {
    const conditions = this.pending;
    if (conditions === 0) return result;
    this.pending = 0;
    this.flags |= flagsOf(conditions);
    if (flagsOf(conditions) & this.traps) throw trapError(conditions, this.traps);
    return result;
  }
}

export const contextType: PyType = builtinType("decimal.Context", () => describeContext(), Context);

let template: Context | undefined;
let variable: Value | undefined;

/** `DefaultContext`, which every new context starts from. */
export function defaultContext(): Context {
  return (template ??= new Context());
}

export function withoutFlags(model: Context): Context {
  const copy = new Context(model);
  copy.flags = 0;
  return copy;
}

export function setContext(context: Context): Context {
  callMethod((variable ??= contextVarType("current_context")), "set", context);
  return context;
}

// A task's variables are replaced whenever one changes, so the same table means the same context.
let seenVariables: unknown;
let seenContext: Context;

export function getContext(): Context {
  const { variables } = currentVariables();
  if (variables === seenVariables) return seenContext;
  const context = variables.get(variable ?? null) as Context | undefined;
  if (context === undefined) return setContext(withoutFlags(defaultContext()));
  seenVariables = variables;
  return (seenContext = context);
}

export function contextArgument(given: Value = null): Context {
  if (given === null) return getContext();
  if (given instanceof Context) return given;
  throw typeError("optional argument must be a context");
}
