// The files of a build that are run, or imported from JavaScript.
import { basename } from "node:path";
import * as t from "@babel/types";
import { builtinExport } from "../../link/graph.ts";
import { Glue, type Locate, RUNTIME_FILE, print } from "./glue.ts";
import type { Program } from "./program.ts";
import type { SourceModule } from "./source-module.ts";

/** What the runtime must export to a module that `Glue.exportNames` makes. */
export const borderHelpers = (suspends: boolean): string[] => [
  "installModules",
  "partlyLinked",
  "catchesExceptions",
  suspends ? "importForJavaScriptAsync" : "importForJavaScript",
];

export function builtinsModule(runtimeExports: Iterable<string>, locate: Locate): string {
  const prefix = builtinExport("");
  const specifiers = [...runtimeExports]
    .filter((name) => name.startsWith(prefix))
    .map((name) => t.exportSpecifier(t.identifier(name), t.identifier(name.slice(prefix.length))));
  return print([t.exportNamedDeclaration(null, specifiers, t.stringLiteral(locate(RUNTIME_FILE)))]);
}

const ownUrl = (): t.Expression =>
  t.memberExpression(t.metaProperty(t.identifier("import"), t.identifier("meta")), t.identifier("url"));

export interface EntryOptions {
  locate: Locate;
  strict: boolean;
  isCommonJs: boolean;
  /** The names that JavaScript may import. With none, the entry is only a program. */
  exports: readonly string[];
}

/**
 *   import * as $$runtime from "./modules/py2js-runtime.js";
 *   import $$main from "./modules/app-main.js";
 *   $$runtime.installModules([["math", $$runtime.native_math], ["app", $$main, "app.py"]], "", false);
 *   const $$module = $$runtime.isEntryPoint(import.meta.url)
 *     ? ($$runtime.runMain($$main, "app.py"), {})
 *     : $$runtime.importForJavaScript("app");
 *   ...
 */
export function entryModule(program: Program, entry: SourceModule, options: EntryOptions): string {
  const glue = new Glue(options.locate);
  const name = basename(entry.at.file, ".py");
  const isImportable = options.exports.length > 0;
  const rows = [...program.modules.keys()].map((module) => glue.rowOf(program, module));
  // A program named like a library module does not take its place for the library.
  const isItself = program.sources.get(name)?.at.file === entry.at.file;
  const moduleName = isItself || !program.modules.has(name) ? name : `${name}-main`;
  if (isImportable && !isItself) rows.push(glue.rowOf(program, moduleName, entry));
  if (program.hasModules || isImportable) glue.installModules(rows, program.leftOut, options.strict);
  glue.installCompiler(program);

  // A pool's workers run this same file.
  const body = glue.factoryOf(entry);
  const main = program.modules.has("_hub") ? glue.call("withWorkers", body, ownUrl()) : body;
  const run = glue.call("runMain", main, t.stringLiteral(entry.at.shortFile));
  if (isImportable) {
    const isMain = glue.call("isEntryPoint", ownUrl());
    const imported = glue.importForJavaScript(moduleName, entry.compiled.suspends && !options.isCommonJs);
    const ran = t.sequenceExpression([run, t.objectExpression([])]);
    glue.exportNames(t.conditionalExpression(isMain, ran, imported), options.exports);
  } else glue.add(run);
  return glue.toString();
}
