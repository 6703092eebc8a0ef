// Finding a class's fields among its annotations.
import {
  type Annotation,
  callWith,
  delattr,
  findattr,
  getattr,
  infoOf,
  isError,
  type PyType,
  readOwn,
  repr,
  setattr,
  str,
  strValue,
  truth,
  typeError,
  typeOf,
  type Value,
  valueError,
} from "../core/index.ts";
import { unlinked } from "../core/linking.ts";
import { nameErrorType } from "../exceptions/types.ts";
import { host } from "../modules/host.ts";
import { importIfIncluded } from "../modules/left-out.ts";
import { sysModules } from "../modules/registry.ts";
import { SlotDescriptor } from "../types/descriptors/slot.ts";
import { PyDict } from "../types/dict/dict.ts";
import { type AnnotateFunction, resolveStrictly } from "../types/function/annotate.ts";
import { CLASS_VARIABLE, Field, FIELD, INIT_VARIABLE, InitVar, initVarType, KW_ONLY, MISSING } from "./field.ts";

const FORWARDREF = 3;

export function fieldsIn(table: Value): Field[] {
  return Array.from((table as PyDict).values()) as Field[];
}

export function moduleOf(cls: PyType): Value | undefined {
  return sysModules().get(getattr(cls, "__module__"));
}

function compiledAnnotations(cls: PyType): readonly Annotation[] {
  return (findattr(cls, "__annotate__") as AnnotateFunction | null | undefined)?.entries?.() ?? [];
}

export function evaluateOrQuote([, source, evaluate]: Annotation): Value {
  try {
    return evaluate(resolveStrictly);
  } catch {
    return source;
  }
}

/** One that cannot be evaluated yet is a forward reference, or its source text in a build without annotationlib. */
export function annotationsOf(cls: PyType): PyDict {
  try {
    return getattr(cls, "__annotations__") as PyDict;
  } catch (error) {
    if (host.find("annotationlib", [])) {
      const library = importIfIncluded("annotationlib");
      const format = (getattr(library, "Format") as PyType)(FORWARDREF);
      return callWith(getattr(library, "get_annotations"), [cls], new Map([[unlinked("format"), format]])) as PyDict;
    }
    if (!isError(error, nameErrorType)) throw error;
    return new PyDict(new Map(compiledAnnotations(cls).map((entry) => [entry[0], evaluateOrQuote(entry)])));
  }
}

/** What the leading name of a string annotation means, as far as that is one of the markers. */
function leadingObject(cls: PyType, text: string): Value {
  const [, prefix, name] = /^(?:\s*(\w+)\s*\.)?\s*(\w+)/.exec(text) ?? [];
  let scope = moduleOf(cls);
  if (scope && prefix) {
    scope = readOwn(scope, prefix);
    if (scope !== sysModules().get("typing") && scope !== sysModules().get("dataclasses")) return null;
  }
  return (scope && name && readOwn(scope, name)) ?? null;
}

function kindOf(cls: PyType, annotation: Value): Value {
  const text = strValue(annotation);
  const marker = text === undefined ? annotation : leadingObject(cls, text);
  if (marker === KW_ONLY) return KW_ONLY;
  if (marker === initVarType || marker instanceof InitVar) return INIT_VARIABLE;
  const typing = sysModules().get("typing");
  const classVar = typing && readOwn(typing, "ClassVar");
  return classVar && (marker === classVar || findattr(marker, "__origin__") === classVar) ? CLASS_VARIABLE : FIELD;
}

function describeField(cls: PyType, name: string, type: Value, kind: Value, keywordOnly: Value): Field {
  const given = findattr(cls, name);
  const field = given instanceof Field ? given : new Field(given instanceof SlotDescriptor ? MISSING : given);
  const values = Object.assign(field.values, { name, type, _field_type: kind });
  if (kind !== FIELD && values.default_factory !== MISSING)
    throw typeError(`field ${name} cannot have a default factory`);
  if (kind === CLASS_VARIABLE) {
    if (values.kw_only !== MISSING) throw typeError(`field ${name} is a ClassVar but specifies kw_only`);
  } else if (values.kw_only === MISSING) values.kw_only = keywordOnly;
  if (kind === FIELD && getattr(getattr(values.default, "__class__"), "__hash__") === null) {
    throw valueError(
      `mutable default ${str(typeOf(values.default))} for field ${name} is not allowed: use default_factory`,
    );
  }
  return field;
}

function ownFields(cls: PyType, annotations: PyDict, allKeywordOnly: Value): Field[] {
  const compiled = compiledAnnotations(cls);
  const fields: Field[] = [];
  let isPastMarker = false;
  for (const [key, type] of annotations.entries()) {
    const kind = kindOf(cls, type);
    if (kind === KW_ONLY) {
      if (isPastMarker) throw typeError(`${repr(key)} is KW_ONLY, but KW_ONLY has already been specified`);
      isPastMarker = true;
      continue;
    }
    const field = describeField(cls, str(key), type, kind, isPastMarker || allKeywordOnly);
    field.annotation = compiled.findLast(([name]) => name === key);
    fields.push(field);
  }
  return fields;
}

/** The inherited fields and then the class's own, by name. Each `field()` in the class gives way to its default. */
export function collectFields(cls: PyType, allKeywordOnly: Value, frozen: boolean): PyDict {
  const table = new PyDict();
  const frozenBases = new Set<boolean>();
  for (const base of infoOf(cls).mro.slice(1).reverse()) {
    const inherited = findattr(base, "__dataclass_fields__") ?? null;
    if (inherited === null) continue;
    for (const field of fieldsIn(inherited)) table.set(field.name, field);
    frozenBases.add(truth(getattr(getattr(base, "__dataclass_params__"), "frozen")));
  }
  const annotations = annotationsOf(cls);
  for (const field of ownFields(cls, annotations, allKeywordOnly)) {
    table.set(field.name, field);
    if (!(findattr(cls, field.name) instanceof Field)) continue;
    if (field.values.default === MISSING) delattr(cls, field.name);
    else setattr(cls, field.name, field.values.default);
  }
  for (const [name, value] of infoOf(cls).dict) {
    if (value instanceof Field && !annotations.has(name))
      throw typeError(`${repr(name)} is a field but has no type annotation`);
  }
  if (frozenBases.has(!frozen)) {
    throw typeError(
      `cannot inherit ${frozen ? "frozen dataclass from a non-" : "non-frozen dataclass from a "}frozen one`,
    );
  }
  return table;
}

/** `dataclasses.fields`: without the ClassVars and InitVars. */
export function realFields(owner: Value): Field[] {
  const table = findattr(owner, "__dataclass_fields__");
  if (table === undefined) throw typeError("must be called with a dataclass type or instance");
  return fieldsIn(table).filter(({ values }) => values._field_type === FIELD);
}
