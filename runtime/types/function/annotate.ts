// `__annotate__` functions, made from compiled annotations.
import {
  type Annotations,
  call,
  code,
  def,
  isCallable,
  newError,
  type PyFunction,
  rebind,
  type Resolver,
  toSize,
  typeError,
  typeName,
  unboundFree,
  undefinedName,
  type Unit,
  type Value,
} from "../../core/index.ts";
import { notImplementedErrorType } from "../../exceptions/types.ts";
import { PyDict } from "../dict/dict.ts";

const VALUE = 1;
const VALUE_WITH_FAKE_GLOBALS = 2;

/** `annotationlib` makes the other formats from `entries`. */
export interface AnnotateFunction extends PyFunction {
  entries?: Annotations;
}

export const resolveStrictly: Resolver = (name, value, isFree) =>
  value !== undefined ? value : isFree ? unboundFree(name) : undefinedName(name);

/** A function of one format, as CPython compiles for annotations and for the lazy parts of type parameters. */
function formatFunction(unit: Unit, qualname: string, line: number, evaluate: () => Value): PyFunction {
  const func: PyFunction = def(code(unit, qualname, line, "format, /"), (...args) => {
    if (args.length !== 1) return rebind(func, args);
    if (toSize(args[0]) > VALUE_WITH_FAKE_GLOBALS) throw newError(notImplementedErrorType);
    return evaluate();
  });
  return func;
}

export function annotateFunction(unit: Unit, qualname: string, line: number, entries: Annotations): AnnotateFunction {
  const func: AnnotateFunction = formatFunction(unit, qualname, line, () => {
    const values = new PyDict();
    for (const [name, , evaluate] of entries()) values.set(name, evaluate(resolveStrictly));
    return values;
  });
  func.entries = entries;
  return func;
}

/** What `__annotations__` is at first, given the owner's `__annotate__`. */
export function computeAnnotations(annotate: Value): PyDict {
  const values = annotate === null ? new PyDict() : call(annotate, VALUE);
  if (values instanceof PyDict) return values;
  throw typeError(`__annotate__ returned non-dict of type '${typeName(values)}'`);
}

export function checkAnnotate(value: Value | undefined): asserts value is Value {
  if (value === undefined) throw typeError("cannot delete __annotate__ attribute");
  if (value !== null && !isCallable(value)) throw typeError("__annotate__ must be callable or None");
}
