import { Ellipsis, findattr, noneType, repr, str, type Value } from "../../core/index.ts";

/** A type as it is written in an annotation. */
export function typeRepr(type: Value): string {
  if (type === Ellipsis) return "...";
  if (type === noneType) return "None";
  if (findattr(type, "__origin__") !== undefined && findattr(type, "__args__") !== undefined) return repr(type);
  const qualname = findattr(type, "__qualname__");
  const module = qualname === undefined ? null : (findattr(type, "__module__") ?? null);
  if (module === null) return repr(type);
  return module === "builtins" ? str(qualname!) : `${str(module)}.${str(qualname!)}`;
}
