import { execFile } from "node:child_process";
import { chmodSync, mkdirSync, readFileSync, readdirSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "@jest/globals";
import { bin, node, project, py2js } from "../support/cli.ts";

function setUp(source = "print(1)") {
  const cwd = project({ "main.py": source });
  const cache = join(cwd, "cache");
  const options = { cwd, env: { PY2JS_CACHE_DIR: cache } };
  return { cwd, cache, options, run: () => py2js(["run", "main.py"], options) };
}

const printing = (stdout: string) => ({ stdout, stderr: "", status: 0 });

test.concurrent("a second run does not load the compiler", async () => {
  const { cwd, options, run } = setUp("import colorsys\nprint(eval('1'))");
  const spy = join(cwd, "spy.cjs");
  writeFileSync(spy, "Object.defineProperty(require('vm'), 'createContext', { value() { throw 'compiler'; } });");
  const runWithoutCompiler = () => node(["--require", spy, bin, "run", "main.py"], options);
  expect((await runWithoutCompiler()).status).not.toBe(0);
  await run();
  expect(await runWithoutCompiler()).toEqual(printing("1\n"));
});

test.concurrent("an edit is seen even if the file keeps its size and its time", async () => {
  const { cwd, run } = setUp();
  const file = join(cwd, "main.py");
  utimesSync(file, 1000, 1000);
  await run();
  writeFileSync(file, "print(2)");
  utimesSync(file, 1000, 1000);
  expect(await run()).toEqual(printing("2\n"));
});

test.concurrent("--strict does not share entries", async () => {
  const { options, run } = setUp("def f():\n    defer print(1)\nf()");
  expect(await run()).toEqual(printing("1\n"));
  expect((await py2js(["run", "--strict", "main.py"], options)).status).toBe(1);
});

test.concurrent("damaged entries are not used", async () => {
  const { cache, run } = setUp();
  await run();
  const flipBytes = (bytes: Buffer) => bytes.map((byte, index) => (index > bytes.length - 200 ? byte ^ 1 : byte));
  for (const damage of [flipBytes, (bytes: Buffer) => bytes.subarray(0, bytes.length >> 1)]) {
    for (const name of readdirSync(cache)) writeFileSync(join(cache, name), damage(readFileSync(join(cache, name))));
    expect(await run()).toEqual(printing("1\n"));
  }
});

test.concurrent("runs may overlap", async () => {
  const { run } = setUp();
  expect(await Promise.all([run(), run(), run()])).toEqual([printing("1\n"), printing("1\n"), printing("1\n")]);
});

test.concurrent("a run succeeds when the cache cannot be made or written", async () => {
  const blocked = setUp();
  writeFileSync(blocked.cache, "a file, not a folder");
  expect(await blocked.run()).toEqual(printing("1\n"));

  const { cache, run } = setUp();
  const filled = setUp();
  await py2js(["run", "main.py"], { ...filled.options, cwd: join(cache, "..") });
  for (const name of readdirSync(filled.cache)) mkdirSync(join(cache, name), { recursive: true, mode: 0o700 });
  expect(await run()).toEqual(printing("1\n"));
});

test.concurrent("a run succeeds when the disk fills up in the middle of an entry", async () => {
  const { cache, options, run } = setUp();
  const limited = ["-c", 'ulimit -f 1 && exec "$@"', "sh", process.execPath, bin, "run", "main.py"];
  const env = { ...process.env, ...options.env };
  expect(await promisify(execFile)("sh", limited, { ...options, env })).toEqual({ stdout: "1\n", stderr: "" });
  expect(readdirSync(cache).filter((name) => !name.endsWith(".py2js"))).toEqual([]);
  expect(await run()).toEqual(printing("1\n"));
});

test.concurrent("the cache is private, and a folder that others can write to is not used", async () => {
  const own = setUp();
  await own.run();
  expect(statSync(own.cache).mode & 0o077).toBe(0);

  const shared = setUp();
  mkdirSync(shared.cache);
  chmodSync(shared.cache, 0o777);
  expect(await shared.run()).toEqual(printing("1\n"));
  expect(readdirSync(shared.cache)).toEqual([]);
});
