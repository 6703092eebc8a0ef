import type { BuildOptions } from "esbuild";
import { root } from "../root.ts";
import { asAscii, digest, writeDist } from "./step.ts";

async function bundle(entry: string, options: BuildOptions): Promise<{ code: string; inputs: string[] }> {
  const { build } = await import("esbuild");
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    platform: "node",
    target: "node20",
    preserveSymlinks: true,
    logLevel: "error",
    ...options,
    metafile: true,
    write: false,
  });
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

/** The compiler and Babel as one script, for src/project/compiler.ts. Its hash names the compile cache. */
export async function buildCompiler(): Promise<string[]> {
  const { code, inputs } = await bundle("src/project/compiler-exports.ts", {
    format: "cjs",
    minifyWhitespace: true,
    external: ["tree-sitter"],
    // Its ES module declares a `require` of its own, which clashes with the one that `import()` is lowered to.
    alias: { "web-tree-sitter": "./node_modules/web-tree-sitter/web-tree-sitter.cjs" },
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "__fileurl" },
  });
  writeDist("compiler.cjs", asAscii(code));
  writeDist("compiler.hash", digest(code));
  return inputs;
}

export async function buildEmbeddedCompiler(): Promise<string[]> {
  const { code, inputs } = await bundle("src/project/embedded-compiler.ts", {
    format: "esm",
    platform: "browser",
    target: "es2023",
    minify: true,
    loader: { ".wasm": "binary" },
    external: ["fs/promises", "module", "tree-sitter"],
    // Babel reads its feature flags from here.
    define: { "process.env": "{}" },
  });
  writeDist("embedded-compiler.js", code);
  return inputs;
}

/** An entry of the package. Its dependencies stay in node_modules. */
export async function buildLibrary(name: string, entry: string): Promise<string[]> {
  const { code, inputs } = await bundle(entry, { format: "esm", packages: "external" });
  writeDist(`${name}.js`, code);
  return inputs;
}

/** `cli.cjs` runs programs. `tools.cjs` has the commands that may take their time to load. */
export async function buildCommand(name: string, entry: string): Promise<string[]> {
  const { code, inputs } = await bundle(entry, {
    format: "cjs",
    external: ["esbuild", "oxc-minify"],
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "__fileurl" },
    banner: { js: '"use strict";\nconst __fileurl = require("node:url").pathToFileURL(__filename).href;' },
  });
  writeDist(`${name}.cjs`, code);
  return inputs;
}
