// The parts of Counter that must be fast, or must not import `collections.abc`.
import {
  add,
  callMethod,
  getattr,
  infoOf,
  isPlainArray,
  isSmallInt,
  iterate,
  lookupInMro,
  setitem,
  typeOf,
  type Value,
} from "../../core/index.ts";
import { sysModules } from "../../modules/registry.ts";
import { PyDict } from "../../types/dict/dict.ts";
import { dictType } from "../../types/dict/type.ts";
import { isinstance } from "../../types/instance-check.ts";

function inherits(value: PyDict, name: string): boolean {
  return lookupInMro(value.cls, name) === lookupInMro(dictType, name);
}

export function countElements(mapping: Value, iterable: Value): void {
  const items = iterate(iterable);
  const direct = mapping instanceof PyDict && inherits(mapping, "get") && inherits(mapping, "__setitem__");
  for (let item; (item = items.next()) !== undefined;) {
    if (!direct) setitem(mapping, item, add(callMethod(mapping, "get", item, 0), 1));
    else {
      const count = mapping.get(item);
      mapping.set(
        item,
        count === undefined
          ? 1
          : isSmallInt(count) && (count as number) < 2 ** 52
            ? (count as number) + 1
            : add(count, 1),
      );
    }
  }
}

/** `isinstance(value, Mapping)`. Until that class exists, only builtin types can be mappings. */
export function isMapping(value: Value): boolean {
  if (value instanceof PyDict) return true;
  if (typeof value === "string" || isPlainArray(value)) return false;
  const abstractClasses = sysModules().get("_collections_abc");
  if (abstractClasses === undefined) return infoOf(typeOf(value)).collection === "mapping";
  return isinstance(value, getattr(abstractClasses, "Mapping"));
}
