import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "@jest/globals";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const bin = join(root, "bin/py2js.cjs");

export interface Outcome {
  stdout: string;
  stderr: string;
  status: number | null;
}

export interface SpawnOptions {
  cwd?: string;
  env?: Record<string, string>;
  input?: string;
}

/** What every child of a test is started with, so that none outlives it. */
export function limits(env?: Record<string, string>) {
  // Node parses the extra certificates before it runs anything, which can take longer than a test.
  const unset = { NODE_EXTRA_CA_CERTS: undefined, PYTHONPATH: undefined, VIRTUAL_ENV: undefined };
  return { env: { ...process.env, ...unset, ...env }, timeout: 280_000, killSignal: "SIGKILL" } as const;
}

export function node(args: string[], { cwd, env, input = "" }: SpawnOptions = {}): Promise<Outcome> {
  return new Promise((resolve) => {
    const options = { ...limits(env), cwd, maxBuffer: 1 << 28 };
    const child = execFile(process.execPath, args, options, (_error, stdout, stderr) => {
      resolve({ stdout, stderr, status: child.exitCode });
    });
    // A program may end without reading its input.
    child.stdin?.on("error", () => {}).end(input);
  });
}

export function py2js(args: string[], options?: SpawnOptions): Promise<Outcome> {
  return node([bin, ...args], options);
}

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A new folder with these files, removed when the test file ends. */
export function project(files: Record<string, string | Uint8Array> = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "py2js-test-")));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
