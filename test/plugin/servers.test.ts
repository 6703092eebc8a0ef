// Where modules are loaded one at a time: Vite's development server, and Node itself.
import { expect, test } from "@jest/globals";
import { node } from "../support/cli.ts";
import { SHOP, SHOP_REPORT, installedProject, script } from "./support.ts";

test("Vite's development server runs modules, and runs them anew after an edit", async () => {
  const printed = await script(
    installedProject({}, SHOP),
    `import { writeFileSync } from "node:fs";
     import { setTimeout as delay } from "node:timers/promises";
     import { createServer } from "vite";
     import py2js from "py2js/vite";
     const server = await createServer({ logLevel: "silent", server: { middlewareMode: true, ws: false }, plugins: [py2js({ path: "lib" })] });
     const report = () => server.ssrLoadModule("/src/main.js").then((main) => main.report())
       .catch(({ loc, message }) => loc ? loc.file.split("/").at(-1) + ":" + loc.line + " " + message : message);
     // The watcher may not be listening yet, so the file is saved until the report changes.
     async function after(text, previous) {
       for (;;) {
         const heard = new Promise((resolve) => server.watcher.once("change", resolve));
         writeFileSync("lib/rates.py", text.padEnd(60, "#"), { flag: "r+" });
         await Promise.race([heard, delay(2000, null, { ref: false })]);
         await delay(100);
         const next = await report();
         if (next !== previous) return next;
       }
     }
     const first = await report();
     const broken = await after("X = 1\\nTAX = (2\\n", first);
     console.log([first, broken, await after("TAX = 2\\n", broken)].join("\\n"));
     await server.close();`,
  );
  expect(printed.split("\n")).toEqual([
    SHOP_REPORT,
    "rates.py:2 SyntaxError: '(' was never closed",
    SHOP_REPORT.replace("$10.00", "$16.00"),
  ]);
});

test("register lets Node import Python", async () => {
  const options = { cwd: installedProject({}, SHOP), env: { PYTHONPATH: "lib" } };
  const outcome = await node(["--import", "py2js/register", "src/run.js"], options);
  expect(outcome).toEqual({ stdout: `${SHOP_REPORT}\n`, stderr: "", status: 0 });
});

test("register reports a compile error at its line", async () => {
  const cwd = installedProject({ "main.js": 'import "./a.py";', "a.py": "import b", "b.py": "\nx = = 1" });
  const { stderr, status } = await node(["--import", "py2js/register", "main.js"], { cwd });
  expect(stderr).toMatch(/b\.py:2:5: SyntaxError: invalid syntax/);
  expect(status).toBe(1);
});
