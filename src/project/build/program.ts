import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Diagnostic } from "../../diagnostics/index.ts";
import { type RuntimeGraph, nativeExport } from "../../link/graph.ts";
import { Linker, type Reason } from "../../link/linker.ts";
import type { ImportRequest } from "../../lower/index.ts";
import type { CachedCompiler } from "../compiler.ts";
import { InputError } from "../input-error.ts";
import { distFolder } from "../installation.ts";
import type { Resolution } from "../resolver.ts";
import { searchPathFor } from "../search-path.ts";
import { unresolvedImport } from "../unresolved.ts";
import { codecModules } from "./codecs.ts";
import { COMPANIONS, RUNS_SOURCE, isFollowed } from "./library-imports.ts";
import type { BuildOptions } from "./options.ts";
import { LibraryModule, type ModuleFile, type SourceModule, UserModule } from "./source-module.ts";

export interface ProgramOptions extends Pick<
  BuildOptions,
  "entries" | "path" | "strict" | "include" | "onProgress" | "onSource"
> {
  /** Modules that JavaScript imports, and the folders that they are found in. */
  imported?: readonly { name: string; folder: string }[];
  /** Exports of the runtime that the caller's own code uses. */
  helpers?: readonly string[];
  /** Library modules are cut down, unless they are to be `whole`, or there are to be `none`. */
  library?: "whole" | "none";
  /** For a program that is known not to read them: see `mayReadAnnotations`. */
  dropAnnotations?: boolean;
}

/** A program that mentions one of these may look at the library's docstrings and annotations. */
const INTROSPECTS = /^(__doc__|__annotations__|getdoc|get_annotations|get_type_hints|signature|help|pydoc)$/;

const SEES_ANNOTATIONS =
  /^(\*|__annot.*|__dict__|vars|globals|locals|dataclass_transform|NamedTuple|TypedDict|Protocol|no_type_check)$/;
/** Library modules that read no annotations, except through the names above. */
const BLIND_TO_ANNOTATIONS = /^(__future__|typing|collections(\.abc)?|abc|math|itertools|heapq|bisect|json|re)$/;

let graph: RuntimeGraph | undefined;

export const runtimeGraph = (): RuntimeGraph =>
  (graph ??= JSON.parse(readFileSync(join(distFolder, "graph.json"), "utf8")) as RuntimeGraph);
const parentOf = (name: string): string => name.slice(0, Math.max(name.lastIndexOf("."), 0));

function absoluteName({ name, isPackage }: ModuleFile, { module, level }: ImportRequest): string | undefined {
  if (level === 0) return module;
  let base = isPackage ? name : parentOf(name);
  for (let up = 1; up < level; up++) base = parentOf(base);
  return base === "" ? undefined : [base, module].filter(Boolean).join(".");
}

/** Everything that some entries need: their modules, and the pieces of the runtime. Each may ask for more of the other. */
export class Program {
  readonly linker = new Linker(runtimeGraph());
  readonly entries: UserModule[];
  readonly sources = new Map<string, SourceModule>();
  readonly modules = new Map<string, Resolution>();
  /** Why each module is there. */
  readonly reasons = new Map<string, Reason>();
  /** Modules that exist, and that an import may ask for in vain. */
  readonly leftOut = new Set<string>();
  readonly warnings: Diagnostic[] = [];
  /** The module that makes the program need the compiler. */
  compilerNeededBy: string | undefined;

  readonly #compiler: CachedCompiler;
  readonly #options: ProgramOptions;
  readonly #searchPath: string[];
  readonly #unread: UserModule[] = [];
  /** Library modules wait until the user's code has been read, which decides how much of them is kept. */
  readonly #unopened: ModuleFile[] = [];
  readonly #library: LibraryModule[] = [];
  readonly #userWords = new Set<string>();
  readonly #importedByUser = new Set<string>();
  readonly #wholeModules = new Set<string>();
  #computesNamesIn: string | undefined;
  #importsComputedNames = false;
  #usesPackages = false;
  #introspects = false;

  constructor(compiler: CachedCompiler, options: ProgramOptions) {
    this.#compiler = compiler;
    this.#options = options;
    const { imported = [], helpers = [] } = options;
    const folders = [...options.entries.map((entry) => dirname(entry)), ...imported.map(({ folder }) => folder)];
    this.#introspects = options.library === "whole";
    this.#searchPath = searchPathFor(folders, options.path ?? [], compiler.resolver);

    this.entries = options.entries.map((file) =>
      this.#open({ name: "__main__", file, shortFile: basename(file), isPackage: false }),
    );
    for (const name of options.include ?? []) this.#include(name);
    for (const { name } of imported) this.#add(name, "JavaScript");
    for (const name of this.entries.length > 0 ? ["runMain", ...helpers] : helpers)
      this.linker.useExport(name, "the entry");
    this.#settle();

    if (this.#importsComputedNames) for (const name of this.#importableNames()) this.leftOut.add(name);
    for (const name of this.modules.keys()) this.leftOut.delete(name);
  }

  /** Whether the entries install a table of modules. */
  get hasModules(): boolean {
    return this.modules.size > 0 || this.leftOut.size > 0 || this.#importsComputedNames;
  }

  /** Whether anything could ask for the annotations in the user's code. If not, they only cost size. */
  get mayReadAnnotations(): boolean {
    if (this.#introspects || this.#importsComputedNames || (this.#options.include?.length ?? 0) > 0) return true;
    // One module may pass a name from `typing` on to another.
    const fromTyping = [...this.#importedByUser].flatMap((name) => /^typing(\.\w+)$/.exec(name)?.[1] ?? []);
    const isPassedOn = (name: string): boolean =>
      !name.startsWith("typing.") && fromTyping.some((end) => name.endsWith(end));
    if ([...this.#importedByUser].some(isPassedOn)) return true;
    const fromLibrary = [...this.#importedByUser].filter(
      (name) => this.modules.has(name) && this.sources.get(name)?.isLibrary !== false,
    );
    return (
      fromLibrary.some((name) => !BLIND_TO_ANNOTATIONS.test(name)) ||
      [...this.#userWords].some((word) => SEES_ANNOTATIONS.test(word))
    );
  }

  /** Follows every need until there is no new one. Compiling costs most, so it waits until the rest is settled. */
  #settle(): void {
    do {
      while (this.#advance());
      if (this.hasModules) this.linker.useExport("installModules", "the entry");
      if (this.#usesPackages || this.#importsComputedNames) this.linker.useExport("importChild", "the entry");
      if (this.modules.has("_hub")) this.linker.useExport("withWorkers", "the entry");
      if (this.#library.length > 0) this.linker.useExport("pruned", "the entry");
      if (this.#library.some(({ selection }) => selection.dropsMethods))
        this.linker.useExport("leftOutMethods", "the entry");
    } while (this.#library.filter((module) => this.#compile(module)).length > 0 || !this.linker.isSettled);
  }

  #compile(module: LibraryModule): boolean {
    const isNew = module.compile();
    if (isNew) this.#options.onProgress?.(module.at.name);
    return isNew;
  }

  /** Returns whether anything changed. */
  #advance(): boolean {
    let changed = this.#unread.length + this.#unopened.length > 0 || !this.linker.isSettled;
    for (let module = this.#unread.shift(); module; module = this.#unread.shift()) this.#read(module);
    if (this.#options.library === "none") this.#unopened.length = 0;
    for (const at of this.#unopened.splice(0)) {
      const module = new LibraryModule(at, this.#compiler, this.linker, this.#introspects);
      this.sources.set(at.name, module);
      this.#library.push(module);
    }
    for (const [name, reason] of this.linker.settle()) {
      if (isFollowed("", name, true, this.#userWords)) this.#add(name, reason);
      else this.leftOut.add(name);
    }
    this.#allowComputedNames();
    for (const module of this.#library) {
      module.selection.isWhole ||= this.#options.library === "whole" || this.#wholeModules.has(module.at.name);
      const imports = module.grow();
      changed ||= imports !== undefined;
      for (const [request, isUsed] of imports ?? []) this.#followInLibrary(module, request, isUsed);
    }
    return changed || !this.linker.isSettled;
  }

  /** A computed name may ask any value for any method, and text that is run may ask any import for anything. */
  #allowComputedNames(): void {
    if (this.#computesNamesIn !== undefined) this.linker.keepAllMethods(this.#computesNamesIn);
    if (this.compilerNeededBy !== undefined) for (const name of this.#importedByUser) this.#wholeModules.add(name);
    // The whole runtime builds every member of a native module, and some of those import other modules.
    for (const [name, { kind }] of this.#options.library === "whole" ? this.modules : [])
      if (kind === "native") this.#wholeModules.add(name);
    for (const name of this.#wholeModules) {
      // A module may present the functions of its accelerator.
      for (const native of [name, `_${name}`]) {
        if (this.modules.get(native)?.kind === "native") this.linker.keepWholeModule(native, `all of ${name}`);
      }
    }
  }

  #include(name: string): void {
    const reason = `--include ${name}`;
    if (name === "compiler") this.#needCompiler(reason);
    else if (name === "builtins") this.#computesNamesIn ??= reason;
    else if (this.#add(name, reason)) this.#wholeModules.add(name);
    else throw new InputError(`${reason}: no module named '${name}'`);
  }

  #needCompiler(reason: string): void {
    this.compilerNeededBy ??= reason;
    this.#computesNamesIn ??= reason;
    this.#importsComputedNames = true;
    this.#linkAllHelpers(reason);
    for (const name of ["_ast_bridge", "builtins", "warnings"]) this.#add(name, reason);
    this.#wholeModules.add("builtins");
  }

  #linkAllHelpers(reason: string): void {
    const names = Object.keys(this.linker.graph.exports).filter((name) => !name.startsWith(nativeExport("")));
    for (const name of names) this.linker.useExport(name, reason);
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
    this.#usesPackages ||= name.includes(".");
    if (name.includes(".")) this.#add(parentOf(name), reason);
    const found = this.#resolve(name);
    if (found === undefined) return false;
    this.modules.set(name, found);
    this.reasons.set(name, reason);
    this.#usesPackages ||= found.searchPath !== undefined;
    if (found.kind === "native") this.linker.useExport(nativeExport(name), reason);
    if (found.kind === "source") {
      const shortFile = name.replaceAll(".", "/") + (basename(found.file) === "__init__.py" ? "/__init__.py" : ".py");
      const at = { name, file: found.file, shortFile, isPackage: found.searchPath !== undefined };
      if (this.#compiler.resolver.isLibrary(found.file)) this.#unopened.push(at);
      else this.sources.set(name, this.#open(at));
    }
    for (const companion of COMPANIONS.get(name) ?? []) this.#add(companion, reason);
    return true;
  }

  #open(at: ModuleFile): UserModule {
    this.#options.onSource?.(at.file);
    this.#options.onProgress?.(at.name);
    const { strict = false, dropAnnotations = false } = this.#options;
    const module = new UserModule(at, this.#compiler, this.linker, { strict, dropAnnotations });
    this.#unread.push(module);
    return module;
  }

  #read({ at, compiled, builtins }: UserModule): void {
    const { file, shortFile } = at;
    const words = [...compiled.names, ...builtins, ...compiled.imports.map((request) => request.module)];
    for (const word of words) this.#userWords.add(word);
    this.warnings.push(...compiled.warnings.map((warning) => ({ ...warning, file })));
    if (compiled.javaScriptImports.length > 0) this.linker.useExport("provideJavaScriptModule", shortFile);
    if (compiled.computesNames) this.#computesNamesIn ??= shortFile;
    if (builtins.some((name) => /^(exec|eval|compile)$/.test(name))) this.#needCompiler(shortFile);
    const imported = compiled.imports.flatMap((request) => [...request.module.split("."), ...request.names]);
    if (imported.includes("interpreters") && words.includes("exec")) this.#needCompiler(shortFile);
    this.#importsComputedNames ||= words.some((name) => /^(import_module|__import__)$/.test(name));
    this.#introspects ||= compiled.computesNames || words.some((name) => INTROSPECTS.test(name));
    if (this.#introspects) this.linker.keepDocstrings(shortFile);
    for (const name of compiled.imports.length > 0 ? this.#compiler.escapingImports(file) : []) {
      this.#wholeModules.add(name === "os.path" ? "posixpath" : name);
    }
    for (const name of codecModules(compiled.code, this.#compiler.resolver)) this.#add(name, shortFile);

    for (const request of compiled.imports) {
      this.#usesPackages ||= request.level > 0;
      const name = absoluteName(at, request);
      if (name === undefined || (request.mainOnly && at.name !== "__main__")) continue;
      if (RUNS_SOURCE.has(name)) this.#needCompiler(shortFile);
      for (const child of ["", ...request.names]) this.#importedByUser.add(child ? `${name}.${child}` : name);
      this.#follow(name, request, shortFile);
      if (!request.guarded && this.#compiler.resolver.isMissing(name, this.#searchPath)) {
        this.warnings.push(unresolvedImport(file, this.#compiler.readText(file), name, request));
      }
    }
  }

  #followInLibrary({ at }: LibraryModule, request: ImportRequest, isUsed: boolean): void {
    const name = absoluteName(at, request);
    if (name === undefined) return;
    if ((isUsed || !request.inFunction) && isFollowed(at.name, name, request.inFunction, this.#userWords)) {
      if (request.names.includes("*") && this.#wholeModules.has(at.name)) this.#wholeModules.add(name);
      return this.#follow(
        name,
        request,
        request.functionName ? `${request.functionName}() in ${at.shortFile}` : at.shortFile,
      );
    }
    const wanted = [name.split(".", 1)[0], name, ...request.names.map((child) => `${name}.${child}`)];
    for (const one of wanted) if (this.#resolve(one)) this.leftOut.add(one);
  }

  #follow(name: string, request: ImportRequest, reason: string): void {
    if (!this.#add(name, reason) || this.modules.get(name)?.searchPath === undefined) return;
    // `*` takes the submodules in `__all__`, which are among the words that the package mentions.
    const source = this.sources.get(name);
    const starred = request.names.includes("*") && source?.isLibrary === false ? source.compiled.names : [];
    for (const child of [...request.names, ...starred]) this.#add(`${name}.${child}`, reason);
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
