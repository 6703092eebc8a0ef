// npm run differential -- [--programs N] [--seed N] [--family NAME] [--shrink N] [--sample FILE]
// Runs seeded random programs under CPython 3.13 and py2js, and shrinks the first few whose outputs differ.
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import fc from "fast-check";
import { batchSource, type Case, casesOf, failuresOf } from "./compare.ts";
import { arithmetic } from "./families/arithmetic.ts";
import { classes } from "./families/classes.ts";
import { containers } from "./families/containers.ts";
import { generators } from "./families/generators.ts";
import { mixed } from "./families/mixed.ts";
import { strings } from "./families/strings.ts";
import type { Source } from "./grammar.ts";
import { shrink } from "./shrink.ts";

const BATCH = 1000;
/** See docs/differences.md, under `dict` and "Changing a class". */
const DOCUMENTED = /dictionary keys changed during iteration|py2js cannot replace the slot/;
const FAMILIES: Record<string, { arbitrary: Source; weight: number } | undefined> = {
  arithmetic: { arbitrary: arithmetic, weight: 4 },
  containers: { arbitrary: containers, weight: 2 },
  strings: { arbitrary: strings, weight: 1 },
  generators: { arbitrary: generators, weight: 1 },
  classes: { arbitrary: classes, weight: 1 },
  mixed: { arbitrary: mixed, weight: 1 },
};

const { values: options } = parseArgs({
  options: {
    programs: { type: "string", default: "1000" },
    seed: { type: "string", default: "1" },
    family: { type: "string" },
    shrink: { type: "string", default: "5" },
    sample: { type: "string" },
  },
});
const [count, firstSeed] = [Number(options.programs), Number(options.seed)];
const program = fc.oneof(
  ...(options.family?.split(",") ?? Object.keys(FAMILIES)).map((name) => {
    const family = FAMILIES[name];
    if (family === undefined) throw new Error(`No family is named ${name}. Try ${Object.keys(FAMILIES).join(", ")}.`);
    return family;
  }),
);

/** A few programs grow without bound, so some spare ones are drawn. */
function draw(seed: number, wanted: number): Case[] {
  const programs = fc.sample(program, { seed, numRuns: Math.ceil(wanted * 1.03) + 5, unbiased: true });
  return casesOf(programs).slice(0, wanted);
}

if (options.sample) {
  const heading = `# Written by \`npm run differential -- --programs ${count} --seed ${firstSeed} --sample FILE\`.\n`;
  writeFileSync(options.sample, batchSource(draw(firstSeed, count), heading));
} else {
  let [done, failures, documented] = [0, 0, 0];
  for (let seed = firstSeed; done < count; seed++) {
    const cases = draw(seed, Math.min(BATCH, count - done));
    for (const failure of failuresOf(cases)) {
      if (DOCUMENTED.test(failure.difference)) {
        documented++;
        continue;
      }
      const { program: shown, difference } = failures++ < Number(options.shrink) ? shrink(failure) : failure;
      console.log(`# Seed ${seed}\n${shown}\n${difference}\n`);
    }
    done += cases.length;
  }
  console.log(`Of ${done} programs, ${failures} differ, and ${documented} meet a documented difference.`);
  process.exitCode = failures > 0 ? 1 : 0;
}
