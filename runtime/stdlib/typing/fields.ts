// What `NamedTuple` and `TypedDict` share: a class body's annotations become fields.
import {
  builtin,
  findName,
  intValue,
  newError,
  type PyFunction,
  type PyModule,
  type PyType,
  NO_KEYWORDS,
  repr,
  setattr,
  str,
  tuple,
  type Value,
} from "../../core/index.ts";
import { pythonFunction } from "../../core/python-function.ts";
import { deprecationWarningType, notImplementedErrorType } from "../../exceptions/types.ts";
import { warn } from "../../exceptions/warn.ts";
import {
  annotateOfNamespace,
  annotationsToString,
  callAnnotate,
  FORWARDREF,
  STRING,
  VALUE,
} from "../../types/annotations/formats.ts";
import { dictOf, PyDict, updateDict } from "../../types/dict/dict.ts";
import { createClass } from "../../types/type/create.ts";

/** Gives the fields in a format. */
export type FieldReader = (format: Value) => PyDict;

export function fieldReader(
  namespace: Value,
  check: (type: Value, name: Value) => Value,
  owner: Value = null,
): FieldReader {
  const written = findName(namespace, "__annotations__");
  const annotate = written === undefined ? annotateOfNamespace(namespace) : null;
  return (format) => {
    const known = [VALUE, FORWARDREF, STRING].includes(intValue(format) as number);
    if (annotate === null && !known) throw newError(notImplementedErrorType, format);
    const fields = new PyDict();
    updateDict(fields, annotate === null ? (written ?? fields) : callAnnotate(annotate, format, owner));
    if (intValue(format) === STRING) return annotationsToString(fields);
    for (const [name, type] of Array.from(fields.entries())) fields.set(name, check(type, name));
    return fields;
  };
}

export function annotateWith(module: PyModule, read: FieldReader): Value {
  return pythonFunction(module, "__annotate__", "format, /", ([format]) => read(format));
}

/** Lets a factory function stand among a class's bases, for a class whose metaclass then takes over. */
export function standAsBase(factory: PyFunction, meta: PyType): PyType {
  const base = createClass(meta, [factory.code.name, tuple([]), dictOf("__module__", "typing")], NO_KEYWORDS) as PyType;
  setattr(
    factory,
    "__mro_entries__",
    builtin("__mro_entries__", "bases", () => tuple([base])),
  );
  return base;
}

export function warnOfNoFields(factory: string, name: Value, fields: Value, empty: "[]" | "{}"): void {
  warn(
    deprecationWarningType,
    `${fields === null ? "Passing `None` as" : "Failing to pass a value for"} the 'fields' parameter is deprecated and will ` +
      `be disallowed in Python 3.15. To create a ${factory} class with 0 fields using the functional syntax, pass an empty ` +
      `${empty === "[]" ? "list" : "dictionary"}, e.g. \`${str(name)} = ${factory}(${repr(name)}, ${empty})\`.`,
  );
}
