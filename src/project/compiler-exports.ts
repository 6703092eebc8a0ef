// The entry of dist/compiler.cjs, which runs in a SynchronousRealm.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { type Compiler, createCompiler } from "../index.ts";

export { outlineOf } from "../link/library/outline.ts";
export { prune } from "../link/library/prune.ts";
export { trim } from "../link/library/trim.ts";
export { surveyOf } from "../link/survey.ts";
export { decodeSource } from "../parse/index.ts";

/** The parser would read its files through the event loop, so it is given their bytes. */
export function startCompiler(): Promise<Compiler> {
  const read = (file: string): Uint8Array => new Uint8Array(readFileSync(createRequire(import.meta.url).resolve(file)));
  return createCompiler({
    treeSitterWasm: read("web-tree-sitter/web-tree-sitter.wasm"),
    pythonWasm: read("tree-sitter-python/tree-sitter-python.wasm"),
  });
}
