// `partial`. An exact one is a JavaScript function, so that calling it is direct.
import {
  allocate,
  boundMethod,
  builtinType,
  type Callable,
  callWith,
  classMethod,
  constructor,
  field,
  getattr,
  getter,
  guardedRepr,
  infoOf,
  instanceDict,
  isCallable,
  isTuple,
  type Keywords,
  linked,
  lookupInMro,
  method,
  NO_KEYWORDS,
  ownNames,
  type PyArray,
  type PyType,
  replaceInstanceDict,
  repr,
  str,
  strValue,
  tuple,
  typeError,
  typeName,
  typeOf,
  type Value,
} from "../../core/index.ts";
import { PyObject } from "../../core/values.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { copyDict, updateWithKeywords } from "../../types/dict/update.ts";
import { methodType } from "../../types/function/method.ts";
import { genericAlias } from "../../types/generic-alias.ts";
import { describeItems, joinItems } from "../../types/sequence/items.ts";
import { tupleFrom } from "../../types/tuple/type.ts";

interface PartialState {
  target: Value;
  args: PyArray;
  keywords: PyDict;
  /** How many of `args` are placeholders. */
  holes: number;
}

type PartialObject = Value & { state: PartialState };

/** The layout of subclasses, which may override `__call__`. */
class PartialLayout extends PyObject {
  get cls(): PyType {
    return partialType;
  }
}

class PlaceholderLayout extends PyObject {
  get cls(): PyType {
    return placeholderType;
  }
}

export const placeholder: PyObject = new PlaceholderLayout();

export const placeholderType: PyType = builtinType(
  "functools._PlaceholderType",
  () => ({
    final: true,
    members: linked({
      __new__: constructor("", () => placeholder),
      __repr__: method("", () => "Placeholder"),
      __reduce__: method("", () => "Placeholder"),
    }),
  }),
  PlaceholderLayout,
);

/** Puts `args` in the placeholders, as far as they go, and the rest at the end. */
function fillHoles(stored: readonly Value[], args: readonly Value[]): Value[] {
  let used = 0;
  const filled = stored.map((item) => (item === placeholder && used < args.length ? args[used++] : item));
  return joinItems(filled, args.slice(used));
}

function stateOf(target: Value, args: PyArray, keywords: PyDict): PartialState {
  if (args.at(-1) === placeholder) throw typeError("trailing Placeholders are not allowed");
  return { target, args, keywords, holes: args.filter((item) => item === placeholder).length };
}

function invoke(
  { target, args: stored, keywords, holes }: PartialState,
  args: readonly Value[],
  given: Keywords,
): Value {
  if (holes > args.length)
    throw typeError(`missing positional arguments in 'partial' call; expected at least ${holes}, got ${args.length}`);
  const all = holes > 0 ? fillHoles(stored, args) : joinItems(stored, args);
  if (keywords.size === 0) return callWith(target, all, given);
  const merged = new Map<string, Value>();
  for (const [key, value] of keywords.map) {
    const name = strValue(key);
    if (name === undefined) throw typeError("keywords must be strings");
    merged.set(name, value);
  }
  for (const [name, value] of given) merged.set(name, value);
  return callWith(target, all, merged);
}

function invokeWithKeywords(this: PartialObject, args: readonly Value[], keywords: Keywords): Value {
  return invoke(this.state, args, keywords);
}

/** More arguments than this go as an array, since they might not fit on the stack. */
const MOST_SPREAD = 1000;

function exactPartial(): Callable {
  const self: Callable = (...args) => {
    const { state } = self as PartialObject;
    const { target, args: stored } = state;
    if (typeof target !== "function" || state.holes > 0 || state.keywords.size > 0 || stored.length > MOST_SPREAD)
      return invoke(state, args, NO_KEYWORDS);
    return stored.length === 1 ? target(stored[0], ...args) : target(...stored, ...args);
  };
  self.cls = partialType;
  self.withKeywords = invokeWithKeywords;
  return self;
}

/** A partial of a partial is one partial, unless the inner one has something of its own. */
function isFlattenable(value: Value): value is PartialObject {
  return (
    lookupInMro(typeOf(value), "__call__") === lookupInMro(partialType, "__call__") && ownNames(value).length === 0
  );
}

export function createPartial(cls: PyType, [target, ...args]: Value[], keywords: Keywords): Value {
  if (target === undefined) throw typeError("type 'partial' takes at least one argument");
  if (!isCallable(target)) throw typeError("the first argument must be callable");
  let state = stateOf(target, tuple(args), new PyDict(new Map(keywords)));
  if ([...keywords.values()].includes(placeholder))
    throw typeError("Placeholder cannot be passed as a keyword argument");
  if (isFlattenable(target)) {
    const inner = target.state;
    state = stateOf(inner.target, tuple(fillHoles(inner.args, args)), copyDict(inner.keywords));
    updateWithKeywords(state.keywords, undefined, keywords);
  }
  const self = (cls === partialType ? exactPartial() : allocate(cls, PartialLayout)) as PartialObject;
  self.state = state;
  return self;
}

function describePartial(self: PartialObject): string {
  return guardedRepr(self, "...", () => {
    const { target, args, keywords } = self.state;
    const named = [...keywords.map].map(([key, value]) => `, ${str(key)}=${repr(value)}`);
    const cls = typeOf(self);
    return `${str(getattr(cls, "__module__"))}.${infoOf(cls).qualname}(${describeItems([target, ...args])}${named.join("")})`;
  });
}

function restore(self: PartialObject, saved: Value): void {
  if (!isTuple(saved) || saved.length !== 4) throw typeError("invalid partial state");
  const [target, args, keywords, attributes] = saved;
  const isOptionalDict = (value: Value): boolean => value === null || value instanceof PyDict;
  if (!isCallable(target) || !isTuple(args) || !isOptionalDict(keywords) || !isOptionalDict(attributes))
    throw typeError("invalid partial state");
  const exact = keywords?.constructor === PyDict ? (keywords as PyDict) : copyDict(keywords ?? new PyDict());
  self.state = stateOf(target, tupleFrom(args), exact);
  replaceInstanceDict(self, (attributes as PyDict | null) ?? new PyDict());
}

export const partialType: PyType = builtinType(
  "functools.partial",
  () => ({
    hasDict: true,
    weakrefable: true,
    members: linked({
      __new__: constructor("*args, **keywords", createPartial),
      __call__: method("*args, **kwargs", (self: PartialObject, args: Value[], keywords: Keywords) =>
        invoke(self.state, args, keywords),
      ),
      __get__: method("instance, owner?, /", bindAsMethod),
      __repr__: method("", describePartial),
      __reduce__: method("", (self: PartialObject) => {
        const { target, args, keywords } = self.state;
        const attributes = instanceDict(self);
        return tuple([
          typeOf(self),
          tuple([target]),
          tuple([target, args, keywords, attributes.size > 0 ? attributes : null]),
        ]);
      }),
      __setstate__: method("state, /", restore),
      __class_getitem__: classMethod("item, /", genericAlias),
      __dict__: getter(instanceDict, (self: Value, attributes) => {
        if (attributes === undefined) throw typeError("cannot delete __dict__");
        if (!(attributes instanceof PyDict))
          throw typeError(`__dict__ must be set to a dictionary, not a '${typeName(attributes)}'`);
        replaceInstanceDict(self, attributes);
      }),
      func: field((self: PartialObject) => self.state.target),
      args: field((self: PartialObject) => self.state.args),
      keywords: field((self: PartialObject) => self.state.keywords),
    }),
  }),
  PartialLayout,
);

/** The `__get__` of a callable that binds as a function does. */
export function bindAsMethod(self: Value, instance: Value): Value {
  return instance === null ? self : boundMethod(self, instance, methodType);
}
