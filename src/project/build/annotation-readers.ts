// How much of the annotations in the user's code anything could ask for. The rest only costs size.
import type { TranspileOptions } from "../../index.ts";
import type { Survey } from "../../link/survey.ts";
import type { CachedCompiler } from "../compiler.ts";
import { type ModuleFile, type ModuleFinder, absoluteName, parentOf } from "./module-finder.ts";
import { IMPORTS_BY_NAME, INTROSPECTS } from "./user-code.ts";

export type AnnotationOptions = Pick<TranspileOptions, "dropAnnotations" | "keepFieldNames">;

const SEES_ANNOTATIONS =
  /^(\*|__annot.*|__dict__|vars|globals|locals|dataclass_transform|NamedTuple|TypedDict|Protocol|no_type_check|singledispatch.*)$/;
/** Without these, a dataclass needs only the names of its fields. */
const SEES_FIELD_TYPES = /^(fields|__dataclass_fields__|ClassVar|InitVar|KW_ONLY|Field|make_dataclass|validate)$/;
/** Library modules that read no annotations, except through the names above. */
const BLIND = new Set(
  `__future__ abc argparse array asyncio base64 bisect cmath collections collections.abc contextlib copy csv dataclasses
  datetime decimal difflib enum fractions functools graphlib hashlib heapq io itertools json logging math operator os
  os.path pathlib pprint random re statistics string struct sys textwrap time typing uuid zoneinfo`.split(/\s+/),
);

function mentionsAny({ names, inCode, imports }: Survey, patterns: readonly RegExp[]): boolean {
  const words = [
    ...names,
    ...Object.keys(inCode.builtins),
    ...imports.flatMap((request) => [request.module, ...request.names]),
  ];
  return words.some((word) => patterns.some((pattern) => pattern.test(word)));
}

function looksAtAnnotations(survey: Survey): boolean {
  return (
    survey.computesNames ||
    mentionsAny(survey, [SEES_ANNOTATIONS, INTROSPECTS, IMPORTS_BY_NAME, /^(exec|eval|compile)$/])
  );
}

/** One module may pass a name from `typing` on to another. */
function passesOnTyping(imported: ReadonlySet<string>): boolean {
  const fromTyping = [...imported].flatMap((name) => /^typing(\.\w+)$/.exec(name)?.[1] ?? []);
  return [...imported].some((name) => !name.startsWith("typing.") && fromTyping.some((end) => name.endsWith(end)));
}

/** Reads the user's files that `entries` and the modules named in `roots` lead to, and compiles none. */
export function chooseAnnotations(
  compiler: CachedCompiler,
  finder: ModuleFinder,
  entries: readonly ModuleFile[],
  roots: readonly string[],
): AnnotationOptions {
  let showsFields = false;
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
    if (survey === undefined || looksAtAnnotations(survey)) return {};
    showsFields ||= survey.showsFields || mentionsAny(survey, [SEES_FIELD_TYPES]);
    for (const request of survey.imports) {
      const name = absoluteName(at, request);
      for (const one of name === undefined ? [] : [name, ...request.names.map((child) => `${name}.${child}`)])
        reach(one);
    }
  }
  const keepFieldNames = imported.has("dataclasses");
  const mayRead = passesOnTyping(imported) || [...imported].some((name) => finder.isLibrary(name) && !BLIND.has(name));
  return mayRead || (keepFieldNames && showsFields) ? {} : { dropAnnotations: true, keepFieldNames };
}
