import { nodeRequire } from "../installed.ts";
import type { Engine } from "./engine.ts";
import { createNativeEngine } from "./native-engine.ts";
import { createWebEngine, type Wasm } from "./web-engine.ts";

/** A browser needs both files. Node finds them by itself, and without them prefers the native binding. */
export interface EngineOptions {
  /** `web-tree-sitter/web-tree-sitter.wasm` */
  treeSitterWasm?: Wasm;
  /** `tree-sitter-python/tree-sitter-python.wasm` */
  pythonWasm?: Wasm;
}

export async function loadEngine({ treeSitterWasm, pythonWasm }: EngineOptions): Promise<Engine> {
  if (pythonWasm !== undefined) return createWebEngine(pythonWasm, treeSitterWasm);
  const require = nodeRequire();
  if (!require) throw new TypeError("outside Node, the parser needs the options treeSitterWasm and pythonWasm");
  try {
    return createNativeEngine(require);
  } catch {
    return createWebEngine(require.resolve("tree-sitter-python/tree-sitter-python.wasm"), treeSitterWasm);
  }
}
