import { existsSync } from "node:fs";
import { join } from "node:path";
import { builtinExport, nativeExport } from "../../../src/link/graph.ts";
import { root } from "../../root.ts";
import { findNativeModules } from "../native-modules.ts";
import { RUNTIME_OPTIONS } from "../runtime.ts";
import { writeDist } from "../step.ts";

const HELPERS = ["./runtime/index.ts", "./runtime/modules/build-exports.ts"];
const BUILTINS = "./runtime/builtins/index.ts";

async function bundleFlat(contents: string): Promise<{ code: string; exports: string[]; inputs: string[] }> {
  const { build } = await import("esbuild");
  const { outputFiles, metafile } = await build({
    ...RUNTIME_OPTIONS,
    stdin: { contents, resolveDir: root },
    platform: "browser",
    legalComments: "none",
    logLevel: "error",
    metafile: true,
    write: false,
  });
  const inputs = Object.keys(metafile.inputs).filter((input) => existsSync(join(root, input)));
  return { code: outputFiles[0].text, exports: Object.values(metafile.outputs)[0].exports, inputs };
}

async function reexport(file: string, rename: (name: string) => string, taken: Set<string>): Promise<string> {
  const { exports } = await bundleFlat(`export * from "${file}";`);
  const fresh = exports.filter((name) => !taken.has(rename(name)));
  for (const name of fresh) taken.add(rename(name));
  return `export { ${fresh.map((name) => `${name} as ${rename(name)}`).join(", ")} } from "${file}";`;
}

/** The graph that `py2js build` links from. */
export async function buildGraph(): Promise<string[]> {
  const { splitIntoUnits } = await import("./units.ts");
  const taken = new Set<string>();
  // Import cycles make the order of evaluation matter, so it is the one that `py2js run` has.
  const entry = ['import "./runtime/modules/run-exports.ts";', await reexport(BUILTINS, builtinExport, taken)];
  for (const file of HELPERS) entry.push(await reexport(file, (name) => name, taken));
  for (const [name, file] of findNativeModules())
    entry.push(`export { default as ${nativeExport(name)} } from "./${file}";`);

  const { code, inputs } = await bundleFlat(entry.join("\n"));
  // A development server gives out all of it.
  writeDist("whole-runtime.js", code);
  writeDist("graph.json", JSON.stringify(splitIntoUnits(code)));
  return inputs;
}
