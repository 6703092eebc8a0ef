import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { describe, expect, test } from "@jest/globals";
import { createParser } from "../../src/parse/index.ts";
import { errorOf, parser } from "./support.ts";

/** Each source with CPython 3.14's verdict. */
const recorded = (name: string): { source: string; line?: number; error?: string }[] =>
  readFileSync(new URL(name, import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

const pythonWasm = readFileSync(createRequire(import.meta.url).resolve("tree-sitter-python/tree-sitter-python.wasm"));

describe.each([
  ["the default binding, which is native if that is installed", parser],
  ["the WebAssembly binding", await createParser({ pythonWasm: new Uint8Array(pythonWasm) })],
])("%s", (_, using) => {
  test.each(["syntax.jsonl", "mistakes.jsonl"])("agrees with CPython on %s", (name) => {
    const expected = recorded(name);
    const actual = expected.map(({ source }) => {
      const error = errorOf(source, { strict: true }, using);
      return error ? { source, line: error.line, error: `${error.exception}: ${error.message}` } : { source };
    });
    expect(actual).toEqual(expected);
  });
});
