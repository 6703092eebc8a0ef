import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { ModuleFactory } from "../../runtime/modules/run-exports.ts";
import { DiskHost } from "./disk-host.ts";
import { findDocumentation } from "./documentation.ts";
import { InputError, readingFile } from "./input-error.ts";
import { waitForDebugger } from "./inspect.ts";
import { distFolder, packageFolder, runtimeManifest } from "./installation.ts";
import { searchPathFor } from "./search-path.ts";

export type Program =
  | { kind: "file"; file: string }
  | { kind: "module"; name: string }
  | { kind: "code"; code: string }
  | { kind: "stdin" }
  /** The REPL on a terminal, and standard input elsewhere. */
  | { kind: "interactive" };

export interface RunOptions {
  program: Program;
  args: string[];
  path: string[];
  strict: boolean;
  stackSizeMb?: number;
  /** Wait for a debugger on this port. */
  inspectPort?: number;
  profile?: boolean;
}

/** What a worker thread of a pool runs. */
const WORKER_PROGRAM: Program = { kind: "code", code: "__import__('_hub').serve()" };

/** A folder runs through its `__main__.py`. */
export function scriptOf(file: string): string {
  return readingFile(file, () => {
    if (!statSync(file).isDirectory()) return resolve(file);
    const script = resolve(join(file, "__main__.py"));
    if (!statSync(script, { throwIfNoEntry: false }))
      throw new InputError(`can't find '__main__' module in '${resolve(file)}'`);
    return script;
  });
}

interface HostOptions extends Pick<RunOptions, "path" | "strict"> {
  argv: string[];
  /** The first on `sys.path`. */
  folder: string;
}

export function configureHost(disk: DiskHost, { argv, folder, path, strict }: HostOptions): void {
  const { host } = disk.runtime;
  host.argv = argv;
  host.path = searchPathFor([folder], path, disk.compiler.resolver);
  host.executable = join(packageFolder, "bin", "python.cjs");
  host.builtinModuleNames = Object.keys(runtimeManifest().natives).filter((module) => !module.includes("."));
  host.strict = strict;
  host.find = (module, searchPath) => disk.find(module, searchPath);
  host.readSource = (file) => disk.readSource(file);
  host.documentation = findDocumentation;
  host.importModule = disk.runtime.importModule;
  host.dynamic = disk.dynamic;
  host.restart = {
    entry: join(distFolder, "cli.cjs"),
    options: { program: WORKER_PROGRAM, args: [], path, strict } satisfies RunOptions,
    loadMain: (file) => disk.loadFile(file, "__main__"),
  };
  const isLibraryModule = (module: string): boolean => disk.compiler.resolver.resolve(module, []) !== undefined;
  disk.runtime.enableSuggestions(Object.keys(disk.runtime.builtins), isLibraryModule);
}

/** Runs a program as `python` would. Throws an InputError or a SourceError if it cannot start. */
export function run({ program, args, path, strict, inspectPort, profile }: RunOptions): void {
  const disk = new DiskHost(strict);
  disk.mapsSources = inspectPort !== undefined;
  if (inspectPort !== undefined) waitForDebugger(inspectPort);
  if (profile) disk.runtime.profileUntilExit();
  const { runMain, runModuleAsMain } = disk.runtime;
  const configure = (name: string, folder: string): void =>
    configureHost(disk, { argv: [name, ...args], folder, path, strict });

  if (program.kind === "file") {
    const script = scriptOf(program.file);
    // A pipe, as in `py2js run <(...)`, has no real path.
    configure(program.file, dirname(statSync(script).isFile() ? realpathSync.native(script) : script));
    runMain(
      readingFile(script, (): ModuleFactory => disk.loadFile(script, "__main__")),
      script,
    );
  } else if (program.kind === "module") {
    configure("-m", process.cwd());
    runModuleAsMain(program.name);
  } else if (program.kind === "code") {
    configure("-c", "");
    runMain(disk.loadSource(program.code, "<string>"));
  } else if (program.kind === "interactive") {
    configure("", "");
    runModuleAsMain("py2js.repl");
  } else {
    configure("-", "");
    runMain(disk.loadSource(readFileSync(0), "<stdin>"), "<stdin>");
  }
}
