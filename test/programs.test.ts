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
