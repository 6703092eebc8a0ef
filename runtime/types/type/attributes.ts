// The computed attributes of classes.
import {
  attributeError,
  bindDescriptor,
  emptyTuple,
  field,
  getattr,
  getter,
  infoOf,
  invalidate,
  isCallable,
  isNative,
  linked,
  type Member,
  type Members,
  type PyArray,
  type PyType,
  setClassAttribute,
  setConstructor,
  strValue,
  truth,
  tuple,
  typeError,
  typeName,
  type Value,
} from "../../core/index.ts";
import { PyDict } from "../dict/dict.ts";
import { checkAnnotate, computeAnnotations } from "../function/annotate.ts";
import { docstringOf, documentationOf } from "../function/documentation.ts";
import { textSignature } from "../function/text-signature.ts";
import { mappingProxy } from "../mappingproxy.ts";
import { assignBases } from "./bases.ts";
import { checkClassName } from "./create.ts";

import { moduleOf } from "./names.ts";

export function requireMutable(type: PyType, name: string): void {
  const { immutable, fullName } = infoOf(type);
  if (immutable) throw typeError(`cannot set '${name}' attribute of immutable type '${fullName}'`);
}

/** An attribute that can be assigned on a heap class, but never deleted. */
function permanent(name: string, read: (type: PyType) => Value, write: (type: PyType, value: Value) => void): Member {
  return getter(read, (type: PyType, value) => {
    requireMutable(type, name);
    if (value === undefined)
      throw typeError(`cannot delete '${name}' attribute of immutable type '${infoOf(type).fullName}'`);
    write(type, value);
  });
}

function requireName(type: PyType, attribute: string, value: Value): string {
  const text = strValue(value);
  if (text !== undefined) return text;
  throw typeError(`can only assign string to ${infoOf(type).fullName}.${attribute}, not '${typeName(value)}'`);
}

function asTuple(types: readonly PyType[]): PyArray {
  const items = types as PyType[] as PyArray;
  return items.cls ? items : tuple(items);
}

/** The first of these entries that a heap class has in its own dict, bound to the class. */
function ownEntry(type: PyType, attribute: string, fallback: string): Value | undefined {
  const { immutable, dict, fullName } = infoOf(type);
  if (immutable) throw attributeError(`type object '${fullName}' has no attribute '${attribute}'`, type, attribute);
  const entry = dict.get(dict.has(attribute) ? attribute : fallback);
  return entry === undefined ? undefined : bindDescriptor(entry, undefined, type);
}

function readAnnotations(type: PyType): Value {
  const known = ownEntry(type, "__annotations__", "__annotations_cache__");
  if (known !== undefined) return known;
  const annotate = getattr(type, "__annotate__");
  const values = computeAnnotations(isCallable(annotate) ? annotate : null);
  setClassAttribute(type, "__annotations_cache__", values);
  return values;
}

function writeAnnotations(type: PyType, value: Value | undefined): void {
  requireMutable(type, "__annotations__");
  const { dict } = infoOf(type);
  const key = dict.has("__annotations__") ? "__annotations__" : "__annotations_cache__";
  if (value === undefined && !dict.has(key)) throw attributeError("__annotations__");
  for (const stale of ["__annotations_cache__", "__annotate_func__", "__annotate__"])
    setClassAttribute(type, stale, undefined);
  setClassAttribute(type, key, value);
}

function readAnnotate(type: PyType): Value {
  const known = ownEntry(type, "__annotate__", "__annotate_func__");
  if (known === undefined) setClassAttribute(type, "__annotate_func__", null);
  return known ?? null;
}

function writeAnnotate(type: PyType, value: Value | undefined): void {
  requireMutable(type, "__annotate__");
  checkAnnotate(value);
  setClassAttribute(type, "__annotate_func__", value);
  if (value !== null) setClassAttribute(type, "__annotations_cache__", undefined);
}

function setAbstractMethods(type: PyType, names: Value | undefined): void {
  const info = infoOf(type);
  if (names === undefined && !info.dict.has("__abstractmethods__")) throw attributeError("__abstractmethods__");
  info.abstractMethods = names !== undefined && truth(names) ? names : undefined;
  setClassAttribute(type, "__abstractmethods__", names);
  setConstructor(type, undefined);
}

function required(value: Value | undefined, name: string): Value {
  if (value === undefined) throw attributeError(name);
  return value;
}

export const classAttributes = (): Members =>
  linked({
    __name__: permanent(
      "__name__",
      (type) => infoOf(type).name,
      (type, value) => {
        infoOf(type).name = infoOf(type).fullName = checkClassName(requireName(type, "__name__", value));
        invalidate(type, "__name__");
      },
    ),
    __qualname__: permanent(
      "__qualname__",
      (type) => infoOf(type).qualname,
      (type, value) => (infoOf(type).qualname = requireName(type, "__qualname__", value)),
    ),
    __module__: permanent(
      "__module__",
      (type) => required(moduleOf(type), "__module__"),
      (type, value) => {
        setClassAttribute(type, "__firstlineno__", undefined);
        setClassAttribute(type, "__module__", value);
      },
    ),
    __doc__: permanent(
      "__doc__",
      (type) => {
        const { spec, dict } = infoOf(type);
        return spec
          ? (docstringOf({ name: infoOf(type).fullName }) ?? spec.doc ?? null)
          : bindDescriptor(dict.get("__doc__") ?? null, undefined, type);
      },
      (type, value) => setClassAttribute(type, "__doc__", value),
    ),
    __type_params__: permanent(
      "__type_params__",
      (type) =>
        infoOf(type).spec || !infoOf(type).dict.has("__type_params__")
          ? emptyTuple()
          : (infoOf(type).dict.get("__type_params__") as Value),
      (type, value) => setClassAttribute(type, "__type_params__", value),
    ),
    __bases__: permanent("__bases__", (type) => asTuple(infoOf(type).bases), assignBases),
    __base__: field((type: PyType) => infoOf(type).base ?? null),
    __mro__: getter((type: PyType) => (infoOf(type).mro.length > 0 ? asTuple(infoOf(type).mro) : null)),
    __dict__: getter((type: PyType) => mappingProxy(new PyDict(infoOf(type).dict))),

    __text_signature__: getter((type: PyType) => {
      const { spec, dict, base } = infoOf(type);
      if (base === undefined) return "()";
      const documented = spec && documentationOf({ name: infoOf(type).fullName })?.[1];
      if (documented !== undefined) return documented;
      const declared = [dict.get("__init__"), dict.get("__new__")].find((entry) => entry !== undefined) ?? null;
      if (!spec || !isNative(declared) || (declared.native.signature.varargs && declared.native.signature.varkw))
        return null;
      return textSignature({ ...declared.native, name: "", receivers: 0 });
    }),
    __abstractmethods__: getter(
      (type: PyType) =>
        required(infoOf(type).spec ? undefined : infoOf(type).dict.get("__abstractmethods__"), "__abstractmethods__"),
      setAbstractMethods,
    ),
    __annotations__: getter(readAnnotations, writeAnnotations),
    __annotate__: getter(readAnnotate, writeAnnotate),
  });
