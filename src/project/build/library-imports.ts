// Which imports of the standard library a build follows. Following all of those inside functions would take
// `import heapq` to 146 modules, so they are followed only where ordinary use of a module reaches them.
import type { ImportRequest } from "../../lower/index.ts";

const words = (text: string): string[] => text.trim().split(/\s+/);

/** By importer: the imports inside functions that are followed. */
const NEEDED_LATER: Record<string, string[] | undefined> = {
  argparse: words("copy difflib shutil textwrap warnings _colorize gettext"),
  gettext: words("locale"),
  traceback: words("unicodedata"),
};

/** By importer: the imports at the top level that are never reached on our hosts. */
const NEVER_REACHED: Record<string, string[] | undefined> = {
  os: words("nt ntpath"),
};

/** The modules that need the compiler for their main use. */
export const RUNS_SOURCE = new Set(words("ast code codeop doctest pdb runpy timeit"));

export function isFollowedInLibrary(importer: string, imported: string, request: ImportRequest): boolean {
  if (NEVER_REACHED[importer]?.includes(imported)) return false;
  return !request.inFunction || (NEEDED_LATER[importer]?.includes(imported) ?? false);
}
