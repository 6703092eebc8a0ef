// The Python half of a JavaScript project, as ES modules. It knows of no bundler.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import type * as t from "@babel/types";
import { renderDiagnostic } from "../diagnostics/index.ts";
import type { AnnotationOptions } from "../project/build/annotation-readers.ts";
import { Linker } from "../link/linker.ts";
import { borderHelpers, builtinsModule } from "../project/build/entry.ts";
import { BUILTINS_FILE, Glue, type Locate, RUNTIME_FILE, inFolder } from "../project/build/glue.ts";
import { type JsModule, compiledModule, libraryModules, runtimeModules } from "../project/build/modules.ts";
import { Program, type ProgramOptions } from "../project/build/program.ts";
import { runtimeGraph } from "../project/build/runtime-graph.ts";
import { type SourceModule, UserModule } from "../project/build/source-module.ts";
import { CachedCompiler } from "../project/compiler.ts";
import { InputError } from "../project/input-error.ts";
import { distFolder } from "../project/installation.ts";
import { interfaceOf } from "../project/module-interface.ts";
import { updateDeclarations } from "./declaration-files.ts";
import { COMPILED_QUERY, LIBRARY_FILE, SHARED_FOLDER } from "./ids.ts";
import type { Settings } from "./options.ts";
import { type Root, rootOf, sameNameError } from "./root.ts";

export interface Listener {
  /** Hears of each file before it is read, so that a failed build is watched too. */
  onSource(file: string): void;
  onWarning(message: string): void;
}

interface Imported extends Root {
  suspends: boolean;
  /** The user's modules that its facade installs, by name. */
  sources: Map<string, SourceModule>;
}

/** Rollup may load as few as twenty modules at a time, and those that wait must leave room for the rest. */
const MOST_WAITING = 12;

let sharedCompiler: CachedCompiler | undefined;

const shared = inFolder(SHARED_FOLDER);

/** The user's files keep their own paths, so that a bundler watches, splits and maps them as it does any other. */
const locateFrom =
  (folder?: string): Locate =>
  (file, source) => {
    if (source === undefined || source.isLibrary) return shared(file);
    const path = folder === undefined ? source.at.file : `./${relative(folder, source.at.file)}`;
    return path.replaceAll(sep, "/") + COMPILED_QUERY;
  };

/**
 * A bundler finds Python files one at a time, but the runtime and the library can be cut down only once all are known.
 * So for a build, a facade holds just the user's modules, and `link` makes the rest at the end. A development server
 * never reaches an end: it serves the whole runtime and whole library modules, which no later import can change.
 */
export class PythonProject {
  /** What the option `path` is relative to. */
  base = process.cwd();
  isServed = false;
  /** What a facade does for its bundler's hot reloading. */
  epilogue: t.Statement[] = [];
  readonly #settings: Settings;
  readonly #compiler = (sharedCompiler ??= new CachedCompiler());
  readonly #imported = new Map<string, Imported>();
  /** By the file's path. */
  readonly #userModules = new Map<string, SourceModule>();
  #shared = new Map<string, JsModule>();
  /** Of the build in progress: whether each compiled module that has been asked about waits for `link`. */
  readonly #waits = new Map<string, boolean>();
  #annotations: AnnotationOptions = {};

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Whether a facade has it among its modules. */
  uses(file: string): boolean {
    return this.#userModules.has(resolve(file));
  }

  forgetFacades(): void {
    this.#imported.clear();
    this.#waits.clear();
    this.#annotations = {};
  }

  /**
   * Only `link` can tell that nothing reads a module's annotations, so the module is best compiled after it. One that
   * imports JavaScript cannot wait, since that may lead to more Python.
   */
  waitsForLink(id: string): boolean {
    if (!id.endsWith(COMPILED_QUERY)) return false;
    const file = resolve(id.slice(0, -COMPILED_QUERY.length));
    const imports = this.#userModules.get(file)?.compiled.javaScriptImports;
    if (!this.#waits.has(file)) this.#waits.set(file, imports?.length === 0 && this.#waits.size < MOST_WAITING);
    return this.#waits.get(file)!;
  }

  facade(id: string, listener: Listener): JsModule {
    const file = resolve(id);
    listener.onSource(file);
    const root = rootOf(file, this.#path(), this.#compiler.resolver);
    const program = this.#program([root], { library: "none", onSource: listener.onSource });
    const { sources } = program;
    const main = sources.get(root.name)!;
    this.#remember({ ...root, sources, suspends: main.compiled.suspends });
    for (const warning of program.warnings) listener.onWarning(renderDiagnostic(warning));

    const { exports, declarations } = interfaceOf(this.#compiler, main.at, sources);
    const warning = updateDeclarations(file, declarations);
    if (warning) listener.onWarning(warning);

    const glue = new Glue(locateFrom(dirname(file)));
    if (this.isServed) {
      const whole = this.#program([root], { library: "whole" });
      whole.useHelpers(borderHelpers(main.compiled.suspends));
      for (const [name, module] of libraryModules(whole, shared)) this.#shared.set(name, module);
      this.#installLibrary(glue, whole, whole.modules.keys());
    } else {
      glue.importForEffect(LIBRARY_FILE);
      glue.installModules(
        [...sources.keys()].map((name) => glue.rowOf(program, name)),
        [],
        this.#settings.strict,
      );
    }
    glue.add(...this.epilogue);
    glue.exportNames(glue.importForJavaScript(root.name, main.compiled.suspends), exports);
    return { code: glue.toString() };
  }

  /** Compiles again, since a bundler may ask for this module when it still has the facade from an earlier build. */
  compiled(id: string, listener: Listener): JsModule {
    const file = resolve(id.slice(0, -COMPILED_QUERY.length));
    listener.onSource(file);
    const { at } = this.#userModules.get(file) ?? this.#sourceAlone(file);
    const options = { strict: this.#settings.strict, ...this.#annotations };
    const source = new UserModule(at, this.#compiler, new Linker(runtimeGraph()), options);
    return compiledModule(source, file, shared);
  }

  /** Makes the shared modules for a build that has these facades. */
  link(facades: readonly string[], listener: Listener): void {
    const files = [...new Set(facades.map((id) => resolve(id)))].toSorted();
    // A bundler may know of facades that it has cached, or has not asked for yet.
    for (const file of files.filter((one) => !this.#imported.has(one))) this.facade(file, listener);
    const roots = files.map((file) => this.#imported.get(file)!);
    checkNames(roots);
    const allWait = roots.every(({ sources }) => [...sources.values()].every(({ at }) => this.#waits.get(at.file)));
    const program = this.#program(roots, { onSource: listener.onSource, keepAnnotations: !allWait });
    this.#annotations = program.annotations;
    program.useHelpers(roots.flatMap(({ suspends }) => borderHelpers(suspends)));
    const installed = new Map(roots.flatMap(({ sources }) => [...sources]));
    for (const [name, source] of program.sources) {
      const other = installed.get(name)?.at.file ?? source.at.file;
      if (other !== source.at.file) throw sameNameError(name, other, source.at.file);
      if (!source.isLibrary) this.#userModules.set(source.at.file, source);
    }
    const glue = new Glue(locateFrom());
    this.#installLibrary(
      glue,
      program,
      [...program.modules.keys()].filter((name) => !installed.has(name)),
    );
    this.#shared = new Map([...runtimeModules(program, shared), ...libraryModules(program, shared)]);
    this.#shared.set(LIBRARY_FILE, { code: glue.toString() });
  }

  /** Empty until `link` has made it. */
  sharedModule(file: string): JsModule {
    if (this.isServed && file === RUNTIME_FILE)
      return { code: readFileSync(join(distFolder, "whole-runtime.js"), "utf8") };
    if (this.isServed && file === BUILTINS_FILE)
      return { code: builtinsModule(Object.keys(runtimeGraph().exports), shared) };
    return this.#shared.get(file) ?? { code: "export {};\n" };
  }

  #path(): string[] {
    return this.#settings.path.map((given) => {
      const folder = resolve(this.base, given);
      if (!existsSync(folder)) throw new InputError(`the option 'path' names '${folder}', which does not exist`);
      return realpathSync(folder);
    });
  }

  #program(roots: readonly Root[], options: Partial<ProgramOptions>): Program {
    return new Program(this.#compiler, {
      ...this.#settings,
      path: this.#path(),
      entries: [],
      imported: roots,
      ...options,
    });
  }

  #sourceAlone(file: string): SourceModule {
    const root = rootOf(file, this.#path(), this.#compiler.resolver);
    return this.#program([root], { library: "none" }).sources.get(root.name)!;
  }

  #remember(imported: Imported): void {
    this.#imported.set(imported.file, imported);
    for (const source of imported.sources.values()) this.#userModules.set(source.at.file, source);
    if (this.isServed) checkNames([...this.#imported.values()]);
  }

  #installLibrary(glue: Glue, program: Program, names: Iterable<string>): void {
    glue.installModules(
      [...names].map((name) => glue.rowOf(program, name)),
      program.leftOut,
      this.#settings.strict,
    );
    glue.installCompiler(program);
  }
}

/** A page has one `sys.modules`, so a name cannot stand for two files. */
function checkNames(roots: readonly Imported[]): void {
  const files = new Map<string, string>();
  for (const [name, { at }] of roots.flatMap(({ sources }) => [...sources])) {
    if (!existsSync(at.file)) continue;
    if ((files.get(name) ?? at.file) !== at.file) throw sameNameError(name, files.get(name)!, at.file);
    files.set(name, at.file);
  }
}
