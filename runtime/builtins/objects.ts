// The builtins for classes and reflection.
import {
  attributeName,
  builtin,
  call,
  delattr as deleteAttribute,
  findattr,
  getattr as readAttribute,
  globalsDict,
  isCallable,
  isPythonFunction,
  type Keywords,
  notImplementedError,
  setattr as writeAttribute,
  special,
  strValue,
  toArray,
  typeError,
  type Value,
  callMethod,
} from "../core/index.ts";
import { callerScope } from "../core/caller-scope.ts";
import { callerGlobals } from "../host/scripts.ts";
import { isinstance as isInstance, issubclass as isSubclass } from "../types/instance-check.ts";
import { type ClassBody, runClassBody } from "../types/type/build-class.ts";

export {
  classMethodType as classmethod,
  staticMethodType as staticmethod,
} from "../types/descriptors/method-decorators.ts";
export { propertyType as property } from "../types/descriptors/property.ts";
export { objectType as object } from "../types/object/type.ts";
export { superType as super } from "../types/super.ts";
export { typeType as type } from "../types/type/type.ts";

export const isinstance = builtin("isinstance", "obj, class_or_tuple, /", isInstance);
export const issubclass = builtin("issubclass", "cls, class_or_tuple, /", isSubclass);
export const callable = builtin("callable", "obj, /", isCallable);

export const getattr = builtin("getattr", "object, name, default?, /", (self: Value, name: Value, fallback?: Value) => {
  if (fallback === undefined) return readAttribute(self, attributeName(name));
  const value = findattr(self, attributeName(name));
  return value === undefined ? fallback : value;
});

export const hasattr = builtin(
  "hasattr",
  "obj, name, /",
  (self: Value, name: Value) => findattr(self, attributeName(name)) !== undefined,
);

export const setattr = builtin("setattr", "obj, name, value, /", (self: Value, name: Value, value: Value) =>
  writeAttribute(self, attributeName(name), value),
);

export const delattr = builtin("delattr", "obj, name, /", (self: Value, name: Value) =>
  deleteAttribute(self, attributeName(name)),
);

function currentLocals(name: string): Value {
  if (callerScope !== undefined) return callerScope.locals();
  throw notImplementedError(`py2js finds local variables only where ${name}() is called by that name`);
}

export const globals = builtin("globals", "", () => {
  const found = callerScope?.globals ?? callerGlobals();
  if (found === undefined)
    throw notImplementedError("py2js finds global variables only where globals() is called by that name");
  return globalsDict(found);
});

export const locals = builtin("locals", "", () => currentLocals("locals"));

export const vars = builtin("vars", "object?, /", (self?: Value) => {
  const dict = self === undefined ? currentLocals("vars") : findattr(self, "__dict__");
  if (dict === undefined) throw typeError("vars() argument must have __dict__ attribute");
  return dict;
});

export const dir = builtin("dir", "object?, /", (self?: Value) => {
  const list = self === undefined ? undefined : special(self, "__dir__");
  if (self !== undefined && list === undefined) throw typeError("object does not provide __dir__");
  const names = toArray(list === undefined ? callMethod(currentLocals("dir"), "keys") : list(self!));
  callMethod(names, "sort");
  return names;
});

export const __build_class__ = builtin("__build_class__", "*args, **kwargs", (args: Value[], keywords: Keywords) => {
  if (args.length < 2) throw typeError("__build_class__: not enough arguments");
  const [body, given, ...bases] = args;
  if (!isPythonFunction(body)) throw typeError("__build_class__: func must be a function");
  const name = strValue(given);
  if (name === undefined) throw typeError("__build_class__: name is not a string");
  return runClassBody(name, bases, keywords, (body as ClassBody).fill ?? (() => void call(body)));
});
