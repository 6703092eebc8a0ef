// The entry of dist/embedded-compiler.js: the compiler in one file, for a build that runs code from text.
import pythonWasm from "tree-sitter-python/tree-sitter-python.wasm";
import treeSitterWasm from "web-tree-sitter/web-tree-sitter.wasm";
import type { EmbeddedCompiler } from "../../runtime/modules/built-compiler.ts";
import { createCompiler } from "../index.ts";
import { decodeSource } from "../parse/index.ts";

export default async function loadCompiler(): Promise<EmbeddedCompiler> {
  return { compiler: await createCompiler({ pythonWasm, treeSitterWasm }), decodeSource };
}
