// Functions written in TypeScript that must pass for Python's own: they bind as methods, and have defaults to change.
import {
  code,
  def,
  type FunctionExtras,
  keywordValues,
  type PyFunction,
  type PyModule,
  readOwn,
  rebind,
  type Value,
} from "./index.ts";

/**
 * @param parameters In the notation of `parseSignature`, without `?`.
 * @param body Takes a fresh array of the positional arguments, then one of the keyword-only ones and `**kwargs`.
 */
export function pythonFunction(
  module: PyModule,
  qualname: string,
  parameters: string,
  body: (args: Value[], rest: Value[]) => Value,
  defaults?: Value[],
  extras?: FunctionExtras,
): PyFunction {
  const unit = { filename: `<${readOwn(module, "__name__") as string}>`, globals: module };
  const compiled = code(unit, qualname, 1, parameters);
  const { positional, names, varargs, varkw } = compiled.signature;
  const hasRest = names.length > positional || varkw !== undefined;
  function entry(this: unknown, ...args: Value[]): Value {
    if (args.length < positional || (args.length > positional && varargs === undefined)) return rebind(result, args);
    return body(args, hasRest ? keywordValues(result, this) : args);
  }
  const result = def(compiled, entry, defaults, extras);
  return result;
}
