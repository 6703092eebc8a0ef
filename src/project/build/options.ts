export interface BuildOptions {
  /** The programs' Python files. */
  entries: string[];
  /** A folder, or with `bundle` a file. */
  output: string;
  /** Writes one self-contained file. It takes one entry. */
  bundle?: boolean;
  minify?: boolean;
  /** On by default. */
  sourceMap?: boolean;
  target?: "node" | "browser";
  /** More folders to find modules in. */
  path?: string[];
  /** Plain CPython 3.14, with no extensions. */
  strict?: boolean;
  /** Modules that are imported under computed names. `builtins` keeps every builtin method. */
  include?: string[];
  /**
   * Whether JavaScript can import an entry's public names. By default a folder's entries have them, and a bundle has
   * them unless it is a script, which has a `main` or makes calls at its top level.
   */
  exports?: boolean;
  /** Measures what each part of the output costs. */
  analyze?: boolean;
  /** Called as each module is compiled. */
  onProgress?: (module: string) => void;
  /** Called with each of the user's files before it is read, so that a watcher hears of it even if the build fails. */
  onSource?: (file: string) => void;
}
