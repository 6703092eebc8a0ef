import { spawn } from "node:child_process";
import { existsSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { TraceMap, originalPositionFor } from "@jridgewell/trace-mapping";
import { build } from "../support/builder.ts";
import { bin, node, project, py2js } from "../support/cli.ts";

const APP = {
  "app.py": "from shapes import area\nprint(area(3))\n",
  "shapes.py": "def area(side):\n    return side * side\n",
};

async function bundled(files: Record<string, string>, include: string[] = []) {
  const cwd = project(files);
  const output = join(cwd, "out.mjs");
  const result = await build({
    entries: [join(cwd, Object.keys(files)[0])],
    output,
    bundle: true,
    minify: true,
    include,
  });
  return { result, output, code: readFileSync(output, "utf8"), ...(await node([output])) };
}

test.concurrent("a folder runs wherever it is moved, and names no path of this machine", async () => {
  const cwd = project({ ...APP, "second.py": "import shapes\nprint(shapes.area(4))" });
  const { stdout } = await py2js(["build", "app.py", "second.py", "-o", "out"], { cwd });
  expect(stdout).toMatch(/kB gzipped +out.app\.js/);
  const moved = join(project(), "moved");
  renameSync(join(cwd, "out"), moved);
  expect((await node([join(moved, "app.js")])).stdout).toBe("9\n");
  expect((await node([join(moved, "second.js")])).stdout).toBe("16\n");
  const files = readdirSync(moved, { recursive: true, encoding: "utf8" }).filter((name) => name.includes("."));
  expect(files.filter((name) => readFileSync(join(moved, name), "utf8").includes(cwd))).toEqual([]);
});

test.concurrent("a failed build leaves the earlier output, and a later one removes only what we wrote", async () => {
  const cwd = project(APP);
  const options = { entries: [join(cwd, "app.py")], output: join(cwd, "out") };
  const folders = () => readdirSync(options.output).filter((name) => name.startsWith("modules-"));
  await build(options);
  const [first] = folders();
  writeFileSync(join(options.output, first, "mine.txt"), "");

  writeFileSync(join(cwd, "shapes.py"), "def area(:");
  await expect(build(options)).rejects.toThrow("SyntaxError");
  expect((await node([join(options.output, "app.js")])).stdout).toBe("9\n");

  writeFileSync(join(cwd, "shapes.py"), "def area(side): return 0");
  await build(options);
  expect((await node([join(options.output, "app.js")])).stdout).toBe("0\n");
  expect(readdirSync(join(options.output, first))).toEqual(["mine.txt"]);
});

test.concurrent("a build overwrites neither a source nor a script that it did not write", async () => {
  const cwd = project({ ...APP, "app.js": "mine" });
  const entries = [join(cwd, "app.py")];
  await expect(build({ entries, output: join(cwd, "shapes.py"), bundle: true })).rejects.toThrow("over the source");
  await expect(build({ entries, output: cwd })).rejects.toThrow("which py2js did not write");
  expect(readdirSync(cwd).toSorted()).toEqual(["app.js", "app.py", "shapes.py"]);
  expect(readFileSync(join(cwd, "app.js"), "utf8")).toBe("mine");
});

test.concurrent("a bundle does not overwrite JavaScript that it holds", async () => {
  const cwd = project({ "app.py": "import py2js\npy2js.import_js('./mine.js')", "mine.js": "export const x = 1;" });
  const output = join(cwd, "mine.js");
  await expect(build({ entries: [join(cwd, "app.py")], output, bundle: true })).rejects.toThrow("over the source");
  expect(readFileSync(output, "utf8")).toBe("export const x = 1;");
});

test.concurrent("a build that is killed in the middle of any write leaves output that runs", async () => {
  // Before each change to the output, and halfway through each write, it is copied as a kill would leave it.
  const spy = `const fs = require("fs");
    let count = 0, copying = false;
    const copy = () => { copying = true; fs.cpSync("out", "states/" + count++, { recursive: true }); copying = false; };
    for (const name of ["writeFileSync", "renameSync", "rmSync", "rmdirSync"]) {
      const real = fs[name];
      fs[name] = (file, ...rest) => {
        if (!copying && require("path").relative(".", file).startsWith("out/")) {
          if (name === "writeFileSync") real(file, rest[0].slice(0, rest[0].length / 2));
          if (fs.existsSync(file)) copy();
        }
        return real(file, ...rest);
      };
    }
    require("module").syncBuiltinESMExports();`;
  const cwd = project({ ...APP, "spy.cjs": spy });
  await build({ entries: [join(cwd, "app.py")], output: join(cwd, "out") });
  writeFileSync(join(cwd, "shapes.py"), "def area(side): return 0");
  expect((await node(["--require", "./spy.cjs", bin, "build", "app.py", "-o", "out"], { cwd })).status).toBe(0);

  const states = readdirSync(join(cwd, "states")).toSorted((a, b) => Number(a) - Number(b));
  const imports = states.map((state) => `await import("./states/${state}/app.js");`);
  const { stdout, stderr } = await node(["--input-type=module", "-e", imports.join("")], { cwd });
  expect({ stderr, lines: stdout.length / 2 }).toEqual({ stderr: "", lines: states.length });
  expect(stdout).toMatch(/^(9\n){4,}(0\n)+$/);
});

test.concurrent("text stays text, in the code and in its map", async () => {
  const text = "</script><!-- */ ` ${x} \u2028 \u2029";
  const name = "we`ird ${x} '#%*.py";
  const cwd = project({
    [name]: `def f():\n    "${text}"\nprint(f.__doc__ == "${text}", ascii("\\ud800"), {"__proto__": 1})\n`,
  });
  const entries = [join(cwd, name)];
  const folder = await build({ entries, output: join(cwd, "out") });
  const bundle = await build({ entries, output: join(cwd, "out.mjs"), bundle: true, minify: true });
  for (const { files } of [folder, bundle]) {
    expect((await node([files[0].path])).stdout).toBe("True '\\ud800' {'__proto__': 1}\n");
    for (const file of files.flatMap(({ path }) => [path, `${path}.map`]).filter((path) => existsSync(path))) {
      expect(readFileSync(file, "utf8")).not.toMatch(/<\/script|[\u2028\u2029]/i);
    }
  }
});

test.concurrent("a minified bundle maps back to Python's lines", async () => {
  const { code, output } = await bundled({
    "app.py": "import lib\nlib.f()",
    "lib.py": "def f():\n    x = 1\n    print('landmark', x)\n",
  });
  const before = code.slice(0, code.search(/["`]landmark/)).split("\n");
  const map = new TraceMap(readFileSync(`${output}.map`, "utf8"));
  expect(originalPositionFor(map, { line: before.length, column: before.at(-1)!.length })).toMatchObject({
    source: "lib.py",
    line: 3,
  });
});

test.concurrent("a module that was left out says how to put it in", async () => {
  const files = { "app.py": "import importlib\nprint(importlib.import_module('plug' + 'in').X)", "plugin.py": "X = 5" };
  expect((await bundled(files)).stderr).toContain("add --include plugin");
  expect((await bundled(files, ["plugin"])).stdout).toBe("5\n");
});

test.concurrent("a method that was left out says so, and does not pass for a missing one", async () => {
  const files = { "app.py": "look_up = getattr\nprint(look_up('A', 'case' + 'fold'[:])())" };
  expect((await bundled(files)).stderr).toContain("left 'casefold' out of this build: build with --include builtins");
  expect((await bundled(files, ["builtins"])).stdout).toBe("a\n");
});

test.concurrent("a program that lists the names of a type or a module sees them all", async () => {
  const { stdout } = await bundled({ "app.py": "import math\nprint(len(vars(str)), len(math.__dict__) > 60)" });
  expect(stdout).toBe("70 True\n");
});

test.concurrent("the compiler goes in only for a program that runs text", async () => {
  const { result, stdout } = await bundled({ "app.py": "print(eval('[n * 2 for n in range(3)]'))" });
  expect([result.compilerNeededBy, stdout]).toEqual(["app.py", "[0, 2, 4]\n"]);
});

test.concurrent("code from CPython's library carries its notice, once", async () => {
  const { code } = await bundled({ "app.py": "import colorsys, keyword" });
  expect(code.match(/Python Software Foundation License/g)).toHaveLength(1);
});

test("--watch builds again after an edit, also after an error", async () => {
  const cwd = project(APP);
  const child = spawn(process.execPath, [bin, "build", "app.py", "--bundle", "-o", "out.mjs", "--watch"], { cwd });
  const built = () =>
    new Promise<void>((resolve) => {
      const listen = (data: Buffer) => {
        if (!data.includes("Watching")) return;
        child.stdout.off("data", listen);
        resolve();
      };
      child.stdout.on("data", listen);
    });
  try {
    await built();
    writeFileSync(join(cwd, "shapes.py"), "def area(:");
    await built();
    writeFileSync(join(cwd, "shapes.py"), "def area(side): return -side");
    await built();
    expect((await node([join(cwd, "out.mjs")])).stdout).toBe("-3\n");
  } finally {
    child.kill();
  }
});
