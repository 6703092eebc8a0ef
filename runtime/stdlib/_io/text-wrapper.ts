// TextIOWrapper, as Python code sees it.
import {
  allocate,
  attributeError,
  builtinType,
  callMethod,
  constructor,
  findattr,
  getattr,
  getter,
  index,
  infoOf,
  linked,
  method,
  type PyType,
  repr,
  toSize,
  truth,
  typeName,
  typeOf,
  type Value,
  valueError,
} from "../../core/index.ts";
import { flushConsole } from "../../host/console.ts";
import { codePointLength } from "../../types/str/code-points.ts";
import { finishing, textBaseType } from "./base.ts";
import { Buffered } from "./buffer.ts";
import { shownAttribute } from "./buffered.ts";
import { lookUpTextCodec, newDecoder, newEncoder, simpleEncoding } from "./decoders.ts";
import { cInt, optionalName, optionalSize, refusePickling, textArgument, unsupported } from "./errors.ts";
import { isNewlineMode, NewlineDecoder } from "./newlines.ts";
import { nextLine, TextFile } from "./text-file.ts";
import { seek, tell } from "./text-position.ts";

const LOCALE_ENCODING = "UTF-8";

function newlineMode(caller: string, value: Value | undefined): string | null {
  const newline = optionalName(`${caller}() argument 'newline'`, value);
  if (!isNewlineMode(newline)) throw valueError(`illegal newline value: ${newline}`);
  return newline;
}

function setCodec(self: TextFile, buffer: Value, name: string, errors: string, newline: string | null): void {
  const encoding = name === "locale" ? LOCALE_ENCODING : name;
  if (!simpleEncoding(encoding)) lookUpTextCodec(encoding);
  const decoder = truth(callMethod(buffer, "readable")) ? newDecoder(encoding, errors) : undefined;
  self.encoder = truth(callMethod(buffer, "writable")) ? newEncoder(encoding, errors) : undefined;
  self.decoder = decoder && !newline ? new NewlineDecoder(decoder, newline === null) : decoder;
  self.encoding = encoding;
  self.errors = errors;
  self.newline = newline;
  self.isUtf8 = simpleEncoding(encoding) === "utf-8";
  self.isSeekable = self.isTelling = truth(callMethod(buffer, "seekable"));
  if (self.encoder && self.isSeekable && !simpleEncoding(encoding) && callMethod(buffer, "tell") !== 0)
    self.encoder.restart(false);
}

function initTextFile(
  self: TextFile,
  buffer: Value,
  encoding?: Value,
  errors?: Value,
  newline?: Value,
  lineBuffering: Value = false,
  writeThrough: Value = false,
): void {
  self.buffer = self.direct = self.console = undefined;
  const name = optionalName("TextIOWrapper() argument 'encoding'", encoding) ?? "locale";
  const handler = optionalName("TextIOWrapper() argument 'errors'", errors) ?? "strict";
  setCodec(self, buffer, name, handler, newlineMode("TextIOWrapper", newline));
  self.lineBuffering = truth(lineBuffering);
  self.writeThrough = truth(writeThrough);
  self.hasRead1 = findattr(buffer, "read1") !== undefined;
  self.forgetDecoded();
  self.buffer = buffer;
  if (buffer instanceof Buffered && buffer.direct && infoOf(typeOf(buffer)).spec) self.direct = buffer;
}

function reconfigure(
  self: TextFile,
  encoding?: Value,
  errors?: Value,
  newline?: Value,
  lineBuffering: Value = null,
  writeThrough: Value = null,
): void {
  const name = optionalName("reconfigure() argument 'encoding'", encoding);
  const handler = optionalName("reconfigure() argument 'errors'", errors);
  const changesCodec = name !== null || handler !== null || newline !== undefined;
  if (changesCodec && self.decoded !== undefined)
    throw unsupported("It is not possible to set the encoding or newline of stream after the first read");
  const mode = newline === undefined ? self.newline : newlineMode("reconfigure", newline);
  const buffersLines = lineBuffering === null ? self.lineBuffering : index(lineBuffering) !== 0;
  const writesThrough = writeThrough === null ? self.writeThrough : index(writeThrough) !== 0;
  callMethod(self, "flush");
  if (changesCodec)
    setCodec(self, self.attached(), name ?? self.encoding, handler ?? (name === null ? self.errors : "strict"), mode);
  self.lineBuffering = buffersLines;
  self.writeThrough = writesThrough;
}

function flush(self: TextFile): Value {
  self.checkOpen();
  self.isTelling = self.isSeekable;
  self.drain();
  if (self.console) flushConsole();
  return callMethod(self.attached(), "flush");
}

function close(self: TextFile): void {
  const buffer = self.attached();
  if (truth(getattr(buffer, "closed"))) return;
  finishing(
    () => callMethod(self, "flush"),
    () => callMethod(buffer, "close"),
  );
}

function detach(self: TextFile): Value {
  const buffer = self.attached();
  callMethod(self, "flush");
  self.buffer = null;
  self.direct = self.console = undefined;
  return buffer;
}

function describe(self: TextFile): string {
  if (self.buffer === undefined) self.attached();
  return `<${typeName(self)}${shownAttribute(self, "name")}${shownAttribute(self, "mode")} encoding=${repr(self.encoding)}>`;
}

function setChunkSize(self: TextFile, value: Value | undefined): void {
  self.attached();
  if (value === undefined) throw attributeError("cannot delete attribute");
  if (toSize(value) <= 0) throw valueError("a strictly positive integer is required");
  self.chunkSize = toSize(value);
}

export const textWrapperType: PyType = builtinType(
  "_io.TextIOWrapper",
  () => ({
    bases: [textBaseType],
    members: linked({
      __new__: constructor("*args, **kwargs", (cls: PyType) => allocate(cls, TextFile)),
      __init__: method("buffer, encoding?, errors?, newline?, line_buffering?, write_through?", initTextFile),
      __repr__: method("", describe),
      __getstate__: method("", refusePickling),
      __next__: method("", nextLine),
      reconfigure: method("*, encoding?, errors?, newline?, line_buffering?, write_through?", reconfigure),
      write: method("text, /", (self: TextFile, value: Value) => {
        const text = typeof value === "string" ? value : textArgument("write() argument", value);
        self.write(text);
        return codePointLength(text);
      }),
      read: method("size?, /", (self: TextFile, size?: Value) => self.read(optionalSize(size))),
      readline: method("size?, /", (self: TextFile, size: Value = -1) => self.readLine(toSize(size))),
      flush: method("", flush),
      close: method("", close),
      detach: method("", detach),
      tell: method("", tell),
      seek: method("cookie, whence?, /", (self: TextFile, cookie: Value, whence: Value = 0) =>
        seek(self, cookie, cInt(whence)),
      ),
      truncate: method("pos?, /", (self: TextFile, size: Value = null) => {
        callMethod(self, "flush");
        return callMethod(self.attached(), "truncate", size);
      }),
      fileno: method("", (self: TextFile) => callMethod(self.attached(), "fileno")),
      isatty: method("", (self: TextFile) => callMethod(self.attached(), "isatty")),
      seekable: method("", (self: TextFile) => callMethod(self.attached(), "seekable")),
      readable: method("", (self: TextFile) => callMethod(self.attached(), "readable")),
      writable: method("", (self: TextFile) => callMethod(self.attached(), "writable")),
      name: getter((self: TextFile) => getattr(self.attached(), "name")),
      closed: getter((self: TextFile) => getattr(self.attached(), "closed")),
      buffer: getter((self: TextFile) => self.buffer ?? null),
      encoding: getter((self: TextFile) => self.encoding || null),
      errors: getter((self: TextFile) => self.errors),
      newlines: getter(({ decoder }: TextFile) => (decoder instanceof NewlineDecoder ? decoder.kindsSeen() : null)),
      line_buffering: getter((self: TextFile) => self.lineBuffering),
      write_through: getter((self: TextFile) => self.writeThrough),
      _CHUNK_SIZE: getter((self: TextFile) => self.chunkSize, setChunkSize),
    }),
  }),
  () => TextFile,
);
