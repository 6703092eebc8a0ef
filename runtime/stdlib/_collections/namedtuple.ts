// `namedtuple`, which builds its class without compiling any source.
import {
  cacheAccessor,
  callMethod,
  emptyTuple,
  getattr,
  isSubtype,
  isType,
  lookupInMro,
  NO_KEYWORDS,
  type PyFunction,
  type PyModule,
  type PyType,
  setConstructor,
  repr,
  str,
  strValue,
  toArray,
  truth,
  tuple,
  typeError,
  type Value,
  valueError,
} from "../../core/index.ts";
import { pythonFunction } from "../../core/python-function.ts";
import { callerModuleName } from "../../host/scripts.ts";
import type { OrderedConstructor } from "../../statements/keyword-site.ts";
import { classMethodType } from "../../types/descriptors/method-decorators.ts";
import { dictFromRecord, dictOf, PyDict } from "../../types/dict/dict.ts";
import { popKey } from "../../types/dict/methods.ts";
import { isIdentifier } from "../../types/str/classes.ts";
import { allocateTuple, tupleFrom, tupleType } from "../../types/tuple/type.ts";
import { typeType } from "../../types/type/type.ts";
import { TupleGetter } from "./tuple-getter.ts";

const KEYWORD =
  /^(False|None|True|and|as|assert|async|await|break|class|continue|def|del|elif|else|except|finally|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try|while|with|yield)$/;

function checkNames(typename: string, given: string[], rename: boolean): string[] {
  const isUnfit = (name: string, position: number): boolean =>
    !isIdentifier(name) || KEYWORD.test(name) || name.startsWith("_") || given.indexOf(name) < position;
  const fields = given.map((name, position) => (rename && isUnfit(name, position) ? `_${position}` : name));
  for (const name of [typename, ...fields]) {
    if (!isIdentifier(name)) throw valueError(`Type names and field names must be valid identifiers: ${repr(name)}`);
    if (KEYWORD.test(name)) throw valueError(`Type names and field names cannot be a keyword: ${repr(name)}`);
  }
  for (const [position, name] of fields.entries()) {
    if (name.startsWith("_") && !rename) throw valueError(`Field names cannot start with an underscore: ${repr(name)}`);
    if (fields.indexOf(name) < position) throw valueError(`Encountered duplicate field name: ${repr(name)}`);
  }
  return fields;
}

function instantiateTuple(cls: Value, items: Value[]): Value {
  if (isType(cls) && cls !== tupleType && isSubtype(cls, tupleType)) return allocateTuple(cls, items);
  return callMethod(tupleType, "__new__", cls, items);
}

function replaceFields(self: Value, fields: string[], changes: PyDict): Value {
  const items = toArray(self).map((item, position) => popKey(changes, fields[position], item));
  const result = callMethod(self, "_make", items);
  if (changes.size > 0) throw typeError(`Got unexpected field names: ${repr(toArray(changes))}`);
  return result;
}

function methodsOf(
  module: PyModule,
  typename: string,
  fields: string[],
  defaults: Value[] | undefined,
): Record<string, Value> {
  const define = (
    name: string,
    parameters: string,
    doc: string,
    body: (args: Value[], rest: Value[]) => Value,
  ): PyFunction => {
    const result = pythonFunction(module, `${typename}.${name}`, parameters, body);
    result.code.doc = doc;
    return result;
  };
  const create = define(
    "__new__",
    ["_cls", ...fields].join(", "),
    `Create new instance of ${titleOf(typename, fields)}`,
    (args) => instantiateTuple(args[0], args.slice(1)),
  );
  create.defaults = defaults;
  create.code.unit = {
    filename: "<string>",
    globals: dictOf("__name__", `namedtuple_${typename}`, "__builtins__", new PyDict()),
  };
  const make = define(
    "_make",
    "cls, iterable",
    `Make a new ${typename} object from a sequence or iterable`,
    ([cls, iterable]) => {
      const items = toArray(iterable);
      if (items.length !== fields.length) throw typeError(`Expected ${fields.length} arguments, got ${items.length}`);
      return instantiateTuple(cls, items);
    },
  );
  const replace = define(
    "_replace",
    "self, /, **kwds",
    `Return a new ${typename} object replacing specified fields with new values`,
    ([self], [changes]) => replaceFields(self, fields, changes as PyDict),
  );
  return {
    __new__: create,
    _make: classMethodType(make),
    __replace__: replace,
    _replace: replace,
    __repr__: define("__repr__", "self", "The class's name, with each field and its value.", ([self]) => {
      const parts = fields.map((name, position) => `${name}=${repr((self as Value[])[position])}`);
      return `${str(getattr(getattr(self, "__class__"), "__name__"))}(${parts.join(", ")})`;
    }),
    _asdict: define("_asdict", "self", "A new dict from the names of the fields to their values.", ([self]) => {
      const names = toArray(getattr(self, "_fields"));
      return dictOf(
        ...toArray(self)
          .slice(0, names.length)
          .flatMap((item, position) => [names[position], item]),
      );
    }),
    __getnewargs__: define("__getnewargs__", "self", "The fields as a plain tuple, for copying.", ([self]) =>
      tupleFrom(self),
    ),
  };
}

function titleOf(typename: string, fields: string[]): string {
  return `${typename}(${fields.join(", ")}${fields.length === 1 ? "," : ""})`;
}

/** Fills the caches that calls and field reads consult. Changing the class empties them, as it does any others. */
function addShortcuts(type: PyType, fields: string[]): void {
  const construct: OrderedConstructor = (...args) =>
    args.length === fields.length ? allocateTuple(type, args) : type.withKeywords!(args, NO_KEYWORDS);
  construct.bindsLike = getattr(type, "__new__") as PyFunction;
  setConstructor(type, construct);
  for (const [position, name] of fields.entries()) {
    const descriptor = lookupInMro(type, name) as TupleGetter;
    cacheAccessor(type, `$${name}`, function () {
      const item = (this as Value[])[position];
      return item === undefined ? descriptor.read(this) : item;
    });
  }
}

function createNamedTuple(module: PyModule, [name, names]: Value[], [rename, given, owner]: Value[]): Value {
  const listed = strValue(names)?.match(/[^\s,]+/g) ?? (strValue(names) === undefined ? toArray(names) : []);
  const typename = str(name);
  const fields = checkNames(
    typename,
    listed.map((field) => str(field)),
    truth(rename),
  );
  const defaults = given === null ? undefined : toArray(given);
  const required = fields.length - (defaults?.length ?? 0);
  if (required < 0) throw typeError("Got more default values than field names");
  const fieldTuple = tuple(fields.slice());
  const namespace = dictFromRecord({
    __doc__: titleOf(typename, fields),
    __slots__: emptyTuple(),
    _fields: fieldTuple,
    _field_defaults: dictOf(...(defaults ?? []).flatMap((value, position) => [fields[required + position], value])),
    ...methodsOf(module, typename, fields, defaults),
    __match_args__: fieldTuple,
    __module__: owner ?? callerModuleName() ?? "__main__",
  });
  for (const [position, field] of fields.entries())
    namespace.set(field, new TupleGetter(position, `Alias for field number ${position}`));
  const type = typeType(typename, tuple([tupleType]), namespace) as PyType;
  addShortcuts(type, fields);
  return type;
}

export function namedTupleFunction(module: PyModule): PyFunction {
  return pythonFunction(
    module,
    "namedtuple",
    "typename, field_names, *, rename, defaults, module",
    (args, rest) => createNamedTuple(module, args, rest),
    undefined,
    { kwdefaults: dictOf("rename", false, "defaults", null, "module", null) },
  );
}
