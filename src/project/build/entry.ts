// The modules of a build that no Python file is behind.
import { generate } from "@babel/generator";
import * as t from "@babel/types";
import { builtinExport, nativeExport } from "../../link/graph.ts";
import type { Program } from "./program.ts";
import type { SourceModule } from "./source-module.ts";

export const RUNTIME_FILE = "py2js-runtime.js";
export const BUILTINS_FILE = "py2js-builtins.js";
export const COMPILER_FILE = "py2js-compiler.js";

/** An entry has a name that no module has, since it may be imported as well. */
export function fileOf({ at: { name, shortFile } }: SourceModule): string {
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

  const factoryOf = (source: SourceModule, index: number): t.Expression => {
    const factory = importAs("default", `$${index}_${source.at.name.replaceAll(/\W/g, "_")}`, fileOf(source));
    if (!source.isLibrary) return factory;
    const { droppedGlobals, dropsMethods } = source.selection;
    const method = dropsMethods ? [exported("leftOutMethods")] : [];
    return t.callExpression(exported("pruned"), [factory, text(droppedGlobals.join(" ")), ...method]);
  };
  const rows = [...program.modules].map(([name, { kind, searchPath }], index) => {
    const source = program.sources.get(name);
    const native = kind === "native" ? exported(nativeExport(name)) : t.nullLiteral();
    const row = [
      text(name),
      ...(source ? [factoryOf(source, index), text(source.at.shortFile)] : [native, t.nullLiteral()]),
    ];
    return t.arrayExpression(searchPath ? [...row, text(name.replaceAll(".", "/"))] : row);
  });

  const body: t.Statement[] = [];
  if (program.hasModules) {
    body.push(
      call("installModules", t.arrayExpression(rows), text([...program.leftOut].join(" ")), t.booleanLiteral(strict)),
    );
  }
  if (program.compilerNeededBy !== undefined) {
    const compiler = t.awaitExpression(t.callExpression(importAs("default", "loadCompiler", COMPILER_FILE), []));
    body.push(call("installCompiler", compiler, runtime, importAs("namespace", "builtins", BUILTINS_FILE)));
  }
  body.push(call("runMain", importAs("default", "main", fileOf(entry)), text(entry.at.shortFile)));
  return print([...imports, ...body]);
}
