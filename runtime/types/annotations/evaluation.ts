// `ForwardRef.evaluate`.
import {
  callMethod,
  findattr,
  findName,
  getattr,
  globalsDict,
  instanceDict,
  isCallable,
  isType,
  newError,
  PyModule,
  type Resolver,
  toArray,
  toSize,
  type Value,
} from "../../core/index.ts";
import { notImplementedErrorType } from "../../exceptions/types.ts";
import { importModule, sysModules } from "../../modules/index.ts";
import { PyDict, updateDict } from "../dict/dict.ts";
import { resolveStrictly } from "../function/annotate.ts";
import { readExpression } from "./expression.ts";
import { FORWARDREF, STRING, VALUE } from "./formats.ts";
import { compileReference, ForwardRef } from "./forward-ref.ts";
import { evaluateLeniently } from "./placeholders.ts";

function moduleGlobals(name: Value): Value {
  return findattr(sysModules().get(name) ?? null, "__dict__") ?? null;
}

function impliedGlobals({ module, origin }: ForwardRef, owner: Value): Value {
  const named = module === null ? null : moduleGlobals(module);
  if (named !== null) return named;
  if (origin?.globals) return globalsDict(origin.globals);
  if (isType(owner)) return moduleGlobals(findattr(owner, "__module__") ?? null);
  if (owner instanceof PyModule) return instanceDict(owner);
  return isCallable(owner) ? (findattr(owner, "__globals__") ?? null) : null;
}

/** The mappings that a name is looked for in, first to last, but for the builtins. */
function namespacesOf(self: ForwardRef, globals: Value, locals: Value, typeParams: Value, owner: Value): Value[] {
  const parameters = new PyDict();
  const declared = typeParams ?? (owner === null ? null : (findattr(owner, "__type_params__") ?? null));
  for (const parameter of declared === null ? [] : toArray(declared))
    parameters.set(getattr(parameter, "__name__"), parameter);
  const visible = self.origin ? new PyDict(self.origin.visible()) : null;
  const outer = globals === null ? [visible, impliedGlobals(self, owner)] : [globals, visible];
  return [locals ?? (isType(owner) ? getattr(owner, "__dict__") : null), parameters, ...outer].filter(
    (one) => one !== null,
  );
}

export function evaluateReference(
  self: ForwardRef,
  globals: Value = null,
  locals: Value = null,
  typeParams: Value = null,
  givenOwner: Value = null,
  givenFormat: Value = VALUE,
): Value {
  const format = toSize(givenFormat);
  if (format === STRING) return self.source;
  if (format !== VALUE && format !== FORWARDREF) throw newError(notImplementedErrorType, givenFormat);
  const owner = givenOwner ?? self.owner;
  const builtins = importModule("builtins");
  const namespaces = namespacesOf(self, globals, locals, typeParams, owner);
  const find = (name: string): Value | undefined => {
    for (const namespace of namespaces) {
      const value = findName(namespace, name);
      if (value !== undefined) return value;
    }
    return findattr(builtins, name);
  };
  const readable = readExpression(self.source);
  const evaluate = (resolve: Resolver): Value => {
    if (readable) return readable((name) => resolve(name, find(name)));
    const merged = new PyDict();
    for (const namespace of namespaces.toReversed()) updateDict(merged, namespace);
    return callMethod(builtins, "eval", compileReference(self.source), merged);
  };
  if (format === VALUE) return evaluate(resolveStrictly);
  const value = evaluateLeniently([self.source, evaluate], owner, self.origin?.globals);
  return value instanceof ForwardRef && value.source === self.source ? self : value;
}
