// `with` and `async with`.
import {
  asMethodOf,
  bindDescriptor,
  type Callable,
  special,
  unboundMethod,
  learn,
  lookupInMro,
  type PyType,
  type Quick,
  type PyException,
  typeError,
  typeName,
  typeOf,
  type Value,
} from "../core/index.ts";

/** One use of a context manager. Under `async with`, its methods give awaitables. */
export class OpenContext {
  /** Until its exit method is called. */
  declare open: boolean;
  declare private readonly manager: Value;
  declare private readonly onEnter: Callable;
  declare private readonly onExit: Callable;

  constructor(manager: Value, onEnter: Callable, onExit: Callable) {
    this.open = true;
    this.manager = manager;
    this.onEnter = onEnter;
    this.onExit = onExit;
  }

  enter(): Value {
    const { manager, onEnter } = this;
    return onEnter(manager);
  }

  exit(error?: PyException): Value {
    const { manager, onExit } = this;
    this.open = false;
    return error ? onExit(manager, error.cls, error, error.traceback) : onExit(manager, null, null, null);
  }
}

type Protocol = readonly [enter: string, exit: string, title: string, statement: string];

const SYNCHRONOUS: Protocol = ["__enter__", "__exit__", "context manager", "with"];
const ASYNCHRONOUS: Protocol = ["__aenter__", "__aexit__", "asynchronous context manager", "async with"];

function unsupported(manager: Value, name: string, title: string, other: Protocol): never {
  const supportsOther = special(manager, other[0]) !== undefined && special(manager, other[1]) !== undefined;
  const hint = supportsOther ? ` but it supports the ${other[2]} protocol. Did you mean to use '${other[3]}'?` : "";
  throw typeError(
    `'${typeName(manager)}' object does not support the ${title} protocol (missed ${name} method)${hint}`,
  );
}

function methodOf(manager: Value, name: string): Callable | undefined {
  const type = typeOf(manager);
  const method = lookupInMro(type, name);
  if (method === undefined) return undefined;
  return unboundMethod(method, type) ?? asMethodOf(manager, bindDescriptor(method, manager, type));
}

function open(manager: Value, protocol: Protocol, other: Protocol): OpenContext {
  const onExit = methodOf(manager, protocol[1]) ?? unsupported(manager, protocol[1], protocol[2], other);
  const onEnter = methodOf(manager, protocol[0]) ?? unsupported(manager, protocol[0], protocol[2], other);
  return new OpenContext(manager, onEnter, onExit);
}

function makeOpener(type: PyType): (manager: Value) => OpenContext {
  const [onEnter, onExit] = [SYNCHRONOUS[0], SYNCHRONOUS[1]].map((name) =>
    unboundMethod(lookupInMro(type, name) ?? null, type),
  );
  if (onEnter && onExit) return (manager) => new OpenContext(manager, onEnter, onExit);
  return (manager) => open(manager, SYNCHRONOUS, ASYNCHRONOUS);
}

export function contextManager(manager: Value): OpenContext {
  return ((manager as Quick)?._$contextManager ?? learn(manager, "_$contextManager", makeOpener))(
    manager,
  ) as OpenContext;
}

export function asyncContextManager(manager: Value): OpenContext {
  return open(manager, ASYNCHRONOUS, SYNCHRONOUS);
}
