// Running a suspended call: the one driver behind generators, coroutines and async generators.
//
// Compiled code never delegates with `yield*`. It takes the delegate's first step itself. If that suspends, it yields
// DELEGATING, and the driver runs the delegate from then on. That keeps it in view, for `throw` and `gi_yieldfrom`.
import {
  handling,
  isError,
  isStopIteration,
  newError,
  type PyCode,
  type PyException,
  type PyFunction,
  runtimeError,
  toException,
  traced,
  typeError,
  type Value,
  valueError,
  withContext,
} from "../core/index.ts";
import type { PyFrame } from "../exceptions/frame.ts";
import { generatorExitType, stopAsyncIterationType } from "../exceptions/types.ts";
import { sendToDelegate, stepDelegate } from "./delegation.ts";

const DELEGATING = Symbol();

export type Body = Generator<Value | typeof DELEGATING, Value | undefined, Value | undefined>;

/** What `yield from` and `await` drive. A step gives what was yielded, or `undefined` once `result` is ready. */
export interface Delegate {
  /** The Python object that is being driven. */
  readonly object: Value;
  result: Value | undefined;
  sendValue(value: Value): Value | undefined;
  /** `args` are those of the `throw` call that this began with. */
  throwError(error: PyException, args?: Value[]): Value | undefined;
  close(): Value;
}

export const CREATED = 0;
export const SUSPENDED = 1;
export const RUNNING = 2;
export const FINISHED = 3;

export interface Activation {
  readonly kind: "generator" | "coroutine" | "async generator";
  code: PyCode;
  name: Value | undefined;
  qualname: Value | undefined;
  body: Body | undefined;
  state: number;
  delegate: Delegate | undefined;
  /** While it runs as a link in a chain of delegates, the one before it. */
  waiter: Activation | undefined;
  /** The exceptions that it was handling when it was suspended. */
  handled: PyException[] | undefined;
  result: Value | undefined;
  frame: PyFrame | undefined;
  /** The line at which it last began to delegate. */
  line: number;
}

export function begin(self: Activation, code: PyCode, body: Body | undefined, func?: PyFunction): void {
  self.code = code;
  self.name = func?.pyName;
  self.qualname = func?.qualname;
  self.body = body;
  self.state = CREATED;
  self.line = code.firstLine;
  self.delegate = self.waiter = self.handled = self.result = self.frame = undefined;
}

let pending: Delegate | undefined;
let pendingLine: number | undefined;
let pendingValue: Value | undefined;
let objection: ((self: Activation) => PyException | undefined) | undefined;

/** The result of `await` or `yield from`, or else what compiled code must yield to get it. */
export type Delegation = Value | undefined | typeof DELEGATING;

/** Starts `delegate`. Most finish without suspending, and then the caller need not either. */
export function delegateTo(delegate: Delegate, line?: number): Delegation {
  const yielded = delegate.sendValue(null);
  if (yielded === undefined) return delegate.result;
  pending = delegate;
  pendingLine = line;
  pendingValue = yielded;
  return DELEGATING;
}

/** Has the driver start `delegate`, unless `check` objects to the generator that asks. */
export function delegateIfAllowed(delegate: Delegate, line: number | undefined, check: typeof objection): Delegation {
  pending = delegate;
  pendingLine = line;
  pendingValue = undefined;
  objection = check;
  return DELEGATING;
}

export function finish(self: Activation, result: Value | undefined): undefined {
  self.state = FINISHED;
  self.body = self.delegate = self.waiter = self.handled = undefined;
  self.result = result ?? null;
}

/** An exception that would pass for the end of iteration must not leave the body (PEP 479). */
export function escaping(self: Activation, thrown: unknown): PyException {
  const error = toException(thrown);
  const endsAsync = self.kind === "async generator" && isError(error, stopAsyncIterationType);
  if (!endsAsync && !isStopIteration(error)) return error;
  const replacement = runtimeError(`${self.kind} raised Stop${endsAsync ? "Async" : ""}Iteration`);
  replacement.cause = replacement.context = error;
  replacement.suppressContext = true;
  return replacement;
}

/** Each generator function gives its bodies another shape, so `body.next` would be a slow lookup. */
const resumeBody = Reflect.get((function* () {})(), "next") as Body["next"];

/** Runs the body up to its next yield. With an `error`, there must be no delegate. */
function drive(self: Activation, sent: Value | undefined, error?: PyException): Value | undefined {
  const depth = handling.length;
  const body = self.body!;
  if (self.handled !== undefined) {
    handling.push(...self.handled);
    self.handled = undefined;
    if (error !== undefined) withContext(error);
  }
  self.state = RUNNING;
  let yielded: Value | undefined;
  try {
    for (;;) {
      const { delegate } = self;
      if (delegate !== undefined) {
        try {
          yielded = sendToDelegate(self, sent as Value);
          if (yielded !== undefined) break;
          sent = delegate.result;
        } catch (thrown) {
          error = toException(thrown);
        }
        self.delegate = undefined;
      }
      const step = error === undefined ? resumeBody.call(body, sent) : body.throw(error);
      if (step.done) return finish(self, step.value);
      const { value } = step;
      if (typeof value !== "symbol") {
        yielded = value;
        break;
      }
      yielded = pendingValue;
      error = yielded === undefined ? objection?.(self) : undefined;
      if (error === undefined) self.delegate = pending;
      self.line = pendingLine ?? self.line;
      pending = pendingValue = undefined;
      if (yielded !== undefined) break;
      sent = null;
    }
  } catch (thrown) {
    // First of all, since after a stack overflow any call may fail too.
    self.state = FINISHED;
    handling.length = depth;
    finish(self, null);
    throw escaping(self, thrown);
  }
  self.state = SUSPENDED;
  if (handling.length > depth) self.handled = handling.splice(depth);
  return yielded;
}

export function alreadyExecuting(self: Activation): PyException {
  return valueError(`${self.kind} already executing`);
}

function checkReuse(self: Activation): void {
  if (self.kind === "coroutine") throw runtimeError("cannot reuse already awaited coroutine");
}

/** `send`. Gives `undefined` at the end, with the returned value in `result`. */
export function resume(self: Activation, value: Value): Value | undefined {
  const { state } = self;
  if (state === SUSPENDED || (state === CREATED && value === null)) return drive(self, value);
  if (state === CREATED) throw typeError(`can't send non-None value to a just-started ${self.kind}`);
  if (state === RUNNING) throw alreadyExecuting(self);
  checkReuse(self);
  return finish(self, null);
}

/** `throw`. GeneratorExit closes a delegate, unless that must be able to go on awaiting, as in `aclose`. */
export function throwInto(
  self: Activation,
  error: PyException,
  args?: Value[],
  closesDelegate = true,
): Value | undefined {
  const { state, delegate } = self;
  error.reraised = false;
  if (state === RUNNING) throw alreadyExecuting(self);
  if (state === FINISHED) {
    checkReuse(self);
    throw error;
  }
  if (state === CREATED) {
    finish(self, null);
    throw traced(error, self.code, self.code.firstLine);
  }
  if (delegate === undefined) return drive(self, null, error);
  let raised: PyException | undefined;
  self.state = RUNNING;
  try {
    if (closesDelegate && isError(error, generatorExitType)) {
      delegate.close();
      raised = error;
    } else {
      self.waiter = undefined;
      const yielded = stepDelegate(self, null, error, args);
      if (yielded !== undefined) return yielded;
    }
  } catch (thrown) {
    raised = toException(thrown);
  } finally {
    self.state = SUSPENDED;
  }
  self.delegate = undefined;
  return drive(self, delegate.result, raised);
}

/** `close`. Gives the value that the body returned, if it did. */
export function closeActivation(self: Activation): Value {
  if (self.state === CREATED || self.state === FINISHED) return finish(self, null) ?? null;
  if (self.state === RUNNING) throw alreadyExecuting(self);
  try {
    if (throwInto(self, newError(generatorExitType)) === undefined) return self.result ?? null;
  } catch (error) {
    if (isError(error, generatorExitType)) return null;
    throw error;
  }
  throw runtimeError(`${self.kind} ignored GeneratorExit`);
}
