// `type.__flags__`: the bits that library code tests.
import { infoOf, type PyType } from "../../core/index.ts";

const INLINE_VALUES = 1 << 2;
const MANAGED_DICT = 1 << 4;
export const SEQUENCE = 1 << 5;
export const MAPPING = 1 << 6;
const IMMUTABLE = 1 << 8;
const HEAP_TYPE = 1 << 9;
const BASE_TYPE = 1 << 10;
const READY = 1 << 12;
const ABSTRACT = 1 << 20;

export function flagsOf(type: PyType): number {
  const { spec, immutable, hasDict, solid, abstractMethods, mro } = infoOf(type);
  const collection = mro.map((ancestor) => infoOf(ancestor).collection).find(Boolean);
  return (
    READY |
    (immutable ? IMMUTABLE : HEAP_TYPE) |
    (hasDict && !infoOf(solid).hasDict ? MANAGED_DICT | (infoOf(solid).base ? 0 : INLINE_VALUES) : 0) |
    (spec?.final ? 0 : BASE_TYPE) |
    (abstractMethods === undefined ? 0 : ABSTRACT) |
    (collection === "sequence" ? SEQUENCE : collection === "mapping" ? MAPPING : 0)
  );
}
