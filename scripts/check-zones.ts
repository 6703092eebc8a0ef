// Compares `zoneinfo` with CPython's on both sides of every transition from 1970 to 2040, under three host zones.
//
//   npm run check-zones [-- FOLDER]
//
// FOLDER holds zone files (default /usr/share/zoneinfo), and both sides read it. If it is the release that py2js
// bundles, as `pip install tzdata` can provide, the bundled data is compared too.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { findCPython } from "./cpython.ts";
import { root } from "./root.ts";

const HOST_ZONES = ["UTC", "America/New_York", "Australia/Lord_Howe"];

const folder = resolve(process.argv[2] ?? "/usr/share/zoneinfo");
const program = join(root, "scripts/zone-transitions.py");

function run([command, ...args]: string[], env: Record<string, string>, input = ""): string {
  return execFileSync(command, args, { env: { ...process.env, ...env }, input, encoding: "utf8", maxBuffer: 2 ** 30 });
}

const textForm = join(folder, "tzdata.zi");
const release = existsSync(textForm) ? /^# version (\w+)/.exec(readFileSync(textForm, "utf8"))?.[1] : undefined;
const bundled = (
  JSON.parse(readFileSync(join(root, "node_modules/tzdata/timezone-data.json"), "utf8")) as { version: string }
).version;
const sources = { "zone files": folder, ...(release === bundled && { "bundled data": "" }) };
if (release !== bundled)
  console.log(`The bundled data (${bundled}) is not compared: ${folder} has release ${release}.`);

// Isolated from site-packages, so that CPython has no second source of zones.
const cpython = [findCPython(), "-S", program];
const transitions = run([...cpython, "--find"], { PYTHONTZPATH: folder });
const expected = run(cpython, { PYTHONTZPATH: folder }, transitions).trimEnd().split("\n");

for (const [source, PYTHONTZPATH] of Object.entries(sources)) {
  for (const TZ of HOST_ZONES) {
    const actual = run(
      [process.execPath, join(root, "bin/py2js.cjs"), "run", program],
      { PYTHONTZPATH, TZ },
      transitions,
    ).split("\n");
    const wrong = expected.flatMap((line, at) =>
      line === actual[at] ? [] : [`  CPython ${line}\n  py2js   ${actual[at]}`],
    );
    const zones = transitions.trimEnd().split("\n").length;
    console.log(
      `${source}, TZ=${TZ}: ${expected.length - wrong.length} of ${expected.length} instants equal, in ${zones} zones`,
    );
    for (const difference of wrong.slice(0, 5)) console.log(difference);
    if (wrong.length > 0) process.exitCode = 1;
  }
}
