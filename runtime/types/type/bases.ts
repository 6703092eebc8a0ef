// `cls.__bases__ = ...`.
import {
  infoOf,
  invalidate,
  isSubtype,
  isTuple,
  isType,
  type PyType,
  typeError,
  typeName,
  type Value,
} from "../../core/index.ts";
import { checkSameLayout } from "../object/class-assignment.ts";
import { bestBase, computeMro } from "./mro.ts";

function descendsFrom(type: PyType | undefined, ancestor: PyType): boolean {
  return type !== undefined && (isSubtype(type, ancestor) || descendsFrom(infoOf(type).base, ancestor));
}

function recompute(type: PyType, undo: (() => void)[]): void {
  const info = infoOf(type);
  const old = info.mro;
  const order = computeMro(type);
  // A metaclass's `mro()` may have assigned the bases again, and then that result stands.
  if (info.mro !== old) return;
  info.mro = order;
  undo.push(() => info.mro === order && (info.mro = old));
  invalidate(type);
  for (const subclass of Array.from(info.subclasses)) recompute(subclass, undo);
}

export function assignBases(type: PyType, value: Value): void {
  const info = infoOf(type);
  const title = `${info.fullName}.__bases__`;
  if (!isTuple(value)) throw typeError(`can only assign tuple to ${title}, not ${typeName(value)}`);
  if (value.length === 0) throw typeError(`can only assign non-empty tuple to ${title}, not ()`);
  for (const base of value) {
    if (!isType(base)) throw typeError(`${title} must be tuple of classes, not '${typeName(base)}'`);
    if (descendsFrom(base, type)) throw typeError("a __bases__ item causes an inheritance cycle");
  }
  const bases = value as Value[] as PyType[];
  const best = bestBase(bases);
  const old = { bases: info.bases, base: info.base };
  if (
    (infoOf(old.base!).base === undefined) !== (infoOf(best).base === undefined) &&
    (infoOf(best).hasDict || infoOf(old.base!).hasDict)
  ) {
    throw typeError(
      `__bases__ assignment: '${infoOf(best).fullName}' deallocator differs from '${infoOf(old.base!).fullName}'`,
    );
  }
  checkSameLayout(old.base!, best, "__bases__");
  const undo: (() => void)[] = [() => info.bases === bases && Object.assign(info, old)];
  Object.assign(info, { bases, base: best });
  try {
    recompute(type, undo);
  } catch (error) {
    for (const step of undo.reverse()) step();
    invalidate(type);
    throw error;
  }
  if (info.bases !== bases) return;
  for (const base of old.bases) infoOf(base).subclasses.delete(type);
  for (const base of bases) infoOf(base).subclasses.add(type);
}
