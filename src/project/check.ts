import { dirname, resolve } from "node:path";
import type { Diagnostic } from "../diagnostics/index.ts";
import { CachedCompiler, SourceError } from "./compiler.ts";
import { readingFile } from "./input-error.ts";
import { searchPathFor } from "./search-path.ts";
import { unresolvedImport } from "./unresolved.ts";

export interface CheckOptions {
  path?: string[];
  strict?: boolean;
}

/** The errors and warnings of each file, which is not run. The modules that it imports are looked for, not read. */
export function check(files: readonly string[], { path = [], strict = false }: CheckOptions = {}): Diagnostic[] {
  const compiler = new CachedCompiler();
  return files.flatMap((file) => {
    const source = readingFile(file, () => compiler.resolver.read(resolve(file)));
    try {
      const { warnings, imports } = compiler.compileUncached(source, { filename: file, format: "script", strict });
      const searchPath = searchPathFor([importRoot(compiler, file), dirname(resolve(file))], path, compiler.resolver);
      const unresolved = imports
        .filter(
          ({ level, guarded, module }) => level === 0 && !guarded && compiler.resolver.isMissing(module, searchPath),
        )
        .map((request) => unresolvedImport(file, compiler.readText(resolve(file)), request.module, request));
      return [...warnings, ...unresolved].toSorted((a, b) => a.line - b.line);
    } catch (error) {
      if (error instanceof SourceError) return [error.diagnostic];
      throw error;
    }
  });
}

/** The folder above the outermost package that the file is in. */
function importRoot({ resolver }: CachedCompiler, file: string): string {
  let folder = dirname(resolve(file));
  while (folder !== dirname(folder) && resolver.isFile(resolve(folder, "__init__.py"))) folder = dirname(folder);
  return folder;
}
