import { Language, Parser } from "web-tree-sitter";
import { type Engine, TRACE_CHUNK } from "./engine.ts";

/** Where the two WebAssembly files are: a URL, a path, or their bytes. Node finds them by itself. */
export interface WasmLocations {
  /** `web-tree-sitter/web-tree-sitter.wasm` */
  treeSitterWasm?: string | Uint8Array;
  /** `tree-sitter-python/tree-sitter-python.wasm` */
  pythonWasm?: string | Uint8Array;
}

export async function createWebEngine({ treeSitterWasm, pythonWasm }: WasmLocations): Promise<Engine> {
  await Parser.init(runtimeOptions(treeSitterWasm));
  const parser = new Parser().setLanguage(await Language.load(pythonWasm ?? (await installedGrammar())));
  return {
    parse(text, read) {
      // Recovering from an error can take quadratic time, and its result is of no use.
      const tree = parser.parse(text, null, { progressCallback: (state) => state.hasError });
      if (tree === null) {
        parser.reset();
        return null;
      }
      const cursor = tree.walk();
      try {
        return tree.rootNode.hasError ? null : read(cursor);
      } finally {
        cursor.delete();
        tree.delete();
      }
    },
    trace(text, log) {
      let done = false;
      parser.setLogger((message) => void (done ||= log(message)));
      parser.parse((offset) => (done ? "" : text.slice(offset, offset + TRACE_CHUNK)))?.delete();
      parser.setLogger(null);
    },
  };
}

function runtimeOptions(wasm: string | Uint8Array | undefined): object | undefined {
  if (wasm === undefined) return undefined;
  return typeof wasm === "string" ? { locateFile: () => wasm } : { wasmBinary: wasm };
}

async function installedGrammar(): Promise<string> {
  // Not a literal, so that bundlers for the browser leave it alone.
  const specifier = "node:module";
  const { createRequire } = (await import(
    /* @vite-ignore */ /* webpackIgnore: true */ specifier
  )) as typeof import("node:module");
  return createRequire(import.meta.url).resolve("tree-sitter-python/tree-sitter-python.wasm");
}
