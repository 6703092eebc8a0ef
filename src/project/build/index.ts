import { basename, dirname, join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import type { Diagnostic } from "../../diagnostics/index.ts";
import { checksum } from "../checksum.ts";
import { CachedCompiler } from "../compiler.ts";
import { InputError } from "../input-error.ts";
import { scriptOf } from "../run.ts";
import { type Cost, analyze } from "./analysis.ts";
import { bundle, minify } from "./bundle.ts";
import { RUNTIME_FILE, entryModule } from "./entry.ts";
import { type JsModule, filesOf, programModules } from "./modules.ts";
import type { BuildOptions } from "./options.ts";
import { ENTRY_MARK, type Files, writeBundle, writeFolder } from "./output.ts";
import { Program } from "./program.ts";

export interface BuildResult {
  /** What was written, but for source maps. */
  files: { path: string; bytes: number; gzipBytes: number }[];
  /** The user's Python files that went into it. */
  sources: string[];
  warnings: Diagnostic[];
  /** The file whose `exec`, `eval` or `compile` put the compiler into the output, if one did. */
  compilerNeededBy?: string;
  /** With `analyze`. */
  costs?: Cost[];
}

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
    .filter(([name]) => !name.endsWith(".map"))
    .map(([name, text]) => ({
      path: join(folder, name),
      bytes: Buffer.byteLength(text),
      gzipBytes: gzipSync(text).length,
    }));
}

async function buildFolder(
  program: Program,
  modules: Map<string, JsModule>,
  options: BuildOptions,
): Promise<BuildResult["files"]> {
  const files: Files = [];
  for (const [name, module] of modules) files.push(...filesOf(name, options.minify ? await minify(module) : module));
  const folder = `modules-${checksum(Buffer.from(files.flat().join("\0"))).slice(0, 8)}`;
  const entries: Files = program.entries.map((entry) => [
    `${basename(entry.at.file, ".py")}.js`,
    ENTRY_MARK + entryModule(program, entry, `./${folder}`, options.strict ?? false),
  ]);
  writeFolder(options.output, folder, files, entries);
  return [...measure(options.output, entries), ...measure(join(options.output, folder), files)];
}

/** Compiles programs, with all that they import, to JavaScript that needs nothing else. */
export async function build(options: BuildOptions): Promise<BuildResult> {
  const entries = options.entries.map(scriptOf);
  checkEntries(entries, options);
  const compiler = (sharedCompiler ??= new CachedCompiler());
  const program = new Program(compiler, { ...options, entries });

  const { output } = options;
  const mapFolder = resolve(options.bundle ? dirname(output) : join(output, "modules"));
  const modules = programModules(program, mapFolder, (file) => compiler.resolver.archive.contains(file));
  const sources = [...program.entries, ...program.sources.values()]
    .filter((one) => !one.isLibrary)
    .map((one) => one.at.file);
  const firstEntry = (): string => entryModule(program, program.entries[0], ".", options.strict ?? false);

  let files: BuildResult["files"];
  if (options.bundle) {
    const written = filesOf(basename(output), await bundle(firstEntry(), modules, options));
    writeBundle(output, written, sources);
    files = measure(dirname(output), written);
  } else files = await buildFolder(program, modules, options);

  const result: BuildResult = {
    files,
    sources,
    warnings: program.warnings,
    compilerNeededBy: program.compilerNeededBy,
  };
  if (options.analyze) {
    const minified = await bundle(firstEntry(), modules, { ...options, minify: true });
    result.costs = analyze(minified, modules.get(RUNTIME_FILE)!.code, program);
  }
  return result;
}
