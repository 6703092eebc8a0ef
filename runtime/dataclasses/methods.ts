// The methods that a dataclass is given. They are real Python functions, with signatures, over closures.
import {
  type Callable,
  callWith,
  code,
  def,
  eq,
  keywordValues,
  getattr,
  guardedRepr,
  infoOf,
  newError,
  newModule,
  NotImplemented,
  type Properties,
  PyModule,
  type PyFunction,
  type PyType,
  rebind,
  repr,
  str,
  truth,
  tuple,
  typeError,
  typeOf,
  type Unit,
  type Value,
  writeOwn,
  type Keywords,
  type PyCode,
} from "../core/index.ts";
import type { PyDict } from "../types/dict/dict.ts";
import { hash } from "../types/hash.ts";
import { superMethod } from "../types/super.ts";
import { fieldsIn, moduleOf } from "./collect.ts";
import { CLASS_VARIABLE, type Field, frozenInstanceErrorType, INIT_VARIABLE, MISSING } from "./field.ts";
import { readSource, specialised } from "./specialised.ts";

export function methodCode(cls: PyType, name: string, parameters: string): PyCode {
  const module = moduleOf(cls);
  const unit: Unit = { filename: "<string>", globals: module instanceof PyModule ? module : newModule("builtins") };
  return code(unit, `${infoOf(cls).qualname}.${name}`, 1, parameters);
}

export function define(cls: PyType, name: string, parameters: string, body: Callable): PyFunction {
  const count = parameters.split(",").length;
  const func: PyFunction = def(methodCode(cls, name, parameters), function (a, b, c) {
    return arguments.length === count ? body(a, b, c) : rebind(func, arguments);
  });
  return func;
}

/** Reads the way that compiled code does. */
function readerOf({ name }: Field): (self: Value) => Value {
  const key = `$${name}`;
  return (self) => {
    const value = (self as Properties | null)?.[key];
    return value === undefined ? getattr(self, name) : value;
  };
}

function tupleReader(fields: Field[]): (self: Value) => Value {
  const readers = fields.map(readerOf);
  const reads = fields.map(({ name }) => readSource("self", name));
  return (
    specialised({ tuple }, `(self, value) => tuple([${reads.join()}])`) ??
    ((self) => tuple(readers.map((read) => read(self))))
  );
}

function fieldComparer(fields: Field[]): (self: Value, other: Value) => Value {
  const readers = fields.map(readerOf);
  const tests = fields.map(({ name }) => `eq(${readSource("self", name)}, ${readSource("other", name)})`);
  const chain = tests.map((test, at) => (at === tests.length - 1 ? test : `!truth((value = ${test})) ? value : `));
  return (
    specialised({ eq, truth }, `(self, other, value) => ${chain.join("") || "true"}`) ??
    ((self, other) => {
      let result: Value = true;
      for (let at = 0; at < readers.length && truth(result); at++) result = eq(readers[at](self), readers[at](other));
      return result;
    })
  );
}

function sameClass(self: Value, other: Value): boolean {
  return typeOf(self) === typeOf(other) || getattr(other, "__class__") === getattr(self, "__class__");
}

export function reprMethod(cls: PyType, fields: Field[]): PyFunction {
  const readers = fields.map(readerOf);
  const unguarded = define(cls, "__repr__", "self", (self) => {
    const parts = fields.map((field, position) => `${field.name}=${repr(readers[position](self))}`);
    return `${str(getattr(getattr(self, "__class__"), "__qualname__"))}(${parts.join(", ")})`;
  });
  const guarded = define(cls, "__repr__", "self", (self) => guardedRepr(self, "...", () => unguarded(self) as string));
  // By this name `pprint` knows a generated repr, which it may break into lines.
  unguarded.qualname = "__create_fn__.<locals>.__repr__";
  writeOwn(guarded, "__wrapped__", unguarded);
  return guarded;
}

export function equalityMethod(cls: PyType, fields: Field[]): PyFunction {
  const compare = fieldComparer(fields);
  return define(cls, "__eq__", "self, other", (self, other) =>
    self === other ? true : sameClass(self, other) ? compare(self, other) : NotImplemented,
  );
}

export function orderMethod(cls: PyType, name: string, compare: Callable, fields: Field[]): PyFunction {
  const read = tupleReader(fields);
  return define(cls, name, "self, other", (self, other) =>
    sameClass(self, other) ? compare(read(self), read(other)) : NotImplemented,
  );
}

export function hashMethod(cls: PyType, fields: Field[]): PyFunction {
  const read = tupleReader(fields);
  return define(cls, "__hash__", "self", (self) => hash(read(self)));
}

/** `owner` gives the class as it is now, since `slots=True` makes it anew. */
export function frozenMethod(owner: () => PyType, name: "__setattr__" | "__delattr__", fields: Field[]): PyFunction {
  const sets = name === "__setattr__";
  return define(owner(), name, sets ? "self, name, value" : "self, name", (self, attribute, value) => {
    if (typeOf(self) === owner() || fields.some((field) => field.name === attribute)) {
      throw newError(frozenInstanceErrorType, `cannot ${sets ? "assign to" : "delete"} field ${repr(attribute)}`);
    }
    const inherited = superMethod(owner(), self, name);
    return sets ? inherited(self, attribute, value) : inherited(self, attribute);
  });
}

export function replaceFields(self: Value, changes: Keywords): Value {
  const keywords = new Map(changes);
  for (const { name, values } of fieldsIn(getattr(self, "__dataclass_fields__"))) {
    if (values._field_type === CLASS_VARIABLE) continue;
    if (!truth(values.init)) {
      if (keywords.has(name))
        throw typeError(`field ${name} is declared with init=False, it cannot be specified with replace()`);
    } else if (!keywords.has(name)) {
      if (values._field_type === INIT_VARIABLE && values.default === MISSING) {
        throw typeError(`InitVar ${repr(name)} must be specified with replace()`);
      }
      keywords.set(name, getattr(self, name));
    }
  }
  return callWith(getattr(self, "__class__"), [], keywords);
}

export function replaceMethod(cls: PyType): PyFunction {
  const func: PyFunction = def(methodCode(cls, "__replace__", "self, /, **changes"), function (this: unknown, self) {
    if (arguments.length !== 1) return rebind(func, arguments);
    return replaceFields(self, new Map((keywordValues(func, this)[0] as PyDict).entries()) as Keywords);
  });
  return func;
}
