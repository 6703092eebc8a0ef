// The default `__dir__` of instances and classes.
import { findattr, forEach, type Value } from "../../core/index.ts";
import { PyDict } from "../dict/dict.ts";

function collect(names: PyDict, type: Value): Value[] {
  const dict = findattr(type, "__dict__");
  if (dict !== undefined) forEach(dict, (name) => names.set(name, null));
  const bases = findattr(type, "__bases__");
  if (bases !== undefined) forEach(bases, (base) => collect(names, base));
  return [...names.keys()];
}

export function classNames(type: Value): Value[] {
  return collect(new PyDict(), type);
}

export function instanceNames(self: Value): Value[] {
  const names = new PyDict();
  const dict = findattr(self, "__dict__");
  if (dict instanceof PyDict) for (const name of dict.keys()) names.set(name, null);
  const type = findattr(self, "__class__");
  return type === undefined ? [...names.keys()] : collect(names, type);
}
