import { basename } from "node:path";
import type { ImportRequest } from "../../lower/index.ts";
import type { Resolution, Resolver } from "../resolver.ts";

export interface ModuleFile {
  name: string;
  /** Where it is on this machine. */
  file: string;
  /** Its `__file__` in the build, which says nothing of this machine. */
  shortFile: string;
  isPackage: boolean;
}

export const parentOf = (name: string): string => name.slice(0, Math.max(name.lastIndexOf("."), 0));

export const entryFile = (file: string): ModuleFile => ({
  name: "__main__",
  file,
  shortFile: basename(file),
  isPackage: false,
});

export function absoluteName({ name, isPackage }: ModuleFile, { module, level }: ImportRequest): string | undefined {
  if (level === 0) return module;
  let base = isPackage ? name : parentOf(name);
  for (let up = 1; up < level; up++) base = parentOf(base);
  return base === "" ? undefined : [base, module].filter(Boolean).join(".");
}

/** Finds the modules of one build by their dotted names. */
export class ModuleFinder {
  readonly #resolver: Resolver;
  readonly #searchPath: string[];
  readonly #found = new Map<string, Resolution | undefined>();

  constructor(resolver: Resolver, searchPath: string[]) {
    this.#resolver = resolver;
    this.#searchPath = searchPath;
  }

  resolve(name: string): Resolution | undefined {
    if (!this.#found.has(name)) {
      const parent = parentOf(name);
      const searchPath = parent === "" ? this.#searchPath : this.resolve(parent)?.searchPath;
      const found = searchPath && this.#resolver.resolve(name, searchPath);
      this.#found.set(name, found?.kind === "extension" ? undefined : found);
    }
    return this.#found.get(name);
  }

  /** Of a module that is written in Python. */
  fileOf(name: string): ModuleFile | undefined {
    const found = this.resolve(name);
    if (found?.kind !== "source") return undefined;
    const shortFile = name.replaceAll(".", "/") + (basename(found.file) === "__init__.py" ? "/__init__.py" : ".py");
    return { name, file: found.file, shortFile, isPackage: found.searchPath !== undefined };
  }

  isLibrary(name: string): boolean {
    const found = this.resolve(name);
    return found?.kind === "native" || (found?.kind === "source" && this.#resolver.isLibrary(found.file));
  }

  isMissing(name: string): boolean {
    return this.#resolver.isMissing(name, this.#searchPath);
  }

  /** The top-level modules, and the submodules of the packages among `modules`. */
  importableNames(modules: ReadonlyMap<string, Resolution>): string[] {
    const packages = [...modules].map(([name, found]) => [`${name}.`, found.searchPath ?? []] as const);
    return [["", this.#searchPath] as const, ...packages]
      .flatMap(([prefix, folders]) =>
        folders.flatMap((folder) => this.#resolver.list(folder).map((name) => prefix + name)),
      )
      .filter((name) => /^[\w.]+$/.test(name) && this.resolve(name) !== undefined);
  }
}
