// docs/differences.md and its tests stay in step.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { root } from "../support/cli.ts";

const read = (...path: string[]): string => readFileSync(join(root, ...path), "utf8");
const pages = read("docs/differences.md") + read("docs/stdlib.md");

test("every test that the pages link to exists", () => {
  const links = Array.from(pages.matchAll(/\.\.\/(test\/[\w/.-]+)/g), ([, path]) => path);
  expect(links.length).toBeGreaterThan(0);
  expect(links.filter((path) => !existsSync(join(root, path)))).toEqual([]);
});

const programs = readdirSync(join(root, "test/programs/differences")).filter((name) => /^[a-z].*\.py$/.test(name));

test.each(programs)("the pages name exactly the cases of %s", (program) => {
  const cases = read("test/programs/differences", program).matchAll(/^@case\ndef (\w+)/gm);
  const named = pages.matchAll(new RegExp(String.raw`\[(\w+)\]\[${program.replace(".py", "")}\]`, "g"));
  const names = (matches: Iterable<string[]>) => new Set(Array.from(matches, ([, name]) => name));
  expect(names(named)).toEqual(names(cases));
});
