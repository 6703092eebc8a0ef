import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { parse } from "@babel/parser";
import { Linker } from "../../src/link/linker.ts";
import { renderRuntime } from "../../src/link/render.ts";
import { build } from "../support/builder.ts";
import { project, root } from "../support/cli.ts";

const HELLO = 'print("hello", 1 / 2, [1, "a"])\n';
const modern = (name: string) => readFileSync(join(root, "test/programs/modern", name), "utf8");

async function bundle(source: string) {
  const cwd = project({ "main.py": source });
  const { files } = await build({
    entries: [join(cwd, "main.py")],
    output: join(cwd, "out.js"),
    bundle: true,
    minify: true,
  });
  return { ...files[0], code: readFileSync(files[0].path, "utf8") };
}

test.each([
  ["hello", 15, HELLO],
  ["heapq", 25, `import heapq\n${HELLO}print(heapq.nsmallest(2, [3, 1, 2]))\n`],
  // These two miss their goals, which are 40 and 50 kB. The ceilings only keep them from growing.
  ["match_patterns", 76, modern("match_patterns.py")],
  ["task_groups", 83.5, modern("task_groups.py")],
])("%s is at most %d kB gzipped", async (_name, kilobytes, source) => {
  expect((await bundle(source)).gzipBytes).toBeLessThanOrEqual(kilobytes * 1000);
});

test("a method's code is there only if the program mentions it", async () => {
  expect((await bundle(HELLO)).code).not.toMatch(/\bcasefold:/);
  expect((await bundle('print("A".casefold())')).code).toMatch(/\bcasefold:/);
});

test.each([
  ["a constructor", "base must be", "print(isinstance(1, int), type(1).__name__)", "print(type(1)('2'))"],
  ["a generic alias", "types.GenericAlias", "print(list('ab')[0])", "print(list[int])"],
  ["a union", "typing.Union", "x = 1\nprint(x | 2)", "print(int | None)"],
  ["a format spec", "Unknown format code", "x = [1.5]\nprint(f'{x}')", "x = 1.5\nprint(f'{x:.2f}')"],
  [
    "a special setter",
    "__class__ assignment",
    "class A: ...\na = A()\na.x = a.__class__",
    "class A: ...\nA().__class__ = A",
  ],
  ["any method, for a star import", "casefold:", "from math import *\nprint(pi)", "print(dir(''))"],
  [
    "a namesake in another module",
    "Invalid placeholder|idpattern",
    "from string.templatelib import Template",
    "from string import Template",
  ],
  ["another hash than a seed needs", "personalization", "import random\nprint(random.random())", "import hashlib"],
  ["a dict for keywords", "dictionary changed size", "def f(a=1): ...\nf(a=2)", "def f(**a): print(list(a))\nf(a=2)"],
  ["a library's table", "HAVE_FCHDIR", "import os\nprint(os.sep)", "import os\nprint(os.supports_fd)"],
])("%s is there only if the program can use it", async (_what, mark, without, using) => {
  expect(new RegExp(mark).test((await bundle(without)).code)).toBe(false);
  expect(new RegExp(mark).test((await bundle(using)).code)).toBe(true);
});

test("annotations cost nothing unless the program can read them", async () => {
  const program = (annotation: string, value: string) => `def same(x${annotation}):\n    return x\nprint(${value})\n`;
  const plain = await bundle(program("", "same(1)"));
  expect((await bundle(program(": list[str] | None", "same(1)"))).code).toBe(plain.code);
  expect((await bundle(`from typing import Any\n${program(": Any", "same(1)")}`)).gzipBytes).toBeLessThan(
    plain.gzipBytes + 20,
  );
  expect((await bundle(program(": list[str] | None", "same.__annotations__"))).code).toContain("list[str] | None");
});

test.each([
  ["nothing", "", false],
  ["fields", "print(dataclasses.fields(Stop)[0].type)", true],
  ["a field that is kept", "kept = dataclasses.field()", true],
  ["validation", "dataclasses.dataclass(Stop, validate=True)", true],
  ["a marker", "from typing import ClassVar", true],
  ["the docstring", "print(Stop.__doc__)", true],
])("with %s to show it, the type of a dataclass's field is kept or not", async (_what, extra, isKept) => {
  const program = `import dataclasses\n@dataclasses.dataclass\nclass Stop:\n    lines: list[int] = dataclasses.field()\n${extra}\n`;
  expect((await bundle(program)).code.includes("list[int]")).toBe(isKept);
});

test("a runtime of which nothing is used has no code", () => {
  const linker = new Linker(JSON.parse(readFileSync(join(root, "dist/graph.json"), "utf8")));
  const statements = () => {
    linker.settle();
    const { body } = parse(renderRuntime(linker), { sourceType: "module" }).program;
    return body.filter((node) => node.type !== "ExportNamedDeclaration" || node.specifiers.length > 0);
  };
  expect(statements()).toEqual([]);
  linker.useExport("add", "a test");
  expect(statements().length).toBeGreaterThan(0);
});
