// Generators.
import {
  builtinType,
  getter,
  iterate,
  linked,
  type PyCode,
  type PyException,
  type PyFunction,
  type PyType,
  traced,
  typeError,
  type Value,
} from "../core/index.ts";
import { PyIterator, type Stepper } from "../core/values.ts";
import type { PyFrame } from "../exceptions/frame.ts";
import { iteratorOf } from "../types/iterators/sources.ts";
import {
  type Activation,
  alreadyExecuting,
  begin,
  type Body,
  closeActivation,
  CREATED,
  type Delegate,
  delegateIfAllowed,
  delegateTo,
  type Delegation,
  escaping,
  finish,
  FINISHED,
  resume,
  RUNNING,
  SUSPENDED,
  throwInto,
} from "./activation.ts";
import { codeOf, delegateOf, frameOf, isRunning, isSuspended, namingMembers } from "./introspection.ts";
import { delegateMembers, delegateOver, iteratorMembers } from "./protocol.ts";

/** The flag that `types.coroutine` gives a generator's code, which lets it be awaited. */
export const ITERABLE_COROUTINE = 256;

export class PyGenerator extends PyIterator implements Activation, Delegate {
  declare code: PyCode;
  declare name: Value | undefined;
  declare qualname: Value | undefined;
  declare body: Body | undefined;
  declare state: number;
  declare delegate: Delegate | undefined;
  declare waiter: Activation | undefined;
  declare handled: PyException[] | undefined;
  declare result: Value | undefined;
  declare frame: PyFrame | undefined;
  declare line: number;

  constructor(code: PyCode, body: Body | undefined, func?: PyFunction) {
    super();
    begin(this, code, body, func);
  }

  get cls(): PyType {
    return generatorType;
  }

  get kind(): "generator" {
    return "generator";
  }

  get object(): Value {
    return this;
  }

  next(): Value | undefined {
    return resume(this, null);
  }

  sendValue(value: Value): Value | undefined {
    return resume(this, value);
  }

  throwError(error: PyException, args?: Value[]): Value | undefined {
    return throwInto(this, error, args);
  }

  close(): Value {
    return closeActivation(this);
  }
}

/** A generator expression with one `for`, which needs no JavaScript generator. */
class MappedGenerator extends PyGenerator {
  declare private readonly items: Value[] | undefined;
  declare private readonly stepper: Stepper;
  declare private position: number;
  declare private readonly step: (item: Value) => Value | undefined;

  constructor(code: PyCode, source: Value[] | Stepper, step: (item: Value) => Value | undefined) {
    super(code, undefined);
    this.items = Array.isArray(source) ? source : undefined;
    this.stepper = source as Stepper;
    this.position = 0;
    this.step = step;
  }

  override next(): Value | undefined {
    if (this.state === FINISHED) return undefined;
    if (this.state === RUNNING) throw alreadyExecuting(this);
    this.state = RUNNING;
    const { items, step } = this;
    let item: Value | undefined;
    try {
      for (;;) {
        item = undefined;
        item = items === undefined ? this.stepper.next() : items[this.position++];
        if (item === undefined) return finish(this, null);
        const value = step(item);
        if (value === undefined) continue;
        this.state = SUSPENDED;
        return value;
      }
    } catch (thrown) {
      this.state = FINISHED;
      // `step` adds its own frame to the traceback, but the source does not know of ours.
      throw escaping(this, item === undefined ? traced(thrown, this.code, this.code.firstLine) : thrown);
    }
  }

  override sendValue(value: Value): Value | undefined {
    return this.state === CREATED && value !== null ? resume(this, value) : this.next();
  }

  override throwError(error: PyException): Value | undefined {
    if (this.state !== SUSPENDED) return throwInto(this, error);
    this.state = FINISHED;
    throw escaping(this, traced(error, this.code, this.code.firstLine));
  }

  override close(): Value {
    if (this.state === SUSPENDED) this.state = FINISHED;
    return closeActivation(this);
  }
}

export const generatorType: PyType = builtinType(
  "generator",
  () => ({
    final: true,
    weakrefable: true,
    members: [
      iteratorMembers(),
      delegateMembers(),
      namingMembers(),
      linked({
        gi_code: getter(codeOf),
        gi_frame: getter(frameOf),
        gi_running: getter(isRunning),
        gi_suspended: getter(isSuspended),
        gi_yieldfrom: getter(delegateOf),
      }),
    ],
  }),
  PyGenerator,
);

export function generator(func: PyFunction, body: Body): PyGenerator {
  return new PyGenerator(func.code, body, func);
}

export function codeGenerator(code: PyCode, body: Body): PyGenerator {
  return new PyGenerator(code, body);
}

/** `step` gives the element for an item, or `undefined` to skip it. */
export function mappedGenerator(
  code: PyCode,
  source: Value[] | Stepper,
  step: (item: Value) => Value | undefined,
): PyGenerator {
  return new MappedGenerator(code, source, step);
}

export function yieldFrom(iterable: Value, line?: number): Delegation {
  if (iterable instanceof PyGenerator) return delegateTo(iterable, line);
  if ((iterable as Partial<Activation> | null)?.kind !== "coroutine")
    return delegateTo(delegateOver(iteratorOf(iterate(iterable))), line);
  return delegateIfAllowed(iterable as Value & Delegate, line, refuseUnlessAwaitable);
}

function refuseUnlessAwaitable({ code }: Activation): PyException | undefined {
  if (code.flags & ITERABLE_COROUTINE) return undefined;
  return typeError("cannot 'yield from' a coroutine object in a non-coroutine generator");
}
