import { Language, Parser } from "web-tree-sitter";
import { type Engine, TRACE_CHUNK } from "./engine.ts";

/** A WebAssembly file: its URL, its path, or its bytes. */
export type Wasm = string | Uint8Array;

export async function createWebEngine(pythonWasm: Wasm, treeSitterWasm?: Wasm): Promise<Engine> {
  await Parser.init(runtimeOptions(treeSitterWasm));
  const parser = new Parser().setLanguage(await Language.load(pythonWasm));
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

function runtimeOptions(wasm: Wasm | undefined): object | undefined {
  if (wasm === undefined) return undefined;
  return typeof wasm === "string" ? { locateFile: () => wasm } : { wasmBinary: wasm };
}
