// `with` and `async with`.
import {
  bindDescriptor,
  call,
  lookupInMro,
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
  declare private readonly onEnter: Value;
  declare private readonly onExit: Value;

  constructor(onEnter: Value, onExit: Value) {
    this.open = true;
    this.onEnter = onEnter;
    this.onExit = onExit;
  }

  enter(): Value {
    return call(this.onEnter);
  }

  exit(error?: PyException): Value {
    this.open = false;
    return error ? call(this.onExit, error.cls, error, error.traceback) : call(this.onExit, null, null, null);
  }
}

type Protocol = readonly [enter: string, exit: string, title: string, statement: string];

const SYNCHRONOUS: Protocol = ["__enter__", "__exit__", "context manager", "with"];
const ASYNCHRONOUS: Protocol = ["__aenter__", "__aexit__", "asynchronous context manager", "async with"];

function open(manager: Value, [enter, exit, title]: Protocol, other: Protocol): OpenContext {
  const type = typeOf(manager);
  const bind = (name: string): Value => {
    const method = lookupInMro(type, name);
    if (method !== undefined) return bindDescriptor(method, manager, type);
    const supportsOther = lookupInMro(type, other[0]) !== undefined && lookupInMro(type, other[1]) !== undefined;
    const hint = supportsOther ? ` but it supports the ${other[2]} protocol. Did you mean to use '${other[3]}'?` : "";
    throw typeError(
      `'${typeName(manager)}' object does not support the ${title} protocol (missed ${name} method)${hint}`,
    );
  };
  const onExit = bind(exit);
  return new OpenContext(bind(enter), onExit);
}

export function contextManager(manager: Value): OpenContext {
  return open(manager, SYNCHRONOUS, ASYNCHRONOUS);
}

export function asyncContextManager(manager: Value): OpenContext {
  return open(manager, ASYNCHRONOUS, SYNCHRONOUS);
}
