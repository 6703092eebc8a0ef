// Compiles each valid file of CPython's library, or the files named, and checks that Node accepts the result.
import { readFileSync } from "node:fs";
import { Script } from "node:vm";
import { analyzeScopes } from "../src/analyze/scopes.ts";
import { createCompiler } from "../src/index.ts";
import { decodeSource } from "../src/parse/index.ts";
import { cpythonFiles } from "./cpython-files.ts";

const compiler = await createCompiler();

/** Which files are valid is for compare-ast to check. */
function validSource(filename: string): string | null {
  try {
    const source = decodeSource(readFileSync(filename), filename);
    analyzeScopes(compiler.parser.parse(source).tree);
    return source;
  } catch {
    return null;
  }
}

const totals = { files: 0, failed: 0, lines: 0, seconds: 0 };
for (const filename of process.argv.length > 2 ? process.argv.slice(2) : cpythonFiles()) {
  const source = validSource(filename);
  if (source === null) continue;
  totals.files++;
  try {
    const start = performance.now();
    const { code } = compiler.transpile(source, { filename, format: "script" });
    totals.seconds += (performance.now() - start) / 1000;
    totals.lines += source.split("\n").length;
    new Script(code);
  } catch (error) {
    totals.failed++;
    console.log(`${filename}: ${String(error)}`);
  }
}
console.log(`${totals.files} valid files, ${totals.failed} failed`);
console.log(`${totals.lines} lines compiled at ${Math.round(totals.lines / totals.seconds)} a second`);
process.exitCode = totals.failed > 0 ? 1 : 0;
