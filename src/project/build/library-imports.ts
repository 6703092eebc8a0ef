// The imports of the standard library that a build does not follow, though they are in code that it keeps.
import type { ImportRequest } from "../../lower/index.ts";

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

/** Large tools that the library's functions reach for only on rare paths, such as debugging or parsing text. */
const NOT_FROM_FUNCTIONS = words(`
  _ast_bridge _unicode_names ast bdb code codeop dis doctest importlib._files importlib.metadata pdb pydoc subprocess tokenize
  tracemalloc zipimport`);

/** By importer: the imports that our hosts never reach, or only if the program imports the same module itself. */
const NEVER_REACHED: Record<string, Set<string> | undefined> = {
  abc: words("_py_abc"),
  copyreg: words("operator typing"),
  os: words("nt ntpath"),
};

/** The modules that need the compiler for their main use. */
export const RUNS_SOURCE = words("ast code codeop doctest pdb runpy timeit");

export function isFollowedInLibrary(
  importer: string,
  imported: string,
  { inFunction }: Pick<ImportRequest, "inFunction">,
): boolean {
  return !NEVER_REACHED[importer]?.has(imported) && !(inFunction && NOT_FROM_FUNCTIONS.has(imported));
}
