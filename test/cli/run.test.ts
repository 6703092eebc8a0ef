import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { bin, project, py2js } from "../support/cli.ts";

const SHOW = "import sys\nprint(__name__, [arg.rpartition('/')[2] for arg in sys.argv])\n";

describe("ways to start a program", () => {
  const cwd = project({ "show.py": SHOW, "tool/__init__.py": "", "tool/__main__.py": SHOW });

  test.concurrent.each([
    [["show.py", "--path", "-c"], "['show.py', '--path', '-c']"],
    [["-m", "show", "a"], "['show.py', 'a']"],
    [["-m", "tool"], "['__main__.py']"],
    [["tool", "a"], "['tool', 'a']"],
    [["-c", SHOW, "a"], "['-c', 'a']"],
    [["-", "a"], "['-', 'a']"],
  ])("%j", async (args, argv) => {
    const outcome = await py2js(["run", ...args], { cwd, input: SHOW });
    expect(outcome).toEqual({ stdout: `__main__ ${argv}\n`, stderr: "", status: 0 });
  });
});

describe("what cannot run", () => {
  const cwd = project({ "bad.py": "print('never')\nx = = 1\n", "empty/readme": "" });

  test.concurrent.each([
    [["run", "gone.py"], 2, /^py2js: can't open file '.*gone\.py': \[Errno 2\] No such file or directory\n$/],
    [["run", "empty"], 2, /can't find '__main__' module/],
    [["run", "-m", "gone"], 1, /^py2js: No module named gone\n$/],
    [["run", "bad.py"], 1, /bad\.py", line 2\n {4}x = = 1\n {8}\^\nSyntaxError: invalid syntax/],
    [["run", "-c", "import bad"], 1, /Traceback[^]*bad\.py", line 2[^]*SyntaxError/],
    [["run", "--nope"], 2, /unknown option --nope/],
    [["run", "--path"], 2, /--path needs a value/],
    [["bad.py"], 2, /Did you mean 'py2js run bad.py'/],
    [["build", "bad.py"], 2, /build needs -o DIR/],
  ])("%j", async (args, status, message) => {
    expect(await py2js(args, { cwd })).toEqual({ stdout: "", stderr: expect.stringMatching(message), status });
  });
});

test.concurrent("--help and --version", async () => {
  expect((await py2js(["--help"])).stdout).toContain("py2js build ENTRY");
  expect((await py2js(["--version"])).stdout).toMatch(/^py2js \d+\.\d+\.\d+ \(Python 3\.14\)\n$/);
});

test.concurrent("modules come from the script's folder, --path, PYTHONPATH, the library and .venv, in that order", async () => {
  const site = ".venv/lib/python3.14/site-packages";
  const places = ["app", "given", "inherited", site];
  const names = ["a", "b", "c", "d"];
  const files = places.flatMap((place, rank) =>
    names.slice(0, rank + 1).map((name) => [`${place}/${name}.py`, `RANK = ${rank}`]),
  );
  const cwd = project({
    ...Object.fromEntries(files),
    "app/colorsys.py": "RANK = 'shadowed'",
    [`${site}/keyword.py`]: "raise SystemExit('the library comes first')",
    [`${site}/editable.pth`]: "../../../../source\n",
    "source/e.py": "RANK = 4",
    [`${site}/fast.cpython-314-x86_64-linux-gnu.so`]: "",
    "app/main.py":
      "import a, b, c, d, e, colorsys, keyword\nprint(a.RANK, b.RANK, c.RANK, d.RANK, e.RANK, colorsys.RANK)\nimport fast",
  });
  const { stdout, stderr } = await py2js(["run", "--path", "given", "app/main.py"], {
    cwd,
    env: { PYTHONPATH: "inherited" },
  });
  expect(stdout).toBe("0 1 2 3 4 shadowed\n");
  expect(stderr).toMatch(/ImportError: 'fast' is a native extension module/);
});

test.concurrent("recursion goes 100,000 deep when a module of the program raises the limit", async () => {
  const cwd = project({
    "setup.py": "import sys\nsys.setrecursionlimit(2 * 10**5)\n",
    "main.py":
      "import setup\ndef depth(n): return 0 if n == 0 else 1 + depth(n - 1)\nprint(depth(100_000))\nraise SystemExit(3)",
  });
  expect(await py2js(["run", "main.py"], { cwd })).toEqual({ stdout: "100000\n", stderr: "", status: 3 });
});

test.concurrent("paths may hold any character", async () => {
  const folder = "a b#c%20'\"é漢";
  const cwd = project({ [`${folder}/main.py`]: "import side\nprint(side.X)", [`${folder}/side.py`]: "X = 1" });
  expect((await py2js(["run", join(folder, "main.py")], { cwd })).stdout).toBe("1\n");
});

test("a closed pipe ends the program quietly", () => {
  const { stdout, stderr } = spawnSync(
    "sh",
    ["-c", '"$0" "$1" run -c "while True: print(1)" | head -n 1', process.execPath, bin],
    {
      encoding: "utf8",
      timeout: 60_000,
    },
  );
  expect({ stdout, stderr }).toEqual({ stdout: "1\n", stderr: "" });
});

test.concurrent("check reports without running", async () => {
  const cwd = project({
    "bad.py": "x = = 1\n",
    "odd.py": "print('ran')\nimport os.path, gone\ntry:\n  import optional\nexcept ImportError: pass\n",
  });
  const { stdout, status } = await py2js(["check", "odd.py", "bad.py", "--json"], { cwd });
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toEqual([
    {
      file: "odd.py",
      line: 2,
      column: expect.any(Number),
      severity: "warning",
      code: "unresolved-import",
      message: "No module named 'gone'",
    },
    { file: "bad.py", line: 1, column: 5, severity: "error", code: expect.any(String), message: "invalid syntax" },
  ]);
  expect((await py2js(["check", "odd.py"], { cwd })).status).toBe(0);
});
