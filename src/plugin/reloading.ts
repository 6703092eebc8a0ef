// A Python module that has run cannot be swapped in place: other modules hold its classes, and `sys.modules` holds it.
// So where a bundler would replace a facade, the page starts again.
import * as t from "@babel/types";
import type { VitePlugin } from "unplugin";
import { RUNTIME_FILE } from "../project/build/glue.ts";
import { isFacade, sharedFileOf } from "./ids.ts";

/** `if (import.meta.PROPERTY) import.meta.PROPERTY.METHOD(...args);` */
function whenHot(property: string, method: string, ...args: t.Expression[]): t.Statement {
  const meta = (): t.Expression => t.metaProperty(t.identifier("import"), t.identifier("meta"));
  const hot = (): t.Expression => t.memberExpression(meta(), t.identifier(property));
  const call = t.callExpression(t.memberExpression(hot(), t.identifier(method)), args);
  return t.ifStatement(hot(), t.expressionStatement(call));
}

export const webpackEpilogue = (): t.Statement[] => [whenHot("webpackHot", "decline")];

type HotUpdate = Extract<VitePlugin["hotUpdate"], (...args: never[]) => unknown>;

/**
 * @param uses Whether a Python file is part of the page. A new file may become so, by mending an import.
 */
export function viteHotUpdate(uses: (file: string) => boolean): HotUpdate {
  return function ({ file, type, modules }) {
    const graph = this.environment.moduleGraph;
    const all = [...graph.idToModuleMap.values()];
    const facades = all.filter(({ id }) => isFacade(id ?? ""));
    // A JavaScript module that Python imports is imported by a compiled module, and so by a facade.
    const above = new Set(modules);
    for (const module of above) for (const importer of module.importers) above.add(importer);
    const isOurs =
      facades.some((facade) => above.has(facade)) || (file.endsWith(".py") && (type !== "update" || uses(file)));
    if (facades.length === 0 || !isOurs) return undefined;
    // On a server, a new runtime is what runs the Python modules again.
    const runtime = all.filter(
      ({ id }) => this.environment.name !== "client" && sharedFileOf(id ?? "") === RUNTIME_FILE,
    );
    for (const module of [...modules, ...facades, ...runtime]) graph.invalidateModule(module);
    this.environment.hot.send({ type: "full-reload" });
    return [];
  };
}
