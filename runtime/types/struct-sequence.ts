// Builtin tuples with named fields, such as `os.stat_result`. Fields past the visible ones are attributes only.
import {
  builtinType,
  constructor,
  field as structField,
  isIterable,
  type Keywords,
  linked,
  type Members,
  method,
  type PyArray,
  type PyType,
  repr,
  toArray,
  tuple,
  typeError,
  type Value,
} from "../core/index.ts";
import { dictOf, PyDict } from "./dict/dict.ts";
import { allocateTuple, tupleType } from "./tuple/type.ts";

type StructSequence = PyArray & { fields: Value[] };

/**
 * Call the type with an array of the values to make an instance. A visible field whose name comes again has no name of
 * its own: it is another form of that later field, and stands in where that one is not given.
 */
export function structSequenceType(name: string, fields: readonly string[], visibleCount = fields.length): PyType {
  const visible = fields.slice(0, visibleCount);
  const namedFields = visible.filter((field, index) => fields.lastIndexOf(field) === index);

  function instance(cls: PyType, values: Value[]): StructSequence {
    const self = allocateTuple(cls, values.slice(0, visibleCount)) as StructSequence;
    self.fields = values;
    return self;
  }

  function create(cls: PyType, sequence: Value, named: Value = new PyDict()): StructSequence {
    if (!isIterable(sequence)) throw typeError("constructor requires a sequence");
    const values = toArray(sequence);
    if (!(named instanceof PyDict)) throw typeError(`${name}() takes a dict as second arg, if any`);
    if (values.length < visibleCount || values.length > fields.length) {
      const limit = values.length < visibleCount ? `an at least ${visibleCount}` : `an at most ${fields.length}`;
      const expected = visibleCount === fields.length ? `a ${visibleCount}` : limit;
      throw typeError(`${name}() takes ${expected}-sequence (${values.length}-sequence given)`);
    }
    const rest = fields.slice(values.length);
    if (named.size > rest.filter((field) => named.has(field)).length)
      throw typeError(`${name}() got duplicate or unexpected field name(s)`);
    return instance(cls, [
      ...values,
      ...rest.map((field) => named.get(field) ?? values[fields.indexOf(field)] ?? null),
    ]);
  }

  function replace(self: StructSequence, changes: Keywords): StructSequence {
    if (namedFields.length < visibleCount)
      throw typeError(`__replace__() is not supported for ${name} because it has unnamed field(s)`);
    const unknown = [...changes.keys()].filter((field) => !fields.includes(field));
    if (unknown.length > 0) throw typeError(`got unexpected field name(s): ${repr(unknown)}`);
    const values = fields.map((field, index) =>
      changes.has(field) ? (changes.get(field) as Value) : self.fields[index],
    );
    return instance(self.cls!, values);
  }

  const members = (): Members =>
    linked({
      __new__: constructor("sequence, dict?", create),
      __repr__: method(
        "",
        (self: StructSequence) =>
          `${name}(${visible.map((field, index) => `${field}=${repr(self[index])}`).join(", ")})`,
      ),
      __reduce__: method("", (self: StructSequence) => {
        const hidden = fields.flatMap((field, index) => (index < visibleCount ? [] : [field, self.fields[index]]));
        return tuple([self.cls!, tuple([tuple(self.slice()), dictOf(...hidden)])]);
      }),
      __replace__: method("**changes", replace),
      __match_args__: tuple(namedFields.slice()),
      n_fields: fields.length,
      n_sequence_fields: visibleCount,
      n_unnamed_fields: visibleCount - namedFields.length,
    });
  const getters = (): Members =>
    Object.fromEntries(
      fields.map((field, index) => [field, structField((self: StructSequence) => self.fields[index])]),
    );
  return builtinType(name, () => ({ bases: [tupleType], final: true, members: [members(), getters()] }));
}
