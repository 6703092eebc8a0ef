import type {
  DynamicCompiler,
  ModuleDefinition,
  ModuleFactory,
  Snippet,
  SnippetOptions,
} from "../../runtime/modules/run-exports.ts";
import type { TranspileOptions } from "../index.ts";
import { checksum } from "./checksum.ts";
import { CachedCompiler, type Compiled, SourceError } from "./compiler.ts";
import { withDebugInfo } from "./inspect.ts";
import { RuntimeChunks } from "./runtime-chunks.ts";

/** A program's first snippets are kept on disk, which may spare it the compiler. Thousands would flood the cache. */
const SNIPPETS_ON_DISK = 100;
const SNIPPETS_IN_MEMORY = 5000;

type Factory = ModuleFactory | Snippet;
type Linker<Linked> = (runtime: object, builtins: object) => Linked;

/** V8 keeps a large object as a hash table, unless it is used as a prototype. */
function withFastProperties(namespace: object): object {
  const copy = { ...namespace };
  Object.setPrototypeOf({}, copy);
  return copy;
}

/** Gives the runtime its modules under `py2js run`: each is found and compiled when its import is reached. */
export class DiskHost {
  readonly compiler = new CachedCompiler();
  readonly #chunks = new RuntimeChunks(this.compiler.scripts);
  readonly runtime = this.#chunks.core();
  readonly #helpers = withFastProperties(this.runtime.helpers);
  readonly #builtins = withFastProperties(this.runtime.builtins);
  readonly #snippets = new Map<string, { factory: Snippet; warnings: Compiled["warnings"] }>();
  readonly #strict: boolean;
  /** Whether a debugger is to see the Python behind the user's modules. */
  mapsSources = false;
  #snippetCount = 0;
  readonly #scriptNames = new Map<string, number>();

  readonly dynamic: DynamicCompiler = {
    compile: (source, options) => this.#compileSnippet(source, options),
    link: (code, filename) => this.#link(code, filename),
    compiler: () => this.compiler.load().compiler,
  };

  constructor(strict: boolean) {
    this.#strict = strict;
  }

  border(): ReturnType<RuntimeChunks["border"]> {
    return this.#chunks.border();
  }

  find(name: string, searchPath: readonly string[]): ModuleDefinition | undefined {
    const found = this.compiler.resolver.resolve(name, searchPath);
    switch (found?.kind) {
      case "source":
        return { ...found, load: () => this.#asPythonErrors(() => this.loadFile(found.file, name)) };
      case "native":
        return { ...found, load: () => this.#chunks.native(name) };
      case "extension":
        return { file: found.file, load: () => this.runtime.refuseExtension(name, found.file) };
      default:
        return found;
    }
  }

  readSource(file: string): string | undefined {
    return this.compiler.resolver.isFile(file) ? this.compiler.readText(file) : undefined;
  }

  /** Throws a SourceError. */
  loadFile(file: string, moduleName: string): ModuleFactory {
    const isLibrary = this.compiler.resolver.isLibrary(file);
    const compiled = this.compiler.compileFile(file, this.#options(file, moduleName, isLibrary));
    // CPython too warns of an imported module only when it has no .pyc yet.
    if (!isLibrary && (compiled.isFresh || moduleName === "__main__")) this.runtime.issueWarnings(compiled.warnings);
    return compiled.map
      ? this.#link(withDebugInfo(compiled, file), file)
      : this.#link(compiled.code, file, compiled.hash);
  }

  /** A main program that has no file. Throws a SourceError. */
  loadSource(source: string | Uint8Array, filename: string): ModuleFactory {
    const compiled = this.compiler.compileSource(source, this.#options(filename, "__main__", false));
    this.runtime.issueWarnings(compiled.warnings);
    return this.#link(compiled.code, filename, compiled.hash);
  }

  #options(filename: string, moduleName: string, isLibrary: boolean): TranspileOptions {
    const sourceMap = (this.mapsSources && !isLibrary) || undefined;
    return { filename, moduleName, format: "script", strict: this.#strict && !isLibrary, sourceMap };
  }

  #compileSnippet(source: string | Uint8Array, snippet: SnippetOptions): Snippet {
    const text = typeof source === "string" ? `s${source}` : `b${Buffer.from(source).toString("latin1")}`;
    const key = JSON.stringify(snippet) + text;
    let known = this.#snippets.get(key);
    if (known === undefined) {
      const options = { ...snippet, format: "script", strict: this.#strict } as const;
      const { code, warnings, isAsync } = this.#asPythonErrors(() =>
        this.#snippetCount++ < SNIPPETS_ON_DISK && typeof source === "string"
          ? this.compiler.compileSource(source, options)
          : this.compiler.compileUncached(source, options),
      );
      const factory = Object.assign(this.#link<Snippet>(code, snippet.filename), { isAsync });
      if (this.#snippets.size >= SNIPPETS_IN_MEMORY) this.#snippets.clear();
      this.#snippets.set(key, (known = { factory, warnings }));
    }
    this.runtime.issueWarnings(known.warnings);
    return known.factory;
  }

  #link<Linked extends Factory>(code: string, filename: string, hash?: string): Linked {
    // The runtime tells scripts apart on the JavaScript stack by their names.
    const earlier = this.#scriptNames.get(filename) ?? 0;
    this.#scriptNames.set(filename, earlier + 1);
    const scriptName = earlier === 0 ? filename : `${filename}#${earlier}`;
    const script = this.compiler.scripts.compile(code, scriptName, () => hash ?? checksum(Buffer.from(code)));
    const factory = (script.runInThisContext() as Linker<Linked>)(this.#helpersFor(filename), this.#builtins);
    return ((globals: never, locals: never) => {
      this.runtime.scripts.set(scriptName, { source: code, filename, globals });
      return factory(globals, locals);
    }) as Linked;
  }

  #helpersFor(filename: string): object {
    const { archive } = this.compiler.resolver;
    const importName = archive.contains(filename) && this.runtime.deferringImporter(archive.nameOf(filename));
    return importName ? Object.create(this.#helpers, { importName: { value: importName } }) : this.#helpers;
  }

  #asPythonErrors<T>(compile: () => T): T {
    try {
      return compile();
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      throw this.runtime.toSyntaxError(error.diagnostic);
    }
  }
}
