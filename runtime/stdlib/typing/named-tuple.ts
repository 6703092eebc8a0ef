// `NamedTuple`.
import {
  attributeError,
  builtin,
  builtinType,
  callable,
  callMethod,
  callWith,
  computed,
  constructor,
  findattr,
  getattr,
  getitem,
  linked,
  type Members,
  type PyArray,
  type PyModule,
  type PyType,
  setattr,
  str,
  toArray,
  tuple,
  typeError,
  typeOf,
  type Value,
} from "../../core/index.ts";
import { pythonFunction } from "../../core/python-function.ts";
import { deprecationWarningType } from "../../exceptions/types.ts";
import { warn } from "../../exceptions/warn.ts";
import { callerModuleName } from "../../host/scripts.ts";
import { importModule } from "../../modules/index.ts";
import { unpack } from "../../statements/unpacking.ts";
import { FORWARDREF } from "../../types/annotations/formats.ts";
import { ClassMethod } from "../../types/descriptors/method-decorators.ts";
import { dictOf, PyDict } from "../../types/dict/dict.ts";
import { tupleType } from "../../types/tuple/type.ts";
import { announceName } from "../../types/type/create.ts";
import { typeType } from "../../types/type/type.ts";
import { genericType, subscriptClass } from "../../types/typing/generic.ts";
import { NoDefault } from "../../types/typing/no-default.ts";
import { checkType } from "../../types/typing/type-check.ts";
import { annotateWith, type FieldReader, fieldReader, standAsBase, warnOfNoFields } from "./fields.ts";

const RESERVED = /^(__(new|init|slots|getnewargs)__|_(fields|field_defaults|make|replace|asdict|source))$/;
const NOT_COPIED = /^__(module|name|annotations|annotate|annotate_func|annotations_cache)__$/;

let typing: PyModule;
let root: PyType;

function checkField(type: Value, name: Value): Value {
  return checkType(type, `field ${str(name)} annotation must be a type`);
}

function makeClass(name: Value, fields: Value[], read: FieldReader, module: Value, defaults: Value[]): PyType {
  const options = new Map<string, Value>([
    ["defaults", defaults],
    ["module", module],
  ]);
  const made = callWith(getattr(importModule("collections"), "namedtuple"), [name, fields], options) as PyType;
  const annotate = annotateWith(typing, read);
  for (const target of [made, getattr(made, "__new__")]) setattr(target, "__annotate__", annotate);
  return made;
}

function defaultsOf(fields: Value[], namespace: PyDict): Value[] {
  const defaulted: Value[] = [];
  for (const name of fields) {
    if (namespace.has(name)) defaulted.push(name);
    else if (defaulted.length > 0) {
      const earlier = `field${defaulted.length > 1 ? "s" : ""} ${defaulted.map((other) => str(other)).join(", ")}`;
      throw typeError(`Non-default namedtuple field ${str(name)} cannot follow default ${earlier}`);
    }
  }
  return defaulted.map((name) => namespace.get(name) as Value);
}

function fromClassBody(_meta: PyType, name: Value, bases: PyArray, namespace: PyDict): Value {
  if (namespace.has("__classcell__")) {
    throw typeError("uses of super() and __class__ are unsupported in methods of NamedTuple subclasses");
  }
  if (bases.some((base) => base !== root && base !== genericType))
    throw typeError("can only inherit from a NamedTuple type and Generic");
  const read = fieldReader(namespace, checkField);
  const fields = [...read(FORWARDREF).keys()];
  const made = makeClass(name, fields, read, getitem(namespace, "__module__"), defaultsOf(fields, namespace));
  const generic = bases.includes(genericType);
  if (bases.length > 1) setattr(made, "__bases__", tuple(bases.map((base) => (base === root ? tupleType : base))));
  if (generic)
    setattr(made, "__class_getitem__", new ClassMethod(builtin("__class_getitem__", "cls, args", subscriptClass)));
  for (const [key, value] of namespace.entries() as Iterable<[string, Value]>) {
    if (RESERVED.test(key)) throw attributeError(`Cannot overwrite NamedTuple attribute ${key}`);
    if (NOT_COPIED.test(key)) continue;
    if (!fields.includes(key)) setattr(made, key, value);
    const setName = findattr(typeOf(value), "__set_name__");
    if (setName !== undefined) announceName(made, key, value, callable(setName));
  }
  if (generic) callMethod(made, "__init_subclass__");
  return made;
}

const namedTupleMetaType: PyType = builtinType("typing.NamedTupleMeta", () => ({
  heap: true,
  bases: [typeType],
  members: { __new__: constructor("typename, bases, ns", fromClassBody) },
}));

function pairsOf(name: Value, fields: Value, keywords: PyDict): Value[][] {
  if (keywords.size === 0) {
    if (fields !== null && fields !== NoDefault) return toArray(fields).map((pair) => unpack(pair, 2));
    warnOfNoFields("NamedTuple", name, fields, "[]");
  } else if (fields === null) {
    throw typeError("Cannot pass `None` as the 'fields' parameter and also specify fields using keyword arguments");
  } else if (fields !== NoDefault)
    throw typeError("Either list of fields or keywords can be provided to NamedTuple, not both");
  else {
    warn(
      deprecationWarningType,
      "Creating NamedTuple classes using keyword arguments is deprecated and will be disallowed in Python 3.15. " +
        "Use the class-based or functional syntax instead.",
    );
  }
  return [...keywords.entries()];
}

function makeFactory(module: PyModule): Value {
  const fromCall = ([name, fields]: Value[], [keywords]: Value[]): Value => {
    const pairs = pairsOf(name, fields, keywords as PyDict);
    const types = new PyDict();
    for (const [field, type] of pairs) types.set(field, checkField(type, field));
    const read = fieldReader(dictOf("__annotations__", types), checkField);
    const made = makeClass(
      name,
      pairs.map(([field]) => field),
      read,
      callerModuleName() ?? "__main__",
      [],
    );
    setattr(made, "__orig_bases__", tuple([factory]));
    return made;
  };
  const factory = pythonFunction(module, "NamedTuple", "typename, fields, /, **kwargs", fromCall, [NoDefault]);
  typing = module;
  root = standAsBase(factory, namedTupleMetaType);
  return factory;
}

export const namedTuples = (module: PyModule): Members =>
  linked({ NamedTuple: computed(() => makeFactory(module)), NamedTupleMeta: namedTupleMetaType });
