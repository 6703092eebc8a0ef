// sqlite3 beyond one run of one program: built output, other processes, and CPython on the same file.
import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, rmdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { build } from "../support/builder.ts";
import { node, project, py2js, root } from "../support/cli.ts";
import { expectRecorded, findPrograms } from "../support/programs.ts";

const programs = findPrograms().filter(({ name }) => /^sqlite|lending_library/.test(name));
const withCPython = spawnSync("python3", ["-c", "import sqlite3"]).status === 0 ? test : test.skip;
const CONNECT = "import sqlite3\ndb = sqlite3.connect('data.db', timeout=0)\n";

const run = (cwd: string, source: string) => py2js(["run", "-c", CONNECT + source], { cwd });
const runCPython = (cwd: string, source: string) =>
  execFileSync("python3", ["-c", CONNECT + source], { cwd, encoding: "utf8" });

test.concurrent.each(programs)("$name as a bundle", async (program) => {
  const output = join(project(), "program.mjs");
  await build({ entries: [program.file], output, bundle: true, minify: true });
  expectRecorded(program, await node([output], { env: { NODE_PATH: join(root, "node_modules") } }));
});

test("a bundle says what it needs, on Node and in a browser", async () => {
  const folder = project({ "main.py": "try:\n    import sqlite3\nexcept Exception as error:\n    print(error)\n" });
  await build({ entries: [join(folder, "main.py")], output: join(folder, "main.mjs"), bundle: true });
  const alone = await node(["main.mjs"], { cwd: folder, env: { NODE_PATH: "" } });
  expect(alone.stdout).toContain("sqlite3 needs the npm package node-sqlite3-wasm");
  const withoutNode = "delete process.getBuiltinModule; import('./main.mjs')";
  expect((await node(["-e", withoutNode], { cwd: folder })).stdout).toContain("is not available in a browser");
});

withCPython.each(["delete", "wal"])("CPython shares a database whose journal mode is %s", async (mode) => {
  const folder = project();
  const insert = "with db: db.execute('insert into t values (?, ?, ?, ?)', (2**63 - 1, 2.0, '\\xe9\\0', b'\\xff'))\n";
  const show = "print(ascii(db.execute('select * from t').fetchall()))\n";
  const row = String.raw`(9223372036854775807, 2.0, '\xe9\x00', b'\xff')`;
  runCPython(folder, `db.executescript('pragma journal_mode = ${mode}; create table t(a, b, c, d)')\n${insert}`);
  expect(await run(folder, show + insert)).toEqual({ stdout: `[${row}]\n`, stderr: "", status: 0 });
  expect(runCPython(folder, show)).toBe(`[${row}, ${row}]\n`);
});

test("a program that ends in a transaction leaves no lock, and one that is killed loses nothing", async () => {
  const folder = project();
  const insert = "db.executemany('insert into t values (?)', [('x' * 1000,)] * 500)\n";
  const count = "print(db.execute('select count(*), count(a) from t').fetchone())";
  await run(folder, `db.execute('create table t(a)')\n${insert}db.commit()\n${insert}`);
  expect(readdirSync(folder)).not.toContain("data.db.lock");

  const committed = statSync(join(folder, "data.db")).size;
  const spill = `db.execute('pragma cache_size = 5')\ndb.execute('update t set a = null')\n${insert}${insert}`;
  await run(folder, `${spill}import os\nos.kill(os.getpid(), 9)`);
  expect(statSync(join(folder, "data.db")).size).toBeGreaterThan(committed);
  expect((await run(folder, count)).stderr).toMatch(/database is locked\nAnother program holds .*data\.db\.lock/);
  rmdirSync(join(folder, "data.db.lock"));
  expect((await run(folder, count)).stdout).toBe("(500, 500)\n");
});
