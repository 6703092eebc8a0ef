// The compiler: parse, analyze, lower, emit. It does no I/O, so it also runs in a browser.
import { analyze } from "./analyze/index.ts";
import { withoutTypingImports } from "./analyze/typing-imports.ts";
import { type Diagnostic, Reporter } from "./diagnostics/index.ts";
import { emit, type Emitted } from "./emit/index.ts";
import { type ImportRequest, lowerModule, type LowerOptions } from "./lower/index.ts";
import type { Module } from "./parse/ast.ts";
import { createParser, type Parser, type ParserOptions } from "./parse/index.ts";
import { withinStack } from "./parse/limits.ts";

export interface TranspileOptions extends Partial<LowerOptions> {
  moduleName?: string;
  /** Plain CPython, with none of our extensions. */
  strict?: boolean;
  /** An ES module (the default), or an expression for `node:vm`. */
  format?: "esm" | "script";
  sourceMap?: boolean;
  topLevelAwait?: boolean;
  futureAnnotations?: boolean;
  /** With `dropAnnotations`: also leave out what only they import from `typing`. */
  dropTypingImports?: boolean;
}

export interface Transpiled extends Emitted {
  warnings: Diagnostic[];
  imports: ImportRequest[];
  /** The attribute names that the file mentions, and whether it computes others. */
  names: Set<string>;
  computesNames: boolean;
  /** Whether the code awaits at its top level, and so gives a coroutine. */
  isAsync: boolean;
  /** Whether a module calls `asyncio.run` at its top level, so that JavaScript should await it. */
  suspends: boolean;
  javaScriptImports: string[];
}

export interface Compiler {
  readonly parser: Parser;
  /** Throws a `CompileError` for a program that CPython would refuse. A tree is taken as valid. */
  transpile(source: string | Module, options?: TranspileOptions): Transpiled;
}

function compile(parser: Parser, input: string | Module, options: TranspileOptions): Transpiled {
  const { filename = "<string>", mode = "module", format = "esm" } = options;
  const source = typeof input === "string" ? input : "";
  const parsing = { ...options, filename, mode: mode === "module" ? "exec" : mode } as const;
  const { tree, warnings } = typeof input === "string" ? parser.parse(input, parsing) : { tree: input, warnings: [] };
  return withinStack(new Reporter(filename, source), () => {
    const kept = options.dropTypingImports ? withoutTypingImports(tree) : tree;
    const analysis = analyze(kept, { ...options, filename, source });
    const lowered = lowerModule(kept, analysis, { ...options, filename, mode });
    const emitted = emit(lowered, { ...options, filename, format, source });
    const { imports, names, computesNames, javaScriptImports, scopes } = analysis;
    return {
      ...emitted,
      warnings,
      imports,
      names,
      computesNames,
      javaScriptImports,
      isAsync: scopes.module.isAsync,
      suspends: lowered.suspends,
    };
  });
}

/** Starting the parser is asynchronous. The compiler that comes of it is not. */
export async function createCompiler(parserOptions?: ParserOptions): Promise<Compiler> {
  const parser = await createParser(parserOptions);
  return { parser, transpile: (source, options = {}) => compile(parser, source, options) };
}

let shared: Promise<Compiler> | undefined;

export async function transpile(source: string, options?: TranspileOptions): Promise<Transpiled> {
  return (await (shared ??= createCompiler())).transpile(source, options);
}
