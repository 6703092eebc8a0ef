// How types are shown inside the reprs of aliases and unions.
import { Ellipsis, findattr, getattr, isType, noneType, repr, str, typeOf, type Value } from "../../core/index.ts";
import { builtinFunctionType } from "../function/builtin-function.ts";
import { functionType } from "../function/type.ts";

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

/** `annotationlib.type_repr`: only classes and functions go by their names. */
export function valueRepr(value: Value): string {
  if (value === Ellipsis) return "...";
  if (!isType(value) && typeOf(value) !== functionType && typeOf(value) !== builtinFunctionType) return repr(value);
  const [module, qualname] = [str(getattr(value, "__module__")), str(getattr(value, "__qualname__"))];
  return module === "builtins" ? qualname : `${module}.${qualname}`;
}
