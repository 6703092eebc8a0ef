import type { WebpackCompiler } from "unplugin";
import { isFacade, sharedFileOf } from "./ids.ts";

/** unplugin gives a virtual module a path that ends in its encoded id. */
const isShared = (resource: string): boolean =>
  sharedFileOf(decodeURIComponent(/_virtual_[/\\]?(%00py2js%2F.*)$/.exec(resource)?.[1] ?? "")) !== undefined;

/** webpack first gets the shared modules empty. When it has read all else, they are linked and built again. */
export function linkWhenRead(compiler: WebpackCompiler, link: (facades: string[]) => void): void {
  // Child compilers, which build workers in some set-ups, inherit `finishMake`.
  compiler.hooks.finishMake.tapPromise("py2js", async (compilation) => {
    const resourceOf = (module: object): string => (module as { resource?: string }).resource ?? "";
    const modules = [...compilation.modules];
    const facades = modules.filter((module) => isFacade(resourceOf(module)));
    if (facades.length === 0 || facades.some((module) => module.getNumberOfErrors() > 0)) return;
    try {
      link(facades.map(resourceOf));
    } catch (error) {
      return void compilation.errors.push(error as Error);
    }
    for (const module of modules.filter((one) => isShared(resourceOf(one)))) {
      await new Promise<void>((resolve, reject) => {
        compilation.rebuildModule(module, (error) => (error ? reject(error) : resolve()));
      });
    }
  });
}
