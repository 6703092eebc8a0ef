import { generate } from "@babel/generator";
import type { LoweredModule } from "../lower/index.ts";
import { wrapAsModule, wrapAsScript } from "./wrappers.ts";

export interface EmitOptions {
  filename: string;
  /** An ES module whose default export is the factory, or an expression for `node:vm` that takes the runtime. */
  format: "esm" | "script";
  sourceMap?: boolean;
  /** The Python text, for the source map. */
  source?: string;
}

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

export interface Emitted {
  code: string;
  map: SourceMap | undefined;
}

/** Prints a lowered module as JavaScript. */
export function emit(lowered: LoweredModule, options: EmitOptions): Emitted {
  const isModule = options.format === "esm";
  const { code, map } = generate(
    isModule ? wrapAsModule(lowered) : wrapAsScript(lowered),
    {
      compact: false,
      sourceMaps: options.sourceMap ?? false,
      sourceFileName: options.filename,
      // No string may close a <script> element. Modules are read by people; scripts load faster as ASCII.
      jsescOption: { isScriptContext: true, minimal: isModule },
    },
    options.source,
  );
  return { code: `${code}\n`, map: map ?? undefined };
}
