// What the import system needs from whoever started the program: `py2js run`, or the table of a build.
import type { Compiler } from "../../src/index.ts";
import type { ModuleFactory, Value } from "../core/index.ts";
import type { PyDict } from "../types/dict/dict.ts";

export interface ModuleDefinition {
  /** Absent for a native module and for a namespace package. */
  file?: string;
  /** A package's `__path__`. */
  searchPath?: string[];
  /** Gives the module's body, compiling it if need be. A namespace package has none. */
  load?: () => ModuleFactory;
}

export interface Snippet {
  (globals: PyDict, locals: Value): Value;
  /** It awaits at its top level, and so gives a coroutine. */
  isAsync?: boolean;
}

export interface SnippetOptions {
  filename: string;
  mode: "exec" | "eval" | "single";
  optimize?: number;
  topLevelAwait?: boolean;
  futureAnnotations?: boolean;
}

/** The compiler, for `exec`, `eval`, `compile` and `ast`. All of it is synchronous. */
export interface DynamicCompiler {
  /** Compiles and links source, through a cache. Raises Python's SyntaxError, and issues its SyntaxWarnings. */
  compile(source: string | Uint8Array, options: SnippetOptions): Snippet;
  /** Links code that `compiler().transpile` made in the "script" format. */
  link(code: string, filename: string): Snippet;
  /** Loads the compiler itself, which `compile` avoids when it can. */
  compiler(): Compiler;
}

/** A signature of `null` means that CPython knows none, and an absent one that it writes the function in Python. */
export type Documentation = [docstring: string, signature?: string | null];

export interface ProgramHost {
  /** The first `sys.argv`, and the first `sys.path`. */
  argv: string[];
  path: string[];
  /** A command that takes `python`'s arguments, or "" in a build. */
  executable: string;
  /** The top-level modules that are native. */
  builtinModuleNames: string[];
  /** Whether extensions are off. */
  strict: boolean;
  /** `searchPath` is `sys.path`, or the parent package's `__path__`. */
  find(name: string, searchPath: string[]): ModuleDefinition | undefined;
  /** Set once a module can be imported, so that the runtime's rare imports do not bring the import system along. */
  importModule?(name: string): Value;
  /** Why a module that exists was not found, to add to the error. */
  explainMissing?(name: string): string | undefined;
  /** A source file's text, also for a path inside the library's archive. A build has none. */
  readSource?(file: string): string | undefined;
  /** Of a builtin, by its dotted name. A build has none. */
  documentation?(title: string): Documentation | undefined;
  /** How a worker thread starts this runtime again: a build's entry, or the command line's code and its options. */
  restart?: { entry: string; options?: object; loadMain(file: string): ModuleFactory };
  dynamic?: DynamicCompiler;
}

/** Filled in before any Python code runs. */
export const host: ProgramHost = {
  argv: [""],
  path: [],
  executable: "",
  builtinModuleNames: [],
  strict: false,
  find: () => undefined,
};
