// What a Python file offers to JavaScript: its public names and their types.
import { isValidIdentifier } from "@babel/types";
import { type ParsedModule, flatten, publicNames } from "../emit/declarations/bindings.ts";
import { emitDeclarations } from "../emit/declarations/index.ts";
import type { Expr, Stmt } from "../parse/ast.ts";
import type { ModuleFile } from "./build/module-finder.ts";
import type { SourceModule } from "./build/source-module.ts";
import type { CachedCompiler } from "./compiler.ts";

export interface ModuleInterface {
  exports: string[];
  /** The text of its `.d.ts`. */
  declarations(): string;
}

type Sources = ReadonlyMap<string, SourceModule>;

function parseModules(compiler: CachedCompiler, root: ModuleFile, sources: Sources): ParsedModule {
  const { parser } = compiler.load().compiler;
  const parsed = new Map<string, ParsedModule>();
  const parseExpression = (text: string): Expr | undefined => {
    try {
      const [statement] = parser.parse(`(${text})`, { mode: "eval" }).tree.body;
      return statement.kind === "Expr" ? statement.value : undefined;
    } catch {
      return undefined;
    }
  };
  const open = ({ name, file, isPackage }: ModuleFile): ParsedModule => {
    const follow = (module: string, level: number): ParsedModule | undefined => {
      const parts = name.split(".");
      const base = level === 0 ? [] : parts.slice(0, parts.length - level + Number(isPackage));
      const found = sources.get([...base, ...module.split(".")].filter(Boolean).join("."));
      return found && !found.isLibrary ? open(found.at) : undefined;
    };
    if (!parsed.has(file)) {
      const { tree } = parser.parse(compiler.readText(file), { filename: file });
      parsed.set(file, { name, tree, follow, parseExpression });
    }
    return parsed.get(file)!;
  };
  return open(root);
}

/** Of a file that has compiled. `sources` are the modules that it may take names from. */
export function interfaceOf(compiler: CachedCompiler, at: ModuleFile, sources: Sources): ModuleInterface {
  const module = parseModules(compiler, at, sources);
  return {
    exports: [...publicNames(module).keys()].filter((name) => isValidIdentifier(name, false)),
    declarations: () => emitDeclarations(module),
  };
}

function marksScript(node: Stmt): boolean {
  if (node.kind === "For" || node.kind === "While")
    return [...flatten(node.body)].some(([inner]) => marksScript(inner));
  if (node.kind === "FunctionDef" || node.kind === "AsyncFunctionDef") return node.name === "main";
  return node.kind === "Expr" && node.value.kind === "Call";
}

/** Whether a file has a `main`, or makes calls for their effect when it is imported, as a library does not. */
export function isScript(compiler: CachedCompiler, at: ModuleFile): boolean {
  return [...flatten(parseModules(compiler, at, new Map()).tree.body)].some(([node]) => marksScript(node));
}
