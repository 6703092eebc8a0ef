// The parser as Python sees it.
import { encodeUtf8 } from "../../codecs/utf8.ts";
import {
  builtinType,
  call,
  field,
  findattr,
  getter,
  intValue,
  type Member,
  method,
  newError,
  PyObject,
  type PyType,
  runtimeError,
  setattr,
  strValue,
  toSize,
  truth,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { exceptionType } from "../../exceptions/types.ts";
import { bytesOf, isByteString, requireBuffer } from "../../types/bytes/bytes.ts";
import { textArgument } from "../_io/errors.ts";
import type { Document } from "./document.ts";
import { HANDLER_NAMES, type HandlerName } from "./events.ts";
import { Fault, FAULTS } from "./faults.ts";
import type { Place } from "./source.ts";

const READ_SIZE = 2048;

export const expatErrorType: PyType = builtinType("xml.parsers.expat.ExpatError", () => ({
  bases: [exceptionType],
  heap: true,
}));

export class Parser extends PyObject {
  declare readonly document: Document;
  /** Strings have no identity to share, but `xml.dom` keeps its own in this dict. */
  declare readonly intern: Value;
  fault: Fault | undefined;
  state: "new" | "waiting" | "parsing" | "finished" = "new";

  constructor(document: Document, intern: Value) {
    super();
    this.document = document;
    this.intern = intern;
  }

  get cls(): PyType {
    return parserType;
  }

  get place(): Place {
    return this.document.source.placeOf(this.document.eventAt);
  }
}

function expatError(self: Parser, { code }: Fault): Value {
  const { line, column } = self.place;
  const error = newError(expatErrorType, `${Object.values(FAULTS)[code - 1]}: line ${line}, column ${column}`);
  setattr(error, "code", code);
  setattr(error, "offset", column);
  setattr(error, "lineno", line);
  return error;
}

function feed(self: Parser, data: Uint8Array | string, isFinal: boolean): number {
  if (self.state === "parsing") throw runtimeError("cannot call Parse() from within a handler");
  if (self.state === "finished") self.fault ??= new Fault("FINISHED", 0);
  if (self.fault) throw expatError(self, self.fault);
  self.state = "parsing";
  try {
    self.document.feed(data, isFinal);
    self.document.events.flush();
    self.state = isFinal ? "finished" : "waiting";
    return 1;
  } catch (error) {
    self.state = "finished";
    if (!(error instanceof Fault)) throw error;
    self.document.eventAt = error.at;
    throw expatError(self, (self.fault = error));
  }
}

function parse(self: Parser, data: Value, isFinal: Value = false): number {
  const text = strValue(data);
  // A lone surrogate is refused as it is by any encoder.
  if (text !== undefined && /\p{Surrogate}/u.test(text)) encodeUtf8(text, "strict");
  return feed(self, text ?? requireBuffer(data), truth(isFinal));
}

function parseFile(self: Parser, file: Value): number {
  const read = findattr(file, "read");
  if (read === undefined) throw typeError("argument must have 'read' attribute");
  for (;;) {
    const data = call(read, READ_SIZE);
    if (!isByteString(data)) throw typeError(`read() did not return a bytes object (type=${typeName(data)})`);
    feed(self, data.data, data.size === 0);
    if (data.size === 0) return 1;
  }
}

function inputContext({ state, document }: Parser): Value {
  if (state !== "parsing") return null;
  return bytesOf(encodeUtf8(document.source.text.slice(document.eventAt), "strict").data);
}

function setting(read: (document: Document) => Value, write: (document: Document, value: Value) => unknown): Member {
  return getter(
    (self: Parser) => read(self.document),
    (self: Parser, value) => {
      if (value === undefined) throw runtimeError("Cannot delete attribute");
      write(self.document, value);
    },
  );
}

function flag(name: "showsPrefixes" | "ordersAttributes" | "omitsDefaults"): Member {
  return setting(
    ({ settings }) => settings[name],
    ({ settings }, value) => (settings[name] = truth(value)),
  );
}

function handler(name: HandlerName): Member {
  return setting(
    ({ events }) => events.handlers[name] ?? null,
    ({ events }, value) => events.setHandler(name, value ?? undefined),
  );
}

function setBufferSize({ events }: Document, value: Value): void {
  if (intValue(value) === undefined) throw typeError("buffer_size must be an integer");
  const size = toSize(value);
  if (size <= 0) throw valueError("buffer_size must be greater than zero");
  if (size > 0x7fffffff) throw valueError("buffer_size must not be greater than 2147483647");
  if (size !== events.bufferSize) events.flush();
  events.bufferSize = size;
}

function externalParser(self: Parser, context: Value, encoding?: Value): Value {
  const name = encoding === undefined ? undefined : textArgument("ExternalEntityParserCreate() argument 2", encoding);
  return new Parser(self.document.child(context === null ? "subset" : "content", name), self.intern);
}

export const parserType: PyType = builtinType(
  "pyexpat.xmlparser",
  () => ({
    final: true,
    members: {
      Parse: method("data, isfinal?, /", parse),
      ParseFile: method("file, /", parseFile),
      SetBase: method("base, /", (self: Parser, base: Value) => {
        self.document.settings.base = textArgument("SetBase() argument", base);
      }),
      GetBase: method("", (self: Parser) => self.document.settings.base),
      GetInputContext: method("", inputContext),
      ExternalEntityParserCreate: method("context, encoding?, /", externalParser),
      SetParamEntityParsing: method("flag, /", (self: Parser, choice: Value) => {
        if (self.state === "new") self.document.settings.parameterParsing = toSize(choice);
        return Number(self.state === "new");
      }),
      UseForeignDTD: method("flag?, /", (self: Parser, choice: Value = true) => {
        if (self.state !== "new") throw expatError(self, new Fault("CANT_CHANGE_FEATURE_ONCE_PARSING", 0));
        self.document.settings.usesForeignType = truth(choice);
      }),
      SetReparseDeferralEnabled: method("flag, /", (self: Parser, choice: Value) => {
        self.document.settings.defersReparsing = truth(choice);
      }),
      GetReparseDeferralEnabled: method("", (self: Parser) => self.document.settings.defersReparsing),
      intern: field((self: Parser) => self.intern),
      ErrorCode: getter((self: Parser) => self.fault?.code ?? 0),
      ErrorLineNumber: getter((self: Parser) => self.place.line),
      ErrorColumnNumber: getter((self: Parser) => self.place.column),
      ErrorByteIndex: getter((self: Parser) => (self.state === "new" ? -1 : self.place.byte)),
      CurrentLineNumber: getter((self: Parser) => self.place.line),
      CurrentColumnNumber: getter((self: Parser) => self.place.column),
      CurrentByteIndex: getter((self: Parser) => (self.state === "new" ? -1 : self.place.byte)),
      buffer_size: setting(({ events }) => events.bufferSize, setBufferSize),
      buffer_used: getter((self: Parser) => self.document.events.buffered.length),
      buffer_text: setting(
        ({ events }) => events.buffersText,
        ({ events }, value) => (events.buffersText = truth(value)) || events.flush(),
      ),
      namespace_prefixes: flag("showsPrefixes"),
      ordered_attributes: flag("ordersAttributes"),
      specified_attributes: flag("omitsDefaults"),
      ...Object.fromEntries(HANDLER_NAMES.map((name) => [name, handler(name)])),
    },
  }),
  Parser,
);
