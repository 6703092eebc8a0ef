// The attributes that describe the C struct of a class in CPython, as far as library code reads them.
import { field, infoOf, linked, type Members, type PyType } from "../../core/index.ts";

const INLINE_VALUES = 1 << 2;
const MANAGED_DICT = 1 << 4;
export const SEQUENCE = 1 << 5;
export const MAPPING = 1 << 6;
const IMMUTABLE = 1 << 8;
const HEAP_TYPE = 1 << 9;
const BASE_TYPE = 1 << 10;
const READY = 1 << 12;
const ABSTRACT = 1 << 20;

function flagsOf(type: PyType): number {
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

const ITEM_SIZES = new Map([
  ["int", 4],
  ["tuple", 8],
  ["bytes", 1],
]);

export function basicSize(type: PyType): number {
  return (
    (infoOf(infoOf(type).solid).name === "int" ? 24 : 16) +
    8 * infoOf(type).mro.flatMap((ancestor) => infoOf(ancestor).slots).length
  );
}

export const structAttributes = (): Members =>
  linked({
    __flags__: field(flagsOf),
    __basicsize__: field(basicSize),
    __itemsize__: field((type: PyType) => ITEM_SIZES.get(infoOf(infoOf(type).solid).name) ?? 0),
    __dictoffset__: field((type: PyType) => (infoOf(type).hasDict ? -1 : 0)),
    __weakrefoffset__: field((type: PyType) => (infoOf(type).weakrefable ? -32 : 0)),
  });
