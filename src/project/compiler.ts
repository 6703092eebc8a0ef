import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Diagnostic } from "../diagnostics/index.ts";
import { renderDiagnostic } from "../diagnostics/render.ts";
import type { SourceMap } from "../emit/index.ts";
import type { Compiler, TranspileOptions } from "../index.ts";
import type { ImportRequest } from "../lower/index.ts";
import { Cache } from "./cache.ts";
import { checksum } from "./checksum.ts";
import type * as CompilerExports from "./compiler-exports.ts";
import { distFolder } from "./installation.ts";
import { Resolver } from "./resolver.ts";
import { ScriptCache } from "./scripts.ts";
import { SynchronousRealm } from "./synchronous-realm.ts";

export interface Compiled {
  code: string;
  map?: SourceMap;
  warnings: Diagnostic[];
  imports: ImportRequest[];
  names: string[];
  computesNames: boolean;
  isAsync: boolean;
  /** False when it came from the cache. */
  isFresh: boolean;
}

/** A file that Python would refuse too. The message is the whole report. */
export class SourceError extends Error {
  readonly diagnostic: Diagnostic;

  constructor(diagnostic: Diagnostic) {
    super(renderDiagnostic(diagnostic));
    this.diagnostic = diagnostic;
  }
}

/** The compiler behind the cache. It is loaded by the first miss, and all of it is synchronous. */
export class CachedCompiler {
  readonly #cache = new Cache();
  readonly scripts = new ScriptCache(this.#cache);
  readonly resolver = new Resolver();
  readonly #version = readFileSync(join(distFolder, "compiler.hash"), "utf8");
  #loaded: (typeof CompilerExports & { compiler: Compiler }) | undefined;

  load(): typeof CompilerExports & { compiler: Compiler } {
    if (this.#loaded) return this.#loaded;
    const realm = new SynchronousRealm((code, file) => this.scripts.compile(code, file, () => this.#version));
    const exports = realm.load(join(distFolder, "compiler.cjs")) as typeof CompilerExports;
    return (this.#loaded = { ...exports, compiler: realm.settle(exports.startCompiler()) });
  }

  compileFile(file: string, options: TranspileOptions): Compiled {
    const { archive } = this.resolver;
    if (archive.contains(file)) return this.#cached(options, archive.stamp(file), () => archive.read(file));
    return this.compileSource(readFileSync(file), options);
  }

  compileSource(source: string | Uint8Array, options: TranspileOptions): Compiled {
    if (typeof source !== "string") return this.#cached(options, source, () => source);
    // UTF-8 would make all lone surrogates alike. A snippet's text is part of its key, as many share one file name.
    const stamp = Buffer.from(source, "utf16le");
    return this.#cached({ ...options, variant: checksum(stamp) }, stamp, () => source);
  }

  compileUncached(source: string | Uint8Array, options: TranspileOptions): Compiled {
    const { compiler, decodeSource } = this.load();
    try {
      const text = typeof source === "string" ? source : decodeSource(source, options.filename ?? "<string>");
      const { code, map, warnings, imports, names, computesNames, isAsync } = compiler.transpile(text, options);
      return { code, map, warnings, imports, names: [...names], computesNames, isAsync, isFresh: true };
    } catch (error) {
      // It comes from another realm, so `instanceof` cannot tell what it is.
      const { name, message, diagnostic } = error as Error & { diagnostic: Diagnostic };
      if (name === "CompileError") throw new SourceError(diagnostic);
      throw name === "RangeError" ? new RangeError(message) : error;
    }
  }

  /** A file's text, for showing its lines. The compiler is loaded only for what is not UTF-8. */
  readText(file: string): string {
    const bytes = this.resolver.read(file);
    const text = bytes
      .toString()
      .replace(/^\ufeff/, "")
      .replaceAll(/\r\n?/g, "\n");
    try {
      return text.includes("\ufffd") ? this.load().decodeSource(bytes, file) : text;
    } catch {
      return text;
    }
  }

  #cached(
    options: TranspileOptions & { variant?: string },
    stamp: Uint8Array,
    read: () => string | Uint8Array,
  ): Compiled {
    const key = `code ${this.#version} ${JSON.stringify(options)}`;
    const entry = this.#cache.get(key, stamp);
    if (entry) {
      const newline = entry.indexOf("\n");
      const facts = JSON.parse(entry.toString("utf8", 0, newline)) as Compiled;
      return { ...facts, code: entry.toString("utf8", newline + 1), isFresh: false };
    }
    const compiled = this.compileUncached(read(), options);
    // Only a build asks what a file mentions.
    const { code, ...facts } = options.format === "script" ? { ...compiled, names: [], imports: [] } : compiled;
    this.#cache.set(key, stamp, Buffer.from(`${JSON.stringify(facts)}\n${code}`));
    return compiled;
  }
}
