// StringIO: a text file in memory. Positions count code points.
import {
  allocate,
  builtinType,
  constructor,
  getter,
  linked,
  method,
  PyIterator,
  type PyType,
  readProperty,
  repr,
  strValue,
  toSize,
  tuple,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { codePointLength } from "../../types/str/code-points.ts";
import { textBaseType } from "./base.ts";
import { cInt, ioError, optionalSize } from "./errors.ts";
import { copyOfAttributes, restoreState, stateItems } from "./memory-state.ts";
import { advance, findLineEnd, isNewlineMode, NewlineDecoder } from "./newlines.ts";
import { nextLine, overriddenLine } from "./text-file.ts";

class StringIO extends PyIterator {
  state: "new" | "open" | "closed" = "new";
  text = "";
  length = 0;
  position = 0;
  newline: string | null = "\n";
  decoder: NewlineDecoder | undefined = undefined;
  /** A position and its index in `text`, so that reading on through astral characters does not start from 0. */
  private markPosition = 0;
  private markIndex = 0;

  get cls(): PyType {
    return stringIOType;
  }

  initialized(): this {
    if (this.state === "new") throw valueError("I/O operation on uninitialized object");
    return this;
  }

  opened(): this {
    if (this.initialized().state === "closed") throw valueError("I/O operation on closed file");
    return this;
  }

  replace(text: string, length = codePointLength(text)): void {
    this.text = text;
    this.length = length;
    this.markPosition = this.markIndex = 0;
  }

  indexOf(position: number): number {
    if (position >= this.length) return this.text.length;
    if (this.length === this.text.length) return position;
    if (position < this.markPosition) this.markPosition = this.markIndex = 0;
    this.markIndex = advance(this.text, this.markIndex, position - this.markPosition);
    this.markPosition = position;
    return this.markIndex;
  }

  /** For `print`. */
  writeDirectly(text: string): boolean {
    return this.constructor === StringIO && readProperty(this, "$write") === undefined && (this.write(text), true);
  }

  write(given: string): void {
    const { decoder, newline, position, length } = this.opened();
    if (given === "") return;
    const text = decoder?.convert(given, true) ?? (newline === "\n" ? given : given.replaceAll("\n", newline!));
    const end = position + codePointLength(text);
    if (position >= length) {
      this.text += position > length ? "\0".repeat(position - length) + text : text;
      this.length = end;
    } else {
      const head = this.text.slice(0, this.indexOf(position));
      this.replace(head + text + this.text.slice(this.indexOf(end)), Math.max(length, end));
    }
    this.position = end;
  }

  read(count: number, stopsAtLine: boolean): string {
    const start = this.opened().indexOf(this.position);
    const found = stopsAtLine ? findLineEnd(this.text, start, this.newline) : -1;
    const most = count < 0 ? this.text.length : advance(this.text, start, count);
    const part = this.text.slice(start, found < 0 ? most : Math.min(found, most));
    this.position += this.length === this.text.length ? part.length : codePointLength(part);
    return part;
  }

  next(): string | undefined {
    return (this.constructor === StringIO ? this.read(-1, true) : overriddenLine(this.opened())) || undefined;
  }
}

function init(self: StringIO, initial: Value = null, newlineValue: Value = "\n"): void {
  const newline = newlineValue === null ? null : strValue(newlineValue);
  if (newline === undefined) throw typeError(`newline must be str or None, not ${typeName(newlineValue)}`);
  if (!isNewlineMode(newline)) throw valueError(`illegal newline value: ${repr(newline)}`);
  const text = initial === null ? "" : strValue(initial);
  if (text === undefined) throw typeError(`initial_value must be str or None, not ${typeName(initial)}`);
  self.state = "open";
  self.newline = newline;
  self.decoder = newline ? undefined : new NewlineDecoder(undefined, newline === null);
  self.replace("");
  self.position = 0;
  self.write(text);
  self.position = 0;
}

function write(self: StringIO, value: Value): number {
  const text = strValue(value);
  if (text === undefined) throw typeError(`string argument expected, got '${typeName(value)}'`);
  self.write(text);
  return codePointLength(text);
}

function seek(self: StringIO, offset: Value, whenceValue: Value = 0): number {
  const [position, whence] = [toSize(offset), cInt(whenceValue)];
  self.opened();
  if (whence < 0 || whence > 2) throw valueError(`Invalid whence (${whence}, should be 0, 1 or 2)`);
  if (whence === 0 && position < 0) throw valueError(`Negative seek position ${position}`);
  if (whence > 0 && position !== 0) throw ioError("Can't do nonzero cur-relative seeks");
  return (self.position = [position, self.position, self.length][whence]);
}

function truncate(self: StringIO, value: Value = null): number {
  const size = value === null ? self.position : optionalSize(value);
  self.opened();
  if (size < 0) throw valueError(`Negative size value ${size}`);
  if (size < self.length) self.replace(self.text.slice(0, self.indexOf(size)), size);
  return size;
}

function setState(self: StringIO, state: Value): void {
  if (self.state === "closed") self.opened();
  const items = stateItems(self, state, 4);
  init(self, items[0], items[1]);
  // The text was translated when it was first written.
  self.replace(strValue(items[0]) ?? "");
  self.position = restoreState(self, items, 2);
}

export const stringIOType: PyType = builtinType(
  "_io.StringIO",
  () => ({
    bases: [textBaseType],
    members: linked({
      __new__: constructor("*args, **kwargs", (cls: PyType) => allocate(cls, StringIO)),
      __init__: method("initial_value?, newline?", init),
      __next__: method("", nextLine),
      __getstate__: method("", (self: StringIO) =>
        tuple([self.opened().text, self.newline, self.position, copyOfAttributes(self)]),
      ),
      __setstate__: method("state, /", setState),
      getvalue: method("", (self: StringIO) => self.opened().text),
      read: method("size?, /", (self: StringIO, size?: Value) => self.read(optionalSize(size), false)),
      readline: method("size?, /", (self: StringIO, size?: Value) => self.read(optionalSize(size), true)),
      write: method("s, /", write),
      seek: method("pos, whence?, /", seek),
      tell: method("", (self: StringIO) => self.opened().position),
      truncate: method("pos?, /", truncate),
      close: method("", (self: StringIO) => {
        self.state = "closed";
        self.replace("");
      }),
      readable: method("", (self: StringIO) => (self.opened(), true)),
      writable: method("", (self: StringIO) => (self.opened(), true)),
      seekable: method("", (self: StringIO) => (self.opened(), true)),
      closed: getter((self: StringIO) => self.initialized().state === "closed"),
      newlines: getter((self: StringIO) => self.opened().decoder?.kindsSeen() ?? null),
      line_buffering: getter((self: StringIO) => (self.opened(), false)),
    }),
  }),
  StringIO,
);
