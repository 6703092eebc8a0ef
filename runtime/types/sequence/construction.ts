// The argument check of builtin constructors that leave keywords to a subclass's `__init__`.
import { infoOf, type Keywords, lookupInMro, plural, type PyType, typeError, type Value } from "../../core/index.ts";

export function checkCount(name: string, count: number, least: number, most: number): void {
  if (count >= least && count <= most) return;
  const bound = count < least ? least : most;
  const limit = least === most ? "" : count < least ? "at least " : "at most ";
  throw typeError(`${name} expected ${limit}${bound} argument${plural(bound)}, got ${count}`);
}

export function checkPositional(
  cls: PyType,
  base: PyType,
  args: readonly Value[],
  keywords: Keywords,
  least: number,
  most: number,
): void {
  const { name } = infoOf(base);
  if (keywords.size > 0 && lookupInMro(cls, "__init__") === lookupInMro(base, "__init__"))
    throw typeError(`${name}() takes no keyword arguments`);
  checkCount(name, args.length, least, most);
}
