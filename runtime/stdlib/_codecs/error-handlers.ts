// Error handlers as Python sees them: functions of an exception, registered by name.
import { DECODE_HANDLERS, ENCODE_HANDLERS, type EncodeHandler } from "../../codecs/handlers.ts";
import {
  builtin,
  callMethod,
  func,
  getattr,
  hasType,
  isCallable,
  linked,
  type Members,
  newError,
  PyException,
  raised,
  strValue,
  toSize,
  tuple,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import {
  lookupErrorType,
  unicodeDecodeErrorType,
  unicodeEncodeErrorType,
  unicodeTranslateErrorType,
} from "../../exceptions/types.ts";
import { importIfIncluded } from "../../modules/index.ts";
import { PyBytes } from "../../types/bytes/bytes.ts";
import { codePointLength, sliceCodePoints } from "../../types/str/code-points.ts";
import { hexEscape } from "../../types/str/repr.ts";
import { nameArgument } from "./registry.ts";

export function askNames(question: string, argument: string): string | null {
  return callMethod(importIfIncluded("_unicode_names"), question, argument) as string | null;
}

function replaceWithNames(bad: string): string {
  return bad.replace(/./gsu, (character) => {
    const name = askNames("name_of", character);
    return name === null ? hexEscape(character.codePointAt(0)!) : `\\N{${name}}`;
  });
}

function spanOf(error: Value, length: number): [number, number] {
  const start = Math.max(0, Math.min(toSize(getattr(error, "start")), length - 1));
  return [start, Math.min(Math.max(1, toSize(getattr(error, "end"))), length)];
}

function handleText(error: Value, handler: EncodeHandler): Value {
  const text = strValue(getattr(error, "object"));
  if (text === undefined) throw typeError("UnicodeError 'object' attribute must be a string");
  const [start, end] = spanOf(error, codePointLength(text));
  const replacement = handler(sliceCodePoints(text, start, end), strValue(getattr(error, "encoding")) ?? "");
  if (replacement === undefined) throw raised(error);
  return tuple([replacement, end]);
}

function handleBytes(error: Value, name: string): Value {
  const bytes = getattr(error, "object");
  if (!(bytes instanceof PyBytes)) throw typeError("UnicodeError 'object' attribute must be a bytes");
  const [start, end] = spanOf(error, bytes.size);
  const result = DECODE_HANDLERS[name](bytes.data, start, end, strValue(getattr(error, "encoding")) ?? "");
  if (result === undefined) throw raised(error);
  return tuple([result[0], start + result[1]]);
}

function handle(name: string, error: Value): Value {
  if (name === "strict")
    throw error instanceof PyException ? raised(error) : typeError("codec must pass exception instance");
  if (hasType(error, unicodeEncodeErrorType)) return handleText(error, ENCODE_HANDLERS[name] ?? replaceWithNames);
  if (hasType(error, unicodeDecodeErrorType) && name in DECODE_HANDLERS) return handleBytes(error, name);
  if (hasType(error, unicodeTranslateErrorType)) {
    if (name === "replace") return handleText(error, (bad) => "\ufffd".repeat(codePointLength(bad)));
    if (name === "ignore" || name === "backslashreplace") return handleText(error, ENCODE_HANDLERS[name]);
  }
  throw typeError(`don't know how to handle ${typeName(error)} in error callback`);
}

const handlers = new Map<string, Value>();

function isStandard(name: string): boolean {
  return Object.hasOwn(ENCODE_HANDLERS, name) || name === "namereplace";
}

function lookupError(value: Value): Value {
  const name = nameArgument(value, "lookup_error() argument");
  if (!handlers.has(name)) {
    if (!isStandard(name)) throw newError(lookupErrorType, `unknown error handler name '${name}'`);
    const title = name.startsWith("surrogate") ? name : `${name}_errors`;
    handlers.set(
      name,
      builtin(title, "exc, /", (error: Value) => handle(name, error)),
    );
  }
  return handlers.get(name)!;
}

export const errorHandlerMembers = (): Members[] => [
  { lookup_error: func("name, /", lookupError) },
  linked({
    register_error: func("errors, handler, /", (errors: Value, handler: Value) => {
      const name = nameArgument(errors, "register_error() argument 1");
      if (!isCallable(handler)) throw typeError("handler must be callable");
      handlers.set(name, handler);
    }),
    _unregister_error: func("errors, /", (errors: Value) => {
      const name = nameArgument(errors, "_unregister_error() argument");
      if (isStandard(name)) throw valueError(`cannot un-register built-in error handler '${name}'`);
      return handlers.delete(name);
    }),
  }),
];
