// The Python face of contexts: Context, ContextVar and Token.
import {
  builtinType,
  callWith,
  classMethod,
  constructor,
  equals,
  getter,
  keyError,
  type Keywords,
  linked,
  method,
  newError,
  NotImplemented,
  type PyType,
  repr,
  runtimeError,
  strValue,
  tuple,
  typeError,
  type TypeSpec,
  type Value,
  valueError,
  getIterator,
} from "../core/index.ts";
import { PyObject } from "../core/values.ts";
import { lookupErrorType } from "../exceptions/types.ts";
import { genericAlias } from "../types/generic-alias.ts";
import { hash, identityOf } from "../types/hash.ts";
import { currentContext, enterContext, leaveContext, PyContext } from "./context.ts";

class ContextVar extends PyObject {
  declare readonly name: Value;
  declare readonly fallback: Value | undefined;

  constructor(name: Value, fallback: Value | undefined) {
    super();
    if (strValue(name) === undefined) throw typeError("context variable name must be a str");
    hash(name);
    this.name = name;
    this.fallback = fallback;
  }

  get cls(): PyType {
    return contextVarType;
  }
}

class Token extends PyObject {
  declare readonly context: PyContext;
  declare readonly variable: ContextVar;
  declare readonly previous: Value | undefined;
  declare used: boolean;

  constructor(variable: ContextVar) {
    super();
    this.context = currentContext();
    this.variable = variable;
    this.previous = this.context.variables.get(variable);
    this.used = false;
  }

  get cls(): PyType {
    return tokenType;
  }
}

class Missing extends PyObject {
  get cls(): PyType {
    return missingType;
  }
}

const MISSING = new Missing();

const missingType: PyType = builtinType(
  "Token.MISSING",
  () => ({ final: true, members: { __repr__: method("", () => "<Token.MISSING>") } }),
  Missing,
);

function address(self: Value): string {
  return `at 0x${identityOf(self).toString(16)}`;
}

function store(variable: ContextVar, value: Value | undefined): void {
  const context = currentContext();
  const variables = new Map(context.variables);
  if (value === undefined) variables.delete(variable);
  else variables.set(variable, value);
  context.variables = variables;
}

function read(self: ContextVar, fallback = self.fallback): Value {
  const value = currentContext().variables.get(self);
  if (value !== undefined) return value;
  if (fallback === undefined) throw newError(lookupErrorType, self);
  return fallback;
}

function reset(self: ContextVar, token: Value): void {
  if (!(token instanceof Token)) throw typeError(`expected an instance of Token, got ${repr(token)}`);
  if (token.used) throw runtimeError(`${repr(token)} has already been used once`);
  if (token.variable !== self) throw valueError(`${repr(token)} was created by a different ContextVar`);
  if (token.context !== currentContext()) throw valueError(`${repr(token)} was created in a different Context`);
  token.used = true;
  store(self, token.previous);
}

export const contextVarType: PyType = builtinType(
  "_contextvars.ContextVar",
  () => ({
    final: true,
    members: linked({
      __new__: constructor(
        "name, /, *, default?",
        (_cls: PyType, name: Value, fallback?: Value) => new ContextVar(name, fallback),
      ),
      __repr__: method("", (self: ContextVar) => {
        const fallback = self.fallback === undefined ? "" : ` default=${repr(self.fallback)}`;
        return `<ContextVar name=${repr(self.name)}${fallback} ${address(self)}>`;
      }),
      __class_getitem__: classMethod("item, /", genericAlias),
      name: getter((self: ContextVar) => self.name),
      get: method("default?, /", read),
      set: method("value, /", (self: ContextVar, value: Value) => {
        const token = new Token(self);
        store(self, value);
        return token;
      }),
      reset: method("token, /", reset),
    }),
  }),
  ContextVar,
);

export const tokenType: PyType = builtinType(
  "_contextvars.Token",
  () => ({
    final: true,
    members: linked({
      __new__: constructor("*args, **kwargs", () => {
        throw runtimeError("Tokens can only be created by ContextVars");
      }),
      __hash__: null,
      __repr__: method(
        "",
        (self: Token) => `<Token${self.used ? " used" : ""} var=${repr(self.variable)} ${address(self)}>`,
      ),
      __class_getitem__: classMethod("item, /", genericAlias),
      __enter__: method("", (self: Token) => self),
      __exit__: method("type, value, traceback, /", (self: Token) => reset(self.variable, self)),
      MISSING,
      var: getter((self: Token) => self.variable),
      old_value: getter((self: Token) => (self.previous === undefined ? MISSING : self.previous)),
    }),
  }),
  Token,
);

function lookUp(self: PyContext, key: Value): Value | undefined {
  if (!(key instanceof ContextVar)) throw typeError(`a ContextVar key was expected, got ${repr(key)}`);
  return self.variables.get(key);
}

function run(self: PyContext, args: Value[], keywords: Keywords): Value {
  if (args.length === 0) throw typeError("run() missing 1 required positional argument");
  enterContext(self);
  try {
    return callWith(args[0], args.slice(1), keywords);
  } finally {
    leaveContext(self);
  }
}

function isEqual({ variables }: PyContext, other: Value): Value {
  if (!(other instanceof PyContext)) return NotImplemented;
  const theirs = other.variables;
  return (
    variables.size === theirs.size &&
    [...variables].every(([key, value]) => theirs.has(key) && equals(value, theirs.get(key)!))
  );
}

export function contextSpec(): TypeSpec {
  return {
    final: true,
    weakrefable: true,
    members: linked({
      __new__: constructor("*args, **kwargs", (_cls: PyType, args: Value[], keywords: Keywords) => {
        if (args.length + keywords.size > 0) throw typeError("Context() does not accept any arguments");
        return new PyContext();
      }),
      __hash__: null,
      __eq__: method("other, /", isEqual),
      __len__: method("", (self: PyContext) => self.variables.size),
      __iter__: method("", (self: PyContext) => getIterator([...self.variables.keys()])),
      __contains__: method("key, /", (self: PyContext, key: Value) => lookUp(self, key) !== undefined),
      __getitem__: method("key, /", (self: PyContext, key: Value) => {
        const value = lookUp(self, key);
        if (value === undefined) throw keyError(key);
        return value;
      }),
      get: method("key, default?, /", (self: PyContext, key: Value, fallback?: Value) => {
        const value = lookUp(self, key);
        return value === undefined ? fallback : value;
      }),
      keys: method("", (self: PyContext) => [...self.variables.keys()]),
      values: method("", (self: PyContext) => [...self.variables.values()]),
      items: method("", (self: PyContext) => [...self.variables].map((pair) => tuple(pair))),
      copy: method("", (self: PyContext) => new PyContext(self.variables)),
      run: method("*args, **kwargs", run),
    }),
  };
}
