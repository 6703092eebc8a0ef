// `types.FunctionType(code, globals, ...)`: a copy of the function that the code was read from.
import {
  bindArguments,
  type Callable,
  def,
  globalsDict,
  isTuple,
  KeywordValues,
  NO_KEYWORDS,
  notImplementedError,
  PyCode,
  type PyFunction,
  type PyType,
  strValue,
  typeError,
  typeName,
  type Value,
  valueError,
} from "../../core/index.ts";
import { PyDict } from "../dict/dict.ts";
import type { TrackedCode } from "./code.ts";
import { cellsOf, stateOf } from "./type.ts";

/** Runs a call of `func`, with its defaults, in the body of `template`. `passed` is the call's `this`. */
export function runTemplate(func: PyFunction, passed: unknown, args: Value[], template: Callable): Value {
  if (passed instanceof KeywordValues) return template.apply(passed, args);
  const [positional, rest] = bindArguments(func, args, NO_KEYWORDS);
  return template.apply(rest && new KeywordValues(rest), positional);
}

export function functionFromCode(
  _type: PyType,
  code: Value,
  globals: Value,
  name: Value = null,
  defaults: Value = null,
  closure: Value = null,
  kwdefaults: Value = null,
): PyFunction {
  if (!(code instanceof PyCode)) throw typeError(`function() argument 'code' must be code, not ${typeName(code)}`);
  if (!(globals instanceof PyDict))
    throw typeError(`function() argument 'globals' must be dict, not ${typeName(globals)}`);
  if (name !== null && strValue(name) === undefined) throw typeError("arg 3 (name) must be None or string");
  if (defaults !== null && !isTuple(defaults)) throw typeError("arg 4 (defaults) must be None or tuple");
  if (closure !== null && !isTuple(closure)) throw typeError("arg 5 (closure) must be None or tuple");
  if (kwdefaults !== null && !(kwdefaults instanceof PyDict))
    throw typeError("arg 6 (kwdefaults) must be None or dict");
  const { template } = code as TrackedCode;
  const cells = (template && cellsOf(template)) ?? [];
  if (closure === null && cells.length > 0) throw typeError("arg 5 (closure) must be tuple");
  if ((closure?.length ?? 0) !== cells.length) {
    throw valueError(`${code.name} requires closure of length ${cells.length}, not ${closure!.length}`);
  }
  const rebound = globals !== globalsDict(code.unit.globals) || cells.some((cell, index) => cell !== closure![index]);
  const copy: PyFunction = def(
    code,
    function (this: unknown, ...args) {
      if (template === undefined || rebound) {
        throw notImplementedError("py2js cannot run a function's code with other globals or another closure");
      }
      return runTemplate(copy, this, args, template);
    },
    defaults ?? undefined,
    { kwdefaults: kwdefaults ?? undefined, closure: template?.closure },
  );
  copy.pyName = strValue(name);
  stateOf(copy).cells = closure ?? undefined;
  return copy;
}
