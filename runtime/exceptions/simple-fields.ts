// The exceptions that add no more than a few fields to BaseException.
import {
  allocate,
  instanceDict,
  type Keywords,
  linked,
  type Members,
  method,
  NO_KEYWORDS,
  PyException,
  repr,
  tuple,
  typeError,
  type Value,
} from "../core/index.ts";
import { PyDict } from "../types/dict/dict.ts";
import { exceptionText, field, fieldOf, initException } from "./base.ts";
import { stopIterationType } from "./types.ts";

/** An `__init__` that takes the named fields as keywords. */
function initWithFields(title: string, names: string[]) {
  return (self: PyException, args: Value[], keywords: Keywords): void => {
    initException(self, args, NO_KEYWORDS);
    for (const name of keywords.keys()) {
      if (!names.includes(name)) throw typeError(`${title}() got an unexpected keyword argument '${name}'`);
    }
    self.fields = Object.fromEntries(keywords);
  };
}

/** A copy of the instance's dict, with those of the named fields that are set. */
function stateWith(self: PyException, names: string[]): PyDict {
  const state = new PyDict();
  for (const [key, value] of instanceDict(self).entries()) state.set(key, value);
  for (const name of names) if (self.fields?.[name] !== undefined) state.set(name, self.fields[name]);
  return state;
}

export const keyErrorMembers = (): Members => ({
  __str__: method("", (self: PyException) => (self.args.length === 1 ? repr(self.args[0]) : exceptionText(self))),
});

export function newStopIteration(...args: Value[]): PyException {
  const error = allocate(stopIterationType, PyException, tuple(args));
  error.fields = { value: args[0] };
  return error;
}

export const stopIterationMembers = (): Members =>
  linked({
    __init__: method("*args, **kwargs", (self: PyException, args: Value[], keywords: Keywords) => {
      initException(self, args, keywords);
      self.fields = { value: args[0] };
    }),
    value: field("value"),
  });

export const systemExitMembers = (): Members =>
  linked({
    __init__: method("*args, **kwargs", (self: PyException, args: Value[], keywords: Keywords) => {
      initException(self, args, keywords);
      self.fields = { code: args.length > 1 ? self.args : args[0] };
    }),
    code: field("code"),
  });

export const nameErrorMembers = (): Members =>
  linked({ __init__: method("*args, **kwargs", initWithFields("NameError", ["name"])), name: field("name") });

/** `obj` is left out, since it often cannot be pickled. */
function attributeErrorState(self: PyException): PyDict {
  const state = stateWith(self, ["name"]);
  state.set("args", self.args);
  return state;
}

export const attributeErrorMembers = (): Members =>
  linked({
    __init__: method("*args, **kwargs", initWithFields("AttributeError", ["name", "obj"])),
    __getstate__: method("", attributeErrorState),
    __reduce__: method("", (self: PyException) => tuple([self.cls, self.args, attributeErrorState(self)])),
    name: field("name"),
    obj: field("obj"),
  });

export function importErrorMembers(): Members {
  const names = ["name", "path", "name_from"];
  const init = initWithFields("ImportError", names);
  return linked({
    __init__: method("*args, **kwargs", (self: PyException, args: Value[], keywords: Keywords) => {
      init(self, args, keywords);
      if (args.length === 1) self.fields!.msg = args[0];
    }),
    __str__: method("", (self: PyException) => {
      const message = fieldOf(self, "msg");
      return typeof message === "string" ? message : exceptionText(self);
    }),
    __reduce__: method("", (self: PyException) => {
      const state = stateWith(self, names);
      return tuple(state.size > 0 ? [self.cls, self.args, state] : [self.cls, self.args]);
    }),
    msg: field("msg"),
    name: field("name"),
    path: field("path"),
    name_from: field("name_from"),
  });
}
