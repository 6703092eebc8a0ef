// The `__doc__` of a dataclass that has none: its signature, worked out when somebody reads it.
import {
  builtinType,
  findattr,
  infoOf,
  isPythonFunction,
  isType,
  lookupInMro,
  typeOf,
  type PyFunction,
  type PyType,
  repr,
  type Value,
} from "../core/index.ts";
import { PyDescriptor } from "../core/values.ts";
import { typeType } from "../types/type/type.ts";
import { typeRepr } from "../types/typing/type-repr.ts";
import { evaluateOrQuote } from "./collect.ts";

function describeAnnotation(func: PyFunction, name: string): string | undefined {
  const entry = func.annotations?.().find(([annotated]) => annotated === name);
  if (entry === undefined) return undefined;
  const value = evaluateOrQuote(entry);
  if (value === entry[1] && typeof value === "string") return value;
  const text = isType(value) ? typeRepr(value) : repr(value);
  return findattr(value, "__module__") === "typing" ? text.replace(/(?<![\w.])typing\./g, "") : text;
}

function describeSignature(func: PyFunction): string {
  const { names, positional, positionalOnly, varargs, varkw } = func.code.signature;
  const defaults = func.defaults ?? [];
  const describe = (name: string, fallback?: Value): string => {
    const annotation = describeAnnotation(func, name);
    const head = annotation === undefined ? name : `${name}: ${annotation}`;
    return fallback === undefined ? head : `${head}${annotation === undefined ? "=" : " = "}${repr(fallback)}`;
  };
  const parts = names.map((name, position) =>
    describe(
      name,
      position < positional ? defaults[position - positional + defaults.length] : func.kwdefaults?.get(name),
    ),
  );
  if (varkw !== undefined) parts.push(`**${describe(varkw)}`);
  if (varargs !== undefined || names.length > positional)
    parts.splice(positional, 0, `*${varargs ? describe(varargs) : ""}`);
  if (positionalOnly > 1) parts.splice(positionalOnly, 0, "/");
  return parts.slice(positional > 0 ? 1 : 0).join(", ");
}

export class SignatureDoc extends PyDescriptor {
  get cls(): PyType {
    return signatureDocType;
  }

  read(_instance: Value | undefined, owner: PyType): Value {
    const init = findattr(owner, "__init__") ?? null;
    const { name, solid } = infoOf(owner);
    if (lookupInMro(typeOf(owner), "__call__") !== lookupInMro(typeType, "__call__")) return name;
    if (isPythonFunction(init)) return `${name}(${describeSignature(init)})`;
    return infoOf(solid).base ? name : `${name}()`;
  }
}

const signatureDocType: PyType = builtinType("dataclasses._SignatureDoc", () => ({}), SignatureDoc);
