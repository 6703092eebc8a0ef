import { readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import type { SourceMap } from "../../emit/index.ts";
import { BUILTINS_SPECIFIER, RUNTIME_SPECIFIER } from "../../emit/specifiers.ts";
import { renderRuntime } from "../../link/render.ts";
import { distFolder, stdlibFolder } from "../installation.ts";
import { builtinsModule } from "./entry.ts";
import { BUILTINS_FILE, COMPILER_FILE, Glue, type Locate, RUNTIME_FILE, fileOf, inFolder } from "./glue.ts";
import type { Program } from "./program.ts";
import type { SourceModule } from "./source-module.ts";

export interface JsModule {
  code: string;
  map?: SourceMap;
  /** Where the JavaScript modules that it imports are looked for, if it has any. */
  folder?: string;
}

type Modules = [file: string, JsModule][];

/** A comment that starts with `!` is one that minifiers keep. */
const PSF_NOTICE =
  "/*! Compiled from Python's standard library. Copyright (c) 2001 Python Software Foundation; All Rights Reserved. " +
  "Licensed under the Python Software Foundation License Version 2. */\n";

/** @param rewrite Changes the specifiers that it gives to `py2js.import_js`. */
export function compiledModule(
  source: SourceModule,
  nameInMap: string,
  locate: Locate,
  rewrite?: (specifier: string) => string,
): JsModule {
  const { compiled, at, isLibrary } = source;
  // The imports have no mappings, so changing their lines moves nothing.
  let code = compiled.code
    .replace(` from "${RUNTIME_SPECIFIER}";\n`, ` from "${locate(RUNTIME_FILE)}";\n`)
    .replace(` from "${BUILTINS_SPECIFIER}";\n`, ` from "${locate(BUILTINS_FILE)}";\n`);
  const importsJavaScript = !isLibrary && compiled.javaScriptImports.length > 0;
  if (importsJavaScript) {
    const glue = new Glue(locate);
    glue.provideJavaScript(source, rewrite);
    code += glue.toString();
  }
  return {
    code: isLibrary && !at.file.startsWith(stdlibFolder + sep) ? code + PSF_NOTICE : code,
    map: compiled.map && { ...compiled.map, sources: [nameInMap] },
    folder: importsJavaScript ? dirname(at.file) : undefined,
  };
}

export function runtimeModules({ linker }: Program, locate: Locate): Modules {
  return [
    [RUNTIME_FILE, { code: renderRuntime(linker) }],
    [BUILTINS_FILE, { code: builtinsModule(linker.exports, locate) }],
  ];
}

/** With the compiler, if the program needs it. */
export function libraryModules(program: Program, locate: Locate): Modules {
  const modules: Modules = [...program.sources.values()]
    .filter((source) => source.isLibrary)
    .map((source) => [fileOf(source), compiledModule(source, `python-library/${source.at.shortFile}`, locate)]);
  if (program.compilerNeededBy !== undefined) {
    modules.push([COMPILER_FILE, { code: readFileSync(join(distFolder, "embedded-compiler.js"), "utf8") }]);
  }
  return modules;
}

/**
 * The ES modules that the entries import, by file name. Source maps name the user's files from `folder`, and so do
 * relative imports of JavaScript, unless that is to be bundled.
 */
export function programModules(program: Program, folder: string, isBundled: boolean): Map<string, JsModule> {
  const locate = inFolder(".");
  const urlOf = (file: string): string => relative(folder, file).split(sep).map(encodeURIComponent).join("/");
  const modules = new Map([...runtimeModules(program, locate), ...libraryModules(program, locate)]);
  for (const source of [...program.entries, ...program.sources.values()].filter((one) => !one.isLibrary)) {
    const rewrite = (specifier: string): string => {
      if (!specifier.startsWith(".")) return specifier;
      const file = resolve(dirname(source.at.file), specifier);
      return isBundled ? file : urlOf(file);
    };
    modules.set(fileOf(source), compiledModule(source, urlOf(source.at.file), locate, rewrite));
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
