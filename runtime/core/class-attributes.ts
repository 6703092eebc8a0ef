// Reading an attribute of a class: `type.__getattribute__`.
import { typeType } from "../types/type/type.ts";
import { hasReadHook } from "./attributes.ts";
import { bindDescriptor, hasGetter } from "./descriptors.ts";
import { resolve } from "./resolution.ts";
import { infoOf, lookupInMro, type PyType, typeOf } from "./type.ts";
import { properties, type Value } from "./values.ts";

/** Whether binding it to a class always gives the same, so that the result can be cached there. */
export function bindsSteadily(attribute: Value): boolean {
  const { spec, name } = infoOf(typeOf(attribute));
  if (spec === undefined) return !hasGetter(attribute);
  return typeof attribute === "function" || !hasGetter(attribute) || /^(static|class)method/.test(name);
}

export function readClassAttribute(type: PyType, name: string): Value | undefined {
  const meta = typeOf(type);
  const { attribute: inherited, binds, isData } = resolve(meta, name);
  const cacheable = !hasReadHook(meta);
  if (binds && isData) {
    const value = bindDescriptor(inherited!, type, meta);
    if (name === "__name__" && cacheable && inherited === lookupInMro(typeType, name))
      properties(type).$__name__ = value;
    return value;
  }
  const attribute = lookupInMro(type, name);
  if (attribute === undefined) return inherited === undefined ? undefined : bindDescriptor(inherited, type, meta);
  const value = bindDescriptor(attribute, undefined, type);
  if (cacheable && bindsSteadily(attribute)) properties(type)[`$${name}`] = value;
  return value;
}
