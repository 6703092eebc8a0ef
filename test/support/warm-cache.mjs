// Before the whole suite: fills the compile cache from two processes. A compiler that V8 has warmed up is several
// times as fast as the cold one that each test's own process would start.
import { execFile } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { buildSync } from "esbuild";

const root = fileURLToPath(new URL("../..", import.meta.url));

const COMPILE_PROGRAMS = `
import { DiskHost } from "./src/project/disk-host.ts";
const disk = new DiskHost(false);
for (const file of process.argv.slice(2)) {
  const [, ours, helper] = /runtime.stdlib.(.*?)(?:.__init__)?.py$|\\b(_\\w+).py$/.exec(file) ?? [];
  try {
    disk.loadFile(file, ours?.replaceAll(/\\W/g, ".") ?? helper ?? "__main__");
  } catch {
    // Its own test reports that.
  }
}`;

const IMPORT_MODULES = `
import sys
for name in sys.argv[1:]:
    try:
        __import__(name)
    except Exception:
        pass`;

function pythonFiles(folder) {
  const names = readdirSync(join(root, folder), { recursive: true });
  return names.filter((name) => name.endsWith(".py")).map((name) => join(root, folder, name));
}

function node(args, input) {
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, PYTHONPATH: undefined, VIRTUAL_ENV: undefined };
  const running = promisify(execFile)(process.execPath, args, { env, timeout: 200_000, killSignal: "SIGKILL" });
  running.child.stdin.end(input);
  return running;
}

export default async function warmCache({ testNamePattern, testPathPatterns }) {
  if (testNamePattern || testPathPatterns.isSet()) return;
  const files = ["test/programs", "test/http/programs", "examples"].flatMap(pythonFiles);
  const imports = files.flatMap((file) => [
    ...readFileSync(file, "utf8").matchAll(/^ *(?:import (\w[\w., ]*)|from (\w[\w.]*) import)/gm),
  ]);
  const modules = new Set(imports.flatMap(([, names, name]) => name ?? names.replace(/ as \w+/g, "").split(/, */)));
  const { outputFiles } = buildSync({
    stdin: { contents: COMPILE_PROGRAMS, resolveDir: root },
    bundle: true,
    platform: "node",
    define: { "import.meta.url": JSON.stringify(pathToFileURL(join(root, "dist/cli.cjs")).href) },
    write: false,
  });
  const compiling = node(["-", ...files, ...pythonFiles("runtime/stdlib")], outputFiles[0].text);
  // A test that needs what is missing here compiles it itself, and reports what is wrong.
  await Promise.allSettled([
    compiling,
    node([join(root, "bin/py2js.cjs"), "run", "-c", IMPORT_MODULES, ...modules], ""),
  ]);
}
