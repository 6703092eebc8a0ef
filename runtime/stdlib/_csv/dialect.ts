// The settings of a CSV format, and the formats that have names.
import {
  allocate,
  builtinType,
  constructor,
  findattr,
  getter,
  isSmallInt,
  type Keywords,
  linked,
  method,
  newError,
  type PyException,
  type PyType,
  strValue,
  truth,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { PyObject } from "../../core/values.ts";
import { exceptionType } from "../../exceptions/types.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { codePointLength } from "../../types/str/code-points.ts";

export const QUOTE_MINIMAL = 0;
export const QUOTE_ALL = 1;
export const QUOTE_NONNUMERIC = 2;
export const QUOTE_NONE = 3;
export const QUOTE_STRINGS = 4;
export const QUOTE_NOTNULL = 5;

export const errorType: PyType = builtinType("_csv.Error", () => ({ bases: [exceptionType] }));

export function csvError(message: string): PyException {
  return newError(errorType, message);
}

let named: PyDict | undefined;

export function namedDialects(): PyDict {
  return (named ??= new PyDict());
}

export function dialectNamed(name: Value): Value {
  const dialect = namedDialects().get(name);
  if (dialect === undefined) throw csvError("unknown dialect");
  return dialect;
}

function character(name: string, value: Value, optional: boolean): string | null {
  if (optional && value === null) return null;
  const text = strValue(value);
  if (text !== undefined && codePointLength(text) === 1) return text;
  const found = text === undefined ? typeName(value) : `a string of length ${codePointLength(text)}`;
  throw typeError(`"${name}" must be a unicode character${optional ? " or None" : ""}, not ${found}`);
}

const SETTINGS = [
  "delimiter",
  "doublequote",
  "escapechar",
  "lineterminator",
  "quotechar",
  "quoting",
  "skipinitialspace",
  "strict",
];

export class Dialect extends PyObject {
  declare readonly delimiter: string;
  declare readonly doubleQuote: boolean;
  declare readonly escape: string | null;
  declare readonly lineTerminator: string;
  declare readonly quote: string | null;
  declare readonly quoting: number;
  declare readonly skipSpace: boolean;
  declare readonly strict: boolean;

  /** Takes the values of `SETTINGS`, in that order. */
  constructor(settings: (Value | undefined)[]) {
    super();
    const [delimiter = ",", doubleQuote = true, escape = null, terminator = "\r\n", quote = '"'] = settings;
    const [quoting = quote === null ? QUOTE_NONE : QUOTE_MINIMAL, skipSpace = false, strict = false] =
      settings.slice(5);
    this.delimiter = character("delimiter", delimiter, false)!;
    this.doubleQuote = truth(doubleQuote);
    this.escape = character("escapechar", escape, true);
    if (strValue(terminator) === undefined)
      throw typeError(`"lineterminator" must be a string, not ${typeName(terminator)}`);
    this.lineTerminator = strValue(terminator)!;
    this.quote = character("quotechar", quote, true);
    if (!isSmallInt(quoting)) throw typeError('"quoting" must be an integer');
    this.quoting = quoting as number;
    this.skipSpace = truth(skipSpace);
    this.strict = truth(strict);
    this.validate();
  }

  get cls(): PyType {
    return dialectType;
  }

  private validate(): void {
    if (this.quoting < QUOTE_MINIMAL || this.quoting > QUOTE_NOTNULL) throw typeError('bad "quoting" value');
    if (this.quote === null && this.quoting !== QUOTE_NONE) throw typeError("quotechar must be set if quoting enabled");
    const marks = Object.entries({ delimiter: this.delimiter, escapechar: this.escape, quotechar: this.quote }).filter(
      ([, mark]) => mark !== null,
    );
    for (const [name, mark] of marks) {
      if (mark === "\r" || mark === "\n" || (mark === " " && this.skipSpace && name !== "delimiter"))
        throw valueError(`bad ${name} value`);
      if (this.lineTerminator.includes(mark!)) throw valueError(`bad ${name} or lineterminator value`);
    }
    for (const [name, mark] of marks) {
      const clash = marks.find(([other, same]) => other !== name && same === mark);
      if (clash !== undefined) throw valueError(`bad ${name} or ${clash[0]} value`);
    }
  }
}

function newDialect(cls: PyType, given?: Value, ...overrides: (Value | undefined)[]): Dialect {
  const base = given !== undefined && strValue(given) !== undefined ? dialectNamed(given) : given;
  if (base instanceof Dialect && overrides.every((value) => value === undefined)) return base;
  const settings = SETTINGS.map((name, at) =>
    overrides[at] === undefined && base !== undefined ? findattr(base, name) : overrides[at],
  );
  return allocate(cls, Dialect, settings);
}

export function dialectFrom(args: Value[], keywords: Keywords): Dialect {
  return dialectType.withKeywords!(args, keywords) as Dialect;
}

function refusePickling(self: Value): never {
  throw typeError(`cannot pickle '${typeName(self)}' instances`);
}

export const dialectType: PyType = builtinType(
  "_csv.Dialect",
  () => ({
    members: linked({
      __new__: constructor(["dialect", ...SETTINGS].map((name) => `${name}?`).join(", "), newDialect),
      __reduce__: method("*args", refusePickling),
      __reduce_ex__: method("*args", refusePickling),
      delimiter: getter((self: Dialect) => self.delimiter),
      doublequote: getter((self: Dialect) => self.doubleQuote),
      escapechar: getter((self: Dialect) => self.escape),
      lineterminator: getter((self: Dialect) => self.lineTerminator),
      quotechar: getter((self: Dialect) => self.quote),
      quoting: getter((self: Dialect) => self.quoting),
      skipinitialspace: getter((self: Dialect) => self.skipSpace),
      strict: getter((self: Dialect) => self.strict),
    }),
  }),
  Dialect,
);
