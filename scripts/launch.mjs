// Node 20 cannot run TypeScript, so a script is bundled into dist/scripts first, and again whenever it changes.
import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const modifiedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs;

function isCurrent(output) {
  const builtAt = modifiedAt(output);
  if (builtAt === undefined) return false;
  const inputs = JSON.parse(readFileSync(output, "utf8").split("\n", 1)[0].slice("//".length));
  return inputs.every((input) => modifiedAt(join(root, input)) < builtAt);
}

/** Runs the TypeScript file `script`, given from the project's root. */
export async function launch(script) {
  const folder = join(root, "dist/scripts");
  const output = join(folder, `${script.replaceAll(/\W/g, "-")}.mjs`);
  if (!isCurrent(output)) {
    const { build } = await import("esbuild");
    const { metafile, outputFiles } = await build({
      absWorkingDir: root,
      entryPoints: [script],
      bundle: true,
      packages: "external",
      platform: "node",
      format: "esm",
      metafile: true,
      write: false,
    });
    mkdirSync(folder, { recursive: true });
    writeFileSync(output + process.pid, `//${JSON.stringify(Object.keys(metafile.inputs))}\n${outputFiles[0].text}`);
    renameSync(output + process.pid, output);
  }
  await import(pathToFileURL(output).href);
}

// `node scripts/launch.mjs SCRIPT [ARG]...`
if (process.argv[1] === fileURLToPath(import.meta.url)) await launch(process.argv.splice(2, 1)[0]);
