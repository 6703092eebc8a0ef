// `exec`, `eval` and `compile` in a build, which then holds the compiler.
import type { CompileError } from "../../src/diagnostics/index.ts";
import type { Compiler } from "../../src/index.ts";
import { issueWarnings, toSyntaxError } from "./compile-errors.ts";
import { host, type Snippet, type SnippetOptions } from "./host.ts";

export interface EmbeddedCompiler {
  compiler: Compiler;
  decodeSource: (bytes: Uint8Array, filename: string) => string;
}

const MOST_CACHED = 1000;

export function installCompiler({ compiler, decodeSource }: EmbeddedCompiler, helpers: object, builtins: object): void {
  const cache = new Map<string, ReturnType<Compiler["transpile"]> & { snippet: Snippet }>();
  // oxlint-disable-next-line no-eval -- Running code from text is what the program asked for.
  const link = (code: string): Snippet => ((0, eval)(code) as (...parts: object[]) => Snippet)(helpers, builtins);

  const compile = (source: string | Uint8Array, options: SnippetOptions): Snippet => {
    try {
      const text = typeof source === "string" ? source : decodeSource(source, options.filename);
      const key = JSON.stringify(options) + text;
      if (!cache.has(key)) {
        const result = compiler.transpile(text, { ...options, format: "script", strict: host.strict });
        if (cache.size >= MOST_CACHED) cache.clear();
        cache.set(key, { ...result, snippet: Object.assign(link(result.code), { isAsync: result.isAsync }) });
      }
      const { warnings, snippet } = cache.get(key)!;
      issueWarnings(warnings);
      return snippet;
    } catch (error) {
      throw error instanceof Error && error.name === "CompileError"
        ? toSyntaxError((error as CompileError).diagnostic)
        : error;
    }
  };
  host.dynamic = { compile, link, compiler: () => compiler };
}
