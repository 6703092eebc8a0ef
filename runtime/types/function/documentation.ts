// The docstrings of builtins, which only `py2js run` has.
import { infoOf, type PyType } from "../../core/index.ts";
import { type Documentation, host } from "../../modules/host.ts";

interface Named {
  name: string;
  owner?: PyType;
  module?: string;
}

export function documentationOf({ name, owner, module }: Named): Documentation | undefined {
  const prefix = owner ? infoOf(owner).fullName : module;
  return host.documentation?.(prefix && prefix !== "builtins" ? `${prefix}.${name}` : name);
}

export function docstringOf(named: Named | undefined): string | null {
  return (named && documentationOf(named)?.[0]) ?? null;
}
