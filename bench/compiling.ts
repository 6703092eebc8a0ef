// npm run bench-compiling
// How fast `transpile` is, with source maps, on the largest files of CPython's library and on one ten times as large.
import { readFileSync } from "node:fs";
import { cpythonFiles } from "../scripts/cpython-files.ts";
import { createCompiler } from "../src/index.ts";

const FILES = 12;
const TIMES = 10;
/** Tables and prose, whose lines would flatter the compiler, and the tests. */
const NOT_CODE = /\b(test|pydoc_data|encodings|entities)\b/;

const countLines = (source: string): number => source.split("\n").length;
const sources = cpythonFiles()
  .filter((file) => !NOT_CODE.test(file.slice(file.lastIndexOf("python3"))))
  .map((file) => readFileSync(file, "utf8"))
  .toSorted((a, b) => b.length - a.length)
  .slice(0, FILES);
const compiler = await createCompiler();

function report(title: string, texts: readonly string[]): number {
  const start = performance.now();
  for (const text of texts) compiler.transpile(text, { sourceMap: true });
  const seconds = (performance.now() - start) / 1000;
  const lines = texts.reduce((sum, text) => sum + countLines(text), 0);
  console.log(`${title}: ${lines} lines, ${Math.round(lines / seconds)} a second`);
  return seconds;
}

report(`The ${FILES} largest modules, warm-up included`, sources);
const apart = report(`The largest, ${TIMES} times over`, Array<string>(TIMES).fill(sources[0]));
const joined = report("The same as one file", [sources[0].repeat(TIMES)]);
console.log(`One file takes ${(joined / apart).toFixed(2)} times as long as its parts.`);
