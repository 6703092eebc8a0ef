import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { node, root } from "../support/cli.ts";
import { installedProject, script } from "./support.ts";

const RIGHT = `
const item = new api.Item("tea", ["hot"], { cents: 5 });
const options: api.Options = { size: "s" };
const n: number = api.price(item, { options }) + api.price(new api.Book("b", [], 3), 2n, { options: { size: -1, note: null } });
const text: string = api.join("a", "b") + api.join("a", "b", { sep: "," }) + api.twice("a") + item.name;
const maybe: number | null = api.first([api.LIMIT, api.twice(1), api.Item.made]);
const length: number = api.apply((s: string) => s.length, "abc");
api.delete(["a", 1], { a: ["b", null] }, { "content-type": "text" });
const [counts, blobs, dates]: [Record<string, number>, Map<number, Uint8Array>, Set<Date>] = api.tally();
api.paint(api.Color.RED, Symbol());
const items: api.Item[] = await api.load();
for await (const step of api.stream()) step.toFixed();
const stack = new api.Map(1).push(2);
const values: number[] = [...stack, stack.top, stack.label.length, api.Map.of_text().top.length];
`;

const WRONG = [
  'api.price("tea", { options })',
  "api.price(item, 1)",
  'api.price(item, { options: { size: "xl" } })',
  "api.price(item, { options: {} })",
  "new api.Item()",
  'new api.Item("tea", [], 5)',
  'item.name = "other"',
  "api.join(1)",
  "api.first([1]).toFixed()",
  "api.twice(1).length",
  'api.delete(["a"], null, {})',
  "api.delete(['a', 1], 5, {})",
  'api.paint("RED", 1)',
  "api.load().length",
  'stack.push("text")',
  "stack.top = 1",
  "stack._hidden",
  "api.injected",
  "api.datetime",
];

test.each([
  ["api.py.d.ts", { module: "preserve" }],
  ["api.d.py.ts", { module: "nodenext", allowArbitraryExtensions: true }],
])("tsc accepts right calls and rejects wrong ones against %s", async (name, options) => {
  const wrong = WRONG.map((line) => `// @ts-expect-error\n${line};`).join("\n");
  const compilerOptions = { ...options, strict: true, noEmit: true, target: "es2023", lib: ["es2023"], types: [] };
  const files = {
    "main.ts": `import * as api from "./api.py";${RIGHT}${wrong}`,
    "tsconfig.json": JSON.stringify({ compilerOptions, files: ["main.ts"] }),
  };
  const folder = installedProject(files, join(root, "test/plugin/typed"));
  await script(
    folder,
    `import { build } from "esbuild"; import py2js from "py2js/esbuild";
     await build({ entryPoints: ["api.py"], write: false, outdir: "out", plugins: [py2js()] });`,
  );
  expect(await node(["node_modules/typescript/bin/tsc"], { cwd: folder })).toMatchObject({ stdout: "", status: 0 });
  expect(readFileSync(join(folder, name), "utf8")).toContain("/** Something to buy. */");
});
