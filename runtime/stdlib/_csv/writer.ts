// Writing CSV records.
import {
  builtinType,
  call,
  forEach,
  getter,
  isIterable,
  isPlainArray,
  linked,
  method,
  type PyType,
  special,
  str,
  strValue,
  toArray,
  typeName,
  type Value,
} from "../../core/index.ts";
import { PyObject } from "../../core/values.ts";
import {
  csvError,
  type Dialect,
  QUOTE_ALL,
  QUOTE_NONE,
  QUOTE_NONNUMERIC,
  QUOTE_NOTNULL,
  QUOTE_STRINGS,
} from "./dialect.ts";

function isNumber(value: Value): boolean {
  return (
    (special(value, "__index__") ?? special(value, "__int__") ?? special(value, "__float__")) !== undefined ||
    typeName(value) === "complex"
  );
}

function alwaysQuoted(value: Value, quoting: number): boolean {
  if (quoting === QUOTE_NONNUMERIC) return !isNumber(value);
  if (quoting === QUOTE_STRINGS) return strValue(value) !== undefined;
  return quoting === QUOTE_ALL || (quoting === QUOTE_NOTNULL && value !== null);
}

export class Writer extends PyObject {
  declare readonly dialect: Dialect;
  declare private readonly write: Value;
  /** Matches each character that cannot stand in a bare field. */
  declare private readonly special: RegExp;

  constructor(write: Value, dialect: Dialect) {
    super();
    this.dialect = dialect;
    this.write = write;
    const marks = `\r\n${dialect.delimiter}${dialect.escape ?? ""}${dialect.quote ?? ""}${dialect.lineTerminator}`;
    this.special = new RegExp(
      `[${Array.from(marks, (mark) => `\\u{${mark.codePointAt(0)!.toString(16)}}`).join("")}]`,
      "gu",
    );
  }

  get cls(): PyType {
    return writerType;
  }

  private mayQuoteEmpty(value: Value): boolean {
    const { quoting } = this.dialect;
    return quoting !== QUOTE_NONE && !(value === null && (quoting === QUOTE_STRINGS || quoting === QUOTE_NOTNULL));
  }

  private field(value: Value): string {
    const { delimiter, doubleQuote, escape, quote, quoting, skipSpace } = this.dialect;
    let text = value === null ? "" : (strValue(value) ?? str(value));
    let quoted = alwaysQuoted(value, quoting);
    if (text === "" && delimiter === " " && skipSpace) {
      if (!this.mayQuoteEmpty(value))
        throw csvError("empty field must be quoted if delimiter is a space and skipinitialspace is true");
      quoted = true;
    }
    this.special.lastIndex = 0;
    if (this.special.test(text)) {
      text = text.replace(this.special, (mark) => {
        if (quoting === QUOTE_NONE || mark === escape || (mark === quote && !doubleQuote)) {
          if (escape === null) throw csvError("need to escape, but no escapechar set");
          return escape + mark;
        }
        quoted = true;
        return mark === quote ? mark + mark : mark;
      });
    }
    return quoted ? quote! + text + quote! : text;
  }

  writeRow(row: Value): Value {
    if (!isPlainArray(row) && !isIterable(row)) throw csvError(`iterable expected, not ${typeName(row)}`);
    const values = isPlainArray(row) ? row : toArray(row);
    const { delimiter, lineTerminator, quote } = this.dialect;
    let record = "";
    for (let position = 0; position < values.length; position++)
      record += (position > 0 ? delimiter : "") + this.field(values[position]);
    if (record === "" && values.length > 0) {
      if (!this.mayQuoteEmpty(values[0])) throw csvError("single empty field record must be quoted");
      record = quote! + quote!;
    }
    return call(this.write, record + lineTerminator);
  }
}

export const writerType: PyType = builtinType(
  "_csv.writer",
  () => ({
    members: linked({
      dialect: getter((self: Writer) => self.dialect),
      writerow: method("row, /", (self: Writer, row: Value) => self.writeRow(row)),
      writerows: method("rows, /", (self: Writer, rows: Value) => forEach(rows, (row) => self.writeRow(row))),
    }),
  }),
  Writer,
);
