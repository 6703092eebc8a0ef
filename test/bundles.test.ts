// Each test program again, as a minified bundle: this is what proves that the linker keeps all that a program needs.
import { basename, join } from "node:path";
import { test } from "@jest/globals";
import { node, project } from "./support/cli.ts";
import { build } from "./support/builder.ts";
import { expectRecorded, findPrograms } from "./support/programs.ts";

const outputs = project();
const programs = findPrograms().filter((program) => program.bundle);

/** A bundle has no Python text to quote in a traceback or a warning, and the build has reported its SyntaxWarnings. */
function asBundlePrints(text: string): string {
  return text
    .replaceAll(/^([ |]*File ".*|\S+:\d+: \w+: .*)\n(?:[ |]* {2}(?!File |\[Previous)\S.*\n)?/gm, "$1\n")
    .replaceAll(/^\S+:\d+: SyntaxWarning: .*\n/gm, "")
    .replace(/^\[exit status 0\]\n$/, "");
}

test.concurrent.each(programs.map((program) => [program.name, program] as const))("%s", async (name, program) => {
  const output = join(outputs, name, `${basename(name, ".py")}.mjs`);
  await build({ entries: [program.file], output, bundle: true, minify: true, sourceMap: false });
  expectRecorded(program, await node([output], { cwd: program.folder }), asBundlePrints);
});
