// `types`.
import {
  call,
  callWith,
  emptyTuple,
  findattr,
  func,
  getattr,
  infoOf,
  isTuple,
  isType,
  linked,
  type Members,
  nativeModule,
  type PyType,
  repr,
  setitem,
  str,
  toArray,
  tuple,
  typeError,
  typeName,
  type Value,
} from "../../core/index.ts";
import { deferMembers, definedIn } from "../../core/module-members.ts";
import { importModule } from "../../modules/index.ts";
import { PyDict, updateDict } from "../../types/dict/dict.ts";
import { chooseMetaclass, resolveBases } from "../../types/type/build-class.ts";
import { winningMetaclass } from "../../types/type/create.ts";
import { builtinTypes } from "./builtin-types.ts";

function resolved(bases: Value): Value {
  const items = isTuple(bases) ? bases : tuple(toArray(bases));
  const result = resolveBases(items);
  return result === items ? bases : result;
}

function prepareClass(
  name: Value,
  bases: Value = emptyTuple(),
  given: Value = null,
): [meta: Value, namespace: Value, keywords: PyDict] {
  const keywords = new PyDict();
  if (given !== null) updateDict(keywords, given);
  const meta = chooseMetaclass(keywords.get("metaclass"), toArray(bases));
  keywords.delete("metaclass");
  const prepare = findattr(meta, "__prepare__");
  return [
    meta,
    prepare === undefined ? new PyDict() : callWith(prepare, [name, bases], asKeywords(keywords)),
    keywords,
  ];
}

function asKeywords(dict: PyDict): Map<string, Value> {
  return new Map([...dict.entries()].map(([key, value]) => [str(key), value]));
}

function newClass(name: Value, written: Value = emptyTuple(), given?: Value, body: Value = null): Value {
  const bases = resolved(written);
  const [meta, namespace, keywords] = prepareClass(name, bases, given);
  if (body !== null) call(body, namespace);
  if (bases !== written) setitem(namespace, "__orig_bases__", written);
  // CPython names the module whose code calls the metaclass, and there that is this one.
  if (namespace instanceof PyDict && !namespace.has("__module__") && isType(meta)) namespace.set("__module__", "types");
  return callWith(meta, [name, bases, namespace], asKeywords(keywords));
}

function originalBases(type: Value): Value {
  if (!isType(type)) throw typeError(`Expected an instance of type, not ${repr(typeName(type))}`);
  return infoOf(type).dict.get("__orig_bases__") ?? getattr(type, "__bases__");
}

const classMaking = (): Members =>
  linked({
    new_class: func("name, bases?, kwds?, exec_body?", newClass),
    prepare_class: func("name, bases?, kwds?", (name: Value, bases?: Value, given?: Value) =>
      tuple(prepareClass(name, bases, given)),
    ),
    resolve_bases: func("bases", resolved),
    get_original_bases: func("cls, /", originalBases),
    _calculate_meta: func("meta, bases", (meta: Value, bases: Value) =>
      winningMetaclass(meta as PyType, toArray(bases)),
    ),
  });

const inPython = (): Members =>
  linked({
    DynamicClassAttribute: definedIn(() => importModule("_dynamic_class_attribute")),
    coroutine: definedIn(() => importModule("_generator_coroutines")),
    _GeneratorWrapper: definedIn(() => importModule("_generator_coroutines")),
  });

export default nativeModule("types", (module) => {
  const tables = [builtinTypes(), classMaking(), inPython()];
  const names = tables.flatMap((table) => Object.keys(table)).filter((name) => !name.startsWith("_"));
  return [{ __all__: names }, tables[0], tables[1], deferMembers(module, tables[2])];
});
