// The standard library's Python sources: our own modules, laid over CPython's.
import { unzipSync } from "fflate";
import archiveUrl from "pyodide/python_stdlib.zip?url";

const OURS = "../runtime/stdlib/";
const ours = import.meta.glob<string>("../runtime/stdlib/**/*.py", { query: "?raw", import: "default", eager: true });

/** Pyodide's own additions. */
const HIDDEN = /^(_?pyodide\/|site-packages\/|webbrowser\.py|_ssl\.py|_sysconfig)/;

export interface LibraryFile {
  /** Such as `json/__init__.py`. */
  file: string;
  isOurs: boolean;
  read(): string;
}

/** By module name. */
export async function loadLibrary(): Promise<Map<string, LibraryFile>> {
  const archive = new Uint8Array(await (await fetch(archiveUrl)).arrayBuffer());
  const library = new Map<string, LibraryFile>();
  const add = (file: string, isOurs: boolean, read: () => string): void => {
    library.set(file.replace(/(\/__init__)?\.py$/, "").replaceAll("/", "."), { file, isOurs, read });
  };
  const unzip = (file: string): string =>
    new TextDecoder().decode(unzipSync(archive, { filter: ({ name }) => name === file })[file]);
  unzipSync(archive, {
    filter({ name }) {
      if (name.endsWith(".py") && !HIDDEN.test(name)) add(name, false, () => unzip(name));
      return false;
    },
  });
  for (const [path, text] of Object.entries(ours)) add(path.slice(OURS.length), true, () => text);
  return library;
}
