import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Diagnostic } from "../../diagnostics/index.ts";
import { type RuntimeGraph, builtinExport, nativeExport } from "../../link/graph.ts";
import { Linker, type Reason } from "../../link/linker.ts";
import { runtimeNeeds } from "../../link/needs.ts";
import type { ImportRequest } from "../../lower/index.ts";
import type { CachedCompiler, Compiled } from "../compiler.ts";
import { InputError, readingFile } from "../input-error.ts";
import { distFolder } from "../installation.ts";
import type { Resolution } from "../resolver.ts";
import { searchPathFor } from "../search-path.ts";
import { unresolvedImport } from "../unresolved.ts";
import { ENCODINGS_BASE, codecModules } from "./codecs.ts";
import { RUNS_SOURCE, isFollowedInLibrary } from "./library-imports.ts";
import type { BuildOptions } from "./options.ts";

export interface SourceModule {
  name: string;
  /** Where it is on this machine. */
  file: string;
  /** Its `__file__` in the build, which says nothing of this machine. */
  shortFile: string;
  isPackage: boolean;
  isLibrary: boolean;
  compiled: Compiled;
}

export type ProgramOptions = Pick<BuildOptions, "entries" | "path" | "strict" | "include" | "onProgress" | "onSource">;

/** The attributes that lead from a value to a class. */
const GIVES_TYPES = new Set(
  "__class__ __mro__ mro __base__ __bases__ __subclasses__ __reduce__ __reduce_ex__ __objclass__".split(" "),
);

let graph: RuntimeGraph | undefined;

const parentOf = (name: string): string => name.slice(0, Math.max(name.lastIndexOf("."), 0));

/** Everything that some entries need: their modules, and the pieces of the runtime. Each may ask for more of the other. */
export class Program {
  readonly linker = new Linker(
    (graph ??= JSON.parse(readFileSync(join(distFolder, "graph.json"), "utf8")) as RuntimeGraph),
  );
  readonly entries: SourceModule[];
  readonly sources = new Map<string, SourceModule>();
  readonly modules = new Map<string, Resolution>();
  /** Modules that exist, and that an import may ask for in vain. */
  readonly leftOut = new Set<string>();
  readonly warnings: Diagnostic[] = [];
  /** The module that makes the program need the compiler. */
  compilerNeededBy: string | undefined;

  readonly #compiler: CachedCompiler;
  readonly #options: ProgramOptions;
  readonly #searchPath: string[];
  readonly #unread: SourceModule[] = [];
  #importsComputedNames = false;

  constructor(compiler: CachedCompiler, options: ProgramOptions) {
    this.#compiler = compiler;
    this.#options = options;
    this.#searchPath = searchPathFor(
      options.entries.map((entry) => dirname(entry)),
      options.path ?? [],
      compiler.resolver,
    );

    this.entries = options.entries.map((file) => this.#compile("__main__", file, basename(file), false));
    for (const name of options.include ?? []) this.#include(name);
    this.settle();
    if (this.#importsComputedNames) for (const name of this.#importableNames()) this.leftOut.add(name);
    for (const name of this.modules.keys()) this.leftOut.delete(name);
  }

  /** Follows what has been added, and what has been asked of the linker, until nothing more is needed. */
  settle(): void {
    do {
      for (let module = this.#unread.shift(); module; module = this.#unread.shift()) this.#read(module);
      for (const [name, reason] of this.linker.settle()) this.#add(name, reason);
    } while (this.#unread.length > 0 || !this.linker.isSettled);
  }

  #include(name: string): void {
    const reason = `--include ${name}`;
    if (name === "builtins") this.linker.mentionEverything(reason);
    else if (name === "compiler") this.#needCompiler(reason);
    else if (!this.#add(name, reason)) throw new InputError(`${reason}: no module named '${name}'`);
  }

  #needCompiler(reason: string): void {
    this.compilerNeededBy ??= reason;
    this.#importsComputedNames = true;
    this.linker.mentionEverything(reason);
    for (const name of Object.keys(this.linker.graph.exports)) {
      if (!name.startsWith(nativeExport(""))) this.linker.useExport(name, reason);
    }
  }

  #resolve(name: string): Resolution | undefined {
    const parent = parentOf(name);
    const searchPath =
      parent === "" ? this.#searchPath : (this.modules.get(parent) ?? this.#resolve(parent))?.searchPath;
    const found = searchPath && this.#compiler.resolver.resolve(name, searchPath);
    return found?.kind === "extension" ? undefined : found;
  }

  /** Adds a module and the packages above it. Returns whether it exists. */
  #add(name: string, reason: Reason): boolean {
    if (this.modules.has(name)) return true;
    if (name.includes(".")) this.#add(parentOf(name), reason);
    const found = this.#resolve(name);
    if (found === undefined) return false;
    this.modules.set(name, found);
    if (found.kind === "native") this.linker.useExport(nativeExport(name), reason);
    if (found.kind === "source") {
      const isPackage = basename(found.file) === "__init__.py";
      const shortFile = name.replaceAll(".", "/") + (isPackage ? "/__init__.py" : ".py");
      this.sources.set(name, this.#compile(name, found.file, shortFile, found.searchPath !== undefined));
    }
    if (name === "encodings") for (const child of ENCODINGS_BASE) this.#add(child, reason);
    return true;
  }

  #compile(name: string, file: string, shortFile: string, isPackage: boolean): SourceModule {
    this.#options.onProgress?.(name);
    const isLibrary = this.#compiler.resolver.isLibrary(file);
    if (!isLibrary) this.#options.onSource?.(file);
    const strict = this.#options.strict === true && !isLibrary;
    const options = { filename: shortFile, moduleName: name, format: "esm", sourceMap: true, strict } as const;
    const compiled = readingFile(file, () => this.#compiler.compileFile(file, options));
    const module = { name, file, shortFile, isPackage, isLibrary, compiled };
    this.#unread.push(module);
    return module;
  }

  #read(module: SourceModule): void {
    const { compiled, isLibrary, shortFile } = module;
    const { helpers, builtins, mentions } = runtimeNeeds(compiled.code);
    for (const name of [...helpers, ...builtins.map(builtinExport)]) this.linker.useExport(name, shortFile);
    const imported = compiled.imports.flatMap((request) => request.names);
    for (const name of [...compiled.names, ...mentions, ...imported]) this.linker.mention(name, shortFile);
    for (const request of compiled.imports) this.#follow(module, request);
    // The compiler's own code mentions `__class__` too, so only the source's names count.
    if (builtins.includes("type") || compiled.names.some((name) => GIVES_TYPES.has(name)))
      this.linker.callAnyType(shortFile);
    if (
      compiled.computesNames ||
      compiled.imports.length > 0 ||
      compiled.names.some((name) => name.startsWith("format"))
    ) {
      this.linker.useExport("partlyLinked", shortFile);
    }
    if (isLibrary) return;

    this.warnings.push(...compiled.warnings.map((warning) => ({ ...warning, file: module.file })));
    for (const name of codecModules(compiled.code, this.#compiler.resolver)) this.#add(name, shortFile);
    if (compiled.computesNames) this.linker.mentionEverything(shortFile);
    if (builtins.some((name) => /^(exec|eval|compile)$/.test(name))) this.#needCompiler(shortFile);
    this.#importsComputedNames ||= [...mentions, ...compiled.names, ...builtins].some((name) =>
      /^(import_module|__import__)$/.test(name),
    );
  }

  #follow(importer: SourceModule, request: ImportRequest): void {
    if (request.mainOnly && importer.name !== "__main__") return;
    let base = importer.isPackage ? importer.name : parentOf(importer.name);
    for (let up = 1; up < request.level; up++) base = parentOf(base);
    if (request.level > 0 && base === "") return;
    const name = request.level === 0 ? request.module : [base, request.module].filter(Boolean).join(".");
    const children = request.names.map((child) => `${name}.${child}`);

    if (importer.isLibrary && ![name, ...children].some((one) => isFollowedInLibrary(importer.name, one, request))) {
      for (const one of [name, ...children]) if (this.#resolve(one)) this.leftOut.add(one);
      if (this.#resolve(name)) this.leftOut.add(name.split(".", 1)[0]);
      return;
    }
    if (!importer.isLibrary && RUNS_SOURCE.has(name)) this.#needCompiler(importer.shortFile);
    if (!this.#add(name, importer.shortFile)) return this.#warnUnresolved(importer, name, request);
    if (this.modules.get(name)?.searchPath === undefined) return;
    // `*` takes the submodules in `__all__`, which are among the words that the package mentions.
    const starred = request.names.includes("*") ? (this.sources.get(name)?.compiled.names ?? []) : [];
    for (const child of [...children, ...starred.map((word) => `${name}.${word}`)])
      this.#add(child, importer.shortFile);
  }

  #warnUnresolved({ file, isLibrary }: SourceModule, name: string, request: ImportRequest): void {
    if (isLibrary || request.guarded || !this.#compiler.resolver.isMissing(name, this.#searchPath)) return;
    this.warnings.push(unresolvedImport(file, this.#compiler.readText(file), name, request));
  }

  /** The top-level modules, and the submodules of the packages in the build. */
  #importableNames(): string[] {
    const { resolver } = this.#compiler;
    const packages = [...this.modules].map(([name, found]) => [`${name}.`, found.searchPath ?? []] as const);
    return [["", this.#searchPath] as const, ...packages]
      .flatMap(([prefix, folders]) => folders.flatMap((folder) => resolver.list(folder).map((name) => prefix + name)))
      .filter((name) => /^[\w.]+$/.test(name) && this.#resolve(name) !== undefined);
  }
}
