import { readdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "../root.ts";
import { writeDist } from "./step.ts";

const ENTRIES = ["vite", "rollup", "webpack", "esbuild", "register", "register-hooks", "register-runtime"];

/** The entries for bundlers and for Node's loader, with the code that they share in chunks beside them. */
export async function buildPlugins(): Promise<string[]> {
  const { build } = await import("esbuild");
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: ENTRIES.map((name) => `src/plugin/${name}.ts`),
    outdir: "dist",
    chunkNames: "plugin-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    packages: "external",
    logLevel: "error",
    metafile: true,
    write: false,
  });
  const written = new Set(outputFiles.map(({ path }) => basename(path)));
  for (const { path, text } of outputFiles) writeDist(basename(path), text);
  for (const name of readdirSync(join(root, "dist")))
    if (/^plugin-\w+\.js$/.test(name) && !written.has(name)) rmSync(join(root, "dist", name));
  return Object.keys(metafile.inputs);
}
