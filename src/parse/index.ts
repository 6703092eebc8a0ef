import { type Diagnostic, Reporter } from "../diagnostics/index.ts";
import type { Module } from "./ast.ts";
import type { ConversionOptions } from "./convert/context.ts";
import type { Engine } from "./grammar/engine.ts";
import { createWebEngine, type WasmLocations } from "./grammar/web-engine.ts";
import { checkSource, withinStack } from "./limits.ts";
import { type Mode, parseSyntax } from "./syntax.ts";
import { validate } from "./validate/validate.ts";

export { renderDiagnostic } from "../diagnostics/index.ts";
export { decodeSource } from "./decode.ts";
export type { Mode };

export interface ParserOptions extends WasmLocations, Pick<ConversionOptions, "lookupCharacter"> {}

export interface ParseOptions extends Pick<ConversionOptions, "maxIntDigits"> {
  filename?: string;
  /** Plain CPython, without py2js's extensions. */
  strict?: boolean;
  /** As for `compile`. In `eval` mode the module has one expression statement. */
  mode?: Mode;
  topLevelAwait?: boolean;
  /** Stop after the grammar, as `ast.parse` does: `return` outside a function is then no error. */
  syntaxOnly?: boolean;
}

export interface Parser {
  /** Throws a `CompileError` for what CPython refuses, except the faults of scope that `analyzeScopes` finds. */
  parse(source: string, options?: ParseOptions): { tree: Module; warnings: Diagnostic[] };
}

export async function createParser(options: ParserOptions = {}): Promise<Parser> {
  return parserOn(await createWebEngine(options), options);
}

export function parserOn(engine: Engine, { lookupCharacter }: ParserOptions): Parser {
  return {
    parse(source, options = {}) {
      const reporter = new Reporter(options.filename ?? "<string>", source);
      const text = source.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
      checkSource(text, reporter);
      return withinStack(reporter, () => {
        const tree = parseSyntax(engine, text, reporter, options.mode ?? "exec", { ...options, lookupCharacter });
        if (!options.syntaxOnly) validate(tree, reporter, options);
        return { tree, warnings: reporter.warnings };
      });
    },
  };
}
