// What `py2js build` writes is both a program and a module.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { build } from "../support/builder.ts";
import { node, project } from "../support/cli.ts";
import { script } from "./support.ts";

const FILES = {
  "app.py": `
import py2js

words = py2js.import_js("./words.mjs")

def delete(name: str) -> str:
    return f"{words.verb} {name} in {__name__}"

def _hidden(): ...

if __name__ == "__main__":
    print(delete("all"))
`,
  "words.mjs": 'export const verb = "deleted";',
};

test.each([
  ["out", "out/app.js", "out/app.d.ts"],
  ["out.mjs", "out.mjs", "out.d.mts"],
  ["out.cjs", "out.cjs", "out.d.cts"],
])("-o %s", async (output, entry, declarations) => {
  const folder = project(FILES);
  await build({ entries: [join(folder, "app.py")], output: join(folder, output), bundle: output !== "out" });
  expect(await node([entry], { cwd: folder })).toEqual({ stdout: "deleted all in __main__\n", stderr: "", status: 0 });
  const importer = `const found = await import("./${entry}"), app = found.default ?? found;
    console.log(Object.keys(app).join(), app.delete("x"));`;
  expect(await script(folder, importer)).toBe("delete,words deleted x in app");
  expect(readFileSync(join(folder, declarations), "utf8")).toContain("(name: string): string;");
});

test("a bundle of a script has exports only if it is asked to", async () => {
  const folder = project({ "app.py": "def f():\n    return 1\nprint(f())\n" });
  const options = { entries: [join(folder, "app.py")], output: join(folder, "out.mjs"), bundle: true };
  const importer = 'console.log(Object.keys(await import("./out.mjs")))';
  await build(options);
  expect(await script(folder, importer)).toBe("1\n[]");
  expect(existsSync(join(folder, "out.d.mts"))).toBe(false);
  await build({ ...options, exports: true });
  expect(await script(folder, importer)).toBe("1\n[ 'f' ]");
});

test("declarations that py2js did not write are kept", async () => {
  const folder = project({ "app.py": "x = 1", "out/app.d.ts": "// mine" });
  const building = build({ entries: [join(folder, "app.py")], output: join(folder, "out") });
  await expect(building).rejects.toThrow(/refusing to overwrite '.*app\.d\.ts'/);
  expect(readFileSync(join(folder, "out/app.d.ts"), "utf8")).toBe("// mine");
});

test("a JavaScript module that is missing from a bundle is named", async () => {
  const folder = project({ "app.py": FILES["app.py"] });
  const building = build({ entries: [join(folder, "app.py")], output: join(folder, "out.mjs"), bundle: true });
  await expect(building).rejects.toThrow(/Could not resolve ".*words\.mjs"/);
});
