import { basename, dirname, join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import type { Diagnostic } from "../../diagnostics/index.ts";
import { checksum } from "../checksum.ts";
import { CachedCompiler } from "../compiler.ts";
import { InputError } from "../input-error.ts";
import { type ModuleInterface, interfaceOf, isScript } from "../module-interface.ts";
import { scriptOf } from "../run.ts";
import { type Cost, analyze } from "./analysis.ts";
import { bundle, minify } from "./bundle.ts";
import { borderHelpers, entryModule } from "./entry.ts";
import { RUNTIME_FILE, inFolder } from "./glue.ts";
import { type JsModule, filesOf, programModules } from "./modules.ts";
import type { BuildOptions } from "./options.ts";
import { ENTRY_MARK, type Files, writeBundle, writeFolder } from "./output.ts";
import { Program } from "./program.ts";
import type { SourceModule } from "./source-module.ts";

export interface BuildResult {
  /** What was written, but for source maps and declarations. */
  files: { path: string; bytes: number; gzipBytes: number }[];
  /** The user's Python files that went into it. */
  sources: string[];
  warnings: Diagnostic[];
  /** The file whose `exec`, `eval` or `compile` put the compiler into the output, if one did. */
  compilerNeededBy?: string;
  /** What the output needs from where it runs. */
  notes: string[];
  /** With `analyze`. */
  costs?: Cost[];
}

const SQLITE_NOTE = "sqlite3 needs Node.js, and the npm package node-sqlite3-wasm installed where the output runs";

let sharedCompiler: CachedCompiler | undefined;

function checkEntries(entries: string[], options: BuildOptions): void {
  if (entries.length === 0) throw new InputError("nothing to build: give a Python file");
  if (options.bundle && entries.length > 1) throw new InputError("a bundle has one entry");
  const names = entries.map((entry) => basename(entry, ".py"));
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated !== undefined) throw new InputError(`two entries would both be written to '${repeated}.js'`);
}

function measure(folder: string, files: Files): BuildResult["files"] {
  return files
    .filter(([name]) => !/\.(map|d\.[cm]?ts)$/.test(name))
    .map(([name, text]) => ({
      path: join(folder, name),
      bytes: Buffer.byteLength(text),
      gzipBytes: gzipSync(text).length,
    }));
}

/** What each entry offers to JavaScript, by its file. An entry that offers nothing does without the code for it. */
function interfacesOf(
  compiler: CachedCompiler,
  options: BuildOptions,
  { entries, sources }: Program,
): Map<string, ModuleInterface & { suspends: boolean }> {
  if (options.exports === false) return new Map();
  const offers = entries
    .filter(({ at }) => options.exports ?? (!options.bundle || !isScript(compiler, at)))
    .map(
      ({ at, compiled }) => [at.file, { ...interfaceOf(compiler, at, sources), suspends: compiled.suspends }] as const,
    );
  return new Map(offers.filter(([, { exports }]) => exports.length > 0));
}

type EntryFiles = (entry: SourceModule, folder: string) => { code: string; declarations?: string };

/** `app.js` has `app.d.ts`, and `app.mjs` has `app.d.mts`. */
const declarationFiles = (name: string, text: string | undefined): Files =>
  text !== undefined && /\.[cm]?js$/.test(name) ? [[name.replace(/\.([cm]?)js$/, ".d.$1ts"), text]] : [];

async function buildFolder(
  program: Program,
  filesFor: EntryFiles,
  modules: Map<string, JsModule>,
  options: BuildOptions,
): Promise<BuildResult["files"]> {
  const files: Files = [];
  for (const [name, module] of modules) files.push(...filesOf(name, options.minify ? await minify(module) : module));
  const folder = `modules-${checksum(Buffer.from(files.flat().join("\0"))).slice(0, 8)}`;
  const entries: Files = program.entries.flatMap((entry): Files => {
    const name = `${basename(entry.at.file, ".py")}.js`;
    const { code, declarations } = filesFor(entry, `./${folder}`);
    return [[name, ENTRY_MARK + code], ...declarationFiles(name, declarations)];
  });
  writeFolder(options.output, folder, files, entries);
  return [...measure(options.output, entries), ...measure(join(options.output, folder), files)];
}

/** Compiles programs, with all that they import, to JavaScript that needs nothing else. */
export async function build(options: BuildOptions): Promise<BuildResult> {
  const entries = options.entries.map(scriptOf);
  checkEntries(entries, options);
  const compiler = (sharedCompiler ??= new CachedCompiler());
  const { output, strict = false } = options;
  const isCommonJs = Boolean(options.bundle) && output.endsWith(".cjs");
  const program = new Program(compiler, { ...options, entries });
  const interfaces = interfacesOf(compiler, options, program);
  for (const { suspends } of interfaces.values())
    program.useHelpers([...borderHelpers(suspends && !isCommonJs), "isEntryPoint"]);
  const filesFor: EntryFiles = (entry, folder) => {
    const offered = interfaces.get(entry.at.file);
    const code = entryModule(program, entry, {
      locate: inFolder(folder),
      strict,
      isCommonJs,
      exports: offered?.exports ?? [],
    });
    return { code, declarations: offered?.declarations() };
  };

  const mapFolder = resolve(options.bundle ? dirname(output) : join(output, "modules"));
  const modules = programModules(program, mapFolder, options.bundle ?? false);
  if (options.sourceMap === false && !options.analyze) for (const module of modules.values()) module.map = undefined;
  const sources = [...program.entries, ...program.sources.values()]
    .filter((one) => !one.isLibrary)
    .map((one) => one.at.file);

  let files: BuildResult["files"];
  if (options.bundle) {
    const { code, declarations } = filesFor(program.entries[0], ".");
    const bundled = await bundle(code, modules, options);
    const written = filesOf(basename(output), bundled);
    written.push(...declarationFiles(basename(output), declarations));
    writeBundle(output, written, [...sources, ...bundled.inputs]);
    files = measure(dirname(output), written);
  } else files = await buildFolder(program, filesFor, modules, options);

  const result: BuildResult = {
    files,
    sources,
    warnings: program.warnings,
    compilerNeededBy: program.compilerNeededBy,
    notes: program.modules.has("_sqlite_engine") ? [SQLITE_NOTE] : [],
  };
  if (options.analyze) {
    const minified = await bundle(filesFor(program.entries[0], ".").code, modules, {
      ...options,
      minify: true,
      sourceMap: true,
    });
    result.costs = analyze(minified, modules.get(RUNTIME_FILE)!.code, program);
  }
  return result;
}
