// sqlite3 beyond one run of one program: built output, other processes, and CPython on the same file.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, readdirSync, rmdirSync, statSync } from "node:fs";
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

withCPython.each(["delete", "wal"])("CPython shares a database whose journal mode is %s", async (mode) => {
  const folder = project();
  const insert = "with db: db.execute('insert into t values (?, ?, ?, ?)', (2**63 - 1, 2.0, '\\xe9\\0', b'\\xff'))\n";
  const show = "print(ascii(db.execute('select * from t').fetchall()))\n";
  const row = String.raw`(9223372036854775807, 2.0, '\xe9\x00', b'\xff')`;
  runCPython(folder, `db.executescript('pragma journal_mode = ${mode}; create table t(a, b, c, d)')\n${insert}`);
  expect(await run(folder, show + insert)).toEqual({ stdout: `[${row}]\n`, stderr: "", status: 0 });
  expect(runCPython(folder, show)).toBe(`[${row}, ${row}]\n`);
});

const INSERT = "db.executemany('insert into t values (?)', [('x' * 1000,)] * 500)\n";
const COUNT = "print(db.execute('select count(*), count(a) from t').fetchone())\n";
const DIE_WHILE_WRITING = `db.executescript('pragma cache_size = 5; create table t(a)')
${INSERT}db.commit()
db.execute('update t set a = null')
${INSERT}${INSERT}import os
os.kill(os.getpid(), 9)
`;

withCPython.each([
  ["delete", "(500, 500)\ndatabase is locked\ndatabase is locked\n(1000, 1000)\n(1500, 1500)\n"],
  ["wal", "(500, 500)\ndatabase is locked\n(500, 500)\n(1000, 1000)\n(1500, 1500)\n"],
])("CPython sees our locks and our commits at once, in the journal mode %s", async (mode, expected) => {
  const source = `import subprocess
def other(code):
    done = subprocess.run(["python3", "-c", ${JSON.stringify(CONNECT)} + code], capture_output=True, text=True)
    print(done.stdout + done.stderr.rpartition(": ")[2], end="")
db.executescript('pragma journal_mode = ${mode}; create table t(a)')
${INSERT}db.commit()
${INSERT}other(${JSON.stringify(COUNT + INSERT)})
db.rollback()
db.execute("begin exclusive")
other(${JSON.stringify(COUNT)})
${INSERT}db.commit()
other(${JSON.stringify(`${COUNT + INSERT}db.commit()`)})
${COUNT}`;
  const folder = project();
  expect(await run(folder, source)).toEqual({ stdout: expected, stderr: "", status: 0 });
  expect(readdirSync(folder)).toEqual(["data.db"]);
});

test.each(["delete", "wal"])("a program that is killed loses nothing, in the journal mode %s", async (mode) => {
  const folder = project();
  await run(folder, `db.execute('pragma journal_mode = ${mode}')\n${DIE_WHILE_WRITING}`);
  expect(statSync(join(folder, mode === "wal" ? "data.db-wal" : "data.db-journal")).size).toBeGreaterThan(100_000);
  expect((await run(folder, COUNT)).stdout).toBe("(500, 500)\n");
});

test("a bundle says what it needs, and without the package for locks it holds a folder", async () => {
  const main = `${CONNECT}import sys\nif sys.argv[1:]:\n${DIE_WHILE_WRITING.replaceAll(/^/gm, "    ")}\n${COUNT}`;
  const cwd = project({ "main.py": `${main}print(db.execute('pragma journal_mode = wal').fetchone())\n${INSERT}` });
  await build({ entries: [join(cwd, "main.py")], output: join(cwd, "main.mjs"), bundle: true });
  const start = (...args: string[]) => node(["main.mjs", ...args], { cwd, env: { NODE_PATH: "" } });
  expect((await start()).stderr).toContain("sqlite3 needs the npm package node-sqlite3-wasm");
  const withoutNode = await node(["-e", "delete process.getBuiltinModule; import('./main.mjs')"], { cwd });
  expect(withoutNode.stderr).toContain("is not available in a browser");

  const engine = "node_modules/node-sqlite3-wasm";
  cpSync(join(root, engine), join(cwd, engine), { recursive: true });
  await start("die");
  expect((await start()).stderr).toMatch(/database is locked\nAnother program holds .*data\.db\.lock/);
  rmdirSync(join(cwd, "data.db.lock"));
  expect((await start()).stdout).toBe("(500, 500)\n('delete',)\n");
  expect(readdirSync(cwd)).not.toContain("data.db.lock");
});
