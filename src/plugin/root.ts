// A Python file that JavaScript imports, and the name that Python knows it by.
import { realpathSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { InputError, readingFile } from "../project/input-error.ts";
import type { Resolver } from "../project/resolver.ts";

export interface Root {
  file: string;
  name: string;
  /** Where `name` is found, which goes on `sys.path` as a script's folder does. */
  folder: string;
}

/** The nearest of the `path` folders that holds the file, or else the folder above its outermost package. */
function importFolder(file: string, path: readonly string[], resolver: Resolver): string {
  const holders = path.filter((folder) => file.startsWith(folder + sep));
  if (holders.length > 0) return holders.toSorted((a, b) => b.length - a.length)[0];
  let folder = dirname(file);
  while (folder !== dirname(folder) && resolver.isFile(join(folder, "__init__.py"))) folder = dirname(folder);
  return folder;
}

export function rootOf(file: string, path: readonly string[], resolver: Resolver): Root {
  readingFile(file, () => realpathSync(file));
  const folder = importFolder(file, path, resolver);
  const parts = relative(folder, file).slice(0, -".py".length).split(sep);
  if (parts.length > 1 && parts.at(-1) === "__init__") parts.pop();
  const name = parts.join(".");
  const found = resolver.resolve(name, [join(folder, ...parts.slice(0, -1))]);
  if (
    parts.some((part) => part.includes(".")) ||
    name === "__main__" ||
    found?.kind !== "source" ||
    found.file !== file
  ) {
    throw new InputError(
      `'${file}' cannot be imported, since \`import ${name}\` would not find it: rename ${basename(file)}`,
    );
  }
  return { file, name, folder };
}

export function sameNameError(name: string, first: string, second: string): InputError {
  return new InputError(
    `'${first}' and '${second}' would both be the module '${name}'. Rename one, make their folders packages with an ` +
      "__init__.py, or give a folder above both as the option 'path'",
  );
}
