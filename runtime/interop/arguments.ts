// A call from JavaScript, which has no keywords: keyword-only parameters and `**kwargs` are a trailing object.
import {
  callWith,
  findattr,
  isBoundMethod,
  isNative,
  isPythonFunction,
  isType,
  lookupInMro,
  NO_KEYWORDS,
  type Signature,
  typeOf,
  type Value,
} from "../core/index.ts";
import { isObject, isRecord } from "./records.ts";
import { toPython } from "./to-python.ts";
import { originals } from "./wrappers.ts";

/** The counts leave out a `self` that is bound already. */
interface Parameters {
  signature: Signature;
  positional: number;
  required: number;
}

const MOST_LAYERS = 20;

/** Looks through bound methods, classes, decorators and `__call__`. */
function parametersOf(callee: Value): Parameters | undefined {
  let bound = 0;
  for (let layer = 0, inner: Value | undefined = callee; layer < MOST_LAYERS && inner !== undefined; layer++) {
    if (isBoundMethod(inner)) [inner, bound] = [inner.func, bound + 1];
    else if (isType(inner)) {
      const init: Value = lookupInMro(inner, "__init__")!;
      [inner, bound] = [isPythonFunction(init) ? init : findattr(inner, "__new__"), bound + 1];
    } else if (isNative(inner)) {
      const { signature, receivers } = inner.native;
      // What takes anything, as `object.__new__` does, says nothing of its keywords.
      if (signature.varargs && signature.varkw) return undefined;
      const shift = receivers - bound;
      return { signature, positional: signature.positional + shift, required: signature.required + shift };
    } else if (isPythonFunction(inner)) {
      const { signature } = inner.code;
      const wrapped: Value | undefined = signature.varargs ? findattr(inner, "__wrapped__") : undefined;
      const positional = signature.positional - bound;
      if (wrapped === undefined) return { signature, positional, required: positional - (inner.defaults?.length ?? 0) };
      inner = wrapped;
    } else {
      const wrapped: Value | undefined = findattr(inner, "__wrapped__");
      if (wrapped === undefined) bound++;
      inner = wrapped ?? lookupInMro(typeOf(inner), "__call__");
    }
  }
  return undefined;
}

function endsWithKeywords({ signature, positional, required }: Parameters, args: unknown[]): boolean {
  const position = args.length - 1;
  const last = args[position];
  const names = signature.names.slice(signature.positional);
  if (position < Math.max(required, 0) || (names.length === 0 && !signature.varkw)) return false;
  if (last === undefined) return position === positional && !signature.varargs;
  if (!isRecord(last) || originals.has(last)) return false;
  if (position >= positional && (!signature.varargs || signature.varkw)) return true;
  // It stands where a positional argument could, so only its keys can tell.
  const keys = Object.keys(last);
  return keys.length > 0 && keys.every((key) => names.includes(key));
}

/** @param isCallback Arguments that it has no parameters for are dropped, as JavaScript's own callbacks drop them. */
export function callFromJavaScript(callee: Value, args: unknown[], isCallback: boolean): Value {
  const parameters = parametersOf(callee);
  const hasKeywords = parameters !== undefined && endsWithKeywords(parameters, args);
  const named = hasKeywords ? Object.entries(args.pop() ?? {}) : [];
  if (isCallback && parameters && !parameters.signature.varargs) args.splice(Math.max(parameters.positional, 0));
  // All at once, so that an object that is given twice is one object.
  const given = [...args, ...named.map(([, value]) => value)];
  const values = given.some(isObject) ? (toPython(given) as Value[]) : given.map(toPython);
  const keywords = hasKeywords ? new Map(named.map(([name], at) => [name, values[args.length + at]])) : NO_KEYWORDS;
  return callWith(callee, values.slice(0, args.length), keywords);
}
