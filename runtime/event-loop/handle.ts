// Scheduled callbacks.
import {
  builtinType,
  call,
  findattr,
  float,
  infoOf,
  isBoundMethod,
  isPythonFunction,
  linked,
  method,
  type PyType,
  repr,
  str,
  toException,
  typeError,
  typeName,
  type Value,
} from "../core/index.ts";
import { PyObject } from "../core/values.ts";
import { copyContext, enterContext, leaveContext, PyContext } from "./context.ts";
import { endsProgram, reportToLoop } from "./errors.ts";

/** What a loop's ready queue holds. */
export interface Job {
  run(): void;
}

/** The `context` argument of the scheduling functions. */
export function contextArgument(context: Value = null): PyContext {
  if (context === null) return copyContext();
  if (context instanceof PyContext) return context;
  throw typeError(`context must be a contextvars.Context, not ${typeName(context)}`);
}

export function describeCallback(callback: Value): string {
  const func = isBoundMethod(callback) ? callback.func : callback;
  const place = isPythonFunction(func) ? ` at ${func.code.unit.filename}:${func.code.firstLine}` : "";
  return `${str(findattr(callback, "__qualname__") ?? repr(callback))}()${place}`;
}

export class Handle extends PyObject implements Job {
  declare readonly loop: Value;
  /** Undefined once it is cancelled. */
  declare callback: Value | undefined;
  declare args: Value[];
  declare readonly context: PyContext;

  constructor(loop: Value, callback: Value, args: Value[], context: PyContext) {
    super();
    this.loop = loop;
    this.callback = callback;
    this.args = args;
    this.context = context;
  }

  get cls(): PyType {
    return handleType;
  }

  cancel(): void {
    this.callback = undefined;
    this.args = [];
  }

  run(): void {
    const { callback, context } = this;
    if (callback === undefined) return;
    try {
      enterContext(context);
      try {
        call(callback, ...this.args);
      } finally {
        leaveContext(context);
      }
    } catch (thrown) {
      if (endsProgram(thrown)) throw thrown;
      const message = `Exception in callback ${describeCallback(callback)}`;
      reportToLoop(this.loop, { message, exception: toException(thrown), handle: this });
    }
  }
}

export class TimerHandle extends Handle {
  declare when: number;
  /** The delay that it was asked for with, if it was. */
  declare delay: number | undefined;
  /** While it is in a heap: tells that of a cancellation. */
  declare heap: { cancelled: number } | undefined;

  override get cls(): PyType {
    return timerHandleType;
  }

  override cancel(): void {
    if (this.heap !== undefined && this.callback !== undefined) this.heap.cancelled++;
    super.cancel();
  }
}

function describe(self: Handle): string {
  const when = self instanceof TimerHandle ? ` when=${repr(float(self.when))}` : "";
  const details = self.callback === undefined ? ` cancelled${when}` : `${when} ${describeCallback(self.callback)}`;
  return `<${infoOf(self.cls).name}${details}>`;
}

export const handleType: PyType = builtinType(
  "asyncio.events.Handle",
  () => ({
    weakrefable: true,
    members: linked({
      __repr__: method("", describe),
      cancel: method("", (self: Handle) => self.cancel()),
      cancelled: method("", (self: Handle) => self.callback === undefined),
      get_context: method("", (self: Handle) => self.context),
    }),
  }),
  Handle,
);

export const timerHandleType: PyType = builtinType(
  "asyncio.events.TimerHandle",
  () => ({ bases: [handleType], members: linked({ when: method("", (self: TimerHandle) => float(self.when)) }) }),
  TimerHandle,
);
