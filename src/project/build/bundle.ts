import { type BuildFailure, type Plugin, build, transform } from "esbuild";
import type { SourceMap } from "../../emit/index.ts";
import { InputError } from "../input-error.ts";
import { squeeze } from "./minify.ts";
import { type JsModule, withInlineMap } from "./modules.ts";
import type { BuildOptions } from "./options.ts";

const NAMESPACE = "py2js";
/** No string may close a <script> element, whatever the target. */
const NO_SCRIPT_END = { "inline-script": true };
const ENTRY_NAME = "py2js-entry.js";

function inMemory(modules: ReadonlyMap<string, JsModule>): Plugin {
  return {
    name: "in-memory",
    setup(bundler) {
      bundler.onResolve({ filter: /./ }, ({ path, namespace, importer }) => {
        if (namespace !== NAMESPACE && !importer.endsWith(ENTRY_NAME)) return undefined;
        const name = path.startsWith("./") ? decodeURIComponent(path.slice("./".length)) : "";
        if (modules.has(name)) return { path: name, namespace: NAMESPACE };
        return modules.get(importer)?.folder === undefined ? { path, external: true } : undefined;
      });
      bundler.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({
        contents: withInlineMap(modules.get(path)!),
        resolveDir: modules.get(path)!.folder,
      }));
    },
  };
}

/** What can fail is the JavaScript that `py2js.import_js` names. */
function explainFailure(failure: BuildFailure): never {
  if (!Array.isArray(failure.errors)) throw failure;
  const lines = failure.errors.map(
    ({ location, text }) => `${location?.file.replace(`${NAMESPACE}:`, "") ?? ""}: ${text}`,
  );
  throw new InputError(lines.join("\n"));
}

/** Joins an entry and the modules that it imports as `./NAME`. `inputs` are the JavaScript files that went in. */
export async function bundle(
  entry: string,
  modules: ReadonlyMap<string, JsModule>,
  options: BuildOptions,
): Promise<JsModule & { inputs: string[] }> {
  const isCommonJs = options.output.endsWith(".cjs");
  const { outputFiles = [], metafile } = await build({
    stdin: { contents: entry, sourcefile: ENTRY_NAME },
    outfile: "bundle.js",
    bundle: true,
    format: isCommonJs ? "cjs" : "esm",
    banner: isCommonJs ? { js: '"use strict";' } : {},
    platform: options.target ?? "node",
    target: "es2023",
    minify: options.minify ?? false,
    supported: NO_SCRIPT_END,
    define: isCommonJs ? { "import.meta.url": "__filename" } : {},
    sourcemap: options.sourceMap !== false && "external",
    plugins: [inMemory(modules)],
    logLevel: "silent",
    metafile: true,
    write: false,
  }).catch(explainFailure);
  const [code, map] = outputFiles.map((file) => file.text).toReversed();
  const parsed = outputFiles.length > 1 ? (JSON.parse(map.replaceAll(`"${NAMESPACE}:`, '"')) as SourceMap) : undefined;
  const bundled = { code: withOneNotice(code), map: parsed };
  const inputs = Object.keys(metafile!.inputs).filter((input) => !input.startsWith(`${NAMESPACE}:`));
  return { ...(options.minify ? await squeeze(bundled, !isCommonJs) : bundled), inputs };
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
    supported: NO_SCRIPT_END,
    sourcemap: module.map !== undefined,
  });
  return squeeze({ code, map: module.map && (JSON.parse(map) as SourceMap) }, true);
}
