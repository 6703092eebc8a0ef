// The border between Python and JavaScript. test/programs/interop has Python's side of it.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { build } from "../support/builder.ts";
import { node, type Outcome, project, py2js, root } from "../support/cli.ts";

const fixtures = join(root, "test/interop/fixtures");

function expectAllOk({ stdout, stderr, status }: Outcome): void {
  expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
  const results = Object.entries(JSON.parse(stdout) as Record<string, string>);
  expect(results.filter(([, result]) => result !== "ok")).toEqual([]);
  expect(results).toHaveLength(15);
}

async function bundle(folder: string, exports = false): Promise<string> {
  const output = join(folder, "main.mjs");
  await build({ entries: [join(folder, "main.py")], output, bundle: true, minify: true, exports });
  return output;
}

test("JavaScript's view of a module, under run", async () => {
  expectAllOk(await py2js(["run", join(fixtures, "main.py")]));
});

test("JavaScript's view of a module, in a minified bundle", async () => {
  const cwd = project();
  cpSync(fixtures, cwd, { recursive: true });
  expectAllOk(await node([await bundle(cwd)], { cwd }));
});

test("import_js finds a module from the file that calls it, and says what it cannot load", async () => {
  const cwd = project({
    "app/node_modules/greeter/index.js": "module.exports = Object.assign(() => 'hello', { version: 2 });",
    "app/where.mjs": "export const name = 'app';",
    "app/inner/where.mjs": "export const name = 'inner';",
    "app/waits.mjs": "await 0;",
    "app/throws.mjs": "throw new RangeError('broken');",
    "app/inner/__init__.py": "import py2js\ndef where():\n    return py2js.import_js('./where.mjs').name\n",
    "app/main.py": `
import inner
from py2js import import_js
greeter = import_js("greeter")
print(greeter.default(), greeter.version, greeter is import_js("greeter"))
print(import_js("./where.mjs").name, inner.where())
for name in "absent", "./waits.mjs", "./throws.mjs", 5:
    try:
        import_js(name)
    except Exception as error:
        print(type(error).__name__, str(error).partition(": without")[0])
`,
  });
  expect((await py2js(["run", "app/main.py"], { cwd })).stdout.split("\n")).toEqual([
    "hello 2 True",
    "app inner",
    "ModuleNotFoundError No JavaScript module named 'absent'",
    "ImportError './waits.mjs'",
    "JsError RangeError: broken",
    "TypeError import_js() argument must be str, not int",
    "",
  ]);
});

test("a top-level asyncio.run is awaited on a thread that cannot block", async () => {
  const cwd = project({
    "no-blocking.cjs": "delete globalThis.SharedArrayBuffer; setImmediate(() => console.log('host'));",
    "main.py": "import asyncio\nprint(asyncio.run(asyncio.sleep(0.01, 'slept')))\nraise KeyError(1)\n",
  });
  const { stdout, stderr, status } = await node(["-r", "./no-blocking.cjs", await bundle(cwd)], { cwd });
  expect({ stdout, status }).toEqual({ stdout: "host\nslept\n", status: 1 });
  expect(stderr).toMatch(/line 3, in <module>\nKeyError: 1\n$/);
});

test("a build without datetime hands a Date back, and refuses to look into it", async () => {
  const cwd = project({
    "main.py": "import js\ndate = js.Date.new(0).to_py()\nprint(js.JSON.stringify(date))\ndate.year\n",
  });
  const { stdout, stderr } = await node([await bundle(cwd)]);
  expect(stdout).toBe('"1970-01-01T00:00:00.000Z"\n');
  expect(stderr).toMatch(/NotImplementedError: .*--include datetime\n$/);
});

test("the JavaScript example of the docs", async () => {
  const page = readFileSync(join(root, "docs/interop.md"), "utf8");
  const [, python, script, output] =
    /```python\n(# shop.py\n[^]*?)```\n\n```js\n([^]*?)```\n\n```output\n([^]*?)```/.exec(page)!;
  const cwd = project({ "main.py": python, "app.mjs": script.replace("./shop.py", "./main.mjs") });
  await bundle(cwd, true);
  expect(await node(["app.mjs"], { cwd })).toEqual({ stdout: output, stderr: "", status: 0 });
});

test("importing a module awaits its top-level asyncio.run, and fails as it does", async () => {
  const cwd = project({
    "main.py": "import asyncio, js\nanswer = asyncio.run(js.Promise.resolve(js.given))\nhalf = 1 / answer\n",
    "app.mjs": `
globalThis.given = 2;
console.log((await import("./main.mjs")).half);
globalThis.given = 0;
await import("./main.mjs?again").catch((error) => console.log(error.name));
`,
  });
  await bundle(cwd, true);
  expect(await node(["app.mjs"], { cwd })).toEqual({ stdout: "0.5\nZeroDivisionError\n", stderr: "", status: 0 });
});
