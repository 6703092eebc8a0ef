import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Diagnostic } from "../diagnostics/index.ts";
import { renderDiagnostic } from "../diagnostics/render.ts";
import type { SourceMap } from "../emit/index.ts";
import type { Compiler, TranspileOptions } from "../index.ts";
import type { Outline } from "../link/library/outline.ts";
import type { Survey } from "../link/survey.ts";
import type { ImportRequest } from "../lower/index.ts";
import type { Module } from "../parse/ast.ts";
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
  suspends: boolean;
  javaScriptImports: string[];
  /** Identifies `code`. Only what has been through the cache has one. */
  hash?: string;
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
  /** Of library modules, which do not change while we run. */
  readonly #trees = new Map<string, Module>();
  #loaded: (typeof CompilerExports & { compiler: Compiler }) | undefined;

  load(): typeof CompilerExports & { compiler: Compiler } {
    if (this.#loaded) return this.#loaded;
    const realm = new SynchronousRealm((code, file) => this.scripts.compile(code, file, () => this.#version));
    const exports = realm.load(join(distFolder, "compiler.cjs")) as typeof CompilerExports;
    return (this.#loaded = { ...exports, compiler: realm.settle(exports.startCompiler()) });
  }

  compileFile(file: string, given: TranspileOptions): Compiled {
    const options = this.#optionsFor(file, given);
    const { stamp, read } = this.#open(file);
    return this.#cached(options, stamp, () => this.compileUncached(read(), options));
  }

  compileSource(source: string | Uint8Array, options: TranspileOptions): Compiled {
    // UTF-8 would make all lone surrogates alike. The text is part of the key, as many snippets share one file name.
    const stamp = typeof source === "string" ? Buffer.from(source, "utf16le") : source;
    return this.#cached({ ...options, text: checksum(stamp) }, stamp, () => this.compileUncached(source, options));
  }

  /** A library module with only some of the definitions in its outline. */
  compilePruned(file: string, given: TranspileOptions, pruning: { introspected: boolean; kept: number[] }): Compiled {
    const options = this.#optionsFor(file, given);
    return this.#cached({ ...options, ...pruning }, this.#open(file).stamp, () => {
      return this.compileUncached(
        this.load().prune(this.#trimmedTree(file, pruning.introspected), pruning.kept),
        options,
      );
    });
  }

  outline(file: string, introspected: boolean): Outline {
    return this.#cachedFacts(`outline ${introspected}`, file, () =>
      this.load().outlineOf(this.#trimmedTree(file, introspected)),
    );
  }

  /** Gives nothing for a file that cannot be read or parsed. Compiling it says why. */
  survey(file: string): Survey | undefined {
    try {
      return this.#cachedFacts("survey", file, () => {
        const { compiler, surveyOf } = this.load();
        return surveyOf(compiler.parser.parse(this.readText(file), { filename: file }).tree);
      });
    } catch (error) {
      if ((error as Error).name === "CompileError" || "syscall" in (error as Error)) return undefined;
      throw error;
    }
  }

  compileUncached(source: string | Uint8Array | Module, options: TranspileOptions): Compiled {
    const { compiler, decodeSource } = this.load();
    try {
      const input = source instanceof Uint8Array ? decodeSource(source, options.filename ?? "<string>") : source;
      const { names, ...transpiled } = compiler.transpile(input, options);
      return { ...transpiled, names: [...names], isFresh: true };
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

  /** Our own library's annotations are for its type checker, and would show where CPython's has none. */
  #optionsFor(file: string, options: TranspileOptions): TranspileOptions {
    return this.resolver.isOurs(file) ? { ...options, dropAnnotations: true } : options;
  }

  /** `stamp` changes when the file does. */
  #open(file: string): { stamp: Uint8Array; read: () => Uint8Array } {
    const { archive } = this.resolver;
    if (archive.contains(file)) return { stamp: archive.stamp(file), read: () => archive.read(file) };
    const bytes = readFileSync(file);
    return { stamp: bytes, read: () => bytes };
  }

  #cachedFacts<Facts>(kind: string, file: string, find: () => Facts): Facts {
    const [key, { stamp }] = [`${kind} ${this.#version} ${file}`, this.#open(file)];
    const entry = this.#cache.get(key, stamp);
    if (entry) return JSON.parse(entry.toString()) as Facts;
    const facts = find();
    this.#cache.set(key, stamp, Buffer.from(JSON.stringify(facts)));
    return facts;
  }

  #trimmedTree(file: string, introspected: boolean): Module {
    const { compiler, trim } = this.load();
    const key = `${introspected} ${file}`;
    if (!this.#trees.has(key))
      this.#trees.set(
        key,
        trim(
          compiler.parser.parse(this.readText(file), { filename: file }).tree,
          introspected,
          this.resolver.isOurs(file),
        ),
      );
    return this.#trees.get(key)!;
  }

  #cached<Options extends TranspileOptions>(options: Options, stamp: Uint8Array, compile: () => Compiled): Compiled {
    const key = `code ${this.#version} ${JSON.stringify(options)}`;
    const entry = this.#cache.get(key, stamp);
    if (entry) {
      const newline = entry.indexOf("\n");
      const facts = JSON.parse(entry.toString("utf8", 0, newline)) as Compiled;
      return { ...facts, code: entry.toString("utf8", newline + 1), isFresh: false };
    }
    const compiled = compile();
    compiled.hash = checksum(Buffer.from(compiled.code));
    // Only a build asks what a file mentions.
    const { code, ...facts } = options.format === "script" ? { ...compiled, names: [], imports: [] } : compiled;
    this.#cache.set(key, stamp, Buffer.from(`${JSON.stringify(facts)}\n${code}`));
    return compiled;
  }
}
