// The four real bundlers, each configured as docs/bundlers.md says.
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { TraceMap, originalPositionFor } from "@jridgewell/trace-mapping";
import { describe, expect, test } from "@jest/globals";
import { node, root } from "../support/cli.ts";
import { SHOP, SHOP_REPORT, installedProject, script } from "./support.ts";

/** Each defines `start(entry, onBuilt)`, which builds into out/run.js and again after each change, and gives a `close`. */
const WATCHERS = {
  vite: `
    import { build } from "vite";
    import py2js from "py2js/vite";
    async function start(input, onBuilt) {
      const watcher = await build({ logLevel: "silent", plugins: [py2js({ path: "lib" })], build: {
        watch: {}, outDir: "out", sourcemap: true, modulePreload: false, rolldownOptions: { input, output: { entryFileNames: "run.js" } } } });
      watcher.on("event", ({ code, error }) => (code === "BUNDLE_END" || code === "ERROR") && onBuilt(error?.message));
      return () => watcher.close();
    }`,
  rollup: `
    import { watch } from "rollup";
    import py2js from "py2js/rollup";
    async function start(input, onBuilt) {
      const watcher = watch({ input, plugins: [py2js({ path: "lib" })], output: { dir: "out", sourcemap: true } });
      watcher.on("event", ({ code, error }) => (code === "BUNDLE_END" || code === "ERROR") &&
        onBuilt(error && error.loc?.file + ":" + error.loc?.line + ": " + error.message));
      return () => watcher.close();
    }`,
  webpack: `
    import webpack from "webpack";
    import py2js from "py2js/webpack";
    async function start(entry, onBuilt) {
      const watching = webpack({ mode: "none", cache: true, entry, target: "node", devtool: "source-map", plugins: [py2js({ path: "lib" })],
        experiments: { outputModule: true }, output: { path: process.cwd() + "/out", filename: "run.js", module: true },
      }).watch({}, (error, stats) => onBuilt(error?.message ?? stats.toJson({ all: false, errors: true }).errors[0]?.message));
      return () => watching.close(() => {});
    }`,
  esbuild: `
    import { context } from "esbuild";
    import py2js from "py2js/esbuild";
    async function start(entry, onBuilt) {
      const observer = { name: "observer", setup: (build) => build.onEnd(({ errors: [error] }) =>
        onBuilt(error && error.location.file + ":" + error.location.line + ": " + error.text)) };
      const built = await context({ entryPoints: [entry], bundle: true, minify: true, format: "esm", splitting: true, outdir: "out",
        sourcemap: true, logLevel: "silent", plugins: [py2js({ path: "lib" }), observer] });
      await built.watch();
      return () => built.dispose();
    }`,
};

const SESSION = `
  import { execFileSync } from "node:child_process";
  import { writeFileSync } from "node:fs";
  const outcomes = [];
  let failing = false;
  let wake = () => {};
  const close = await start("./src/run.js", (error) => {
    // One mistake may be reported twice, in other words.
    if (error && failing) return;
    failing = Boolean(error);
    outcomes.push(error ?? execFileSync(process.execPath, ["out/run.js"], { encoding: "utf8" }).trim());
    wake();
  });
  // A watcher may build once more than it needs to, so wait for an outcome that is new.
  async function next(previous) {
    while (outcomes.length === 0 || outcomes.at(-1) === previous) await new Promise((resolve) => (wake = resolve));
    return outcomes.at(-1);
  }
  // A watcher may not be listening yet when its build ends, so the file is saved until it is heard.
  async function after(text, previous) {
    // In place, so that no watcher finds the file empty.
    const save = () => writeFileSync("lib/rates.py", text.padEnd(60, "#"), { flag: "r+" });
    const timer = setInterval(save, 4000);
    setTimeout(save, 200);
    return next(previous).finally(() => clearInterval(timer));
  }
  const first = await next();
  const broken = await after("X = 1\\nTAX = (2\\n", first);
  const mended = await after("TAX = len('AB'.casefold())\\n", broken);
  await close();
  console.log(JSON.stringify({ first, broken, mended }));
`;

describe.each(Object.entries(WATCHERS))("%s", (_name, watcher) => {
  const folder = installedProject({}, SHOP);

  test("builds, reports a mistake at its line, and recovers", async () => {
    const { first, broken, mended } = JSON.parse(await script(folder, watcher + SESSION));
    expect(first).toBe(SHOP_REPORT);
    expect(broken).toMatch(/rates\.py:2\b/);
    expect(broken).toContain("SyntaxError: '(' was never closed");
    expect(mended).toBe(SHOP_REPORT.replace("$10.00", "$16.00"));
  });

  test("ships only what is used, and maps it back to Python", () => {
    const names = readdirSync(join(folder, "out"), { recursive: true, encoding: "utf8" });
    const scripts = names.filter((name) => /\.m?js$/.test(name)).map((name) => join(folder, "out", name));
    const texts = scripts.map((file) => readFileSync(file, "utf8"));
    expect(texts.join("")).not.toMatch(/\bswapcase:/);

    const index = texts.findIndex((text) => text.includes("no such item"));
    const before = texts[index].slice(0, texts[index].indexOf("no such item")).split("\n");
    const map = new TraceMap(readFileSync(`${scripts[index]}.map`, "utf8"));
    const place = originalPositionFor(map, { line: before.length, column: before.at(-1).length });
    expect(place).toMatchObject({ source: expect.stringMatching(/src\/cart\.py/), line: 12 });
  });
});

test("a stack frame in a minified bundle maps back to its Python line", async () => {
  const main = 'import { notify } from "./cart.py";\nnotify(() => console.log(new Error().stack));';
  const folder = installedProject({ "src/stack.js": main }, SHOP);
  await script(
    folder,
    `import { build } from "esbuild"; import py2js from "py2js/esbuild";
     await build({ entryPoints: ["src/stack.js"], bundle: true, minify: true, sourcemap: true, outfile: "out.js", plugins: [py2js()] });`,
  );
  const { stdout } = await node(["--enable-source-maps", "out.js"], { cwd: folder });
  expect(stdout).toContain(`${join(folder, "src/cart.py")}:16:`);
});

test("mistakes in the set-up are named", async () => {
  const folder = installedProject({
    "a/util.py": "x = 1",
    "b/util.py": "x = 2",
    "both.js": 'import "./a/util.py"; import "./b/util.py";',
    "time.py": "x = 1",
    "loose.py": "def f():\n    defer print()\n",
  });
  const printed = await script(
    folder,
    `import { rollup } from "rollup"; import py2js from "py2js/rollup";
     const attempt = async (input, options) => rollup({ input, plugins: [py2js(options)] });
     for (const args of [["both.js"], ["both.js", { path: "." }], ["time.py"], ["loose.py", { strict: true }],
       ["loose.py", { paths: [] }], ["loose.py", { path: "gone" }], ["loose.py", { include: ["gone"] }]])
       console.log(await attempt(...args).then(() => "built", (error) => error.message.split("\\n")[0]));`,
  );
  expect(printed.split("\n")).toEqual([
    expect.stringContaining("would both be the module 'util'"),
    "built",
    expect.stringContaining("`import time` would not find it"),
    expect.stringMatching(/SyntaxError: .*defer/),
    expect.stringContaining("unknown option 'paths'"),
    expect.stringMatching(/the option 'path' names '.*gone', which does not exist/),
    expect.stringContaining("no module named 'gone'"),
  ]);
});

describe("docs/bundlers.md", () => {
  const page = readFileSync(join(root, "docs/bundlers.md"), "utf8");
  const blocks = [...page.matchAll(/^```\w+\n((?:\/\/|#) ([\w./]+)\n[^]*?)```$/gm)];
  const files = Object.fromEntries(blocks.map(([, text, name]) => [name, text]));
  const sources = Object.fromEntries(Object.entries(files).filter(([name]) => !name.endsWith(".d.ts")));
  const output = /^```text\n([^]*?)```$/m.exec(page)[1];

  test.each([
    ["vite", ["node_modules/vite/bin/vite.js", "build", "--ssr", "src/main.js"]],
    ["rollup", ["node_modules/rollup/dist/bin/rollup", "-c"]],
    ["webpack", ["webpack.mjs"]],
    ["esbuild", ["build.js"]],
  ])("%s", async (_name, command) => {
    const folder = installedProject(sources);
    writeFileSync(
      join(folder, "webpack.mjs"),
      `import webpack from "webpack"; import config from "./webpack.config.js";
       webpack({ ...config, mode: "none" }, (error, stats) => { if (error || stats.hasErrors()) throw error ?? stats.toString(); });`,
    );
    expect(await node(command, { cwd: folder })).toMatchObject({ status: 0 });
    expect(await node(["dist/main.js"], { cwd: folder })).toEqual({ stdout: output, stderr: "", status: 0 });
    const withoutLayout = (text) => text.replaceAll(/[\s,;]/g, "");
    const declarations = `// src/pricing.py.d.ts${readFileSync(join(folder, "src/pricing.py.d.ts"), "utf8")}`;
    expect(withoutLayout(declarations)).toBe(withoutLayout(files["src/pricing.py.d.ts"]));
  });

  test("register", async () => {
    const outcome = await node(["--import", "py2js/register", "src/main.js"], { cwd: installedProject(sources) });
    expect(outcome).toEqual({ stdout: output, stderr: "", status: 0 });
  });
});

test("annotations are left out unless some module, which may be another entry's, can read them", async () => {
  const folder = installedProject({
    "price.py": "from typing import Optional\ndef total(n: Optional[int]):\n    return n * 2\n",
    "reader.py": "import price\ndef hints():\n    return str(price.total.__annotations__)\n",
    "blind.js": 'import { total } from "./price.py";\nconsole.log(total(2));',
    "reading.js": 'import "./blind.js";\nconsole.log((await import("./reader.py")).hints());',
  });
  await script(
    folder,
    `import { build } from "esbuild"; import { rollup } from "rollup";
     import forEsbuild from "py2js/esbuild"; import forRollup from "py2js/rollup";
     await (await rollup({ input: "blind.js", plugins: [forRollup()] })).write({ file: "out/blind.js" });
     await build({ entryPoints: ["reading.js"], bundle: true, format: "esm", outdir: "out", plugins: [forEsbuild()] });`,
  );
  expect(readFileSync(join(folder, "out/blind.js"), "utf8")).not.toContain("Optional[int]");
  expect((await node(["out/blind.js"], { cwd: folder })).stdout).toBe("4\n");
  expect((await node(["out/reading.js"], { cwd: folder })).stdout).toBe("4\n{'n': int | None}\n");
});
