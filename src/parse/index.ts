import { type Diagnostic, Reporter } from "../diagnostics/index.ts";
import type { Module } from "./ast.ts";
import type { ConversionOptions } from "./convert/context.ts";
import { decodeSource } from "./decode.ts";
import type { Engine } from "./grammar/engine.ts";
import { type EngineOptions, loadEngine } from "./grammar/load-engine.ts";
import { installedCharacterNames } from "./installed.ts";
import { checkSource, withinStack } from "./limits.ts";
import { type Mode, parseSyntax } from "./syntax.ts";
import { validate } from "./validate/validate.ts";

export { renderDiagnostic } from "../diagnostics/index.ts";
export { decodeSource };
export type { Mode };

export interface ParserOptions extends EngineOptions, Pick<ConversionOptions, "characterNames"> {}

export interface ParseOptions extends Pick<ConversionOptions, "maxIntDigits"> {
  filename?: string;
  /** Plain CPython, without py2js's extensions. */
  strict?: boolean;
  /** As for `compile`. In `eval` mode the module has one expression statement. */
  mode?: Mode;
  topLevelAwait?: boolean;
  /** Stop after the grammar, as `ast.parse` does: `return` outside a function is then no error. */
  syntaxOnly?: boolean;
  /** For a prompt: a source that more lines could complete fails with the code `incomplete-input`. */
  allowIncomplete?: boolean;
}

export interface Parser {
  /** Throws a `CompileError` for what CPython refuses, except the faults of scope that `analyzeScopes` finds. */
  parse(source: string, options?: ParseOptions): { tree: Module; warnings: Diagnostic[] };
  /** Does for a tree from elsewhere what `parse` does after the grammar, and gives the warnings. */
  check(tree: Module, options?: ParseOptions): Diagnostic[];
  decode: typeof decodeSource;
}

export async function createParser(options: ParserOptions = {}): Promise<Parser> {
  return parserOn(await loadEngine(options), options);
}

function parserOn(engine: Engine, { characterNames = installedCharacterNames }: ParserOptions): Parser {
  return {
    decode: decodeSource,
    check(tree, options = {}) {
      const reporter = new Reporter(options.filename ?? "<string>");
      withinStack(reporter, () => validate(tree, reporter, options));
      return reporter.warnings;
    },
    parse(source, options = {}) {
      const reporter = new Reporter(options.filename ?? "<string>", source);
      const text = source.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
      checkSource(text, reporter);
      return withinStack(reporter, () => {
        const tree = parseSyntax(engine, text, reporter, options.mode ?? "exec", { ...options, characterNames });
        if (!options.syntaxOnly) validate(tree, reporter, options);
        return { tree, warnings: reporter.warnings };
      });
    },
  };
}
