// Asking an `__annotate__` or `evaluate_*` function for any format (PEP 749).
import {
  call,
  callMethod,
  findName,
  intValue,
  isError,
  isPythonFunction,
  repr,
  runtimeError,
  strValue,
  toArray,
  type Value,
  valueError,
} from "../../core/index.ts";
import { notImplementedErrorType } from "../../exceptions/types.ts";
import { PyDict } from "../dict/dict.ts";
import type { AnnotateFunction } from "../function/annotate.ts";
import { Deferred, type Lazy } from "../typing/lazy.ts";
import { valueRepr } from "../typing/type-repr.ts";
import { evaluateLeniently, sourceText } from "./placeholders.ts";

export const VALUE = 1;
export const VALUE_WITH_FAKE_GLOBALS = 2;
export const FORWARDREF = 3;
export const STRING = 4;

function asText(value: Value): Value {
  return strValue(value) === undefined ? valueRepr(value) : value;
}

export function annotationsToString(annotations: Value): PyDict {
  const texts = new PyDict();
  for (const item of toArray(callMethod(annotations, "items")) as Value[][]) texts.set(item[0], asText(item[1]));
  return texts;
}

export function annotateOfNamespace(namespace: Value): Value {
  const explicit = findName(namespace, "__annotate__");
  return explicit === undefined ? (findName(namespace, "__annotate_func__") ?? null) : explicit;
}

function fromCompiled(annotate: Value, format: number, owner: Value): Value | undefined {
  const { entries, code } = isPythonFunction(annotate)
    ? (annotate as AnnotateFunction)
    : ({} as Partial<AnnotateFunction>);
  const convert = (lazy: Lazy): Value =>
    format === STRING ? sourceText(lazy) : evaluateLeniently(lazy, owner, code?.unit.globals);
  if (annotate instanceof Deferred) return annotate.lazy && convert(annotate.lazy);
  if (entries === undefined) return undefined;
  const values = new PyDict();
  for (const [name, source, evaluate] of entries()) values.set(name, convert([source, evaluate]));
  return values;
}

/** @param single It gives one value, not a dict of them. */
export function callAnnotate(annotate: Value, given: Value, owner: Value = null, single = false): Value {
  const format = intValue(given);
  if (format === VALUE_WITH_FAKE_GLOBALS)
    throw valueError("The VALUE_WITH_FAKE_GLOBALS format is for internal use only");
  const derived = format === STRING || format === FORWARDREF;
  const compiled = derived ? fromCompiled(annotate, format, owner) : undefined;
  if (compiled !== undefined) return compiled;
  try {
    return call(annotate, given);
  } catch (error) {
    if (!isError(error, notImplementedErrorType)) throw error;
  }
  if (format === VALUE) throw runtimeError("annotate function does not support VALUE format");
  if (!derived) throw valueError(`Invalid format: ${repr(given)}`);
  // A function written in Python cannot be run again with other globals, so its values are all there is.
  const values = call(annotate, VALUE);
  return format === FORWARDREF ? values : single ? asText(values) : annotationsToString(values);
}
