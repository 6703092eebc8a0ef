// In the docs, a `python` block that is followed by an `output` block must print just that.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { project, py2js, root } from "../support/cli.ts";

const EXAMPLE = /^```python\n((?:(?!```).*\n)*)```\n\n```output\n((?:(?!```).*\n)*)```$/gm;

const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)].filter((page) =>
  page.endsWith(".md"),
);
const examples = pages.flatMap((page) =>
  [...readFileSync(join(root, page), "utf8").matchAll(EXAMPLE)].map(([, source, output], index) => ({
    page,
    number: index + 1,
    source,
    output,
  })),
);

test.each(examples)("$page, example $number", async ({ source, output }) => {
  const outcome = await py2js(["run", "example.py"], { cwd: project({ "example.py": source }) });
  expect(outcome).toEqual({ stdout: output, stderr: "", status: 0 });
});
