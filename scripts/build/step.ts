import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, renameSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { root } from "../root.ts";

/** Builds something into dist, and returns the files that it read. */
export type Step = () => Promise<string[]>;

export function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 20);
}

/** Replaces the file in one move, since a program may be starting from it. */
export function writeDist(name: string, text: string): void {
  const file = join(root, "dist", name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file + process.pid, text);
  renameSync(file + process.pid, file);
}

/** The files below `folder` whose names end in `suffix`, from the project's root. */
export function listFiles(folder: string, suffix: string): string[] {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(suffix))
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`)
    .toSorted();
}

function fingerprint(files: string[]): string {
  const times = files.map((file) => statSync(join(root, file), { throwIfNoEntry: false })?.mtimeMs);
  return digest(JSON.stringify([files, times, statSync(fileURLToPath(import.meta.url)).mtimeMs]));
}

/** Runs `step` unless neither what it read last time nor `watched` has changed. */
export async function runStep(name: string, step: Step, watched: string[] = []): Promise<void> {
  const record = join(root, "dist/steps", `${name}.json`);
  if (existsSync(record)) {
    const last = JSON.parse(readFileSync(record, "utf8")) as { inputs: string[]; fingerprint: string };
    if (last.fingerprint === fingerprint([...last.inputs, ...watched])) return;
  }
  const inputs = [...(await step()), "package.json"];
  writeDist(`steps/${name}.json`, JSON.stringify({ inputs, fingerprint: fingerprint([...inputs, ...watched]) }));
}

/** ASCII is read with no decoding, into half the memory. esbuild escapes everything else but regular expressions. */
export function asAscii(code: string): string {
  return code.replaceAll(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
