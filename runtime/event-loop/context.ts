// Contexts and context variables (PEP 567).
import { runtimeError, repr, type PyType, type Value } from "../core/index.ts";
import { PyObject } from "../core/values.ts";
import { builtinType } from "../core/builtin-type.ts";
import { contextSpec } from "./context-variables.ts";

const NO_VARIABLES: ReadonlyMap<Value, Value> = new Map();

export class PyContext extends PyObject {
  /** Replaced on every change, so that a copy of a context, which every task makes, shares it. */
  declare variables: ReadonlyMap<Value, Value>;
  /** While it is entered: the context to go back to. */
  declare outer: PyContext | undefined;

  constructor(variables = NO_VARIABLES) {
    super();
    this.variables = variables;
    this.outer = undefined;
  }

  get cls(): PyType {
    return contextType;
  }
}

export const contextType: PyType = builtinType("_contextvars.Context", contextSpec, PyContext);

let current: PyContext | undefined;

export function currentContext(): PyContext {
  return (current ??= new PyContext());
}

export function copyContext(): PyContext {
  return new PyContext(current?.variables);
}

export function enterContext(context: PyContext): void {
  if (context.outer !== undefined) throw runtimeError(`cannot enter context: ${repr(context)} is already entered`);
  context.outer = currentContext();
  current = context;
}

export function leaveContext(context: PyContext): void {
  current = context.outer;
  context.outer = undefined;
}
