// Reading CSV records from an iterator of lines.
import {
  getter,
  type Int,
  iteratorType,
  linked,
  type PyType,
  type Stepper,
  strValue,
  typeName,
  type Value,
} from "../../core/index.ts";
import { PyIterator } from "../../core/values.ts";
import { floatType } from "../../types/float/type.ts";
import { codePointLength } from "../../types/str/code-points.ts";
import { csvError, type Dialect, QUOTE_NONE, QUOTE_NONNUMERIC, QUOTE_NOTNULL, QUOTE_STRINGS } from "./dialect.ts";

export const limits: { field: Int } = { field: 131072 };

/** Stands for the end of a line, in place of a code point. */
const END = -1;
/** Stands for a special character that the dialect does not have. */
const UNSET = -2;

function isBreak(point: number): boolean {
  return point === 10 || point === 13 || point === END;
}

export class Reader extends PyIterator {
  declare readonly dialect: Dialect;
  declare lineNumber: number;
  declare private readonly lines: Stepper;
  declare private readonly delimiter: number;
  declare private readonly quote: number;
  declare private readonly escape: number;
  declare private line: string;
  declare private at: number;
  /** Set when the input ends inside a field. */
  declare private exhausted: boolean;

  constructor(lines: Stepper, dialect: Dialect) {
    super();
    this.dialect = dialect;
    this.lines = lines;
    this.delimiter = dialect.delimiter.codePointAt(0)!;
    this.quote = dialect.quoting === QUOTE_NONE ? UNSET : dialect.quote!.codePointAt(0)!;
    this.escape = dialect.escape?.codePointAt(0) ?? UNSET;
    this.line = "";
    this.lineNumber = this.at = 0;
    this.exhausted = false;
  }

  get cls(): PyType {
    return readerType;
  }

  next(): Value | undefined {
    if (!this.nextLine()) return undefined;
    const fields: Value[] = [];
    this.exhausted = false;
    if (!isBreak(this.peek())) {
      do fields.push(this.field());
      while (!this.exhausted && this.skip(this.delimiter));
    }
    while (this.skip(13) || this.skip(10));
    if (this.peek() !== END) {
      throw csvError("new-line character seen in unquoted field - do you need to open the file with newline=''?");
    }
    return fields;
  }

  private nextLine(): boolean {
    const item = this.lines.next();
    if (item === undefined) return false;
    const line = strValue(item);
    if (line === undefined) {
      throw csvError(`iterator should return strings, not ${typeName(item)} (the file should be opened in text mode)`);
    }
    this.line = line;
    this.at = 0;
    this.lineNumber++;
    return true;
  }

  /** Moves to the next line in the middle of a field. */
  private continueField(): boolean {
    this.exhausted = !this.nextLine();
    if (this.exhausted && this.dialect.strict) throw csvError("unexpected end of data");
    return !this.exhausted;
  }

  private peek(): number {
    return this.at < this.line.length ? this.line.codePointAt(this.at)! : END;
  }

  private skip(point: number): boolean {
    if (this.peek() !== point) return false;
    this.at += point > 0xffff ? 2 : 1;
    return true;
  }

  /** Takes the text up to `stop` or the escape character, and also up to a line break unless `quoted`. */
  private run(stop: number, quoted: boolean): string {
    const { line, escape } = this;
    const start = this.at;
    let at = start;
    for (; at < line.length; at++) {
      const point = line.codePointAt(at)!;
      if (point === stop || point === escape || (point <= 13 && !quoted && isBreak(point))) break;
    }
    this.at = at;
    return line.slice(start, at);
  }

  /** The character after an escape. The end of a line counts as a newline. */
  private escaped(): string {
    const point = this.peek();
    if (point === END) return (this.continueField(), "\n");
    this.skip(point);
    return String.fromCodePoint(point);
  }

  private quotedPart(): string {
    let text = "";
    while (!this.exhausted) {
      text += this.run(this.quote, true);
      this.checkLength(text);
      if (this.skip(this.escape)) text += this.escaped();
      else if (!this.skip(this.quote)) this.continueField();
      else if (this.dialect.doubleQuote && this.skip(this.quote)) text += this.dialect.quote!;
      else return text + this.afterQuote();
    }
    return text;
  }

  /** What follows a closing quote, before the delimiter, is taken as it is. */
  private afterQuote(): string {
    const point = this.peek();
    if (!this.dialect.doubleQuote || point === this.delimiter || isBreak(point)) return "";
    if (this.dialect.strict) throw csvError(`'${this.dialect.delimiter}' expected after '${this.dialect.quote!}'`);
    return this.escaped();
  }

  private barePart(): string {
    let text = this.run(this.delimiter, false);
    while (!this.exhausted && this.skip(this.escape)) {
      const point = this.peek();
      text += this.escaped() + this.run(this.delimiter, false);
      // After an escaped line break, the end of a line does not end the field.
      while (point !== END && isBreak(point) && this.peek() === END && this.continueField())
        text += this.run(this.delimiter, false);
    }
    return text;
  }

  private checkLength(text: string): void {
    if (text.length > limits.field && text !== "" && codePointLength(text) > limits.field) {
      throw csvError(`field larger than field limit (${limits.field})`);
    }
  }

  private field(): Value {
    const { quoting, skipSpace } = this.dialect;
    while (skipSpace && this.skip(32));
    const quoted = this.skip(this.quote);
    const text = quoted ? this.quotedPart() + this.barePart() : this.barePart();
    this.checkLength(text);
    if (quoted) return text;
    if (text === "") return quoting === QUOTE_NOTNULL || quoting === QUOTE_STRINGS ? null : text;
    return quoting === QUOTE_NONNUMERIC || quoting === QUOTE_STRINGS ? floatType(text) : text;
  }
}

export const readerType: PyType = iteratorType("_csv.reader", Reader, () => ({
  members: linked({
    dialect: getter((self: Reader) => self.dialect),
    line_num: getter((self: Reader) => self.lineNumber),
  }),
}));
