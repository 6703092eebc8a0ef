import { basename } from "node:path";
import { test } from "@jest/globals";
import { py2js } from "./support/cli.ts";
import { expectRecorded, findPrograms } from "./support/programs.ts";

test.concurrent.each(findPrograms().map((program) => [program.name, program] as const))(
  "%s",
  async (_name, program) => {
    expectRecorded(program, await py2js(["run", basename(program.file)], { cwd: program.folder }));
  },
);

test.concurrent("dataclasses work alike where code cannot be made from text", async () => {
  const program = findPrograms().find(({ name }) => name === "dataclasses/features.py")!;
  const env = { NODE_OPTIONS: "--disallow-code-generation-from-strings" };
  expectRecorded(program, await py2js(["run", basename(program.file)], { cwd: program.folder, env }));
});
