// `TypedDict`.
import {
  builtinType,
  computed,
  constructor,
  findattr,
  func,
  getattr,
  hasType,
  isSubtype,
  linked,
  type Members,
  method,
  NO_KEYWORDS,
  type PyArray,
  type PyModule,
  type PyType,
  repr,
  setattr,
  toArray,
  truth,
  tuple,
  typeError,
  typeOf,
  type Value,
} from "../../core/index.ts";
import { pythonFunction } from "../../core/python-function.ts";
import { callerModuleName } from "../../host/scripts.ts";
import { callAnnotate, FORWARDREF } from "../../types/annotations/formats.ts";
import { dictOf, PyDict, updateDict } from "../../types/dict/dict.ts";
import { dictType } from "../../types/dict/type.ts";
import { frozensetOf } from "../../types/set/set.ts";
import { createClass } from "../../types/type/create.ts";
import { typeType } from "../../types/type/type.ts";
import { genericType } from "../../types/typing/generic.ts";
import { NoDefault } from "../../types/typing/no-default.ts";
import { isSubscripted, type Subscripted } from "../../types/typing/subscripted-alias.ts";
import { checkType } from "../../types/typing/type-check.ts";
import { annotateWith, fieldReader, standAsBase, warnOfNoFields } from "./fields.ts";
import { isAnnotated } from "./forms.ts";

let typing: PyModule;
let root: PyType;

function hasQualifier(type: Value, qualifier: RegExp): boolean {
  if (!isSubscripted(type)) return false;
  return (
    type.isOf(qualifier) ||
    ((type.isOf(/^((Not)?Required|ReadOnly)$/) || isAnnotated(type)) &&
      hasQualifier((type as Subscripted).args[0], qualifier))
  );
}

function classifyKeys(made: Value, parents: Value[], fields: PyDict, total: Value): void {
  const required = new Map<Value, boolean>();
  const inherited = (name: string): Set<Value> => new Set(parents.flatMap((parent) => toArray(getattr(parent, name))));
  const [readOnly, mutable] = [inherited("__readonly_keys__"), inherited("__mutable_keys__")];
  for (const parent of parents) {
    for (const key of toArray(getattr(parent, "__required_keys__"))) required.set(key, true);
    for (const key of toArray(getattr(parent, "__optional_keys__"))) required.set(key, false);
  }
  for (const [key, type] of fields.entries()) {
    required.set(key, hasQualifier(type, /^Required$/) || (!hasQualifier(type, /^NotRequired$/) && truth(total)));
    if (!hasQualifier(type, /^ReadOnly$/)) {
      mutable.add(key);
      readOnly.delete(key);
    } else if (mutable.has(key)) throw typeError(`Cannot override mutable key ${repr(key)} with read-only key`);
    else readOnly.add(key);
  }
  setattr(made, "__required_keys__", frozensetOf([...required.keys()].filter((key) => required.get(key))));
  setattr(made, "__optional_keys__", frozensetOf([...required.keys()].filter((key) => !required.get(key))));
  setattr(made, "__readonly_keys__", frozensetOf([...readOnly]));
  setattr(made, "__mutable_keys__", frozensetOf([...mutable]));
  setattr(made, "__total__", total);
}

function createTypedDict(_meta: PyType, name: Value, bases: PyArray, namespace: Value, total: Value = true): Value {
  if (bases.some((base) => base !== genericType && typeOf(base) !== typedDictMetaType)) {
    throw typeError("cannot inherit from both a TypedDict type and a non-TypedDict base class");
  }
  const body = new PyDict();
  updateDict(body, namespace);
  const eager = body.delete("__annotations__");
  const generic = bases.some((base) => isSubtype(base as PyType, genericType));
  const made = createClass(
    typedDictMetaType,
    [name, tuple(generic ? [genericType, dictType] : [dictType]), body],
    NO_KEYWORDS,
  );
  if (findattr(made, "__orig_bases__") === undefined) setattr(made, "__orig_bases__", bases);
  const position = { module: getattr(made, "__module__"), owner: eager ? made : null };
  const complaint = "TypedDict('Name', {f0: t0, f1: t1, ...}); each t must be a type";
  const readOwn = fieldReader(namespace, (type) => checkType(type, complaint, position), made);
  const parents = bases.filter((base) => base !== genericType && base !== root);
  classifyKeys(made, parents, readOwn(FORWARDREF), total);
  const readAll = (format: Value): PyDict => {
    const fields = new PyDict();
    for (const parent of parents) {
      const annotate = getattr(parent, "__annotate__");
      if (annotate !== null) updateDict(fields, callAnnotate(annotate, format, parent));
    }
    updateDict(fields, readOwn(format));
    return fields;
  };
  setattr(made, "__annotate__", annotateWith(typing, readAll));
  return made;
}

function refuseCheck(): never {
  throw typeError("TypedDict does not support instance and class checks");
}

const typedDictMetaType: PyType = builtinType("typing._TypedDictMeta", () => ({
  heap: true,
  bases: [typeType],
  members: {
    __new__: constructor("name, bases, ns, total?", createTypedDict),
    __call__: dictType,
    __subclasscheck__: method("other", refuseCheck),
    __instancecheck__: method("other", refuseCheck),
  },
}));

function makeFactory(module: PyModule): Value {
  const fromCall = ([name, fields]: Value[], [total]: Value[]): Value => {
    const types = new PyDict();
    if (fields === null || fields === NoDefault) warnOfNoFields("TypedDict", name, fields, "{}");
    else updateDict(types, fields);
    const namespace = dictOf("__annotations__", types, "__module__", callerModuleName() ?? "__main__");
    const made = createTypedDict(typedDictMetaType, name, tuple([]), namespace, total);
    setattr(made, "__orig_bases__", tuple([factory]));
    return made;
  };
  const factory = pythonFunction(module, "TypedDict", "typename, fields, /, *, total", fromCall, [NoDefault], {
    kwdefaults: dictOf("total", true),
  });
  typing = module;
  root = standAsBase(factory, typedDictMetaType);
  return factory;
}

export const typedDicts = (module: PyModule): Members =>
  linked({
    TypedDict: computed(() => makeFactory(module)),
    is_typeddict: func("tp", (type: Value) => hasType(type, typedDictMetaType)),
    _TypedDictMeta: typedDictMetaType,
  });
