// The codecs and error handlers that Python code registers. They are in `_codecs`, which is loaded when one is needed.
import {
  call,
  callMethod,
  findattr,
  getattr,
  isTuple,
  newError,
  toException,
  truth,
  typeError,
  type Value,
} from "../core/index.ts";
import { lookupErrorType } from "../exceptions/types.ts";
import { importIfIncluded } from "../modules/index.ts";

function ask(question: string, name: string): Value {
  return call(getattr(importIfIncluded("_codecs"), question), name);
}

export function lookupHandler(name: string): Value {
  return ask("lookup_error", name);
}

export function lookupTextCodec(encoding: string, direction: "encode" | "decode"): Value {
  const codec = ask("lookup", encoding);
  const isText = findattr(codec, "_is_text_encoding");
  if (isText !== undefined && !truth(isText)) {
    const advice = `use codecs.${direction}() to handle arbitrary codecs`;
    throw newError(lookupErrorType, `'${encoding}' is not a text encoding; ${advice}`);
  }
  return codec;
}

/** An error from a registered codec says which one it came from. */
export function withNote<Result>(direction: "encode" | "decode", encoding: string, run: () => Result): Result {
  try {
    return run();
  } catch (thrown) {
    const error = toException(thrown);
    callMethod(error, "add_note", `${direction.slice(0, -1)}ing with '${encoding}' codec failed`);
    throw error;
  }
}

/** Runs one of the two functions that a `CodecInfo` starts with. */
export function runCodec(
  codec: Value,
  direction: "encode" | "decode",
  input: Value,
  encoding: string,
  errors?: string,
): Value {
  const encodes = direction === "encode";
  const convert = (codec as Value[])[encodes ? 0 : 1];
  const result = withNote(direction, encoding, () =>
    errors === undefined ? call(convert, input) : call(convert, input, errors),
  );
  if (isTuple(result) && result.length === 2) return result[0];
  throw typeError(
    encodes ? "encoder must return a tuple (object, integer)" : "decoder must return a tuple (object,integer)",
  );
}
