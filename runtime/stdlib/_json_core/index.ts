// The native part of `json`. It has what CPython's `_json` has, and also what CPython falls back on without that.
import {
  builtin,
  call,
  func,
  isNative,
  linked,
  type Member,
  type Members,
  nativeModule,
  strValue,
  truth,
  tuple,
  typeError,
  typeName,
  type Value,
} from "../../core/index.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { sizeArgument, stringArgument } from "../../types/str/arguments.ts";
import { scannerMembers } from "./scanners.ts";
import { quoteString, scalarText, Writer, type WriterOptions } from "./writer.ts";

// The last UTF-16 units that need no escape.
const ASCII = 126;
const UNICODE = 0xffff;

function quoter(limit: number): Member {
  return func("pystr, /", (value: Value) => {
    const text = strValue(value);
    if (text === undefined) throw typeError(`first argument must be a string, not ${typeName(value)}`);
    return quoteString(text, limit);
  });
}

function quotingOf(encoder: Value): WriterOptions["quoting"] {
  if (isNative(encoder) && encoder.native.module === "_json") {
    if (encoder.native.name === "encode_basestring_ascii") return ASCII;
    if (encoder.native.name === "encode_basestring") return UNICODE;
  }
  return (text) => {
    const result = call(encoder, text);
    const quoted = strValue(result);
    if (quoted === undefined) throw typeError(`encoder() must return a string, not ${typeName(result)}`);
    return quoted;
  };
}

function writerOptions(args: Value[]): WriterOptions {
  const [markers, fallback, encoder, indent, keySeparator, itemSeparator, sortKeys, skipKeys, allowNan] = args;
  return {
    checkCircular: markers !== null,
    fallback,
    quoting: quotingOf(encoder),
    indent: indent === null ? undefined : stringArgument(indent, "make_encoder() argument 4"),
    keySeparator: stringArgument(keySeparator, "make_encoder() argument 5"),
    itemSeparator: stringArgument(itemSeparator, "make_encoder() argument 6"),
    sortKeys: truth(sortKeys),
    skipKeys: truth(skipKeys),
    allowNan: truth(allowNan),
  };
}

function serialize(value: Value, options: WriterOptions, level: number): string {
  const writer = new Writer(options);
  writer.write(value, options.indent === undefined ? "" : `\n${options.indent.repeat(Math.max(0, level))}`);
  return writer.flush();
}

function makeEncoder(...args: Value[]): Value {
  const [markers] = args;
  if (markers !== null && !(markers instanceof PyDict)) {
    throw typeError(`make_encoder() argument 1 must be dict or None, not ${typeName(markers)}`);
  }
  const options = writerOptions(args);
  return builtin("_iterencode", "obj, _current_indent_level", (value: Value, level: Value) =>
    tuple([serialize(value, options, sizeArgument(level))]),
  );
}

const encoderMembers = (): Members =>
  linked({
    encode_basestring: quoter(UNICODE),
    encode_basestring_ascii: quoter(ASCII),
    make_encoder: func(
      "markers, default, encoder, indent, key_separator, item_separator, sort_keys, skipkeys, allow_nan",
      makeEncoder,
    ),
    // The object, and then the arguments of `make_encoder`: the same, with no function made for one use.
    serialize: func("obj, /, *options", (value: Value, args: Value[]) => serialize(value, writerOptions(args), 0)),
    scalar_text: func("obj, allow_nan, /", (value: Value, allowNan: Value) => scalarText(value, truth(allowNan))),
  });

export default nativeModule("_json", () => [scannerMembers(), encoderMembers()]);
