import { watch as watchFolder } from "node:fs";
import { dirname, resolve } from "node:path";
import { renderDiagnostic } from "../diagnostics/index.ts";
import { type BuildResult, build } from "../project/build/index.ts";
import type { BuildOptions } from "../project/build/options.ts";
import { reportError } from "./report.ts";

const QUIET_MS = 1000;
/** Editors save a file in several steps. */
const SETTLE_MS = 50;
const MOST_FILES_LISTED = 12;

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`.padStart(10);

function printFiles(files: BuildResult["files"]): void {
  const row = (label: string, group: BuildResult["files"]): void => {
    const total = (key: "bytes" | "gzipBytes"): string => kilobytes(group.reduce((sum, file) => sum + file[key], 0));
    console.log(`${total("bytes")} ${total("gzipBytes")} gzipped  ${label}`);
  };
  for (const file of files.slice(0, MOST_FILES_LISTED)) row(file.path, [file]);
  const rest = files.slice(MOST_FILES_LISTED);
  if (rest.length > 0) row(`${rest.length} more files`, rest);
}

function printResult({ files, warnings, compilerNeededBy, notes, costs }: BuildResult): void {
  for (const warning of warnings) console.error(renderDiagnostic(warning));
  printFiles(files);
  for (const note of notes) console.log(`note: ${note}`);
  if (compilerNeededBy)
    console.log(`The output holds the compiler, for the code that ${compilerNeededBy} runs from text.`);
  if (costs) console.log("\nMinified, by part, with what needs it:");
  for (const { part, bytes, neededBy } of costs ?? [])
    console.log(`${kilobytes(bytes)}  ${part}${neededBy ? `  (${neededBy})` : ""}`);
}

/** Builds and reports. A long build shows its progress on a terminal. */
export async function buildOnce(options: BuildOptions): Promise<BuildResult> {
  const start = Date.now();
  const show = (text: string): void => {
    if (process.stderr.isTTY && Date.now() - start > QUIET_MS) process.stderr.write(`\r\x1b[K${text}`);
  };
  let count = 0;
  const result = await build({
    ...options,
    onProgress: (module) => show(`Compiling module ${++count}: ${module}`),
  }).finally(() => show(""));
  printResult(result);
  return result;
}

/** Builds again after each change to a Python file in a folder that the program has a source in. */
export async function watch(options: BuildOptions): Promise<void> {
  const watched = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  let running = Promise.resolve();

  const onSource = (file: string): void => {
    const folder = dirname(resolve(file));
    if (!watched.has(folder)) {
      watched.add(folder);
      watchFolder(folder, (_event, name) => {
        if (name !== null && !name.endsWith(".py")) return;
        clearTimeout(timer);
        timer = setTimeout(() => void (running = running.then(rebuild)), SETTLE_MS);
      }).on("error", () => watched.delete(folder));
    }
  };
  const rebuild = async (): Promise<void> => {
    try {
      await buildOnce({ ...options, onSource });
    } catch (error) {
      reportError(error);
    }
    if (watched.size > 0) console.log("Watching for changes.");
  };
  await (running = rebuild());
}
