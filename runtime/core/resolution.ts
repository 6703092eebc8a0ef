// What a name means on the instances of a class, worked out once for all of the slow paths.
import { SlotDescriptor } from "../types/descriptors/slot.ts";
import { hasReadHook } from "./attributes.ts";
import { hasGetter, isDataDescriptor } from "./descriptors.ts";
import { infoOf, lookupInMro, type PyType } from "./type.ts";
import type { Callable, Value } from "./values.ts";

export interface Resolution {
  /** What the MRO has under the name. */
  attribute: Value | undefined;
  /** It has a `__get__`. */
  readonly binds: boolean;
  /** It has a `__set__` or a `__delete__`. */
  readonly isData: boolean;
  /** What an inline read looks at: `$` and the name. */
  readonly inlineKey: string;
  /** The own property that holds the `__dict__` entry of this name. */
  readonly key: string;
  /** The own property that holds the value, when the attribute is the slot of this name and is read inline. */
  readonly slotKey: string | undefined;
  /** What `getMethod` gives for every instance, once that is known. */
  method: Callable | undefined;
  /** A plain store to `key` is all that storing in the `__dict__` takes. */
  storesPlainly: boolean;
  /** How often the class attribute has been given another plain value. */
  rewrites: number;
  readCached: boolean;
  writeCached: boolean;
}

export function resolve(type: PyType, name: string): Resolution {
  return (infoOf(type).resolutions[name] ??= work(type, name));
}

function work(type: PyType, name: string): Resolution {
  const attribute = lookupInMro(type, name);
  const isData = attribute !== undefined && isDataDescriptor(attribute);
  const hooked = hasReadHook(type);
  const inlineSlot =
    !hooked && attribute instanceof SlotDescriptor && attribute.name === name && attribute.serves(type);
  const inlineKey = `$${name}`;
  return {
    attribute,
    binds: attribute !== undefined && hasGetter(attribute),
    isData,
    inlineKey,
    key: hooked || isData ? `#${name}` : inlineKey,
    slotKey: inlineSlot ? inlineKey : undefined,
    method: undefined,
    storesPlainly: false,
    rewrites: 0,
    readCached: false,
    writeCached: false,
  };
}
