// Whether anything could ask for the annotations in the user's code. If not, they only cost size.
import type { Survey } from "../../link/survey.ts";
import type { CachedCompiler } from "../compiler.ts";
import { type ModuleFile, type ModuleFinder, absoluteName, parentOf } from "./module-finder.ts";
import { IMPORTS_BY_NAME, INTROSPECTS } from "./user-code.ts";

const SEES_ANNOTATIONS =
  /^(\*|__annot.*|__dict__|vars|globals|locals|dataclass_transform|NamedTuple|TypedDict|Protocol|no_type_check)$/;
/** Library modules that read no annotations, except through the names above. */
const BLIND =
  /^(__future__|typing|collections(\.abc)?|abc|math|cmath|itertools|heapq|bisect|json|re|random|time|datetime|enum|string|textwrap|fractions|decimal|statistics|struct|array|os(\.path)?|pathlib|io|csv|asyncio)$/;

function looksAtAnnotations({ names, computesNames, inCode, imports }: Survey): boolean {
  const words = [
    ...names,
    ...Object.keys(inCode.builtins),
    ...imports.flatMap((request) => [request.module, ...request.names]),
  ];
  const patterns = [SEES_ANNOTATIONS, INTROSPECTS, IMPORTS_BY_NAME, /^(exec|eval|compile)$/];
  return computesNames || words.some((word) => patterns.some((pattern) => pattern.test(word)));
}

/** One module may pass a name from `typing` on to another. */
function passesOnTyping(imported: ReadonlySet<string>): boolean {
  const fromTyping = [...imported].flatMap((name) => /^typing(\.\w+)$/.exec(name)?.[1] ?? []);
  return [...imported].some((name) => !name.startsWith("typing.") && fromTyping.some((end) => name.endsWith(end)));
}

/** Reads the user's files that `entries` and the modules named in `roots` lead to, and compiles none. */
export function mayReadAnnotations(
  compiler: CachedCompiler,
  finder: ModuleFinder,
  entries: readonly ModuleFile[],
  roots: readonly string[],
): boolean {
  const files = [...entries];
  const imported = new Set<string>();
  const reach = (name: string): void => {
    if (name === "" || imported.has(name)) return;
    imported.add(name);
    reach(parentOf(name));
    const at = finder.isLibrary(name) ? undefined : finder.fileOf(name);
    if (at) files.push(at);
  };
  roots.forEach(reach);
  for (const at of files) {
    // A file that has no survey does not compile either.
    const survey = compiler.survey(at.file);
    if (survey === undefined || looksAtAnnotations(survey)) return true;
    for (const request of survey.imports) {
      const name = absoluteName(at, request);
      for (const one of name === undefined ? [] : [name, ...request.names.map((child) => `${name}.${child}`)])
        reach(one);
    }
  }
  return passesOnTyping(imported) || [...imported].some((name) => finder.isLibrary(name) && !BLIND.test(name));
}
