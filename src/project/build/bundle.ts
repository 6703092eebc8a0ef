import { type Plugin, build, transform } from "esbuild";
import type { SourceMap } from "../../emit/index.ts";
import { type JsModule, withInlineMap } from "./modules.ts";
import type { BuildOptions } from "./options.ts";

const NAMESPACE = "py2js";

function inMemory(modules: ReadonlyMap<string, JsModule>): Plugin {
  return {
    name: "in-memory",
    setup(bundler) {
      bundler.onResolve({ filter: /./ }, ({ path }) => {
        const name = decodeURIComponent(path.slice("./".length));
        return modules.has(name) ? { path: name, namespace: NAMESPACE } : { path, external: true };
      });
      bundler.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({
        contents: withInlineMap(modules.get(path)!),
      }));
    },
  };
}

/** Joins an entry and the modules that it imports as `./NAME`. */
export async function bundle(
  entry: string,
  modules: ReadonlyMap<string, JsModule>,
  options: BuildOptions,
): Promise<JsModule> {
  const isCommonJs = options.output.endsWith(".cjs");
  const { outputFiles = [] } = await build({
    stdin: { contents: entry, sourcefile: "py2js-entry.js" },
    outfile: "bundle.js",
    bundle: true,
    format: isCommonJs ? "cjs" : "esm",
    banner: isCommonJs ? { js: '"use strict";' } : {},
    platform: options.target ?? "node",
    target: "es2023",
    minify: options.minify ?? false,
    sourcemap: "external",
    plugins: [inMemory(modules)],
    logLevel: "silent",
    write: false,
  });
  const [map, code] = outputFiles.map((file) => file.text);
  return { code: withOneNotice(code), map: JSON.parse(map.replaceAll(`"${NAMESPACE}:`, '"')) as SourceMap };
}

/** esbuild gathers licence comments at the end, where removing the repeats moves no code. */
function withOneNotice(code: string): string {
  const start = code.lastIndexOf("\n/*! Bundled license information:");
  const notice = /\(\*! Compiled from Python's[^\n]*\*\)/.exec(code.slice(start))?.[0];
  return start < 0 || !notice ? code : `${code.slice(0, start)}\n/${notice.slice(1, -1)}/\n`;
}

export async function minify(module: JsModule): Promise<JsModule> {
  const { code, map } = await transform(withInlineMap(module), {
    minify: true,
    format: "esm",
    sourcemap: module.map !== undefined,
  });
  return { code, map: module.map && (JSON.parse(map) as SourceMap) };
}
