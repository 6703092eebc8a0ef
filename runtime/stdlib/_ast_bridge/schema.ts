// The classes of `_ast` and their fields, as that module defines them.
import { getattr, getitem, type PyType, type Value } from "../../core/index.ts";
import { importModule } from "../../modules/index.ts";
import type { PyDict } from "../../types/dict/dict.ts";

export interface Field {
  name: string;
  /** A class of `_ast`, or `identifier`, `string`, `int` or `constant`. */
  type: string;
  isList: boolean;
  isOptional: boolean;
}

export interface NodeClass {
  cls: PyType;
  /** Empty for a base class. */
  fields: Field[];
  /** The subclasses of a base class. */
  kinds: string[] | undefined;
  isLocated: boolean;
}

/** Our tree holds these as strings. */
export const ENUMERATIONS = new Set(["expr_context", "boolop", "operator", "unaryop", "cmpop"]);
export const POSITION = ["lineno", "col_offset", "end_lineno", "end_col_offset"];

const classes = new Map<string, NodeClass>();

export function nodeClass(name: string): NodeClass {
  let known = classes.get(name);
  if (!known) classes.set(name, (known = describe(importModule("_ast"), name)));
  return known;
}

function describe(module: Value, name: string): NodeClass {
  const cls = getattr(module, name) as PyType;
  const kinds = (getattr(module, "_KINDS") as PyDict).get(name) as string[] | undefined;
  const pairs = kinds || name === "AST" ? [] : (getitem(getattr(module, "_FIELDS"), name) as string[][]);
  const fields = pairs.map(([field, type]) => ({
    name: field,
    type: type.replace(/\W+$/, ""),
    isList: type.endsWith("*"),
    isOptional: type.endsWith("?"),
  }));
  return { cls, fields, kinds, isLocated: (getattr(cls, "_attributes") as Value[]).length > 0 };
}
