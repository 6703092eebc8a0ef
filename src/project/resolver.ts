import { readFileSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { Archive } from "./archive.ts";
import { findArchive, runtimeManifest, stdlibFolder } from "./installation.ts";

/** `searchPath` is a package's `__path__`. */
export type Resolution =
  | { kind: "source"; file: string; searchPath?: string[] }
  | { kind: "native"; searchPath?: string[] }
  | { kind: "namespace"; searchPath: string[] }
  | { kind: "extension"; file: string; searchPath?: undefined };

/** Built into CPython or frozen in it, so that no file on the path can shadow them. */
const UNSHADOWED = new Set(
  `_abc _codecs _collections _collections_abc _functools _imp _io _operator _signal _sre _stat _string _thread _weakref
   abc atexit builtins codecs errno gc genericpath io itertools marshal ntpath os posix posixpath runpy site stat sys
   time`.split(/\s+/),
);

/** Packages that we replace, because the originals need sockets. Only a plain file of the same name hides one. */
const REPLACED = new Set(["aiofile", "aiohttp", "httpx", "requests", "urllib3"]);

/** The modules that CPython freezes under another name. */
const FROZEN = new Map([
  ["_frozen_importlib", "_bootstrap.py"],
  ["_frozen_importlib_external", "_bootstrap_external.py"],
]);

/** Finds the file behind a module's name, as Python's path finder does, with our library laid over CPython's. */
export class Resolver {
  readonly archive = new Archive(findArchive());
  readonly libraryPath = [stdlibFolder, this.archive.path];

  /** `searchPath` is `sys.path`, or the parent package's `__path__`. */
  resolve(name: string, searchPath: readonly string[]): Resolution | undefined {
    const frozen = FROZEN.get(name);
    if (frozen) return { kind: "source", file: join(this.archive.path, "importlib", frozen) };
    if (UNSHADOWED.has(name)) return this.#inLibrary(name);
    if (/[/\\\0]|^\.|\.$|\.\.|^$/.test(name)) return undefined;

    const tail = name.slice(name.lastIndexOf(".") + 1);
    const portions: string[] = [];
    let extension: string | undefined;
    for (const folder of searchPath) {
      const base = this.isLibrary(folder) ? folder + sep + tail : resolve(folder, tail);
      const found = this.isLibrary(base) ? this.#inLibrary(this.#libraryName(base)) : this.#inFolder(base);
      if (found && this.#asksForAlias(name, found)) continue;
      if (found) return (REPLACED.has(name) && found.searchPath && this.#inLibrary(name)) || found;
      if (!this.isLibrary(base) && this.isFolder(base)) portions.push(base);
    }
    const inLibrary = tail === name ? this.#inLibrary(name) : undefined;
    if (inLibrary) return inLibrary;
    for (const folder of searchPath) extension ??= this.#findExtension(resolve(folder), tail);
    if (extension) return { kind: "extension", file: extension };
    return portions.length > 0 ? { kind: "namespace", searchPath: portions } : undefined;
  }

  /** Whether importing this name must fail. A module that is no package may still put submodules in `sys.modules`. */
  isMissing(name: string, sysPath: readonly string[]): boolean {
    const parts = name.split(".");
    let searchPath: readonly string[] | undefined = sysPath;
    for (let count = 1; searchPath && count <= parts.length; count++) {
      const found = this.resolve(parts.slice(0, count).join("."), searchPath);
      if (found === undefined || found.kind === "extension") return name !== "__main__";
      searchPath = found.searchPath;
    }
    return false;
  }

  isLibrary(path: string): boolean {
    return this.archive.contains(path) || path === stdlibFolder || this.isOurs(path);
  }

  isOurs(file: string): boolean {
    return file.startsWith(stdlibFolder + sep);
  }

  isFile(path: string): boolean {
    return this.archive.contains(path) ? this.archive.isFile(path) : status(path)?.isFile() === true;
  }

  isFolder(path: string): boolean {
    return this.archive.contains(path) ? this.archive.isFolder(path) : status(path)?.isDirectory() === true;
  }

  read(file: string): Buffer {
    return this.archive.contains(file) ? this.archive.read(file) : readFileSync(file);
  }

  /** The names that may be modules in a folder. `resolve` tells which are. */
  list(folder: string): string[] {
    if (!this.isFolder(folder)) return [];
    const entries = this.archive.contains(folder) ? this.archive.list(folder) : readdirSync(folder);
    const suffix = this.isLibrary(folder) ? /\.(py|ts)$/ : /\.py$/;
    const names = new Set(entries.map((entry) => entry.replace(suffix, "")));
    return [...names].filter((name) => !name.includes(".") && name !== "__init__").toSorted();
  }

  /** A script that is called `interpreters.py` and imports `interpreters` means the extension, not itself. */
  #asksForAlias(name: string, found: Resolution): boolean {
    if (name !== "interpreters" || found.kind !== "source" || found.searchPath || this.isLibrary(found.file))
      return false;
    return /^(import interpreters\b|from interpreters import)/m.test(this.read(found.file).toString());
  }

  #libraryName(base: string): string {
    const folder = this.archive.contains(base) ? this.archive.path : stdlibFolder;
    return base.slice(folder.length + 1).replaceAll(sep, ".");
  }

  #inFolder(base: string): Resolution | undefined {
    const init = `${base}${sep}__init__.py`;
    if (this.isFile(init)) return { kind: "source", file: init, searchPath: [base] };
    return this.isFile(`${base}.py`) ? { kind: "source", file: `${base}.py` } : undefined;
  }

  /** Ours if we have one, else CPython's. A package's submodules come from both. */
  #inLibrary(name: string): Resolution | undefined {
    const [ours, theirs] = this.libraryPath.map((folder) => folder + sep + name.replaceAll(".", sep));
    const isNative = Object.hasOwn(runtimeManifest().natives, name);
    const found = isNative ? { kind: "native" as const } : (this.#inFolder(ours) ?? this.#inFolder(theirs));
    if (!found || found.kind === "extension") return undefined;
    const hasOurs = found.searchPath !== undefined || (isNative && this.#hasSubmodules(name, ours));
    const searchPath = [ours, theirs].filter((folder) => (hasOurs || folder === theirs) && this.isFolder(folder));
    if (searchPath[0] === theirs && this.isFolder(ours)) searchPath.unshift(ours);
    return searchPath.length > 0 ? { ...found, searchPath } : found;
  }

  #hasSubmodules(name: string, folder: string): boolean {
    if (!this.isFolder(folder)) return false;
    if (Object.keys(runtimeManifest().natives).some((native) => native.startsWith(`${name}.`))) return true;
    return readdirSync(folder).some((entry) => entry.endsWith(".py"));
  }

  #findExtension(folder: string, tail: string): string | undefined {
    if (this.isLibrary(folder) || !this.isFolder(folder)) return undefined;
    const entry = entriesOf(folder).find((file) => file.startsWith(`${tail}.`) && /\.(so|pyd)$/.test(file));
    return entry && join(folder, entry);
  }
}

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function status(path: string): import("node:fs").Stats | undefined {
  try {
    const found = statSync(path, { throwIfNoEntry: false });
    // Module names are case-sensitive even where file names are not.
    return !found || process.platform === "linux" || hasExactCase(path) ? found : undefined;
  } catch {
    return undefined;
  }
}

function hasExactCase(path: string): boolean {
  const named = basename(path) === "__init__.py" ? dirname(path) : path;
  return named === dirname(named) || entriesOf(dirname(named)).includes(basename(named));
}
