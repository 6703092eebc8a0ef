// What generated code looks like, and that its size and depth keep in step with the source.
import { expect, test } from "@jest/globals";
import { BUILTIN_NAMES } from "../../src/analyze/builtin-names.ts";
import { transpile } from "../../src/index.ts";
import { project, py2js } from "../support/cli.ts";

const SAMPLES = {
  "a counting loop": "def total(n):\n    result = 0\n    for i in range(n):\n        result += i\n    return result\n",
  "a class": "class Box:\n    def __init__(self, value):\n        self.value = value\n",
  "a match":
    "def first(x):\n    match x:\n        case [a, _] if a:\n            return a\n        case None:\n            return 0\n",
  "a deferred call": "def work(file):\n    defer file.close()\n    return file.read()\n",
};

test.each(Object.entries(SAMPLES))("%s", async (_title, source) => {
  expect((await transpile(source, { filename: "sample.py" })).code).toMatchSnapshot();
});

test("the compiler knows exactly the builtins that the runtime has", async () => {
  const { stdout } = await py2js(["run", "-c", "import builtins; print(*dir(builtins))"]);
  const keywordsAndModuleAttributes = /^(True|False|None|__(debug|doc|loader|name|package|spec)__|_.*Error)$/;
  const names = stdout
    .trim()
    .split(" ")
    .filter((name) => !keywordsAndModuleAttributes.test(name));
  expect(names.toSorted()).toEqual([...BUILTIN_NAMES].toSorted());
});

test("long chains compile and run", async () => {
  const count = 2000;
  const each = (write: (n: number) => string): string[] => Array.from({ length: count }, (_, n) => write(n));
  const source = [
    "def chains(x):",
    `    print(${each(() => "x").join(" + ")}, ${each((n) => `x < ${n}`).join(" or ")}, len([${each((n) => `x + ${n}`).join()}]))`,
    ...each((n) => `    ${n ? "elif" : "if"} x == ${n}: return ${n}`),
    "print(chains(1999))",
  ];
  const outcome = await py2js(["run", "main.py"], { cwd: project({ "main.py": source.join("\n") }) });
  expect(outcome).toMatchObject({ stdout: `${count * 1999} False ${count}\n1999\n`, stderr: "" });
});
