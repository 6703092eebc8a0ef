import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect } from "@jest/globals";
import { type Outcome, root } from "./cli.ts";
import { type Directives, describeFailure, readDirectives } from "./program-format.ts";

export interface Program extends Directives {
  name: string;
  file: string;
  folder: string;
}

function pythonFiles(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .filter((name) => name.endsWith(".py") && !name.startsWith("_"))
    .map((name) => join(folder, name));
}

/** examples/NAME.py and test/programs/AREA/NAME.py. Modules that they import go in subfolders, or start with `_`. */
export function findPrograms(): Program[] {
  const areas = readdirSync(join(root, "test/programs")).map((area) => join(root, "test/programs", area));
  return [...areas, join(root, "examples")].flatMap(pythonFiles).map((file) => {
    const name = relative(root, file).replace(/^test.programs./, "");
    return { name, file, folder: dirname(file), ...readDirectives(readFileSync(file, "utf8")) };
  });
}

export function expectRecorded(program: Program, outcome: Outcome, normalize = (text: string) => text): void {
  const stem = program.file.replace(/\.py$/, "");
  const failure = existsSync(`${stem}.err`) ? readFileSync(`${stem}.err`, "utf8") : "";
  expect(normalize(describeFailure(outcome, program.folder))).toBe(normalize(failure));
  expect(outcome.stdout).toBe(readFileSync(`${stem}.out`, "utf8"));
}
