import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { bin, node, project, py2js, root } from "../support/cli.ts";

const folder = project({
  "stops.py": `import pdb

def half(n):
    breakpoint()
    return n / 2

print(half(3))
pdb.set_trace(header="here")
`,
  "busy.py": `import time

def spin(seconds):
    end = time.monotonic() + seconds
    total = 0
    while time.monotonic() < end:
        for n in range(100_000):
            total = (total * 31 + n) % 1009

def main():
    spin(0.3)

main()
raise SystemExit(3)
`,
});

test.concurrent("an attached debugger stops on the Python lines", async () => {
  const client = join(root, "test/parallel/debugger-client.mjs");
  const { stdout } = await node(["--experimental-websocket", client, bin, "stops.py"], { cwd: folder });
  expect(stdout).toBe("stopped at stops.py:4\n1.5\nhere\nstopped at stops.py:8\n");
});

test.concurrent("with no debugger, a breakpoint says how to attach one, and the program goes on", async () => {
  const { stdout, stderr, status } = await py2js(["run", "stops.py"], { cwd: folder });
  expect(stderr.match(/py2js run --inspect/g)).toHaveLength(2);
  expect([stdout, status]).toEqual(["1.5\nhere\n", 0]);
});

test.concurrent("--inspect refuses what is no port", async () => {
  const { stderr, status } = await py2js(["run", "--inspect=x", "stops.py"], { cwd: folder });
  expect([stderr.split("\n")[0], status]).toEqual(["py2js: --inspect takes a port, not 'x'", 2]);
});

test.concurrent("--profile reports by Python function and line, and keeps the exit status", async () => {
  const { stderr, status } = await py2js(["run", "--profile", "busy.py"], { cwd: folder });
  const [functions, lines] = stderr.split("share  line");
  expect(functions).toContain("busy.py:3 (spin)");
  expect(functions).toContain("busy.py:10 (main)");
  expect(lines).toMatch(/busy\.py:[78] \(spin\)/);
  expect(status).toBe(3);
});
