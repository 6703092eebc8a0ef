import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@jest/globals";
import { project, root } from "../support/cli.ts";
import { browserTest, open, serve } from "./support.ts";

browserTest("the playground runs its examples, shows errors, and stops an endless loop", async () => {
  const { page, errors } = await open(await serve(join(root, "playground"), { outDir: project() }));
  const outputWhen = async (status: string): Promise<string> => {
    await page.waitForSelector(`#status:text-is("${status}")`);
    return page.textContent("#output");
  };
  const run = async (source: string): Promise<void> => {
    await page.fill("#python .cm-content", source);
    await page.click("#run");
  };

  await outputWhen("Finished");
  const names = await page.locator("option").evaluateAll((options) => options.map((option) => option.value));
  expect(names).toContain("checkout");
  for (const name of names) {
    await page.selectOption("#examples", name);
    expect(await outputWhen("Finished")).toBe(readFileSync(join(root, "examples", `${name}.out`), "utf8"));
  }

  await run("import colorsys\nprint('<b>', colorsys.ONE_THIRD)\n1 / 0");
  expect(await outputWhen("Finished")).toMatch(/^<b> 0\.3+\nTraceback[^]*line 3[^]*ZeroDivisionError/);
  expect(await page.textContent("#javascript")).toContain("ONE_THIRD");

  await run("x = = 1");
  expect(await outputWhen("Not run")).toContain("SyntaxError: invalid syntax");

  await run("while True: print('again')");
  await page.waitForSelector("#output:has-text('again')");
  await page.click("#stop");
  await outputWhen("Stopped");
  await run("print('well')");
  expect(await outputWhen("Finished")).toBe("well\n");
  expect(errors).toEqual([]);
});
