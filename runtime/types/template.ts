// Template strings (PEP 750).
import {
  builtinType,
  classMethod,
  constructor,
  getattr,
  getter,
  iteratorType,
  type Keywords,
  linked,
  type Members,
  method,
  type PyArray,
  type PyType,
  repr,
  strValue,
  tuple,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../core/index.ts";
import { PyIterator, PyObject } from "../core/values.ts";
import { host, importModule } from "../modules/index.ts";
import { genericAlias } from "./generic-alias.ts";
import { stringArgument } from "./str/arguments.ts";

export class PyInterpolation extends PyObject {
  declare readonly value: Value;
  declare readonly expression: string;
  declare readonly conversion: string | null;
  declare readonly formatSpec: string;

  constructor(value: Value, expression: string, conversion: string | null, formatSpec: string) {
    super();
    this.value = value;
    this.expression = expression;
    this.conversion = conversion;
    this.formatSpec = formatSpec;
  }

  get cls(): PyType {
    return interpolationType;
  }
}

export class PyTemplate extends PyObject {
  /** A tuple, one longer than `interpolations`. One literal always has the same one. */
  declare readonly strings: PyArray;
  /** A tuple. */
  declare readonly interpolations: PyInterpolation[];

  constructor(strings: PyArray, interpolations: Value[]) {
    super();
    this.strings = strings;
    this.interpolations = tuple(interpolations) as PyInterpolation[];
  }

  get cls(): PyType {
    return templateType;
  }
}

export function template(strings: PyArray, interpolations: Value[]): PyTemplate {
  return new PyTemplate(strings, interpolations);
}

export function interpolation(
  value: Value,
  expression: string,
  conversion: string | null,
  formatSpec: string,
): PyInterpolation {
  return new PyInterpolation(value, expression, conversion, formatSpec);
}

function newInterpolation(
  _: PyType,
  value: Value,
  expression: Value = "",
  conversion: Value = null,
  spec: Value = "",
): Value {
  const source = stringArgument(expression, "Interpolation() argument 'expression'");
  const letter = conversion === null ? null : stringArgument(conversion, "Interpolation() argument 'conversion'");
  if (letter !== null && !/^[sar]$/.test(letter))
    throw valueError("Interpolation() argument 'conversion' must be one of 's', 'a' or 'r'");
  return interpolation(value, source, letter, stringArgument(spec, "Interpolation() argument 'format_spec'"));
}

function fieldsOf(self: PyInterpolation): PyArray {
  return tuple([self.value, self.expression, self.conversion, self.formatSpec]);
}

const draftInterpolation = (): Members =>
  linked({
    expr: getter((self: PyInterpolation) => self.expression),
    conv: getter((self: PyInterpolation) => self.conversion),
  });

const interpolationType: PyType = builtinType(
  "string.templatelib.Interpolation",
  () => ({
    final: true,
    members: [
      linked({
        __new__: constructor("value, expression?, conversion?, format_spec?", newInterpolation),
        __repr__: method("", (self: PyInterpolation) => `Interpolation${repr(fieldsOf(self))}`),
        __reduce__: method("", (self: PyInterpolation) => tuple([interpolationType, fieldsOf(self)])),
        __class_getitem__: classMethod("object, /", genericAlias),
        __match_args__: tuple(["value", "expression", "conversion", "format_spec"]),
        value: getter((self: PyInterpolation) => self.value),
        expression: getter((self: PyInterpolation) => self.expression),
        conversion: getter((self: PyInterpolation) => self.conversion),
        format_spec: getter((self: PyInterpolation) => self.formatSpec),
      }),
      host.strict ? {} : draftInterpolation(),
    ],
  }),
  PyInterpolation,
);

/** Strings and interpolations in turn, with the empty strings. */
function partsOf({ strings, interpolations }: PyTemplate): Value[] {
  return strings.flatMap((text, position) =>
    position < interpolations.length ? [text, interpolations[position]] : [text],
  );
}

function fromParts(parts: Value[]): PyTemplate {
  const strings = [""];
  for (const part of parts) {
    const text = strValue(part);
    if (part instanceof PyInterpolation) strings.push("");
    else if (text !== undefined) strings[strings.length - 1] += text;
    else throw typeError(`Template.__new__ *args need to be of type 'str' or 'Interpolation', got ${typeName(part)}`);
  }
  return template(
    tuple(strings),
    parts.filter((part) => part instanceof PyInterpolation),
  );
}

class TemplateIterator extends PyIterator {
  declare private readonly remaining: Value[];

  constructor(source: PyTemplate) {
    super();
    this.remaining = partsOf(source)
      .filter((part) => part !== "")
      .reverse();
  }

  get cls(): PyType {
    return templateIteratorType;
  }

  next(): Value | undefined {
    return this.remaining.pop();
  }
}

const templateIteratorType: PyType = iteratorType("string.templatelib.TemplateIter", TemplateIterator);

const draftTemplate = (): Members => linked({ args: getter((self: PyTemplate) => tuple(partsOf(self))) });

export const templateType: PyType = builtinType(
  "string.templatelib.Template",
  () => ({
    final: true,
    concatenates: true,
    members: [
      linked({
        __new__: constructor("*args, **kwargs", (_: PyType, parts: Value[], keywords: Keywords) => {
          if (keywords.size > 0) throw typeError("Template.__new__ only accepts *args arguments");
          return fromParts(parts);
        }),
        __repr__: method(
          "",
          (self: PyTemplate) => `Template(strings=${repr(self.strings)}, interpolations=${repr(self.interpolations)})`,
        ),
        __iter__: method("", (self: PyTemplate) => new TemplateIterator(self)),
        __add__: method("value, /", (self: PyTemplate, other: Value) => {
          if (other instanceof PyTemplate) return fromParts([...partsOf(self), ...partsOf(other)]);
          throw typeError(`can only concatenate ${typeName(self)} (not "${typeName(other)}") to ${typeName(self)}`);
        }),
        __reduce__: method("", (self: PyTemplate) =>
          tuple([
            getattr(importModule("string.templatelib"), "_template_unpickle"),
            tuple([self.strings, self.interpolations]),
          ]),
        ),
        __class_getitem__: classMethod("object, /", genericAlias),
        strings: getter((self: PyTemplate) => self.strings),
        interpolations: getter((self: PyTemplate) => self.interpolations),
        values: getter((self: PyTemplate) => tuple(self.interpolations.map((part) => part.value))),
      }),
      host.strict ? {} : draftTemplate(),
    ],
  }),
  PyTemplate,
);
