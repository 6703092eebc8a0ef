// The parser as Python sees it: functions of a document and an index, which give a value and the index after it.
import {
  builtin,
  call,
  func,
  getattr,
  isStopIteration,
  linked,
  type Members,
  type PyException,
  stopIteration,
  strValue,
  toArray,
  toSize,
  truth,
  tuple,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { floatType } from "../../types/float/type.ts";
import { intType } from "../../types/int/type.ts";
import { sizeArgument } from "../../types/str/arguments.ts";
import { codePointLength, indexAtOffset, offsetAtIndex } from "../../types/str/code-points.ts";
import { Parser, type ParserOptions } from "./parser.ts";

const PLAIN: ParserOptions = {
  strict: true,
  objectHook: null,
  pairsHook: null,
  parseFloat: null,
  parseInt: null,
  parseConstant: null,
};

function documentOf(value: Value): string {
  const text = strValue(value);
  if (text === undefined) throw typeError(`first argument must be a string, not ${typeName(value)}`);
  return text;
}

function indexIn(parser: Parser): number {
  return indexAtOffset(parser.text, parser.at);
}

function finish(parser: Parser, value: Value): Value {
  return tuple([value, indexIn(parser)]);
}

/** Goes on after a part that Python code parsed. */
function resume(parser: Parser, result: Value): Value {
  const [value, end] = toArray(result);
  parser.at = offsetAtIndex(parser.text, toSize(end));
  return value;
}

/** Leaves strings, arrays and objects to the `parse_...` attributes of a decoder. */
class DelegatingParser extends Parser {
  declare delegates: { string: Value; array: Value; object: Value; scanner: Value; memo: Value };

  override string(): Value {
    return resume(this, call(this.delegates.string, this.text, indexIn(this), this.options.strict));
  }

  override array(): Value {
    return resume(this, call(this.delegates.array, tuple([this.text, indexIn(this)]), this.delegates.scanner));
  }

  override object(): Value {
    const { strict, objectHook, pairsHook } = this.options;
    const { object, scanner, memo } = this.delegates;
    return resume(this, call(object, tuple([this.text, indexIn(this)]), strict, scanner, objectHook, pairsHook, memo));
  }
}

/** Parses one array or object, and leaves its items to a scanner. */
class ContainerParser extends Parser {
  declare scanner: Value;

  protected override item(): Value {
    try {
      return resume(this, call(this.scanner, this.text, indexIn(this)));
    } catch (error) {
      if (!isStopIteration(error)) throw error;
      throw this.error("Expecting value", offsetAtIndex(this.text, toSize(getattr(error as PyException, "value"))));
    }
  }
}

function containerParser(position: Value, scanner: Value, options: ParserOptions): ContainerParser {
  const [document, start] = toArray(position);
  const text = documentOf(document);
  return Object.assign(new ContainerParser(text, offsetAtIndex(text, toSize(start)), options), { scanner });
}

function optionsOf(decoder: Value): ParserOptions {
  const hook = (name: string, usual: Value): Value => {
    const value = getattr(decoder, name);
    return value === usual ? null : value;
  };
  return {
    strict: truth(getattr(decoder, "strict")),
    objectHook: getattr(decoder, "object_hook"),
    pairsHook: getattr(decoder, "object_pairs_hook"),
    parseFloat: hook("parse_float", floatType),
    parseInt: hook("parse_int", intType),
    parseConstant: getattr(decoder, "parse_constant"),
  };
}

function scannerOver(create: (text: string, at: number) => Parser): Value {
  return builtin("scan_once", "string, idx", (document: Value, idx: Value) => {
    const start = sizeArgument(idx);
    const text = documentOf(document);
    if (start < 0) throw valueError("idx cannot be negative");
    const parser = create(text, offsetAtIndex(text, start));
    const value = start < codePointLength(text) ? parser.value() : undefined;
    if (value === undefined) throw stopIteration(start);
    return finish(parser, value);
  });
}

export const scannerMembers = (): Members =>
  linked({
    make_scanner: func("context", (decoder: Value) => {
      const options = optionsOf(decoder);
      return scannerOver((text, at) => new Parser(text, at, options));
    }),
    py_make_scanner: func("context", (decoder: Value) => {
      const options = optionsOf(decoder);
      const scanner = scannerOver((text, at) => Object.assign(new DelegatingParser(text, at, options), { delegates }));
      const [string, array, object, memo] = ["parse_string", "parse_array", "parse_object", "memo"].map((name) =>
        getattr(decoder, name),
      );
      const delegates: DelegatingParser["delegates"] = { string, array, object, memo, scanner };
      return scanner;
    }),
    scanstring: func("s, end, strict?", (document: Value, end: Value, strict: Value = true) => {
      const start = sizeArgument(end);
      const text = documentOf(document);
      if (start < 0 || start > codePointLength(text)) throw valueError("end is out of bounds");
      const parser = new Parser(text, offsetAtIndex(text, start), { ...PLAIN, strict: truth(strict) });
      return finish(parser, parser.string());
    }),
    JSONArray: func("s_and_end, scan_once", (position: Value, scanner: Value) => {
      const parser = containerParser(position, scanner, PLAIN);
      return finish(parser, parser.array());
    }),
    JSONObject: func(
      "s_and_end, strict, scan_once, object_hook, object_pairs_hook, memo?",
      (position: Value, strict: Value, scanner: Value, objectHook: Value, pairsHook: Value) => {
        const parser = containerParser(position, scanner, { ...PLAIN, strict: truth(strict), objectHook, pairsHook });
        return finish(parser, parser.object());
      },
    ),
    skip_space: func("string, idx, /", (document: Value, idx: Value) => {
      const text = strValue(document);
      if (text === undefined) throw typeError(`expected string or bytes-like object, got '${typeName(document)}'`);
      const parser = new Parser(text, offsetAtIndex(text, toSize(idx)), PLAIN);
      parser.skipSpace();
      return indexIn(parser);
    }),
  });
