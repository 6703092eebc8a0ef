import { readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import type { SourceMap } from "../../emit/index.ts";
import { BUILTINS_SPECIFIER, RUNTIME_SPECIFIER } from "../../emit/specifiers.ts";
import { renderRuntime } from "../../link/render.ts";
import { distFolder } from "../installation.ts";
import { BUILTINS_FILE, COMPILER_FILE, RUNTIME_FILE, builtinsModule, fileOf } from "./entry.ts";
import type { Program } from "./program.ts";
import type { SourceModule } from "./source-module.ts";

export interface JsModule {
  code: string;
  map?: SourceMap;
}

/** A comment that starts with `!` is one that minifiers keep. */
const PSF_NOTICE =
  "/*! Compiled from Python's standard library. Copyright (c) 2001 Python Software Foundation; All Rights Reserved. " +
  "Licensed under the Python Software Foundation License Version 2. */\n";

function fromSource(
  { compiled, at: { file, shortFile }, isLibrary }: SourceModule,
  mapFolder: string,
  isCPythons: boolean,
): JsModule {
  // The imports have no mappings, so changing their lines moves nothing.
  const code = compiled.code
    .replace(` from "${RUNTIME_SPECIFIER}";\n`, ` from "./${RUNTIME_FILE}";\n`)
    .replace(` from "${BUILTINS_SPECIFIER}";\n`, ` from "./${BUILTINS_FILE}";\n`);
  const path = isLibrary ? ["python-library", shortFile] : relative(mapFolder, file).split(sep).map(encodeURIComponent);
  return {
    code: isCPythons ? code + PSF_NOTICE : code,
    map: compiled.map && { ...compiled.map, sources: [path.join("/")] },
  };
}

/** The ES modules that the entries import, by file name. Source maps name the user's files from `mapFolder`. */
export function programModules(
  program: Program,
  mapFolder: string,
  isCPythons: (file: string) => boolean,
): Map<string, JsModule> {
  const modules = new Map<string, JsModule>();
  modules.set(RUNTIME_FILE, { code: renderRuntime(program.linker) });
  modules.set(BUILTINS_FILE, { code: builtinsModule(program) });
  if (program.compilerNeededBy !== undefined) {
    modules.set(COMPILER_FILE, { code: readFileSync(join(distFolder, "embedded-compiler.js"), "utf8") });
  }
  for (const source of [...program.entries, ...program.sources.values()]) {
    modules.set(fileOf(source), fromSource(source, mapFolder, isCPythons(source.at.file)));
  }
  return modules;
}

/** The form in which esbuild takes a map to compose with its own. */
export function withInlineMap({ code, map }: JsModule): string {
  if (!map) return code;
  return `${code}//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}\n`;
}

/** The files for a module: itself, and its map if it has one. */
export function filesOf(name: string, { code, map }: JsModule): [name: string, text: string][] {
  if (!map) return [[name, code]];
  const mapText = JSON.stringify(map).replaceAll(
    /[<\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return [
    [`${name}.map`, mapText],
    [name, `${code}//# sourceMappingURL=${encodeURIComponent(name)}.map\n`],
  ];
}
