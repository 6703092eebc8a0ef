import { generate } from "@babel/generator";
import * as t from "@babel/types";
import { nativeExport } from "../../link/graph.ts";
import type { Program } from "./program.ts";
import type { SourceModule } from "./source-module.ts";

export const RUNTIME_FILE = "py2js-runtime.js";
export const BUILTINS_FILE = "py2js-builtins.js";
export const COMPILER_FILE = "py2js-compiler.js";

/** An entry has a name that no module has, since it may be imported as well. */
export function fileOf({ at: { name, shortFile } }: SourceModule): string {
  return name === "__main__" ? `${shortFile.replace(/\.py$/, "")}-main.js` : `${name}.js`;
}

/** Gives the specifier for one of the files above. */
export type Locate = (file: string, source?: SourceModule) => string;

export const inFolder =
  (folder: string): Locate =>
  (file) =>
    `${folder}/${encodeURIComponent(file)}`;

export const print = (body: t.Statement[]): string =>
  `${generate(t.program(body), { jsescOption: { isScriptContext: true } }).code}\n`;

const text = t.stringLiteral;

/** Builds an ES module that no Python file is behind, and that joins compiled modules to the runtime. */
export class Glue {
  readonly #locate: Locate;
  readonly #imports: t.Statement[] = [];
  readonly #locals = new Map<string, string>();
  readonly #body: t.Statement[] = [];

  constructor(locate: Locate) {
    this.#locate = locate;
  }

  add(...nodes: (t.Statement | t.Expression)[]): void {
    this.#body.push(...nodes.map((node) => (t.isStatement(node) ? node : t.expressionStatement(node))));
  }

  /** The names that this makes all start with `$$`, so they can follow compiled code. */
  importAs(kind: "default" | "namespace", hint: string, specifier: string): t.Identifier {
    if (!this.#locals.has(specifier)) {
      const local = `$$${hint.replaceAll(/\W/g, "_")}${this.#locals.size || ""}`;
      const make = kind === "default" ? t.importDefaultSpecifier : t.importNamespaceSpecifier;
      this.#imports.push(t.importDeclaration([make(t.identifier(local))], text(specifier)));
      this.#locals.set(specifier, local);
    }
    return t.identifier(this.#locals.get(specifier)!);
  }

  importForEffect(file: string): void {
    this.#imports.push(t.importDeclaration([], text(this.#locate(file))));
  }

  #runtime(): t.Identifier {
    return this.importAs("namespace", "runtime", this.#locate(RUNTIME_FILE));
  }

  exported(name: string): t.Expression {
    return t.memberExpression(this.#runtime(), t.identifier(name));
  }

  call(name: string, ...args: t.Expression[]): t.Expression {
    return t.callExpression(this.exported(name), args);
  }

  factoryOf(source: SourceModule): t.Expression {
    const factory = this.importAs("default", source.at.name, this.#locate(fileOf(source), source));
    if (!source.isLibrary) return factory;
    const { droppedGlobals, dropsMethods } = source.selection;
    const standIns = dropsMethods ? [this.exported("leftOutMethods")] : [];
    return this.call("pruned", factory, text(droppedGlobals.join(" ")), ...standIns);
  }

  /** `["shapes", $$shapes, "shapes.py"]`, or `["math", $$runtime.native_math, null]` */
  rowOf(program: Program, name: string, source = program.sources.get(name)): t.Expression {
    const found = program.modules.get(name);
    const native = found?.kind === "native" ? this.exported(nativeExport(name)) : t.nullLiteral();
    const origin = source ? [this.factoryOf(source), text(source.at.shortFile)] : [native, t.nullLiteral()];
    return t.arrayExpression([text(name), ...origin, ...(found?.searchPath ? [text(name.replaceAll(".", "/"))] : [])]);
  }

  installModules(rows: t.Expression[], leftOut: Iterable<string>, strict: boolean): void {
    const names = text([...leftOut].join(" "));
    this.add(this.call("installModules", t.arrayExpression(rows), names, t.booleanLiteral(strict)));
  }

  installCompiler({ compilerNeededBy }: Program): void {
    if (compilerNeededBy === undefined) return;
    const load = this.importAs("default", "loadCompiler", this.#locate(COMPILER_FILE));
    const builtins = this.importAs("namespace", "builtins", this.#locate(BUILTINS_FILE));
    this.add(this.call("installCompiler", t.awaitExpression(t.callExpression(load, [])), this.#runtime(), builtins));
  }

  /** What a module names in `py2js.import_js`, as static imports that a bundler sees. */
  provideJavaScript(source: SourceModule, rewrite = (specifier: string): string => specifier): void {
    for (const specifier of new Set(source.compiled.javaScriptImports)) {
      const namespace = this.importAs("namespace", "js", rewrite(specifier));
      this.add(this.call("provideJavaScriptModule", text(specifier), namespace, text(source.at.name)));
    }
  }

  /** Runs a module, for `exportNames`. */
  importForJavaScript(name: string, suspends: boolean): t.Expression {
    if (suspends) return t.awaitExpression(this.call("importForJavaScriptAsync", text(name)));
    return this.call("importForJavaScript", text(name));
  }

  /** `const $$module = ...; const $price = $$module.price; export { $price as price };` */
  exportNames(module: t.Expression, names: readonly string[]): void {
    const constant = (name: string, value: t.Expression): t.Statement =>
      t.variableDeclaration("const", [t.variableDeclarator(t.identifier(name), value)]);
    this.add(constant("$$module", module));
    for (const name of names)
      this.add(constant(`$${name}`, t.memberExpression(t.identifier("$$module"), t.identifier(name))));
    const specifiers = names.map((name) => t.exportSpecifier(t.identifier(`$${name}`), t.identifier(name)));
    this.add(t.exportNamedDeclaration(null, specifiers));
  }

  toString(): string {
    return print([...this.#imports, ...this.#body]);
  }
}
