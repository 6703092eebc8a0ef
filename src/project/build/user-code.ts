import type { Diagnostic } from "../../diagnostics/index.ts";
import type { CachedCompiler } from "../compiler.ts";
import { unresolvedImport } from "../unresolved.ts";
import { RUNS_SOURCE } from "./library-imports.ts";
import { type ModuleFinder, absoluteName } from "./module-finder.ts";
import type { UserModule } from "./source-module.ts";

/** A program that mentions one of these may look at the library's docstrings and annotations. */
export const INTROSPECTS = /^(__doc__|__annotations__|getdoc|get_annotations|get_type_hints|signature|help|pydoc)$/;
export const IMPORTS_BY_NAME = /^(import_module|__import__)$/;

/** What the user's files, taken together, may do that a build cannot follow name by name. */
export class UserCode {
  readonly words = new Set<string>();
  /** The modules that they import, and `module.name` for each name that they take from one. */
  readonly imported = new Set<string>();
  /** The modules that they may ask for any name. */
  readonly wholeModules = new Set<string>();
  readonly warnings: Diagnostic[] = [];
  /** The file that may ask any value for any method. */
  computesNamesIn: string | undefined;
  /** The file that runs code from text. */
  runsTextIn: string | undefined;
  importsComputedNames = false;
  introspects = false;
  readonly #compiler: CachedCompiler;
  readonly #finder: ModuleFinder;

  constructor(compiler: CachedCompiler, finder: ModuleFinder) {
    this.#compiler = compiler;
    this.#finder = finder;
  }

  add({ at, compiled, builtins, escapes }: UserModule): void {
    const { file, shortFile } = at;
    const words = [...compiled.names, ...builtins, ...compiled.imports.map((request) => request.module)];
    for (const word of words) this.words.add(word);
    this.warnings.push(...compiled.warnings.map((warning) => ({ ...warning, file })));
    if (compiled.computesNames) this.computesNamesIn ??= shortFile;
    if (builtins.some((name) => /^(exec|eval|compile)$/.test(name))) this.runsTextIn ??= shortFile;
    const imported = compiled.imports.flatMap((request) => [...request.module.split("."), ...request.names]);
    if (imported.includes("interpreters") && words.includes("exec")) this.runsTextIn ??= shortFile;
    this.importsComputedNames ||= words.some((name) => IMPORTS_BY_NAME.test(name));
    this.introspects ||= compiled.computesNames || words.some((name) => INTROSPECTS.test(name));
    for (const name of escapes) this.wholeModules.add(name === "os.path" ? "posixpath" : name);

    for (const request of compiled.imports) {
      const name = absoluteName(at, request);
      if (name === undefined || (request.mainOnly && at.name !== "__main__")) continue;
      if (RUNS_SOURCE.has(name)) this.runsTextIn ??= shortFile;
      for (const child of ["", ...request.names]) this.imported.add(child ? `${name}.${child}` : name);
      if (!request.guarded && this.#finder.isMissing(name))
        this.warnings.push(unresolvedImport(file, this.#compiler.readText(file), name, request));
    }
  }
}
