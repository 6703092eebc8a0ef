// `__text_signature__`, from which `inspect.signature` reads the parameters of a builtin.
import { infoOf, type NativeDescription } from "../../core/index.ts";
import { documentationOf } from "./documentation.ts";

/** Declarations say only that a parameter is optional, so the commonest builtins with defaults are spelled out. */
const SPELLED_OUT = `
print($module, /, *args, sep=' ', end='\\n', file=None, flush=False)
sorted($module, iterable, /, *, key=None, reverse=False)
sum($module, iterable, /, start=0)
round($module, /, number, ndigits=None)
pow($module, /, base, exp, mod=None)
format($module, value, format_spec='', /)
enumerate(iterable, start=0)
float(x=0, /)
list(iterable=(), /)
tuple(iterable=(), /)
list.sort($self, /, *, key=None, reverse=False)
list.pop($self, index=-1, /)
dict.get($self, key, default=None, /)
dict.setdefault($self, key, default=None, /)
str.split($self, /, sep=None, maxsplit=-1)
str.rsplit($self, /, sep=None, maxsplit=-1)
str.strip($self, chars=None, /)
str.encode($self, /, encoding='utf-8', errors='strict')
bytes.decode($self, /, encoding='utf-8', errors='strict')`;

function spelledOut({ name, owner, module }: NativeDescription): string | undefined {
  const title = [owner ? infoOf(owner).fullName : module, name].filter(Boolean).join(".");
  return SPELLED_OUT.split("\n")
    .find((line) => line.startsWith(`${title}(`))
    ?.slice(title.length);
}

/** Where CPython's own is not to hand, any other default shows as `...`, as in a stub file. */
export function textSignature(native: NativeDescription, receiver = "$self"): string | null {
  const documented = documentationOf(native)?.[1];
  if (documented !== undefined) return documented;
  const { signature, receivers, name, owner } = native;
  const { names, optional, positionalOnly, positional, varargs, varkw } = signature;
  if (name === "__new__") return "($type, *args, **kwargs)";
  if (name === "__init__") return "($self, /, *args, **kwargs)";
  const parts = names.map((parameter, index) => (optional[index] ? `${parameter}=...` : parameter));
  if (varargs !== undefined || positional < names.length) parts.splice(positional, 0, `*${varargs ?? ""}`);
  if (varkw !== undefined) parts.push(`**${varkw}`);
  const first = receivers > 0 ? [receiver] : owner ? [] : ["$module"];
  if (positionalOnly + first.length > 0) parts.splice(positionalOnly, 0, "/");
  return spelledOut(native) ?? `(${[...first, ...parts].join(", ")})`;
}
