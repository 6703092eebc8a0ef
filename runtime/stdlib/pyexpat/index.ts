// The `pyexpat` module: an XML parser with Expat's interface, events and errors.
import {
  func,
  nativeModule,
  newModule,
  setattr,
  toSize,
  tuple,
  typeError,
  type Value,
  valueError,
} from "../../core/index.ts";
import { sysModules } from "../../modules/index.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { textArgument } from "../_io/errors.ts";
import { Document } from "./document.ts";
import { FAULTS } from "./faults.ts";
import { CONTENT_TYPES } from "./markup-declarations.ts";
import { expatErrorType, Parser, parserType } from "./parser-type.ts";

function optionalText(name: string, value: Value): string | undefined {
  return value === null ? undefined : textArgument(`ParserCreate() argument '${name}'`, value, "str or None");
}

function createParser(encoding: Value = null, separator: Value = null, intern: Value = new PyDict()): Value {
  const document = new Document(optionalText("encoding", encoding));
  document.settings.separator = optionalText("namespace_separator", separator);
  if (/^.{2}|[^\0-\x7f]/s.test(document.settings.separator ?? ""))
    throw valueError("namespace_separator must be at most one character, omitted, or None");
  if (intern !== null && !(intern instanceof PyDict)) throw typeError("intern must be a dictionary");
  return new Parser(document, intern);
}

function submodule(name: string, members: [string, Value][]): Value {
  const module = newModule(name);
  for (const [key, value] of members) setattr(module, key, value);
  sysModules().set(name, module);
  return module;
}

function errorsModule(): Value {
  const [codes, messages] = [new PyDict(), new PyDict()];
  Object.values(FAULTS).forEach((message, place) => {
    codes.set(message, place + 1);
    messages.set(place + 1, message);
  });
  const named = Object.entries(FAULTS).map(([name, message]): [string, Value] => [`XML_ERROR_${name}`, message]);
  return submodule("pyexpat.errors", [...named, ["codes", codes], ["messages", messages]]);
}

function modelModule(): Value {
  return submodule("pyexpat.model", [
    ...CONTENT_TYPES.map((name, place): [string, Value] => [`XML_CTYPE_${name}`, place + 1]),
    ...["NONE", "OPT", "REP", "PLUS"].map((name, place): [string, Value] => [`XML_CQUANT_${name}`, place]),
  ]);
}

// Not `linked`: `xml.parsers.expat` imports every name.
export default nativeModule("pyexpat", () => ({
  ParserCreate: func("encoding?, namespace_separator?, intern?", createParser),
  ErrorString: func("code, /", (code: Value) => Object.values(FAULTS)[toSize(code) - 1] ?? null),
  ExpatError: expatErrorType,
  error: expatErrorType,
  XMLParserType: parserType,
  errors: errorsModule(),
  model: modelModule(),
  // The release whose interface this is.
  EXPAT_VERSION: "expat_2.6.3",
  version_info: tuple([2, 6, 3]),
  native_encoding: "UTF-8",
  features: [tuple(["XML_DTD", 0]), tuple(["XML_NS", 0])],
  XML_PARAM_ENTITY_PARSING_NEVER: 0,
  XML_PARAM_ENTITY_PARSING_UNLESS_STANDALONE: 1,
  XML_PARAM_ENTITY_PARSING_ALWAYS: 2,
}));
