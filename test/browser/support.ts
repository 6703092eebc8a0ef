import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { afterAll, test } from "@jest/globals";
import type { Browser, Page } from "playwright-core";
import { root } from "../support/cli.ts";

const installed = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)));
const executablePath = process.env.CHROMIUM ?? installed.find((file) => existsSync(file));

if (executablePath === undefined)
  process.stderr.write("Skipped browser tests: install chromium, or set CHROMIUM to one.\n");

export const browserTest = executablePath === undefined ? test.skip : test;

const QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run"];
const servers: ChildProcess[] = [];
let browser: Browser | undefined;

afterAll(async () => {
  await browser?.close();
  for (const server of servers) server.kill();
});

/** `errors` gathers what the page throws. */
export async function open(url: string): Promise<{ page: Page; errors: string[] }> {
  const { chromium } = createRequire(import.meta.url)("playwright-core");
  browser ??= await chromium.launch({ executablePath, args: QUIET, timeout: 200_000 });
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const errors: string[] = [];
  page.setDefaultTimeout(200_000);
  page.on("pageerror", (error) => errors.push(error.message));
  await page.goto(url);
  return { page, errors };
}

/** Starts Vite on a folder, and gives its address. With `outDir`, it serves a production build made there. */
export async function serve(folder: string, options: { outDir?: string; headers?: object } = {}): Promise<string> {
  const env = { ...process.env, NODE_ENV: undefined };
  const server = fork(join(root, "test/browser/vite-server.mjs"), [JSON.stringify(options)], {
    cwd: folder,
    env,
    execArgv: [],
  });
  servers.push(server);
  const failed = once(server, "exit").then(([status]) => Promise.reject(new Error(`Vite ended with ${status}`)));
  const [url] = await Promise.race([once(server, "message"), failed]);
  return url;
}
