import { existsSync, readFileSync, readdirSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import type { Resolver } from "./resolver.ts";

/** The first `sys.path` of a program whose own modules are in `folders`. */
export function searchPathFor(folders: readonly string[], paths: readonly string[], resolver: Resolver): string[] {
  return [...new Set(folders), ...userFolders(paths), ...resolver.libraryPath, ...siteFolders([...folders, "."])];
}

/** `--path`, then `PYTHONPATH`. They come before the standard library. */
function userFolders(paths: readonly string[]): string[] {
  const inherited = (process.env.PYTHONPATH ?? "").split(delimiter).filter(Boolean);
  return [...new Set([...paths, ...inherited].map((path) => resolve(path)))];
}

/** Where pip and uv install: in the active virtual environment, or else the nearest `.venv` above one of `starts`. */
function siteFolders(starts: readonly string[]): string[] {
  const environment = process.env.VIRTUAL_ENV || starts.map(findEnvironment).find(Boolean);
  if (!environment) return [];
  const lib = join(environment, "lib");
  const versions = existsSync(lib) ? readdirSync(lib).filter((name) => name.startsWith("python")) : [];
  const candidates = [...versions.map((version) => join(lib, version)), join(environment, "Lib")];
  const sites = candidates.map((folder) => resolve(folder, "site-packages")).filter((folder) => existsSync(folder));
  return sites.flatMap((site) => [site, ...linkedFolders(site)]);
}

function findEnvironment(start: string): string | undefined {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    if (existsSync(join(folder, ".venv"))) return join(folder, ".venv");
    if (folder === dirname(folder)) return undefined;
  }
}

/** The folders that `.pth` files name, which is how a project is installed as editable. */
function linkedFolders(site: string): string[] {
  return readdirSync(site)
    .filter((name) => name.endsWith(".pth") && !name.startsWith("."))
    .flatMap((name) => readFileSync(join(site, name), "utf8").split(/\r?\n/))
    .filter((line) => line.trim() !== "" && !/^(#|import\s)/.test(line))
    .map((line) => resolve(site, line.trimEnd()))
    .filter((folder) => existsSync(folder));
}
