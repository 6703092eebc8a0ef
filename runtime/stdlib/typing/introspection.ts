// `get_origin`, `get_args`, and what `Protocol` needs to look at objects without running their code.
import {
  emptyTuple,
  findattr,
  infoOf,
  type Instance,
  isType,
  lookupInMro,
  type PyType,
  readOwn,
  toArray,
  tuple,
  typeOf,
  type Value,
} from "../../core/index.ts";
import type { AnnotateFunction } from "../../types/function/annotate.ts";
import { GenericAlias } from "../../types/generic-alias.ts";
import { Alias } from "../../types/typing/alias-base.ts";
import { genericType } from "../../types/typing/generic.ts";
import { ParamSpecPart } from "../../types/typing/param-spec-parts.ts";
import { isCallableOrigin, isSubscripted } from "../../types/typing/subscripted-alias.ts";
import { Union, unionType } from "../../types/union.ts";
import { asWritten } from "./bare-aliases.ts";
import { annotatedForm, isAnnotated } from "./forms.ts";

export function originOf(type: Value): Value {
  if (isAnnotated(type)) return annotatedForm();
  if (type instanceof Alias || type instanceof GenericAlias || type instanceof ParamSpecPart) return type.origin;
  return type === genericType ? type : type instanceof Union ? unionType : null;
}

export function argumentsOf(type: Value): Value {
  if (isAnnotated(type)) return tuple([type.origin, ...type.metadata]);
  if (isSubscripted(type) || type instanceof GenericAlias)
    return isCallableOrigin(type.origin) ? asWritten(type.args) : type.args;
  return type instanceof Union ? type.alternatives : emptyTuple();
}

/** The names that a class body annotates, found without evaluating anything when the body was compiled. */
export function annotatedNames(type: PyType): Value[] {
  const { dict } = infoOf(type);
  const entries = (dict.get("__annotate_func__") as AnnotateFunction | null | undefined)?.entries;
  if (entries && !dict.has("__annotations_cache__")) return entries().map(([name]) => name);
  return toArray(findattr(type, "__annotations__") ?? []);
}

/** An attribute as it is stored, with no descriptor or `__getattr__` consulted. */
export function storedAttribute(value: Value, name: string): Value | undefined {
  const type = typeOf(value);
  const own = isType(value)
    ? lookupInMro(value, name)
    : infoOf(type).hasDict
      ? readOwn(value as Value & Instance, name)
      : undefined;
  return own === undefined ? lookupInMro(type, name) : own;
}
