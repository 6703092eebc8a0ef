// Damages files of CPython's library by one token or one indent, and compares our verdict with CPython 3.14's.
// Usage: mutants [COUNT] [SEED]
import { readFileSync, statSync } from "node:fs";
import { Script } from "node:vm";
import { loadPyodide } from "pyodide";
import { CompileError, Reporter } from "../src/diagnostics/index.ts";
import { createCompiler } from "../src/index.ts";
import { tokenize } from "../src/parse/tokens/tokenize.ts";
import { cpythonFiles } from "./cpython-files.ts";

const LARGEST_FILE = 12_000;
const VERDICT = `
import json, warnings
warnings.simplefilter("ignore")
def verdict(source):
    try:
        compile(source, "mutant.py", "exec", dont_inherit=True)
    except SyntaxError as error:
        return json.dumps({"line": error.lineno, "text": f"{type(error).__name__}: {error.msg}"})
    return "null"
verdict`;
const INSERTIONS = [
  ..."( ) [ ] { } , : ; . = := == * ** - ~ @ | -> += ... \\ ' x 1 _".split(" "),
  ..."not in is if else for as lambda await async yield from import return del pass None match case type".split(" "),
];

type Verdict = { line: number; text: string } | null;

const [count = 10_000, seed = 1] = process.argv.slice(2).map(Number);
let state = seed;
function below(limit: number): number {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * limit);
}
const pick = <Item>(items: Item[]): Item => items[below(items.length)];

function mutate(source: string): { text: string; line: number } {
  const tokens = tokenize(source, new Reporter("")).tokens.filter((token) => token.text.trim() !== "");
  const at = below(tokens.length - 1);
  const [{ offset, text, line, column }, next] = tokens.slice(at, at + 2);
  const end = offset + text.length;
  const splice = (from: number, to: number, added: string) => ({
    text: source.slice(0, from) + added + source.slice(to),
    line,
  });
  switch (below(4)) {
    case 0:
      return splice(offset, end, "");
    case 1:
      return splice(offset, next.offset + next.text.length, next.text + source.slice(end, next.offset) + text);
    case 2:
      return splice(offset, offset, `${below(2) ? pick(INSERTIONS) : pick(tokens).text} `);
    default: {
      const start = offset - column;
      const width = pick([1, 2, 4]);
      return below(2) && source.startsWith("    ", start)
        ? splice(start, start + width, "")
        : splice(start, start, " ".repeat(width));
    }
  }
}

const compiler = await createCompiler();

/** What we accept must also give JavaScript that Node accepts. */
function ourVerdict(source: string): Verdict {
  try {
    new Script(compiler.transpile(source, { strict: true, format: "script" }).code);
    return null;
  } catch (error) {
    if (!(error instanceof CompileError)) return { line: -1, text: `CRASH ${String(error)}` };
    const { line, exception, message } = error.diagnostic;
    return { line, text: `${exception}: ${message}` };
  }
}

const theirVerdict = (await loadPyodide()).runPython(VERDICT) as (source: string) => string;
const sources = cpythonFiles()
  .filter((file) => statSync(file).size < LARGEST_FILE)
  .map((file) => readFileSync(file, "utf8"))
  .filter((source) => /\n(?:def|class) /.test(source) && theirVerdict(source) === "null");

const totals = { invalid: 0, sameVerdict: 0, sameLine: 0, sameMessage: 0, crashes: 0 };
for (let i = 0; i < count; i++) {
  const { text, line } = mutate(pick(sources));
  const [ours, theirs] = [ourVerdict(text), JSON.parse(theirVerdict(text)) as Verdict];
  if (theirs) totals.invalid++;
  if (ours?.line === -1) totals.crashes++;
  if (!ours === !theirs) totals.sameVerdict++;
  if (ours?.line === theirs?.line) totals.sameLine++;
  if (ours?.line === theirs?.line && ours?.text === theirs?.text) {
    totals.sameMessage++;
    continue;
  }
  const excerpt = text
    .split("\n")
    .slice(line - 1, line + 1)
    .map((row) => row.trim())
    .join("\n");
  console.log(`${ours?.line === theirs?.line ? "wording" : "VERDICT"}, line ${line}: ${JSON.stringify(excerpt)}`);
  console.log(`  CPython ${theirs?.line} ${theirs?.text}\n  py2js   ${ours?.line} ${ours?.text}`);
}
console.log(`${count} mutants of ${sources.length} files:`, totals);
process.exitCode = totals.crashes > 0 || totals.sameLine < 0.99 * count ? 1 : 0;
