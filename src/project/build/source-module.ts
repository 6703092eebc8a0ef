import { mergeClassUses } from "../../analyze/class-uses.ts";
import type { TranspileOptions } from "../../index.ts";
import { linkCode, mentionAll } from "../../link/demands.ts";
import { Selection } from "../../link/library/selection.ts";
import type { Linker } from "../../link/linker.ts";
import { runtimeNeeds } from "../../link/needs.ts";
import type { ImportRequest } from "../../lower/index.ts";
import type { CachedCompiler, Compiled } from "../compiler.ts";
import { readingFile } from "../input-error.ts";
import type { ModuleFile } from "./module-finder.ts";

/** A Python file in a build. */
export type SourceModule = UserModule | LibraryModule;

/** Modules that set things up, report faults or wait on the system, where fast paths are not worth their size. */
const SELDOM_RUNS =
  /^(asyncio\.(runners|timeouts)|_collections_abc\.protocols|json\.(decoder|encoder)|(_py_)?warnings|_colorize|argparse|configparser|gettext|importlib\..*|inspect|linecache|locale|os|platform|selectors|shutil|signal|socket|ssl|subprocess|sysconfig|tempfile|traceback)$/;

const optionsFor = ({ name, shortFile }: ModuleFile) =>
  ({ filename: shortFile, moduleName: name, format: "esm" }) as const;

/** The user's own code, and packages, go in whole. */
export class UserModule {
  readonly isLibrary = false;
  readonly at: ModuleFile;
  readonly compiled: Compiled;
  readonly builtins: string[];
  /** The imported names that it uses as values. */
  readonly escapes: string[];

  constructor(
    at: ModuleFile,
    compiler: CachedCompiler,
    linker: Linker,
    options: Pick<TranspileOptions, "strict" | "dropAnnotations" | "keepFieldNames">,
  ) {
    this.at = at;
    this.compiled = readingFile(at.file, () =>
      compiler.compileFile(at.file, {
        ...optionsFor(at),
        sourceMap: true,
        ...options,
        dropTypingImports: options.dropAnnotations,
      }),
    );
    const { code, imports } = this.compiled;
    const { names, inCode, inAnnotations, escapes } = compiler.survey(at.file)!;
    this.escapes = escapes;
    this.builtins = linkCode(
      linker,
      code,
      options.dropAnnotations ? inCode : mergeClassUses(inCode, inAnnotations),
      at.shortFile,
    );
    const { globals, keywords } = runtimeNeeds(code);
    mentionAll(linker, [...names.filter((name) => name !== "*"), ...keywords], at.shortFile);
    if (imports.some((request) => request.names.includes("*"))) mentionAll(linker, globals, at.shortFile);
  }
}

/** A module of the standard library goes in with only the definitions that the program can reach. */
export class LibraryModule {
  readonly isLibrary = true;
  readonly at: ModuleFile;
  readonly selection: Selection;
  /** Up to date after `compile`. */
  compiled!: Compiled;
  readonly #compiler: CachedCompiler;
  readonly #linker: Linker;
  readonly #introspected: boolean;
  #isStale = true;

  constructor(at: ModuleFile, compiler: CachedCompiler, linker: Linker, introspected: boolean) {
    [this.at, this.#compiler, this.#linker, this.#introspected] = [at, compiler, linker, introspected];
    this.selection = new Selection(compiler.outline(at.file, introspected));
  }

  /** Keeps what is needed by now. Gives the imports of what that adds, or undefined if it adds nothing. */
  grow(): [request: ImportRequest, isUsed: boolean][] | undefined {
    const added = this.selection.grow(this.#linker);
    if (added.length === 0) return undefined;
    this.#isStale = true;
    for (const [{ mentions, loads }] of added) {
      mentionAll(this.#linker, this.selection.importsStar ? [...mentions, ...loads] : mentions, this.at.shortFile);
    }
    return added.flatMap(([needs, isUsed]) =>
      needs.imports.map((request): [ImportRequest, boolean] => [request, isUsed]),
    );
  }

  /** Returns whether there was anything new to compile. */
  compile(): boolean {
    if (!this.#isStale) return false;
    this.#isStale = false;
    const pruning = { introspected: this.#introspected, kept: this.selection.keptIndexes };
    this.compiled = this.#compiler.compilePruned(
      this.at.file,
      { ...optionsFor(this.at), compact: SELDOM_RUNS.test(this.at.name) },
      pruning,
    );
    linkCode(this.#linker, this.compiled.code, this.selection.classUses, this.at.shortFile);
    return true;
  }
}
