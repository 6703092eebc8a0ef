// Compares our tree, positions included, with CPython's on each file of its library, or on the files named.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { analyzeScopes } from "../src/analyze/scopes.ts";
import { CompileError } from "../src/diagnostics/index.ts";
import type { ConstantValue, Module } from "../src/parse/ast.ts";
import { createParser, decodeSource } from "../src/parse/index.ts";
import { cpythonFiles } from "./cpython-files.ts";
import { findCPython } from "./cpython.ts";
import { root } from "./root.ts";

type Fields = Record<string, unknown>;

function constantText(constant: ConstantValue): string {
  switch (constant.type) {
    case "None":
    case "Ellipsis":
      return constant.type;
    case "bool":
      return constant.value ? "True" : "False";
    case "int":
      return `int ${constant.value.toString(16)}`;
    case "float":
    case "complex":
      return `${constant.type} ${Buffer.from(Float64Array.of(constant.value).buffer).reverse().toString("hex")}`;
    case "bytes":
      return `bytes ${Buffer.from(constant.value).toString("hex")}`;
    case "str":
      return `str ${constant.value}`;
  }
}

/** Describes the first place where `ours` lacks something that `theirs` has. */
function difference(ours: unknown, theirs: unknown, place: string): string | null {
  if (typeof theirs === "string" && typeof ours === "object" && ours && "type" in ours)
    ours = constantText(ours as ConstantValue);
  if (typeof theirs !== "object" || theirs === null || typeof ours !== "object" || ours === null) {
    return (ours ?? null) === theirs
      ? null
      : `${place}: ${JSON.stringify(ours)?.slice(0, 80)} for ${JSON.stringify(theirs).slice(0, 80)}`;
  }
  const { kind, line } = theirs as { kind?: string; line?: number };
  for (const key of Array.isArray(theirs) ? ["length", ...theirs.keys()] : Object.keys(theirs)) {
    const found = difference(
      (ours as Fields)[key],
      (theirs as Fields)[key],
      line ? `line ${line}, ${kind}.${key}` : place,
    );
    if (found) return found;
  }
  return null;
}

const parser = await createParser();
const totals = { valid: 0, refused: 0, different: 0, lines: 0, seconds: 0 };

function ourTree(filename: string): Module | CompileError {
  const start = performance.now();
  try {
    const source = decodeSource(readFileSync(filename), filename);
    const { tree } = parser.parse(source, { filename, strict: true });
    analyzeScopes(tree, { filename, source });
    totals.lines += tree.endLine;
    return tree;
  } catch (error) {
    if (error instanceof CompileError) return error;
    throw error;
  } finally {
    totals.seconds += (performance.now() - start) / 1000;
  }
}

const files = process.argv.length > 2 ? process.argv.slice(2) : cpythonFiles();
const python = spawn(findCPython(), [join(root, "scripts/dump-ast.py")], { stdio: ["pipe", "pipe", "inherit"] });
python.stdin.end(files.join("\n"));
for await (const line of createInterface({ input: python.stdout })) {
  const file = files[totals.valid + totals.refused];
  const theirs: unknown = JSON.parse(line);
  const ours = ourTree(file);
  totals[theirs === null ? "refused" : "valid"]++;
  let fault: string | null;
  if (ours instanceof CompileError) fault = theirs === null ? null : ours.message;
  else fault = theirs === null ? "CPython refuses it" : difference(ours, theirs, "");
  if (fault === null) continue;
  totals.different++;
  console.log(`${file}: ${fault}`);
}
console.log(`${totals.valid} valid and ${totals.refused} invalid files, ${totals.different} different`);
console.log(`${totals.lines} lines parsed and analysed at ${Math.round(totals.lines / totals.seconds)} a second`);
process.exitCode = totals.different > 0 || totals.valid + totals.refused < files.length ? 1 : 0;
