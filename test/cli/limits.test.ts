// `npm run limits` measures how these grow. Here they only have to run.
import { expect, test } from "@jest/globals";
import { node, bin, project, py2js } from "../support/cli.ts";
import { LARGE_PROGRAMS } from "../support/large-programs.ts";

test.concurrent("chains that are longer than the stack is deep compile and run", async () => {
  const chains = Object.entries({ elif: 6000, sum: 15_000, conjunction: 15_000, handlers: 3000, "f-string": 6000 });
  const programs = chains.map(([shape, size]) => LARGE_PROGRAMS[shape].write(size));
  const cwd = project(Object.fromEntries(programs.map(({ files }, at) => [`part${at}.py`, files["main.py"]])));
  const outcome = await py2js(["run", "-c", `import ${programs.map((_, at) => `part${at}`).join(", ")}`], { cwd });
  expect(outcome).toEqual({ stdout: programs.map(({ output }) => output).join(""), stderr: "", status: 0 });
});

test.concurrent("what is past a limit is refused within a small heap", async () => {
  const files = {
    "size.py": "x = 1\n".repeat(3_000_000),
    "brackets.py": "(".repeat(5_000_000),
    "indents.py": Array.from({ length: 2000 }, (_, depth) => `${" ".repeat(depth)}if x:\n`).join(""),
    "signs.py": `${"-".repeat(50_000)}1`,
  };
  const args = ["--max-old-space-size=128", bin, "check", "--json", ...Object.keys(files)];
  const { stdout, status } = await node(args, { cwd: project(files) });
  const codes = (JSON.parse(stdout) as { code: string }[]).map(({ code }) => code);
  expect([status, ...codes]).toEqual([1, "source-too-large", "too-many-brackets", "too-many-indents", "too-complex"]);
});
