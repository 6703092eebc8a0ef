// Node's loader hook, which runs on a thread of its own. It makes facades, and the main thread runs the Python.
import type { LoadHook } from "node:module";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import * as t from "@babel/types";
import { Glue } from "../project/build/glue.ts";
import { Program } from "../project/build/program.ts";
import { CachedCompiler } from "../project/compiler.ts";
import { distFolder } from "../project/installation.ts";
import { interfaceOf } from "../project/module-interface.ts";
import { reportingMistakes } from "./errors.ts";
import { rootOf, sameNameError } from "./root.ts";

const files = new Map<string, string>();
let compiler: CachedCompiler | undefined;

function facade(file: string, onSource: (file: string) => void): string {
  compiler ??= new CachedCompiler();
  const path = (process.env.PYTHONPATH ?? "").split(delimiter).filter(Boolean);
  const root = rootOf(
    file,
    path.map((folder) => resolve(folder)),
    compiler.resolver,
  );
  const { sources } = new Program(compiler, { entries: [], imported: [root], library: "none", onSource });
  const glue = new Glue(() => pathToFileURL(join(distFolder, "register-runtime.js")).href);
  glue.add(glue.call("addToPath", t.stringLiteral(root.folder)));
  for (const [name, source] of sources) {
    if ((files.get(name) ?? source.at.file) !== source.at.file)
      throw sameNameError(name, files.get(name)!, source.at.file);
    files.set(name, source.at.file);
    const from = pathToFileURL(source.at.file);
    glue.provideJavaScript(source, (specifier) =>
      specifier.startsWith(".") ? new URL(specifier, from).href : specifier,
    );
  }
  const { at, compiled } = sources.get(root.name)!;
  glue.exportNames(glue.importForJavaScript(root.name, compiled.suspends), interfaceOf(compiler, at, sources).exports);
  return glue.toString();
}

export const load: LoadHook = (url, context, next) => {
  if (!url.startsWith("file:") || !new URL(url).pathname.endsWith(".py")) return next(url, context);
  const source = reportingMistakes(false, (onSource) => facade(fileURLToPath(url), onSource));
  return { format: "module", shortCircuit: true, source };
};
