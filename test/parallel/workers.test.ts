// What the programs under test/programs/parallel cannot show: lost workers, other hosts, and built folders.
import { renameSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { build } from "../support/builder.ts";
import { node, project, py2js } from "../support/cli.ts";

const folder = project({
  "lost.py": `
import multiprocessing, os
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

def hoard():
    kept = []
    while True:
        kept.append([0.5] * 100_000)

def kill_self():
    os.kill(os.getpid(), 9)

if __name__ == "__main__":
    with multiprocessing.Pool(1) as pool:
        try:
            pool.apply(kill_self)
        except multiprocessing.ProcessError as error:
            print(error)
    with ProcessPoolExecutor(1) as pool:
        try:
            pool.submit(hoard).result()
        except BrokenExecutor as error:
            print("out of memory" in str(error.__cause__))
`,
  "unguarded.py": `
from concurrent.futures import ProcessPoolExecutor
ProcessPoolExecutor(1).submit(abs, -1).result()
`,
  "shapes.py": "def area(side):\n    return side * side\n",
  "app.py": `
from concurrent.futures import ProcessPoolExecutor
import shapes

def twice(side):
    return 2 * shapes.area(side)

if __name__ == "__main__":
    try:
        pool = ProcessPoolExecutor(1)
    except NotImplementedError as error:
        print(error)
    else:
        pool.submit(twice, 3).add_done_callback(lambda future: print(future.result()))
`,
  "browser.mjs": `
globalThis.process = undefined;
globalThis.location = new URL("./moved/app.js", import.meta.url);
await import(location.href);
`,
});

test.concurrent("a worker that is killed, or runs out of memory, breaks its pool", async () => {
  const { stdout, status } = await py2js(["run", "lost.py"], {
    cwd: folder,
    env: { NODE_OPTIONS: "--max-old-space-size=200" },
  });
  expect(stdout).toBe(
    "a worker of the pool was lost, so the pool is not usable anymore: it ended with exit code -9\nTrue\n",
  );
  expect(status).toBe(0);
});

test.concurrent("a script that starts a pool with no guard is told so", async () => {
  const { stderr, status } = await py2js(["run", "unguarded.py"], { cwd: folder });
  expect(stderr).toContain("if __name__ == '__main__':");
  expect(stderr).toContain("BrokenProcessPool");
  expect(status).toBe(1);
});

test.concurrent.each([
  ["multiprocessing.Manager()", "NotImplementedError: py2js does not support multiprocessing.Manager"],
  ["multiprocessing.get_context('fork')", "py2js cannot fork"],
  ["import multiprocessing.connection", "ImportError: py2js does not support multiprocessing.connection"],
])("%s is refused by name", async (code, message) => {
  expect((await py2js(["run", "-c", `import multiprocessing; ${code}`], { cwd: folder })).stderr).toContain(message);
});

test.concurrent("--strict has no module called interpreters", async () => {
  const { stderr } = await py2js(["run", "--strict", "-c", "import interpreters"], { cwd: folder });
  expect(stderr).toContain("ModuleNotFoundError: No module named 'interpreters'");
});

test.concurrent("a built folder finishes its pool's work wherever it is moved, and refuses in a browser", async () => {
  await build({ entries: [join(folder, "app.py")], output: join(folder, "built") });
  renameSync(join(folder, "built"), join(folder, "moved"));
  expect(await node([join(folder, "moved/app.js")])).toEqual({ stdout: "18\n", stderr: "", status: 0 });
  expect((await node([join(folder, "browser.mjs")])).stdout).toContain("is not available in a browser");
});
