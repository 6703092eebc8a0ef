import * as t from "@babel/types";

export function declaredBy(statement: t.Node): string[] {
  return t.isDeclaration(statement) ? Object.keys(t.getOuterBindingIdentifiers(statement)) : [];
}

/** The name that a called function has in the source. esbuild adds a number to one that two files declare. */
export function calleeName(node: t.Node | null | undefined): string | undefined {
  return node?.type === "CallExpression" && node.callee.type === "Identifier"
    ? node.callee.name.replace(/\d+$/, "")
    : undefined;
}

/**
 * The top-level variables of the bundled runtime. esbuild has given each a name that no inner scope reuses, so an
 * identifier of that name is a reference to it.
 */
export class Declarations {
  readonly #values = new Map<string, t.Node | null | undefined>();

  readonly #files = new Map<string, string>();

  constructor(statements: [t.Statement, file: string][]) {
    for (const [statement, file] of statements) {
      for (const name of declaredBy(statement)) {
        this.#values.set(name, statement);
        this.#files.set(name, file);
      }
      if (statement.type !== "VariableDeclaration") continue;
      for (const { id, init } of statement.declarations) if (id.type === "Identifier") this.#values.set(id.name, init);
    }
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  /** The file that declares the function that the node calls. */
  fileOfCallee(node: t.Node): string | undefined {
    return t.isCallExpression(node) && t.isIdentifier(node.callee) ? this.#files.get(node.callee.name) : undefined;
  }

  /** Whether it is `builtinType(...)`. */
  isBuiltinType(name: string): boolean {
    return calleeName(this.#values.get(name)) === "builtinType";
  }

  isNativeModule(name: string): boolean {
    return calleeName(this.#values.get(name)) === "nativeModule";
  }

  /** The variable's name, if the node is a JavaScript class or a Python type: a value that has no other source. */
  classOrType(node: t.Node | undefined): string | undefined {
    if (node?.type !== "Identifier") return undefined;
    const value = this.#values.get(node.name);
    const isType =
      value?.type === "CallExpression" &&
      /Type\d*$/.test(node.name) &&
      !/^(getattr|typeOf)$/.test(calleeName(value) ?? "");
    return isType || t.isClass(value) ? node.name : undefined;
  }

  /** The expression, if the variable is a function that does nothing but return one. */
  returnedBy(name: string): t.Expression | undefined {
    const value = this.#values.get(name);
    if (!t.isFunction(value) || value.async || value.generator) return undefined;
    if (value.body.type !== "BlockStatement") return value.body;
    const [only, second] = value.body.body;
    return second === undefined && only?.type === "ReturnStatement" ? (only.argument ?? undefined) : undefined;
  }
}
