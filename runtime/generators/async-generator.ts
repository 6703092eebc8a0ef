// Async generators, and the awaitables that their methods return (PEP 525).
import {
  builtinType,
  call,
  getter,
  isError,
  linked,
  method,
  newError,
  type PyCode,
  type PyException,
  type PyFunction,
  type PyType,
  runtimeError,
  type Value,
} from "../core/index.ts";
import { PyObject } from "../core/values.ts";
import type { PyFrame } from "../exceptions/frame.ts";
import { generatorExitType, stopAsyncIterationType, stopIterationType } from "../exceptions/types.ts";
import {
  type Activation,
  begin,
  type Body,
  CREATED,
  type Delegate,
  FINISHED,
  resume,
  RUNNING,
  throwInto,
} from "./activation.ts";
import { codeOf, delegateOf, frameOf, isSuspended, namingMembers } from "./introspection.ts";
import { awaitableSpec, checkThrowArguments, exceptionToThrow } from "./protocol.ts";

/** What `sys.set_asyncgen_hooks` sets. */
export const asyncGeneratorHooks: { firstiter: Value; finalizer: Value } = { firstiter: null, finalizer: null };

export class PyAsyncGenerator extends PyObject implements Activation {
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
  /** Whether one of its awaitables is under way. */
  declare busy: boolean;
  declare closed: boolean;
  declare announced: boolean;

  constructor(code: PyCode, body: Body, func?: PyFunction) {
    super();
    begin(this, code, body, func);
    this.busy = this.closed = this.announced = false;
  }

  get cls(): PyType {
    return asyncGeneratorType;
  }

  get kind(): "async generator" {
    return "async generator";
  }
}

function isEnding(error: unknown): boolean {
  return isError(error, stopAsyncIterationType) || isError(error, generatorExitType);
}

/** Runs the generator to its next `yield`, and passes on what it awaits meanwhile. */
abstract class Advance extends PyObject implements Delegate {
  declare protected readonly generator: PyAsyncGenerator;
  declare protected state: number;
  declare result: Value | undefined;

  constructor(generator: PyAsyncGenerator) {
    super();
    this.generator = generator;
    this.state = CREATED;
    this.result = null;
    if (generator.announced) return;
    generator.announced = true;
    if (asyncGeneratorHooks.firstiter !== null) call(asyncGeneratorHooks.firstiter, generator);
  }

  get object(): Value {
    return this;
  }

  /** Refuses when this is used up, or another is under way. Tells whether this is the first step. */
  protected check(names: string, prefix: string): boolean {
    if (this.state === FINISHED) throw runtimeError(`cannot reuse already awaited ${names}`);
    if (this.state !== CREATED || !this.generator.busy) return this.state === CREATED;
    this.state = FINISHED;
    throw runtimeError(`${prefix}asynchronous generator is already running`);
  }

  protected step(value: Value, error?: PyException, closesDelegate?: boolean): Value | undefined {
    const { generator } = this;
    this.state = RUNNING;
    generator.busy = true;
    try {
      const yielded =
        error === undefined ? resume(generator, value) : throwInto(generator, error, undefined, closesDelegate);
      if (yielded === undefined) return this.end();
      if (generator.delegate !== undefined) return yielded;
      this.result = yielded;
      return undefined;
    } catch (thrown) {
      if (isEnding(thrown)) generator.closed = true;
      this.result = undefined;
      throw thrown;
    } finally {
      if (generator.delegate === undefined || this.result === undefined) {
        generator.busy = false;
        this.state = FINISHED;
      }
    }
  }

  protected end(): undefined {
    throw newError(stopAsyncIterationType);
  }

  abstract sendValue(value: Value): Value | undefined;

  abstract throwError(error: PyException): Value | undefined;

  close(): Value {
    if (this.state === FINISHED) return null;
    try {
      if (this.throwError(newError(generatorExitType)) === undefined) return null;
    } catch (error) {
      if (isEnding(error) || isError(error, stopIterationType)) return null;
      throw error;
    }
    throw runtimeError("coroutine ignored GeneratorExit");
  }
}

export class AsyncSend extends Advance {
  declare private readonly value: Value;

  constructor(generator: PyAsyncGenerator, value: Value) {
    super(generator);
    this.value = value;
  }

  get cls(): PyType {
    return asyncSendType;
  }

  sendValue(value: Value): Value | undefined {
    return this.step(this.check("__anext__()/asend()", "anext(): ") && value === null ? this.value : value);
  }

  throwError(error: PyException): Value | undefined {
    this.check("__anext__()/asend()", "anext(): ");
    return this.step(null, error);
  }
}

/** The step of an `async for`, which ends with no result in place of an exception. */
export class LoopStep extends AsyncSend {
  protected override end(): undefined {
    this.generator.closed = true;
    return (this.result = undefined);
  }
}

/** `athrow(*args)`, or `aclose()` when there are none. */
class AsyncThrow extends Advance {
  declare private readonly args: Value[] | undefined;

  constructor(generator: PyAsyncGenerator, args?: Value[]) {
    super(generator);
    this.args = args;
  }

  get cls(): PyType {
    return asyncThrowType;
  }

  private isFirst(): boolean {
    return this.check("aclose()/athrow()", this.args ? "athrow(): " : "aclose(): ");
  }

  protected override step(value: Value, error?: PyException, closesDelegate?: boolean): Value | undefined {
    if (this.args) return super.step(value, error, closesDelegate);
    try {
      const awaited = super.step(value, error, closesDelegate);
      if (awaited !== undefined) return awaited;
    } catch (thrown) {
      if (!isEnding(thrown)) throw thrown;
      this.result = null;
      return undefined;
    }
    throw runtimeError("async generator ignored GeneratorExit");
  }

  sendValue(value: Value): Value | undefined {
    const { generator, args } = this;
    if (this.state !== FINISHED && generator.state === FINISHED) return void (this.state = FINISHED);
    if (!this.isFirst()) return this.step(value);
    if (generator.closed) {
      this.state = FINISHED;
      throw newError(stopAsyncIterationType);
    }
    if (value !== null) throw runtimeError("can't send non-None value to a just-started coroutine");
    if (!args) generator.closed = true;
    return this.step(null, exceptionToThrow(args ?? [generatorExitType]), false);
  }

  throwError(error: PyException): Value | undefined {
    this.isFirst();
    return this.step(null, error);
  }
}

const asyncSendType: PyType = builtinType("async_generator_asend", awaitableSpec, AsyncSend);
const asyncThrowType: PyType = builtinType("async_generator_athrow", awaitableSpec, AsyncThrow);

export const asyncGeneratorType: PyType = builtinType(
  "async_generator",
  () => ({
    final: true,
    weakrefable: true,
    members: [
      namingMembers(),
      linked({
        __aiter__: method("", (self: Value) => self),
        __anext__: method("", (self: PyAsyncGenerator) => new AsyncSend(self, null)),
        asend: method("value, /", (self: PyAsyncGenerator, value: Value) => new AsyncSend(self, value)),
        athrow: method(
          "*args",
          (self: PyAsyncGenerator, args: Value[]) => new AsyncThrow(self, checkThrowArguments(args, "athrow")),
        ),
        aclose: method("", (self: PyAsyncGenerator) => new AsyncThrow(self)),
        ag_code: getter(codeOf),
        ag_frame: getter(frameOf),
        ag_running: getter((self: PyAsyncGenerator) => self.busy),
        ag_suspended: getter(isSuspended),
        ag_await: getter(delegateOf),
      }),
    ],
  }),
  PyAsyncGenerator,
);

export function asyncGenerator(func: PyFunction, body: Body): PyAsyncGenerator {
  return new PyAsyncGenerator(func.code, body, func);
}

export function codeAsyncGenerator(code: PyCode, body: Body): PyAsyncGenerator {
  return new PyAsyncGenerator(code, body);
}
