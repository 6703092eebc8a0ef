// Reading an attribute of a class: `type.__getattribute__`.
import { hasReadHook } from "./attributes.ts";
import { bindDescriptor, hasGetter, isDataDescriptor } from "./descriptors.ts";
import { infoOf, lookupInMro, type PyType, typeOf } from "./type.ts";
import { properties, type Value } from "./values.ts";

/** Whether binding it to a class always gives the same, so that the result can be cached there. */
function bindsSteadily(attribute: Value): boolean {
  if (typeof attribute === "function" || !hasGetter(attribute)) return true;
  const { spec, name } = infoOf(typeOf(attribute));
  return spec !== undefined && /^(static|class)method/.test(name);
}

export function readClassAttribute(type: PyType, name: string): Value | undefined {
  const meta = typeOf(type);
  const inherited = lookupInMro(meta, name);
  if (inherited !== undefined && isDataDescriptor(inherited) && hasGetter(inherited)) {
    return bindDescriptor(inherited, type, meta);
  }
  const attribute = lookupInMro(type, name);
  if (attribute === undefined) return inherited === undefined ? undefined : bindDescriptor(inherited, type, meta);
  const value = bindDescriptor(attribute, undefined, type);
  if (!hasReadHook(meta) && bindsSteadily(attribute)) properties(type)[`$${name}`] = value;
  return value;
}
