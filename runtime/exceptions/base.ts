// BaseException, and what the other builtin exceptions are declared with.
import {
  allocate,
  constructor,
  findattr,
  getter,
  infoOf,
  instanceClass,
  instanceDict,
  isList,
  type Keywords,
  linked,
  type Member,
  type Members,
  method,
  ownNames,
  PyException,
  PyTraceback,
  type PyType,
  replaceInstanceDict,
  repr,
  setattr,
  str,
  strValue,
  toArray,
  tuple,
  typeError,
  typeName,
  type TypeSpec,
  type Value,
} from "../core/index.ts";
import { PyDict } from "../types/dict/dict.ts";

export function fieldOf(error: PyException, name: string): Value {
  return error.fields?.[name] ?? null;
}

/** A writable attribute kept in `fields`, which is None until it is set. */
export function field(name: string): Member {
  return getter(
    (self: PyException) => fieldOf(self, name),
    (self: PyException, value) => void ((self.fields ??= {})[name] = value),
  );
}

export function initException(self: PyException, args: Value[], keywords: Keywords): void {
  if (keywords.size > 0) throw typeError(`${typeName(self)}() takes no keyword arguments`);
  self.args = tuple(args);
}

export function exceptionText({ args }: PyException): string {
  return args.length === 0 ? "" : str(args.length === 1 ? args[0] : args);
}

export function reduceException(self: PyException, args: Value = self.args): Value {
  return tuple(
    ownNames(self).length > 0 || "replacedDict" in self ? [self.cls, args, instanceDict(self)] : [self.cls, args],
  );
}

function addNote(self: PyException, note: Value): void {
  if (strValue(note) === undefined) throw typeError(`add_note() argument must be str, not ${typeName(note)}`);
  let notes = findattr(self, "__notes__");
  if (notes === undefined) setattr(self, "__notes__", (notes = []));
  if (!isList(notes)) throw typeError("Cannot add note: __notes__ is not a list");
  notes.push(note);
}

function required(value: Value | undefined, name: string): Value {
  if (value === undefined) throw typeError(`${name} may not be deleted`);
  return value;
}

function setTraceback(self: PyException, given: Value | undefined): void {
  const value = required(given, "__traceback__");
  if (value !== null && !(value instanceof PyTraceback)) throw typeError("__traceback__ must be a traceback or None");
  self.traceback = value;
}

function link(given: Value | undefined, role: string): PyException | null {
  const value = required(given, `__${role}__`);
  if (value === null || value instanceof PyException) return value;
  throw typeError(`exception ${role} must be None or derive from BaseException`);
}

function setSuppressContext(self: PyException, value: Value | undefined): void {
  if (value === undefined) throw typeError("can't delete numeric/char attribute");
  if (typeof value !== "boolean") throw typeError("attribute value type must be bool");
  self.suppressContext = value;
}

function setDict(self: PyException, value: Value | undefined): void {
  if (value === undefined) throw typeError("cannot delete __dict__");
  if (!(value instanceof PyDict)) throw typeError(`__dict__ must be set to a dictionary, not a '${typeName(value)}'`);
  replaceInstanceDict(self, value);
}

function setState(self: PyException, state: Value): void {
  if (state === null) return;
  if (!(state instanceof PyDict)) throw typeError("state is not a dictionary");
  for (const [key, value] of Array.from(state.entries())) {
    const name = strValue(key);
    if (name === undefined) throw typeError(`attribute name must be string, not '${typeName(key)}'`);
    setattr(self, name, value);
  }
}

export function baseExceptionSpec(): TypeSpec {
  return {
    hasDict: true,
    members: linked({
      __new__: constructor("*args, **kwargs", (cls: PyType, args: Value[]) => allocate(cls, PyException, tuple(args))),
      __init__: method("*args, **kwargs", initException),
      __str__: method("", exceptionText),
      __repr__: method(
        "",
        ({ cls, args }: PyException) => infoOf(cls).name + (args.length === 1 ? `(${repr(args[0])})` : repr(args)),
      ),
      __reduce__: method("", (self: PyException) => reduceException(self)),
      __setstate__: method("state, /", setState),
      with_traceback: method("tb, /", (self: PyException, tb: Value) => (setTraceback(self, tb), self)),
      add_note: method("note, /", addNote),
      args: getter(
        (self: PyException) => self.args,
        (self: PyException, value) => void (self.args = tuple(toArray(required(value, "args")))),
      ),
      __traceback__: getter((self: PyException) => self.traceback, setTraceback),
      __context__: getter(
        (self: PyException) => self.context,
        (self: PyException, value) => void (self.context = link(value, "context")),
      ),
      __cause__: getter(
        (self: PyException) => self.cause,
        (self: PyException, value) => {
          self.cause = link(value, "cause");
          self.suppressContext = true;
        },
      ),
      __suppress_context__: getter((self: PyException) => self.suppressContext, setSuppressContext),
      __dict__: getter(instanceDict, setDict),
    }),
  };
}

/** An exception for which positional arguments only fill `args`, so that calling it is one allocation. */
export function plainException(type: PyType, base: PyType, members?: Members): TypeSpec {
  let Instance: typeof PyException | undefined;
  return {
    bases: [base],
    members,
    construct: (...args: Value[]) => new (Instance ??= instanceClass(type) as typeof PyException)(tuple(args)),
  };
}
