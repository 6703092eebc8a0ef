// A class's module and printed name.
import { infoOf, type PyType, strValue, type Value } from "../../core/index.ts";

export function moduleOf(type: PyType): Value | undefined {
  const { immutable, dict, fullName } = infoOf(type);
  if (!immutable) return dict.get("__module__");
  return fullName.includes(".") ? fullName.slice(0, fullName.lastIndexOf(".")) : "builtins";
}

/** `module.qualname`, as reprs give it. Error messages ask for the `brief` form, which leaves out `__main__`. */
export function qualifiedName(type: PyType, brief = false): string {
  const { qualname, fullName } = infoOf(type);
  const module = strValue(moduleOf(type) ?? null);
  if (module === undefined || module === "builtins") return brief ? qualname : fullName;
  return brief && module === "__main__" ? qualname : `${module}.${qualname}`;
}
