// `type.__flags__`: the bits that library code tests.
import { infoOf, type PyType } from "../../core/index.ts";

export const SEQUENCE = 1 << 5;
export const MAPPING = 1 << 6;
const IMMUTABLE = 1 << 8;
const HEAP_TYPE = 1 << 9;
const BASE_TYPE = 1 << 10;
const READY = 1 << 12;
const ABSTRACT = 1 << 20;

export function flagsOf(type: PyType): number {
  const { spec, abstractMethods, mro } = infoOf(type);
  const collection = mro.map((ancestor) => infoOf(ancestor).collection).find(Boolean);
  return (
    READY |
    (spec ? IMMUTABLE : HEAP_TYPE) |
    (spec?.final ? 0 : BASE_TYPE) |
    (abstractMethods === undefined ? 0 : ABSTRACT) |
    (collection === "sequence" ? SEQUENCE : collection === "mapping" ? MAPPING : 0)
  );
}
