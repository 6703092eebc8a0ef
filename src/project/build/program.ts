import { dirname } from "node:path";
import type { Diagnostic } from "../../diagnostics/index.ts";
import { mentionAll } from "../../link/demands.ts";
import { nativeExport } from "../../link/graph.ts";
import { Linker, type Reason } from "../../link/linker.ts";
import type { ImportRequest } from "../../lower/index.ts";
import type { CachedCompiler } from "../compiler.ts";
import { InputError } from "../input-error.ts";
import type { Resolution } from "../resolver.ts";
import { searchPathFor } from "../search-path.ts";
import { type AnnotationOptions, chooseAnnotations } from "./annotation-readers.ts";
import { codecModules } from "./codecs.ts";
import { COMPANIONS, isFollowed } from "./library-imports.ts";
import { type ModuleFile, ModuleFinder, absoluteName, entryFile, parentOf } from "./module-finder.ts";
import type { BuildOptions } from "./options.ts";
import { runtimeGraph } from "./runtime-graph.ts";
import { LibraryModule, type SourceModule, UserModule } from "./source-module.ts";
import { UserCode } from "./user-code.ts";

export interface ProgramOptions extends Pick<
  BuildOptions,
  "entries" | "path" | "strict" | "include" | "onProgress" | "onSource"
> {
  /** Modules that JavaScript imports, and the folders that they are found in. */
  imported?: readonly { name: string; folder: string }[];
  /** Library modules are cut down, unless they are to be `whole`, or there are to be `none`. */
  library?: "whole" | "none";
  /** Otherwise the user's are dropped if nothing can read them. */
  keepAnnotations?: boolean;
}

/** Everything that some entries need: their modules, and the pieces of the runtime. Each may ask for more of the other. */
export class Program {
  readonly linker = new Linker(runtimeGraph());
  readonly entries: UserModule[];
  readonly sources = new Map<string, SourceModule>();
  readonly modules = new Map<string, Resolution>();
  /** Why each module is there. */
  readonly reasons = new Map<string, Reason>();
  /** The user's modules are compiled without the annotations that nothing can read. */
  readonly annotations: AnnotationOptions;

  readonly #compiler: CachedCompiler;
  readonly #options: ProgramOptions;
  readonly #finder: ModuleFinder;
  readonly #user: UserCode;
  readonly #unread: UserModule[] = [];
  /** Library modules wait until the user's code has been read, which decides how much of them is kept. */
  readonly #unopened: ModuleFile[] = [];
  readonly #library: LibraryModule[] = [];
  /** The names in `from` imports, which wait for their modules to be opened. */
  readonly #wanted: [module: string, name: string, reason: string][] = [];
  readonly #notFollowed = new Set<string>();
  #usesPackages = false;

  constructor(compiler: CachedCompiler, options: ProgramOptions) {
    this.#compiler = compiler;
    this.#options = options;
    const { imported = [], include = [], library } = options;
    const folders = [...options.entries.map((entry) => dirname(entry)), ...imported.map(({ folder }) => folder)];
    this.#finder = new ModuleFinder(compiler.resolver, searchPathFor(folders, options.path ?? [], compiler.resolver));
    this.#user = new UserCode(compiler, this.#finder);
    this.#user.introspects = library === "whole";

    const [entries, roots] = [options.entries.map(entryFile), imported.map(({ name }) => name)];
    const mayDrop = !options.keepAnnotations && library === undefined && include.length === 0;
    this.annotations = mayDrop ? chooseAnnotations(compiler, this.#finder, entries, roots) : {};
    this.entries = entries.map((at) => this.#open(at));
    for (const name of include) this.#include(name);
    for (const name of roots) this.#add(name, "JavaScript");
    this.useHelpers(entries.length > 0 ? ["runMain"] : []);
  }

  get warnings(): Diagnostic[] {
    return this.#user.warnings;
  }

  /** The module that makes the program need the compiler. */
  get compilerNeededBy(): string | undefined {
    return this.#user.runsTextIn;
  }

  /** Modules that exist, and that an import may ask for in vain. */
  get leftOut(): string[] {
    const importable = this.#user.importsComputedNames ? this.#finder.importableNames(this.modules) : [];
    return [...new Set([...this.#notFollowed, ...importable])].filter((name) => !this.modules.has(name));
  }

  /** Whether the entries install a table of modules. */
  get hasModules(): boolean {
    return this.modules.size > 0 || this.#notFollowed.size > 0 || this.#user.importsComputedNames;
  }

  /**
   * Adds exports of the runtime that the caller's own code uses, and follows every need until there is no new one.
   * Compiling costs most, so it waits until the rest is settled.
   */
  useHelpers(helpers: readonly string[]): void {
    const use = (name: string): void => this.linker.useExport(name, "the entry");
    helpers.forEach(use);
    do {
      while (this.#advance());
      if (this.hasModules) use("installModules");
      if (this.#usesPackages || this.#user.importsComputedNames) use("importChild");
      if (this.modules.has("_hub")) use("withWorkers");
      if (this.#library.length > 0) use("pruned");
      if (this.#library.some(({ selection }) => selection.dropsMethods)) use("leftOutMethods");
    } while (this.#library.filter((module) => this.#compile(module)).length > 0 || !this.linker.isSettled);
  }

  #compile(module: LibraryModule): boolean {
    const isNew = module.compile();
    if (isNew) this.#options.onProgress?.(module.at.name);
    return isNew;
  }

  /** Returns whether anything changed. */
  #advance(): boolean {
    let changed = this.#unread.length + this.#unopened.length + this.#wanted.length > 0 || !this.linker.isSettled;
    for (let module = this.#unread.shift(); module; module = this.#unread.shift()) this.#read(module);
    if (this.#user.runsTextIn !== undefined) this.#linkCompiler(this.#user.runsTextIn);
    if (this.#options.library === "none") this.#unopened.length = 0;
    for (const at of this.#unopened.splice(0)) {
      const module = new LibraryModule(at, this.#compiler, this.linker, this.#user.introspects);
      this.sources.set(at.name, module);
      this.#library.push(module);
    }
    for (const [module, name, reason] of this.#wanted.splice(0)) {
      const source = this.sources.get(module);
      if (!(source?.isLibrary && source.selection.provide(name)) && name !== "*")
        mentionAll(this.linker, [name], reason);
    }
    for (const [name, reason] of this.linker.settle()) {
      if (isFollowed("", name, { inFunction: true, functionName: null }, this.#user.words)) this.#add(name, reason);
      else this.#notFollowed.add(name);
    }
    this.#allowComputedNames();
    for (const module of this.#library) {
      module.selection.isWhole ||= this.#options.library === "whole" || this.#user.wholeModules.has(module.at.name);
      const imports = module.grow();
      changed ||= imports !== undefined;
      for (const [request, isUsed] of imports ?? []) this.#followInLibrary(module, request, isUsed);
    }
    return changed || !this.linker.isSettled;
  }

  /** A computed name may ask any value for any method. */
  #allowComputedNames(): void {
    const { computesNamesIn, wholeModules } = this.#user;
    if (computesNamesIn !== undefined) this.linker.keepAllMethods(computesNamesIn);
    // The whole runtime builds every member of a native module, and some of those import other modules.
    for (const [name, { kind }] of this.#options.library === "whole" ? this.modules : [])
      if (kind === "native") wholeModules.add(name);
    for (const name of wholeModules) {
      // A module may present the functions of its accelerator.
      for (const native of [name, `_${name}`]) {
        if (this.modules.get(native)?.kind === "native") this.linker.keepWholeModule(native, `all of ${name}`);
      }
    }
  }

  #include(name: string): void {
    const reason = `--include ${name}`;
    if (name === "compiler") this.#user.runsTextIn ??= reason;
    else if (name === "builtins") this.#user.computesNamesIn ??= reason;
    else if (this.#add(name, reason)) this.#user.wholeModules.add(name);
    else throw new InputError(`${reason}: no module named '${name}'`);
  }

  /** Text that is run may use any helper, and ask any import for anything. */
  #linkCompiler(reason: string): void {
    this.#user.computesNamesIn ??= reason;
    this.#user.importsComputedNames = true;
    this.linker.keepAllHelpers(reason);
    for (const name of ["_ast_bridge", "builtins", "warnings"]) this.#add(name, reason);
    for (const name of ["builtins", ...this.#user.imported]) this.#user.wholeModules.add(name);
  }

  /** Adds a module and the packages above it. Returns whether it exists. */
  #add(name: string, reason: Reason): boolean {
    if (this.modules.has(name)) return true;
    this.#usesPackages ||= name.includes(".");
    if (name.includes(".")) this.#add(parentOf(name), reason);
    const found = this.#finder.resolve(name);
    if (found === undefined) return false;
    this.modules.set(name, found);
    this.reasons.set(name, reason);
    this.#usesPackages ||= found.searchPath !== undefined;
    if (found.kind === "native") this.linker.useExport(nativeExport(name), reason);
    const at = this.#finder.fileOf(name);
    if (at && this.#finder.isLibrary(name)) this.#unopened.push(at);
    else if (at) this.sources.set(name, this.#open(at));
    for (const companion of COMPANIONS.get(name) ?? []) this.#add(companion, reason);
    return true;
  }

  #open(at: ModuleFile): UserModule {
    this.#options.onSource?.(at.file);
    this.#options.onProgress?.(at.name);
    const options = { strict: this.#options.strict ?? false, ...this.annotations };
    const module = new UserModule(at, this.#compiler, this.linker, options);
    this.#unread.push(module);
    return module;
  }

  #read(module: UserModule): void {
    const { at, compiled } = module;
    this.#user.add(module);
    if (compiled.javaScriptImports.length > 0) this.linker.useExport("provideJavaScriptModule", at.shortFile);
    if (this.#user.introspects) this.linker.keepDocstrings(at.shortFile);
    for (const name of codecModules(compiled.code, this.#compiler.resolver)) this.#add(name, at.shortFile);
    for (const request of compiled.imports) {
      this.#usesPackages ||= request.level > 0;
      const name = absoluteName(at, request);
      if (name !== undefined && (!request.mainOnly || at.name === "__main__"))
        this.#follow(name, request, at.shortFile);
    }
  }

  #followInLibrary({ at }: LibraryModule, request: ImportRequest, isUsed: boolean): void {
    const name = absoluteName(at, request);
    if (name === undefined) return;
    if ((isUsed || !request.inFunction) && isFollowed(at.name, name, request, this.#user.words)) {
      if (request.names.includes("*") && this.#user.wholeModules.has(at.name)) this.#user.wholeModules.add(name);
      return this.#follow(
        name,
        request,
        request.functionName ? `${request.functionName}() in ${at.shortFile}` : at.shortFile,
      );
    }
    const wanted = [name.split(".", 1)[0], name, ...request.names.map((child) => `${name}.${child}`)];
    for (const one of wanted) if (this.#finder.resolve(one)) this.#notFollowed.add(one);
  }

  #follow(name: string, request: ImportRequest, reason: string): void {
    for (const child of request.names) this.#wanted.push([name, child, reason]);
    if (!this.#add(name, reason) || this.modules.get(name)?.searchPath === undefined) return;
    // `*` takes the submodules in `__all__`, which are among the words that the package mentions.
    const source = this.sources.get(name);
    const starred = request.names.includes("*") && source?.isLibrary === false ? source.compiled.names : [];
    for (const child of [...request.names, ...starred]) this.#add(`${name}.${child}`, reason);
  }
}
