// From the compiler's tree to the objects of `ast`.
import type { ConstantValue, Module, Node } from "../../../src/parse/ast.ts";
import { call, Ellipsis, float, getattr, int, setattr, type Value } from "../../core/index.ts";
import type { Request } from "../../dynamic/compilation.ts";
import { bytesOf } from "../../types/bytes/bytes.ts";
import { complex } from "../../types/complex/complex.ts";
import { ENUMERATIONS, type Field, nodeClass, POSITION } from "./schema.ts";

const instances = new Map<string, Value>();

function blank(kind: string): Value {
  const { cls } = nodeClass(kind);
  return call(getattr(cls, "__new__"), cls);
}

/** All uses of an operator or a context share one object. */
function shared(kind: string): Value {
  if (!instances.has(kind)) instances.set(kind, blank(kind));
  return instances.get(kind)!;
}

function constantOf(constant: ConstantValue): Value {
  switch (constant.type) {
    case "None":
      return null;
    case "Ellipsis":
      return Ellipsis;
    case "int":
      return int(constant.value);
    case "float":
      return float(constant.value);
    case "complex":
      return complex(0, constant.value);
    case "bytes":
      return bytesOf(Uint8Array.from(constant.value));
    default:
      return constant.value;
  }
}

export function toObjects(tree: Module, source: string, mode: Request["mode"]): Value {
  const lines = /\P{ASCII}/u.test(source) ? source.replace(/^\uFEFF/, "").split(/\r\n?|\n/) : null;
  const encoder = new TextEncoder();
  // `ast` counts columns in bytes of UTF-8.
  const offset = (line: number, column: number) =>
    lines ? encoder.encode(lines[line - 1].slice(0, column)).length : column;

  function convertValue(value: unknown, { type }: Field): Value {
    if (value === null || value === undefined) return null;
    if (typeof value === "string") return ENUMERATIONS.has(type) ? shared(value) : value;
    if (type === "int") return Number(value);
    return type === "constant" ? constantOf(value as ConstantValue) : convert(value as Node);
  }

  function convert(node: Node): Value {
    const { fields, isLocated } = nodeClass(node.kind);
    const object = blank(node.kind);
    for (const field of fields) {
      const value = (node as Record<string, unknown>)[field.name === "kind" ? "prefix" : field.name];
      // The compiler's arrays may belong to another realm, so they are never mapped into lists.
      setattr(
        object,
        field.name,
        field.isList
          ? Array.from((value ?? []) as unknown[], (item) => convertValue(item, field))
          : convertValue(value, field),
      );
    }
    if (!isLocated) return object;
    const position = [node.line, offset(node.line, node.column), node.endLine, offset(node.endLine, node.endColumn)];
    position.forEach((number, i) => setattr(object, POSITION[i], number));
    return object;
  }

  if (mode === "exec") return convert(tree);
  const [first] = tree.body;
  if (mode === "eval" && first.kind === "Expr") return call(nodeClass("Expression").cls, convert(first.value));
  return call(nodeClass("Interactive").cls, Array.from(tree.body, convert));
}
