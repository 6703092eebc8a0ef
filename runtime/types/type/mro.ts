// The method resolution order, and the base that decides a class's layout.
import {
  getattr,
  infoOf,
  isSubtype,
  isType,
  type PyType,
  special,
  str,
  toArray,
  typeError,
  typeName,
  type Value,
} from "../../core/index.ts";

/** The nearest class that adds fields of its own: a builtin layout, or slots. */
function solidBase(type: PyType): PyType {
  const { slots, solid, base } = infoOf(type);
  return slots.length > 0 || solid === type ? type : solidBase(base!);
}

export function bestBase(bases: readonly Value[]): PyType {
  let best: PyType | undefined;
  for (const base of bases) {
    if (!isType(base)) throw typeError("bases must be types");
    if (infoOf(base).spec?.final) throw typeError(`type '${infoOf(base).fullName}' is not an acceptable base type`);
    if (best !== undefined && isSubtype(solidBase(best), solidBase(base))) continue;
    if (best !== undefined && !isSubtype(solidBase(base), solidBase(best))) {
      throw typeError("multiple bases have instance lay-out conflict");
    }
    best = base;
  }
  return best!;
}

/** The C3 linearisation. */
export function linearize(type: PyType): PyType[] {
  const { bases } = infoOf(type);
  const nameOf = (base: PyType): string => str(getattr(base, "__name__"));
  for (const [index, base] of bases.entries()) {
    if (infoOf(base).mro.length === 0) throw typeError(`Cannot extend an incomplete type '${infoOf(base).fullName}'`);
    if (bases.indexOf(base) !== index) throw typeError(`duplicate base class ${nameOf(base)}`);
  }
  if (bases.length === 1) return [type, ...infoOf(bases[0]).mro];
  const order = [type];
  let pending = [...bases.map((base) => infoOf(base).mro), bases].filter((list) => list.length > 0);
  while (pending.length > 0) {
    const heads = pending.map((list) => list[0]);
    const next = heads.find((head) => pending.every((list) => !list.includes(head, 1)));
    if (next === undefined) {
      const names = [...new Set(heads)].map(nameOf).join(", ");
      throw typeError(`Cannot create a consistent method resolution order (MRO) for bases ${names}`);
    }
    order.push(next);
    pending = pending.map((list) => (list[0] === next ? list.slice(1) : list)).filter((list) => list.length > 0);
  }
  return order;
}

/** The MRO as the metaclass wants it. */
export function computeMro(type: PyType): PyType[] {
  if (type.cls === undefined) return linearize(type);
  const order = toArray(special(type, "mro")!(type));
  if (order.length === 0) throw typeError("type MRO must not be empty");
  const layouts: PyType[] = [];
  for (let link: PyType | undefined = type; link !== undefined; link = infoOf(link).base) layouts.push(link);
  for (const entry of order) {
    if (!isType(entry)) throw typeError(`mro() returned a non-class ('${typeName(entry)}')`);
    if (!layouts.includes(solidBase(entry))) {
      throw typeError(`mro() returned base with unsuitable layout ('${infoOf(entry).fullName}')`);
    }
    const inherited = entry === type || infoOf(type).bases.some((base) => isSubtype(base, entry));
    if (!inherited) (infoOf(entry).borrowers ??= new Set()).add(type);
  }
  return order as PyType[];
}
