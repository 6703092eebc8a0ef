// The modules of a build that no Python file is behind.
import { generate } from "@babel/generator";
import * as t from "@babel/types";
import { builtinExport, nativeExport } from "../../link/graph.ts";
import type { Program, SourceModule } from "./program.ts";

export const RUNTIME_FILE = "py2js-runtime.js";
export const BUILTINS_FILE = "py2js-builtins.js";
export const COMPILER_FILE = "py2js-compiler.js";

/** An entry has a name that no module has, since it may be imported as well. */
export function fileOf({ name, shortFile }: SourceModule): string {
  return name === "__main__" ? `${shortFile.replace(/\.py$/, "")}-main.js` : `${name}.js`;
}

const print = (body: t.Statement[]): string =>
  `${generate(t.program(body), { jsescOption: { isScriptContext: true } }).code}\n`;
const specifierOf = (folder: string, file: string): t.StringLiteral =>
  t.stringLiteral(`${folder}/${encodeURIComponent(file)}`);

export function builtinsModule({ linker }: Program): string {
  const prefix = builtinExport("");
  const specifiers = [...linker.exports]
    .filter((name) => name.startsWith(prefix))
    .map((name) => t.exportSpecifier(t.identifier(name), t.identifier(name.slice(prefix.length))));
  return print([t.exportNamedDeclaration(null, specifiers, specifierOf(".", RUNTIME_FILE))]);
}

/** Asks the linker for what `entryModule` calls. */
export function linkEntries(program: Program): void {
  const calls = program.modules.size > 0 || program.leftOut.size > 0 ? ["runMain", "installModules"] : ["runMain"];
  for (const name of calls) program.linker.useExport(name, "the entry");
  program.settle();
}

/**
 *   import * as runtime from "./modules/py2js-runtime.js";
 *   import main from "./modules/app-main.js";
 *   import $shapes from "./modules/shapes.js";
 *   runtime.installModules([["shapes", $shapes, "shapes.py"], ["math", runtime.native_math]], "", false);
 *   runtime.runMain(main, "app.py");
 */
export function entryModule(program: Program, entry: SourceModule, folder: string, strict: boolean): string {
  const imports: t.Statement[] = [];
  const importAs = (kind: "default" | "namespace", local: string, file: string): t.Identifier => {
    const make = kind === "default" ? t.importDefaultSpecifier : t.importNamespaceSpecifier;
    imports.push(t.importDeclaration([make(t.identifier(local))], specifierOf(folder, file)));
    return t.identifier(local);
  };
  const runtime = importAs("namespace", "runtime", RUNTIME_FILE);
  const exported = (name: string): t.Expression => t.memberExpression(runtime, t.identifier(name));
  const call = (name: string, ...args: t.Expression[]): t.Statement =>
    t.expressionStatement(t.callExpression(exported(name), args));
  const text = t.stringLiteral;

  const rows = [...program.modules].map(([name, { kind, searchPath }], index) => {
    const source = program.sources.get(name);
    const row: t.Expression[] = [text(name)];
    if (source)
      row.push(importAs("default", `$${index}_${name.replaceAll(/\W/g, "_")}`, fileOf(source)), text(source.shortFile));
    else row.push(kind === "native" ? exported(nativeExport(name)) : t.nullLiteral(), t.nullLiteral());
    return t.arrayExpression(searchPath ? [...row, text(name.replaceAll(".", "/"))] : row);
  });

  const body: t.Statement[] = [];
  if (program.linker.exports.has("installModules")) {
    body.push(
      call("installModules", t.arrayExpression(rows), text([...program.leftOut].join(" ")), t.booleanLiteral(strict)),
    );
  }
  if (program.compilerNeededBy !== undefined) {
    const compiler = t.awaitExpression(t.callExpression(importAs("default", "loadCompiler", COMPILER_FILE), []));
    body.push(call("installCompiler", compiler, runtime, importAs("namespace", "builtins", BUILTINS_FILE)));
  }
  body.push(call("runMain", importAs("default", "main", fileOf(entry)), text(entry.shortFile)));
  return print([...imports, ...body]);
}
