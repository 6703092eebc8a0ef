import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@jest/globals";
import type { Page } from "playwright-core";
import { installedProject } from "../plugin/support.ts";
import { node, root } from "../support/cli.ts";
import { browserTest, open, serve } from "./support.ts";

const PLANNER = join(root, "examples/planner");

async function bestTimeOn(page: Page, day: string, weekday: string): Promise<string[]> {
  await page.waitForSelector("article");
  await page.fill("#day", day);
  await page.waitForSelector(`article:first-child li:has-text("New York${weekday}")`);
  return page.locator("article:first-child b").allTextContents();
}

browserTest("the built planner runs where eval is forbidden", async () => {
  const folder = installedProject({}, PLANNER);
  const headers = { "Content-Security-Policy": "default-src 'self'; img-src data:" };
  const { page, errors } = await open(await serve(folder, { outDir: "dist", headers }));
  // New York has begun summer time, and Berlin has not.
  await page.fill("#day", "2026-03-15");
  expect(await bestTimeOn(page, "2026-03-17", "Tue")).toEqual([
    "Tue 09:00",
    "Tue 10:00",
    "Tue 14:00",
    "Tue 14:00",
    "Tue 18:30",
  ]);

  for (const box of await page.getByRole("checkbox").all()) await box.uncheck();
  await page.waitForSelector("main:has-text('Choose at least one person.')");
  expect(errors).toEqual([]);
  expect(await node(["node_modules/typescript/bin/tsc"], { cwd: folder })).toMatchObject({ stdout: "", status: 0 });
});

browserTest.each([
  ["served", undefined],
  ["built", "dist"],
])("a page shares its Python with a package, and a worker has its own, when %s", async (_name, outDir) => {
  const folder = installedProject({
    "index.html": '<script type="module" src="main.js"></script>',
    "node_modules/clicker/package.json": '{ "name": "clicker", "type": "module", "main": "index.js" }',
    "node_modules/clicker/index.js": 'export { bump as click } from "./counter.py";',
    "node_modules/clicker/counter.py": "n = 0\ndef bump():\n    global n\n    n += 1\n    return n",
    "vite.config.js": readFileSync(join(PLANNER, "vite.config.js"), "utf8"),
    "peek.py": "import sys\ndef peek():\n    return sys.modules['counter'].n",
    "worker.js": 'import { click } from "clicker"; postMessage(click());',
    "main.js": `import { click } from "clicker"; import { peek } from "./peek.py";
      const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
      worker.onmessage = ({ data }) => (document.body.innerHTML = \`<p>\${[click(), click(), peek(), data]}</p>\`);`,
  });
  const { page } = await open(await serve(folder, { outDir }));
  expect(await page.textContent("p")).toBe("1,2,2,1");
});

browserTest("under the development server, a mistake shows in the overlay and the next save reloads", async () => {
  const folder = installedProject({}, PLANNER);
  const file = join(folder, "src/planner.py");
  const source = readFileSync(file, "utf8");
  const { page } = await open(await serve(folder));
  await page.waitForSelector("th:has-text('Lagos')");

  writeFileSync(file, source.replace("import asyncio", "import asyncio as"));
  const overlay = page.locator("vite-error-overlay");
  expect(await overlay.locator(".message-body").textContent()).toContain("SyntaxError: invalid syntax");
  expect(await overlay.locator(".file").textContent()).toContain("planner.py:3:");

  writeFileSync(file, `${source.replace('"Lagos"', '"<Abuja>"')}\nVERSION: int = 2\n`);
  await page.waitForSelector("th:has-text('<Abuja>')");
  expect(await overlay.count()).toBe(0);
  expect(readFileSync(`${file}.d.ts`, "utf8")).toContain("const VERSION: number");
});
