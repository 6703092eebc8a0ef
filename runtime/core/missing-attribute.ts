import { refuseIfLeftOut } from "../modules/left-out.ts";
import { describeMissingModuleAttribute } from "../types/module.ts";
import { attributeError } from "./errors.ts";
import type { PyException } from "./exception.ts";
import { PyModule } from "./module.ts";
import { infoOf, isType, typeName } from "./type.ts";
import type { Value } from "./values.ts";

/** The error for an attribute that no lookup found. */
export function missingAttribute(self: Value, name: string): PyException {
  refuseIfLeftOut(self, name);
  if (self instanceof PyModule) return attributeError(describeMissingModuleAttribute(self, name), self, name);
  const owner = isType(self) ? `type object '${infoOf(self).fullName}'` : `'${typeName(self)}' object`;
  return attributeError(`${owner} has no attribute '${name}'`, self, name);
}
