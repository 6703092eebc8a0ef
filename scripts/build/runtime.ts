import type { BuildFailure, BuildOptions, BuildResult, Plugin } from "esbuild";
import { existsSync, readFileSync, readdirSync, rmSync, statSync } from "node:fs";
import { basename, join, relative } from "node:path";
import type { RuntimeManifest } from "../../src/project/installation.ts";
import { root } from "../root.ts";
import { chunkToScript } from "./chunk-script.ts";
import { findNativeModules } from "./native-modules.ts";
import { digest, writeDist } from "./step.ts";

const CORE = "./runtime/modules/run-exports.ts";
const KEEP_OLD_CHUNKS_MS = 10 * 60 * 1000;

export const RUNTIME_OPTIONS = {
  absWorkingDir: root,
  bundle: true,
  format: "esm",
  mainFields: ["module", "main"],
  target: "es2023",
  // Packages that find files beside their own code.
  external: ["node-sqlite3-wasm"],
  preserveSymlinks: true,
} satisfies BuildOptions;

type Chunks = BuildResult<{ metafile: true; write: false }>;

/** `broken` maps a file to its error: importing it throws that. */
function entriesPlugin(broken: ReadonlyMap<string, string>): Plugin {
  return {
    name: "entries",
    setup(bundler) {
      bundler.onResolve({ filter: /^native:/ }, ({ path }) => ({ path: path.slice(7), namespace: "native" }));
      // esbuild groups files by the entries that reach them. Each entry reaches all of the core, so it stays one chunk.
      bundler.onLoad({ filter: /./, namespace: "native" }, ({ path }) => ({
        contents: `import "${CORE}"; export { default } from "./${path}";`,
        resolveDir: root,
      }));
      if (broken.size === 0) return;
      bundler.onLoad({ filter: /stdlib/, namespace: "file" }, ({ path }) => {
        const error = broken.get(relative(root, path));
        return error ? { contents: `module.exports = {}; throw new Error(${JSON.stringify(error)});` } : undefined;
      });
    },
  };
}

/** Loading date-fns-tz starts `Intl`, which takes 20 ms, and a host that has zone files never calls it. */
const lateZonesPlugin: Plugin = {
  name: "late-zones",
  setup(bundler) {
    bundler.onResolve({ filter: /^date-fns-tz\/toZonedTime$/ }, ({ path, kind }) =>
      kind === "import-statement" ? { path, namespace: "late" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "late" }, ({ path }) => ({
      contents: `export const toZonedTime = (time, zone) => require("${path}").toZonedTime(time, zone);`,
      resolveDir: root,
    }));
  },
};

async function bundleChunks(natives: Map<string, string>, tolerant: boolean): Promise<Chunks> {
  const { build, formatMessages } = await import("esbuild");
  const broken = new Map<string, string>();
  for (;;) {
    try {
      return await build({
        ...RUNTIME_OPTIONS,
        entryPoints: [
          { in: CORE, out: "-core" },
          { in: "native:runtime/modules/border-exports.ts", out: "-border" },
          ...[...natives].map(([out, file]) => ({ in: `native:${file}`, out })),
        ],
        outdir: "dist/runtime",
        entryNames: "[name]-[hash]",
        splitting: true,
        platform: "node",
        define: { "import.meta.url": "__fileurl" },
        plugins: [entriesPlugin(broken), lateZonesPlugin],
        logLevel: "silent",
        metafile: true,
        write: false,
      });
    } catch (failure) {
      const { errors } = failure as BuildFailure;
      const known = broken.size;
      const inLibrary = errors.every(({ location }) => location?.file.startsWith("runtime/stdlib/"));
      for (const { location, text } of errors) {
        if (location) broken.set(location.file, `${location.file}:${location.line}: ${text}`);
      }
      if (!tolerant || !inLibrary || broken.size === known) {
        console.error((await formatMessages(errors, { kind: "error" })).join(""));
        throw failure;
      }
      for (const error of [...broken.values()].slice(known)) console.error(`warning: ${error}`);
    }
  }
}

function findMutableExports(files: string[]): Set<string> {
  const sources = files.filter((file) => file.startsWith("runtime/")).map((file) => readFileSync(join(root, file)));
  return new Set(sources.flatMap((source) => [...String(source).matchAll(/^export let ([\w$]+)/gm)].map((m) => m[1])));
}

/** A running program may still load the chunks of the build that it started from, so they stay for a while. */
function removeOldChunks(current: ReadonlySet<string>): void {
  const folder = join(root, "dist/runtime");
  for (const name of readdirSync(folder)) {
    const file = join(folder, name);
    if (!current.has(name) && Date.now() - statSync(file).mtimeMs > KEEP_OLD_CHUNKS_MS) rmSync(file, { force: true });
  }
}

/**
 * The runtime for `py2js run`: the core, and a chunk for each native module that is read when it is imported.
 * If `tolerant`, a library file that does not compile fails on import, not now.
 */
export async function buildRuntime(tolerant: boolean): Promise<string[]> {
  const natives = findNativeModules();
  const { outputFiles, metafile } = await bundleChunks(natives, tolerant);
  const inputs = Object.keys(metafile.inputs).filter((input) => existsSync(join(root, input)));
  const mutable = findMutableExports(inputs);

  const manifest: RuntimeManifest = { core: "", border: "", natives: {}, hashes: {} };
  for (const { path, text } of outputFiles) {
    const chunk = basename(path);
    const script = await chunkToScript(text, mutable);
    writeDist(`runtime/${chunk}`, script);
    manifest.hashes[chunk] = digest(script);
    const entry = chunk.slice(0, chunk.lastIndexOf("-"));
    if (entry === "-core") manifest.core = chunk;
    else if (entry === "-border") manifest.border = chunk;
    else if (natives.has(entry)) manifest.natives[entry] = chunk;
  }
  writeDist("runtime.json", JSON.stringify(manifest));
  removeOldChunks(new Set(Object.keys(manifest.hashes)));
  return inputs;
}
