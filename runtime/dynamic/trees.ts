// `compile` to and from the objects of the `ast` module.
import { infoOf, notImplementedError, type PyCode, typeOf, type Value } from "../core/index.ts";
import type { Request } from "./compilation.ts";

export function isTree(value: Value): boolean {
  return infoOf(typeOf(value)).mro.some((type) => infoOf(type).name === "AST");
}

export function parseToTree(_source: string | Uint8Array, _request: Request): Value {
  throw notImplementedError("py2js does not support PyCF_ONLY_AST");
}

export function compileTree(_tree: Value, _request: Request): PyCode {
  throw notImplementedError("py2js does not support compiling AST objects");
}
