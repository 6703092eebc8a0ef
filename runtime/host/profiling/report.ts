// `py2js run --profile`: where the time went, on standard error when the program ends.
import { emit } from "../console.ts";
import { runExitHooks } from "../exit.ts";
import type { PythonFunction } from "./places.ts";
import { startSampling } from "./sampler.ts";
import type { Tallies } from "./tally.ts";

const MOST_ROWS = 15;
const LIBRARY_FOLDER = /^.*\/(python_stdlib\.zip|runtime\/stdlib)\//;

const cell = (seconds: number): string => seconds.toFixed(3).padStart(9);

function placeOf({ filename, qualname }: PythonFunction, line: number): string {
  const file = filename.replace(LIBRARY_FOLDER, "<library>/").replace(`${process.cwd()}/`, "");
  return line === 0 ? `${file} (the runtime and builtins, called by ${qualname})` : `${file}:${line} (${qualname})`;
}

function describe(tallies: Tallies): string {
  const all = [...tallies.values()].reduce((sum, { own }) => sum + own, 0);
  const share = (seconds: number): string => `${((100 * seconds) / all).toFixed(1)}%`.padStart(7);
  const table = (rows: [seconds: number, rest: string][]): string[] =>
    rows
      .toSorted((a, b) => b[0] - a[0])
      .slice(0, MOST_ROWS)
      .map(([seconds, rest]) => `${cell(seconds)}${share(seconds)}${rest}`);
  return [
    `\nProfile: ${all.toFixed(3)} s sampled in Python code`,
    "\n    own s  share  total s  function",
    ...table([...tallies].map(([func, { own, total }]) => [own, `${cell(total)}  ${placeOf(func, func.firstLine)}`])),
    "\n    own s  share  line",
    ...table(
      [...tallies].flatMap(([func, { lines }]) =>
        [...lines].map(([line, seconds]): [number, string] => [seconds, `  ${placeOf(func, line)}`]),
      ),
    ),
    "",
  ].join("\n");
}

export function profileUntilExit(): void {
  const stop = startSampling(false);
  process.on("exit", () => {
    runExitHooks();
    emit(2, describe(stop()));
  });
}
