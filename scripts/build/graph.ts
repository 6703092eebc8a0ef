import type { Plugin } from "esbuild";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Target, builtinExport, helperExport, nativeExport } from "../../src/link/graph.ts";
import { root } from "../root.ts";
import { findNativeModules } from "./native-modules.ts";
import { RUNTIME_OPTIONS } from "./runtime.ts";
import { writeDist } from "./step.ts";

const HELPERS = ["./runtime/index.ts", "./runtime/modules/build-exports.ts"];
const BUILTINS = "./runtime/builtins/index.ts";

/** In a browser, NAME.browser.ts stands in for NAME.ts. */
const browserFiles: Plugin = {
  name: "browser-files",
  setup(bundler) {
    bundler.onResolve({ filter: /^\..*\.ts$/ }, ({ path, resolveDir, importer }) => {
      const replacement = join(resolveDir, path).replace(/\.ts$/, ".browser.ts");
      return replacement !== importer && existsSync(replacement) ? { path: replacement } : undefined;
    });
  },
};

async function bundleFlat(
  contents: string,
  target: Target,
): Promise<{ code: string; exports: string[]; inputs: string[] }> {
  const { build } = await import("esbuild");
  const { outputFiles, metafile } = await build({
    ...RUNTIME_OPTIONS,
    stdin: { contents, resolveDir: root },
    platform: target,
    external: [...RUNTIME_OPTIONS.external, "node:*"],
    plugins: target === "browser" ? [browserFiles] : [],
    legalComments: "none",
    logLevel: "error",
    metafile: true,
    write: false,
  });
  const inputs = Object.keys(metafile.inputs).filter((input) => existsSync(join(root, input)));
  return { code: outputFiles[0].text, exports: Object.values(metafile.outputs)[0].exports, inputs };
}

async function reexport(file: string, rename: (name: string) => string, taken: Set<string>): Promise<string> {
  const { exports } = await bundleFlat(`export * from "${file}";`, "node");
  const fresh = exports.filter((name) => !taken.has(rename(name)));
  for (const name of fresh) taken.add(rename(name));
  return `export { ${fresh.map((name) => `${name} as ${rename(name)}`).join(", ")} } from "${file}";`;
}

/** The graphs that `py2js build` links from. */
export async function buildGraphs(): Promise<string[]> {
  const { splitIntoUnits } = await import("./units.ts");
  const taken = new Set<string>();
  // Import cycles make the order of evaluation matter, so it is the one that `py2js run` has.
  const entry = ['import "./runtime/modules/run-exports.ts";', await reexport(BUILTINS, builtinExport, taken)];
  for (const file of HELPERS) entry.push(await reexport(file, helperExport, taken));
  for (const [name, file] of findNativeModules())
    entry.push(`export { default as ${nativeExport(name)} } from "./${file}";`);

  const read = new Set<string>();
  for (const target of ["node", "browser"] as const) {
    const { code, inputs } = await bundleFlat(entry.join("\n"), target);
    writeDist(`graph-${target}.json`, JSON.stringify(splitIntoUnits(code)));
    for (const input of inputs) read.add(input);
  }
  return [...read];
}
